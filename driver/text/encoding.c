// SPDX-License-Identifier: GPL-2.0
/*
 * UTF-8, and how to tell it from what else text files hold. The kernel's
 * utf8_to_utf32() needs CONFIG_NLS, and whole characters at once.
 */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "../screen/screen.h"
#include "encoding.h"

/* Shorter writes are too easily a few letters between glyphs. */
#define UTF16_MIN_BYTES		6

#define PAGE_GREEK		3
#define PAGE_CYRILLIC		4

static bool utf8_is_valid(u32 c, unsigned int length)
{
	static const u32 first[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };

	return c >= first[length] && c <= 0x10ffff && (c < 0xd800 || c > 0xdfff);
}

/*
 * Return: the code point that @byte completes, or TEXTLCD_UTF8_MORE. @bad gets
 * the number of bytes before that which have turned out not to be UTF-8.
 */
u32 textlcd_utf8_decode(struct textlcd_utf8 *utf8, u8 byte, unsigned int *bad)
{
	*bad = 0;

	if (utf8->seen && (byte & 0xc0) == 0x80) {
		utf8->value = utf8->value << 6 | (byte & 0x3f);
		if (++utf8->seen < utf8->length)
			return TEXTLCD_UTF8_MORE;

		utf8->seen = 0;
		if (utf8_is_valid(utf8->value, utf8->length))
			return utf8->value;

		*bad = utf8->length;
		return TEXTLCD_UTF8_MORE;
	}

	*bad = utf8->seen;
	utf8->seen = 0;
	if (byte < 0x80)
		return byte;

	if (byte < 0xc2 || byte > 0xf4) {
		++*bad;
	} else {
		utf8->length = 2 + (byte >= 0xe0) + (byte >= 0xf0);
		utf8->value = byte & (0x7f >> utf8->length);
		utf8->seen = 1;
	}

	return TEXTLCD_UTF8_MORE;
}

unsigned int textlcd_utf8_encode(u32 c, char *out)
{
	unsigned int length = 1 + (c >= 0x80) + (c >= 0x800) + (c >= 0x10000), i;

	for (i = length - 1; i; i--, c >>= 6)
		out[i] = 0x80 | (c & 0x3f);
	out[0] = length > 1 ? 0xff00 >> length | c : c;

	return length;
}

/*
 * Latin, Greek and Cyrillic in UTF-16 have 0 and one more of 1 to 4 in every
 * other byte, which is good UTF-8 for user glyphs. Defined glyphs were meant.
 */
static bool looks_like_utf16(const u8 *bytes, size_t count, unsigned int high, u8 defined_glyphs)
{
	bool letters = false, newline = false;
	unsigned int script = 0;
	size_t i;

	if (count < UTF16_MIN_BYTES || count % 2)
		return false;

	for (i = 0; i < count; i += 2) {
		u8 page = bytes[i + high], low = bytes[i + !high];

		/* Dashes and quotes */
		if (page == 0x20 && low >= 0x10 && low < 0x20)
			continue;
		if (page > PAGE_CYRILLIC || defined_glyphs & BIT(page) ||
		    (page && script && page != script))
			return false;

		script = page ?: script;
		letters |= low > ' ';
		newline |= !page && low == '\n';
	}

	/* Short Latin text is the likeliest to be glyphs, and is legible if not. */
	return letters && (newline || script >= PAGE_GREEK || count >= 2 * UTF16_MIN_BYTES);
}

/* A few pairs of CP1251 or Latin-1 letters are UTF-8 by chance, so count. */
static bool looks_like_8bit(struct textlcd_utf8 utf8, const u8 *bytes, size_t count)
{
	unsigned int good = 0, all_bad = 0, bad;
	u32 c;

	for (; count; count--, bytes++) {
		if (*bytes < 0x80 && !utf8.seen)
			continue;
		c = textlcd_utf8_decode(&utf8, *bytes, &bad);
		good += c >= 0x80 && c != TEXTLCD_UTF8_MORE;
		all_bad += bad;
	}

	return all_bad > good;
}

/* Judge one write, which goes on from the state in @utf8. */
enum textlcd_encoding textlcd_encoding_guess(struct textlcd_utf8 utf8, const u8 *bytes,
					     size_t count, u8 defined_glyphs)
{
	if (looks_like_utf16(bytes, count, 1, defined_glyphs))
		return TEXTLCD_UTF16LE;
	if (looks_like_utf16(bytes, count, 0, defined_glyphs))
		return TEXTLCD_UTF16BE;

	return looks_like_8bit(utf8, bytes, count) ? TEXTLCD_8BIT : TEXTLCD_UTF8;
}
