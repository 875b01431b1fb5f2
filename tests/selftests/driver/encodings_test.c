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
		{ BYTES("\xff"), "?//", "Latin-1" },
		{ BYTES("\xfe\n\xff\xffok"), "?/??ok/", "Latin-1" },
		{ BYTES("a\xff\xfe" "b"), "a??b//", "Latin-1" },
		{ BYTES("\xff\xfe" "a\0\x3d\xd8" "b\0\x00\xde" "c\0"), "a?b?c//", "UTF-16" },
		{ BYTES("\xff\xfe" "a\0b"), "a?//", "UTF-16" },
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

TEST(utf16_with_a_mark_is_text_however_it_is_cut)
{
	static const struct {
		const char *bytes;
		size_t size;
		const char *glass;
	} cases[] = {
		{ BYTES("\xff\xfeH\0i\0\r\0\n\0\x1f\x04\x38\x04\r\0\n\0"), "Hi/Пи/" },
		{ BYTES("\xfe\xff\0H\0i\0\n\0\xe4\x20\xac\0\n"), "Hi/ä€/" },
		/* An escape, a combining accent, and a pair of surrogates that has no width */
		{ BYTES("\xff\xfe\033\0[\0C\0e\0\x01\x03\x3c\xd8\xfb\xdf!\0"), " é!//" },
		/* Kana have no byte below 8, and these brackets have those of \f and \r. */
		{ BYTES("\xff\xfe\x0c\x30\x42\x30\x0d\x30\x44\x30\n\0o\0k\0"), "｢ｱ｣ｲ/ok/" },
		{ BYTES("\xfe\xff\0A\x30\x0c\x30\x42\x30\x0d\x30\x0c\x30\x44\0o\0k"), "A｢ｱ｣｢ｲok//" },
		/* Two files, one after the other */
		{ BYTES("\xff\xfe" "a\0\n\0\xfe\xff\0b"), "a/b/" },
		{ BYTES("ż\n\xff\xfe" "b\0"), "ż/b/" },
	};
	int log;

	rig_start_module(&rig, "wh1602b");
	log = log_open();
	for (int i = 0; i < COUNT(cases); i++) {
		for (size_t step = 1; step <= cases[i].size; step++) {
			int fd = rig_open(&rig, O_WRONLY);

			put(fd, "\f");
			for (size_t at = 0, size; at < cases[i].size; at += size) {
				size = cases[i].size - at < step ? cases[i].size - at : step;
				ASSERT_EQ(size, write(fd, cases[i].bytes + at, size));
			}
			ASSERT_EQ(0, close(fd));
			EXPECT_GLASS(&rig, cases[i].glass)
				TH_LOG("case %d, %zu bytes a write", i, step);
		}
	}
	EXPECT_EQ(0, log_count(log, ANY_LINE(&rig)));
}

TEST(utf8_may_follow_utf16)
{
	int fd;

	rig_start_module(&rig, "wh1602b");
	fd = rig_open(&rig, O_WRONLY | O_SYNC);
	put(fd, "File: ");
	ASSERT_EQ(6, write(fd, BYTES("\xff\xfex\0\n\0")));
	put(fd, "ok");
	EXPECT_GLASS(&rig, "File: x/ok/");

	/* As in "{ cat file; echo; echo more; } >/dev/lcd0", if the file has no last newline */
	put(fd, "\f");
	ASSERT_EQ(4, write(fd, BYTES("\xff\xfey\0")));
	ASSERT_EQ(0, close(dup(fd)));
	put(fd, "\n");
	put(fd, "more");
	EXPECT_GLASS(&rig, "y/more/");
}

/* Serial devices send such bytes as they power up. */
TEST(a_stray_mark_costs_at_most_the_next_line)
{
	static const char *const marks[] = { "\xff\xfe", "\xfe\xff", "\xff\xfe!", "\xff\xfe=\xd8" };
	/* Each way of ending a line, with lines of an odd and of an even length */
	static const struct { const char *writes[4], *glass; } cases[] = {
		{ { "T=21\n", "T=22\n" }, "/T=22/" },
		{ { "T=21.5 degrees C\r\n", "T=22.5 degrees C\r\n" }, "/T=22.5 degrees C/" },
		{ { "T=21", "\n", "T=22", "\n" }, "/T=22/" },
		{ { "\fT=21", "\fT=22" }, "T=22//" },
		{ { "\f", "T=22" }, "T=22//" },
		{ { "\033c", "T=21", "\033c", "T=22" }, "T=22//" },
		{ { "\r", "T=21", "\r", "T=22" }, "/T=22/" },
		{ { "T=21\r", "T=22\r" }, "/T=22/" },
		{ { "\nT=21", "\nT=22" }, "/T=22/" },
		{ { "\rT=21", "\rT=22" }, "/T=22/" },
		{ { "\033[2HT=21", "\033[2HT=22\033[K" }, "/T=22/" },
	};

	rig_start_module(&rig, "wh1602b");
	for (int i = 0; i < COUNT(marks) * COUNT(cases); i++) {
		const char *const *writes = cases[i / COUNT(marks)].writes;
		const char *wanted = cases[i / COUNT(marks)].glass, *glass;
		int fd = rig_open(&rig, O_WRONLY | O_SYNC);

		put(fd, "\fT=20\n");
		put(fd, marks[i % COUNT(marks)]);
		for (int n = 0; n < 4 && writes[n]; n++)
			put(fd, writes[n]);

		glass = rig_glass(&rig, "");
		EXPECT_STREQ(wanted, wanted[0] == '/' ? strchr(glass, '/') : glass)
			TH_LOG("case %d", i);
		close(fd);
	}
}

TEST(valid_utf8_is_never_second_guessed)
{
	int log;

	rig_start_module(&rig, "wh1602b");
	log = log_open();
	rig_send(&rig, BYTES("A\0B\0C\0D\0E\0F\0"));
	rig_print(&rig, "\n");
	rig_print(&rig, "<\4=\4>\4");
	rig_set(&rig, "glyph0", HEART);
	rig_set(&rig, "glyph4", HEART);
	EXPECT_GLASS(&rig, "A@B@C@D@E@F@/<@=@>@/");
	EXPECT_EQ(0, log_count(log, ANY_LINE(&rig)));
}

TEST_HARNESS_MAIN
