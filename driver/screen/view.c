// SPDX-License-Identifier: GPL-2.0
/*
 * What a screen looks like on the display.
 *
 * A shift is worked out here and never sent. The controller's own shift then
 * stays 0, and the parts of its memory that are not visible never matter.
 */

#include <linux/minmax.h>

#include "screen.h"

/**
 * textlcd_screen_column() - find the display's column that is nearest to the cursor
 * @screen: the screen
 *
 * Return: the column, from 0.
 */
unsigned int textlcd_screen_column(const struct textlcd_screen *screen)
{
	return min_t(unsigned int, screen->at.column, screen->geometry.columns - 1);
}

/**
 * textlcd_screen_row() - find the display's row that is nearest to the cursor
 * @screen: the screen
 *
 * Return: the row, from 0.
 */
unsigned int textlcd_screen_row(const struct textlcd_screen *screen)
{
	return min_t(unsigned int, screen->at.row, screen->geometry.rows - 1);
}

/* Move @place along its line of DDRAM, whose end joins its start. */
static struct textlcd_place view_rotate(const struct textlcd_screen *screen,
					struct textlcd_place place, unsigned int by)
{
	unsigned int line = 0, size = HD44780_DDRAM_SIZE;

	if (screen->two_lines) {
		line = place.address & HD44780_SECOND_LINE;
		size = HD44780_LINE_SIZE;
	}
	place.address = line + (place.address - line + by) % size;

	return place;
}

/**
 * textlcd_screen_cursor_place() - find where the controller should put its cursor
 * @screen: the screen
 *
 * Return: the address, which a shift may have moved out of sight.
 */
struct textlcd_place textlcd_screen_cursor_place(const struct textlcd_screen *screen)
{
	unsigned int cell = textlcd_screen_row(screen) * screen->geometry.columns +
			    textlcd_screen_column(screen);
	struct textlcd_place place = textlcd_geometry_place(&screen->geometry, cell);

	if (!screen->shift)
		return place;

	return view_rotate(screen, place, HD44780_DDRAM_SIZE - screen->shift);
}

/**
 * textlcd_screen_scans() - tell whether the controller drives a cell
 * @screen: the screen
 * @place: the cell's address
 *
 * Return: false if the cell is dark because an escape has chosen a line mode
 * that the display was not made for.
 */
bool textlcd_screen_scans(const struct textlcd_screen *screen, struct textlcd_place place)
{
	if (screen->two_lines == textlcd_geometry_two_lines(&screen->geometry))
		return true;

	return place.address < HD44780_LINE_SIZE;
}

/**
 * textlcd_screen_visible() - find what a cell shows after the shift
 * @screen: the screen
 * @cell: the cell's number, in reading order
 *
 * Return: a code point, as in &textlcd_screen.cells.
 */
u32 textlcd_screen_visible(const struct textlcd_screen *screen, unsigned int cell)
{
	struct textlcd_place place;
	int source;

	if (!screen->shift)
		return screen->cells[cell];

	place = textlcd_geometry_place(&screen->geometry, cell);
	source = textlcd_geometry_cell(&screen->geometry,
				       view_rotate(screen, place, screen->shift));

	return source < 0 ? ' ' : screen->cells[source];
}
