// SPDX-License-Identifier: GPL-2.0-only
/*
 * Our driver against the kernel's hd44780, on the same simulated module.
 * With a node as its argument it measures the memory of that display instead.
 * Documentation/performance.rst has the method. The exit status is 1 if a
 * glass was wrong or the data sheet was broken, since the figures are then void.
 */
#include <sched.h>
#include <signal.h>
#include <sys/wait.h>
#include <time.h>

#include "upset.h"

#define FRAMES		50
#define COLUMNS		20
#define ROWS		4
#define IDLE_MS		60000
#define UPSET_REPAIRS	3
/* Between the frames of a paced writer. */
#define PAUSE_MS	100
/* Four for each core of a Raspberry Pi. */
#define BUSY_MAX	16
#define FLOOD_MS	2000
/* An audio thread: the lowest priority that sound servers use, and a short period. */
#define AUDIO_PRIORITY	5
#define AUDIO_PERIOD_MS	3

enum frame { REPAINT, CLOCK, CLEAR_AND_CLOCK };

struct cost {
	double wall_us, cpu_us, bytes;
};

static struct display lcd;
static int status;

static __u32 cpu_ns(void)
{
	return strtoul(get_file("/sys/kernel/debug/instructions"), NULL, 10);
}

static void start_at(const char *node, int khz)
{
	if (lcd.node) {
		status |= report_breaches(&lcd) > 0;
		close(lcd.fd);
	}
	unbind_all();
	plug(&lcd, node, strstr(node, "aip-") ? NULL : "je-an");
	command(&lcd, "khz %d", khz);
	attach(&lcd);
}

/* Make frame @number, and what the glass must show after it. */
static void make_frame(enum frame kind, int number, char *text, char *expected)
{
	char cells[COLUMNS * ROWS + 1];
	int i;

	for (i = 0; i < COLUMNS * ROWS; i++)
		cells[i] = 'A' + (i + (kind == REPAINT ? number : 0)) % 26;
	if (kind != REPAINT)
		cells[sprintf(cells, "12:%02d:%02d", number / 60, number % 60)] = '-';

	if (kind == CLEAR_AND_CLOCK)
		*text++ = '\f';
	for (i = 0; i < ROWS; i++) {
		text += sprintf(text, "\e[Lx0y%d;%.*s", i, COLUMNS, cells + i * COLUMNS);
		expected += sprintf(expected, "%s%.*s", i ? "/" : "", COLUMNS, cells + i * COLUMNS);
	}
}

static struct cost measure(const char *node, int khz, enum frame kind)
{
	static char texts[FRAMES + 1][160], expected[160];
	__u32 cpu, bytes;
	__u64 wall;
	int i;

	for (i = 0; i <= FRAMES; i++)
		make_frame(kind, i, texts[i], expected);
	start_at(node, khz);
	put(&lcd, texts[0]);

	bytes = bytes_sent(&lcd);
	cpu = cpu_ns();
	wall = now_ns();
	for (i = 1; i <= FRAMES; i++)
		put(&lcd, texts[i]);
	wall = now_ns() - wall;
	cpu = cpu_ns() - cpu;

	if (strcmp(expected, glass(&lcd))) {
		printf("%s shows %s\n", node, lcd.text);
		status = 1;
	}

	return (struct cost) {
		wall / 1e3 / FRAMES, cpu / 1e3 / FRAMES, (double)(bytes_sent(&lcd) - bytes) / FRAMES
	};
}

static void compare(const char *title, struct cost a, struct cost b)
{
	printf("%-29s %7.3f %6.3f %5.1f  %7.2f %6.2f %5.1f  %5.1fx %5.1fx\n", title,
	       a.wall_us / 1e3, a.cpu_us / 1e3, a.bytes, b.wall_us / 1e3, b.cpu_us / 1e3, b.bytes,
	       b.wall_us / a.wall_us, b.cpu_us / a.cpu_us);
}

static pid_t start_spinning(void)
{
	pid_t child = fork();

	/* QEMU runs a long row of instructions much faster than a short loop. */
	while (!child)
		asm(".rept 400\nnop\n.endr");

	return child;
}

static void stop(pid_t child)
{
	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
}

static int compare_times(const void *a, const void *b)
{
	return (*(const __u64 *)a > *(const __u64 *)b) - (*(const __u64 *)a < *(const __u64 *)b);
}

/* The scheduler makes these times uneven, so a mean alone would mislead. */
static void beside_busy_processes(const char *node, int count, int pause_ms)
{
	char text[160], expected[160];
	pid_t busy[BUSY_MAX];
	__u64 took[FRAMES];
	int i;

	start_at(node, 270);
	for (i = 0; i < count; i++)
		busy[i] = start_spinning();
	for (i = 0; i < FRAMES; i++) {
		make_frame(REPAINT, i, text, expected);
		if (pause_ms)
			sleep_ms(pause_ms);
		took[i] = now_ns();
		put(&lcd, text);
		took[i] = now_ns() - took[i];
	}
	for (i = 0; i < count; i++)
		stop(busy[i]);

	status |= strcmp(expected, glass(&lcd)) != 0;
	qsort(took, FRAMES, sizeof(*took), compare_times);
	printf(" %8.2f %8.2f", took[FRAMES / 2] / 1e6, took[FRAMES - 1] / 1e6);
	fflush(stdout);
}

static void print_repaint_times(const char *title, const char *node)
{
	printf("%-12s", title);
	beside_busy_processes(node, 0, PAUSE_MS);
	beside_busy_processes(node, 4, PAUSE_MS);
	beside_busy_processes(node, BUSY_MAX, PAUSE_MS);
	beside_busy_processes(node, 4, 0);
	printf("\n");
}

static __u64 cpu_time_ns(pid_t process)
{
	struct timespec time;
	clockid_t clock;

	clock_getcpuclockid(process, &clock);
	clock_gettime(clock, &time);

	return time.tv_sec * 1000 * MS + time.tv_nsec;
}

/* Start a writer whose repaints follow each other with no pause. */
static pid_t start_flood(const char *node, bool bit_banged)
{
	char text[160], expected[160];
	pid_t child;
	int i;

	start_at(node, 270);
	command(&lcd, "bit-banged %d", bit_banged);
	child = fork();
	for (i = 0; !child; i++) {
		make_frame(REPAINT, i, text, expected);
		put(&lcd, text);
	}

	return child;
}

/* The percentage of the CPU that one busy process gets beside a flood. */
static double share_beside_a_flood(const char *node, bool bit_banged)
{
	pid_t writer = start_flood(node, bit_banged), busy = start_spinning();
	__u64 began = now_ns();
	double share;

	sleep_ms(FLOOD_MS);
	share = 100.0 * cpu_time_ns(busy) / (now_ns() - began);
	stop(busy);
	stop(writer);

	return share;
}

/* How late a real-time thread wakes at worst beside a flood, in ms. */
static double audio_delay_beside_a_flood(const char *node, bool bit_banged)
{
	pid_t writer = start_flood(node, bit_banged);
	__u64 began, late, worst = 0;
	int i;

	status |= !!sched_setscheduler(0, SCHED_FIFO, &(struct sched_param) { AUDIO_PRIORITY });
	for (i = 0; i < FLOOD_MS / AUDIO_PERIOD_MS; i++) {
		began = now_ns();
		sleep_ms(AUDIO_PERIOD_MS);
		late = now_ns() - began - AUDIO_PERIOD_MS * MS;
		worst = late > worst ? late : worst;
	}
	sched_setscheduler(0, SCHED_OTHER, &(struct sched_param) {});
	stop(writer);

	return worst / 1e6;
}

static void print_flood(const char *title, const char *node, bool bit_banged)
{
	printf("%-29s %7.0f%%", title, share_beside_a_flood(node, bit_banged));
	fflush(stdout);
	printf(" %15.3f\n", audio_delay_beside_a_flood(node, bit_banged));
	fflush(stdout);
}

static void under_load(void)
{
	printf("median and worst time of a repaint beside busy processes, ms\n");
	printf("%-12s %17s %17s %17s %17s\n", "", "none", "4", "16", "4, with no pause");
	print_repaint_times("write-only", "w4-20x4");
	print_repaint_times("busy flag", "r4-20x4");
	print_repaint_times("hd44780", "kernel-4-20x4");

	printf("\n%-29s %8s %15s\n", "beside a flood of frames", "CPU left", "audio late, ms");
	print_flood("write-only", "w4-20x4", false);
	print_flood("busy flag", "r4-20x4", false);
	print_flood("bit-banged backpack", "pcf-20x4", true);
	printf("\n");
}

/* Each of the two frames changes a whole row. */
static void measure_pop_up(const char *title, const char *node)
{
	static const char pop_up[] = "\e[LWy1h1;Volume ███████▌ 64% ";
	char text[160], expected[160];
	__u64 wall;
	__u32 cpu;
	int i, fd;

	start_at(node, 270);
	make_frame(REPAINT, 0, text, expected);
	put(&lcd, text);
	cpu = cpu_ns();
	wall = now_ns();
	for (i = 0; i < FRAMES; i++) {
		fd = open_device(&lcd, O_WRONLY);
		status |= write(fd, pop_up, strlen(pop_up)) < 0;
		close(fd);
	}
	wall = now_ns() - wall;
	cpu = cpu_ns() - cpu;
	status |= strcmp(expected, glass(&lcd)) != 0;
	printf("a one-row pop-up, opened and closed, %s: %.3f ms, CPU %.3f ms\n", title,
	       wall / 1e6 / FRAMES, cpu / 1e6 / FRAMES);
}

static void nonblocking_write(void)
{
	char text[160], expected[160];
	__u64 began, took, sum = 0, most = 0;
	int i;

	start_at("w4-20x4", 270);
	fcntl(lcd.fd, F_SETFL, O_NONBLOCK);
	for (i = 0; i < FRAMES; i++) {
		make_frame(REPAINT, i, text, expected);
		began = now_ns();
		put(&lcd, text);
		took = now_ns() - began;
		sum += took;
		most = took > most ? took : most;
		fsync(lcd.fd);
	}
	printf("non-blocking repaint: %.1f us, at most %.1f us\n", sum / 1e3 / FRAMES, most / 1e3);
}

/* All of the guest's work counts, not only ours. */
static void measure_idling(const char *title, const char *node)
{
	__u32 cpu;

	start_at(node, 270);
	put(&lcd, "all eight: áéíóúàèì");
	cpu = cpu_ns();
	sleep_ms(IDLE_MS);
	printf("idle CPU, %s: %.3f%%\n", title, 100.0 * (cpu_ns() - cpu) / (IDLE_MS * MS));
}

static void print_upset(const char *title, const char *node)
{
	struct upset upset;

	start_at(node, 270);
	upset = measure_upset(&lcd, UPSET_REPAIRS);
	printf("%-29s %8.1f %8.1f %8.1f\n", title, upset.write_ns / 1e6, upset.cursor_ns / 1e6,
	       upset.shift_ns / 1e6);
}

static void long_write(size_t megabytes)
{
	static const char line[] = "Zażółć gęślą \e[1m12:00\e[m\n";
	size_t i, size = megabytes * 1000000;
	char *text = calloc(size + 1, 1);
	__u64 began;

	for (i = 0; i < size; i++)
		text[i] = line[i % (sizeof(line) - 1)];
	start_at("w4-20x4", 270);
	began = now_ns();
	put(&lcd, text);
	printf("one write of %zu MB: %.0f ms\n", megabytes, (now_ns() - began) / 1e6);
	free(text);
}

/* The kernel counts objects exactly only if it was booted with slab_debug=F. */
static long slab_bytes(void)
{
	long objects, size, sum = 0;
	char line[256];
	FILE *file;

	/* Some objects are freed only after a grace period, and in turn free others. */
	put_file("3", "/proc/sys/vm/drop_caches");
	sleep_ms(1000);
	put_file("3", "/proc/sys/vm/drop_caches");
	sleep_ms(1000);

	file = fopen("/proc/slabinfo", "r");
	while (fgets(line, sizeof(line), file))
		if (sscanf(line, "%*s %ld %*d %ld", &objects, &size) == 2)
			sum += objects * size;
	fclose(file);

	return sum;
}

/* With no file open. */
static void measure_slab(const char *node)
{
	long bound;

	start_at(node, 270);
	close(lcd.fd);
	slab_bytes();
	bound = slab_bytes();
	unbind_all();
	printf("memory, %s: %.1f KiB\n", node, (bound - slab_bytes()) / 1024.0);
}

int main(int argc, char **argv)
{
	struct cost theirs;

	if (argc > 1) {
		measure_slab(argv[1]);
		return 0;
	}

	printf("%-29s %20s  %20s  %13s\n", "20x4 at 270 kHz, per frame", "textlcd", "hd44780",
	       "ratio");
	printf("%-29s %7s %6s %5s  %7s %6s %5s  %6s %6s\n", "", "wall ms", "CPU ms", "bytes",
	       "wall ms", "CPU ms", "bytes", "wall", "CPU");

	/* Its delays are fixed, so the module's pace makes no difference to it. */
	theirs = measure("kernel-4-20x4", 270, REPAINT);
	compare("repaint, write-only", measure("w4-20x4", 270, REPAINT), theirs);
	compare("repaint, clock-frequency", measure("clocked-20x4", 270, REPAINT), theirs);
	compare("repaint, busy flag", measure("r4-20x4", 270, REPAINT), theirs);
	compare("repaint, busy flag, 125 kHz", measure("r4-20x4", 125, REPAINT), theirs);

	theirs = measure("kernel-4-20x4", 270, CLOCK);
	compare("clock, write-only", measure("w4-20x4", 270, CLOCK), theirs);
	compare("clock, busy flag", measure("r4-20x4", 270, CLOCK), theirs);

	theirs = measure("kernel-4-20x4", 270, CLEAR_AND_CLOCK);
	compare("\\f and clock, write-only", measure("w4-20x4", 270, CLEAR_AND_CLOCK), theirs);
	compare("\\f and clock, busy flag", measure("r4-20x4", 270, CLEAR_AND_CLOCK), theirs);

	theirs = measure("kernel-8-20x4", 270, REPAINT);
	compare("8-bit repaint, write-only", measure("w8-20x4", 270, REPAINT), theirs);
	compare("8-bit repaint, busy flag", measure("r8-20x4", 270, REPAINT), theirs);

	theirs = measure("kernel-i2c-20x4", 270, REPAINT);
	compare("backpack repaint, 100 kHz", measure("pcf-20x4", 270, REPAINT), theirs);
	compare("the same, readable", measure("pcf-readable-20x4", 270, REPAINT), theirs);
	compare("the same, gpio-pcf857x", measure("i2c-20x4", 270, REPAINT), theirs);

	theirs = measure("kernel-i2c-20x4", 270, CLOCK);
	compare("backpack clock, 100 kHz", measure("pcf-20x4", 270, CLOCK), theirs);

	theirs = measure("kernel-i2c-fast-20x4", 270, REPAINT);
	compare("backpack repaint, 400 kHz", measure("pcf-400k-20x4", 270, REPAINT), theirs);

	printf("AiP31068 repaint, 400 kHz: %.3f ms\n",
	       measure("aip-400k-20x4", 270, REPAINT).wall_us / 1e3);

	printf("\n%-29s %8s %8s %8s\n", "worst during a repair, ms", "write()", "cursor", "shift");
	print_upset("write-only", "w4-20x4");
	print_upset("busy flag", "r4-20x4");
	print_upset("backpack", "pcf-20x4");
	print_upset("backpack, readable", "pcf-readable-20x4");
	print_upset("gpio-pcf857x", "i2c-20x4");
	print_upset("gpio-pcf857x, readable", "i2c-readable-20x4");
	printf("\n");

	under_load();
	measure_pop_up("GPIO", "w4-20x4");
	measure_pop_up("backpack", "pcf-20x4");
	nonblocking_write();
	measure_idling("write-only", "w4-20x4");
	measure_idling("busy flag", "r4-20x4");
	measure_idling("backpack", "pcf-20x4");
	measure_idling("gpio-pcf857x", "i2c-20x4");
	long_write(1);
	long_write(10);

	return status | (report_breaches(&lcd) > 0);
}
