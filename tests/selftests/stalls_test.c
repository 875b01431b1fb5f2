// SPDX-License-Identifier: GPL-2.0
/*
 * A bus that is stuck or very slow holds nobody up for more than a few of its
 * transfers. machine/poweroff.sh checks the same of shutdown.
 *
 * Machines: uml
 * Overlays: buses
 */

#include <sys/wait.h>

#include "rig.h"
#include <kselftest_harness.h>

#define STALL_MS	1000
#define A_FEW		6

static struct rig rig;

FIXTURE(display) {};
FIXTURE_TEARDOWN(display) {}

FIXTURE_VARIANT(display) {
	const char *node;
};

FIXTURE_VARIANT_ADD(display, pcf8574) { "stream-20x4-100" };
FIXTURE_VARIANT_ADD(display, reading) { "stream-20x4-read-100" };
FIXTURE_VARIANT_ADD(display, retained) { "stream-retained" };
FIXTURE_VARIANT_ADD(display, mcp23008) { "adafruit-20x4-100" };
FIXTURE_VARIANT_ADD(display, aip31068) { "aip31068-20x4-400" };
FIXTURE_VARIANT_ADD(display, kernel_pcf8574) { "kernel-pcf8574" };
FIXTURE_VARIANT_ADD(display, kernel_mcp23008) { "kernel-mcp23008" };
FIXTURE_VARIANT_ADD(display, driver_that_hides_errors) { "on-sleepy" };

static void start(const char *node)
{
	rig_start(&rig, node, SETUP(.columns = 20, .rows = 4));
}

FIXTURE_SETUP(display)
{
	start(variant->node);
}

static int stalls(void)
{
	const struct panel_counts *counts = &rig_look(&rig)->counts;

	return (int)(counts->refused_transfers + counts->slow_transfers);
}

static const char frame[] =
	"\fEvery cell of this  display is changed, which takes a great many transfers. Done";
static const char frame_rows[] =
	"Every cell of this/display is changed,/which takes a great/many transfers. Done/";

/* Leave a frame half painted, on a bus that stalls from now on. */
static int stall_in_a_frame(int fault)
{
	int fd = rig_open(&rig, O_WRONLY);

	rig_fault(&rig, fault, 0, 0, STALL_MS);
	put(fd, frame);
	sleep_ms(STALL_MS / 2);
	rig_record(&rig);

	return fd;
}

TEST_F_TIMEOUT(display, a_stuck_bus_is_an_io_error, 6000)
{
	rig_record(&rig);
	rig_fault(&rig, PANEL_TIME_OUT, 0, 0, STALL_MS);
	EXPECT_EQ(-EIO, write_text(rig.device, frame));
	EXPECT_STREQ("io-error", rig_show(&rig, "status"));
	EXPECT_GE(A_FEW, stalls());

	rig_fault(&rig, PANEL_TIME_OUT, 0, 0, 0);
	EXPECT_TRUE(rig_wait_for(&rig, frame_rows, 10000));
}

TEST_F_TIMEOUT(display, a_slow_bus_gets_there, 6000)
{
	rig_set(&rig, "refresh_interval_ms", "0");
	rig_record(&rig);
	rig_fault(&rig, PANEL_CRAWL, 0, 0, STALL_MS);
	rig_print(&rig, frame);
	EXPECT_GLASS(&rig, frame_rows);
	EXPECT_STREQ("ok", rig_show(&rig, "status"));
	EXPECT_LT(2, stalls());
	rig_fault(&rig, PANEL_CRAWL, 0, 0, 0);
}

TEST_F_TIMEOUT(display, unbind_gives_up, 6000)
{
	/* Each fault with the display idle, in the middle of a frame, and between retries */
	for (int i = 0; i < 6; i++) {
		int fault = i % 2 ? PANEL_CRAWL : PANEL_TIME_OUT, fd = -1;

		start(variant->node);
		rig_record(&rig);
		rig_fault(&rig, fault, 0, 0, STALL_MS);
		if (i >= 2)
			fd = stall_in_a_frame(fault);
		if (i >= 4) {
			sleep_ms(20 * STALL_MS);
			rig_record(&rig);
		}

		ASSERT_EQ(0, rig_unbind(&rig));
		EXPECT_LT(0, stalls());
		EXPECT_GE(A_FEW, stalls())
			TH_LOG("in case %d", i);
		close(fd);
	}
}

/* The count covers both the suspend and the resume. */
TEST_F_TIMEOUT(display, suspend_gives_up, 6000)
{
	static const int faults[] = { PANEL_TIME_OUT, PANEL_CRAWL };

	for (int i = 0; i < COUNT(faults); i++) {
		int fd;

		start(variant->node);
		fd = stall_in_a_frame(faults[i]);
		ASSERT_EQ(0, suspend_and_resume());
		EXPECT_LT(0, stalls());
		EXPECT_GE(2 * A_FEW, stalls())
			TH_LOG("with fault %d", faults[i]);

		rig_fault(&rig, faults[i], 0, 0, 0);
		EXPECT_TRUE(rig_wait_for(&rig, frame_rows, 10000));
		close(fd);
	}
}

TEST_F_TIMEOUT(display, a_program_that_waits_does_not_hold_up_suspend, 6000)
{
	int fd = stall_in_a_frame(PANEL_CRAWL), status;
	pid_t waiter = fork();

	if (!waiter)
		_exit(fsync(fd) && errno != EIO);
	sleep_ms(10);

	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_GE(2 * A_FEW, stalls());

	rig_fault(&rig, PANEL_CRAWL, 0, 0, 0);
	ASSERT_EQ(waiter, waitpid(waiter, &status, 0));
	EXPECT_EQ(0, status);
	EXPECT_TRUE(rig_wait_for(&rig, frame_rows, 10000));
	close(fd);
}

TEST_HARNESS_MAIN
