/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include <linux/types.h>

#include "screen.h"

#define TEXTLCD_TAIL_SIZE	255

/**
 * struct textlcd_motion - how far a long text has moved
 * @moved_ms: when it made its last step, or began its rest
 * @length: its length from @start on, or 0 for a text that stands still
 * @offset: the number of its characters that have left the row
 * @start: the first column of the part that moves
 * @timed: it has been on the display, so @moved_ms is valid
 */
struct textlcd_motion {
	u64 moved_ms;
	u16 length;
	u16 offset;
	u8 start;
	bool timed;
};

/**
 * struct textlcd_tail - what a row needs in order to be long
 * @cells: the text past its last column
 * @motion: that of its text. It outlasts a clear, so that a redraw keeps its place.
 * @before: that of the text before, in case the new one grows to the same length
 * @begun: the present write has started a new text in the row
 */
struct textlcd_tail {
	u32 cells[TEXTLCD_TAIL_SIZE];
	struct textlcd_motion motion;
	struct textlcd_motion before;
	bool begun;
};

int textlcd_tails_alloc(struct textlcd_screen *screen);
void textlcd_tails_free(struct textlcd_screen *screen);

/* For the functions that edit a screen which has tails */
bool textlcd_tail_append(struct textlcd_screen *screen, u32 c);
unsigned int textlcd_tail_append_more(struct textlcd_screen *screen, const u8 *text,
				      unsigned int count);
void textlcd_tails_note_edit(struct textlcd_screen *screen, unsigned int from, unsigned int to);
void textlcd_tails_move(struct textlcd_screen *screen, unsigned int from, unsigned int to,
			unsigned int rows);

/* @on is the display's marquee switch. */
void textlcd_marquee_follow(struct textlcd_screen *screen, bool on);
u32 textlcd_marquee_step(struct textlcd_screen *screen, bool on, u64 now_ms, u32 step_ms);
void textlcd_marquee_rewind(struct textlcd_screen *screen);
void textlcd_marquee_apply(const struct textlcd_screen *screen, struct textlcd_view *view);

#endif
