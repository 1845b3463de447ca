// SPDX-License-Identifier: GPL-2.0-only
/* Finding the display, talking to it, and saying what to do when that fails. */
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "lcdctl.h"

#define NO_ANSWER \
	"the module on %s does not answer: check its power and wires. " \
	"The change is kept, and will show when it is back."

static void find_path(struct call *call)
{
	const char *name = call->options.device;
	glob_t found;

	if (name) {
		snprintf(call->path, sizeof(call->path), "%s%s",
			 strchr(name, '/') ? "" : isdigit(*name) ? "/dev/lcd" : "/dev/", name);
	} else if (!glob(DISPLAYS, 0, NULL, &found)) {
		snprintf(call->path, sizeof(call->path), "/dev/%s", basename(found.gl_pathv[0]));
		globfree(&found);
	} else {
		strcpy(call->path, "/dev/lcd0");
	}
}

static void explain_no_permission(const struct call *call)
{
	struct group *group = NULL;
	struct stat status;

	if (!stat(call->path, &status) && status.st_gid)
		group = getgrgid(status.st_gid);
	if (group)
		errx(EXIT_FAILURE,
		     "no permission for %s. Run 'sudo adduser $USER %s', and log in again.",
		     call->path, group->gr_name);

	errx(EXIT_FAILURE, "no permission for %s. Install textlcd's udev rule, or use sudo.",
	     call->path);
}

static void explain(const struct call *call, int error)
{
	switch (error) {
	case ENOENT:
		explain_no_display(call);
		break;
	case EACCES:
		explain_no_permission(call);
		break;
	case ENOTTY:
		errx(EXIT_FAILURE, "%s is not a textlcd display", call->path);
	case EIO:
		errx(EXIT_FAILURE, NO_ANSWER, call->path);
	case ENOSPC:
		errx(EXIT_FAILURE, "%s has %d layers already", call->path, TEXTLCD_LAYERS_MAX);
	case ENODEV:
		errx(EXIT_FAILURE, "%s has been unbound from the driver", call->path);
	default:
		errx(EXIT_FAILURE, "%s: %s", call->path, strerror(error));
	}
}

/* A persistent call warns once for each outage, even if the error changes during it. */
void display_failed(struct call *call, int error)
{
	if (!(call->persistent || call->layered) || (error != EIO && error != ENODEV))
		explain(call, error);

	if (!call->trouble && error == EIO)
		warnx(NO_ANSWER, call->path);
	else if (!call->trouble)
		warnx("%s is gone; waiting for it to come back", call->path);

	call->trouble = error;
	if (error == ENODEV) {
		/* An open file would keep the driver from being unloaded. */
		close(call->fd);
		call->fd = -1;
	}
}

bool request(struct call *call, unsigned long number, void *arg)
{
	if (call->fd < 0)
		return false;
	if (!ioctl(call->fd, number, arg))
		return true;

	display_failed(call, errno);

	return false;
}

static int open_path(struct call *call, bool writing)
{
	call->fd = open(call->path, (writing ? O_RDWR : O_RDONLY) | O_NOCTTY | O_CLOEXEC);

	return call->fd;
}

void open_display(struct call *call, bool writing)
{
	find_path(call);
	if (open_path(call, writing) < 0 || ioctl(call->fd, TEXTLCD_GET_INFO, &call->info))
		explain(call, errno);
	if (call->layered)
		require_layers(call);
}

/* No error is fatal here, because udev sets the group of a new node only after a moment. */
bool reopen_display(struct call *call)
{
	return open_path(call, true) >= 0 && request(call, TEXTLCD_GET_INFO, &call->info);
}

/* Return a static string, which is empty if sysfs is not there. */
const char *read_attribute(struct call *call, const char *name)
{
	static char value[32];
	struct stat status;
	char path[64];
	FILE *file;

	if (fstat(call->fd, &status))
		return "";
	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/%s",
		 major(status.st_rdev), minor(status.st_rdev), name);

	file = fopen(path, "r");
	if (!file || fscanf(file, "%31s", value) != 1)
		*value = '\0';
	if (file)
		fclose(file);

	return value;
}

bool speaks_charlcd(struct call *call)
{
	return !strcmp(read_attribute(call, "dialect"), "charlcd");
}
