// SPDX-License-Identifier: GPL-2.0
/* The screen in memory, and the edits that writers make to it. */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	screen->backlight = true;
	screen->wrap = true;
	screen->scroll = true;
	textlcd_screen_reset(screen);
}

/* Glyphs, backlight, wrap and scroll stay as they are. */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	textlcd_screen_clear(screen);
	screen->saved_column = 0;
	screen->saved_row = 0;
	screen->cursor = 0;
	screen->hidden_cursor = HD44780_CONTROL_UNDERLINE;
	screen->display = true;
	screen->two_lines = textlcd_geometry_two_lines(&screen->geometry);
	screen->font_5x10 = screen->geometry.font_5x10;
}

void textlcd_screen_show_banner(struct textlcd_screen *screen, const char *first,
				const char *second)
{
	while (*first)
		textlcd_screen_put(screen, *first++, false);

	if (screen->geometry.rows > 1) {
		textlcd_screen_move(screen, 0, 1);
		while (*second)
			textlcd_screen_put(screen, *second++, false);
	}

	textlcd_screen_move(screen, 0, 0);
	screen->banner = true;
}

void textlcd_screen_drop_banner(struct textlcd_screen *screen)
{
	if (screen->banner)
		textlcd_screen_clear(screen);
	screen->banner = false;
}

unsigned int textlcd_screen_column(const struct textlcd_screen *screen)
{
	return min_t(unsigned int, screen->column, screen->geometry.columns - 1);
}

unsigned int textlcd_screen_row(const struct textlcd_screen *screen)
{
	return min_t(unsigned int, screen->row, screen->geometry.rows - 1);
}

/* Unlike textlcd_screen_move(), this can leave the cursor off the glass. */
void textlcd_screen_set_column(struct textlcd_screen *screen, int column)
{
	screen->column = clamp_t(int, column, 0, screen->geometry.columns);
	screen->line_end = screen->column;
}

void textlcd_screen_move(struct textlcd_screen *screen, int column, int row)
{
	textlcd_screen_set_column(screen, min(column, screen->geometry.columns - 1));
	screen->row = clamp_t(int, row, 0, screen->geometry.rows - 1);
}

/* Blank cells @from up to, but without, @to. */
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int from, unsigned int to)
{
	to = min(to, textlcd_geometry_cells(&screen->geometry));
	while (from < to)
		screen->cells[from++] = ' ';
}

void textlcd_screen_erase_in_row(struct textlcd_screen *screen, unsigned int from,
				 unsigned int to)
{
	unsigned int columns = screen->geometry.columns, start = screen->row * columns;

	textlcd_screen_erase(screen, start + from, start + min(to, columns));
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_erase(screen, 0, TEXTLCD_MAX_CELLS);
	textlcd_screen_move(screen, 0, 0);
	screen->shift = 0;
}

/* Move the text within cells @from to @to; blanks take its place. */
void textlcd_screen_slide(struct textlcd_screen *screen, unsigned int from, unsigned int to,
			  int by)
{
	u32 *cells = screen->cells;
	unsigned int gap, kept;

	to = min(to, textlcd_geometry_cells(&screen->geometry));
	if (from >= to)
		return;

	gap = min_t(unsigned int, by < 0 ? -by : by, to - from);
	kept = to - from - gap;
	if (by < 0) {
		memmove(cells + from, cells + from + gap, kept * sizeof(*cells));
		textlcd_screen_erase(screen, from + kept, to);
	} else {
		memmove(cells + from + gap, cells + from, kept * sizeof(*cells));
		textlcd_screen_erase(screen, from, from + gap);
	}
}

void textlcd_screen_newline(struct textlcd_screen *screen, bool scroll)
{
	unsigned int rows = screen->geometry.rows;

	textlcd_screen_erase_in_row(screen, screen->line_end, screen->geometry.columns);
	textlcd_screen_set_column(screen, 0);

	if (!scroll)
		screen->row = (screen->row + 1) % rows;
	else if (screen->row < 2 * rows - 1)	/* by then all text will scroll away */
		screen->row++;
}

static void screen_bring_cursor_up(struct textlcd_screen *screen)
{
	int last = screen->geometry.rows - 1;

	if (screen->scroll) {
		textlcd_screen_slide(screen, 0, TEXTLCD_MAX_CELLS,
				     (last - screen->row) * screen->geometry.columns);
		/* A position saved below the glass has come up too. */
		if (screen->saved_row > last)
			screen->saved_row = max(screen->saved_row - (screen->row - last), last);
		screen->row = last;
	} else {
		screen->row %= screen->geometry.rows;
	}
}

/* Return: false if the row was full and @c was clipped. */
bool textlcd_screen_put(struct textlcd_screen *screen, u32 c, bool wrap)
{
	if (screen->column == screen->geometry.columns) {
		if (!wrap)
			return false;
		textlcd_screen_newline(screen, screen->scroll);
	}
	if (screen->row >= screen->geometry.rows)
		screen_bring_cursor_up(screen);

	screen->cells[screen->row * screen->geometry.columns + screen->column] = c;
	screen->line_end = ++screen->column;

	return true;
}

void textlcd_screen_define(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
			   unsigned int count)
{
	unsigned int at = slot * HD44780_SLOT_SIZE;

	for (; count && at < HD44780_CGRAM_SIZE; count--, at++) {
		screen->cgram[at] = *rows++ & HD44780_DOTS;
		screen->user_slots |= BIT(at / HD44780_SLOT_SIZE);
	}
}

/*
 * A shift is worked out here and never sent. That way the controller's own
 * shift is always zero, and what lies off the glass never matters.
 */
static struct textlcd_place screen_rotate(const struct textlcd_screen *screen,
					  struct textlcd_place place, unsigned int by)
{
	unsigned int line = screen->two_lines ? place.address & HD44780_SECOND_LINE : 0;
	unsigned int size = screen->two_lines ? HD44780_LINE_SIZE : HD44780_DDRAM_SIZE;

	if (screen->shift)
		place.address = line + (place.address - line + by) % size;

	return place;
}

struct textlcd_place textlcd_screen_cursor_place(const struct textlcd_screen *screen)
{
	unsigned int cell = textlcd_screen_row(screen) * screen->geometry.columns +
			    textlcd_screen_column(screen);

	return screen_rotate(screen, textlcd_geometry_place(&screen->geometry, cell),
			     HD44780_DDRAM_SIZE - screen->shift);
}

/* A line mode that the glass was not made for leaves some of it dark. */
bool textlcd_screen_scans(const struct textlcd_screen *screen, struct textlcd_place place)
{
	if (screen->two_lines == textlcd_geometry_two_lines(&screen->geometry))
		return true;

	return place.address < HD44780_LINE_SIZE;
}

u32 textlcd_screen_visible(const struct textlcd_screen *screen, unsigned int cell)
{
	struct textlcd_place place;
	int source;

	if (!screen->shift)
		return screen->cells[cell];

	place = textlcd_geometry_place(&screen->geometry, cell);
	source = textlcd_geometry_cell(&screen->geometry,
				       screen_rotate(screen, place, screen->shift));

	return source < 0 ? ' ' : screen->cells[source];
}
