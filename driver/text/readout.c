// SPDX-License-Identifier: GPL-2.0
/* The screen as UTF-8, for read(). */

#include "../unicode/unicode.h"
#include "readout.h"

static u32 readout_character(const struct textlcd_screen *screen, enum textlcd_rom rom,
			     unsigned int cell)
{
	u32 c = textlcd_screen_visible(screen, cell);
	u8 code = c;

	if (c < TEXTLCD_ROM_BYTE)
		return c;
	if (code < HD44780_CGRAM_CODES)
		return code % HD44780_SLOTS / textlcd_screen_glyph_slots(screen);

	return textlcd_rom_character(rom, code) ?: TEXTLCD_ROM_DIRECT + code;
}

/* Return: the length of @text, which needs room for TEXTLCD_READOUT_MAX. */
size_t textlcd_readout(const struct textlcd_screen *screen, enum textlcd_rom rom, char *text)
{
	unsigned int columns = screen->geometry.columns, cell;
	u32 c, next, voiced;
	size_t length = 0;

	for (cell = 0; cell < textlcd_geometry_cells(&screen->geometry); cell++) {
		c = readout_character(screen, rom, cell);

		/* A kana and its voicing mark were written as one character. */
		next = (cell + 1) % columns ? textlcd_screen_visible(screen, cell + 1) : 0;
		voiced = textlcd_unicode_voicing(next) ? textlcd_unicode_compose(c, next) : 0;
		if (voiced)
			cell++;

		length += textlcd_utf8_encode(voiced ?: c, text + length);
		if ((cell + 1) % columns == 0)
			text[length++] = '\n';
	}

	return length;
}
