// SPDX-License-Identifier: GPL-2.0-only
/* Lifetimes and races, for the kernel with KASAN and lockdep on two CPUs. */
#include <poll.h>
#include <signal.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/wait.h>

#include "fixture.h"
#include "random.h"

#define SLOW_TEST_S	300
#define LED		"/sys/class/leds/lcd0::backlight"
#define SIMULATOR_DRIVER "/sys/bus/platform/drivers/textlcd-sim"

typedef int task(int fd, uint64_t *state);

/* Each task does one thing, and returns an errno that it should not have had, or 0. */

static int write_text(int fd, uint64_t *state)
{
	char text[200] = "\f";
	size_t length = 1 + random_text(state, text + 1, sizeof(text) - 1);

	return error_of(write(fd, text, length));
}

static int write_a_full_frame(int fd, uint64_t *state)
{
	char text[81];

	memset(text, 'a' + below(state, 26), sizeof(text));
	text[0] = '\f';

	return error_of(write(fd, text, sizeof(text)));
}

static int read_poll_and_sync(int fd, uint64_t *state)
{
	struct pollfd wait = { .fd = fd, .events = POLLOUT };
	char text[64];

	poll(&wait, 1, 10);

	return error_of(pread(fd, text, sizeof(text), below(state, 90))) ?: error_of(fsync(fd));
}

static int random_ioctl(int fd, uint64_t *state)
{
	static const unsigned int sizes[] = { 0, 16, 16, 16, 32, 48, 64, 112 };
	static const unsigned int values[] = { 0, 0, 1, 1, 2, 7, 8, 0x27, 0x40, 79, 80, 256, -1 };
	unsigned int request, arg[32] = {};
	int i, error;

	do {
		request = _IOC(below(state, 4), TEXTLCD_IOCTL, below(state, 0x1e),
			       PICK(state, sizes));
		for (i = 0; i < 4; i++)
			arg[i] = below(state, 2) ? PICK(state, values) : 0;
		error = error_of(ioctl(fd, request, below(state, 20) ? arg : (void *)8));
	} while (error == ENOTTY);

	return error == EINVAL || error == EFAULT || error == EOPNOTSUPP ? 0 : error;
}

static int set_attributes(int fd, uint64_t *state)
{
	static const char *const settings[][2] = {
		{ "backlight", "0" }, { "backlight", "99" },
		{ "contrast", "1" }, { "contrast", "2" },
		{ "rom", "a00" }, { "rom", "a02" },
		{ "dialect", "charlcd" }, { "dialect", "terminal" },
		{ "refresh_ms", "1" }, { "refresh_ms", "60" }, { "shutdown_text", "bye" },
		{ "reboot_text", "wait" },
		{ "backlight_timeout_ms", "3" }, { "backlight_timeout_ms", "0" },
		{ "device/leds/lcd0::backlight/brightness", "5" },
	};
	const char *const *setting = PICK(state, settings);
	int error = set_attribute(lcd, setting[0], setting[1]);

	attribute(lcd, setting[0]);

	return error == ENOENT ? ENODEV : error;
}

static int open_and_close(int fd, uint64_t *state)
{
	int error = put_file("x\xe2", "/dev/lcd0");

	return error == ENOENT || error == ENXIO ? ENODEV : error;
}

/* The file is closed while the display may be going, or on its way to sleep. */
static int pop_up(int fd, uint64_t *state)
{
	int error, layer = open("/dev/lcd0", O_WRONLY | (below(state, 2) ? O_NONBLOCK : 0));
	char text[64];

	if (layer < 0)
		return errno == ENOENT || errno == ENXIO ? ENODEV : errno;

	error = error_of(write(layer, text, sprintf(text, "\e[LWx%up%u;pop\e[LP1f;",
						    below(state, 9), below(state, 10))));
	usleep(below(state, 5000));
	close(layer);

	return error;
}

static void ignore(int signal)
{
}

/* Run @work in a new process, under a hail of signals, until it fails; exit with that. */
static void spawn(task *work, int flags, uint64_t seed, unsigned int ms)
{
	struct itimerval hail = { { 0, 20000 }, { 0, 20000 } };
	int fd = open_device(lcd, O_RDWR | flags), error;
	__u64 end = now_ns() + ms * MS;

	if (fork()) {
		close(fd);
		return;
	}

	signal(SIGALRM, ignore);
	setitimer(ITIMER_REAL, &hail, NULL);
	do {
		error = work(fd, &seed);
		usleep(1000);
	} while (!error && now_ns() < end);
	_exit(error);
}

static void spawn_crowd(uint64_t seed, int writers, unsigned int ms)
{
	static task *const others[] = {
		random_ioctl, set_attributes, read_poll_and_sync, open_and_close, pop_up, pop_up,
	};
	size_t i;

	while (writers--)
		spawn(write_text, writers % 3 ? 0 : O_NONBLOCK, seed++, ms);
	for (i = 0; i < ARRAY_SIZE(others); i++)
		spawn(others[i], 0, seed++, ms);
}

static void expect_all_to_end_with(struct __test_metadata *_metadata, int error)
{
	int status;

	while (wait(&status) > 0)
		EXPECT_EQ(W_EXITCODE(error, 0), status);
}

static void check_crowd(struct __test_metadata *_metadata, const char *node, unsigned int ms)
{
	start(lcd, node);
	ASSERT_EQ(0, put_file("timer", LED "/trigger"));
	ASSERT_EQ(0, put_file("4", LED "/delay_on"));
	ASSERT_EQ(0, put_file("4", LED "/delay_off"));
	spawn_crowd(1, 8, ms);
	expect_all_to_end_with(_metadata, 0);

	ASSERT_EQ(0, set_attribute(lcd, "dialect", "terminal"));
	ASSERT_EQ(0, set_attribute(lcd, "refresh_ms", "0"));
	EXPECT_STREQ("still/sane", after(lcd, "\ecstill\nsane"));
	EXPECT_EQ(0, counter(lcd, "mismatches"));
}

TEST_F_TIMEOUT(display, eight_writers_against_everything, SLOW_TEST_S)
{
	check_crowd(_metadata, "pwm-20x4", 6000);
}

TEST_F_TIMEOUT(display, eight_writers_against_everything_on_a_backpack, SLOW_TEST_S)
{
	check_crowd(_metadata, "pcf-pwm-20x4", 2500);
}

TEST_F_TIMEOUT(display, eight_writers_against_everything_on_spi, SLOW_TEST_S)
{
	check_crowd(_metadata, "spi-st7036-16x3", 2500);
}

TEST_F_TIMEOUT(display, sitronix_chips_are_unbound_under_a_crowd, SLOW_TEST_S)
{
	int round;

	for (round = 0; round < 4; round++) {
		start(lcd, round % 2 ? "st7032-16x2" : "spi-st7036-16x3");
		spawn_crowd(round, 2, 1000 * SLOW_TEST_S);
		sleep_ms(100 * round);
		unbind_node(lcd->node);
		close(lcd->fd);
		expect_all_to_end_with(_metadata, ENODEV);
		EXPECT_STREQ("", glass(lcd));
		EXPECT_EQ(0, report_breaches(lcd));
	}
}

TEST_F_TIMEOUT(display, clients_are_unbound_under_a_crowd, SLOW_TEST_S)
{
	static const char *const nodes[] = { "pcf-pwm-20x4", "aip-400k-20x4" };
	int round, i;

	for (round = 0; round < 6; round++) {
		start(lcd, nodes[round % 2]);
		for (i = 0; round % 2 && i < 3; i++)
			spawn(write_a_full_frame, 0, i, 1000 * SLOW_TEST_S);
		if (round % 2 == 0)
			spawn_crowd(round, 2, 1000 * SLOW_TEST_S);
		sleep_ms(50 * round);
		unbind_node(lcd->node);
		close(lcd->fd);
		expect_all_to_end_with(_metadata, ENODEV);
		EXPECT_STREQ("", glass(lcd));
		EXPECT_EQ(0, report_breaches(lcd));
	}
}

/* As when a USB adapter is pulled out. */
TEST_F_TIMEOUT(display, the_adapter_goes_away, SLOW_TEST_S)
{
	int i;

	start(lcd, "pcf-untold-20x4");
	for (i = 0; i < 3; i++)
		spawn(write_a_full_frame, 0, i, 1000 * SLOW_TEST_S);
	sleep_ms(200);
	ASSERT_EQ(0, put_file(lcd->simulator, SIMULATOR_DRIVER "/unbind"));
	expect_all_to_end_with(_metadata, ENODEV);
	EXPECT_EQ(ENODEV, error_of(write(lcd->fd, "x", 1)));
	EXPECT_EQ(ENOENT, error_of(access("/dev/lcd0", F_OK)));
	ASSERT_EQ(0, put_file(lcd->simulator, SIMULATOR_DRIVER "/bind"));
}

TEST_F_TIMEOUT(display, unbind_with_writers_blocked, SLOW_TEST_S)
{
	struct pollfd wait = { .events = POLLOUT };
	static struct display old;
	char byte;
	int i;

	start(lcd, "i2c-20x4");
	ASSERT_EQ(0, link("/dev/lcd0", "/dev/static"));
	for (i = 0; i < 4; i++)
		spawn(write_a_full_frame, 0, i, 1000 * SLOW_TEST_S);
	sleep_ms(300);
	unbind_all();
	expect_all_to_end_with(_metadata, ENODEV);
	EXPECT_STREQ("", glass(lcd));
	EXPECT_FALSE(light_is_on(lcd));

	/* The old file does not hold the name, nor reach the new display. */
	old = *lcd;
	attach(lcd);
	EXPECT_STREQ("lcd0", lcd->name);
	EXPECT_EQ(0, close(open("/dev/static", O_RDWR)));
	EXPECT_EQ(ENODEV, error_of(write(old.fd, "x", 1)));
	EXPECT_EQ(ENODEV, error_of(read(old.fd, &byte, 1)));
	EXPECT_EQ(ENODEV, error_of(fsync(old.fd)));
	wait.fd = old.fd;
	EXPECT_EQ(1, poll(&wait, 1, -1));
	EXPECT_EQ(POLLHUP | POLLERR, wait.revents);
	close(old.fd);
	EXPECT_STREQ("lcd0 20x4/textlcd", glass(lcd));
}

TEST_F_TIMEOUT(display, bind_and_unbind_200_times, SLOW_TEST_S)
{
	int round;

	plug(lcd, "quick-20x4", NULL);
	for (round = 0; round < 200; round++) {
		attach(lcd);
		ASSERT_STREQ("lcd0 20x4/textlcd", glass(lcd));
		if (round % 20 == 0) {
			spawn_crowd(round, 2, 1000 * SLOW_TEST_S);
			sleep_ms(round);
		}
		ASSERT_LT(0, write(lcd->fd, "\e[L*\xc3", 5));
		unbind_node(lcd->node);
		close(lcd->fd);
		expect_all_to_end_with(_metadata, ENODEV);
	}
}

TEST_F_TIMEOUT(display, layers_are_closed_against_an_unbind, SLOW_TEST_S)
{
	int round, i;

	plug(lcd, "quick-20x4", NULL);
	for (round = 0; round < 30; round++) {
		attach(lcd);
		put(lcd, "\e[LW;held over the unbind");
		for (i = 0; i < 4; i++)
			spawn(pop_up, 0, 4 * round + i, 1000 * SLOW_TEST_S);
		sleep_ms(3 * round);
		unbind_node(lcd->node);
		EXPECT_STREQ("", glass(lcd));
		close(lcd->fd);
		expect_all_to_end_with(_metadata, ENODEV);
	}
}

TEST_F_TIMEOUT(display, a_killed_writer, SLOW_TEST_S)
{
	uint64_t state = 0;
	pid_t writer;
	int round;

	start(lcd, "i2c-20x4");
	for (round = 0; round < 5; round++) {
		writer = fork();
		while (!writer)
			write_a_full_frame(lcd->fd, &state);
		sleep_ms(20 * round);
		kill(writer, SIGKILL);
		wait(NULL);
		EXPECT_STREQ("alive", after(lcd, "\falive"));
	}
}

TEST_F_TIMEOUT(display, unload, SLOW_TEST_S)
{
	start(lcd, "pwm-20x4");
	put(lcd, "text\e[L*");
	EXPECT_EQ(EWOULDBLOCK, error_of(syscall(SYS_delete_module, "textlcd", O_NONBLOCK)));
	close(lcd->fd);

	load_driver("");
	EXPECT_STREQ("", glass(lcd));
	EXPECT_FALSE(lcd->sim.pwm[0].enabled || lcd->sim.pwm[1].enabled || light_is_on(lcd));
	attach(lcd);
	EXPECT_STREQ("again", after(lcd, "again"));
}

static void expect_whole_or_nothing(struct __test_metadata *_metadata, int error)
{
	if (!error)
		unbind_node(lcd->node);
	ASSERT_EQ(ENOENT, error_of(access("/sys/class/textlcd/lcd0", F_OK)));
	ASSERT_EQ(ENOENT, error_of(access("/sys/kernel/debug/textlcd/lcd0", F_OK)));
	ASSERT_EQ(ENOENT, error_of(access(LED, F_OK)));
}

static void check_allocations(struct __test_metadata *_metadata, const char *node)
{
	int fail_nth = open("/proc/thread-self/fail-nth", O_RDWR);
	int bind = openat(open(driver_of(node), O_PATH), "bind", O_WRONLY);
	const char *device = device_of(node);
	int nth, error, failures = 0;
	char text[16], greeting[32];

	ASSERT_EQ(0, put_file("N", "/sys/kernel/debug/failslab/ignore-gfp-wait"));
	ASSERT_EQ(0, put_file("0", "/sys/kernel/debug/failslab/verbose"));
	plug(lcd, node, NULL);

	/* It counts down, so it is left above 0 once probe has no nth allocation. */
	for (nth = 1, text[0] = '0'; text[0] == '0'; nth++) {
		ASSERT_LT(0, write(fail_nth, text, sprintf(text, "%d", nth)));
		error = error_of(write(bind, device, strlen(device)));
		ASSERT_LT(0, pread(fail_nth, text, sizeof(text), 0));
		ASSERT_EQ(1, write(fail_nth, "0", 1));
		failures += error != 0;
		expect_whole_or_nothing(_metadata, error);
	}
	TH_LOG("%d allocations, of which %d end the probe", nth - 2, failures);
	EXPECT_LT(30, failures);
	attach(lcd);
	sprintf(greeting, "lcd0 %s/textlcd", strrchr(node, '-') + 1);
	EXPECT_STREQ(greeting, glass(lcd));
}

TEST_F_TIMEOUT(display, each_allocation_of_probe_fails, SLOW_TEST_S)
{
	check_allocations(_metadata, "quick-20x4");
}

TEST_F_TIMEOUT(display, each_allocation_of_a_backpacks_probe_fails, SLOW_TEST_S)
{
	check_allocations(_metadata, "pcf-400k-20x4");
}

TEST_F_TIMEOUT(display, each_allocation_of_an_spi_probe_fails, SLOW_TEST_S)
{
	check_allocations(_metadata, "spi-st7036-16x3");
}

/* The first eleven are the requests of the lines and the first settings of the PWMs. */
TEST_F_TIMEOUT(display, each_hardware_call_of_probe_fails, SLOW_TEST_S)
{
	int nth, error, failures = 0;

	for (nth = 1; nth <= 20; nth++) {
		plug(lcd, "pwm-20x4", NULL);
		command(lcd, "fail-call %d", nth);
		error = bind_node(lcd->node);
		failures += error != 0;
		expect_whole_or_nothing(_metadata, error);
	}
	EXPECT_EQ(11, failures);
	start(lcd, "pwm-20x4");
	EXPECT_STREQ("lcd0 20x4/textlcd", glass(lcd));
}

/* With pm_test the kernel suspends every device, waits, and resumes them. */
static void suspend_showing(struct __test_metadata *_metadata, const char *text)
{
	ASSERT_EQ(0, set_attribute(lcd, "refresh_ms", "0"));
	ASSERT_EQ(0, put_file("devices", "/sys/power/pm_test"));
	ASSERT_EQ(0, put_file("1", "/sys/module/suspend/parameters/pm_test_delay"));
	put(lcd, text);
	command(lcd, "dip-at-resume 1");

	ASSERT_EQ(0, put_file("freeze", "/sys/power/state"));
	EXPECT_EQ(0, fsync(lcd->fd));
}

TEST_F_TIMEOUT(display, suspend_with_the_power_lost, SLOW_TEST_S)
{
	start(lcd, "pwm-20x4");
	ASSERT_EQ(0, set_attribute(lcd, "backlight", "9"));
	suspend_showing(_metadata, "é\nasleep\e[LR");
	EXPECT_STREQ(" {02040e111f100e00}/ asleep", dots(lcd));
	EXPECT_EQ(0, lcd->sim.dip_at_resume);
	EXPECT_EQ(9000, lcd->sim.pwm[0].duty);
	EXPECT_TRUE(lcd->sim.pwm[0].enabled && lcd->sim.pwm[1].enabled && light_is_on(lcd));

	spawn_crowd(7, 2, 1500);
	sleep_ms(300);
	ASSERT_EQ(0, put_file("freeze", "/sys/power/state"));
	expect_all_to_end_with(_metadata, 0);
}

TEST_F_TIMEOUT(display, layers_are_closed_against_a_suspend, SLOW_TEST_S)
{
	int i;

	start(lcd, "w4-20x4");
	suspend_showing(_metadata, "below\e[LWy1;above");
	for (i = 0; i < 4; i++)
		spawn(pop_up, 0, i, 2500);
	sleep_ms(300);
	ASSERT_EQ(0, put_file("freeze", "/sys/power/state"));
	expect_all_to_end_with(_metadata, 0);
	EXPECT_EQ(0, fsync(lcd->fd));
	EXPECT_STREQ("below/above", glass(lcd));
}

static void check_client_suspend(struct __test_metadata *_metadata, const char *node, bool light)
{
	start(lcd, node);
	suspend_showing(_metadata, "é\nasleep");
	EXPECT_STREQ("{02040e111f100e00}/asleep", dots(lcd));
	EXPECT_EQ(light, light_is_on(lcd));
	EXPECT_EQ(light ? 2 : 0, lcd->sim.count.light_changes);
	EXPECT_EQ(0, report_breaches(lcd));
}

TEST_F_TIMEOUT(display, clients_are_suspended, SLOW_TEST_S)
{
	check_client_suspend(_metadata, "pcf-16x2", true);
	check_client_suspend(_metadata, "aip-16x2", false);
}

TEST_F_TIMEOUT(display, a_sitronix_chip_gets_its_contrast_back_at_resume, SLOW_TEST_S)
{
	int i;

	for (i = 0; i < 2; i++) {
		start(lcd, i ? "st7032-16x2" : "spi-st7036-16x3");
		ASSERT_EQ(0, set_attribute(lcd, "contrast", "40"));
		suspend_showing(_metadata, "asleep");
		EXPECT_STREQ("asleep", glass(lcd));
		EXPECT_EQ(10, lcd->sim.chip[0].contrast);
		EXPECT_EQ(0, report_breaches(lcd));
	}
}

/* Last. An object is reported when it is 5 s old and two scans have missed it. */
TEST_F_TIMEOUT(display, nothing_has_leaked, SLOW_TEST_S)
{
	load_driver("");
	sleep_ms(5000);
	ASSERT_EQ(0, put_file("scan", "/sys/kernel/debug/kmemleak"));
	ASSERT_EQ(0, put_file("scan", "/sys/kernel/debug/kmemleak"));
	EXPECT_STREQ("", get_file("/sys/kernel/debug/kmemleak"));
}

TEST_HARNESS_MAIN
