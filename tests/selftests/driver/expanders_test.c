// SPDX-License-Identifier: GPL-2.0
/*
 * Displays on expanders that have only outputs: one whose driver cannot be asked for
 * an input, and one whose driver refuses.
 *
 * Machines: uml
 * Overlays: expanders
 */

#include "rig.h"
#include <kselftest_harness.h>

static struct rig rig;

FIXTURE(output_only) {};
FIXTURE_SETUP(output_only) {}
FIXTURE_TEARDOWN(output_only) {}

FIXTURE_VARIANT(output_only) {
	const char *node;
};

FIXTURE_VARIANT_ADD(output_only, pca9571) { "on-pca9571" };
FIXTURE_VARIANT_ADD(output_only, refusing) { "on-refusing" };

TEST_F(output_only, shows_the_text_and_logs_nothing)
{
	int log;

	rig_prepare(&rig, variant->node, SETUP(.columns = 20, .rows = 4));
	log = log_open();
	ASSERT_EQ(0, rig_bind(&rig, variant->node));
	rig_record(&rig);
	ASSERT_EQ(0, write_text(rig.device, "Hello"));
	EXPECT_GLASS(&rig, "Hello////");

	rig_fault(&rig, PANEL_POWER_CUT, 0, 0, 0);
	rig_set(&rig, "refresh", "1");
	EXPECT_GLASS(&rig, "Hello////");
	EXPECT_STREQ("ok", rig_show(&rig, "status"));
	EXPECT_NO_VIOLATION(&rig);

	ASSERT_EQ(0, rig_unbind(&rig));
	EXPECT_EQ(0, log_count(log, ""));
}

TEST_HARNESS_MAIN
