// SPDX-License-Identifier: GPL-2.0
/* Unit tests of the way from bytes to a screen. */

#include <kunit/test.h>

#include "../../driver/text/encoding.h"
#include "../../driver/text/glyph.h"

static void utf8_round_trips_and_refuses_surrogates(struct kunit *test)
{
	struct textlcd_utf8 utf8 = {};
	unsigned int length, bad, i;
	char bytes[TEXTLCD_UTF8_MAX];
	u32 c, decoded;

	for (c = 0; c <= 0x10ffff; c += c < 0x10100 ? 1 : 0x101) {
		bool surrogate = c >= 0xd800 && c <= 0xdfff;

		length = textlcd_utf8_encode(c, bytes);
		for (i = 0; i < length; i++)
			decoded = textlcd_utf8_decode(&utf8, bytes[i], &bad);
		KUNIT_ASSERT_EQ(test, decoded, surrogate ? TEXTLCD_NO_CHARACTER : c);
		KUNIT_ASSERT_EQ(test, bad, surrogate ? 3 : 0);
	}
}

static void eleven_and_binary_are_told_apart(struct kunit *test)
{
	static const u8 wanted[8] = { 0x0b, 0x01, 0x0b, 0x03, 0x0b, 0x10, 0x11, 0x0b };
	u8 rows[8];

	KUNIT_ASSERT_EQ(test, textlcd_glyph_parse("0b 0b1 b B11 0x0b 10 0B10001 0B", rows, 8), 0);
	KUNIT_EXPECT_MEMEQ(test, rows, wanted, 8);
	KUNIT_ASSERT_EQ(test, textlcd_glyph_parse("0b010b030b10110b", rows, 8), 0);
	KUNIT_EXPECT_MEMEQ(test, rows, wanted, 8);
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE(utf8_round_trips_and_refuses_surrogates),
	KUNIT_CASE(eleven_and_binary_are_told_apart),
	{ }
};

static struct kunit_suite text_suite = {
	.name = "textlcd-text",
	.test_cases = text_cases,
};

kunit_test_suite(text_suite);
