// SPDX-License-Identifier: GPL-2.0
/*
 * What goes over the bus, counted. How long it takes is the benchmark's business.
 *
 * Machines: uml pi
 */

#include <sys/utsname.h>

#include "rig.h"
#include <kselftest_harness.h>

static struct rig rig;

static const struct panel_counts *cost_of(const char *text)
{
	rig_record(&rig);
	rig_print(&rig, text);
	return &rig_look(&rig)->counts;
}

static const struct panel_counts *cost_of_a_new_frame(void)
{
	rig_fill(&rig, 0);
	rig_record(&rig);
	rig_fill(&rig, 1);
	return &rig_look(&rig)->counts;
}

TEST(a_new_frame_is_its_cells_and_an_address_a_run)
{
	rig_start(&rig, "wh1602b-4", SETUP());
	EXPECT_EQ(2 * (32 + 2), cost_of_a_new_frame()->strobes);
	rig_start(&rig, "wh1602b-8", SETUP(.bus_width = 8));
	EXPECT_EQ(32 + 2, cost_of_a_new_frame()->strobes);
	rig_start(&rig, "wh4004a-4", SETUP(.module = "wh4004a"));
	EXPECT_EQ(2 * (160 + 2), cost_of_a_new_frame()->strobes);
}

TEST(the_halves_of_a_40x4_are_painted_together)
{
	struct panel_glass frame;
	int done[2] = {};

	rig_start(&rig, "wh4004a-4", SETUP(.module = "wh4004a"));
	cost_of_a_new_frame();
	ASSERT_TRUE(rig_frame(&rig, 80, &frame));
	for (int i = 0; i < 160; i++)
		done[i / 80] += frame.cells[i].code == distinct_code(1, i);

	EXPECT_GE(1, abs(done[0] - done[1]));
	EXPECT_EQ(80, done[0] + done[1]);
}

static bool expander_sets_one_pin_a_write(void)
{
	struct utsname kernel;

	return !uname(&kernel) && !strncmp(kernel.release, "6.1.", 4);
}

/* How often a data line changes in a new 20x4 frame, sent in the order of DDRAM */
static int data_line_changes(void)
{
	static const int rows[] = { 0, 2, 1, 3 };
	/* The check at the end of the frame before has toggled DB4. */
	int lines = (distinct_code(0, 79) & 0xf) ^ 1, changes = 0;

	for (int i = -1; i < 80; i++) {
		int byte = i < 0 ? 0x80 : distinct_code(1, 20 * rows[i / 20] + i % 20);

		changes += __builtin_popcount(lines ^ byte >> 4);
		lines = byte & 0xf;
		changes += __builtin_popcount(lines ^ byte >> 4);
	}

	return changes;
}

TEST(a_character_is_four_expander_writes)
{
	/* One address, RS down and up for it, and the check that the expander is there */
	int writes = 4 * (80 + 1) + 2 + 1;

	if (expander_sets_one_pin_a_write())
		writes += data_line_changes();

	rig_start(&rig, "backpack-20x4", SETUP(.columns = 20, .rows = 4));
	EXPECT_EQ(writes, cost_of_a_new_frame()->expander_writes);
	EXPECT_EQ(0, cost_of("\033[H")->expander_writes);
	EXPECT_NO_VIOLATION(&rig);

	rig_start(&rig, "backpack-20x4-read", SETUP(.columns = 20, .rows = 4));
	rig_set(&rig, "refresh_interval_ms", "0");
	EXPECT_EQ(writes, cost_of_a_new_frame()->expander_writes);
}

TEST(only_changed_cells_are_sent)
{
	rig_start(&rig, "wh1602b-4", SETUP());
	rig_print(&rig, "\fTime    12:00:00\nżółć");

	EXPECT_EQ(0, cost_of("\fTime    12:00:00\nżółć")->strobes);
	EXPECT_EQ(4, cost_of("\fTime    12:00:01\nżółć")->strobes);
	EXPECT_EQ(4, cost_of("\033[HTime    12:00:02\033[2Hżółć")->strobes);
	EXPECT_GLASS(&rig, "Time    12:00:02/żółć/");

	strcpy(rig.device, "/dev/lcd");
	EXPECT_EQ(4, cost_of("\033[L+\033[HTime    12:00:03\n")->strobes);
}

TEST(clear_is_chosen_by_cost)
{
	rig_start(&rig, "wh1602b-4", SETUP());
	rig_fill(&rig, 0);
	EXPECT_EQ(0, cost_of("\f")->clears);
	EXPECT_GLASS(&rig, "//");

	rig_start(&rig, "wh4004a-4", SETUP(.module = "wh4004a"));
	rig_fill(&rig, 0);
	EXPECT_EQ(2, cost_of("\f")->clears);
	EXPECT_GLASS(&rig, "////");

	/* Over I2C, a dozen cells already take longer. */
	rig_start(&rig, "backpack-20x4", SETUP(.columns = 20, .rows = 4));
	rig_print(&rig, "\fa dozen here");
	EXPECT_EQ(1, cost_of("\f")->clears);
	EXPECT_EQ(0, cost_of("x")->clears);
	EXPECT_GLASS(&rig, "x////");
	EXPECT_NO_VIOLATION(&rig);
}

TEST(a_visible_cursor_does_not_travel)
{
	struct panel_glass frame;

	rig_start(&rig, "wh1602b-4-read", SETUP());
	rig_set(&rig, "cursor", "both");
	rig_set(&rig, "cursor_position", "3 1");

	cost_of("\0337\033[Hnew tëxt\nżand more\033[2;10H");
	rig_set(&rig, "refresh", "1");
	rig_set(&rig, "refresh_interval_ms", "10");
	sleep_ms(100);
	rig_set(&rig, "refresh_interval_ms", "0");
	rig_print(&rig, "");

	EXPECT_STREQ("both 9 1", rig_cursors(&rig));
	EXPECT_LT(20, rig.view.frames);
	for (int n = 0; rig_frame(&rig, n, &frame); n++) {
		for (int i = 0; i < 32; i++) {
			ASSERT_TRUE(!frame.cells[i].cursor || i == 16 + 3 || i == 16 + 9)
				TH_LOG("frame %d, cell %d", n, i);
		}
	}
}

TEST(a_log_costs_frames_not_lines)
{
	static char log[4096];
	int lines = 0;

	for (int at = 0; at + 16 < (int)sizeof(log); lines++)
		at += sprintf(log + at, "line %d\n", lines * 7919);

	rig_start(&rig, "wh1602b-4", SETUP());
	EXPECT_GE(2 * (32 + 2), cost_of(log)->strobes);
	EXPECT_LT(300, lines);

	snprintf(log, sizeof(log), "line %d/line %d/", (lines - 2) * 7919, (lines - 1) * 7919);
	EXPECT_GLASS(&rig, log);
}

TEST(an_idle_display_gets_nothing)
{
	rig_start(&rig, "wh1602b-4", SETUP());
	rig_print(&rig, "idle");
	rig_record(&rig);
	sleep_ms(1500);
	EXPECT_EQ(0, rig_look(&rig)->counts.strobes);
}

TEST_HARNESS_MAIN
