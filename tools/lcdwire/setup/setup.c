// SPDX-License-Identifier: GPL-2.0-only
/* The course of lcdwire --setup. No file is changed before the last question has been answered. */
#include <grp.h>
#include <pwd.h>

#include "setup.h"

/* The udev rule gives every display to this group. */
#define GROUP		"gpio"

#define UNTIL_BOOT	"The display works until the next boot."

/* The user who has called sudo, if they are not in the group yet; or NULL. */
static const char *user_to_add(void)
{
	const struct passwd *user = getpwnam(getenv("SUDO_USER") ?: "root");
	const struct group *group = getgrnam(GROUP);
	char **member;

	if (!user || !user->pw_uid || !group || user->pw_gid == group->gr_gid || unattended)
		return NULL;
	for (member = group->gr_mem; *member; member++)
		if (!strcmp(*member, user->pw_name))
			return NULL;

	return text_of("%s", user->pw_name);
}

/* Return whether to keep the display. Clear @user unless they want to be in the group. */
static bool ask_to_keep(const char **user)
{
	static const char question[] = "Keep it, so that the display is there at every boot?";
	static const char *answers[3] = { [1] = "yes, but change no group", [2] = "no" };
	int answer;

	if (!*user)
		return unattended || confirm(true, question);

	answers[0] = text_of("yes, and add %s to the group " GROUP ", to use it without sudo",
			     *user);
	answer = choose(question, answers, ARRAY_SIZE(answers));
	if (answer)
		*user = NULL;

	return answer < 2;
}

static void add_to_group(const char *user)
{
	if (user && run("usermod -a -G " GROUP " '%s'", user))
		printf("%s is now in the group " GROUP ", from the next login on.\n", user);
}

/* If the display has not been @started anew, the driver gets it back as it was. */
static void offer_to_keep(const char *lines, struct config_edit edit, bool started)
{
	const char *user = user_to_add();
	bool keep;

	printf("\nThis goes in %s:\n%s", edit.path, lines);
	if (edit.replaced)
		printf("It replaces:\n%s\nTo keep a parameter of that, give it after --setup.\n",
		       edit.replaced);
	keep = ask_to_keep(&user);
	stop_if_interrupted();

	if (started)
		keep_changes();
	else
		undo_changes();
	if (keep && !replace_file(edit.path, edit.bytes, strcmp(edit.path, RULES)))
		errx(EXIT_FAILURE, "%s is as it was. Is its partition full, or read-only?%s",
		     edit.path, started ? "\n" UNTIL_BOOT : "");
	add_to_group(user);

	if (keep)
		puts(started ? "Done. Try: lcdctl print --clear Hello" :
			       "Done. The display has these settings after a reboot.");
	else if (started)
		puts(UNTIL_BOOT);
}

static void set_up_overlay(const struct wiring *wiring, const char *i2c_path)
{
	struct config_edit edit;
	char *lines;
	size_t size;
	FILE *stream = open_memstream(&lines, &size);

	if (!stream)
		err(EXIT_FAILURE, NULL);
	/* The empty overlay keeps the one before it from taking this parameter for its own. */
	if (i2c_path && needs_i2c0(i2c_path) &&
	    !strstr(read_text(config_path()), "\ndtparam=i2c0=on"))
		fputs("dtoverlay=\ndtparam=i2c0=on\n", stream);
	print_overlay(stream, wiring, i2c_path);
	fclose(stream);

	edit = plan_config(lines, place_of(wiring));
	offer_to_keep(lines, edit, start_overlay(wiring, lines));
}

static void set_up_elsewhere(const struct wiring *wiring)
{
	struct wiring usual_rom = *wiring;
	struct config_edit edit;
	const char *name, *user;
	char *lines;

	/* The ROM is an attribute, which needs no device tree. */
	usual_rom.given[ROM] = NOT_GIVEN;
	name = wiring->port == &gpio_port ? NULL : device_name(&usual_rom);
	if (name && start_new_device(wiring, name)) {
		edit = plan_rules(wiring, name, &lines);
		offer_to_keep(lines, edit, true);
		return;
	}

	print_node(wiring);
	user = user_to_add();
	if (user && confirm(true, text_of("Add %s to the group " GROUP ", to use it without sudo?",
					  user)))
		add_to_group(user);
	if (unattended)
		errx(EXIT_FAILURE, "nothing has been kept");
}

void set_up(char **arguments, bool backpack, int i2c_bus, const char *chip, bool yes)
{
	const char *i2c_path, *parameters = "";
	struct wiring wiring;

	if (geteuid())
		errx(EXIT_FAILURE, "this needs root: sudo lcdwire --setup");

	for (; *arguments; arguments++)
		parameters = text_of("%s%s\n", parameters, *arguments);
	begin_dialogue(yes);
	atexit(undo_changes);

	find_module(&wiring, parameters, backpack, i2c_bus, chip);
	if (!unattended)
		ask_about_glass(&wiring);
	chip_close();
	smbus_close();

	i2c_path = wiring.i2c_path;
	if (is_raspberry_pi() && config_path() && overlay_reaches(&wiring, &i2c_path))
		set_up_overlay(&wiring, i2c_path);
	else
		set_up_elsewhere(&wiring);
}
