// SPDX-License-Identifier: GPL-2.0
/*
 * Displays that go while in use, probes that fail or wait, and suspend. KASAN,
 * kmemleak and lockdep are the other judges here.
 *
 * Machines: uml
 */

#include <sys/ioctl.h>
#include <sys/wait.h>

#include "rig.h"
#include <kselftest_harness.h>

#define KMEMLEAK	"/sys/kernel/debug/kmemleak"
#define FAILSLAB	"/sys/kernel/debug/failslab/"

static struct rig rig;

struct users {
	int terminal, stock, cursor;
	pid_t writer;
};

static struct users start_users(void)
{
	struct users users = {
		.terminal = rig_open(&rig, O_RDWR),
		.stock = open("/dev/lcd", O_WRONLY),
		.cursor = open(rig_path(&rig, "cursor"), O_WRONLY),
		.writer = fork(),
	};

	if (!users.writer) {
		int fd = rig_open(&rig, O_WRONLY | O_SYNC);

		for (int i = 0; dprintf(fd, "line %d ż\n\033[L*", i) > 0; i++)
			;
		_exit(errno);
	}

	sleep_ms(35);
	return users;
}

#define EXPECT_ENODEV(call) EXPECT_EQ(-ENODEV, (call) < 0 ? -errno : 0)

static void expect_users_get_enodev(struct __test_metadata *_metadata, struct users users)
{
	struct winsize size;
	char byte;
	int status;

	ASSERT_EQ(users.writer, waitpid(users.writer, &status, 0));
	EXPECT_EQ(ENODEV, WEXITSTATUS(status));

	EXPECT_ENODEV(write(users.terminal, "x", 1));
	EXPECT_ENODEV(read(users.terminal, &byte, 1));
	EXPECT_ENODEV(ioctl(users.terminal, TIOCGWINSZ, &size));
	EXPECT_ENODEV(fsync(users.terminal));
	EXPECT_ENODEV(write(users.stock, "x", 1));
	EXPECT_ENODEV(write(users.cursor, "1", 1));
	EXPECT_ENODEV(close(users.terminal));
	EXPECT_ENODEV(close(users.stock));
	close(users.cursor);

	/* Past the end of the backlight's flash, whose timer must be gone */
	sleep_ms(5000);
}

TEST(unbind)
{
	struct users users;

	rig_start(&rig, "wh1602b-4-read", SETUP());
	users = start_users();
	ASSERT_EQ(0, rig_unbind(&rig));

	/* The old files have nothing to do with a new display of the same name. */
	ASSERT_EQ(0, rig_bind(&rig, "wh1602b-4"));
	expect_users_get_enodev(_metadata, users);
	EXPECT_GLASS(&rig, "lcd0 16x2/wh1602b/");
}

TEST(overlay_removal)
{
	int overlay = open(PANEL_DIRECTORY "overlay", O_WRONLY | O_CLOEXEC), tree;
	char path[512], blob[4096];
	struct users users;
	pid_t holder;

	rig_unbind_all();
	rig_set_up(&rig, "panel0", SETUP());
	snprintf(path, sizeof(path), "%s/dts/hotplug.dtb", getenv("STAGE"));
	tree = open(path, O_RDONLY);
	ASSERT_LT(0, write(overlay, blob, read(tree, blob, sizeof(blob))));
	rig_attach(&rig, "hotplug");

	/* The overlay stays while any process has its file open. */
	holder = fork();
	if (!holder)
		_exit(pause());
	close(overlay);

	users = start_users();
	kill(holder, SIGKILL);
	waitpid(holder, NULL, 0);
	expect_users_get_enodev(_metadata, users);
	EXPECT_NE(0, access(rig.device, F_OK));
}

static void expect_chip_removal_and_return(struct __test_metadata *_metadata, const char *driver,
					   const char *chip)
{
	struct users users = start_users();
	char path[128];

	close(rig.panel);
	snprintf(path, sizeof(path), "%s/unbind", driver);
	ASSERT_EQ(0, write_text(path, chip));
	expect_users_get_enodev(_metadata, users);

	/* Without its chip the probe waits, and goes on by itself when that is back. */
	EXPECT_EQ(-EAGAIN, rig_bind(&rig, rig.node));
	snprintf(path, sizeof(path), "%s/bind", driver);
	ASSERT_EQ(0, write_text(path, chip));
	sleep_ms(2000);
}

TEST(gpio_chip_removal_and_deferred_probe)
{
	rig_start(&rig, "on-removable", SETUP());
	expect_chip_removal_and_return(_metadata, DRIVERS "textlcd-panel", "removable");

	rig_attach(&rig, "on-removable");
	rig.panel = open(PANEL_DIRECTORY "removable", O_RDONLY);
	rig_print(&rig, "back");
	EXPECT_GLASS(&rig, "back//");
}

TEST(expander_removal)
{
	rig_start(&rig, "backpack-20x4", SETUP(.columns = 20, .rows = 4));
	expect_chip_removal_and_return(_metadata, "/sys/bus/i2c/drivers/pcf857x", "0-0027");

	rig_attach(&rig, "backpack-20x4");
	rig.panel = open(PANEL_DIRECTORY "backpack", O_RDONLY);
	rig_print(&rig, "back");
	EXPECT_GLASS(&rig, "back////");
}

/* kmemleak reports nothing younger than five seconds, or on its first sighting. */
static const char *leaks(void)
{
	for (int i = 0; i < 2; i++) {
		sleep_ms(6000);
		if (write_text(KMEMLEAK, "scan"))
			return "no kmemleak";
	}

	return read_text(KMEMLEAK);
}

FIXTURE(memory) {};

FIXTURE_SETUP(memory)
{
	rig_unbind_all();
	ASSERT_STRNE("no kmemleak", leaks());
	ASSERT_EQ(0, write_text(KMEMLEAK, "clear"));
}

FIXTURE_TEARDOWN(memory)
{
	rig_unbind_all();
	EXPECT_STREQ("", leaks());
}

TEST_F_TIMEOUT(memory, two_hundred_binds_leak_nothing, 600)
{
	static const char *const nodes[] = { "everything", "lcd-dac", "wh1602b-4-read", "bare" };

	for (int i = 0; i < 200; i++) {
		int fd, stock;

		rig_start(&rig, nodes[i % COUNT(nodes)], SETUP());
		ASSERT_STREQ("lcd0", rig.name);
		fd = rig_open(&rig, O_RDWR);
		stock = open("/dev/lcd", O_WRONLY);
		put(fd, "żółć\033[");
		ASSERT_EQ(0, rig_unbind(&rig));
		close(fd);
		close(stock);
	}
}

/* Return: what @path made of @text; @reached tells whether it got to allocation @nth. */
static int write_failing(const char *path, const char *text, int nth, bool *reached)
{
	int control = open("/proc/thread-self/fail-nth", O_RDWR), fd = open(path, O_WRONLY), result;
	char left[16] = "";

	dprintf(control, "%d", nth);
	result = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	*reached = pread(control, left, sizeof(left) - 1, 0) > 0 && left[0] == '0';
	put(control, "0");

	close(fd);
	close(control);
	return result;
}

TEST_F_TIMEOUT(memory, a_failure_at_each_allocation_unwinds, 600)
{
	int failures = 0, nth = 0;
	bool reached = true;

	ASSERT_EQ(0, write_text(FAILSLAB "ignore-gfp-wait", "N"));
	ASSERT_EQ(0, write_text(FAILSLAB "verbose", "0"));

	rig_set_up(&rig, "supplied", SETUP(.switched_vdd = 1));
	while (reached) {
		if (write_failing(DRIVERS "textlcd/bind", "everything", ++nth, &reached)) {
			failures++;
			ASSERT_EQ(0, rig_look(&rig)->powered);
			ASSERT_NE(0, access("/sys/class/textlcd/lcd0", F_OK));
		}
		rig_unbind_all();
	}
	EXPECT_LT(20, failures);

	rig_start(&rig, "everything", SETUP(.switched_vdd = 1));
	EXPECT_EQ(-ENOMEM, write_failing(rig.device, "x", 1, &reached));
	EXPECT_GLASS(&rig, "lcd0 16x2/wh1602b/");
}

/* The test mode suspends every device, waits five seconds, and resumes them. */
TEST(suspend_cuts_the_power_and_resume_brings_all_back)
{
	struct panel_glass before;

	rig_start(&rig, "everything", SETUP(.switched_vdd = 1));
	rig_set(&rig, "glyph0", HEART);
	rig_set(&rig, "contrast", "70");
	rig_set(&rig, "cursor", "blink");
	rig_print(&rig, "\uf000 żółć\nasleep");
	before = rig_look(&rig)->glass;
	rig_record(&rig);

	ASSERT_EQ(0, write_text("/sys/power/pm_test", "devices"));
	ASSERT_EQ(0, write_text("/sys/power/state", "mem"));

	EXPECT_EQ(0, memcmp(&before, &rig_look(&rig)->glass, sizeof(before)));
	EXPECT_EQ(1, rig.view.counts.power_cuts);
	EXPECT_EQ(0, rig.view.pin3_least_uv);
	EXPECT_GT(100, abs((int)rig.view.pin3_uv - 600000));
	EXPECT_NO_VIOLATION(&rig);
	rig_print(&rig, "\rawake!");
	EXPECT_GLASS(&rig, "@ żółć/awake!/");
}

TEST_HARNESS_MAIN
