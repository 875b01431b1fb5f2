/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_EDIT_H
#define TEXTLCD_EDIT_H

#include "screen.h"

/* Erasing and moving text */
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int from, unsigned int to);
void textlcd_screen_erase_in_row(struct textlcd_screen *screen, unsigned int from,
				 unsigned int to);
void textlcd_screen_slide(struct textlcd_screen *screen, unsigned int from, unsigned int to,
			  int by);

/* Moving, printing, wrapping and scrolling */
void textlcd_screen_set_column(struct textlcd_screen *screen, int column);
void textlcd_screen_move(struct textlcd_screen *screen, int column, int row);
void textlcd_screen_move_down(struct textlcd_screen *screen, int column, int by);
void textlcd_screen_restore_position(struct textlcd_screen *screen);
void textlcd_screen_scroll(struct textlcd_screen *screen, int by);
void textlcd_screen_insert_rows(struct textlcd_screen *screen, int count);
void textlcd_screen_index(struct textlcd_screen *screen, int column, int by);
void textlcd_screen_newline(struct textlcd_screen *screen);
void textlcd_screen_newline_no_scroll(struct textlcd_screen *screen);
bool textlcd_screen_put(struct textlcd_screen *screen, u32 c, bool wrap);
unsigned int textlcd_screen_put_more(struct textlcd_screen *screen, const u8 *text,
				     unsigned int count);
u32 *textlcd_screen_last_cell(struct textlcd_screen *screen);
void textlcd_screen_erase_all(struct textlcd_screen *screen);

/* The screen as a whole */
void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry);
void textlcd_screen_clear(struct textlcd_screen *screen);
void textlcd_screen_reset(struct textlcd_screen *screen);
void textlcd_screen_drop_banner(struct textlcd_screen *screen);
void textlcd_define_glyph(struct textlcd_settings *settings, unsigned int slot, const u8 *rows,
			  unsigned int count);

#endif
