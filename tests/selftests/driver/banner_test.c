// SPDX-License-Identifier: GPL-2.0
/*
 * The banner that the device tree gives.
 *
 * Machines: uml
 * Overlays: screens
 */

#include "rig.h"
#include <kselftest_harness.h>

static struct rig rig;

TEST(the_banner_is_the_owners_until_the_first_write)
{
	rig_start(&rig, "own-banner", SETUP());
	EXPECT_GLASS(&rig, "Kraków is waking/ up, and this is/");
	rig_print(&rig, "one two three four");
	EXPECT_GLASS(&rig, "one two three fo/ur/");

	rig_start(&rig, "no-banner", SETUP());
	EXPECT_GLASS(&rig, "//");
	rig_start(&rig, "empty-banner", SETUP());
	EXPECT_GLASS(&rig, "//");
	rig_unbind_all();
	EXPECT_EQ(-EINVAL, rig_bind(&rig, "numeric-banner"));
}

TEST_HARNESS_MAIN
