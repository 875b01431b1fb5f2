// SPDX-License-Identifier: GPL-2.0
/*
 * A backlight that is made of LEDs, behind the kernel's own leds-pca963x.
 *
 * Machines: uml
 * Duration: long
 * Overlays: leds
 */

#include "rig.h"
#include <kselftest_harness.h>

#define LED_DRIVER	I2C_DRIVERS "leds-pca963x/"
#define WHITE		"ffffff"
#define ORANGE		"ff8020"
#define DARK		"000000"

static struct rig rig;

static const char *color_after(int ms)
{
	sleep_ms(ms);
	return glass_color(&rig_look(&rig)->glass);
}

static void start(const char *node)
{
	rig_start(&rig, node, SETUP(.khz = 190));
	rig_set(&rig, "refresh_interval_ms", "0");
}

static void expect_text(struct __test_metadata *_metadata, const char *word)
{
	char text[32];

	snprintf(text, sizeof(text), "\f%s", word);
	EXPECT_EQ(0, write_text(rig.device, text));
	snprintf(text, sizeof(text), "%s//", word);
	EXPECT_GLASS(&rig, text);
	EXPECT_STREQ("ok", rig_show(&rig, "status"));
	EXPECT_NO_VIOLATION(&rig);
}

/* First, since a light holds on to its LEDs' module. */
TEST(without_the_leds_driver_the_text_shows_and_the_light_waits)
{
	ASSERT_EQ(0, system("busybox rmmod leds_pca963x"));
	start("rgb-100");
	expect_text(_metadata, "unlit");
	rig_set(&rig, "backlight_color", ORANGE);
	EXPECT_STREQ(DARK, color_after(15000));

	ASSERT_EQ(0, system("busybox insmod $STAGE/modules/leds-pca963x.ko"));
	EXPECT_STREQ(ORANGE, color_after(100));
	EXPECT_GLASS(&rig, "unlit//");
}

/* Each device that binds has every deferred one tried again, so the light must bind last. */
TEST(a_display_that_waits_for_a_supplier_is_not_probed_without_end)
{
	rig_prepare(&rig, "rgb-waiting", SETUP());
	sleep_ms(100);
	ASSERT_NE(NULL, strstr(read_text("/sys/kernel/debug/devices_deferred"), "pwms must"));

	rig_record(&rig);
	sleep_ms(100);
	EXPECT_EQ(0, rig_look(&rig)->counts.messages);
}

FIXTURE(rgb) {};
FIXTURE_TEARDOWN(rgb) {}

FIXTURE_VARIANT(rgb) {
	const char *node, *chip;
};

FIXTURE_VARIANT_ADD(rgb, grove_100) { "rgb-100", "9-0062" };
FIXTURE_VARIANT_ADD(rgb, waveshare_400) { "rgb-400", "9-0060" };

FIXTURE_SETUP(rgb)
{
	start(variant->node);
	EXPECT_STREQ(WHITE, color_after(0));
	EXPECT_STREQ(WHITE, rig_show(&rig, "backlight_color"));
	rig_set(&rig, "backlight_color", "FF8020\n");
	EXPECT_STREQ(ORANGE, color_after(0));
}

TEST_F(rgb, the_colour_is_kept_while_off_and_takes_no_bad_value)
{
	static const char *const bad[] = {
		"\n", "fff", "12345", "1234567", "12345g", "red", "0x1234", "+12345", "12 345",
	};

	for (int i = 0; i < COUNT(bad); i++)
		EXPECT_EQ(-EINVAL, rig_store(&rig, "backlight_color", bad[i]));
	EXPECT_STREQ(ORANGE, color_after(0));

	rig_set(&rig, "backlight", "0");
	EXPECT_STREQ(DARK, color_after(0));
	EXPECT_STREQ(ORANGE, rig_show(&rig, "backlight_color"));
	rig_set(&rig, "backlight_color", "0001fe");
	EXPECT_STREQ(DARK, color_after(0));
	rig_print(&rig, "\033[L+");
	EXPECT_STREQ("0001fe", color_after(0));

	ASSERT_EQ(0, rig_unbind(&rig));
	EXPECT_STREQ(DARK, color_after(0));
}

TEST_F(rgb, the_brightness_scales_the_colour)
{
	EXPECT_STREQ("100", rig_show(&rig, "backlight_brightness"));
	rig_set(&rig, "backlight_color", "c86400");
	rig_set(&rig, "backlight_brightness", "30");
	EXPECT_EQ(-EINVAL, rig_store(&rig, "backlight_brightness", "101"));
	EXPECT_STREQ("3c1e00", color_after(0));
	EXPECT_STREQ("c86400", rig_show(&rig, "backlight_color"));

	rig_set(&rig, "backlight_brightness", "0");
	EXPECT_STREQ(DARK, color_after(0));
	ASSERT_EQ(0, system("lcdctl backlight 50%"));
	EXPECT_STREQ("643200", color_after(0));
}

TEST_F(rgb, the_timeout_and_the_flash)
{
	rig_set(&rig, "backlight_timeout_ms", "2000");
	EXPECT_STREQ(ORANGE, color_after(1800));
	EXPECT_STREQ(DARK, color_after(400));
	rig_print(&rig, "news");
	EXPECT_STREQ(ORANGE, color_after(0));

	rig_set(&rig, "backlight", "0");
	rig_print(&rig, "\033[L*");
	EXPECT_STREQ(ORANGE, color_after(3500));
	EXPECT_STREQ(DARK, color_after(1000));
}

TEST_F(rgb, a_refresh_does_not_blink_and_a_suspend_loses_nothing)
{
	rig_record(&rig);
	rig_set(&rig, "refresh", "1");
	EXPECT_EQ(1, rig_look(&rig)->frames);

	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_STREQ(ORANGE, color_after(1000));
}

TEST_F(rgb, a_light_that_fails_costs_no_text)
{
	int log = log_open();

	rig_fault(&rig, PANEL_SILENCE_LIGHT, 0, 0, 1);
	EXPECT_EQ(0, rig_store(&rig, "backlight_color", "0000ff"));
	expect_text(_metadata, "one");
	EXPECT_EQ(0, rig_store(&rig, "refresh", "1"));
	expect_text(_metadata, "two");
	EXPECT_STREQ(ORANGE, color_after(10000));
	EXPECT_EQ(1, log_count(log, "textlcd"));

	rig_fault(&rig, PANEL_SILENCE_LIGHT, 0, 0, 0);
	expect_text(_metadata, "three");
	EXPECT_STREQ("0000ff", color_after(0));
}

static void fail_for(int ms)
{
	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 1);
	sleep_ms(ms);
	rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 0);
}

TEST_F(rgb, a_setting_that_failed_is_tried_again)
{
	static const char *const settings[][3] = {
		{ "backlight_color", "ff0000", "ff0000" }, { "backlight_brightness", "20", "330000" },
		{ "backlight", "off", DARK }, { "backlight", "on", "330000" },
	};

	for (int i = 0; i < COUNT(settings); i++) {
		rig_fault(&rig, PANEL_SILENCE_EXPANDER, 0, 0, 1);
		rig_set(&rig, settings[i][0], settings[i][1]);
		fail_for(200);
		EXPECT_STREQ(settings[i][2], color_after(400));
	}

	rig_set(&rig, "backlight_timeout_ms", "1000");
	fail_for(1300);
	EXPECT_STREQ(DARK, color_after(1000));
	EXPECT_STREQ("ok", rig_show(&rig, "status"));

	rig_record(&rig);
	sleep_ms(5000);
	EXPECT_EQ(0, rig_look(&rig)->counts.messages);
}

TEST_F(rgb, the_retries_slow_down_and_end_with_the_display)
{
	rig_fault(&rig, PANEL_SILENCE_LIGHT, 0, 0, 1);
	rig_record(&rig);
	rig_set(&rig, "backlight_color", "0000ff");
	sleep_ms(10000);
	/* Nine tries, of two messages each */
	EXPECT_GE(18, rig_look(&rig)->counts.messages);

	ASSERT_EQ(0, rig_unbind(&rig));
	rig_record(&rig);
	sleep_ms(5000);
	EXPECT_EQ(0, rig_look(&rig)->counts.messages);
}

TEST_F(rgb, a_light_that_failed_is_woken_after_a_loss_of_power)
{
	rig_fault(&rig, PANEL_SILENCE_LIGHT, 0, 0, 1);
	rig_set(&rig, "refresh", "1");
	rig_fault(&rig, PANEL_BROWN_OUT, 0, 0, 0);
	rig_fault(&rig, PANEL_SILENCE_LIGHT, 0, 0, 0);
	EXPECT_STREQ(DARK, color_after(0));
	rig_set(&rig, "refresh", "1");
	EXPECT_STREQ(ORANGE, color_after(0));
}

TEST_F(rgb, the_leds_may_go_and_come_back)
{
	for (int i = 0; i < 2; i++) {
		const char *color = i ? "00ff00" : "102030";

		ASSERT_EQ(0, write_text(LED_DRIVER "unbind", variant->chip));
		rig_set(&rig, "backlight_color", color);
		expect_text(_metadata, i ? "again" : "gone");
		EXPECT_STREQ(DARK, color_after(100));

		ASSERT_EQ(0, write_text(LED_DRIVER "bind", variant->chip));
		EXPECT_STREQ(color, color_after(100));
	}
}

TEST(a_retained_light_stays_on)
{
	start("rgb-retained");
	rig_set(&rig, "backlight_color", ORANGE);
	ASSERT_EQ(0, rig_unbind(&rig));
	EXPECT_STREQ(ORANGE, color_after(100));
}

TEST(one_led_has_a_brightness_and_no_colour)
{
	start("rgb-one-led");
	EXPECT_STREQ("00ff00", color_after(0));
	EXPECT_NE(0, access(rig_path(&rig, "backlight_color"), F_OK));
	rig_set(&rig, "backlight_brightness", "20");
	EXPECT_STREQ("003300", color_after(0));
	rig_set(&rig, "backlight", "0");
	EXPECT_STREQ(DARK, color_after(0));
}

TEST(an_led_may_be_a_device_of_its_own)
{
	start("rgb-group");
	EXPECT_STREQ(WHITE, color_after(100));
	rig_set(&rig, "backlight_brightness", "20");
	EXPECT_STREQ("333333", color_after(100));

	ASSERT_EQ(0, write_text(DRIVERS "leds_group_multicolor/unbind", "led-group"));
	rig_set(&rig, "backlight_brightness", "40");
	expect_text(_metadata, "gone");
	ASSERT_EQ(0, write_text(DRIVERS "leds_group_multicolor/bind", "led-group"));
	EXPECT_STREQ("666666", color_after(100));
}

TEST(a_default_trigger_does_not_put_the_light_out)
{
	start("rgb-default-on");
	ASSERT_EQ(0, write_text(LED_DRIVER "unbind", "9-0062"));
	ASSERT_EQ(0, write_text(LED_DRIVER "bind", "9-0062"));
	EXPECT_STREQ("00ff00", color_after(100));
	start("rgb-triggered");
	EXPECT_STREQ(WHITE, color_after(100));

	/* A trigger takes the LEDs that name it when its module is loaded. */
	ASSERT_EQ(0, system("busybox insmod $STAGE/modules/ledtrig-heartbeat.ko"));
	for (int i = 0; i < 30; i++)
		ASSERT_STREQ(WHITE, color_after(50));
}

TEST(a_wrong_node_says_why)
{
	static const char *const nodes[][2] = {
		{ "no-leds", "1 LED, or 3" }, { "two-leds", "1 LED, or 3" },
		{ "two-lights", "backlight-gpios" },
	};

	for (int i = 0; i < COUNT(nodes); i++) {
		int log = log_open();

		rig_prepare(&rig, nodes[i][0], SETUP());
		EXPECT_EQ(1, log_count(log, nodes[i][1]))
			TH_LOG("for %s", nodes[i][0]);
		EXPECT_NE(0, access("/dev/lcd0", F_OK));
	}
}

TEST_HARNESS_MAIN
