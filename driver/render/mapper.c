// SPDX-License-Identifier: GPL-2.0
/* From the screen's characters to what one controller should hold. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../unicode/unicode.h"
#include "mapper.h"

/* Marks a cell that the first pass left for the second to give a slot */
#define NEEDS_SLOT	0x100

struct mapping {
	struct textlcd_mapper *mapper;
	const struct textlcd_screen *screen;
	enum textlcd_rom rom;
	unsigned int step;	/* CGRAM slots per glyph: 1, or 2 for 5x10 */
	u8 last_used;		/* slots that the last image used */
};

static u8 map_rom(enum textlcd_rom rom, u32 c)
{
	return textlcd_rom_code(rom, c) ?: textlcd_rom_code(rom, textlcd_unicode_twin(c));
}

static const u8 *map_font(u32 c)
{
	return textlcd_font_glyph(c) ?: textlcd_font_glyph(textlcd_unicode_twin(c));
}

static u8 map_stand_in(enum textlcd_rom rom, u32 c)
{
	u32 plain = textlcd_unicode_stand_in(c);
	u8 code;

	if (!plain)
		plain = textlcd_unicode_stand_in(textlcd_unicode_twin(c));

	for (; plain; plain = textlcd_unicode_stand_in(plain)) {
		code = map_rom(rom, plain);
		if (code)
			return code;
	}

	return '?';
}

static u8 map_user_glyph(const struct mapping *map, unsigned int slot)
{
	slot -= slot % map->step;
	return slot < HD44780_SLOTS && map->mapper->user_slots & BIT(slot) ? slot : ' ';
}

static u16 map_lent_slot(const struct mapping *map, const u8 *glyph)
{
	unsigned int slot;

	for (slot = 0; slot < HD44780_SLOTS; slot += map->step) {
		if (map->mapper->lent_to[slot] == glyph) {
			map->mapper->in_use |= BIT(slot);
			return slot;
		}
	}

	return NEEDS_SLOT;
}

/* Return: the code for @c, or NEEDS_SLOT. */
static u16 map_character(const struct mapping *map, u32 c)
{
	bool by_code = (c & ~0xff) == TEXTLCD_ROM_DIRECT || c >= TEXTLCD_ROM_BYTE;
	const u8 *glyph;
	u8 code = c;

	if (c < TEXTLCD_GLYPHS)
		return map_user_glyph(map, c * map->step);
	if (by_code && code < HD44780_CGRAM_CODES)
		return map_user_glyph(map, code % HD44780_SLOTS);
	if (by_code)
		return code;

	code = map_rom(map->rom, c);
	if (code)
		return code;

	glyph = map_font(c);
	return glyph ? map_lent_slot(map, glyph) : map_stand_in(map->rom, c);
}

/* An empty slot is best to lend, then one that the display is not showing. */
static int map_slot_rank(const struct mapping *map, unsigned int slot)
{
	if (map->last_used & BIT(slot))
		return 1;
	if (map->mapper->lent_to[slot])
		return 2;

	return 3;
}

/* Of equal slots the highest goes first, since users number their glyphs from 0. */
static int map_free_slot(const struct mapping *map)
{
	int slot, best = -1, best_rank = 0, rank;

	for (slot = HD44780_SLOTS - map->step; slot >= 0; slot -= map->step) {
		if (map->mapper->in_use & BIT(slot))
			continue;
		rank = map_slot_rank(map, slot);
		if (rank > best_rank) {
			best = slot;
			best_rank = rank;
		}
	}

	return best;
}

static u16 map_lend(const struct mapping *map, u32 c)
{
	const u8 *glyph = map_font(c);
	int slot = map_lent_slot(map, glyph);

	if (slot != NEEDS_SLOT)
		return slot;

	slot = map_free_slot(map);
	if (slot < 0)
		return map_stand_in(map->rom, c);

	map->mapper->lent_to[slot] = glyph;
	map->mapper->in_use |= BIT(slot);
	map->mapper->reassigned |= BIT(slot);
	return slot;
}

static void map_reserve_user_slots(const struct mapping *map)
{
	struct textlcd_mapper *mapper = map->mapper;
	u8 user_slots = map->screen->user_slots;
	unsigned int slot;

	/* A 5x10 glyph goes by its even slot, and is the user's if either half is. */
	if (map->step == 2)
		user_slots = (user_slots | user_slots >> 1) & 0x55;

	mapper->reassigned = user_slots & ~mapper->user_slots;
	mapper->user_slots = user_slots;
	mapper->in_use = user_slots;
	for (slot = 0; slot < HD44780_SLOTS; slot++)
		if (user_slots & BIT(slot))
			mapper->lent_to[slot] = NULL;
}

static void map_cgram(const struct mapping *map, struct textlcd_image *image)
{
	unsigned int height = textlcd_glyph_height(map->step);
	unsigned int slot, row, at;
	const u8 *glyph;

	for (slot = 0; slot < HD44780_SLOTS; slot += map->step) {
		if (!(map->mapper->in_use & BIT(slot)))
			continue;

		glyph = map->mapper->lent_to[slot];
		for (row = 0, at = slot * HD44780_SLOT_SIZE; row < height; row++, at++) {
			if (!glyph)
				image->ram[HD44780_CGRAM + at] = map->screen->cgram[at];
			else
				image->ram[HD44780_CGRAM + at] = row < HD44780_SLOT_SIZE ?
								 glyph[row] : 0;
		}
	}
}

/* The first pass finds the slots to keep, so that the second can lend the rest. */
static void map_cells(const struct mapping *map, unsigned int chip, struct textlcd_image *image,
		      bool lend)
{
	const struct textlcd_screen *screen = map->screen;
	struct textlcd_place place;
	unsigned int cell;
	u16 *code;

	for (cell = 0; cell < textlcd_geometry_cells(&screen->geometry); cell++) {
		place = textlcd_geometry_place(&screen->geometry, cell);
		if (place.chip != chip || !textlcd_screen_scans(screen, place))
			continue;

		code = &image->ram[HD44780_DDRAM + place.address];
		if (!lend)
			*code = map_character(map, textlcd_screen_visible(screen, cell));
		else if (*code == NEEDS_SLOT)
			*code = map_lend(map, textlcd_screen_visible(screen, cell));
	}
}

static void map_registers(const struct textlcd_screen *screen, unsigned int chip,
			  struct textlcd_image *image)
{
	struct textlcd_place cursor = textlcd_screen_cursor_place(screen);

	image->function = HD44780_FUNCTION |
			  (screen->two_lines ? HD44780_FUNCTION_TWO_LINES : 0) |
			  (screen->font_5x10 ? HD44780_FUNCTION_5X10 : 0);
	image->control = HD44780_CONTROL | (screen->display ? HD44780_CONTROL_DISPLAY : 0);
	image->location = 0;

	if (screen->cursor && cursor.chip == chip && textlcd_screen_scans(screen, cursor)) {
		image->control |= screen->cursor;
		image->location = HD44780_DDRAM + cursor.address;
	}
}

/**
 * textlcd_map() - work out what one controller must hold to show a screen
 * @mapper: that controller's slots, which are updated
 * @screen: the screen to show
 * @rom: the controller's character ROM
 * @chip: which of the display's controllers it is
 * @image: filled in with the wanted contents
 */
void textlcd_map(struct textlcd_mapper *mapper, const struct textlcd_screen *screen,
		 enum textlcd_rom rom, unsigned int chip, struct textlcd_image *image)
{
	const struct mapping map = {
		.mapper = mapper,
		.screen = screen,
		.rom = rom,
		.step = textlcd_screen_glyph_slots(screen),
		.last_used = mapper->in_use,
	};

	memset16(image->ram, TEXTLCD_ANY, ARRAY_SIZE(image->ram));
	map_reserve_user_slots(&map);
	map_cells(&map, chip, image, false);
	map_cells(&map, chip, image, true);
	map_cgram(&map, image);
	map_registers(screen, chip, image);
}
