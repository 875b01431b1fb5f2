/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_UNICODE_H
#define TEXTLCD_UNICODE_H

#include <linux/types.h>

/* The kana voicing marks combine in Unicode, but take a cell of their own on the display. */
static inline bool textlcd_unicode_voicing(u32 c)
{
	return c == 0x3099 || c == 0x309a;
}

bool textlcd_unicode_zero_width(u32 c);
bool textlcd_unicode_decompose(u32 c, u32 *base, u32 *mark);
u32 textlcd_unicode_compose(u32 base, u32 mark);
u32 textlcd_unicode_twin(u32 c);
u32 textlcd_unicode_stand_in(u32 c, bool *rough);
u64 textlcd_font_shape(u32 c);

#endif
