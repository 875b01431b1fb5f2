/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MAPPER_H
#define TEXTLCD_MAPPER_H

#include <linux/types.h>

#include "../datasheet/rom.h"
#include "../screen/screen.h"
#include "image.h"

/* What a character shows as when it gets no slot, from best to worst */
enum textlcd_fallback {
	TEXTLCD_GOOD_STAND_IN,
	TEXTLCD_ROUGH_STAND_IN,
	TEXTLCD_QUESTION_MARK,
};

/**
 * struct textlcd_request - a shape that the screen needs a CGRAM slot for
 * @shape: the dots, as textlcd_font_shape() gives them
 * @character: the lowest code point on the screen that has this shape
 * @fallback: the worst &enum textlcd_fallback of those characters
 * @cells: how many cells they fill
 * @granted: whether the shape gets a slot
 * @slot: which slot it has, or %HD44780_SLOTS for none
 */
struct textlcd_request {
	u64 shape;
	u32 character;
	u8 fallback;
	u8 cells;
	bool granted;
	u8 slot;
};

/**
 * struct textlcd_mapper - what the CGRAM slots of one controller are used for
 * @lent_to: the font's shape in each slot, or 0. A shape stays after its
 *	character has left the screen, until the slot is needed for another.
 * @user_slots: a bit for each slot that holds a glyph of the user's
 * @in_use: a bit for each slot that the last image needs, the user's included
 * @reassigned: a bit for each slot that the last textlcd_map() gave a new owner
 * @requests: working space for textlcd_map(), which is too large for the stack
 *
 * A zeroed struct has every slot free.
 */
struct textlcd_mapper {
	u64 lent_to[HD44780_SLOTS];
	u8 user_slots;
	u8 in_use;
	u8 reassigned;
	struct textlcd_request requests[HD44780_DDRAM_SIZE];
};

void textlcd_map(struct textlcd_mapper *mapper, const struct textlcd_screen *screen,
		 enum textlcd_rom rom, unsigned int chip, struct textlcd_image *image);

#endif
