// SPDX-License-Identifier: GPL-2.0-only
/* lcdwire: check the wiring of a character display, without the driver. */
#include "i2c.h"

#define HOLD_MAX_S	3600
/* Time to read a meter, where nobody is there to press Enter. */
#define WALK_HOLD_S	3

static const char usage[] =
	"Usage: lcdwire [OPTION...] [OVERLAY] [PARAMETER[,PARAMETER...]...]\n"
	"Set a character display up, or show a test pattern on it without the driver.\n"
	"\n"
	"Options:\n"
	"  -s, --setup         find the display, start it, and keep it for every boot\n"
	"  -y, --yes           with --setup: ask nothing, and take the defaults\n"
	"  -b, --backpack      the module is behind a PCF8574; without addr, list the\n"
	"                      addresses that answer\n"
	"  -c, --chip=CHIP     a path, gpiochipN or N (default: the Pi's header)\n"
	"  -i, --i2c-bus=N     the module is on /dev/i2c-N (default: the Pi's header)\n"
	"  -w, --walk          first raise each line in turn, for a meter\n"
	"  -t, --hold=SECONDS  go on after this long, instead of waiting for Enter\n"
	"  -h, --help\n"
	"  -V, --version\n"
	"\n"
	"You can paste a dtoverlay line. The overlays are textlcd (the default),\n"
	"textlcd-i2c, textlcd-aip31068, textlcd-adafruit-backpack and\n"
	"textlcd-adafruit-plate.\n"
	"\n"
	"Parameters are the overlay's, with its defaults; pins are GPIO numbers:\n"
	"  pin_rs=20 pin_en=21 pin_d4=6 pin_d5=13 pin_d6=19 pin_d7=26\n"
	"  pin_rw pin_bl pin_en2 pin_d0 pin_d1 pin_d2 pin_d3\n"
	"  display_width=16 display_height=2 split oled clock instruction_us bl_low\n"
	"  pwm_bl pwm_contrast charlcd; for a backpack, addr, i2c-path and mjkdz\n"
	"  busy   the bus is safe to read, so look for bad wires. NOT if a 5 V module\n"
	"         is wired straight to the Pi: it would put 5 V on the GPIO pins.\n"
	"\n"
	"See also: man lcdwire\n";

static const struct option long_options[] = {
	{ "backpack", no_argument, NULL, 'b' },
	{ "chip", required_argument, NULL, 'c' },
	{ "help", no_argument, NULL, 'h' },
	{ "hold", required_argument, NULL, 't' },
	{ "i2c-bus", required_argument, NULL, 'i' },
	{ "setup", no_argument, NULL, 's' },
	{ "version", no_argument, NULL, 'V' },
	{ "walk", no_argument, NULL, 'w' },
	{ "yes", no_argument, NULL, 'y' },
	{ }
};

/* For @seconds; if that is negative, until Enter, or for @unattended without a terminal. */
static void hold(long seconds, long unattended)
{
	int ch;

	if (seconds >= 0 || !isatty(STDIN_FILENO)) {
		fflush(stdout);
		sleep_ms(1000 * (seconds < 0 ? unattended : seconds));
		return;
	}

	printf("Press Enter. ");
	fflush(stdout);
	do
		ch = getchar();
	while (ch != '\n' && ch != EOF);
}

/* R/W and E are never high together, so the module never drives a line. */
static void walk(const struct wiring *wiring, long seconds)
{
	unsigned int line;

	puts("Measure at the module, against its pin 1. Only the line named should be high.");
	for_each_line(line, wired_lines(wiring)) {
		set_line(wiring, line, true);
		printf("%s is high: %s.\n", line_names[line].signal, describe_pin(wiring, line));
		hold(seconds, WALK_HOLD_S);
		set_line(wiring, line, false);
	}
}

/* What to try if the pattern is not there, leaving out what cannot be the cause. */
static void advise(const struct wiring *wiring)
{
	bool oled = setting(wiring, OLED), proven = setting(wiring, BUSY);

	if (wiring->board == AIP31068) {
		puts("A colour light is another chip, and stays dark: read the text by a lamp.\n"
		     "If there is no text, the chip may not be an AiP31068.\n" SITRONIX_ADVICE);
		return;
	}

	if (!oled && !proven && overlays[wiring->board].settings & BIT(OLED))
		puts("If it is an OLED and stays dark, add the parameter oled.");
	if (!oled)
		puts("If an LCD is blank or all blocks, turn the contrast from end to end.");
	if (proven)
		return;

	if (wiring->board == HEADER)
		printf("If %s, it has heard nothing: see that R/W (pin 5)\n"
		       "is grounded or given as pin_rw, then try --walk.\n",
		       oled ? "the display stays dark" : "only its first row is blocks");
	else if (wiring->board == PCF8574 && wiring->pin[TEXTLCD_LINE_RW] != NOT_WIRED)
		puts("If the pattern is still not there, add busy. That finds a bad joint,\n"
		     "or a backpack with another layout.");
}

static void check_options(const struct wiring *wiring, const char *chip, bool walking)
{
	if (wiring->board == ST7032)
		errx(EXIT_USAGE, SITRONIX_REFUSAL);
	if (wiring->board == AIP31068 && (chip || walking))
		errx(EXIT_USAGE, "an AiP31068 has no lines for --%s", chip ? "chip" : "walk");
	if (wiring->i2c_bus == NOT_GIVEN)
		return;

	if (wiring->board == HEADER)
		errx(EXIT_USAGE, "--i2c-bus needs --backpack, or the name of an I2C overlay");
	if (chip || wiring->i2c_path)
		errx(EXIT_USAGE, "give either --i2c-bus or %s", chip ? "--chip" : "i2c-path");
}

int main(int argc, char **argv)
{
	bool backpack = false, walking = false, setup = false, yes = false;
	int letter, i2c_bus = NOT_GIVEN;
	const char *chip = NULL;
	struct wiring wiring;
	long seconds = -1;

	while ((letter = getopt_long(argc, argv, "bc:hi:st:Vwy", long_options, NULL)) != -1) {
		switch (letter) {
		case 'b':
			backpack = true;
			break;
		case 'c':
			chip = optarg;
			break;
		case 'i':
			i2c_bus = parse_number("--i2c-bus", optarg, 0, INT_MAX);
			break;
		case 't':
			seconds = parse_number("--hold", optarg, 0, HOLD_MAX_S);
			break;
		case 'w':
			walking = true;
			break;
		case 's':
			setup = true;
			break;
		case 'y':
			yes = true;
			break;
		case 'h':
			fputs(usage, stdout);
			return EXIT_SUCCESS;
		case 'V':
			puts("lcdwire " VERSION);
			return EXIT_SUCCESS;
		default:
			errx(EXIT_USAGE, "see 'lcdwire --help'");
		}
	}

	if (setup ? walking || seconds >= 0 : yes)
		errx(EXIT_USAGE, "--yes needs --setup, which takes neither --walk nor --hold");
	if (setup) {
		set_up(argv + optind, backpack, i2c_bus, chip, yes);
		return EXIT_SUCCESS;
	}

	read_parameters(&wiring, backpack, argv + optind);
	wiring.i2c_bus = i2c_bus;
	check_options(&wiring, chip, walking);

	if (chip || wiring.board == HEADER)
		open_gpio(&wiring, chip);
	else
		open_i2c(&wiring);
	if (wiring.i2c_bus != NOT_GIVEN)
		printf("Using the %s at 0x%02lx on i2c-%d.\n", overlays[wiring.board].chip,
		       setting(&wiring, ADDRESS), wiring.i2c_bus);
	if (wiring.port)
		lower_lines(&wiring);

	if (walking)
		walk(&wiring, seconds);
	if (setting(&wiring, BUSY) && !diagnose(&wiring))
		return EXIT_FAILURE;

	show_pattern(&wiring);
	advise(&wiring);
	/* The lines, and with them the backlight, may not stay once we end. */
	hold(seconds, 0);
	print_setup(&wiring);

	return EXIT_SUCCESS;
}
