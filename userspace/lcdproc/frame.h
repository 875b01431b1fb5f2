/* SPDX-License-Identifier: GPL-2.0 */
/* One screen of LCDd's, drawn in Unicode. Positions count from 1, and may be off the screen. */
#ifndef LCDPROC_FRAME_H
#define LCDPROC_FRAME_H

#include <stdbool.h>
#include <wchar.h>

#define FRAME_MAX_COLUMNS	80
#define FRAME_MAX_ROWS		4
#define CELL_WIDTH		5
#define CELL_HEIGHT		8

/*
 * Stands for BIG_TWO_BARS, the big font's one shape that takes a user glyph. U+FFFF is not a
 * character, so it cannot clash with a client's text.
 */
#define FRAME_TWO_BARS		0xffff

/* Every member is as wide as an int, so there is no padding and memcmp() compares frames. */
struct frame {
	int columns, rows;
	wchar_t cells[FRAME_MAX_ROWS][FRAME_MAX_COLUMNS];
	int cursor, cursor_x, cursor_y;
	int backlight;
};

void frame_clear(struct frame *frame);
void frame_put(struct frame *frame, long long x, long long y, wchar_t character);
bool frame_put_icon(struct frame *frame, int x, int y, int icon);
void frame_put_hbar(struct frame *frame, int x, int y, int cells, int thousandths);
void frame_put_vbar(struct frame *frame, int x, int y, int cells, int thousandths);
void frame_put_cursor(struct frame *frame, int x, int y, int cursor);
bool frame_has(const struct frame *frame, wchar_t character);

#endif
