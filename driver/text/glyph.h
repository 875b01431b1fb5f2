/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_GLYPH_H
#define TEXTLCD_GLYPH_H

#include <linux/types.h>

int textlcd_glyph_parse(const char *text, u8 *rows, unsigned int height);

#endif
