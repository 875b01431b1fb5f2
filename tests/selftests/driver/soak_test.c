// SPDX-License-Identifier: GPL-2.0
/*
 * 10,000 seeded operations and faults: after each refresh, and whenever no
 * fault is outstanding, the glass is what the driver says its screen is.
 *
 * Machines: uml
 * Duration: long
 */

#include "rig.h"
#include <kselftest_harness.h>

#define OPERATIONS	10000

static struct rig rig;
static unsigned int seed;
static bool has_light;

FIXTURE(soak) {};

FIXTURE_VARIANT(soak) {
	const char *node;
	struct panel_setup setup;
	int operations;
	bool no_light;
};

FIXTURE_VARIANT_ADD(soak, 16x2) { "wh1602b-4", { "wh1602b", .khz = 190 }, OPERATIONS };
FIXTURE_VARIANT_ADD(soak, 40x4_reading) { "wh4004a-4-read", { "wh4004a" }, OPERATIONS / 5 };
FIXTURE_VARIANT_ADD(soak, i2c) { "backpack-20x4", { .columns = 20, .rows = 4 }, OPERATIONS / 10 };
FIXTURE_VARIANT_ADD(soak, streaming) { "stream-40x4-400", { .khz = 130 }, OPERATIONS / 20 };
FIXTURE_VARIANT_ADD(soak, aip31068) {
	"aip31068-20x4-400", { .khz = 190 }, OPERATIONS / 20, .no_light = true
};

FIXTURE_SETUP(soak) {}
FIXTURE_TEARDOWN(soak) {}

static int pick(int below)
{
	return (int)next_random(&seed, below);
}

static void write_something(int fd)
{
	/* Two glyphs and six letters from the font always find a slot. */
	static const char *const pieces[] = {
		"a", "word ", "0123456789", "ż", "łć", "\\", "€ś", "\001", "\002", "\n", "\r\n", "\b",
		"\t", "\f", "\033[K", "\033[A", "\033[2P", "\033[3@", "\033[M", "\033[3;9H",
		"\033[1;30H", "\033[31m",
	};
	char text[256] = "";

	for (int count = pick(12); count >= 0; count--)
		strcat(text, pieces[pick(COUNT(pieces))]);
	put(fd, text);
}

static void store_something(void)
{
	static const char *const stores[][2] = {
		{ "cursor", "off" }, { "cursor", "underline" }, { "cursor", "both" },
		{ "glyph1", HEART }, { "glyph1", "\n" }, { "glyph2", "1 2 3 4 5 6 7 8" },
		{ "glyph2", HEART }, { "backlight", "0" }, { "backlight", "1" }, { "wrap", "0" },
		{ "wrap", "1" }, { "scroll", "0" }, { "scroll", "1" }, { "cursor_position", "7 1" },
	};
	int i = pick(COUNT(stores));

	if (has_light || strcmp(stores[i][0], "backlight") != 0)
		rig_set(&rig, stores[i][0], stores[i][1]);
}

static void expect_cell(struct __test_metadata *_metadata, int cell, wchar_t c,
			char glyphs[][32])
{
	const struct panel_glass *glass = &rig.view.glass;

	if (c == ' ' || (c < 8 && !glyphs[c][0])) {
		ASSERT_TRUE(cell_is_blank(&glass->cells[cell]));
	} else if (c < 8) {
		ASSERT_STREQ(glyphs[c], rig_dots(&rig, cell % glass->columns, cell / glass->columns));
	} else {
		ASSERT_TRUE(cell_shows(&glass->cells[cell], rig.view.rom, c));
	}
}

static void expect_glass_is_screen(struct __test_metadata *_metadata)
{
	char glyphs[3][32] = {}, cursor[32] = "";
	const char *text;
	int cell;

	snprintf(glyphs[1], sizeof(*glyphs), "%.31s", rig_show(&rig, "glyph1"));
	snprintf(glyphs[2], sizeof(*glyphs), "%.31s", rig_show(&rig, "glyph2"));
	if (strcmp(rig_show(&rig, "cursor"), "off") != 0) {
		snprintf(cursor, 16, "%.12s ", rig_show(&rig, "cursor"));
		strncat(cursor, rig_show(&rig, "cursor_position"), 8);
	}
	ASSERT_STREQ(cursor, rig_cursors(&rig));
	ASSERT_EQ(has_light && *rig_show(&rig, "backlight") == '1', rig.view.glass.backlight);

	text = read_text(rig.device);
	for (cell = 0; *text; cell++) {
		text += *text == '\n';
		expect_cell(_metadata, cell, utf8_next(&text), glyphs);
	}
	ASSERT_EQ(rig.view.glass.columns * rig.view.glass.rows, cell);
}

TEST_F_TIMEOUT(soak, the_glass_follows_the_screen, 6000)
{
	int fd, refreshes = 0;
	bool upset = false;

	seed = variant->operations;
	has_light = !variant->no_light;
	rig_start(&rig, variant->node, &variant->setup);
	rig_set(&rig, "refresh_interval_ms", "0");
	fd = rig_open(&rig, O_WRONLY);

	for (int i = 0; i < variant->operations; i++) {
		int choice = pick(20);

		if (choice < 11) {
			write_something(fd);
		} else if (choice < 14) {
			store_something();
		} else if (choice < 16) {
			ASSERT_EQ(0, fsync(fd));
			rig_fault(&rig, pick(PANEL_POWER_CUT + 1), pick(2), pick(128), pick(256));
			upset = true;
		} else if (choice < 18) {
			ASSERT_EQ(0, fsync(fd));
			if (!upset)
				expect_glass_is_screen(_metadata);
		} else {
			/* A strobe that is still to be lost would spoil the refresh itself. */
			ASSERT_EQ(0, fsync(fd));
			rig_fault(&rig, PANEL_LOSE_STROBE, 0, 0, 0);
			rig_fault(&rig, PANEL_LOSE_STROBE, 1, 0, 0);
			rig_set(&rig, "refresh", "1");
			expect_glass_is_screen(_metadata);
			upset = false;
			refreshes++;
		}
	}
	EXPECT_LT(variant->operations / 20, refreshes);
}

TEST_HARNESS_MAIN
