// SPDX-License-Identifier: GPL-2.0
/* The terminal sequences that mean something on a character display. */

#include <linux/kernel.h>
#include <linux/minmax.h>

#include "escape.h"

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

/* Move the rows from @first to the end of the scrolling region. */
static void ecma48_slide_rows(const struct textlcd_escape *escape, struct textlcd_screen *screen,
			      unsigned int first, int by)
{
	unsigned int end = escape->region_end ?: screen->geometry.rows;
	int columns = screen->geometry.columns;

	if (first >= escape->region_top)
		textlcd_screen_slide(screen, first * columns, end * columns, by * columns);
}

/* One row down or up, scrolling at the region's edge */
static void ecma48_index(const struct textlcd_escape *escape, struct textlcd_screen *screen,
			 int column, int by)
{
	int edge = by < 0 ? escape->region_top : (escape->region_end ?: screen->geometry.rows) - 1;
	int row = textlcd_screen_row(screen);

	if (row == edge)
		ecma48_slide_rows(escape, screen, escape->region_top, -by);
	textlcd_screen_move(screen, column, row == edge ? row : row + by);
}

static void ecma48_set_region(struct textlcd_escape *escape, struct textlcd_screen *screen)
{
	unsigned int top = escape->csi.params[0] ?: 1, rows = screen->geometry.rows;
	unsigned int end = min(escape->csi.params[1] ?: rows, rows);

	if (top > end)
		return;

	escape->region_top = top - 1;
	escape->region_end = escape->csi.params[0] || escape->csi.params[1] ? end : 0;
	textlcd_screen_move(screen, 0, 0);
}

void textlcd_ecma48_escape(struct textlcd_escape *escape, struct textlcd_screen *screen, u8 final)
{
	switch (final) {
	case '7':	/* DECSC */
		ecma48_save_cursor(screen);
		break;
	case '8':	/* DECRC */
		ecma48_restore_cursor(screen);
		break;
	case 'D':	/* IND */
		ecma48_index(escape, screen, screen->column, 1);
		break;
	case 'E':	/* NEL */
		ecma48_index(escape, screen, 0, 1);
		break;
	case 'M':	/* RI */
		ecma48_index(escape, screen, screen->column, -1);
		break;
	case 'c':	/* RIS */
		textlcd_screen_reset(screen);
		screen->wrap = true;
		screen->scroll = true;
		escape->region_top = 0;
		escape->region_end = 0;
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

static bool ecma48_move(const struct textlcd_csi *csi, struct textlcd_screen *screen, u8 final)
{
	int column = textlcd_screen_column(screen), row = screen->row;
	int n = csi->params[0] ?: 1;

	switch (final) {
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

static void ecma48_edit(struct textlcd_escape *escape, struct textlcd_screen *screen,
			u8 final, bool stock)
{
	unsigned int row_start = screen->row * screen->geometry.columns;
	unsigned int row_end = row_start + screen->geometry.columns;
	unsigned int param = escape->csi.params[0];
	int n = param ?: 1;

	switch (final) {
	case 'J':	/* ED */
		ecma48_erase(screen, param, 0, TEXTLCD_MAX_CELLS);
		if (param == ERASE_ALL && stock)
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
	case 'L':	/* IL; without a count it is the stock driver's prefix */
		ecma48_slide_rows(escape, screen, screen->row, n);
		break;
	case 'M':	/* DL */
		ecma48_slide_rows(escape, screen, screen->row, -n);
		break;
	case 'S':	/* SU */
		ecma48_slide_rows(escape, screen, escape->region_top, -n);
		break;
	case 'T':	/* SD */
		ecma48_slide_rows(escape, screen, escape->region_top, n);
		break;
	case 'b':	/* REP */
		while (escape->last_printed && n--)
			textlcd_screen_put(screen, escape->last_printed, screen->wrap && !stock);
		break;
	case 'r':	/* DECSTBM */
		ecma48_set_region(escape, screen);
		break;
	case 's':	/* SCOSC */
		ecma48_save_cursor(screen);
		break;
	case 'u':	/* SCORC */
		ecma48_restore_cursor(screen);
		break;
	}
}

void textlcd_ecma48_sequence(struct textlcd_escape *escape, struct textlcd_screen *screen,
			     u8 final, bool stock)
{
	const struct textlcd_csi *csi = &escape->csi;
	unsigned int i;

	if (csi->intermediate)
		return;

	if (csi->prefix == '?' && (final == 'h' || final == 'l')) {
		for (i = 0; i < TEXTLCD_MAX_PARAMS; i++)
			ecma48_set_mode(screen, csi->params[i], final == 'h');
	} else if (!csi->prefix && !ecma48_move(csi, screen, final)) {
		ecma48_edit(escape, screen, final, stock);
	}
}
