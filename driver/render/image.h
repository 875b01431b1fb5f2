/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_IMAGE_H
#define TEXTLCD_IMAGE_H

#include <linux/types.h>

#include "../datasheet/instructions.h"

#define TEXTLCD_LOCATIONS	256

/* In a wanted image: this byte is not on the glass, so anything will do. */
#define TEXTLCD_ANY		0xffff
/* In a shown image: this byte is what was sent, but may not be there now. */
#define TEXTLCD_STALE		0x100

/*
 * The contents of one controller, wanted or shown. A location is the
 * instruction that selects it, so CGRAM and DDRAM make one array. A register
 * is the instruction that sets it, so 0 is free to mean unknown or any.
 */
struct textlcd_image {
	u16 ram[TEXTLCD_LOCATIONS];
	u8 function;
	u8 control;
	u8 location;
};

/* Where the address counter goes from @location, or 0 if clones may differ */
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
