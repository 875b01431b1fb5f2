/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MAPPER_H
#define TEXTLCD_MAPPER_H

#include <linux/types.h>

#include "../datasheet/rom.h"
#include "../screen/screen.h"
#include "image.h"

/* Who has each CGRAM slot of one controller. All zeroes: nobody. */
struct textlcd_mapper {
	const u8 *lent_to[HD44780_SLOTS];	/* font glyphs, kept until the slot is needed */
	u8 user_slots;
	u8 in_use;
	u8 reassigned;				/* by the last textlcd_map() */
};

void textlcd_map(struct textlcd_mapper *mapper, const struct textlcd_screen *screen,
		 enum textlcd_rom rom, unsigned int chip, struct textlcd_image *image);

#endif
