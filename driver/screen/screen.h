/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/types.h>

#include "../datasheet/geometry.h"

/*
 * A cell holds a code point. Those below TEXTLCD_GLYPHS are the user's glyphs,
 * and two ranges name a ROM code: one that users write, and one past the end
 * of Unicode for bytes from /dev/lcd, which read back as what the ROM shows.
 */
#define TEXTLCD_GLYPHS		8
#define TEXTLCD_ROM_DIRECT	0xf000
#define TEXTLCD_ROM_BYTE	0x110000

/**
 * struct textlcd_region - the rows that scroll
 * @top: the first of them
 * @end: the row after the last of them, or 0 if no region is set
 */
struct textlcd_region {
	u8 top;
	u8 end;
};

/* What the display should show. Plain data: a copy is a snapshot. */
struct textlcd_screen {
	struct textlcd_geometry geometry;
	u32 cells[TEXTLCD_MAX_CELLS];

	/*
	 * Wrapping and scrolling wait for the next character, so the cursor may
	 * be one column right of the glass, or some rows below it.
	 */
	u8 column, row;
	u8 line_end;		/* where a newline starts to blank; CR leaves it */
	u8 saved_column, saved_row;
	struct textlcd_region region;	/* of the file that is writing */
	u8 shift;		/* how far the view has moved along the lines */

	u8 cursor;		/* HD44780_CONTROL_CURSOR bits */
	u8 hidden_cursor;	/* the shape that "show cursor" brings back */
	bool display, backlight, wrap, scroll;
	bool two_lines, font_5x10;
	bool banner;

	u8 cgram[HD44780_CGRAM_SIZE];
	u8 user_slots;		/* a bit for each slot of @cgram in use */

	/* Requests, cleared by whoever carries them out */
	bool refresh, flash;
};

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry);
void textlcd_screen_reset(struct textlcd_screen *screen);
void textlcd_screen_show_banner(struct textlcd_screen *screen, const char *first,
				const char *second);
void textlcd_screen_drop_banner(struct textlcd_screen *screen);

bool textlcd_screen_put(struct textlcd_screen *screen, u32 c, bool wrap);
void textlcd_screen_newline(struct textlcd_screen *screen, bool scroll);
void textlcd_screen_move(struct textlcd_screen *screen, int column, int row);
void textlcd_screen_set_column(struct textlcd_screen *screen, int column);
void textlcd_screen_clear(struct textlcd_screen *screen);
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int from, unsigned int to);
void textlcd_screen_erase_in_row(struct textlcd_screen *screen, unsigned int from,
				 unsigned int to);
void textlcd_screen_slide(struct textlcd_screen *screen, unsigned int from, unsigned int to,
			  int by);

/* The cursor's place on the glass */
unsigned int textlcd_screen_column(const struct textlcd_screen *screen);
unsigned int textlcd_screen_row(const struct textlcd_screen *screen);
struct textlcd_place textlcd_screen_cursor_place(const struct textlcd_screen *screen);

bool textlcd_screen_scans(const struct textlcd_screen *screen, struct textlcd_place place);
u32 textlcd_screen_visible(const struct textlcd_screen *screen, unsigned int cell);

/* A 5x10 glyph takes two slots. */
static inline unsigned int textlcd_screen_glyph_slots(const struct textlcd_screen *screen)
{
	return screen->font_5x10 && !screen->two_lines ? 2 : 1;
}

static inline unsigned int textlcd_glyph_height(unsigned int slots)
{
	return slots == 1 ? HD44780_SLOT_SIZE : HD44780_5X10_ROWS;
}

void textlcd_screen_define(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
			   unsigned int count);

#endif
