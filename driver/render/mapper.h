/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MAPPER_H
#define TEXTLCD_MAPPER_H

#include <linux/types.h>

#include "../datasheet/rom.h"
#include "../screen/screen.h"
#include "image.h"

/**
 * struct textlcd_mapper - what the CGRAM slots of one controller are used for
 * @lent_to: the font glyph in each slot, or NULL. A glyph stays after its
 *	character has left the screen, until the slot is needed for another.
 * @user_slots: a bit for each slot that holds a glyph of the user's
 * @in_use: a bit for each slot that the last image needs, the user's included
 * @reassigned: a bit for each slot that the last textlcd_map() gave a new owner
 *
 * A zeroed struct has every slot free.
 */
struct textlcd_mapper {
	const u8 *lent_to[HD44780_SLOTS];
	u8 user_slots;
	u8 in_use;
	u8 reassigned;
};

void textlcd_map(struct textlcd_mapper *mapper, const struct textlcd_screen *screen,
		 enum textlcd_rom rom, unsigned int chip, struct textlcd_image *image);

#endif
