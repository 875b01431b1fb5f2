// SPDX-License-Identifier: GPL-2.0
/*
 * Clearing the screen and redrawing it in several writes. The times are those
 * of the machine's exact, virtual clock.
 *
 * Machines: uml
 */

#include "rig.h"
#include <kselftest_harness.h>

#define OLD	"Time 12:00:00/second row/"

static struct rig rig;

/* Return: an open file on a 16x2 display that shows OLD. */
static int start_with_old_text(void)
{
	rig_start(&rig, "wh1602b-4", SETUP());
	rig_print(&rig, "Time 12:00:00\nsecond row");
	rig_record(&rig);

	return rig_open(&rig, O_WRONLY);
}

TEST(only_the_changed_cells_are_sent)
{
	static const char *const clears[] = {
		"\f", "\033[H\033[J", "\033[H\033[2J\033[3J", "\033[2J\033[H", "\033c", "\f\f",
	};
	static const char *const rows[] = { "\nthe second row", "\nthe third", "\nand the last" };

	rig_start(&rig, "backpack-20x4", SETUP(.columns = 20, .rows = 4));
	rig_print(&rig, "frame -\nthe second row\nthe third\nand the last");

	for (int i = 0; i < 2 * COUNT(clears); i++) {
		int fd = open(i % 2 ? "/dev/lcd" : "/dev/lcd0", O_WRONLY);
		char wanted[80];

		rig_record(&rig);
		for (const char *at = clears[i / 2]; *at; at++)
			ASSERT_EQ(1, write(fd, at, 1));
		sleep_ms(3);
		dprintf(fd, "frame %c", 'a' + i);
		for (int row = 0; row < COUNT(rows); row++) {
			sleep_ms(3);
			put(fd, rows[row]);
		}
		sleep_ms(100);

		sprintf(wanted, "frame %c/the second row/the third/and the last/", 'a' + i);
		EXPECT_GLASS(&rig, wanted);
		EXPECT_EQ(0, rig.view.counts.clears);
		EXPECT_EQ(1, rig.view.counts.ram_writes)
			TH_LOG("case %d", i);
		close(fd);
	}
}

TEST(a_clear_alone_blanks_after_about_20_ms)
{
	int fd = start_with_old_text();

	put(fd, "\f");
	sleep_ms(18);
	EXPECT_GLASS(&rig, OLD);
	sleep_ms(30);
	EXPECT_GLASS(&rig, "//");
}

TEST(a_frame_that_covers_the_old_one_does_not_wait)
{
	int fd = start_with_old_text();

	put(fd, "\fTime 12:00:01\n");
	put(fd, "second row!");
	sleep_ms(4);
	EXPECT_GLASS(&rig, "Time 12:00:01/second row!/");

	/* Nor does an erase that is not a clear. */
	put(fd, "\r\033[J");
	sleep_ms(4);
	EXPECT_GLASS(&rig, "Time 12:00:01//");
}

TEST(whatever_waits_for_the_display_ends_the_wait)
{
	for (int way = 0; way < 5; way++) {
		int fd = start_with_old_text();
		__u64 start;

		if (way == 0)
			fd = rig_open(&rig, O_WRONLY | O_SYNC);
		start = rig_look(&rig)->now_ns;
		put(fd, "\fnew");

		if (way == 1) {
			fsync(fd);
		} else if (way == 2) {
			close(fd);
		} else if (way == 3) {
			rig_set(&rig, "cursor", "off");
		} else if (way == 4) {
			/* Another file's write is not held up either. */
			put(rig_open(&rig, O_WRONLY), "\033[m");
			sleep_ms(5);
		}

		EXPECT_GLASS(&rig, "new//");
		EXPECT_GT(start + 15000000, rig.view.now_ns)
			TH_LOG("way %d", way);
	}
}

TEST(an_earlier_write_is_not_held_up_and_a_write_stays_whole)
{
	int fd = start_with_old_text();

	/* The display is still busy with the first write when the others come. */
	put(fd, "\033[Ha whole new text\nin the two rows");
	put(fd, "!");
	put(fd, "\033[Hnever seen\f");
	sleep_ms(10);
	EXPECT_GLASS(&rig, "a whole new text/in the two rows!/");
}

TEST(a_refresh_does_not_show_half_a_frame)
{
	int fd = start_with_old_text(), refreshed = 0;

	/* Clear at many points between two refreshes. */
	rig_set(&rig, "refresh_interval_ms", "1");
	for (int ms = 0; ms < 30; ms += 2) {
		put(fd, "\fTime 12:00:00\nsecond row");
		ASSERT_EQ(0, fsync(fd));
		sleep_ms(ms);

		rig_record(&rig);
		put(fd, "\f");
		sleep_ms(18);
		EXPECT_GLASS(&rig, OLD);
		refreshed += rig.view.counts.ram_writes > 0;
	}
	EXPECT_LT(0, refreshed);
}

TEST(a_loop_that_keeps_clearing_starves_nothing)
{
	int fd = start_with_old_text();
	struct panel_glass frame;
	char wanted[32];
	int frames;

	/* No frame covers the one before, and each is cleared as soon as it is drawn. */
	put(fd, "\f");
	for (int i = 1; i < 12; i++) {
		sleep_ms(2);
		put(fd, "Time\n");
		sleep_ms(2);
		dprintf(fd, "%*s", i, "x");
		put(fd, "\f");
		sleep_ms(4);

		sprintf(wanted, "Time/%*s/", i, "x");
		EXPECT_GLASS(&rig, wanted);
	}
	for (frames = 0; rig_frame(&rig, frames, &frame); frames++)
		EXPECT_EQ('T', frame.cells[0].code);
	EXPECT_LT(20, frames);

	for (int i = 0; i < 10; i++) {
		put(fd, "\f");
		sleep_ms(5);
	}
	EXPECT_GLASS(&rig, "//");
}

TEST(a_held_frame_keeps_its_own_glyphs_and_cursor)
{
	int fd = start_with_old_text(), seen = 0;

	/* In frame n, column n has a glyph whose top row is n + 1, and the cursor follows it. */
	for (int n = 0; n < 15; n++) {
		const struct panel_cell *cells;

		dprintf(fd, "\033[LG1%02x00000000000000;\f\033[LC%*s\001", n + 1, n, "");
		sleep_ms(10);

		cells = rig_look(&rig)->glass.cells;
		for (int column = 0; column < 15; column++) {
			if (cells[column].code >= CGRAM_CODES)
				continue;
			EXPECT_EQ(column + 1, cells[column].dots[0]);
			EXPECT_EQ(PANEL_UNDERLINE, cells[column + 1].cursor);
			seen++;
		}
	}
	EXPECT_LE(14, seen);
}

TEST(a_held_frame_keeps_its_own_shift)
{
	int fd = start_with_old_text();

	put(fd, "\033[LL\033[LL");
	ASSERT_EQ(0, fsync(fd));
	rig_set(&rig, "refresh_interval_ms", "1");
	put(fd, "\f");
	sleep_ms(18);
	EXPECT_GLASS(&rig, "me 12:00:00/cond row/");
}

TEST(unbind_during_the_wait_keeps_the_newest_text)
{
	int fd;

	rig_start(&rig, "retained", SETUP());
	rig_print(&rig, "a long old text");
	fd = rig_open(&rig, O_WRONLY);
	put(fd, "\fbye");
	ASSERT_EQ(0, rig_unbind(&rig));
	sleep_ms(100);
	EXPECT_GLASS(&rig, "bye//");
}

TEST_HARNESS_MAIN
