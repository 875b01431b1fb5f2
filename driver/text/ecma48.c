// SPDX-License-Identifier: GPL-2.0
/* The terminal sequences that mean something on a character display. */

#include <linux/kernel.h>
#include <linux/minmax.h>

#include "ecma48.h"

#define MODE_AUTOWRAP		7
#define MODE_CURSOR_VISIBLE	25

enum { ERASE_FORWARD, ERASE_BACKWARD, ERASE_ALL };

static void ecma48_save_cursor(struct textlcd_screen *screen)
{
	screen->saved_column = screen->column;
	screen->saved_row = screen->row;
}

static void ecma48_restore_cursor(struct textlcd_screen *screen)
{
	textlcd_screen_set_column(screen, screen->saved_column);
	screen->row = screen->saved_row;
}

static unsigned int ecma48_region_end(const struct textlcd_screen *screen)
{
	return screen->region.end ?: screen->geometry.rows;
}

/* Move the rows from @first to the end of the scrolling region. */
static void ecma48_slide_rows(struct textlcd_screen *screen, unsigned int first, int by)
{
	int columns = screen->geometry.columns;

	if (first >= screen->region.top)
		textlcd_screen_slide(screen, first * columns, ecma48_region_end(screen) * columns,
				     by * columns);
}

/* One row down or up, scrolling at the region's edge */
static void ecma48_index(struct textlcd_screen *screen, int column, int by)
{
	int edge = by < 0 ? screen->region.top : ecma48_region_end(screen) - 1;
	int row = textlcd_screen_row(screen);

	if (row == edge)
		ecma48_slide_rows(screen, screen->region.top, -by);
	else
		row += by;
	textlcd_screen_move(screen, column, row);
}

static void ecma48_set_region(struct textlcd_screen *screen, const struct textlcd_csi *csi)
{
	unsigned int top = csi->params[0] ?: 1;
	unsigned int end = csi->params[1];

	if (!end || end > screen->geometry.rows)
		end = screen->geometry.rows;
	if (top > end)
		return;

	screen->region.top = top - 1;
	screen->region.end = csi->params[0] || csi->params[1] ? end : 0;
	textlcd_screen_move(screen, 0, 0);
}

/* Carry out ESC @final. */
void textlcd_ecma48_short(struct textlcd_screen *screen, u8 final)
{
	switch (final) {
	case '7':	/* DECSC */
		ecma48_save_cursor(screen);
		break;
	case '8':	/* DECRC */
		ecma48_restore_cursor(screen);
		break;
	case 'D':	/* IND */
		ecma48_index(screen, screen->column, 1);
		break;
	case 'E':	/* NEL */
		ecma48_index(screen, 0, 1);
		break;
	case 'M':	/* RI */
		ecma48_index(screen, screen->column, -1);
		break;
	case 'c':	/* RIS */
		textlcd_screen_reset(screen);
		screen->wrap = true;
		screen->scroll = true;
		screen->region.top = 0;
		screen->region.end = 0;
		break;
	}
}

static void ecma48_set_mode(struct textlcd_screen *screen, unsigned int mode, bool on)
{
	if (mode == MODE_AUTOWRAP) {
		screen->wrap = on;
	} else if (mode == MODE_CURSOR_VISIBLE) {
		if (screen->cursor)
			screen->hidden_cursor = screen->cursor;
		screen->cursor = on ? screen->hidden_cursor : 0;
	}
}

/* Erase within cells @start to @end, on one side of the cursor or on both. */
static void ecma48_erase(struct textlcd_screen *screen, unsigned int side, unsigned int start,
			 unsigned int end)
{
	unsigned int row_start = screen->row * screen->geometry.columns;

	if (side == ERASE_FORWARD)
		start = row_start + screen->column;
	else if (side == ERASE_BACKWARD)
		end = row_start + textlcd_screen_column(screen) + 1;

	if (side <= ERASE_ALL)
		textlcd_screen_erase(screen, start, end);
}

static bool ecma48_move(struct textlcd_screen *screen, const struct textlcd_csi *csi)
{
	int column = textlcd_screen_column(screen), row = screen->row;
	int n = csi->params[0] ?: 1;

	switch (csi->final) {
	case 'A':	/* CUU */
		textlcd_screen_move(screen, column, row - n);
		return true;
	case 'B':	/* CUD */
	case 'e':	/* VPR */
		textlcd_screen_move(screen, column, row + n);
		return true;
	case 'E':	/* CNL */
		textlcd_screen_move(screen, 0, row + n);
		return true;
	case 'F':	/* CPL */
		textlcd_screen_move(screen, 0, row - n);
		return true;
	case 'H':	/* CUP */
	case 'f':	/* HVP */
		textlcd_screen_move(screen, csi->params[1] - 1, n - 1);
		return true;
	case 'd':	/* VPA */
		textlcd_screen_move(screen, column, n - 1);
		return true;
	case 'C':	/* CUF */
	case 'a':	/* HPR */
		column += n;
		break;
	case 'D':	/* CUB */
		column -= n;
		break;
	case 'G':	/* CHA */
	case '`':	/* HPA */
		column = n - 1;
		break;
	default:
		return false;
	}

	/* A move along the row keeps a scroll waiting. */
	textlcd_screen_set_column(screen, min(column, screen->geometry.columns - 1));
	return true;
}

static void ecma48_edit(struct textlcd_screen *screen, const struct textlcd_csi *csi,
			enum textlcd_dialect dialect, u32 last_printed)
{
	unsigned int row_start = screen->row * screen->geometry.columns;
	unsigned int row_end = row_start + screen->geometry.columns;
	unsigned int param = csi->params[0];
	bool wrap = screen->wrap && dialect == TEXTLCD_DIALECT_TERMINAL;
	int n = param ?: 1;

	switch (csi->final) {
	case 'J':	/* ED */
		ecma48_erase(screen, param, 0, TEXTLCD_MAX_CELLS);
		if (param == ERASE_ALL && dialect == TEXTLCD_DIALECT_CHARLCD)
			textlcd_screen_clear(screen);
		break;
	case 'K':	/* EL */
		ecma48_erase(screen, param, row_start, row_end);
		break;
	case 'X':	/* ECH */
		textlcd_screen_erase_in_row(screen, screen->column, screen->column + n);
		break;
	case '@':	/* ICH */
		textlcd_screen_slide(screen, row_start + screen->column, row_end, n);
		break;
	case 'P':	/* DCH */
		textlcd_screen_slide(screen, row_start + screen->column, row_end, -n);
		break;
	case 'L':	/* IL; without a count it starts a charlcd command */
		ecma48_slide_rows(screen, screen->row, n);
		break;
	case 'M':	/* DL */
		ecma48_slide_rows(screen, screen->row, -n);
		break;
	case 'S':	/* SU */
		ecma48_slide_rows(screen, screen->region.top, -n);
		break;
	case 'T':	/* SD */
		ecma48_slide_rows(screen, screen->region.top, n);
		break;
	case 'b':	/* REP */
		while (last_printed && n--)
			textlcd_screen_put(screen, last_printed, wrap);
		break;
	case 'r':	/* DECSTBM */
		ecma48_set_region(screen, csi);
		break;
	case 's':	/* SCOSC */
		ecma48_save_cursor(screen);
		break;
	case 'u':	/* SCORC */
		ecma48_restore_cursor(screen);
		break;
	}
}

/* Carry out a control sequence. @last_printed is the character that REP repeats, or 0. */
void textlcd_ecma48_csi(struct textlcd_screen *screen, const struct textlcd_csi *csi,
			enum textlcd_dialect dialect, u32 last_printed)
{
	unsigned int i;

	if (csi->intermediate)
		return;

	if (csi->prefix == '?' && (csi->final == 'h' || csi->final == 'l')) {
		for (i = 0; i < TEXTLCD_MAX_PARAMS; i++)
			ecma48_set_mode(screen, csi->params[i], csi->final == 'h');
	} else if (!csi->prefix && !ecma48_move(screen, csi)) {
		ecma48_edit(screen, csi, dialect, last_printed);
	}
}
