/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PARSER_H
#define TEXTLCD_PARSER_H

#include <linux/types.h>

#include "../screen/screen.h"
#include "dialect.h"
#include "encoding.h"
#include "escape.h"

/* One stream of bytes. All zeroes is a fresh UTF-8 terminal. */
struct textlcd_parser {
	enum textlcd_dialect dialect;
	struct textlcd_escape escape;
	struct textlcd_utf8 utf8;
	enum textlcd_encoding encoding;
	struct textlcd_region region;
	u32 last_printed;	/* what accents join and REP repeats, or 0 */
	bool marked;		/* a byte-order mark announced @encoding */
	bool odd;		/* @previous is the first half of a UTF-16 unit */
	u8 previous;
	u8 line_bytes;		/* since the line began, up to 2; more is the same */
};

enum textlcd_encoding textlcd_parse(struct textlcd_parser *parser, struct textlcd_screen *screen,
				    const u8 *bytes, size_t count);

#endif
