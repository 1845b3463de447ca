// SPDX-License-Identifier: GPL-2.0-only
/* Error messages, which name the cure. */
#include <grp.h>
#include <stdarg.h>

#include "private.h"

/* Room for the longest advice. */
#define MESSAGE_SIZE	1024
/* Room for a group with some hundred members. */
#define GROUP_SIZE	4096

static __thread char message[MESSAGE_SIZE];

const char *textlcd_error(void)
{
	return message;
}

int fail(int error, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(message, sizeof(message), format, arguments);
	va_end(arguments);
	errno = error;

	return -1;
}

static int explain_no_permission(const char *path)
{
	struct group entry, *group = NULL;
	char strings[GROUP_SIZE];
	struct stat status;

	if (!stat(path, &status) && status.st_gid)
		getgrgid_r(status.st_gid, &entry, strings, sizeof(strings), &group);
	if (!group)
		return fail(EACCES, "%s: no permission. Install textlcd's udev rule, or use sudo.",
			    path);

	return fail(EACCES, "%s: no permission. Run 'sudo adduser $USER %s', and log in again.",
		    path, group->gr_name);
}

static const char *reason(const struct device *device, int error)
{
	switch (error) {
	case ENOTTY:
		return !device->model ? "not a textlcd display" :
		       "the loaded driver is too old for this. After an upgrade, reboot.";
	case EIO:
		return "the module does not answer: check its power and wires. The change is kept.";
	case ENODEV:
		return "the display has been unbound from the driver";
	case EOPNOTSUPP:
		return "the display is not wired for this, or its controller cannot do it";
	default:
		return strerror(error);
	}
}

/* Say what the driver means by @error. @device may be NULL if memory has run out. */
int explain(const struct device *device, int error)
{
	if (!device)
		return fail(error, "%s", strerror(error));
	if (error == ENOENT)
		return explain_no_display(device->path);
	if (error == EACCES)
		return explain_no_permission(device->path);
	if (error == ENOSPC)
		return fail(error, "%s has %d layers already", device->path, TEXTLCD_LAYERS_MAX);
	/* Inside the library, this stands for the wrong dialect. */
	if (error == EPROTO)
		return fail(EINVAL, "%s: the charlcd dialect has no UTF-8.\n"
			    "To set the attribute dialect to terminal, write 'terminal' to "
			    CLASS "/%s/dialect", device->path, strrchr(device->path, '/') + 1);

	return fail(error, "%s: %s", device->path, reason(device, error));
}
