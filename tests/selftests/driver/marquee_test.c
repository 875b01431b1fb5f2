// SPDX-License-Identifier: GPL-2.0
/*
 * Rows that scroll by themselves. The times are those of the exact, virtual clock.
 *
 * Machines: uml
 */

#include "rig.h"
#include <kselftest_harness.h>
#include "screens.h"

TEST_F(display, a_long_row_rests_moves_and_comes_round)
{
	int lap = columns + 2 + GAP;

	dprintf(writer(SCROLL), "%s\nfits", title(2));
	sleep_ms(REST_MS - 150);
	EXPECT_ROW(0, moved("", title(2), 0));

	for (int step = 1; step <= lap; step++) {
		sleep_ms(STEP_MS);
		EXPECT_ROW(0, moved("", title(2), step));
		EXPECT_STREQ(moved("", title(2), step), first_row_read());
	}
	sleep_ms(2 * STEP_MS);
	EXPECT_ROW(0, moved("", title(2), 0));
	sleep_ms(REST_MS - 2 * STEP_MS);
	EXPECT_ROW(0, moved("", title(2), 1));
	EXPECT_ROW(1, "fits");
	EXPECT_NO_VIOLATION(&rig);
}

TEST_F(display, the_switch_is_for_all_and_the_mode_for_one_file)
{
	int fd = writer(SCROLL);

	EXPECT_STREQ("0", rig_show(&rig, "marquee"));
	rig_print(&rig, title(2));
	EXPECT_ROW(1, title(2) + columns);

	rig_set(&rig, "marquee", "on");
	dprintf(writer(NO_SCROLL "\f"), "%s", title(2));
	EXPECT_ROW(1, title(2) + columns);

	rig_set(&rig, "wrap", "off");
	dprintf(writer("\f"), "%s\n", title(2));
	dprintf(fd, "%s", title(3));
	sleep_to_step(2);
	EXPECT_ROW(0, moved("", title(2), 2));

	rig_set(&rig, "marquee", "off");
	sleep_ms(STEP_MS);
	EXPECT_ROW(0, title(0));
	EXPECT_ROW(1, moved("", title(3), 3));
}

TEST_F(display, dev_lcd_keeps_its_rules)
{
	int fd = open("/dev/lcd", O_WRONLY | O_SYNC);

	rig_set(&rig, "marquee", "1");
	dprintf(fd, SCROLL COVER "%s", title(5));
	close(fd);
	EXPECT_TRUE(is_still());
	EXPECT_ROW(0, title(0));
}

TEST_F(display, text_that_fits_stands_still)
{
	dprintf(writer(SCROLL), "%s\n%-200s", title(0), "padded");
	EXPECT_TRUE(is_still());
	EXPECT_ROW(1, "padded");
}

TEST_F(display, a_row_keeps_255_characters_past_its_end)
{
	rig_set(&rig, "marquee_step_ms", "100");
	dprintf(writer(SCROLL), "%s\nnext", title(300));
	/* The timer of the rest may be late by most of such a short step. */
	sleep_ms(REST_MS - 100);
	while (!strcmp(title(0), row(0, "")))
		sleep_ms(10);
	sleep_ms(259 * 100 + 30);
	EXPECT_ROW(0, moved("", title(255), 260));
	EXPECT_ROW(1, "next");
}

TEST_F(display, the_step_has_limits_and_changes_at_once)
{
	static const char *const bad[] = { "49", "60001", "0", "-1", "fast", "", "300 1" };

	for (int i = 0; i < COUNT(bad); i++)
		EXPECT_EQ(-EINVAL, rig_store(&rig, "marquee_step_ms", *bad[i] ? bad[i] : "\n"));
	EXPECT_EQ(-EINVAL, rig_store(&rig, "marquee", "2"));
	EXPECT_STREQ("300", rig_show(&rig, "marquee_step_ms"));

	rig_set(&rig, "marquee_step_ms", "60000");
	dprintf(writer(SCROLL), "%s", title(9));
	EXPECT_TRUE(is_still());
	rig_set(&rig, "marquee_step_ms", "50");
	sleep_ms(3 * 50 + 35);
	EXPECT_ROW(0, moved("", title(9), 4));
}

TEST_F(display, a_label_stays_and_can_change)
{
	dprintf(writer(SCROLL), "Now \033[5G%s\r\n", title(0));
	sleep_to_step(2);
	EXPECT_ROW(0, moved("Now ", title(0), 2));

	rig_print(&rig, "\033[HNew");
	sleep_ms(STEP_MS);
	EXPECT_ROW(0, moved("New ", title(0), 3));

	rig_print(&rig, "\033[1;5Hshort\033[K");
	EXPECT_TRUE(is_still());
	EXPECT_ROW(0, "New short");
}

TEST_F(display, any_edit_of_what_moves_ends_it)
{
	static const char *const edits[] = { "x", "\033[X", "\033[P", "\033[@", "\033[2K", "\n" };

	for (int i = 0; i < COUNT(edits); i++) {
		dprintf(writer(SCROLL "\f"), "%s\033[3G%s", title(4), edits[i]);
		EXPECT_TRUE(is_still())
			TH_LOG("edit %d", i);
	}
}

TEST_F(display, a_redraw_keeps_its_place_and_other_text_starts_anew)
{
	static const char *const starts[] = { "\f", "\033[H", "\033c", "\r\033[K" };
	int fd = rig_open(&rig, O_WRONLY);

	dprintf(fd, SCROLL "%s", title(8));
	sleep_to_step(1);
	for (int i = 0; i < 2 * COUNT(starts); i++) {
		put(fd, starts[i / 2]);
		/* In one write, or a byte at a time */
		for (const char *at = title(8); *at; at += i % 2 ? 1 : strlen(at))
			dprintf(fd, "%.*s", i % 2 ? 1 : 999, at);
		sleep_ms(STEP_MS);
		EXPECT_ROW(0, moved("", title(8), 2 + i));
	}

	/* Across a clear that reaches the panel, from another program */
	rig_print(&rig, "\f");
	EXPECT_ROW(0, "");
	dprintf(writer(SCROLL), "%s", title(8));
	EXPECT_ROW(0, moved("", title(8), 9));

	dprintf(writer(SCROLL "\f"), "%s", title(7));
	EXPECT_ROW(0, title(0));
	dprintf(writer(SCROLL "\f"), "%s", title(8));
	sleep_to_step(1);
	EXPECT_ROW(0, moved("", title(8), 1));
}

/* Return: title(8), with its last @count characters changed. */
static const char *changed_title(int count)
{
	static char text[512];

	snprintf(text, sizeof(text), "%s", title(8));
	for (int i = 0; i < count; i++)
		text[columns + 7 - i] = (char)('0' + i % 10);

	return text;
}

TEST_F(display, a_redraw_has_at_least_half_of_its_characters_the_same)
{
	int half = (columns + 8) / 2, fd = writer(SCROLL);

	put(fd, title(8));
	sleep_to_step(2);
	dprintf(fd, "\033[H%s", changed_title(half));
	EXPECT_ROW(0, moved("", changed_title(half), 2));
	sleep_ms(STEP_MS);
	dprintf(fd, "\f%s", title(8));
	EXPECT_ROW(0, moved("", title(8), 3));

	dprintf(fd, "\f%s", changed_title(half + 1));
	EXPECT_ROW(0, moved("", changed_title(half + 1), 0));

	/* The same when the new text comes in pieces */
	sleep_to_step(2);
	put(fd, "\r");
	for (const char *at = title(8); *at; at++)
		dprintf(fd, "%c", *at);
	EXPECT_ROW(0, title(0));
}

TEST_F(display, a_redraw_comes_within_two_seconds)
{
	int fd = writer(SCROLL), alert;

	put(fd, title(20));
	/* The time counts from when the text went, not from when it came. */
	sleep_to_step(8);
	put(fd, "\f");
	sleep_ms(1800);
	put(fd, title(20));
	EXPECT_ROW(0, moved("", title(20), 9));

	put(fd, "\f");
	sleep_ms(2200);
	put(fd, title(20));
	EXPECT_ROW(0, title(0));

	/* It runs under a cover too. */
	sleep_to_step(2);
	alert = writer(COVER);
	put(fd, "\fshort");
	sleep_ms(2200);
	dprintf(fd, "\r%s", title(20));
	put(alert, UNCOVER);
	EXPECT_ROW(0, title(0));
}

static void expect_log_lines_from_their_beginning(struct __test_metadata *_metadata, int fd)
{
	for (int line = 0; line < rows + 2; line++) {
		dprintf(fd, "%s\n", changed_title(line));
		EXPECT_ROW(line < rows ? line : rows - 1, title(0));
		sleep_ms(1900);
	}
}

TEST_F(display, log_lines_of_one_length_start_from_their_beginning)
{
	int fd = writer("\f");

	rig_set(&rig, "marquee", "on");
	expect_log_lines_from_their_beginning(_metadata, fd);

	/* A scroll by a whole screen moves no row. */
	dprintf(fd, "\033[%dS\033[%dH%s", rows, rows, title(8));
	EXPECT_ROW(rows - 1, title(0));
}

TEST_F(display, a_text_that_starts_with_a_tab_is_new_too)
{
	int fd = writer(SCROLL);
	char text[600];

	dprintf(fd, "\t%s", changed_title(columns + 8));
	sleep_to_step(2);
	dprintf(fd, "\f\t%s", title(8));
	snprintf(text, sizeof(text), "    %s", title(8));
	EXPECT_ROW(0, moved("", text, 0));
}

TEST_F(display, a_label_may_change_in_the_middle_of_a_redraw)
{
	int fd = writer(SCROLL);

	dprintf(fd, "1\033[3G%s", title(8));
	sleep_to_step(2);
	dprintf(fd, "\033[3G%s", title(2));
	put(fd, "\0337\033[1G2\0338");
	put(fd, title(8) + columns + 2);
	EXPECT_ROW(0, moved("2 ", title(8), 2));
}

TEST(log_lines_on_one_row_start_from_their_beginning)
{
	rig_start(&rig, "clone-16x1", SETUP(.columns = 16, .rows = 1));
	columns = 16;
	rows = 1;
	expect_log_lines_from_their_beginning(_metadata, writer(SCROLL));
}

TEST_F(display, a_row_that_has_scrolled_can_be_redrawn_where_it_is)
{
	int fd = writer(SCROLL);

	dprintf(fd, "\033[2H%s\033[S", title(8));
	sleep_to_step(2);
	dprintf(fd, "\033[H%s", changed_title(1));
	EXPECT_ROW(0, moved("", changed_title(1), 2));

	/* Another row is another text. */
	dprintf(fd, "\f\n%s", changed_title(1));
	EXPECT_ROW(1, title(0));
}

TEST_F(display, the_hold_hides_a_redraw_of_a_moving_row)
{
	int fd = rig_open(&rig, O_WRONLY);

	dprintf(fd, SCROLL "%s", title(8));
	sleep_to_step(3);
	rig_record(&rig);
	for (int clear = 0; clear < 2; clear++) {
		put(fd, clear ? "\f" : "\033[H");
		sleep_ms(3);
		put(fd, title(0));
		sleep_ms(3);
		put(fd, title(8) + columns);
		sleep_ms(40);
	}
	EXPECT_EQ(0, rig_look(&rig)->counts.strobes);
}

TEST_F(display, a_long_row_goes_with_a_scroll_and_stays_outside_a_region)
{
	int fd = writer(SCROLL);

	dprintf(fd, "\033[%dH%s\nlast", rows, title(4));
	sleep_to_step(2);
	EXPECT_ROW(rows - 2, moved("", title(4), 2));
	EXPECT_ROW(rows - 1, "last");

	dprintf(fd, "\f%s\033[2;%dr\033[2H\n\n\n\nlog", title(5), rows);
	sleep_to_step(2);
	EXPECT_ROW(0, moved("", title(5), 2));
	EXPECT_ROW(rows - 1, "log");

	put(fd, "\033[r\033[1L");
	sleep_ms(STEP_MS);
	EXPECT_ROW(0, "");
	EXPECT_ROW(1, moved("", title(5), 3));
}

TEST_F(display, a_loop_of_echoes_keeps_its_place)
{
	int fd = rig_open(&rig, O_WRONLY);

	put(fd, SCROLL);
	for (int pass = 0; pass < 3; pass++) {
		dprintf(fd, "%s\n", title(6));
		for (int line = 1; line < rows; line++)
			dprintf(fd, "line %d\n", line);
		sleep_ms(pass ? STEP_MS : REST_MS + STEP_MS / 2);
		EXPECT_ROW(0, moved("", title(6), 1 + pass));
	}
}

TEST_F(display, tabs_and_a_saved_position_make_no_label)
{
	char text[600];

	dprintf(writer(SCROLL), "ab\t%s\0337\033[2;9H\0338\tyz", title(-4));
	snprintf(text, sizeof(text), "ab  %s yz", title(-4));
	sleep_to_step(4);
	EXPECT_ROW(0, moved("", text, 4));
}

TEST_F(display, a_tab_in_the_last_column_is_a_gap)
{
	char text[600];

	rig_fill(&rig, 0);
	dprintf(writer(SCROLL), "\033[H%s\tyz\n", title(-1));
	dprintf(writer(SCROLL), "\033[2K%s\t\tyz", title(-3));
	sleep_to_step(3);
	snprintf(text, sizeof(text), "%s yz", title(-1));
	EXPECT_ROW(0, moved("", text, 3));
	snprintf(text, sizeof(text), "%s   yz", title(-3));
	EXPECT_ROW(1, moved("", text, 3));
}

TEST_F(display, utf16_and_accents_reach_past_the_end)
{
	char text[512] = "\xff\xfe", *end = text + 2, wanted[600];
	int fd = writer("\f");

	for (const char *at = SCROLL; *at; at++, end++)
		*end++ = *at;
	for (const char *at = title(0); *at; at++, end++)
		*end++ = *at;
	end = mempcpy(end, "e\0\x01\x03\x7c\x01", 6);
	ASSERT_EQ(end - text, write(fd, text, end - text));

	sleep_to_step(2);
	snprintf(wanted, sizeof(wanted), "%séż", title(0) + 2);
	EXPECT_ROW(0, wanted);
}

TEST_F(display, drawn_letters_get_their_slots_as_they_come)
{
	static const char letters[] = "ąćęłńśźżčš";
	char wanted[80];

	dprintf(writer(SCROLL), "%s%*sĄĆĘ", letters, columns - 10, "");
	/* The two highest letters have stand-ins, until two others have left. */
	EXPECT_ROW(0, "ąćęłńśzzčš");
	sleep_to_step(5);
	snprintf(wanted, sizeof(wanted), "śźżčš%*sĄĆĘ", columns - 10, "");
	EXPECT_ROW(0, wanted);
}

TEST_F(display, nothing_moves_while_the_display_is_off)
{
	dprintf(writer(SCROLL), "%s", title(9));
	sleep_to_step(2);
	rig_set(&rig, "display", "off");
	EXPECT_TRUE(is_still());
	EXPECT_STREQ(moved("", title(9), 2), first_row_read());

	rig_set(&rig, "display", "on");
	sleep_ms(STEP_MS + 100);
	EXPECT_ROW(0, moved("", title(9), 4));
}

TEST_F(display, it_goes_on_after_suspend_and_ends_at_unbind)
{
	int fd = writer(SCROLL);

	dprintf(fd, "%s", title(9));
	sleep_to_step(2);
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_FALSE(is_still());
	EXPECT_NO_VIOLATION(&rig);

	ASSERT_EQ(0, rig_unbind(&rig));
	EXPECT_TRUE(is_still());
	EXPECT_EQ(-1, write(fd, "x", 1));
}

TEST(it_goes_on_when_a_failing_bus_is_back)
{
	rig_start(&rig, "stream-20x4-100", SETUP());
	columns = 20;
	dprintf(writer(SCROLL), "%s", title(9));

	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 1);
	rig_record(&rig);
	sleep_ms(20000);
	EXPECT_STREQ("io-error", rig_show(&rig, "status"));
	/* Only the retries try the bus, and not each of some sixty steps. */
	EXPECT_GT(40, rig_look(&rig)->counts.messages);

	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 0);
	sleep_ms(4000);
	EXPECT_FALSE(is_still());
	rig_set(&rig, "marquee_step_ms", "60000");
	sleep_ms(100);
	EXPECT_ROW(0, first_row_read());
}

TEST(a_retained_row_is_left_at_its_beginning)
{
	rig_start(&rig, "retained", SETUP());
	columns = 16;
	dprintf(writer(SCROLL), "%s", title(9));
	sleep_to_step(3);
	ASSERT_EQ(0, rig_unbind(&rig));
	EXPECT_ROW(0, title(0));
}

TEST_HARNESS_MAIN
