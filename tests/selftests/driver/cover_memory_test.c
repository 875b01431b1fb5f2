// SPDX-License-Identifier: GPL-2.0
/*
 * Covers cost only memory that is charged to their owner. This machine has memory cgroups.
 *
 * Machines: pi
 */

#include <sys/mount.h>
#include <sys/stat.h>

#include "rig.h"
#include <kselftest_harness.h>

#define GROUPS	"/run/groups"
#define FILES	500

static struct rig rig;

static long charged(void)
{
	return strtol(read_text(GROUPS "/owner/memory.current"), NULL, 10);
}

TEST(many_covers_are_charged_to_their_owner)
{
	int files[FILES];
	long before;

	rig_start(&rig, "wh1602b-4", SETUP());
	rig_print(&rig, "shared");
	mkdir(GROUPS, 0700);
	ASSERT_EQ(0, mount("none", GROUPS, "cgroup2", 0, NULL));
	ASSERT_EQ(0, write_text(GROUPS "/cgroup.subtree_control", "+memory"));
	ASSERT_EQ(0, mkdir(GROUPS "/owner", 0700));
	ASSERT_EQ(0, write_text(GROUPS "/owner/cgroup.procs", "0"));

	for (int i = 0; i < FILES; i++)
		files[i] = rig_open(&rig, O_WRONLY);
	before = charged();
	for (int i = 0; i < FILES; i++)
		dprintf(files[i], "\033[?1602;1604h%d", i);
	ASSERT_EQ(0, fsync(files[0]));
	EXPECT_GLASS(&rig, "499//");
	/* Each has a screen of 1 KiB, and 8 KiB for its long rows. */
	EXPECT_LT(FILES * 8704, charged() - before);

	for (int i = 0; i < FILES; i++)
		close(files[i]);
	EXPECT_TRUE(rig_wait_for(&rig, "shared//", 5000));
}

TEST_HARNESS_MAIN
