/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_IMAGE_H
#define TEXTLCD_IMAGE_H

#include <linux/types.h>

#include "../datasheet/instructions.h"

#define TEXTLCD_LOCATIONS	256

/* In a wanted image: the display does not show this byte, so any value will do. */
#define TEXTLCD_ANY		0xffff
/* In a shown image: a flag on a byte that was sent, but that the controller may have lost. */
#define TEXTLCD_STALE		0x100

/**
 * struct textlcd_image - the contents of one controller, either wanted or shown
 * @ram: CGRAM and DDRAM in one array, indexed by location. A byte's location is
 *	the set-address instruction that selects it.
 * @function: the Function Set instruction
 * @control: the Display Control instruction
 * @location: where the address counter points
 *
 * No instruction is 0. So a register that holds 0 is unknown in a shown image,
 * and may have any value in a wanted one.
 */
struct textlcd_image {
	u16 ram[TEXTLCD_LOCATIONS];
	u8 function;
	u8 control;
	u8 location;
};

/**
 * textlcd_image_next() - follow the address counter over one read or write
 * @image: gives the line mode
 * @location: where the counter points before
 *
 * Return: where it points afterwards, or 0 at the end of a RAM, where clones differ.
 */
static inline u8 textlcd_image_next(const struct textlcd_image *image, u8 location)
{
	if (location == HD44780_DDRAM - 1)
		return 0;
	if (!(image->function & HD44780_FUNCTION_TWO_LINES))
		return location == HD44780_DDRAM + HD44780_DDRAM_SIZE - 1 ? 0 : location + 1;
	if (location == HD44780_DDRAM + HD44780_LINE_SIZE - 1)
		return HD44780_DDRAM + HD44780_SECOND_LINE;
	if (location == HD44780_DDRAM + HD44780_SECOND_LINE + HD44780_LINE_SIZE - 1)
		return 0;

	return location + 1;
}

#endif
