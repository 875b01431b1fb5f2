// SPDX-License-Identifier: GPL-2.0
/*
 * Contrast, backlight and supply, and what unbinding leaves of them.
 *
 * Machines: uml pi
 */

#include "rig.h"
#include <kselftest_harness.h>

#define DAC_STEP_UV	1221

static struct rig rig;

static void expect_pin3(struct __test_metadata *_metadata, const char *level, int uv)
{
	if (level)
		rig_set(&rig, "contrast", level);
	EXPECT_GE(DAC_STEP_UV, abs((int)rig_look(&rig)->pin3_uv - uv))
		TH_LOG("%s has %u uV", rig.node, rig.view.pin3_uv);
}

TEST(lcd_contrast_by_pwm_and_dac)
{
	static const char *const nodes[] = { "lcd-pwm", "lcd-dac" };
	static const char *const bad[] = { "101", "-1", "50%", "\n" };

	for (int i = 0; i < COUNT(nodes); i++) {
		rig_start(&rig, nodes[i], SETUP());
		EXPECT_STREQ("40", rig_show(&rig, "contrast"));
		expect_pin3(_metadata, NULL, 1200000);
		expect_pin3(_metadata, "0", 2000000);
		expect_pin3(_metadata, "100", 0);
		expect_pin3(_metadata, " 75\r\n", 500000);

		for (int j = 0; j < COUNT(bad); j++)
			EXPECT_EQ(-EINVAL, rig_store(&rig, "contrast", bad[j]));
		EXPECT_STREQ("75", rig_show(&rig, "contrast"));
		expect_pin3(_metadata, NULL, 500000);
	}
}

TEST(a_dead_dac_does_not_hold_up_the_text)
{
	int log = log_open();

	rig_start(&rig, "lcd-dac", SETUP());
	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 1);
	EXPECT_EQ(-EREMOTEIO, rig_store(&rig, "contrast", "90"));
	EXPECT_STREQ("40", rig_show(&rig, "contrast"));

	rig_set(&rig, "refresh", "1");
	rig_set(&rig, "refresh", "1");
	rig_print(&rig, "fine");
	EXPECT_GLASS(&rig, "fine//");
	EXPECT_EQ(1, log_count(log, "cannot set the contrast"));
}

TEST(a_range_from_the_node)
{
	rig_start(&rig, "lcd-pwm-range", SETUP());
	EXPECT_STREQ("0", rig_show(&rig, "contrast"));
	expect_pin3(_metadata, NULL, 1000000);
	expect_pin3(_metadata, "50", 600000);
}

TEST(the_pled_never_leaves_2_to_3_volts)
{
	static const char *const nodes[] = { "pled-pwm", "pled-dac" };
	char level[8];

	for (int i = 0; i < COUNT(nodes); i++) {
		rig_start(&rig, nodes[i], SETUP(.module = "wp2002a"));
		EXPECT_STREQ("50", rig_show(&rig, "contrast"));
		expect_pin3(_metadata, NULL, 2500000);

		for (int n = 0; n <= 100; n++) {
			snprintf(level, sizeof(level), "%d", n);
			expect_pin3(_metadata, level, 2000000 + n * 10000);
		}
		rig_set(&rig, "refresh", "1");
		ASSERT_EQ(0, rig_unbind(&rig));

		EXPECT_LE(2000000, rig_look(&rig)->pin3_least_uv);
		EXPECT_GE(3000000, rig.view.pin3_most_uv);
	}
}

TEST(a_backlight_device_and_a_regulator)
{
	rig_start(&rig, "everything", SETUP(.switched_vdd = 1));
	EXPECT_GLASS(&rig, "lcd0 16x2/wh1602b/");
	EXPECT_EQ(1, rig.view.glass.backlight);

	rig_set(&rig, "backlight", "0");
	EXPECT_EQ(0, rig_look(&rig)->glass.backlight);
	rig_set(&rig, "backlight", "1");
	EXPECT_EQ(1, rig_look(&rig)->glass.backlight);

	/* Its own class dims it, and text does not undo that. */
	ASSERT_EQ(0, write_text("/sys/class/backlight/lamp/brightness", "0"));
	rig_print(&rig, "dim");
	EXPECT_EQ(0, rig_look(&rig)->glass.backlight);
	ASSERT_EQ(0, write_text("/sys/class/backlight/lamp/brightness", "1"));

	ASSERT_EQ(0, write_text("/sys/class/backlight/lamp/bl_power", "4"));
	rig_set(&rig, "refresh", "1");
	EXPECT_EQ(0, rig_look(&rig)->glass.backlight);
	ASSERT_EQ(0, write_text("/sys/class/backlight/lamp/bl_power", "0"));

	ASSERT_EQ(0, rig_unbind(&rig));
	EXPECT_NO_VIOLATION(&rig);
	EXPECT_EQ(0, rig.view.powered);
	EXPECT_EQ(0, rig.view.glass.backlight);
}

TEST(a_backpacks_backlight_stays_as_set)
{
	struct panel_glass frame;

	rig_start(&rig, "backpack-20x4", SETUP(.columns = 20, .rows = 4));
	rig_set(&rig, "backlight", "0");
	rig_record(&rig);
	rig_print(&rig, "in the dark");
	rig_set(&rig, "refresh", "1");

	EXPECT_GLASS(&rig, "in the dark////");
	/* At least a frame for each of the nine letters */
	EXPECT_LT(9, rig.view.frames);
	for (unsigned int n = 0; n < rig.view.frames; n++) {
		ASSERT_TRUE(rig_frame(&rig, n, &frame));
		ASSERT_EQ(0, frame.backlight);
	}
}

TEST(a_flash_lasts_four_seconds)
{
	rig_start(&rig, "wh1602b-4", SETUP());
	rig_print(&rig, "\033[L-\033[L*");
	sleep_ms(2000);
	EXPECT_EQ(1, rig_look(&rig)->glass.backlight);
	EXPECT_STREQ("0", rig_show(&rig, "backlight"));

	for (int i = 0; i < 40 && rig_look(&rig)->glass.backlight; i++)
		sleep_ms(100);
	EXPECT_EQ(0, rig.view.glass.backlight);
}

TEST(unbinding_turns_off_unless_retained)
{
	int fd;

	rig_start(&rig, "wh1602b-4", SETUP());
	EXPECT_EQ(1, rig_look(&rig)->glass.backlight);
	EXPECT_EQ(1, rig.view.glass.on);
	ASSERT_EQ(0, rig_unbind(&rig));
	EXPECT_EQ(0, rig_look(&rig)->glass.on);
	EXPECT_EQ(0, rig.view.glass.backlight);

	rig_start(&rig, "retained", SETUP());
	fd = rig_open(&rig, O_WRONLY);
	put(fd, "last words");
	ASSERT_EQ(0, rig_unbind(&rig));
	EXPECT_GLASS(&rig, "last words//");
	EXPECT_EQ(1, rig.view.glass.backlight);
}

TEST_HARNESS_MAIN
