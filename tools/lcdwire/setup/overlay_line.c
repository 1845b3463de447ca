// SPDX-License-Identifier: GPL-2.0-only
/* Which display an overlay that is already there is for. Its parameters may be wrong. */
#include "setup.h"

#define SEPARATORS	",: \t\r\n"
#define PIN_BITS	64

u64 pin_bit(long pin)
{
	return pin >= 0 && pin < PIN_BITS ? BIT_ULL(pin) : 0;
}

struct place place_of(const struct wiring *wiring)
{
	struct place place = { NOT_GIVEN, wiring->i2c_bus, .second = setting(wiring, SECOND) };
	unsigned int line;

	if (wiring->board != HEADER)
		place.address = setting(wiring, ADDRESS);
	else
		for_each_line(line, wired_lines(wiring))
			place.pins |= pin_bit(wiring->pin[line]);

	return place;
}

static bool has_name(const char *word, const char *name)
{
	return strcspn(word, "=" SEPARATORS) == strlen(name) && !strncmp(word, name, strlen(name));
}

/* Whether @word is a parameter of one of our overlays for I2C or the header. */
bool is_overlay_parameter(const char *word)
{
	bool ours = has_name(word, "i2c-path") || has_name(word, "slots") ||
		    has_name(word, "st7036") || has_name(word, "pin_reset");
	unsigned int i;

	for (i = 0; i < LINES; i++)
		ours |= has_name(word, line_names[i].parameter);
	for (i = 0; i < SETTINGS; i++)
		ours |= has_name(word, setting_names[i].parameter);

	return ours;
}

static void apply_parameter(struct wiring *old, const char *word)
{
	const char *value = strchr(word, '=') ? strchr(word, '=') + 1 : "";
	unsigned int line;

	if (has_name(word, "addr"))
		old->given[ADDRESS] = strtol(value, NULL, is_bare_hex(ADDRESS, value) ? 16 : 0);
	if (has_name(word, "i2c-path"))
		old->i2c_bus = bus_at_path(value);
	if (has_name(word, "second"))
		old->given[SECOND] = !*value || strchr("1yt", *value) || !strcmp(value, "on");
	for (line = 0; line < LINES; line++)
		if (has_name(word, line_names[line].parameter))
			old->pin[line] = strtol(value, NULL, 0);
}

static bool is_same_chip(struct place a, struct place b)
{
	return a.address == b.address && a.bus == b.bus;
}

/* Note that the first or the @second display on the header gives way. They must not both. */
static void keep_other_display(bool second)
{
	static bool gives_way[2];

	gives_way[second] = true;
	if (gives_way[!second])
		errx(EXIT_FAILURE, "this would replace the lines of two displays. Give 'second'\n"
		     "after --setup for the second display, and leave it out for the first.");
}

/* Whether the overlay in @text, one of ours or a stock one, must give way to one for @place. */
bool is_for_same_display(const char *text, struct place place)
{
	char *word, *rest = text_of("%s", text);
	const char *name = strtok_r(rest, SEPARATORS, &rest) ?: "";
	struct wiring old = { .board = find_overlay(name), .i2c_bus = header_bus() };
	struct place other;
	unsigned int id;

	if (old.board == BOARDS)
		return false;

	memcpy(old.pin, overlays[old.board].pins, sizeof(old.pin));
	for (id = 0; id < SETTINGS; id++)
		old.given[id] = NOT_GIVEN;
	while ((word = strtok_r(NULL, SEPARATORS, &rest)))
		apply_parameter(&old, word);
	other = place_of(&old);

	if (other.address != NOT_GIVEN)
		return is_same_chip(other, place) || is_same_chip(other, superseded);
	if (place.address != NOT_GIVEN)
		return false;

	if (strcmp(name, overlays[HEADER].name))
		return place.pins & other.pins;

	/* Two of our overlays for the header make the same node, unless one is the second. */
	if (!(place.pins & other.pins) && place.second != other.second)
		return false;
	keep_other_display(other.second);

	return true;
}
