/* SPDX-License-Identifier: GPL-2.0 */
/* Digits and signs that are two or four rows tall, made of block characters. */
#ifndef LCDCTL_BIG_FONT_H
#define LCDCTL_BIG_FONT_H

#include "text/cells.h"

/* The degree sign is the byte that Latin-1 gives it. */
#define BIG_CHARACTERS	"0123456789:.- \260CF%"
#define BIG_MAX_HEIGHT	4

/*
 * Two-row digits need a cell with a bar at its top and one at its bottom. The driver draws this
 * character so, but only from version 1.4.0 on. A user glyph with these rows works on any version.
 */
#define BIG_TWO_BARS		L'⚌'
#define BIG_TWO_BARS_ROWS	"1f 1f 1f 00 00 00 1f 1f"

/* From the widest to the narrowest */
enum big_spacing {
	BIG_ALL_GAPS,		/* a blank column between any two characters */
	BIG_DIGIT_GAPS,		/* only between two digits */
	BIG_NO_GAPS,		/* none; each digit's last column is thinner instead */
};

void big_draw_row(struct text_line *line, const char *text, int height, int row,
		  enum big_spacing spacing);

#endif
