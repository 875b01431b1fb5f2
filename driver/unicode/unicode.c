// SPDX-License-Identifier: GPL-2.0
/* What the driver knows about characters: width, accents, likeness and shape. */

#include <linux/bsearch.h>
#include <linux/build_bug.h>
#include <linux/kernel.h>

#include "../datasheet/instructions.h"
#include "unicode.h"

/* Each of these tables is sorted by its first member. */
struct unicode_pair {
	u16 c, other;
};

struct unicode_composition {
	u16 c, base, mark;
};

struct font_glyph {
	u16 c;
	u8 rows[HD44780_SLOT_SIZE];
};

#include "font_table.h"
#include "unicode_tables.h"

static_assert(sizeof(font) < 12 * 1024);

#define COMBINING_SOLIDUS	0x0338

static int unicode_compare(const void *key, const void *entry)
{
	return (int)*(const u32 *)key - *(const u16 *)entry;
}

static const void *unicode_find(u32 c, const void *table, size_t count, size_t size)
{
	return bsearch(&c, table, count, size, unicode_compare);
}

static u32 unicode_other(u32 c, const struct unicode_pair *pairs, size_t count)
{
	const struct unicode_pair *pair = unicode_find(c, pairs, count, sizeof(*pairs));

	return pair ? pair->other : 0;
}

/**
 * textlcd_unicode_zero_width() - tell whether a character takes no cell
 * @c: a code point
 *
 * Return: true for combining marks and invisible characters.
 */
bool textlcd_unicode_zero_width(u32 c)
{
	switch (c) {
	case 0x007f ... 0x009f:		/* DEL and the C1 controls */
	case 0x00ad:			/* soft hyphen */
	case 0x0300 ... 0x036f:		/* combining marks */
	case 0x0483 ... 0x0489:
	case 0x1ab0 ... 0x1aff:
	case 0x1dc0 ... 0x1dff:
	case 0x20d0 ... 0x20ff:
	case 0xfe20 ... 0xfe2f:
	case 0x061c:			/* joiners and direction marks */
	case 0x180e:
	case 0x200b ... 0x200f:
	case 0x2028 ... 0x202e:
	case 0x2060 ... 0x206f:
	case 0xfe00 ... 0xfe0f:		/* variation selectors */
	case 0xfeff:			/* byte-order mark */
	case 0x1f3fb ... 0x1f3ff:	/* skin tones */
	case 0xe0000 ... 0xe0fff:	/* tags, and more selectors */
		return true;
	default:
		return false;
	}
}

/**
 * textlcd_unicode_decompose() - take the last mark off a character
 * @c: a code point
 * @base: set to the character without that mark
 * @mark: set to the combining mark
 *
 * Return: false, with nothing set, if @c is not a composed character.
 */
bool textlcd_unicode_decompose(u32 c, u32 *base, u32 *mark)
{
	const struct unicode_composition *found;

	found = unicode_find(c, compositions, ARRAY_SIZE(compositions), sizeof(*found));
	if (!found)
		return false;

	*base = found->base;
	*mark = found->mark;
	return true;
}

/**
 * textlcd_unicode_compose() - put a mark on a character
 * @base: a code point
 * @mark: a combining mark
 *
 * Return: the composed character, or 0 if there is none.
 */
u32 textlcd_unicode_compose(u32 base, u32 mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(compositions); i++)
		if (compositions[i].base == base && compositions[i].mark == mark)
			return compositions[i].c;

	return 0;
}

/**
 * textlcd_unicode_twin() - find a character that looks the same in 5 by 8 dots
 * @c: a code point
 *
 * Return: that character, or 0 if there is none.
 */
u32 textlcd_unicode_twin(u32 c)
{
	/* Full-width ASCII */
	if (c >= 0xff01 && c <= 0xff5e)
		return c - 0xff01 + '!';

	return unicode_other(c, twins, ARRAY_SIZE(twins));
}

/**
 * textlcd_unicode_stand_in() - find a plainer character to show in place of one
 * @c: a code point
 *
 * Return: the stand-in, or 0 if there is none. A stand-in may have a stand-in
 * of its own, and every such chain ends.
 */
u32 textlcd_unicode_stand_in(u32 c)
{
	u32 listed = unicode_other(c, stand_ins, ARRAY_SIZE(stand_ins)), base, mark;

	if (listed)
		return listed;
	/* Without its stroke, "not equal" would say the opposite. */
	if (textlcd_unicode_decompose(c, &base, &mark) && mark != COMBINING_SOLIDUS)
		return base;

	return 0;
}

/**
 * textlcd_font_glyph() - look a character up in the built-in font
 * @c: a code point
 *
 * Return: its eight rows of dots from the top, or NULL if the font lacks it.
 */
const u8 *textlcd_font_glyph(u32 c)
{
	const struct font_glyph *glyph = unicode_find(c, font, ARRAY_SIZE(font), sizeof(*glyph));

	return glyph ? glyph->rows : NULL;
}
