// SPDX-License-Identifier: GPL-2.0
/* Which controller address each cell of the display is wired to. */

#include <linux/errno.h>

#include "geometry.h"

struct textlcd_place textlcd_geometry_place(const struct textlcd_geometry *geometry,
					    unsigned int cell)
{
	/* A split row is two rows of half the width, side by side. */
	unsigned int width = geometry->columns >> geometry->split_row;
	unsigned int row = cell / width;
	struct textlcd_place place = {
		.address = row % 2 * HD44780_SECOND_LINE + cell % width,
	};

	if (geometry->fold)
		place.address += row / 2 * geometry->fold;
	else
		place.chip = row / 2;

	return place;
}

/* Return: the cell wired to @place, or -ENOENT. */
int textlcd_geometry_cell(const struct textlcd_geometry *geometry, struct textlcd_place place)
{
	unsigned int width = geometry->columns >> geometry->split_row;
	unsigned int row = place.chip * 2, column = place.address, cell;

	if (textlcd_geometry_two_lines(geometry)) {
		row += column / HD44780_SECOND_LINE;
		column %= HD44780_SECOND_LINE;
	}
	if (geometry->fold && column >= geometry->fold) {
		row += 2;
		column -= geometry->fold;
	}

	cell = row * width + column;
	if (column >= width || cell >= textlcd_geometry_cells(geometry))
		return -ENOENT;

	return cell;
}
