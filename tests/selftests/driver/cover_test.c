// SPDX-License-Identifier: GPL-2.0
/*
 * A screen that covers the others.
 *
 * Machines: uml
 */

#include <signal.h>
#include <sys/wait.h>

#include "rig.h"
#include <kselftest_harness.h>
#include "screens.h"

TEST_F(display, others_write_on_underneath)
{
	int alert;

	rig_print(&rig, "status 1\nstays");
	alert = writer(COVER);
	EXPECT_ROW(0, "");
	put(alert, "Ding");

	rig_record(&rig);
	rig_print(&rig, "\033[Hstatus 2");
	EXPECT_EQ(0, rig_look(&rig)->counts.strobes);
	EXPECT_ROW(0, "Ding");
	EXPECT_ROW(1, "");
	EXPECT_STREQ("Ding", first_row_read());

	put(alert, "never" UNCOVER "!");
	EXPECT_ROW(0, "status 2!");
	EXPECT_ROW(1, "stays");
	EXPECT_NO_VIOLATION(&rig);
}

TEST_F(display, the_newest_is_on_top_and_any_may_go_first)
{
	int first = writer("shared" COVER "first"), second = writer(COVER "second");
	int third = writer(COVER "third");

	put(first, " more");
	EXPECT_ROW(0, "third");
	close(second);
	put(third, UNCOVER UNCOVER);
	EXPECT_ROW(0, "first more");

	put(third, COVER "third");
	put(first, COVER "anew");
	EXPECT_ROW(0, "anew");
	put(first, "\033creset");
	EXPECT_ROW(0, "reset");

	close(first);
	close(third);
	sleep_ms(100);
	EXPECT_ROW(0, "shared");
}

TEST_F(display, a_killed_program_takes_its_cover_along)
{
	pid_t child;

	rig_print(&rig, "shared");
	child = fork();
	if (!child) {
		writer(COVER "doomed");
		pause();
	}
	sleep_ms(200);
	EXPECT_ROW(0, "doomed");

	kill(child, SIGKILL);
	wait(NULL);
	sleep_ms(100);
	EXPECT_ROW(0, "shared");
}

TEST_F(display, the_cursor_and_the_modes_are_its_own)
{
	int alert;

	rig_print(&rig, "abc\033[LB");
	alert = writer(COVER "x");
	EXPECT_STREQ("", rig_cursors(&rig));
	put(alert, "\033[?25h\033[?7l\0337");
	rig_set(&rig, "cursor_position", "5 1");
	EXPECT_STREQ("underline 1 0", rig_cursors(&rig));
	EXPECT_STREQ("1", rig_show(&rig, "wrap"));

	put(alert, UNCOVER);
	EXPECT_STREQ("blink 5 1", rig_cursors(&rig));
}

TEST_F(display, the_modes_of_one_sequence_apply_in_order)
{
	int alert = writer("shared\033[?1602;25hx");

	EXPECT_STREQ("underline 1 0", rig_cursors(&rig));
	put(alert, UNCOVER);
	EXPECT_STREQ("", rig_cursors(&rig));

	put(alert, "\033[?25;1602h");
	EXPECT_STREQ("", rig_cursors(&rig));
	put(alert, "\033[?25;1602;7l");
	EXPECT_STREQ("underline 6 0", rig_cursors(&rig));
	EXPECT_STREQ("0", rig_show(&rig, "wrap"));

	/* Modes that mean nothing here do not crowd out the others. */
	put(alert, "\033[?1;1000;1002;1006;2004;1602;25hy");
	EXPECT_ROW(0, "y");
	EXPECT_STREQ("underline 1 0", rig_cursors(&rig));
}

TEST_F(display, sysfs_counts_them)
{
	int first, second;

	EXPECT_STREQ("0", rig_show(&rig, "covers"));
	first = writer(COVER COVER);
	second = writer(COVER);
	EXPECT_STREQ("2", rig_show(&rig, "covers"));
	EXPECT_EQ(-EACCES, rig_store(&rig, "covers", "0"));
	put(first, UNCOVER);
	EXPECT_STREQ("1", rig_show(&rig, "covers"));
	close(second);
	EXPECT_STREQ("0", rig_show(&rig, "covers"));
}

TEST_F(display, glyphs_light_and_display_stay_the_displays)
{
	int alert;

	rig_print(&rig, "\002");
	alert = writer(COVER "\001\033[LG2000a1f1f0e040000;\033[L-");
	rig_set(&rig, "glyph1", HEART);
	EXPECT_STREQ(HEART, rig_dots(&rig, 0, 0));
	EXPECT_STREQ("0", rig_show(&rig, "backlight"));
	rig_set(&rig, "display", "off");
	EXPECT_EQ(0, rig_look(&rig)->glass.on);
	rig_print(&rig, "\033[LD");

	put(alert, UNCOVER);
	EXPECT_STREQ(HEART, rig_dots(&rig, 0, 0));
	EXPECT_EQ(0, rig.view.glass.backlight);
}

TEST_F(display, each_screen_has_all_the_slots)
{
	int alert;

	rig_print(&rig, "ąćęłńśźż");
	alert = writer(COVER "ĄĆĘŁŃŚŹŻŽ");
	EXPECT_ROW(0, "ĄĆĘŁŃŚŹŻZ");
	put(alert, UNCOVER);
	EXPECT_ROW(0, "ąćęłńśźż");
}

TEST_F(display, it_works_in_utf16_and_in_a_region)
{
	static const char text[] = "\xff\xfe\033\0[\0?\0001\0006\0000\0002\0h\0\x7c\x01\n";
	int alert = writer("shared\n");

	ASSERT_EQ(sizeof(text), write(alert, text, sizeof(text)));
	EXPECT_ROW(0, "ż");

	dprintf(alert, "\033[2;%dr\033[2H\n\n\n\nlog", rows);
	EXPECT_ROW(0, "ż");
	EXPECT_ROW(rows - 1, "log");
	put(alert, UNCOVER);
	EXPECT_ROW(0, "shared");
}

TEST_F(display, only_the_rows_on_top_move)
{
	int alert;

	dprintf(writer(SCROLL), "%s", title(6));
	sleep_to_step(2);
	alert = writer(COVER "still");
	EXPECT_TRUE(is_still());

	dprintf(alert, SCROLL "\f%s", title(6));
	sleep_to_step(5);
	EXPECT_ROW(0, moved("", title(6), 5));
	put(alert, UNCOVER);
	EXPECT_ROW(0, moved("", title(6), 3));
}

TEST_F(display, neither_its_coming_nor_a_clear_underneath_flickers)
{
	int alert = rig_open(&rig, O_WRONLY), below = rig_open(&rig, O_WRONLY);

	rig_print(&rig, "Door shut");
	rig_record(&rig);
	put(alert, COVER);
	sleep_ms(5);
	put(alert, "Door open");
	put(below, "\f");
	sleep_ms(5);
	put(alert, "\f");
	sleep_ms(5);
	put(alert, "Door open");
	sleep_ms(100);
	EXPECT_ROW(0, "Door open");
	EXPECT_EQ(4, rig.view.counts.ram_writes);
}

TEST_F(display, it_outlasts_suspend_and_its_file_an_unbind)
{
	int alert = writer("shared" COVER SCROLL "alert"), other = writer(COVER "top");

	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_TRUE(rig_wait_for(&rig, rows == 2 ? "top//" : "top////", 500));

	ASSERT_EQ(0, rig_unbind(&rig));
	ASSERT_EQ(0, rig_bind(&rig, variant->node));
	rig_print(&rig, "new");
	EXPECT_EQ(-1, write(alert, "x", 1));
	close(alert);
	close(other);
	EXPECT_TRUE(is_still());
	EXPECT_ROW(0, "new");
}

TEST(it_may_go_while_the_bus_is_failing)
{
	int alert;

	rig_start(&rig, "stream-20x4-100", SETUP());
	alert = writer("shared" COVER "alert");
	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 1);
	close(alert);
	sleep_ms(500);
	EXPECT_GLASS(&rig, "alert////");
	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 0);
	EXPECT_TRUE(rig_wait_for(&rig, "shared////", 5000));
}

TEST(without_memory_its_text_lands_nowhere)
{
	static const char text[] = COVER SCROLL "secret";
	int fail_nth = open("/proc/self/fail-nth", O_WRONLY), failures = 0;

	rig_start(&rig, "wh1602b-4", SETUP());
	rig_print(&rig, "shared");
	ASSERT_EQ(0, write_text("/sys/kernel/debug/failslab/ignore-gfp-wait", "N"));
	ASSERT_EQ(0, write_text("/sys/kernel/debug/failslab/verbose", "0"));

	/* The write's own buffer, the cover, and its long rows; kmemleak allocates between them. */
	for (const char *nth = "123456"; *nth; nth++) {
		int fd = rig_open(&rig, O_WRONLY);

		ASSERT_EQ(1, write(fail_nth, nth, 1));
		failures += write(fd, text, sizeof(text) - 1) < 0 && errno == ENOMEM;
		ASSERT_EQ(1, write(fail_nth, "0", 1));
		close(fd);
		sleep_ms(100);
		EXPECT_GLASS(&rig, "shared//");
	}
	EXPECT_EQ(3, failures);
}

TEST_HARNESS_MAIN
