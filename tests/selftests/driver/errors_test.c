// SPDX-License-Identifier: GPL-2.0
/*
 * A display that stops answering says so, costs bounded time, and comes back.
 *
 * Machines: uml pi
 */

#include <poll.h>

#include "rig.h"
#include <kselftest_harness.h>

static struct rig rig;

static int watch_status(void)
{
	int fd = open(rig_path(&rig, "status"), O_RDONLY);
	char text[32];

	return read(fd, text, sizeof(text)) > 0 ? fd : -1;
}

static bool woken(int fd, int ms)
{
	struct pollfd watch = { .fd = fd, .events = POLLPRI };
	bool result = poll(&watch, 1, ms) == 1;

	close(fd);
	return result;
}

static void expect_writers_get_eio(struct __test_metadata *_metadata, const char *text)
{
	int fd = rig_open(&rig, O_WRONLY), sync_fd = rig_open(&rig, O_WRONLY | O_SYNC);

	put(fd, text);
	EXPECT_EQ(-1, fsync(fd));
	EXPECT_EQ(EIO, errno);
	EXPECT_EQ(-1, close(fd));
	EXPECT_EQ(EIO, errno);
	EXPECT_EQ(-1, write(sync_fd, "\033[m", 3));
	EXPECT_EQ(EIO, errno);
	close(sync_fd);

	EXPECT_EQ(-EIO, rig_store(&rig, "wrap", "1"));
	EXPECT_EQ(0, close(rig_open(&rig, O_RDONLY)));
}

TEST(an_expander_that_stops_answering)
{
	int log, status, fd;

	rig_start(&rig, "backpack-20x4", SETUP(.columns = 20, .rows = 4));
	log = log_open();
	status = watch_status();
	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 1);

	expect_writers_get_eio(_metadata, "lost?");
	EXPECT_TRUE(woken(status, 0));
	EXPECT_STREQ("io-error", rig_show(&rig, "status"));
	EXPECT_EQ(1, log_count(log, "textlcd"));

	/* By now retries are seconds apart, and plain writes do not hurry them. */
	rig_record(&rig);
	fd = rig_open(&rig, O_WRONLY);
	for (int i = 0; i < 20; i++) {
		dprintf(fd, "\flatest %d", i);
		sleep_ms(50);
	}
	EXPECT_GE(4, rig_look(&rig)->counts.refused_transfers);

	status = watch_status();
	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 0);
	rig_fault(&rig, PANEL_POWER_CUT, 0, 0, 0);
	EXPECT_TRUE(woken(status, 10000));
	EXPECT_GLASS(&rig, "latest 19////");
	EXPECT_STREQ("ok", rig_show(&rig, "status"));
	EXPECT_EQ(0, close(fd));
}

TEST(retries_back_off)
{
	int early, late;

	rig_start(&rig, "backpack-20x4", SETUP(.columns = 20, .rows = 4));
	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 1);
	EXPECT_EQ(-EIO, rig_store(&rig, "refresh", "1"));

	rig_record(&rig);
	sleep_ms(1000);
	early = (int)rig_look(&rig)->counts.refused_transfers;
	sleep_ms(1000);
	late = (int)rig_look(&rig)->counts.refused_transfers - early;
	EXPECT_LT(0, early);
	EXPECT_LT(late, early);

	/* Whoever waits for the glass gets a fresh try. */
	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 0);
	rig_print(&rig, "at once");
	EXPECT_GLASS(&rig, "at once////");
}

TEST(a_stuck_busy_flag)
{
	int log, status, fd;

	rig_start(&rig, "wh1602b-4-read", SETUP());
	log = log_open();
	status = watch_status();
	rig_fault(&rig, PANEL_STICK_BUSY_FLAG, 0, 0, 1);
	EXPECT_TRUE(woken(status, 5000));
	EXPECT_STREQ("not-responding", rig_show(&rig, "status"));

	/* Timed writes go on. */
	expect_writers_get_eio(_metadata, "still here");
	fd = rig_open(&rig, O_WRONLY);
	put(fd, "!");
	EXPECT_TRUE(rig_wait_for(&rig, "still here!//", 1000));
	EXPECT_EQ(1, log_count(log, "textlcd"));
	EXPECT_NO_VIOLATION(&rig);

	status = watch_status();
	rig_fault(&rig, PANEL_STICK_BUSY_FLAG, 0, 0, 0);
	EXPECT_TRUE(woken(status, 10000));
	EXPECT_STREQ("ok", rig_show(&rig, "status"));
}

/* A rewrite finds out that a controller is slow, unless a busy host wakes the driver late. */
static bool writes_are_polled(void)
{
	for (int i = 0; i < 20; i++) {
		rig_set(&rig, "refresh", "1");
		rig_record(&rig);
		rig_print(&rig, i % 2 ? "\fodd\r" : "\feven\r");
		if (rig_look(&rig)->counts.read_strobes)
			return true;
	}

	return false;
}

TEST(a_controller_that_has_proved_slow_stays_polled)
{
	rig_start(&rig, "wh1602b-4-read", SETUP(.khz = 140));
	rig_set(&rig, "refresh_interval_ms", "0");
	ASSERT_TRUE(writes_are_polled());
	rig_fill(&rig, 0);
	EXPECT_EQ(0, rig_count_wrong(&rig, 0));

	/* To a driver that wakes late, it looks like a fast one. */
	rig_set_up(&rig, "panel0", SETUP(.khz = 350));
	EXPECT_TRUE(writes_are_polled());

	/* What is plugged in next may really be fast. */
	rig_fault(&rig, PANEL_UNPLUG, 0, 0, 1);
	EXPECT_EQ(-EIO, rig_store(&rig, "refresh", "1"));
	rig_fault(&rig, PANEL_UNPLUG, 0, 0, 0);
	EXPECT_FALSE(writes_are_polled());
}

TEST(a_flag_that_sticks_in_the_middle_of_a_frame)
{
	/* Slower than its node allows for, so that every transfer polls */
	rig_start(&rig, "wh1602b-4-read", SETUP(.khz = 120));
	rig_set(&rig, "refresh_interval_ms", "0");
	ASSERT_TRUE(writes_are_polled());
	rig_fault(&rig, PANEL_STICK_BUSY_FLAG, 0, 0, 1);

	rig_record(&rig);
	EXPECT_EQ(-EIO, write_text(rig.device, "a whole row of it"));
	EXPECT_STREQ("not-responding", rig_show(&rig, "status"));
	EXPECT_LT(0, rig_look(&rig)->counts.read_strobes);
	EXPECT_GT(1000, rig.view.counts.read_strobes);
}

TEST(a_display_plugged_in_after_probe)
{
	rig_unbind_all();
	rig_set_up(&rig, "panel0", SETUP());
	rig_fault(&rig, PANEL_UNPLUG, 0, 0, 1);
	ASSERT_EQ(0, rig_bind(&rig, "wh1602b-4-read"));
	EXPECT_STREQ("not-responding", rig_show(&rig, "status"));
	EXPECT_EQ(-EIO, write_text(rig.device, "waiting"));

	rig_fault(&rig, PANEL_UNPLUG, 0, 0, 0);
	EXPECT_TRUE(rig_wait_for(&rig, "waiting//", 10000));
}

TEST(a_wrong_backpack_says_what_to_check)
{
	int log = log_open();

	rig_start(&rig, "backpack-wrong-map", SETUP());
	EXPECT_STREQ("not-responding", rig_show(&rig, "status"));
	EXPECT_EQ(1, log_count(log, "the pin map"));
}

TEST_HARNESS_MAIN
