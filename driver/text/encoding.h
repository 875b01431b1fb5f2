/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ENCODING_H
#define TEXTLCD_ENCODING_H

#include <linux/types.h>

#define TEXTLCD_UTF8_MAX	4

enum textlcd_encoding {
	TEXTLCD_UTF8,
	TEXTLCD_8BIT,
	TEXTLCD_UTF16LE,
	TEXTLCD_UTF16BE,
};

/* A half-read character */
struct textlcd_utf8 {
	u32 value;
	u8 length;
	u8 seen;
};

#define TEXTLCD_UTF8_MORE	0xffffffff

u32 textlcd_utf8_decode(struct textlcd_utf8 *utf8, u8 byte, unsigned int *bad);
unsigned int textlcd_utf8_encode(u32 c, char *out);
enum textlcd_encoding textlcd_encoding_guess(struct textlcd_utf8 utf8, const u8 *bytes,
					     size_t count, u8 defined_glyphs);

#endif
