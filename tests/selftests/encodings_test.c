// SPDX-License-Identifier: GPL-2.0
/*
 * Text that is not UTF-8.
 *
 * Machines: uml pi
 */

#include "rig.h"
#include <kselftest_harness.h>

#define BYTES(text)	text, sizeof(text) - 1

static struct rig rig;

TEST(other_encodings_never_pass_as_letters)
{
	static const struct {
		const char *bytes;
		size_t size;
		const char *glass, *cause;
	} cases[] = {
		{ BYTES("caf\xe9 Gr\xfc\xdf" "e\n"), "caf? Gr??e//", "Latin-1" },
		{ BYTES("caf\xe9"), "caf//", "Latin-1" },
		{ BYTES("\xcf\xf0\xe8\xe2\xe5\xf2, \xec\xe8\xf0"), "??????, ???//", "CP1251" },
		/* The first two bytes are also a UTF-8 letter. */
		{ BYTES("\xc5\xb8 \xe8\xec\xff"), "?? ???//", "CP1251" },
		{ BYTES("\xf1\xe8\xff\xfe\xf2 ok"), "????? ok//", "CP1251" },
		{ BYTES("é\xc0\xafé\xed\xa0\x80ééé"), "é??é???ééé//", "Latin-1" },
		{ BYTES("\xff\xfeH\0i\0\r\0\n\0\x1f\x04\x40\x04"), "????/??/", "UTF-16" },
		{ BYTES("\xfe\xff\0H\0i\x30\xac"), "?????//", "UTF-16" },
		{ BYTES("\x3c\x04\x38\x04\x40\x04\n\0"), "???//", "UTF-16" },
		{ BYTES("\0H\0e\0y\x20\x14\0y\0o"), "??????//", "UTF-16" },
	};

	for (int i = 0; i < COUNT(cases); i++) {
		int log;

		rig_start_module(&rig, "wh2002l");
		log = log_open();
		for (int again = 0; again < 3; again++) {
			rig_print(&rig, "\f");
			rig_send(&rig, cases[i].bytes, cases[i].size);
		}
		EXPECT_GLASS(&rig, cases[i].glass);
		EXPECT_EQ(1, log_count(log, cases[i].cause))
			TH_LOG("case %d", i);
		close(log);
	}
}

TEST(utf8_may_follow_utf16_and_glyphs_are_not_utf16)
{
	int fd;

	rig_start_module(&rig, "wh1602b");
	fd = rig_open(&rig, O_WRONLY | O_SYNC);
	ASSERT_EQ(6, write(fd, BYTES("\xff\xfex\0\n\0")));
	put(fd, "ok");
	EXPECT_GLASS(&rig, "???/ok/");

	put(fd, "\f");
	put(fd, "A\1B\1C\1");
	put(fd, "a\1b\2c\3d\4");
	EXPECT_GLASS(&rig, "A B C a b c d//");

	rig_set(&rig, "glyph0", HEART);
	put(fd, "\f");
	ASSERT_EQ(12, write(fd, BYTES("a\0b\0c\0d\0e\0f\0")));
	EXPECT_GLASS(&rig, "a@b@c@d@e@f@//");
}

TEST_HARNESS_MAIN
