// SPDX-License-Identifier: GPL-2.0
/*
 * The files in /sys/class/textlcd/lcdN, but for those that need more hardware.
 *
 * Machines: uml pi minimal
 */

#include "rig.h"
#include <kselftest_harness.h>

static struct rig rig;

TEST(read_only_files_and_defaults)
{
	static const char *const files[][2] = {
		{ "model", "wh4004a" }, { "columns", "40" }, { "rows", "4" },
		{ "character_rom", "cyrillic" }, { "status", "ok" }, { "cursor", "off" },
		{ "cursor_position", "0 0" }, { "backlight", "1" }, { "display", "1" },
		{ "wrap", "1" }, { "scroll", "1" }, { "glyph7", "" },
		{ "refresh_interval_ms", "0" },
	};

	rig_start(&rig, "wh4004a-4", SETUP(.module = "wh4004a"));
	for (int i = 0; i < COUNT(files); i++)
		EXPECT_STREQ(files[i][1], rig_show(&rig, files[i][0]));

	rig_start(&rig, "clone-european", SETUP());
	EXPECT_STREQ("hd44780", rig_show(&rig, "model"));
	EXPECT_STREQ("european", rig_show(&rig, "character_rom"));
}

TEST(files_without_hardware_are_absent)
{
	rig_start(&rig, "bare", SETUP());
	EXPECT_EQ(-ENOENT, rig_store(&rig, "contrast", "50"));
	EXPECT_EQ(-ENOENT, rig_store(&rig, "backlight", "1"));
	rig_print(&rig, "\033[L-\033[L*fine");
	EXPECT_GLASS(&rig, "fine//");
}

TEST(cursor)
{
	static const char *const cases[][3] = {
		{ "underline", "underline", "underline 5 1" },
		{ " BLINK \r\n", "blink", "blink 5 1" },
		{ "Both\n", "both", "both 5 1" },
		{ "0", "off", "" },
		{ "1\n", "underline", "underline 5 1" },
		{ "off", "off", "" },
		{ "On\n", "underline", "underline 5 1" },
		{ "no", "off", "" },
	};

	rig_start(&rig, "wh1602b-4", SETUP());
	rig_set(&rig, "cursor_position", "\t5   01\r\n");
	for (int i = 0; i < COUNT(cases); i++) {
		rig_set(&rig, "cursor", cases[i][0]);
		EXPECT_STREQ(cases[i][2], rig_cursors(&rig));
		EXPECT_STREQ(cases[i][1], rig_show(&rig, "cursor"));
	}

	rig_print(&rig, "x");
	EXPECT_GLASS(&rig, "/     x/");
	EXPECT_STREQ("6 1", rig_show(&rig, "cursor_position"));
	rig_print(&rig, "0123456789");
	EXPECT_STREQ("15 1", rig_show(&rig, "cursor_position"));
	rig_print(&rig, "\n");
	EXPECT_STREQ("0 1", rig_show(&rig, "cursor_position"));
}

TEST(a_position_may_have_a_comma)
{
	rig_start(&rig, "wh1602b-4", SETUP());
	rig_set(&rig, "cursor", "on");
	rig_set(&rig, "cursor_position", "3,1\n");
	EXPECT_STREQ("underline 3 1", rig_cursors(&rig));
	rig_set(&rig, "cursor_position", "12, 0");
	EXPECT_STREQ("underline 12 0", rig_cursors(&rig));
	rig_set(&rig, "cursor_position", " 4 , 1 \r\n");
	EXPECT_STREQ("underline 4 1", rig_cursors(&rig));
}

TEST(switches_take_words)
{
	static const char *const values[][2] = {
		{ "off", "on" }, { "OFF\r\n", " On\n" }, { "n", "Y" }, { "no", "yes" },
		{ "false", "true" }, { "00", "01" }, { "+0", "+1" },
	};
	static const char *const files[] = { "backlight", "display", "wrap", "scroll" };

	rig_start(&rig, "wh1602b-4", SETUP());
	for (int i = 0; i < 2 * COUNT(values); i++) {
		int on = i % 2;

		for (int j = 0; j < COUNT(files); j++) {
			rig_set(&rig, files[j], values[i / 2][on]);
			EXPECT_STREQ(on ? "1" : "0", rig_show(&rig, files[j]));
		}
		EXPECT_EQ(on, rig_look(&rig)->glass.backlight);
		EXPECT_EQ(on, rig.view.glass.on);
	}
}

TEST(plain_numbers_in_brackets_are_decimal)
{
	static const char *const cases[][2] = {
		{ "{0,4,14,14,14,14,4,0}", "00 04 0e 0e 0e 0e 04 00" },
		{ "[0,10,31,31,14,4,0,0]", HEART },
		{ " (0, 10, 31, 31, 14, 4, 0, 0)\r\n", HEART },
		{ "<0 10 31 31 14 4 0 0>", HEART },
		{ "byte heart[8] = {\n0, 10, 31, 31,\n14, 4, 0, 0,\n};\n", HEART },
		/* Every other bare number is hex. */
		{ "0,4,14,14,14,14,4,0", "00 04 14 14 14 14 04 00" },
		{ "x[8] = 0 4 14 14 14 14 4 0", "00 04 14 14 14 14 04 00" },
		{ "{00,04,14,14,14,14,04,00}", "00 04 14 14 14 14 04 00" },
		{ "{0,a,10,10,10,10,4,0}", "00 0a 10 10 10 10 04 00" },
		{ "{0x0,4,14,14,14,14,4,0}", "00 04 14 14 14 14 04 00" },
		{ "{1011101110111011}", "10 11 10 11 10 11 10 11" },
	};

	rig_start(&rig, "wh1602b-4", SETUP());
	rig_send(&rig, "", 1);
	for (int i = 0; i < COUNT(cases); i++) {
		rig_set(&rig, "glyph0", "\n");
		rig_set(&rig, "glyph0", cases[i][0]);
		EXPECT_STREQ(cases[i][1], rig_dots(&rig, 0, 0));
	}
}

TEST(glyphs_as_editors_print_them)
{
	static const char *const forms[] = {
		HEART "\n",
		"0,A,1F,1f,E,4,0,0\r\n",
		"000a1f1f0e040000",
		"{0x00, 0x0A, 0X1F, 0x1F, 0xe, 0x04, 0x00, 0x00}",
		"(0b00000, 0b01010, 0b11111, 0b11111, 0b01110, 0b00000100, 0b0, 0b00000,)",
		"byte heart[8] = {\n  B00000,\n  B01010,\n  B11111,\n  B11111,\n  B01110,\n"
		"  B00100,\n  B00000,\n  B00000\n};\n",
	};
	char file[8];

	rig_start(&rig, "wh1602b-4", SETUP());
	rig_send(&rig, "\0\1\2\3\4\5\6\7", 8);
	EXPECT_GLASS(&rig, "//");

	for (int i = 0; i < 8; i++) {
		snprintf(file, sizeof(file), "glyph%d", i);
		rig_set(&rig, file, forms[i % COUNT(forms)]);
		EXPECT_STREQ(HEART, rig_dots(&rig, i, 0));
		EXPECT_STREQ(HEART, rig_show(&rig, file));
	}

	rig_set(&rig, "glyph3", " \r\n");
	EXPECT_STREQ("", rig_show(&rig, "glyph3"));
	rig_print(&rig, "text");
	EXPECT_GLASS(&rig, "@@@ @@@@text//");
}

TEST(display_and_backlight)
{
	rig_start(&rig, "wh1602b-4", SETUP());
	EXPECT_EQ(1, rig_look(&rig)->glass.backlight);
	rig_set(&rig, "backlight", "0");
	EXPECT_EQ(0, rig_look(&rig)->glass.backlight);

	rig_print(&rig, "kept");
	rig_set(&rig, "display", "0\n");
	rig_print(&rig, " too");
	EXPECT_EQ(0, rig_look(&rig)->glass.on);
	rig_set(&rig, "display", "1");
	EXPECT_GLASS(&rig, "kept too//");

	rig_start(&rig, "light-active-low", SETUP());
	EXPECT_EQ(0, rig_look(&rig)->glass.backlight);
	EXPECT_STREQ("1", rig_show(&rig, "backlight"));
}

TEST(wrap_and_scroll)
{
	rig_start(&rig, "clone-8x2", SETUP(.columns = 8, .rows = 2));
	rig_set(&rig, "wrap", "0");
	rig_print(&rig, "0123456789\nsecond\n");
	EXPECT_GLASS(&rig, "01234567/second/");

	rig_set(&rig, "scroll", "0");
	rig_print(&rig, "top\nab\nc");
	EXPECT_GLASS(&rig, "cop/ab/");

	rig_set(&rig, "wrap", "1");
	rig_print(&rig, "\f0123456789abcdefg");
	EXPECT_GLASS(&rig, "g1234567/89abcdef/");
}

TEST(a_bad_value_changes_nothing_and_what_is_read_can_be_written)
{
	static const char *const bad[][14] = {
		{ "cursor", "\n", "2", "-1", "on,", "bot", "both blink", "underlineunderline" },
		{ "cursor_position", "\n", "1", "16 0", "0 2", "-1 0", "1 1 1", "1,,1", "a b",
		  "4294967297 0", ",1 1", "1,1,", "1," },
		{ "display", "\n", "2", "-1", "maybe", "1 1", "0x1", "10", "on off" },
		{ "backlight", "2", "01x" },
		{ "wrap", "2", "0.0" },
		{ "scroll", "2", "\n" },
		{ "refresh_interval_ms", "\n", "-1", "1s", "4294967296" },
		{ "glyph0", "00", "0 1 2 3 4 5 6", "0 1 2 3 4 5 6 7 8", "20 0 0 0 0 0 0 0",
		  "0g 0 0 0 0 0 0 0", "0b2 0 0 0 0 0 0 0", "0x 0 0 0 0 0 0 0", "{}",
		  "000a1f1f0e04000", "{0,32,0,0,0,0,0,0}", "[0,0,0,0,0,0,0]" },
	};
	char before[64];

	rig_start(&rig, "wh1602b-4", SETUP());
	rig_set(&rig, "glyph0", HEART);
	rig_set(&rig, "cursor", "blink");
	rig_send(&rig, "\0text", 5);
	rig_record(&rig);

	for (int i = 0; i < COUNT(bad); i++) {
		const char *file = bad[i][0];

		snprintf(before, sizeof(before), "%.60s\n", rig_show(&rig, file));
		for (int j = 1; j < COUNT(bad[i]) && bad[i][j]; j++) {
			EXPECT_EQ(-EINVAL, rig_store(&rig, file, bad[i][j]))
				TH_LOG("%s took %s", file, bad[i][j]);
		}
		EXPECT_EQ(-EINVAL, write_file(rig_path(&rig, file), before, strlen(before) + 1));

		EXPECT_EQ(0, strncmp(before, rig_show(&rig, file), strlen(before) - 1));
		EXPECT_EQ(0, rig_store(&rig, file, before));
	}
	EXPECT_EQ(-EINVAL, rig_store(&rig, "refresh", "0"));
	EXPECT_EQ(-EINVAL, rig_store(&rig, "refresh", "2"));
	EXPECT_EQ(0, rig_look(&rig)->counts.strobes);
}

TEST_HARNESS_MAIN
