// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: drive a textlcd display from the shell. This file reads the command line. */
#include "lcdctl.h"

#define NOT_ECHO \
	"lcdctl has neither the -n nor the -e of echo. For text without a final\n" \
	"newline, or with escapes, use: printf 'a\\nb' | lcdctl print"

/* With a - at the start of its options, getopt returns this for an operand. */
#define OPERAND	1

static const char short_options[] = "-a:Cc:n:t:d:e:Ff:H:hi:jm:p:Rr:VWw:";

static const struct option long_options[] = {
	{ "align", required_argument, NULL, 'a' },
	{ "clear", no_argument, NULL, 'C' },
	{ "column", required_argument, NULL, 'c' },
	{ "count", required_argument, NULL, 'n' },
	{ "delay", required_argument, NULL, 't' },
	{ "device", required_argument, NULL, 'd' },
	{ "encoding", required_argument, NULL, 'e' },
	{ "file", required_argument, NULL, 'f' },
	{ "follow", no_argument, NULL, 'F' },
	{ "for", required_argument, NULL, 'T' },
	{ "height", required_argument, NULL, 'H' },
	{ "help", no_argument, NULL, 'h' },
	{ "interval", required_argument, NULL, 'i' },
	{ "json", no_argument, NULL, 'j' },
	{ "layer", optional_argument, NULL, 'L' },
	{ "max", required_argument, NULL, 'm' },
	{ "page", required_argument, NULL, 'p' },
	{ "release", no_argument, NULL, 'R' },
	{ "row", required_argument, NULL, 'r' },
	{ "version", no_argument, NULL, 'V' },
	{ "width", required_argument, NULL, 'w' },
	{ "wrap", no_argument, NULL, 'W' },
	/* Scripts may use these abbreviations, which getopt would find ambiguous. */
	{ "f", required_argument, NULL, 'f' },
	{ "fo", no_argument, NULL, 'F' },
	{ "h", no_argument, NULL, 'h' },
	{ "he", no_argument, NULL, 'h' },
	{ "w", required_argument, NULL, 'w' },
	{ }
};

/**
 * struct command - one command
 * @name: what the user types
 * @run: carries it out
 * @options: the letters of those that it takes, beside -d
 * @least: the fewest operands that it takes
 * @most: the most
 * @usage: its operands, for the help
 * @summary: what it does, for the help
 */
struct command {
	const char *name;
	void (*run)(struct call *call);
	const char *options;
	int least, most;
	const char *usage, *summary;
};

static const struct command commands[] = {
	{ "print", run_print, "rcwHaCfeWFLT", 0, INT_MAX, "[TEXT...]",
	  "show text, a file, or standard input" },
	{ "watch", run_watch, "rcwHaCeWtinLT", 1, INT_MAX, "-- COMMAND...",
	  "show a command's output, again and again" },
	{ "log", run_log, "rcwHfeWLT", 0, 0, "", "append each line of standard input, and scroll" },
	{ "clear", run_clear, "LT", 0, 0, "", "blank the screen" },
	{ "reset", run_reset, "", 0, 0, "", "clear, and reset the modes and glyphs" },
	{ "cursor", run_cursor, "rc", 0, 1, "[off|line|block|both]",
	  "move the cursor or set its look" },
	{ "display", run_display, "", 1, 1, "on|off", "show or hide all text" },
	{ "backlight", run_backlight, "", 0, 1, "[0-255|on|off]", "print or set the backlight" },
	{ "color", run_color, "", 0, 3, "[NAME|#RRGGBB|R G B]", "print or set the light's colour" },
	{ "contrast", run_contrast, "", 0, 1, "[0-255]", "print or set the contrast" },
	{ "glyph", run_glyph, "feR", 1, INT_MAX, "SLOT [ROW...]",
	  "define glyph 0-7 from a drawing of X and ., or numbers" },
	{ "scroll", run_scroll, "rcwafetnFLT", 0, INT_MAX, "[TEXT...]",
	  "run text through one row, unless it fits" },
	{ "bar", run_bar, "rcwmFfeLT", 1, 1, "VALUE", "draw a bar graph" },
	{ "big", run_big, "rcwHaCFfeLT", 1, 1, "DIGITS", "draw digits two or four rows high" },
	{ "show", run_show, "", 0, 0, "", "draw the screen in this terminal" },
	{ "info", run_info, "j", 0, 0, "", "describe the display" },
	{ "test", run_test, "ptnLT", 0, 0, "", "show test pages, and help to find the ROM" },
};

static const char option_help[] =
	"  -d, --device=DEVICE   a path, lcdN, N or sim:16x2 (default: $TEXTLCD_DEVICE, or\n"
	"                        the first display)\n"
	"  -r, --row=N           where to draw, counted from 0\n"
	"  -c, --column=N\n"
	"  -w, --width=N         columns to use (default: the rest of the row)\n"
	"  -H, --height=N        rows to use, if there is room (default: those needed)\n"
	"  -W, --wrap            break long lines between words, and drop what does not fit\n"
	"  -a, --align=HOW       left, center or right\n"
	"  -C, --clear           blank the rest of the screen, without flicker\n"
	"      --layer[=0-9]     cover the screen until lcdctl is ended; 9 is on top\n"
	"      --for=SECS        cover it for this long\n"
	"  -f, --file=FILE       take the text or drawing from FILE; - is standard input\n"
	"  -F, --follow          keep reading, and let each line replace the last\n"
	"  -e, --encoding=NAME   of the text, if it is not UTF-8 and has no byte-order mark\n"
	"  -t, --delay=MS        between runs of watch (1000), steps of scroll (400)\n"
	"                        or pages of test (3000)\n"
	"  -i, --interval=SECS   between runs of watch, in seconds\n"
	"  -n, --count=N         runs of watch or rounds of scroll (default: for ever),\n"
	"                        or frames of the bus test (100)\n"
	"  -m, --max=VALUE       of a full bar (100)\n"
	"  -p, --page=NAME       only this test page: blocks, cells, font, rom or bus\n"
	"  -R, --release         give a glyph's slot back to the driver\n"
	"  -j, --json            info as JSON\n"
	"  -h, --help\n"
	"  -V, --version\n";

static void help(void)
{
	size_t i;

	printf("Usage: lcdctl COMMAND [OPTION...] [OPERAND...]\n\nCommands:\n");
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %s %-*s %s\n", commands[i].name, 28 - (int)strlen(commands[i].name),
		       commands[i].usage, commands[i].summary);
	printf("\nOptions:\n%s\nText that starts with - goes after --. See also: man lcdctl\n",
	       option_help);
}

static void take_option(struct options *options, int letter)
{
	static const char letters[] = "drcwHafetinmpT";
	const char **values[] = {
		&options->device, &options->row, &options->column, &options->width,
		&options->height, &options->align, &options->file, &options->encoding,
		&options->delay, &options->interval, &options->count, &options->max,
		&options->page, &options->duration,
	};

	switch (letter) {
	case 'C':
		options->clear = true;
		break;
	case 'j':
		options->json = true;
		break;
	case 'R':
		options->release = true;
		break;
	case 'F':
		options->follow = true;
		break;
	case 'W':
		options->wrap = true;
		break;
	case 'L':
		options->layer = optarg ?: "0";
		break;
	case 'h':
		help();
		exit(EXIT_SUCCESS);
	case 'V':
		puts("lcdctl " VERSION);
		exit(EXIT_SUCCESS);
	case '?':
		errx(EXIT_USAGE, "see 'lcdctl --help'; text that starts with - goes after --%s",
		     optopt && strchr("neE", optopt) ? ".\n" NOT_ECHO : "");
	default:
		*values[strchr(letters, letter) - letters] = optarg;
	}
}

static const struct command *find_command(const char *name)
{
	size_t i;

	if (!strcmp(name, "colour"))
		name = "color";
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];

	errx(EXIT_USAGE, "there is no command '%s'; see 'lcdctl --help'", name);
}

/* No option starts with a digit or a point, so -5.0 needs no -- before it. */
static bool is_negative_number(const char *word)
{
	return word[0] == '-' && (isdigit((u8)word[1]) || word[1] == '.');
}

/*
 * Options and operands may come in any order. The operands, the command's name
 * first, are collected at the start of @argv. @given gets the options' letters.
 */
static void read_arguments(struct call *call, int argc, char **argv, bool *given)
{
	char **words = argv + 1;
	int letter, count = 0;

	while (optind < argc) {
		int long_index = -1;

		if (is_negative_number(argv[optind])) {
			words[count++] = argv[optind++];
			continue;
		}

		letter = getopt_long(argc, argv, short_options, long_options, &long_index);
		if (letter == -1)
			break;
		if (letter == OPERAND) {
			words[count++] = optarg;
			/* Whatever follows the name of a watched command belongs to it. */
			if (count == 2 && !strcmp(*words, "watch"))
				break;
		} else {
			take_option(&call->options, letter);
			given[letter] = letter != 'd';
			call->options.short_count |= letter == 'n' && long_index < 0;
		}
	}
	while (optind < argc)
		words[count++] = argv[optind++];
	words[count] = NULL;

	call->words = words;
	call->word_count = count;
}

/* All this is checked before a command can begin to wait for its input. */
static void check_arguments(const struct call *call, const struct command *command,
			    const bool *given)
{
	const struct option *option;

	if (given['n'] && command->run == run_print)
		errx(EXIT_USAGE, "%s", NOT_ECHO);
	for (option = long_options; option->name; option++)
		if (given[option->val] && !strchr(command->options, option->val))
			errx(EXIT_USAGE, "%s does not take --%s", command->name, option->name);

	if (call->options.follow && call->word_count)
		errx(EXIT_USAGE, "--follow takes its lines from standard input or --file, not '%s'",
		     *call->words);
	if (!call->options.follow && strchr(command->options, 'F') && command->least &&
	    (given['f'] || given['e']))
		errx(EXIT_USAGE, "%s takes --file and --encoding only with --follow",
		     command->name);
	if (!call->options.follow &&
	    (call->word_count < command->least || call->word_count > command->most))
		errx(EXIT_USAGE, "usage: lcdctl %s [OPTION...] %s", command->name, command->usage);

	if (call->options.encoding)
		iconv_close(open_converter("UTF-8", call->options.encoding));
	parse_align(&call->options);
}

static void out_of_memory(void)
{
	err(EXIT_FAILURE, NULL);
}

int main(int argc, char **argv)
{
	bool given[U8_MAX + 1] = {};
	const struct command *command;
	struct call call = {};

	on_no_memory = out_of_memory;
	read_arguments(&call, argc, argv, given);
	if (!call.word_count)
		errx(EXIT_USAGE, "give a command; see 'lcdctl --help'");

	command = find_command(*call.words++);
	call.word_count--;
	check_arguments(&call, command, given);
	read_layer_options(&call);

	command->run(&call);
	if (call.layered)
		hold_layer(&call);
	if (fclose(stdout))
		err(EXIT_FAILURE, "standard output");

	return exit_status(&call);
}
