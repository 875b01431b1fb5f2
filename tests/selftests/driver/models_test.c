// SPDX-License-Identifier: GPL-2.0
/*
 * Every module, geometry, bus and start state shows every cell, within its datasheet.
 *
 * Machines: uml pi
 */

#include "rig.h"
#include <kselftest_harness.h>

static struct rig rig;

static void expect_every_cell(struct __test_metadata *_metadata, const char *node,
			      const struct panel_setup *setup)
{
	rig_start(&rig, node, setup);
	rig_fill(&rig, 0);
	EXPECT_EQ(0, rig_count_wrong(&rig, 0))
		TH_LOG("%s at %u kHz from state %u", node, setup->khz, setup->start);
	EXPECT_STREQ("", rig_cursors(&rig));

	ASSERT_EQ(0, rig_unbind(&rig));
	EXPECT_NO_VIOLATION(&rig)
		TH_LOG("%s at %u kHz from state %u", node, setup->khz, setup->start);
	EXPECT_EQ(!!strstr(node, "-read"), rig.view.counts.read_strobes > 0);
}

static void expect_every_clock(struct __test_metadata *_metadata, const char *node,
			       struct panel_setup setup)
{
	static const int clocks[] = { 190, 270, 350 };

	for (int i = 0; i < COUNT(clocks); i++) {
		setup.khz = clocks[i];
		expect_every_cell(_metadata, node, &setup);
	}
}

TEST(five_modules_on_both_buses)
{
	static const char *const modules[] = {
		"wh1602b", "wh2002l", "wh2402a", "wh4004a", "wp2002a",
	};
	char node[32];

	for (int i = 0; i < 2 * COUNT(modules); i++) {
		struct panel_setup setup = { .bus_width = i % 2 ? 8 : 4 };

		snprintf(setup.module, sizeof(setup.module), "%s", modules[i / 2]);
		snprintf(node, sizeof(node), "%s-%d", setup.module, setup.bus_width);
		expect_every_clock(_metadata, node, setup);
	}
}

TEST(generic_geometries)
{
	static const struct {
		const char *node;
		struct panel_setup setup;
	} clones[] = {
		{ "clone-8x1", { .columns = 8, .rows = 1 } },
		{ "clone-16x1", { .columns = 16, .rows = 1 } },
		{ "clone-16x1-split", { .columns = 16, .rows = 1, .split = 1 } },
		{ "clone-16x1-5x10", { .columns = 16, .rows = 1 } },
		{ "clone-64x1", { .columns = 64, .rows = 1 } },
		{ "clone-8x2", { .columns = 8, .rows = 2 } },
		{ "clone-16x2", { .columns = 16, .rows = 2 } },
		{ "clone-16x2-8", { .columns = 16, .rows = 2, .bus_width = 8 } },
		{ "clone-40x2", { .columns = 40, .rows = 2 } },
		{ "clone-16x3", { .columns = 16, .rows = 3 } },
		{ "clone-16x4", { .columns = 16, .rows = 4, .third_row = 0x10 } },
		{ "clone-16x4-at-20", { .columns = 16, .rows = 4, .third_row = 0x14 } },
		{ "clone-20x4", { .columns = 20, .rows = 4, .third_row = 0x14 } },
		{ "clone-40x4", { .columns = 40, .rows = 4, .chips = 2 } },
	};

	for (int i = 0; i < COUNT(clones); i++)
		expect_every_clock(_metadata, clones[i].node, clones[i].setup);
}

/* First, while the expander's pins are all still high from power-on */
TEST(behind_gpio_pcf857x)
{
	expect_every_clock(_metadata, "backpack-20x4", *SETUP(.columns = 20, .rows = 4));
	expect_every_clock(_metadata, "backpack-20x4-read", *SETUP(.columns = 20, .rows = 4));
}

TEST(polling_the_busy_flag)
{
	expect_every_clock(_metadata, "wh1602b-4-read", *SETUP());
	expect_every_clock(_metadata, "wh1602b-8-read", *SETUP(.bus_width = 8));
	expect_every_clock(_metadata, "wh4004a-4-read", *SETUP(.module = "wh4004a"));
}

TEST(a_gpio_chip_that_posts_its_writes)
{
	expect_every_cell(_metadata, "wh1602b-4", SETUP(.khz = 190, .posted_writes = 1));
}

TEST(all_18_start_states)
{
	for (int start = 0; start < PANEL_START_STATES; start++) {
		struct panel_setup setup = { .khz = 190, .start = start, .scrambled = 1 };

		expect_every_cell(_metadata, "wh1602b-4", &setup);
		setup.mid_clear = 1;
		setup.bus_width = 8;
		expect_every_cell(_metadata, "wh1602b-8", &setup);
		setup.bus_width = 4;
		strcpy(setup.module, "wh4004a");
		expect_every_cell(_metadata, "wh4004a-4-read", &setup);
	}
}

TEST(slow_clones)
{
	expect_every_cell(_metadata, "clone-16x2", SETUP(.khz = 140));
	expect_every_cell(_metadata, "clone-100khz", SETUP(.khz = 100));
	/*
	 * Slower than its node allows for, which the busy flag makes up for. On a real
	 * clock the driver may wake too late to see that at probe; errors_test.c has that.
	 */
	if (rig.view.exact_clock)
		expect_every_cell(_metadata, "wh1602b-4-read", SETUP(.khz = 140));
}

TEST(a_clone_whose_clear_keeps_the_address)
{
	rig_start(&rig, "clone-20x4",
		  SETUP(.columns = 20, .rows = 4, .clear_keeps_address = 1, .scrambled = 1));
	EXPECT_GLASS(&rig, "lcd0 20x4/hd44780///");

	rig_fill(&rig, 0);
	rig_record(&rig);
	rig_print(&rig, "\fTop");
	EXPECT_GLASS(&rig, "Top////");
	EXPECT_EQ(1, rig.view.counts.clears);
}

TEST(eight_displays_at_once)
{
	struct rig rigs[8];
	char name[32];
	int fds[8];

	rig_start(&rigs[0], "wh1602b-4", SETUP());
	for (int i = 1; i < 8; i++) {
		snprintf(name, sizeof(name), "on-panel%d", i);
		rig_set_up(&rigs[i], name + 3, SETUP());
		ASSERT_EQ(0, rig_bind(&rigs[i], name));
	}

	for (int i = 0; i < 8; i++) {
		fds[i] = rig_open(&rigs[i], O_WRONLY);
		dprintf(fds[i], "I am\n%s", rigs[i].device);
	}
	for (int i = 0; i < 8; i++) {
		ASSERT_EQ(0, close(fds[i]));
		snprintf(name, sizeof(name), "I am//dev/lcd%d/", i);
		EXPECT_STREQ(name, rig_glass(&rigs[i], ""));
		EXPECT_NO_VIOLATION(&rigs[i]);
	}
}

TEST_HARNESS_MAIN
