// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd beside mainline's driver: the same streams leave the same display.
 *
 * Machines: uml pi
 */

#include <stdarg.h>

#include "rig.h"
#include <kselftest_harness.h>

#define WRITES		150
#define ESC		"\033["

static struct rig rig;

struct stream {
	char bytes[256];
	int size;
	unsigned int seed;
	/* Enough of the state of mainline's driver to keep clear of its bugs */
	int columns, rows, x;
};

static void __attribute__((format(printf, 2, 3))) add(struct stream *stream, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	stream->size += vsnprintf(stream->bytes + stream->size,
				  sizeof(stream->bytes) - stream->size, format, arguments);
	va_end(arguments);
}

static int pick(struct stream *stream, int below)
{
	return (int)next_random(&stream->seed, below);
}

static void add_text(struct stream *stream, int length)
{
	while (length--) {
		int code = pick(stream, 4) ? ' ' + pick(stream, 95) : pick(stream, 256);

		add(stream, "%c", code && strchr("\b\n\f\r\033", code) ? '\t' : code);
		stream->x += stream->x < stream->columns;
	}
}

static void add_glyph(struct stream *stream)
{
	add(stream, ESC "LG%d", pick(stream, 8));
	for (int rows = pick(stream, 2) ? 8 : pick(stream, 8); rows; rows--)
		add(stream, pick(stream, 2) ? "%02x" : "%02X", pick(stream, 256));
	add(stream, ";");
}

static void add_position(struct stream *stream)
{
	static const char *const forms[] = { ESC "Lx%03dy%03d;", ESC "Lx%d;", ESC "Ly0x%dy%d;" };

	stream->x = pick(stream, stream->columns);
	add(stream, forms[pick(stream, COUNT(forms))], stream->x, pick(stream, stream->rows));
}

/* At either end of a row, mainline's driver loses track of the cursor. */
static void add_step(struct stream *stream)
{
	bool right = pick(stream, 2);

	if (stream->x < 1 || stream->x >= stream->columns - 1)
		return;

	add(stream, "%s", right ? ESC "Lr" : pick(stream, 2) ? ESC "Ll" : "\b");
	stream->x += right ? 1 : -1;
}

static void add_frame(struct stream *stream)
{
	add(stream, ESC "L+" ESC "H");
	for (int row = 0; row < stream->rows; row++) {
		add_text(stream, stream->columns);
		add(stream, "\n");
	}
	stream->x = 0;
}

static void next_write(struct stream *stream)
{
	static const char *const returns[] = { "\n", "\r", "\r\n", ESC "H", "\f", ESC "2J" };
	static const char switches[] = "DDDdCcBb+-LR";

	stream->size = 0;
	switch (pick(stream, 12)) {
	case 0:
		/* After a full row, either would move mainline's cursor off the display. */
		if (stream->x < stream->columns && pick(stream, 3))
			add_glyph(stream);
		else if (stream->x < stream->columns)
			add(stream, ESC "Lk");
		break;
	case 1:
		add_position(stream);
		add_text(stream, pick(stream, 8));
		break;
	case 2:
		add(stream, "%s", returns[pick(stream, COUNT(returns))]);
		stream->x = 0;
		break;
	case 3 ... 5:
		add(stream, ESC "L%c", switches[pick(stream, COUNT(switches) - 1)]);
		break;
	case 6:
		add_step(stream);
		break;
	case 7:
		add_frame(stream);
		break;
	case 8:
		if (!pick(stream, 4)) {
			/* After this mainline's driver counts on from the old position. */
			add(stream, ESC "H" ESC "LI");
			stream->x = 0;
			break;
		}
		/* fall through */
	default:
		add_text(stream, pick(stream, 12));
	}
}

/* An undefined glyph is blank for us; give mainline's driver the same start. */
static void begin_alike(void)
{
	char text[32];

	for (int i = 0; i < 8; i++) {
		snprintf(text, sizeof(text), ESC "LG%d0000000000000000;", i);
		rig_print(&rig, text);
	}
	rig_print(&rig, ESC "L+");
}

/* Which slot a glyph is in, or whether a blank is one, cannot be seen. */
static void look(struct panel_glass *glass)
{
	*glass = rig_look(&rig)->glass;
	glass->backlight &= rig.view.exact_clock;
	for (int i = 0; i < PANEL_MAX_CELLS; i++)
		if (glass->cells[i].code < CGRAM_CODES || glass->cells[i].code == ' ')
			glass->cells[i].code = 0;
}

static void play(struct stream stream, struct panel_glass *glasses)
{
	begin_alike();
	for (int i = 0; i < WRITES; i++) {
		int split;

		/* Two opens, which may cut an escape in two */
		next_write(&stream);
		split = pick(&stream, stream.size + 1);
		rig_send(&rig, stream.bytes, split);
		rig_send(&rig, stream.bytes + split, stream.size - split);
		look(&glasses[i]);
	}
}

static const char *difference(const struct panel_glass *theirs, const struct panel_glass *ours)
{
	static char text[96];

	strcpy(text, "display or backlight");
	for (int i = PANEL_MAX_CELLS - 1; i >= 0; i--)
		if (memcmp(&theirs->cells[i], &ours->cells[i], sizeof(*ours->cells)) != 0)
			sprintf(text, "cell %d has code %#x and cursor %d, not %#x and %d", i,
				ours->cells[i].code, ours->cells[i].cursor, theirs->cells[i].code,
				theirs->cells[i].cursor);

	return text;
}

/*
 * Mainline's driver counts its long waits in jiffies, so on a real clock they can end
 * at once. There it gets a controller that is warm, and too fast to need them.
 */
static void bind_stock(const char *node, const struct panel_setup *wanted)
{
	struct panel_setup setup = *wanted;

	rig_prepare(&rig, node, &setup);
	if (!rig_look(&rig)->exact_clock) {
		setup.start = PANEL_START_4BIT;
		setup.khz = 10000;
	}
	rig_start_stock(&rig, node, &setup);
}

static void start_stock(const char *node, const struct panel_setup *setup)
{
	bind_stock(node, setup);
	/* It starts with a flash of the backlight, which only virtual time can wait out. */
	if (rig_look(&rig)->exact_clock)
		sleep_ms(4200);
}

static void start_ours(const char *node, const struct panel_setup *setup)
{
	rig_start(&rig, node, setup);
	strcpy(rig.device, "/dev/lcd");
}

TEST(mainlines_driver_shows_correct_text_on_the_panel)
{
	bind_stock("clone-20x4", SETUP(.columns = 20, .rows = 4));
	rig_print(&rig, ESC "LG0000a1f1f0e040000;one\ntwo\nthree\n\xb6");
	rig_send(&rig, "", 1);
	EXPECT_GLASS(&rig, "one/two/three/ｶ@/");
	EXPECT_STREQ(HEART, rig_dots(&rig, 1, 3));

	bind_stock("clone-16x2-8", SETUP(.bus_width = 8));
	rig_print(&rig, "eight\nbits");
	EXPECT_GLASS(&rig, "eight/bits/");
}

FIXTURE(seeded) {};
FIXTURE_SETUP(seeded) {}
FIXTURE_TEARDOWN(seeded) {}

FIXTURE_VARIANT(seeded) {
	const char *node;
	struct panel_setup setup;
};

FIXTURE_VARIANT_ADD(seeded, 16x1) { "clone-16x1", { .columns = 16, .rows = 1 } };
FIXTURE_VARIANT_ADD(seeded, 16x2) { "clone-16x2-8", { .columns = 16, .rows = 2, .bus_width = 8 } };
FIXTURE_VARIANT_ADD(seeded, 40x2) { "clone-40x2", { .columns = 40, .rows = 2 } };
FIXTURE_VARIANT_ADD(seeded, 16x4) { "clone-16x4", { .columns = 16, .rows = 4 } };
FIXTURE_VARIANT_ADD(seeded, 20x4) { "clone-20x4", { .columns = 20, .rows = 4 } };

TEST_F_TIMEOUT(seeded, streams_leave_the_same_glass, 600)
{
	static struct panel_glass theirs[WRITES], ours[WRITES];
	struct stream stream = { .columns = variant->setup.columns, .rows = variant->setup.rows };
	int seeds, changes = 0;

	rig_set_up(&rig, "panel0", SETUP());
	seeds = rig_look(&rig)->exact_clock ? 8 : 1;
	for (int seed = 1; seed <= seeds; seed++) {
		stream.seed = seed * 1000 + stream.columns * stream.rows;
		start_stock(variant->node, &variant->setup);
		play(stream, theirs);
		start_ours(variant->node, &variant->setup);
		play(stream, ours);

		for (int i = 0; i < WRITES; i++) {
			ASSERT_EQ(0, memcmp(&theirs[i], &ours[i], sizeof(*ours)))
				TH_LOG("seed %d, write %d: %s", seed, i,
				       difference(&theirs[i], &ours[i]));
			changes += i && memcmp(&ours[i], &ours[i - 1], sizeof(*ours)) != 0;
		}
		EXPECT_NO_VIOLATION(&rig);
	}

	/* Two displays that never showed anything would be alike too. */
	EXPECT_LT(seeds * WRITES / 8, changes);
}

static void expect_alike(struct __test_metadata *_metadata, const char *node,
			 const struct panel_setup *setup, const char *const *writes, int count)
{
	struct panel_glass theirs[8], ours;

	start_stock(node, setup);
	begin_alike();
	for (int i = 0; i < count; i++) {
		rig_print(&rig, writes[i]);
		look(&theirs[i]);
	}

	start_ours(node, setup);
	begin_alike();
	for (int i = 0; i < count; i++) {
		rig_print(&rig, writes[i]);
		look(&ours);
		EXPECT_EQ(0, memcmp(&theirs[i], &ours, sizeof(ours)))
			TH_LOG("%s, write %d", node, i);
	}
}

TEST(line_modes_fonts_and_flashes)
{
	static const char *const writes[] = {
		"one\002\003" ESC "LG20102030405060708;" ESC "LG3111213;\ntwo\002", ESC "LF",
		ESC "Ln", ESC "Lf", ESC "LN" ESC "Lx9;more", ESC "Lxy1;" ESC "Lx;" ESC "LG8ff;!",
		ESC "L-", ESC "L*",
	};

	expect_alike(_metadata, "clone-16x2", SETUP(), writes, COUNT(writes));
	expect_alike(_metadata, "clone-16x1", SETUP(.columns = 16, .rows = 1), writes,
		     COUNT(writes));
}

/* Documentation/migrating.md lists these. */
TEST(where_mainlines_driver_has_a_bug_we_differ)
{
	static const char *const cases[][2] = {
		{ "\fab\r\b", "ab//" },
		{ "\f0123456789abcdef\bX", "0123456789abcdeX//" },
		{ "\f0123456789abcdef" ESC "LlX", "0123456789abcdeX//" },
		{ "\f0123456789abcd" ESC "LIa new line", "a new line//" },
		{ "\f" ESC "Lx2y7;here", "/  here/" },
		{ "\f" ESC "1mbold" ESC "m" ESC "LZ!", "bold!//" },
		{ "\fa" ESC "Lx5 and on", "a and on//" },
		{ "\fold\ntext" ESC "H" ESC "J" ESC "3Jnew", "new//" },
		{ "\fold" ESC "H" ESC "2J" ESC "3Jnew", "new//" },
	};

	start_ours("clone-16x2", SETUP());
	for (int i = 0; i < COUNT(cases); i++) {
		rig_print(&rig, cases[i][0]);
		EXPECT_GLASS(&rig, cases[i][1]);
	}

	bind_stock("clone-16x2", SETUP());
	for (int i = 0; i < COUNT(cases); i++) {
		rig_print(&rig, "\n");
		rig_print(&rig, cases[i][0]);
		EXPECT_STRNE(cases[i][1], rig_glass(&rig, ""));
	}
}

TEST(one_writer_at_a_time_on_the_lowest_display)
{
	struct rig other;
	int fd;

	start_ours("clone-16x2", SETUP());
	rig_set_up(&other, "panel1", SETUP());
	ASSERT_EQ(0, rig_bind(&other, "on-panel1"));
	EXPECT_STREQ("10:156", read_text("/sys/class/misc/lcd/dev"));

	EXPECT_EQ(-1, open("/dev/lcd", O_RDWR));
	EXPECT_EQ(EPERM, errno);
	fd = rig_open(&rig, O_WRONLY);
	EXPECT_EQ(-EBUSY, write_text("/dev/lcd", "x"));

	put(fd, "\xb6\x5c\xe9");
	ASSERT_EQ(0, fsync(fd));
	ASSERT_EQ(0, write_text("/dev/lcd0", "ä"));
	EXPECT_STREQ("ｶ¥\uf0e9ä            \n                ", read_text("/dev/lcd0"));

	ASSERT_EQ(0, rig_unbind(&rig));
	EXPECT_EQ(-1, write(fd, "x", 1));
	EXPECT_EQ(ENODEV, errno);
	close(fd);

	rig_print(&rig, "next");
	EXPECT_GLASS(&other, "next//");
	ASSERT_EQ(0, rig_unbind(&other));
	EXPECT_EQ(-ENOENT, write_text("/dev/lcd", "x"));
}

TEST(mainlines_driver_keeps_its_node)
{
	struct rig other;

	bind_stock("clone-16x2", SETUP());
	rig_set_up(&other, "panel1", SETUP());
	ASSERT_EQ(0, rig_bind(&other, "on-panel1"));

	rig_print(&rig, "theirs");
	rig_print(&other, "ours");
	EXPECT_GLASS(&rig, "theirs//");
	EXPECT_GLASS(&other, "ours//");
}

TEST_HARNESS_MAIN
