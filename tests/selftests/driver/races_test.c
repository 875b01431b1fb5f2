// SPDX-License-Identifier: GPL-2.0
/*
 * Writers, stores, refreshes and unbinds together, on four CPUs.
 *
 * Machines: pi
 */

#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>

#include "rig.h"
#include <kselftest_harness.h>

#define WRITERS		8
#define CELLS		160

static struct rig rig;

/* Shared between the processes */
static struct {
	_Atomic int stop;
	_Atomic long writes[WRITERS], stores, reads, torn, wrong_errors;
} *tally;

static void note_error(int error)
{
	tally->wrong_errors += error != ENODEV && error != ENOENT && error != ENXIO;
	sleep_ms(5);
}

/* Nearly 4096 bytes, which fill the screen with one letter many times over */
static void writer(int number)
{
	char text[1 + 25 * CELLS] = "\f";

	memset(text + 1, 'A' + number, sizeof(text) - 1);
	while (!tally->stop) {
		int fd = open(rig.device, O_WRONLY | (number % 2 ? O_SYNC : 0));

		while (fd >= 0 && !tally->stop && write(fd, text, sizeof(text)) == sizeof(text)) {
			tally->writes[number]++;
			/* Emulated CPUs that never idle make the painter's wake-ups very late. */
			sleep_ms(number);
		}
		if (!tally->stop)
			note_error(errno);
		close(fd);
	}
}

static void storer(int number)
{
	static const char *const stores[][2] = {
		{ "cursor", "both" }, { "glyph0", HEART }, { "refresh", "1" }, { "cursor", "off" },
		{ "backlight", "0" }, { "glyph0", "\n" }, { "refresh_interval_ms", "30" },
		{ "backlight", "1" }, { "refresh_interval_ms", "0" },
		/* A display without these files gives ENOENT, as one that is unbound does. */
		{ "contrast", "10" }, { "backlight_color", "ff8000" }, { "contrast", "90" },
	};

	for (int i = number; !tally->stop; i++) {
		int result = rig_store(&rig, stores[i % COUNT(stores)][0],
				       stores[i % COUNT(stores)][1]);

		if (result)
			note_error(-result);
		tally->stores += !result;
	}
}

static void reader(int number)
{
	const struct panel_glass *glass = &rig_look(&rig)->glass;
	size_t length = (glass->columns + 1) * glass->rows;
	char text[CELLS + 5];

	while (!tally->stop) {
		int fd = open(rig.device, O_RDONLY);

		memset(text, 0, sizeof(text));
		if (fd < 0 || read(fd, text, sizeof(text) - 1) < 0) {
			note_error(errno);
		} else if (text[0] != 'l') {	/* the banner */
			tally->torn += strspn(text, (char[]){ text[0], '\n', '\0' }) != length;
			tally->reads++;
		}
		close(fd);
		sleep_ms(2);
	}
}

static void spawn(void (*work)(int), int count)
{
	for (int i = 0; i < count; i++) {
		if (!fork()) {
			work(i);
			_exit(0);
		}
	}
}

static void expect_all_to_end(struct __test_metadata *_metadata)
{
	int status;

	tally->stop = 1;
	while (wait(&status) > 0)
		EXPECT_EQ(0, status);
	EXPECT_EQ(0, tally->wrong_errors);
}

/* If one never does, the test times out. */
static bool all_have_had_a_turn(void)
{
	for (int i = 0; i < WRITERS; i++)
		if (!tally->writes[i])
			return false;

	return tally->reads && tally->stores;
}

FIXTURE(crowd) {};

FIXTURE_SETUP(crowd)
{
	ASSERT_EQ(4, sysconf(_SC_NPROCESSORS_ONLN));
	tally = mmap(NULL, sizeof(*tally), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	rig_start(&rig, "wh4004a-4-read", SETUP(.module = "wh4004a"));
}

FIXTURE_TEARDOWN(crowd) {}

/* Unbind and bind the display for @seconds, up to @pause_ms apart, among the crowd. */
static void expect_no_torn_write(struct __test_metadata *_metadata, int seconds, int pause_ms)
{
	time_t end = time(NULL) + seconds;
	unsigned int seed = 1;
	int unbinds = 0;

	spawn(writer, WRITERS);
	spawn(storer, 2);
	spawn(reader, 1);
	for (; time(NULL) < end || !all_have_had_a_turn(); unbinds++) {
		sleep_ms((int)next_random(&seed, pause_ms));
		EXPECT_EQ(0, rig_unbind(&rig));
		EXPECT_EQ(0, rig_bind(&rig, rig.node));
	}
	expect_all_to_end(_metadata);

	TH_LOG("%d unbinds, %ld stores, %ld reads", unbinds, tally->stores, tally->reads);
	EXPECT_EQ(0, tally->torn);
	memset(tally, 0, sizeof(*tally));

	rig_fill(&rig, 0);
	rig_set(&rig, "refresh_interval_ms", "0");
	EXPECT_EQ(0, rig_count_wrong(&rig, 0));
	EXPECT_NO_VIOLATION(&rig);
}

TEST_F_TIMEOUT(crowd, no_write_is_torn, 240)
{
	expect_no_torn_write(_metadata, 30, 1500);
}

TEST_F_TIMEOUT(crowd, no_write_is_torn_while_streaming, 240)
{
	rig_start(&rig, "stream-40x4-400", SETUP());
	expect_no_torn_write(_metadata, 4, 700);
}

TEST_F_TIMEOUT(crowd, no_write_is_torn_on_an_st7032, 240)
{
	rig_start(&rig, "st7032-100", SETUP());
	expect_no_torn_write(_metadata, 2, 700);
	rig_start(&rig, "st7032-5v-400", SETUP());
	expect_no_torn_write(_metadata, 2, 700);
}

static void led_rebinder(int number)
{
	char chip[16];

	snprintf(chip, sizeof(chip), "%s", find_name(I2C_BUS "9-006?"));
	while (!tally->stop) {
		tally->wrong_errors += !!write_text(I2C_DRIVERS "leds-pca963x/unbind", chip);
		sleep_ms(20);
		tally->wrong_errors += !!write_text(I2C_DRIVERS "leds-pca963x/bind", chip);
		sleep_ms(130);
	}
}

TEST_F_TIMEOUT(crowd, no_write_is_torn_while_the_leds_come_and_go, 240)
{
	static const char *const nodes[] = { "rgb-100", "rgb-400" };

	for (int i = 0; i < COUNT(nodes); i++) {
		rig_start(&rig, nodes[i], SETUP());
		spawn(led_rebinder, 1);
		expect_no_torn_write(_metadata, 2, 700);

		rig_set(&rig, "backlight_color", "204060");
		rig_set(&rig, "backlight", "1");
		/* The light's probe runs in the background. */
		for (int n = 0; n < 100 && !rig_look(&rig)->glass.backlight; n++)
			sleep_ms(20);
		EXPECT_STREQ("204060", glass_color(&rig_look(&rig)->glass));
	}
}

static void top_row_writer(int number)
{
	int fd = rig_open(&rig, O_WRONLY);

	while (!tally->stop)
		dprintf(fd, "\033[H%040ld", ++tally->writes[0] * 0x123456789L);
}

TEST_F_TIMEOUT(crowd, a_writer_that_never_pauses_starves_nobody, 120)
{
	int fd = rig_open(&rig, O_WRONLY);

	spawn(top_row_writer, 2);
	while (tally->writes[0] < 100)
		sleep_ms(10);

	for (int i = 0; i < 10; i++) {
		dprintf(fd, "\033[2;40H%d\033[4;40H%d\033[H", i, i);
		ASSERT_EQ(0, fsync(fd));
		EXPECT_EQ('0' + i, rig_look(&rig)->glass.cells[79].code);
		EXPECT_EQ('0' + i, rig.view.glass.cells[159].code);

		rig_set(&rig, "backlight", i % 2 ? "1" : "0");
		EXPECT_EQ(i % 2, rig_look(&rig)->glass.backlight);
	}
	expect_all_to_end(_metadata);
}

static void note_signal(int number)
{
	tally->stop = 1;
}

TEST_F(crowd, ctrl_c_ends_a_long_write)
{
	/* Half a minute's worth and more, were it to run to its end */
	const size_t size = 2000UL << 20;
	const char *zeroes = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	pid_t pid;
	int status;

	ASSERT_NE(MAP_FAILED, zeroes);
	rig_set(&rig, "glyph0", HEART);
	pid = fork();
	if (!pid) {
		signal(SIGINT, note_signal);
		_exit(write(rig_open(&rig, O_WRONLY), zeroes, size) > (ssize_t)size / 10);
	}

	while (rig_look(&rig)->glass.cells[100].code)
		sleep_ms(10);
	kill(pid, SIGINT);
	ASSERT_EQ(pid, waitpid(pid, &status, 0));
	EXPECT_EQ(0, status);
	EXPECT_EQ(1, tally->stop);
}

TEST_HARNESS_MAIN
