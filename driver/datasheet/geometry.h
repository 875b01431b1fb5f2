/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_GEOMETRY_H
#define TEXTLCD_GEOMETRY_H

#include <linux/types.h>

#include "instructions.h"

#define TEXTLCD_MAX_CHIPS	2
#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_CELLS	(TEXTLCD_MAX_CHIPS * HD44780_DDRAM_SIZE)

struct textlcd_geometry {
	u8 columns;
	u8 rows;
	u8 chips;
	u8 fold;	/* where a lone chip's lines go on as rows 3 and 4; else 0 */
	bool split_row;
	bool font_5x10;
};

/* A DDRAM address in one of the controllers */
struct textlcd_place {
	u8 chip;
	u8 address;
};

static inline unsigned int textlcd_geometry_cells(const struct textlcd_geometry *geometry)
{
	return geometry->columns * geometry->rows;
}

static inline bool textlcd_geometry_two_lines(const struct textlcd_geometry *geometry)
{
	return geometry->rows > 1 || geometry->split_row;
}

/* Cells are numbered in reading order. */
struct textlcd_place textlcd_geometry_place(const struct textlcd_geometry *geometry,
					    unsigned int cell);
int textlcd_geometry_cell(const struct textlcd_geometry *geometry, struct textlcd_place place);

#endif
