// SPDX-License-Identifier: GPL-2.0
/* Unit tests of the way from a screen to transfers. */

#include <kunit/test.h>
#include <linux/module.h>

#include "../../driver/render/render.h"
#include "../../driver/screen/edit.h"
#include "../../driver/text/parser.h"
#include "../../driver/unicode/unicode.h"

#define DATA		HD44780_DATA
#define CLEAR_COST	36

struct pipeline {
	struct textlcd_view view;
	struct textlcd_parser parser;
	struct textlcd_mapper mapper;
	struct textlcd_image wanted, shown;
	struct textlcd_plan plan;
};

static void cells_have_their_datasheet_addresses(struct kunit *test)
{
	static const struct {
		struct textlcd_geometry geometry;
		u8 cell, chip, address;
	} cases[] = {
		{ { 16, 1, 1 }, 15, 0, 0x0f },
		{ { 80, 1, 1 }, 79, 0, 0x4f },
		{ { 16, 1, 1, .split_row = true }, 7, 0, 0x07 },
		{ { 16, 1, 1, .split_row = true }, 8, 0, 0x40 },
		{ { 24, 2, 1 }, 47, 0, 0x57 },
		{ { 16, 4, 1, 16 }, 32, 0, 0x10 },
		{ { 16, 4, 1, 20 }, 48, 0, 0x54 },
		{ { 20, 4, 1, 20 }, 79, 0, 0x67 },
		{ { 40, 4, 2 }, 80, 1, 0x00 },
		{ { 40, 4, 2 }, 159, 1, 0x67 },
	};
	struct textlcd_place place;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		place = textlcd_geometry_place(&cases[i].geometry, cases[i].cell);
		KUNIT_EXPECT_EQ(test, place.chip, cases[i].chip);
		KUNIT_EXPECT_EQ(test, place.address, cases[i].address);
		KUNIT_EXPECT_EQ(test, textlcd_geometry_cell(&cases[i].geometry, place),
				cases[i].cell);
	}

	place = (struct textlcd_place) { .address = 0x10 };
	KUNIT_EXPECT_EQ(test, textlcd_geometry_cell(&cases[6].geometry, place), -ENOENT);
}

static void stand_ins_end(struct kunit *test)
{
	unsigned int steps;
	bool rough = false;
	u32 first, c;

	KUNIT_EXPECT_EQ(test, textlcd_unicode_stand_in(0x00e9, &rough), 'e');
	KUNIT_EXPECT_EQ(test, textlcd_unicode_stand_in(0x2260, &rough), 0);
	KUNIT_EXPECT_FALSE(test, rough);
	KUNIT_EXPECT_EQ(test, textlcd_unicode_stand_in(0x042f, &rough), 'R');
	KUNIT_EXPECT_TRUE(test, rough);

	for (first = 0; first < 0x20000; first++)
		for (c = first, steps = 0; c; c = textlcd_unicode_stand_in(c, &rough))
			KUNIT_ASSERT_LT_MSG(test, steps++, 6, "U+%04X", first);
}

static void the_font_covers_what_is_promised(struct kunit *test)
{
	static const u16 ranges[][2] = {
		{ 0x00a1, 0x00ac }, { 0x00ae, 0x017f }, { 0x0391, 0x03a1 }, { 0x03a3, 0x03ce },
		{ 0x0400, 0x045f }, { 0x0490, 0x04f9 }, { 0x1ea0, 0x1ef9 }, { 0x20ac, 0x20ac },
		{ 0x2116, 0x2116 }, { 0x2190, 0x2199 }, { 0x2500, 0x259f }, { 0x2801, 0x28ff },
		{ '{', '~' }, { '\\', '\\' },
	};
	unsigned int i;
	u32 c;

	for (i = 0; i < ARRAY_SIZE(ranges); i++)
		for (c = ranges[i][0]; c <= ranges[i][1]; c++)
			KUNIT_EXPECT_NE_MSG(test, textlcd_font_shape(c), 0, "U+%04X", c);

	for (c = 0; c < 0x20000; c++)
		KUNIT_ASSERT_EQ_MSG(test, textlcd_font_shape(c) & 0xe0e0e0e0e0e0e0e0, 0,
				    "U+%04X is more than five dots wide", c);

	/* Ö, Ć and Й differ from their small letters. */
	KUNIT_EXPECT_NE(test, textlcd_font_shape(0x00d6), textlcd_font_shape(0x00f6));
	KUNIT_EXPECT_NE(test, textlcd_font_shape(0x0106), textlcd_font_shape(0x0107));
	KUNIT_EXPECT_NE(test, textlcd_font_shape(0x0419), textlcd_font_shape(0x0439));
}

/* U+1F514 is a bell. The others have its low 16 bits, or its key in the tables. */
static void an_emoji_has_no_doubles(struct kunit *test)
{
	KUNIT_EXPECT_NE(test, textlcd_font_shape(0x1f514), 0);
	KUNIT_EXPECT_EQ(test, textlcd_font_shape(0xf514), 0);
	KUNIT_EXPECT_EQ(test, textlcd_font_shape(0x2f514), 0);
	KUNIT_EXPECT_EQ(test, textlcd_font_shape(0xda14), 0);
	KUNIT_EXPECT_EQ(test, textlcd_font_shape(0x1da14), 0);
}

/* The mapper does not ask the ROM about these. */
static void every_rom_has_plain_ascii(struct kunit *test)
{
	unsigned int rom, c;

	for (rom = 0; rom < TEXTLCD_ROMS; rom++)
		for (c = ' '; c <= 'z'; c++)
			if (c != '\\')
				KUNIT_EXPECT_EQ(test, textlcd_rom_code(rom, c), c);
}

static void paint(struct kunit *test, const char *text)
{
	struct pipeline *p = test->priv;

	textlcd_parse(&p->parser, &p->view.screen, text, strlen(text));
	textlcd_map(&p->mapper, &p->view, TEXTLCD_ROM_JAPANESE, 0, &p->wanted);
	textlcd_plan(&p->plan, &p->shown, &p->wanted, p->mapper.reassigned, CLEAR_COST);
}

/* @transfers ends with 0. */
static void expect_plan(struct kunit *test, const char *text, const u16 *transfers)
{
	struct textlcd_plan *plan = &((struct pipeline *)test->priv)->plan;

	paint(test, text);
	for (; *transfers && plan->next < plan->end; transfers++)
		KUNIT_EXPECT_EQ(test, plan->transfers[plan->next++], *transfers);
	KUNIT_EXPECT_EQ(test, *transfers, 0);
	KUNIT_EXPECT_EQ(test, plan->next, plan->end);
}

static void only_changes_are_planned(struct kunit *test)
{
	paint(test, "12:00:00");
	expect_plan(test, "\f12:00:00", (u16[]){ 0 });
	expect_plan(test, "\f12:00:01", (u16[]){ 0x87, DATA | '1', 0 });
	expect_plan(test, "x", (u16[]){ DATA | 'x', 0 });
}

static void the_cursor_hides_only_to_travel(struct kunit *test)
{
	paint(test, "\e[LC");
	expect_plan(test, "a", (u16[]){ DATA | 'a', 0 });
	expect_plan(test, "\e[2;1H", (u16[]){ 0xc0, 0 });
	expect_plan(test, "\e7\e[Hb\e8", (u16[]){ 0x0c, 0x80, DATA | 'b', 0xc0, 0x0e, 0 });
}

static void clear_is_for_when_it_is_cheaper_and_unseen(struct kunit *test)
{
	struct pipeline *p = test->priv;

	paint(test, "x\e[79b");
	expect_plan(test, "\fa", (u16[]){ HD44780_CLEAR, 0x80, DATA | 'a', 0 });
	expect_plan(test, "\f", (u16[]){ 0x80, DATA | ' ', 0 });

	paint(test, "x\e[79b");
	paint(test, "\fx");
	KUNIT_EXPECT_EQ(test, p->plan.end - p->plan.next, 80);
}

static void a_lent_slot_is_kept_until_needed(struct kunit *test)
{
	paint(test, "\\");
	paint(test, "\f~");
	expect_plan(test, "\f\\", (u16[]){ 0x80, DATA | 7, 0 });
}

static int pipeline_init(struct kunit *test)
{
	static const struct textlcd_geometry geometry = { 40, 2, 1 };
	struct pipeline *p = kunit_kzalloc(test, sizeof(*p), GFP_KERNEL);

	if (!p)
		return -ENOMEM;

	test->priv = p;
	textlcd_screen_init(&p->view.screen, &geometry);
	p->view.settings = TEXTLCD_FIRST_SETTINGS;
	p->parser.settings = &p->view.settings;
	paint(test, "");
	return 0;
}

static struct kunit_case render_cases[] = {
	KUNIT_CASE(cells_have_their_datasheet_addresses),
	KUNIT_CASE(stand_ins_end),
	KUNIT_CASE(the_font_covers_what_is_promised),
	KUNIT_CASE(an_emoji_has_no_doubles),
	KUNIT_CASE(every_rom_has_plain_ascii),
	KUNIT_CASE(only_changes_are_planned),
	KUNIT_CASE(the_cursor_hides_only_to_travel),
	KUNIT_CASE(clear_is_for_when_it_is_cheaper_and_unseen),
	KUNIT_CASE(a_lent_slot_is_kept_until_needed),
	{ }
};

static struct kunit_suite render_suite = {
	.name = "textlcd-render",
	.init = pipeline_init,
	.test_cases = render_cases,
};

kunit_test_suite(render_suite);

MODULE_DESCRIPTION("Unit tests for textlcd and its simulated panel");
MODULE_LICENSE("GPL");
