// SPDX-License-Identifier: GPL-2.0-only
/* Finding a display in /dev and in sysfs. */
#include <dirent.h>
#include <fnmatch.h>
#include <sys/sysmacros.h>

#include "private.h"

static int is_display_name(const struct dirent *entry)
{
	return !fnmatch("lcd[0-9]*", entry->d_name, 0);
}

/* Call @take for each lcdN in @folder, from the lowest N, until it returns true. */
static bool find_name(const char *folder, bool (*take)(const char *name, void *data), void *data)
{
	struct dirent **entries = NULL;
	int i, count = scandir(folder, &entries, is_display_name, versionsort);
	bool found = false;

	for (i = 0; i < count; i++) {
		found = found || take(entries[i]->d_name, data);
		free(entries[i]);
	}
	free(entries);

	return found;
}

static bool take_any(const char *name, void *path)
{
	return snprintf(path, PATH_MAX, "/dev/%s", name);
}

/* An echo to a display that was not there may have left a plain file of its name. */
static bool take_node(const char *name, void *path)
{
	struct stat status;

	return take_any(name, path) && !stat(path, &status) && S_ISCHR(status.st_mode);
}

/* The path that @name stands for. NULL stands for the first display. */
void find_path(const char *name, char path[PATH_MAX])
{
	if (name)
		snprintf(path, PATH_MAX, "%s%s",
			 strchr(name, '/') ? "" : isdigit((u8)*name) ? "/dev/lcd" : "/dev/", name);
	else if (!find_name("/dev", take_node, path) && !find_name(CLASS, take_any, path))
		strcpy(path, "/dev/lcd0");
}

/* @path holds the hardware's path until the display is found. */
static bool take_hardware(const char *name, void *path)
{
	char link[PATH_MAX], parent[PATH_MAX];

	snprintf(link, sizeof(link), CLASS "/%s/device", name);

	return realpath(link, parent) && !strcmp(parent, path) && take_any(name, path);
}

/* Find the node that @hardware has now. Return whether it has one. */
bool find_hardware(const char *hardware, char path[PATH_MAX])
{
	strcpy(path, hardware);

	return find_name(CLASS, take_hardware, path);
}

static bool take_for_list(const char *name, void *stream)
{
	fprintf(stream, "%s%s", ftell(stream) ? ", " : "", name);

	return false;
}

/* Write the names of the driver's displays to @list. Return whether there are any. */
bool list_displays(char *list, size_t size)
{
	FILE *stream = fmemopen(memset(list, 0, size), size - 1, "w");

	if (stream) {
		find_name(CLASS, take_for_list, stream);
		fclose(stream);
	}

	return *list;
}

static const char *in_sysfs(dev_t node, const char *name, char path[PATH_MAX])
{
	snprintf(path, PATH_MAX, "/sys/dev/char/%u:%u/%s", major(node), minor(node), name);

	return path;
}

/* The parent of a display in sysfs, or NULL. The caller frees it. */
char *hardware_of(dev_t node)
{
	char path[PATH_MAX];

	return realpath(in_sysfs(node, "device", path), NULL);
}

/* Return the first word of an attribute, which is empty if sysfs is not there. */
const char *read_attribute(const struct device *device, const char *name,
			   char value[ATTRIBUTE_SIZE])
{
	char path[PATH_MAX];
	FILE *file;

	if (device->simulated)
		return !strcmp(name, "rom") ? textlcd_rom_names[device->model->info.rom] :
		       !strcmp(name, "dialect") ? "terminal" : "";

	*value = '\0';
	file = fopen(in_sysfs(device->node.st_rdev, name, path), "re");
	if (file) {
		if (fgets(value, ATTRIBUTE_SIZE, file))
			value[strcspn(value, "\n ")] = '\0';
		fclose(file);
	}

	return value;
}
