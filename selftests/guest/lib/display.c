// SPDX-License-Identifier: GPL-2.0-only
#include <glob.h>
#include <limits.h>
#include <stdarg.h>
#include <sys/klog.h>
#include <sys/syscall.h>
#include <time.h>

#include "display.h"

#define DRIVERS		"/sys/bus/platform/drivers"
#define I2C		"/sys/bus/i2c"
#define SPI		"/sys/bus/spi"
#define TREE		"/sys/firmware/devicetree/base/"
#define SIMULATORS	"/sys/kernel/debug/textlcd-sim"

#define SYSLOG_READ_ALL	3

static void require(bool good, const char *what, const char *detail)
{
	if (good)
		return;

	ksft_print_msg("cannot %s %s: %m\n", what, detail);
	fflush(stdout);
	_exit(KSFT_FAIL);
}

int error_of(long result)
{
	return result < 0 ? errno : 0;
}

int put_file(const char *value, const char *path, ...)
{
	char name[PATH_MAX];
	va_list args;
	int fd, error;

	va_start(args, path);
	vsnprintf(name, sizeof(name), path, args);
	va_end(args);

	fd = open(name, O_WRONLY);
	if (fd < 0)
		return errno;
	error = error_of(write(fd, value, strlen(value)));
	close(fd);

	return error;
}

const char *get_file(const char *path, ...)
{
	static char value[4096];
	char name[PATH_MAX];
	ssize_t length;
	va_list args;
	int fd;

	va_start(args, path);
	vsnprintf(name, sizeof(name), path, args);
	va_end(args);

	fd = open(name, O_RDONLY);
	if (fd < 0)
		return NULL;
	length = read(fd, value, sizeof(value) - 1);
	close(fd);
	if (length < 0)
		return NULL;

	value[length - (length && value[length - 1] == '\n')] = '\0';

	return value;
}

/* Our own clients of I2C and SPI are named after their chips. */
static bool is_client(const char *node)
{
	return strstr(node, "pcf-") || strstr(node, "aip-") || strstr(node, "st703");
}

/* A client's device, such as "3-0010", and the simulator whose bus it is on. */
static const struct client {
	char node[32], device[16], simulator[16];
} *find_client(const char *node)
{
	static struct client clients[96];
	static size_t count;
	char path[PATH_MAX];
	glob_t found;
	size_t i;

	if (!count) {
		glob("{" I2C "/devices/*-00*," SPI "/devices/*}/of_node", GLOB_BRACE, NULL,
		     &found);
		for (; count < found.gl_pathc && count < ARRAY_SIZE(clients); count++) {
			const char *link = found.gl_pathv[count];
			struct client *client = &clients[count];

			require(realpath(link, path) &&
				sscanf(link + strlen(I2C), "/devices/%15[^/]",
				       client->device) == 1 &&
				sscanf(path, TREE "%15[^/]", client->simulator) == 1 &&
				sscanf(basename(path), "%31[^@]", client->node) == 1,
				"follow", link);
		}
		globfree(&found);
	}

	for (i = 0; i < count && strcmp(clients[i].node, node); i++)
		;
	require(i < count, "find", node);

	return &clients[i];
}

const char *driver_of(const char *node)
{
	if (is_client(node))
		return strstr(node, "spi-") ? SPI "/drivers/textlcd" : I2C "/drivers/textlcd";

	return strstr(node, "kernel-") ? DRIVERS "/hd44780" : DRIVERS "/textlcd";
}

const char *device_of(const char *node)
{
	return is_client(node) ? find_client(node)->device : node;
}

int bind_node(const char *node)
{
	return put_file(device_of(node), "%s/bind", driver_of(node));
}

void unbind_node(const char *node)
{
	require(!put_file(device_of(node), "%s/unbind", driver_of(node)), "unbind", node);
}

/* An earlier test may have ended anywhere. */
void unbind_all(void)
{
	glob_t found;
	char *device;
	size_t i;

	glob("/sys/bus/{platform,i2c,spi}/drivers/{textlcd,hd44780}/*[-.]*", GLOB_BRACE, NULL,
	     &found);
	for (i = 0; i < found.gl_pathc; i++) {
		device = basename(found.gl_pathv[i]);
		require(!put_file(device, "%s/driver/unbind", found.gl_pathv[i]), "unbind", device);
	}
	globfree(&found);
}

void load_module(const char *name, const char *parameters)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "/modules/%s.ko", name);
	fd = open(path, O_RDONLY);
	require(!syscall(SYS_finit_module, fd, parameters, 0), "load", name);
	close(fd);
}

void load_driver(const char *parameters)
{
	require(!syscall(SYS_delete_module, "textlcd", 0) || errno == ENOENT, "unload", "textlcd");
	load_module("textlcd", parameters);
}

static const char *simulator_of(const char *node)
{
	static const char *const by_word[][2] = {
		{ "i2c-fast", "sim-fast" }, { "i2c", "sim-i2c" }, { "mjkdz", "sim-mjkdz" },
		{ "kernel", "sim1" }, { "second", "sim1" }, { "promised", "sim2" },
		{ "seventh", "sim2" }, { "mcp23008", "sim-mcp23008" },
		{ "mcp23017", "sim-mcp23017" }, { "pca9555", "sim-pca9555" },
	};
	size_t i;

	if (is_client(node))
		return find_client(node)->simulator;

	for (i = 0; i < ARRAY_SIZE(by_word); i++)
		if (strstr(node, by_word[i][0]))
			return by_word[i][1];

	return "sim0";
}

/* The kernel's driver for an expander must forget the old levels, as after a power cycle. */
static void restart_expander(const char *simulator)
{
	char pattern[PATH_MAX], *path;
	glob_t found;

	snprintf(pattern, sizeof(pattern), "/sys/bus/platform/devices/%s/i2c-*/*-00*/gpiochip*",
		 simulator);
	if (!glob(pattern, 0, NULL, &found)) {
		path = found.gl_pathv[0];
		*strrchr(path, '/') = '\0';
		require(!put_file(basename(path), "%s/driver/unbind", path) &&
			!put_file(basename(path), I2C "/drivers_probe"), "restart", path);
	}
	globfree(&found);
}

static const char *usual_profile(const char *node)
{
	if (strstr(node, "oled"))
		return "ws0010";
	if (strstr(node, "st703"))
		return strstr(node, "st7032") ? "st7032" : "st7036";

	return strstr(node, "aip-") ? "aip31068" : "worst";
}

/* Switch on a new module that suits @node; without a @profile, the worst there is. */
void plug(struct display *lcd, const char *node, const char *profile)
{
	unsigned int columns, rows;

	*lcd = (struct display) { .node = node, .simulator = simulator_of(node), .fd = -1 };
	if (sscanf(strrchr(node, '-'), "-%ux%u", &columns, &rows) != 2) {
		columns = 16;
		rows = 2;
	}
	if (strstr(node, "stride"))
		columns = 20;
	command(lcd, "reset %s %u %u", profile ?: usual_profile(node), columns, rows);

	if (strstr(node, "mv-"))
		command(lcd, "supply-mv %d", atoi(strstr(node, "mv-") - 4));
	if (strstr(node, "slots-"))
		command(lcd, "slots %d", atoi(strstr(node, "slots-") - 1));

	if (is_client(node) && !strstr(node, "spi-"))
		command(lcd, "address 0x%s", strchr(device_of(node), '-') + 1);
	else if (!is_client(node) && strchr(lcd->simulator, '-'))
		restart_expander(lcd->simulator);
	/* The second E takes the place of R/W. */
	if (is_client(node) && columns * rows > TEXTLCD_CELLS) {
		command(lcd, "wire 1 %d", SIM_E2);
		command(lcd, "plugged 1");
	}
	if (strstr(node, "quick"))
		command(lcd, "khz 1000");
	if (strstr(node, "split"))
		command(lcd, "split 1");
	if (strstr(node, "mixed"))
		command(lcd, "invert %#x",
			SIM_PIN(5) | SIM_PIN(6) | SIM_PIN(SIM_RS) | SIM_PIN(SIM_LIGHT));
	/* The kernel's driver allows only 20 ms for power to come up. */
	if (strstr(node, "kernel"))
		sleep_ms(40);
}

int open_device(const struct display *lcd, int flags)
{
	char path[32];
	int fd;

	snprintf(path, sizeof(path), "/dev/%s", lcd->name);
	fd = open(path, flags);
	require(fd >= 0, "open", path);

	return fd;
}

/* Bind the node, and open its device. */
void attach(struct display *lcd)
{
	char pattern[PATH_MAX];
	glob_t found;

	require(!bind_node(lcd->node), "bind", lcd->node);
	if (strstr(lcd->node, "kernel")) {
		/* It takes a backpack's data lines while the module still drives them. */
		if (strstr(lcd->node, "i2c"))
			command(lcd, "zero");
		strcpy(lcd->name, "lcd");
		lcd->fd = open_device(lcd, O_WRONLY);
		return;
	}

	snprintf(pattern, sizeof(pattern), "%s/%s/textlcd/lcd*", driver_of(lcd->node),
		 device_of(lcd->node));
	require(!glob(pattern, 0, NULL, &found), "find", pattern);
	snprintf(lcd->name, sizeof(lcd->name), "%s", basename(found.gl_pathv[0]));
	globfree(&found);
	lcd->fd = open_device(lcd, O_RDWR);
}

void start(struct display *lcd, const char *node)
{
	unbind_all();
	plug(lcd, node, NULL);
	attach(lcd);
}

void command(struct display *lcd, const char *format, ...)
{
	char line[64];
	va_list args;

	va_start(args, format);
	vsnprintf(line, sizeof(line), format, args);
	va_end(args);
	require(!put_file(line, SIMULATORS "/%s/control", lcd->simulator), "simulate", line);
}

const struct sim *look(struct display *lcd)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), SIMULATORS "/%s/state", lcd->simulator);
	fd = open(path, O_RDONLY);
	require(read(fd, &lcd->sim, sizeof(lcd->sim)) == sizeof(lcd->sim), "read", path);
	close(fd);

	return &lcd->sim;
}

const char *glass(struct display *lcd)
{
	return sim_text(look(lcd), lcd->text, false);
}

const char *dots(struct display *lcd)
{
	return sim_text(look(lcd), lcd->text, true);
}

unsigned int bytes_sent(struct display *lcd)
{
	look(lcd);

	return lcd->sim.count.instructions + lcd->sim.count.data;
}

bool light_is_on(struct display *lcd)
{
	return look(lcd)->pins & SIM_PIN(SIM_LIGHT);
}

unsigned int report_breaches(struct display *lcd)
{
	unsigned int i;

	look(lcd);
	for (i = 0; i < SIM_BREACHES; i++)
		if (lcd->sim.count.breach[i])
			ksft_print_msg("%s: %s, %u times\n", lcd->node, sim_breach_names[i],
				       lcd->sim.count.breach[i]);

	return sim_breaches(&lcd->sim);
}

void put(struct display *lcd, const char *text)
{
	require(write(lcd->fd, text, strlen(text)) == (ssize_t)strlen(text), "write to", lcd->node);
}

const char *after(struct display *lcd, const char *text)
{
	put(lcd, text);

	return glass(lcd);
}

int set_attribute(const struct display *lcd, const char *name, const char *value)
{
	return put_file(value, "/sys/class/textlcd/%s/%s", lcd->name, name);
}

const char *attribute(const struct display *lcd, const char *name)
{
	return get_file("/sys/class/textlcd/%s/%s", lcd->name, name) ?: "(absent)";
}

unsigned long counter(const struct display *lcd, const char *name)
{
	const char *line = strstr(get_file("/sys/kernel/debug/textlcd/%s", lcd->name) ?: "", name);

	require(line, "read", name);

	return strtoul(line + strlen(name), NULL, 10);
}

/* The log is not cleared, since it is searched for warnings at the end. */
const char *new_log(void)
{
	static char log[16384];
	static int fd = -1;
	size_t length = 0;
	ssize_t count;

	if (fd < 0) {
		fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
		lseek(fd, 0, SEEK_END);
	}
	while ((count = read(fd, log + length, sizeof(log) - length - 1)) > 0)
		length += count;
	log[length] = '\0';

	return log;
}

unsigned int occurrences(const char *text, const char *word)
{
	unsigned int count = 0;

	for (; (text = strstr(text, word)); text++)
		count++;

	return count;
}

__u64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000 * MS + now.tv_nsec;
}

void sleep_ms(unsigned int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * MS };

	while (nanosleep(&time, &time))
		;
}
