// SPDX-License-Identifier: GPL-2.0
/*
 * What only an ST7032 has: its own contrast, a second table of instructions, and its ROM.
 *
 * Machines: uml
 * Duration: long
 * Overlays: st7032
 */

#include "rig.h"
#include <kselftest_harness.h>

#define TEXT		"\f\uf000 same\nżółw"
#define ROWS		"@ same/żółw/"
/* The chip's steps are 66 mV at the gain that suits 3.3 V, and 63 mV at the one for 5 V. */
#define STEP_MV		70

static struct rig rig;

static int panel_mv(void)
{
	return rig_look(&rig)->glass.panel_mv;
}

static void set_contrast(int level)
{
	char text[16];

	snprintf(text, sizeof(text), "%d", level);
	rig_set(&rig, "contrast", text);
}

FIXTURE(module) {
	struct panel_glass healthy;
};

FIXTURE_VARIANT(module) {
	const char *node, *first_contrast;
	int least_mv, most_mv;
};

FIXTURE_VARIANT_ADD(module, 3v3_100) { "st7032-100", "50", 3700, 5700 };
FIXTURE_VARIANT_ADD(module, 3v3_400) { "st7032-400", "50", 3700, 5700 };
FIXTURE_VARIANT_ADD(module, 5v_100) { "st7032-5v-100", "100", 3500, 4500 };
FIXTURE_VARIANT_ADD(module, 5v_400) { "st7032-5v-400", "100", 3500, 4500 };

FIXTURE_SETUP(module)
{
	rig_start(&rig, variant->node, SETUP(.scrambled = 1));
	rig_set(&rig, "refresh_interval_ms", "0");
	rig_set(&rig, "glyph0", HEART);
	rig_print(&rig, TEXT);
	EXPECT_GLASS(&rig, ROWS);
	EXPECT_NO_VIOLATION(&rig);
	self->healthy = rig.view.glass;
}

FIXTURE_TEARDOWN(module) {}

#define IS_HEALTHY()	(!memcmp(&self->healthy, &rig_look(&rig)->glass, sizeof(self->healthy)))

/* Their makers' own starts give from 4.5 to 5.0 V. */
TEST_F(module, the_first_contrast_suits_the_modules_that_are_sold)
{
	EXPECT_STREQ("st7032", rig_show(&rig, "character_rom"));
	EXPECT_STREQ(variant->first_contrast, rig_show(&rig, "contrast"));
	EXPECT_LE(4450, panel_mv());
	EXPECT_GE(5000, panel_mv());
	EXPECT_EQ(0, rig.view.glass.quarter_bias);
	EXPECT_EQ(0, rig.view.glass.icons);
}

/* Up, down, and in leaps, since a contrast takes two instructions and the panel sees each */
static void expect_every_level(struct __test_metadata *_metadata, int least_mv, int most_mv)
{
	int mv[101];

	for (int level = 0; level <= 100; level++) {
		set_contrast(level);
		mv[level] = panel_mv();
		EXPECT_GE(STEP_MV, abs(least_mv + (most_mv - least_mv) * level / 100 - mv[level]));
		EXPECT_LE(mv[level ? level - 1 : 0], mv[level]);
	}
	for (int i = 0; i <= 200; i++) {
		int level = i <= 100 ? 100 - i : i * 37 % 101;

		set_contrast(level);
		EXPECT_EQ(mv[level], panel_mv());
	}
	EXPECT_NO_VIOLATION(&rig);
}

TEST_F(module, every_contrast_is_within_the_limits)
{
	expect_every_level(_metadata, variant->least_mv, variant->most_mv);
	rig_print(&rig, "!");
	EXPECT_GLASS(&rig, "@ same/żółw!/");
}

/* As the WO1602I's sheet has it: a low contrast, and a higher gain than ours */
TEST_F(module, a_start_after_another_programs_is_within_the_limits)
{
	const int theirs[] = { 0x39, 0x70, variant->most_mv > 4500 ? 0x54 : 0x50,
			       variant->most_mv > 4500 ? 0x6f : 0x6c };

	ASSERT_EQ(0, rig_unbind(&rig));
	for (int i = 0; i < COUNT(theirs); i++)
		rig_fault(&rig, PANEL_OBEY, 0, 0, theirs[i]);
	EXPECT_NO_VIOLATION(&rig);

	ASSERT_EQ(0, rig_bind(&rig, "9-003e"));
	EXPECT_EQ(self->healthy.panel_mv, panel_mv());
	EXPECT_NO_VIOLATION(&rig);
}

TEST(the_widest_ranges_are_within_the_limits)
{
	rig_start(&rig, "st7032-widest", SETUP());
	expect_every_level(_metadata, 3000, 6000);
	rig_start(&rig, "st7032-5v-widest", SETUP());
	expect_every_level(_metadata, 3000, 4500);
}

TEST_F(module, a_contrast_outlasts_bad_values_a_refresh_and_a_suspend)
{
	static const char *const bad[] = { "101", "-1", "half", "20%", "\n" };

	set_contrast(20);
	self->healthy = rig_look(&rig)->glass;
	for (int i = 0; i < COUNT(bad); i++)
		EXPECT_EQ(-EINVAL, rig_store(&rig, "contrast", bad[i]));
	rig_set(&rig, "refresh", "1");
	EXPECT_TRUE(IS_HEALTHY());

	ASSERT_EQ(0, suspend_and_resume());
	sleep_ms(1000);
	EXPECT_TRUE(IS_HEALTHY());
	EXPECT_STREQ("20", rig_show(&rig, "contrast"));
	EXPECT_NO_VIOLATION(&rig);
}

TEST_F(module, a_healthy_display_does_not_blink)
{
	rig_record(&rig);
	rig_set(&rig, "refresh", "1");
	rig_set(&rig, "refresh_interval_ms", "500");
	sleep_ms(2000);
	EXPECT_LT(64, rig_look(&rig)->counts.ram_writes);
	EXPECT_EQ(1, rig.view.frames);
	EXPECT_NO_VIOLATION(&rig);
}

TEST_F_TIMEOUT(module, a_refresh_mends_a_stray_instruction_in_either_table, 600)
{
	/* The lowest and the highest of each kind */
	static const unsigned char strays[] = {
		0x01, 0x02, 0x04, 0x07, 0x08, 0x0f, 0x10, 0x1f, 0x20, 0x3f, 0x40, 0x4f, 0x50, 0x5f,
		0x60, 0x6f, 0x70, 0x7f, 0x80, 0xff,
	};

	for (int i = 0; i < 2 * COUNT(strays); i++) {
		rig_fault(&rig, PANEL_OBEY, 0, 0, 0x38 + i % 2);
		rig_fault(&rig, PANEL_OBEY, 0, 0, strays[i / 2]);
		rig_set(&rig, "refresh", "1");
		ASSERT_TRUE(IS_HEALTHY())
			TH_LOG("%02x in table %d leaves %s", strays[i / 2], i % 2,
			       rig_glass(&rig, ""));
	}
}

/* A message may fail after the chip has taken the byte that starts its wait. */
TEST_F_TIMEOUT(module, a_restart_keeps_the_limits_whichever_message_fails, 600)
{
	bool failed = true;

	for (int message = 1; failed; message++) {
		rig_fault(&rig, PANEL_BROWN_OUT, 0, 0, 0);
		EXPECT_GLASS(&rig, "//");
		rig_record(&rig);
		rig_fault(&rig, PANEL_FAIL_MESSAGE, 0, 255, message);
		rig_set(&rig, "refresh", "1");
		failed = rig_look(&rig)->counts.refused_transfers;
		ASSERT_TRUE(IS_HEALTHY());
		ASSERT_STREQ("", rig_violations(&rig))
			TH_LOG("when message %d fails", message);
	}
}

/* The bit that chooses 5x10 dots on an HD44780 is double height here. */
TEST(the_large_font_is_ignored)
{
	static const char *const nodes[] = { "st7032-400", "st7032-8x1" };

	for (int i = 0; i < COUNT(nodes); i++) {
		rig_start(&rig, nodes[i], SETUP());
		rig_print(&rig, "\033[LFone");
		ASSERT_EQ(0, write_text("/dev/lcd", "\f\033[LFtwo"));
		rig_set(&rig, "refresh", "1");
		EXPECT_GLASS(&rig, i ? "two/" : "two//");
		EXPECT_EQ(8, rig.view.glass.dot_rows);
		EXPECT_NO_VIOLATION(&rig);
	}
}

TEST(the_roms_characters_take_no_slot)
{
	char text[8] = "\f";

	rig_start(&rig, "st7032-400", SETUP());
	for (int code = CGRAM_CODES; code < 256; code++) {
		wchar_t c = rom_character("st7032", code);

		/* What the shapes at these two codes are meant to be is in doubt. */
		if (c == 0xfffd || code == 0xe7 || code == 0xff)
			continue;
		utf8_put(text + 1, c);
		rig_print(&rig, text);
		EXPECT_EQ(c, rom_character("st7032", rig_look(&rig)->glass.cells[0].code))
			TH_LOG("code %02x", code);
	}
}

/* On an HD44780, programs may use codes 8 to 15 for the same eight glyphs. */
TEST(glyphs_use_only_codes_0_to_7)
{
	rig_start(&rig, "st7032-400", SETUP());
	rig_print(&rig, "ąćęłńśźż");
	EXPECT_GLASS(&rig, "ąćęłńśźż//");

	rig_set(&rig, "glyph6", HEART);
	rig_print(&rig, "\f\uf006\uf00e");
	for (int column = 0; column < 2; column++)
		EXPECT_FALSE(rig_look(&rig)->glass.cells[column].low_rom);
	EXPECT_STREQ(HEART, rig_dots(&rig, 0, 0));

	ASSERT_EQ(0, write_text("/dev/lcd", "\f\x06\x0e"));
	EXPECT_STREQ(HEART, rig_dots(&rig, 0, 0));
	EXPECT_STREQ(HEART, rig_dots(&rig, 1, 0));
}

TEST(bars_and_big_digits_need_no_block_in_the_rom)
{
	rig_start(&rig, "st7032-400", SETUP());
	ASSERT_EQ(0, system("lcdctl bar --max 80 22"));
	EXPECT_GLASS(&rig, "████@//");
	EXPECT_STREQ("1f 1f 1f 1f 1f 1f 1f 1f", rig_dots(&rig, 0, 0));
	EXPECT_EQ(0x18, rig.view.glass.cells[4].dots[0]);

	ASSERT_EQ(0, system("lcdctl big 12:45"));
	EXPECT_GLASS(&rig, "▀█  @@█•█▂█ █@@/▃█▃ █▃▃•  █ ▃▃█/");
	EXPECT_STREQ("1f 1f 1f 00 00 00 1f 1f", rig_dots(&rig, 4, 0));
}

TEST(a_wrong_node_says_why)
{
	static const char *const nodes[][2] = {
		{ "st7032-20x2", "display-width-chars must be from 1 to 16" },
		{ "st7032-16x4", "display-height-chars must be from 1 to 2" },
		{ "st7032-tall", "hit,font-5x10" },
		{ "st7032-read", "hit,read-enable" },
		{ "st7032-pwm", "pwms" },
		{ "st7032-dac", "io-channels" },
		{ "st7032-unflagged", "sitronix,supply-5v" },
		{ "st7032-too-low", "contrast-range-microvolt" },
		{ "st7032-too-high", "contrast-range-microvolt" },
		{ "st7032-5v-too-high", "contrast-range-microvolt" },
	};

	for (int i = 0; i < COUNT(nodes); i++) {
		int log = log_open();

		rig_prepare(&rig, nodes[i][0], SETUP());
		EXPECT_EQ(1, log_count(log, nodes[i][1]))
			TH_LOG("for %s", nodes[i][0]);
		EXPECT_NE(0, access("/dev/lcd0", F_OK));
		EXPECT_EQ(0, rig_look(&rig)->counts.strobes);
	}
}

TEST_HARNESS_MAIN
