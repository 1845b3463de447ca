// SPDX-License-Identifier: GPL-2.0-only
/* The plug-in's section of LCDd.conf. */
#include <dlfcn.h>
#include <iconv.h>
#include <limits.h>
#include <stdio.h>

#include "lcdproc.h"
#include "settings.h"

#define USUAL_SECTION	"textlcd"

/* The maps of LCDd's driver hd44780, and the encodings that they expect of the clients. */
static const struct {
	const char *name, *encoding;
} charmaps[] = {
	{ "hd44780_default", "ISO-8859-1" }, { "hd44780_euro", "ISO-8859-1" },
	{ "sed1278f_0b", "ISO-8859-1" }, { "upd16314", "ISO-8859-1" },
	{ "weh001602a_1", "ISO-8859-1" }, { "ea_ks0073", "ISO-8859-15" },
	{ "hd44780_koi8_r", "KOI8-R" }, { "hd44780_cp1251", "CP1251" },
	{ "hd44780_8859_5", "ISO-8859-5" }, { "none", NULL },
};

/* Whether LCDd has loaded this very file for its driver @name. */
static bool is_ours(const char *name)
{
	const char *file = config_get_string(name, "File", 0, NULL);
	char path[PATH_MAX];
	void *library;
	bool ours;

	snprintf(path, sizeof(path), "%s%s%s", config_get_string("server", "DriverPath", 0, ""),
		 file ?: name, file ? "" : ".so");
	library = dlopen(path, RTLD_NOW | RTLD_NOLOAD);
	if (!library)
		return false;

	ours = dlsym(library, "symbol_prefix") == &symbol_prefix;
	dlclose(library);

	return ours;
}

/* A driver's section has its name. LCDd exports the list of names, but does not promise to. */
static const char *own_section(void)
{
	const int *count = dlsym(RTLD_DEFAULT, "num_drivers");
	char **names = dlsym(RTLD_DEFAULT, "drivernames");
	int i;

	for (i = 0; count && names && i < *count; i++)
		if (is_ours(names[i]))
			return names[i];

	return USUAL_SECTION;
}

/* What a section of another name does not set is taken from [textlcd]. */
static const char *section_with(const char *key)
{
	return config_get_string(own_section(), key, 0, NULL) ? own_section() : USUAL_SECTION;
}

/* The value of @key, or NULL. */
const char *setting(const char *key)
{
	return config_get_string(section_with(key), key, 0, NULL);
}

/* Change @level if @key is set. Return false if its value is bad. */
bool read_level(const char *key, int *level)
{
	long value = config_get_int(section_with(key), key, 0, -1);

	if (!setting(key))
		return true;
	if (value < 0 || value > LCDD_FULL) {
		report(LCDD_ERROR, "textlcd: %s must be a number from 0 to %d", key, LCDD_FULL);
		return false;
	}
	*level = value;

	return true;
}

static bool fill_charmap(struct charmap *map, const char *encoding)
{
	iconv_t converter = iconv_open("WCHAR_T", encoding);
	unsigned int i;

	if (converter == (iconv_t)-1) {
		report(LCDD_ERROR, "textlcd: the C library has no encoding %s", encoding);
		return false;
	}

	/* A byte that the encoding lacks, or has as a control, stays as in Windows-1252. */
	for (i = 0x80; i < ARRAY_SIZE(map->chars); i++) {
		u32 ch = 0;
		char byte = i, *in = &byte, *out = (char *)&ch;
		size_t left = 1, room = sizeof(ch);

		iconv(converter, &in, &left, &out, &room);
		if (ch >= 0xa0)
			map->chars[i] = ch;
	}
	iconv_close(converter);

	return true;
}

/* Return false if the key CharMap is bad. */
bool read_charmap(struct charmap *map)
{
	const char *name = setting("CharMap");
	size_t i;

	map->takes_utf8 = !name;
	for (i = 0; i < ARRAY_SIZE(map->chars); i++)
		map->chars[i] = i < 0x80 ? max(i, (size_t)' ') : textlcd_from_windows_1252(i);
	/* Clients send these two codes of the usual ROM, which LCDd's usual map lets through. */
	map->chars[0x7f] = U'←';
	map->chars[0xff] = U'█';
	if (!name || !strcasecmp(name, charmaps[0].name))
		return true;

	for (i = 0; i < ARRAY_SIZE(charmaps) && strcasecmp(name, charmaps[i].name); i++)
		;
	if (i == ARRAY_SIZE(charmaps)) {
		report(LCDD_ERROR, "textlcd: there is no CharMap %s. These are known:", name);
		for (i = 0; i < ARRAY_SIZE(charmaps); i++)
			report(LCDD_ERROR, "  %s", charmaps[i].name);
		return false;
	}
	if (charmaps[i].encoding)
		return fill_charmap(map, charmaps[i].encoding);

	for (i = 0; i < ARRAY_SIZE(map->chars); i++)
		map->chars[i] = TEXTLCD_CODE_BASE + i;

	return true;
}
