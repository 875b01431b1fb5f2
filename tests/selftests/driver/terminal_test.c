// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcdN: writers, completion, reading, lines, controls and escapes.
 *
 * Machines: uml pi minimal
 */

#include <sys/ioctl.h>
#include <sys/uio.h>

#include "rig.h"
#include <kselftest_harness.h>

#define FULL	"0123456789abcdef"
#define FOUR	"one\ntwo\nthree\nfour"
#define PENDING	"\fa\nb\nc\nd\n"

struct example {
	const char *text, *glass;
};

static struct rig rig;

/* Each example whole, and again a byte at a time */
static void expect_examples(struct __test_metadata *_metadata, const struct example *examples,
			    int count)
{
	int fd = rig_open(&rig, O_WRONLY);

	for (int i = 0; i < 2 * count; i++) {
		const char *text = examples[i / 2].text;
		size_t step = i % 2 ? 1 : strlen(text);

		put(fd, "\033c");
		for (; *text; text += step)
			ASSERT_EQ(step, write(fd, text, step));
		ASSERT_EQ(0, fsync(fd));
		EXPECT_GLASS(&rig, examples[i / 2].glass)
			TH_LOG("example %d", i / 2);
	}
	EXPECT_NO_VIOLATION(&rig);
	close(fd);
}

TEST(the_banner_goes_at_the_first_write_or_move)
{
	rig_start(&rig, "wh1602b-4", SETUP());
	close(rig_open(&rig, O_RDWR | O_TRUNC));
	rig_set(&rig, "cursor", "off");
	EXPECT_GLASS(&rig, "lcd0 16x2/wh1602b/");
	rig_print(&rig, "Hi\n");
	EXPECT_GLASS(&rig, "Hi//");

	rig_start(&rig, "clone-8x1", SETUP(.columns = 8, .rows = 1));
	EXPECT_GLASS(&rig, "lcd0 8x1/");
	rig_set(&rig, "cursor_position", "3 0");
	EXPECT_GLASS(&rig, "/");
}

TEST(lines)
{
	static const struct example examples[] = {
		{ "Hello\n", "Hello//" },
		{ "a\nb\n", "a/b/" },
		{ "a\nb\nc", "b/c/" },
		{ "a\nb\n\n", "a/b/" },
		{ "a\nb\n\nc", "/c/" },
		{ "a\nb\n\n\n\n\n\nc", "/c/" },
		{ FULL "\nx", FULL "/x/" },
		{ FULL "\r\nx", FULL "/x/" },
		{ FULL FULL, FULL "/" FULL "/" },
		{ FULL FULL "\n", FULL "/" FULL "/" },
		{ FULL FULL "x", FULL "/x/" },
		{ "long line\033[Hab\n", "ab//" },
		{ "long line\033[Hab\r\n", "ab//" },
		{ "one\r\r\ntwo\r\n", "one/two/" },
		{ "one\033[H\n", "//" },
	};

	rig_start(&rig, "wh1602b-4", SETUP());
	expect_examples(_metadata, examples, COUNT(examples));
}

TEST(controls)
{
	static const struct example examples[] = {
		{ "a\nb\fc", "c//" },
		{ "abcd\rx", "xbcd//" },
		{ "abcd\b\bx", "abxd//" },
		{ "a\n\b\bx", "a/x/" },
		{ "a\tb\t\tc", "a   b       c//" },
		{ "abcdefgh\r\tx", "abcdxfgh//" },
		{ "\t\t\t\t\t\tx", "               x//" },
		{ FULL "\tx", FULL "/x/" },
		{ "a\016\017\032\037\177b", "ab//" },
		{ "a\001b", "a b//" },
	};

	rig_start(&rig, "wh1602b-4", SETUP());
	expect_examples(_metadata, examples, COUNT(examples));
}

TEST(moves_and_erases)
{
	static const struct example examples[] = {
		{ "\033[2;3Hx\033[4;1fy", "/  x//y/" },
		{ "\033[99;99Hx\033[0;0Hy", "y///               x/" },
		{ "\033[99999999999999999999Gx", "               x////" },
		{ "\033[3B\033[2Ca\033[2Ab\033[3Dc", "/ c b//  a/" },
		{ "abc\033[2Ed\033[Fe\033[4df\033[5`g", "abc/e/d/ f  g/" },
		{ "a\033[e\033[ab", "a/  b///" },
		{ FOUR "\n\033[4Ax", "xne/two/three/four/" },
		{ FOUR "\n\033[1G\033[Kx", "two/three/four/x/" },
		{ FOUR "\033[3;3H\033[J", "one/two/th//" },
		{ FOUR "\033[3;3H\033[1J", "//   ee/four/" },
		{ FOUR "\033[3;3H\033[2Jx", "//  x//" },
		{ FOUR "\033[3J", "one/two/three/four/" },
		{ FOUR "\033[3;3H\033[K", "one/two/th/four/" },
		{ FOUR "\033[3;3H\033[1K", "one/two/   ee/four/" },
		{ FOUR "\033[3;3H\033[2K", "one/two//four/" },
		{ FULL "\033[K", FULL "////" },
		{ "abcdef\r\033[2X", "  cdef////" },
		{ "abcdef\r\033[2P", "cdef////" },
		{ FULL "\r\033[2@", "  0123456789abcd////" },
		{ FOUR "\033[2H\033[M", "one/three/four//" },
		{ FOUR "\033[2H\033[2L", "one///two/" },
		{ FOUR "\033[S", "two/three/four//" },
		{ FOUR "\033[T", "/one/two/three/" },
		{ FOUR "\033Dx\033Ey", "three/four/    x/y/" },
		{ FOUR "\033[H\033Mx", "x/one/two/three/" },
		{ FOUR "\n\0337\0338t=1\0338t=2\0338t=3", "two/three/four/t=3/" },
		{ "\033[1;4r" FOUR "\033[4H\n\033[4;3Hx", "two/three/four/  x/" },
		{ FOUR "\033[2;3r\033[3H\nx", "one/three/x/four/" },
		{ FOUR "\033[2;9r\033[2H\033Mx\033[H\033[M", "one/x/two/three/" },
		{ FOUR "\033[3;2r!\033[1;4r\033[r\n", "/two/three/four!/" },
		{ "-\033[4b", "-----////" },
		{ "ab\0337\033[4Hc\0338d\033[s\033[3He\033[uf", "abdf//e/c/" },
		{ "\033[?7l" FULL "xyz\033[?7h!", FULL "/!///" },
	};

	rig_start(&rig, "clone-16x4", SETUP(.columns = 16, .rows = 4));
	expect_examples(_metadata, examples, COUNT(examples));
}

TEST(a_pending_scroll)
{
	static const struct example examples[] = {
		{ PENDING "\033MX", "a/b/c/X/" },
		{ PENDING "\033[AX", "a/b/c/X/" },
		{ PENDING "\033[BX", "b/c/d/X/" },
		{ PENDING "\033[EX", "b/c/d/X/" },
		{ PENDING "\033[Lx5;X", "b/c/d/     X/" },
		{ PENDING "\033EX", "c/d//X/" },
		{ PENDING "\033DX", "c/d//X/" },
		{ PENDING "\n\033[AX", "c/d/X//" },
		{ PENDING "\033[2AX\033[2B\rY", "b/X/d/Y/" },
		{ PENDING "\033[A\033[1LX", "b/c/X/d/" },
		{ PENDING "\033[A\033[MX", "a/b/c/X/" },
		{ PENDING "\033[4HX", "a/b/c/X/" },
		{ PENDING "\033[Ly3;X\033[BY", "a/b/c/XY/" },
		{ PENDING "\0337\033[2;3HY\0338X", "b Y/c/d/X/" },
		{ PENDING "\0337\fA\nB\nC\0338X", "A/B/C/X/" },
		{ PENDING "\033[s\033[H\033[JA\nB\nC\033[uX", "A/B/C/X/" },
		{ PENDING "\033[2J\033[3AA\033[3B\rX", "A///X/" },
	};

	rig_start(&rig, "clone-20x4", SETUP(.columns = 20, .rows = 4));
	expect_examples(_metadata, examples, COUNT(examples));
}

TEST(a_scrolling_region)
{
	static const struct example examples[] = {
		{ "\fHEADER\033[2;4r\033[2Hone\ntwo\n0123456789abcdefghijKLMNO",
		  "HEADER/two/0123456789abcdefghij/KLMNO/" },
		{ "\033[4HFOOTER\033[1;2r1\033[19b2\033[19b3", "22222222222222222222/3//FOOTER/" },
		{ "top\033[1;2r\033[4H1\033[19b2", "top///21111111111111111111/" },
		{ "\033[2;4r\fHEADER\na\nb\nc\nd", "HEADER/b/c/d/" },
		/* How curses writes the last cell, twice */
		{ "\033[1;4r\033[4;20H\033[?7lx\033[?7h\033[?7ly\033[?7h", "///                   y/" },
	};

	rig_start(&rig, "clone-20x4", SETUP(.columns = 20, .rows = 4));
	expect_examples(_metadata, examples, COUNT(examples));
}

TEST(a_region_belongs_to_its_open_file)
{
	int fd;

	rig_start(&rig, "clone-20x4", SETUP(.columns = 20, .rows = 4));
	fd = rig_open(&rig, O_WRONLY | O_SYNC);
	put(fd, "\033[2;4r");
	rig_print(&rig, PENDING "e\n");
	EXPECT_GLASS(&rig, "b/c/d/e/");
	put(fd, "f\ng");
	EXPECT_GLASS(&rig, "c/e/f/g/");
	close(fd);
	rig_print(&rig, "\nh");
	EXPECT_GLASS(&rig, "e/f/g/h/");

	strcpy(rig.device, "/dev/lcd");
	rig_print(&rig, "\033[2;4r\033[S");
	EXPECT_GLASS(&rig, "e/g/h//");
	rig_print(&rig, "\033[S");
	EXPECT_GLASS(&rig, "g/h///");
	rig_print(&rig, "\033[2;4r\fa\nb\033[S");
	EXPECT_GLASS(&rig, "b////");
}

TEST(other_sequences_vanish_without_eating_text)
{
	static const struct example examples[] = {
		{ "\033[1;38;2;10;20;30;48:5:1mred\033[m!", "red!//" },
		{ "a\033]0;títle\007b\033]8;;x\033\\c", "abc//" },
		{ "a\033]0;cut short\nb", "a/b/" },
		{ "a\033Pq#0;2\033\\b\033_x\030c", "abc//" },
		{ "a\033]Rb\033]P0123456c\033]P1x", "abcx//" },
		{ "a\033(Bb\033%Gc\033#8d\033=e\033$)Af", "abcdef//" },
		{ "a\033[?1049hb\033[>0cc\033[2 qd\033[!pe\033[?2Jf", "abcdef//" },
		{ "a\033[12\nb", "a/b/" },
		{ "a\033\033[Cb", "a b//" },
		{ "a\033[ä", "aä//" },
		{ "a\033[LZb\033[Lx5 c\033[LG0zd", "ab czd//" },
	};

	rig_start(&rig, "wh1602b-4", SETUP());
	expect_examples(_metadata, examples, COUNT(examples));
}

TEST(padding_is_not_glyph_0)
{
	static const char padded[40] = "\033[H\033[J";

	rig_start(&rig, "wh1602b-4", SETUP());
	rig_send(&rig, "\033[m\017\0\0a\033[C\0b", 12);
	EXPECT_GLASS(&rig, "a  b//");

	rig_set(&rig, "glyph0", HEART);
	rig_send(&rig, padded, sizeof(padded));
	rig_send(&rig, "c\033[2H\0\0\0", 8);
	EXPECT_GLASS(&rig, "c/@@@/");
}

TEST(the_charlcd_commands_work_here_too)
{
	rig_start(&rig, "wh1602b-4", SETUP());
	rig_print(&rig, "\033[LG1000a1f1f0e040000;\033[Lx14y1;\001\033[LC\033[L-");
	EXPECT_STREQ(HEART, rig_dots(&rig, 14, 1));
	EXPECT_STREQ("underline 15 1", rig_cursors(&rig));
	EXPECT_EQ(0, rig.view.glass.backlight);
	EXPECT_STREQ(HEART, rig_show(&rig, "glyph1"));

	rig_print(&rig, "\fab\033[Lx99y99;c\033[LL");
	EXPECT_GLASS(&rig, "b/              c/");
	EXPECT_STREQ("b               \n              c ", read_text(rig.device));
}

TEST(hiding_the_cursor_keeps_its_shape)
{
	rig_start(&rig, "wh1602b-4", SETUP());
	rig_print(&rig, "\033[?25h");
	EXPECT_STREQ("underline 0 0", rig_cursors(&rig));

	rig_set(&rig, "cursor", "blink");
	rig_print(&rig, "\033[?25l\033[?25l");
	EXPECT_STREQ("", rig_cursors(&rig));
	rig_print(&rig, "ab\033[?12;25h");
	EXPECT_STREQ("blink 2 0", rig_cursors(&rig));
}

TEST(long_text_fills_rows_in_reading_order)
{
	rig_start(&rig, "clone-16x4", SETUP(.columns = 16, .rows = 4));
	rig_print(&rig, "1\033[15b2\033[15b3\033[15b4");
	EXPECT_GLASS(&rig, "1111111111111111/2222222222222222/3333333333333333/4/");
}

TEST(a_40x4_is_one_screen_with_one_cursor)
{
	rig_start(&rig, "wh4004a-4", SETUP(.module = "wh4004a"));
	rig_set(&rig, "glyph2", HEART);
	rig_set(&rig, "cursor", "both");
	rig_print(&rig, "gone\n\002b\nc\n\002d\ne");
	EXPECT_GLASS(&rig, "@b/c/@d/e/");
	EXPECT_STREQ(HEART, rig_dots(&rig, 0, 0));
	EXPECT_STREQ(HEART, rig_dots(&rig, 0, 2));
	EXPECT_STREQ("both 1 3", rig_cursors(&rig));

	rig_set(&rig, "cursor_position", "39 1");
	EXPECT_STREQ("both 39 1", rig_cursors(&rig));
}

TEST(the_screen_is_shared_but_half_an_escape_is_not)
{
	int first, second;

	rig_start(&rig, "wh1602b-4", SETUP());
	first = rig_open(&rig, O_WRONLY);
	second = rig_open(&rig, O_WRONLY);

	put(first, "a\033[2;");
	put(second, "b\xc3");
	put(first, "2Hc\033[");
	put(second, "\xa4\xc3");
	close(first);
	close(second);
	rig_print(&rig, "Hd");
	EXPECT_GLASS(&rig, "ab/ cäHd/");
}

TEST(text_reaches_the_glass_at_the_latest_on_sync)
{
	struct iovec parts[] = { { "\fwri", 4 }, { "tev", 3 } };
	int fd;

	rig_start(&rig, "wh1602b-4", SETUP());
	fd = rig_open(&rig, O_WRONLY);
	put(fd, "by itself");
	EXPECT_TRUE(rig_wait_for(&rig, "by itself//", 5000));

	put(fd, "\ffsync");
	ASSERT_EQ(0, fsync(fd));
	EXPECT_GLASS(&rig, "fsync//");

	ASSERT_EQ(7, writev(fd, parts, 2));
	ASSERT_EQ(0, close(fd));
	EXPECT_GLASS(&rig, "writev//");

	fd = rig_open(&rig, O_WRONLY | O_SYNC);
	put(fd, "\fO_SYNC");
	EXPECT_GLASS(&rig, "O_SYNC//");
	EXPECT_EQ(0, write(fd, "", 0));
}

TEST(reading_gives_one_screen)
{
	char text[64] = "";
	struct winsize size;
	int fd;

	rig_start(&rig, "clone-8x2", SETUP(.columns = 8, .rows = 2));
	fd = rig_open(&rig, O_RDWR);
	put(fd, "one\ntwo");
	ASSERT_EQ(2, read(fd, text, 2));

	put(fd, "\fnew");
	ASSERT_EQ(16, read(fd, text + 2, sizeof(text) - 2));
	EXPECT_STREQ("one     \ntwo     \n", text);
	EXPECT_EQ(0, read(fd, text, sizeof(text)));

	ASSERT_EQ(18, pread(fd, text, sizeof(text), 0));
	EXPECT_STREQ("new     \n        \n", text);

	ASSERT_EQ(0, ioctl(fd, TIOCGWINSZ, &size));
	EXPECT_EQ(8, size.ws_col);
	EXPECT_EQ(2, size.ws_row);
	EXPECT_EQ(-1, ioctl(fd, TIOCSWINSZ, &size));
	EXPECT_EQ(ENOTTY, errno);
}

TEST_HARNESS_MAIN
