// SPDX-License-Identifier: GPL-2.0
/*
 * Editing a screen: erasing, moving the cursor, printing at it, and scrolling.
 *
 * A newline on the last row does not scroll yet. It adds a blank "pending" row
 * below the display and puts the cursor there. From then on:
 *
 *  - Relative moves and edits treat pending rows like any others.
 *  - The display scrolls when text has to go onto a pending row.
 *  - Going to a numbered row, or clearing the screen, drops the pending rows.
 *
 * A writer that has set a scrolling region gets a plain terminal instead: its
 * newlines and wraps erase nothing, and scroll the region at once. Curses sets
 * a region when it starts, and relies on that.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "edit.h"
#include "marquee.h"

/**
 * textlcd_screen_erase() - blank a run of cells, as far as the display has them
 * @screen: the screen
 * @from: the first cell, in reading order
 * @to: the cell after the last
 */
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int from, unsigned int to)
{
	to = min(to, textlcd_geometry_cells(&screen->geometry));
	if (screen->tails)
		textlcd_tails_note_edit(screen, from, to);
	while (from < to)
		screen->cells[from++] = ' ';
}

/**
 * textlcd_screen_erase_in_row() - blank part of the cursor's row
 * @screen: the screen
 * @from: the first column
 * @to: the column after the last
 */
void textlcd_screen_erase_in_row(struct textlcd_screen *screen, unsigned int from,
				 unsigned int to)
{
	unsigned int columns = screen->geometry.columns, start = screen->at.row * columns;

	textlcd_screen_erase(screen, start + from, start + min(to, columns));
}

static void cells_move(struct textlcd_screen *screen, unsigned int from, unsigned int to,
		       unsigned int count)
{
	unsigned int columns = screen->geometry.columns;

	memmove(screen->cells + to, screen->cells + from, count * sizeof(*screen->cells));
	if (!screen->tails)
		return;

	if (from % columns || to % columns || count % columns)
		textlcd_tails_note_edit(screen, to, to + count);
	else
		textlcd_tails_move(screen, from / columns, to / columns, count / columns);
}

/**
 * textlcd_screen_slide() - move the text within a run of cells, and blank what it leaves
 * @screen: the screen
 * @from: the run's first cell
 * @to: the cell after its last
 * @by: how many cells to move towards the end, or if negative towards the start
 */
void textlcd_screen_slide(struct textlcd_screen *screen, unsigned int from, unsigned int to,
			  int by)
{
	unsigned int gap, kept;

	to = min(to, textlcd_geometry_cells(&screen->geometry));
	if (from >= to || !by)
		return;

	gap = min_t(unsigned int, by < 0 ? -by : by, to - from);
	kept = to - from - gap;
	if (by < 0) {
		cells_move(screen, from + gap, from, kept);
		textlcd_screen_erase(screen, from + kept, to);
	} else {
		cells_move(screen, from, from + gap, kept);
		textlcd_screen_erase(screen, from, from + gap);
	}
}

/* Move the rows from @first up to @end down by @by rows. */
static void rows_slide(struct textlcd_screen *screen, int first, int end, int by)
{
	int columns = screen->geometry.columns;

	textlcd_screen_slide(screen, first * columns, end * columns, by * columns);
	if (screen->tails && by)
		textlcd_tails_note_scroll(screen, first, end);
}

/* The last row that the cursor can reach, pending rows included */
static int cursor_last_row(const struct textlcd_screen *screen)
{
	return screen->geometry.rows - 1 + screen->at.pending;
}

/* Follow a scroll that has brought up to @count of a position's pending rows into view. */
static void position_follow_scroll(struct textlcd_position *position, int count)
{
	count = min_t(int, count, position->pending);
	position->row = max(position->row - count, 0);
	position->pending -= count;
}

/* Scroll the pending rows into view, but not so far that the cursor's row is lost. */
static void cursor_scroll_pending(struct textlcd_screen *screen)
{
	struct textlcd_position *at = &screen->at;
	int count = min(at->pending, at->row);

	if (screen->scroll) {
		rows_slide(screen, 0, screen->geometry.rows, -count);
		position_follow_scroll(&screen->saved, count);
		at->row -= count;
	} else {
		at->row %= screen->geometry.rows;
	}
	at->pending = 0;
}

/**
 * textlcd_screen_set_column() - move the cursor along its row
 * @screen: the screen
 * @column: where to. Beyond the last column, the row counts as full.
 */
void textlcd_screen_set_column(struct textlcd_screen *screen, int column)
{
	screen->at.column = clamp_t(int, column, 0, screen->geometry.columns);
	screen->line_end = screen->at.column;
	if (screen->at.column < screen->geometry.columns)
		screen->at.placed = screen->at.column;
}

/**
 * textlcd_screen_move_down() - move the cursor relative to its row, stopping at the edges
 * @screen: the screen
 * @column: the new column
 * @by: how many rows down, or if negative up
 */
void textlcd_screen_move_down(struct textlcd_screen *screen, int column, int by)
{
	textlcd_screen_set_column(screen, min(column, screen->geometry.columns - 1));
	screen->at.row = clamp_t(int, screen->at.row + by, 0, cursor_last_row(screen));
}

/**
 * textlcd_screen_move() - put the cursor on a cell of the display, or on the nearest one
 * @screen: the screen
 * @column: the new column
 * @row: the new row
 */
void textlcd_screen_move(struct textlcd_screen *screen, int column, int row)
{
	screen->at.pending = 0;
	textlcd_screen_move_down(screen, column, row - screen->at.row);
}

/**
 * textlcd_screen_restore_position() - return to the saved position and its pending rows
 * @screen: the screen
 */
void textlcd_screen_restore_position(struct textlcd_screen *screen)
{
	screen->at = screen->saved;
	textlcd_screen_set_column(screen, screen->at.column);
}

/* Move the rows from @first to the end of the region down by @by rows. */
static void cursor_slide_rows(struct textlcd_screen *screen, int first, int by)
{
	if (first >= screen->region.top)
		rows_slide(screen, first, screen->region.end ?: screen->geometry.rows, by);
}

/**
 * textlcd_screen_scroll() - scroll the region, or the whole screen
 * @screen: the screen
 * @by: how many rows the text moves up, or if negative down
 */
void textlcd_screen_scroll(struct textlcd_screen *screen, int by)
{
	if (by < 0)
		cursor_scroll_pending(screen);
	cursor_slide_rows(screen, screen->region.top, -by);
}

/**
 * textlcd_screen_insert_rows() - insert blank rows at the cursor, within the region
 * @screen: the screen
 * @count: how many, or if negative how many rows to delete
 */
void textlcd_screen_insert_rows(struct textlcd_screen *screen, int count)
{
	if (count > 0)
		cursor_scroll_pending(screen);
	cursor_slide_rows(screen, screen->at.row, count);
}

/**
 * textlcd_screen_index() - move one row, or at the edge scroll at once
 * @screen: the screen
 * @column: the new column
 * @by: 1 for down, -1 for up
 */
void textlcd_screen_index(struct textlcd_screen *screen, int column, int by)
{
	int bottom = cursor_last_row(screen);

	if (screen->region.end) {
		/* A writer without a region may have left pending rows. */
		cursor_scroll_pending(screen);
		bottom = screen->region.end - 1;
	}

	if (screen->at.row == (by > 0 ? bottom : screen->region.top)) {
		textlcd_screen_scroll(screen, by);
		by = 0;
	}
	textlcd_screen_move_down(screen, column, by);
}

/**
 * textlcd_screen_newline_no_scroll() - end the row; after the last comes the first
 * @screen: the screen
 */
void textlcd_screen_newline_no_scroll(struct textlcd_screen *screen)
{
	textlcd_screen_erase_in_row(screen, screen->line_end, screen->geometry.columns);
	textlcd_screen_move(screen, 0, (screen->at.row + 1) % screen->geometry.rows);
}

/**
 * textlcd_screen_newline() - go to the start of the next row, for a newline or a wrap
 * @screen: the screen
 */
void textlcd_screen_newline(struct textlcd_screen *screen)
{
	struct textlcd_position *at = &screen->at;

	if (screen->region.end) {
		textlcd_screen_index(screen, 0, 1);
		return;
	}
	if (!screen->scroll) {
		textlcd_screen_newline_no_scroll(screen);
		return;
	}

	textlcd_screen_erase_in_row(screen, screen->line_end, screen->geometry.columns);
	/* A screenful of pending rows will scroll all text away, so more are not counted. */
	if (at->row == cursor_last_row(screen) && at->pending < screen->geometry.rows)
		at->pending++;
	textlcd_screen_move_down(screen, 0, 1);
}

/* As textlcd_tails_note_edit(), but quick enough for every character of a log */
static void cursor_note_put(struct textlcd_screen *screen)
{
	struct textlcd_long_row *row = &screen->long_rows[screen->at.row];

	if (screen->at.column >= row->start)
		row->length = 0;
}

/**
 * textlcd_screen_put() - print a character at the cursor
 * @screen: the screen
 * @c: what the cell is to hold
 * @wrap: if the row is full and cannot become a long one, continue on the next
 *
 * Return: false if the row was full and @c was dropped.
 */
bool textlcd_screen_put(struct textlcd_screen *screen, u32 c, bool wrap)
{
	struct textlcd_position *at = &screen->at;

	if (at->column == screen->geometry.columns) {
		if (screen->overflow && at->row < screen->geometry.rows)
			return textlcd_tail_append(screen, c);
		if (!wrap)
			return false;
		textlcd_screen_newline(screen);
	}
	if (at->row >= screen->geometry.rows)
		cursor_scroll_pending(screen);

	if (screen->tails)
		cursor_note_put(screen);
	screen->cells[at->row * screen->geometry.columns + at->column] = c;
	screen->line_end = ++at->column;

	return true;
}

/**
 * textlcd_screen_put_more() - print ASCII after textlcd_screen_put(), up to the end of the row
 * @screen: the screen
 * @text: printable characters
 * @count: how many there are
 *
 * Return: how many have been printed.
 */
unsigned int textlcd_screen_put_more(struct textlcd_screen *screen, const u8 *text,
				     unsigned int count)
{
	struct textlcd_position *at = &screen->at;
	unsigned int i, first = at->row * screen->geometry.columns + at->column;

	if (screen->overflow && at->column == screen->geometry.columns &&
	    at->row < screen->geometry.rows && screen->long_rows[at->row].length)
		return textlcd_tail_append_more(screen, text, count);

	count = min_t(unsigned int, count, screen->geometry.columns - at->column);
	if (!count)
		return 0;

	for (i = 0; i < count; i++)
		screen->cells[first + i] = text[i];
	at->column += count;
	screen->line_end = at->column;
	if (at->column > screen->long_rows[at->row].start)
		screen->long_rows[at->row].length = 0;

	return count;
}

/**
 * textlcd_screen_last_cell() - find the character just before the cursor
 * @screen: the screen
 *
 * Return: its cell, or NULL at the start of a row.
 */
u32 *textlcd_screen_last_cell(struct textlcd_screen *screen)
{
	const struct textlcd_position *at = &screen->at;

	if (!at->column || at->row >= screen->geometry.rows)
		return NULL;
	if (at->column == screen->geometry.columns && screen->long_rows[at->row].length)
		return &textlcd_tail(screen, at->row)->cells[screen->long_rows[at->row].length - 1];

	return &screen->cells[at->row * screen->geometry.columns + at->column - 1];
}

/**
 * textlcd_screen_erase_all() - blank the screen, which leaves nothing to scroll away
 * @screen: the screen
 */
void textlcd_screen_erase_all(struct textlcd_screen *screen)
{
	textlcd_screen_erase(screen, 0, TEXTLCD_MAX_CELLS);
	position_follow_scroll(&screen->at, screen->geometry.rows);
	position_follow_scroll(&screen->saved, screen->geometry.rows);
	screen->cleared = true;
}

/**
 * textlcd_screen_clear() - blank the screen, go home and undo any shift
 * @screen: the screen
 */
void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_erase_all(screen);
	textlcd_screen_move(screen, 0, 0);
	screen->shift = 0;
}

/**
 * textlcd_screen_reset() - clear the screen, and reset the cursor and the controller's modes
 * @screen: the screen, whose wrap and scroll stay as they are
 */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	textlcd_screen_clear(screen);
	screen->saved = screen->at;
	screen->cursor = 0;
	screen->hidden_cursor = HD44780_CONTROL_UNDERLINE;
	screen->two_lines = textlcd_geometry_two_lines(&screen->geometry);
	screen->font_5x10 = screen->geometry.font_5x10;
}

/**
 * textlcd_screen_init() - set up a blank screen with every setting at its default
 * @screen: the screen
 * @geometry: the display's size, which is copied
 */
void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	screen->wrap = true;
	screen->scroll = true;
	textlcd_screen_reset(screen);
}

/**
 * textlcd_screen_drop_banner() - erase the banner, if it is still there
 * @screen: the screen
 */
void textlcd_screen_drop_banner(struct textlcd_screen *screen)
{
	if (screen->banner)
		textlcd_screen_erase(screen, 0, TEXTLCD_MAX_CELLS);
	screen->banner = false;
}

/**
 * textlcd_define_glyph() - set rows of a user's glyph, and reserve their slots
 * @settings: the display's
 * @slot: the glyph's first CGRAM slot
 * @rows: the dots, from the top
 * @count: the number of @rows. Those beyond the end of CGRAM are ignored.
 */
void textlcd_define_glyph(struct textlcd_settings *settings, unsigned int slot, const u8 *rows,
			  unsigned int count)
{
	unsigned int at = slot * HD44780_SLOT_SIZE;

	for (; count && at < HD44780_CGRAM_SIZE; count--, at++) {
		settings->cgram[at] = *rows++ & HD44780_DOTS;
		settings->user_slots |= BIT(at / HD44780_SLOT_SIZE);
	}
}
