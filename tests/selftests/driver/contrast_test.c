// SPDX-License-Identifier: GPL-2.0
/*
 * The contrast voltage from a PWM, a DAC, and the kernel's driver for an MCP4725.
 *
 * Machines: uml pi
 * Overlays: buses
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

	/* Its retries leave the display alone. */
	rig_record(&rig);
	sleep_ms(1000);
	EXPECT_EQ(0, rig_look(&rig)->counts.strobes);
}

TEST(a_dac_that_failed_at_the_start_is_tried_again)
{
	rig_start(&rig, "lcd-dac", SETUP());
	rig_set(&rig, "contrast", "100");
	rig_prepare(&rig, "lcd-dac", SETUP());
	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 1);
	ASSERT_EQ(0, rig_bind(&rig, "lcd-dac"));
	EXPECT_STREQ("ok", rig_show(&rig, "status"));

	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 0);
	sleep_ms(4000);
	expect_pin3(_metadata, NULL, 1200000);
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

#ifdef ON_UML
TEST(an_mcp4725_reaches_its_full_scale)
{
	char level[8];

	rig_start(&rig, "mcp4725-full", SETUP());
	for (int n = 0; n <= 100; n++) {
		snprintf(level, sizeof(level), "%d", n);
		ASSERT_EQ(0, rig_store(&rig, "contrast", level));
		EXPECT_GE(DAC_STEP_UV, abs((int)rig_look(&rig)->pin3_uv - (100 - n) * 50000))
			TH_LOG("level %d gives %u uV", n, rig.view.pin3_uv);
	}
}

TEST(a_range_beyond_an_mcp4725_is_refused)
{
	int log = log_open();

	rig_prepare(&rig, "mcp4725-beyond", SETUP());
	EXPECT_EQ(-EINVAL, rig_bind(&rig, "mcp4725-beyond"));
	EXPECT_EQ(1, log_count(log, "contrast-range-microvolt must be within the DAC's reach"));
}
#endif

TEST_HARNESS_MAIN
