// SPDX-License-Identifier: GPL-2.0
/*
 * A backlight on a line or a backlight device: its switch, its flash, and unbinding.
 *
 * Machines: uml pi
 */

#include "rig.h"
#include <kselftest_harness.h>

static struct rig rig;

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
