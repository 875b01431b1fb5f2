// SPDX-License-Identifier: GPL-2.0
/* What holds for any input to the driver's own parser, mapper, planner and glyph format. */

#include <stdio.h>

#include "kernel.h"
#include "properties.h"

#include "../../driver/render/render.h"
#include "../../driver/screen/edit.h"
#include "../../driver/text/glyph.h"
#include "../../driver/text/parser.h"
#include "../../driver/text/readout.h"
#include "../panel/chip.h"

static const struct textlcd_geometry geometries[] = {
	{ 16, 2, 1 }, { 20, 4, 1, 20 }, { 16, 4, 1, 20 }, { 40, 4, 2 }, { 1, 1, 1 }, { 80, 1, 1 },
	{ 16, 1, 1, .split_row = true }, { 16, 1, 1, .font_5x10 = true },
};

/* The driver's state for one controller, and the simulated controller itself */
struct half {
	struct textlcd_mapper mapper;
	struct textlcd_image shown, wanted;
	struct chip chip;
	struct panel_counts counts;
};

static void check_position(const struct textlcd_position *at,
			   const struct textlcd_geometry *geometry)
{
	assert(at->column <= geometry->columns && at->pending <= geometry->rows);
	assert(at->row < geometry->rows + at->pending);
}

static void check_screen(const struct textlcd_screen *screen, enum textlcd_rom rom)
{
	const struct textlcd_geometry *geometry = &screen->geometry;
	char text[TEXTLCD_READOUT_MAX];
	size_t length = textlcd_readout(screen, rom, text);
	struct textlcd_utf8 utf8 = {};
	unsigned int lines = 0, bad;

	check_position(&screen->at, geometry);
	check_position(&screen->saved, geometry);
	assert(!screen->region.end);
	for (unsigned int i = textlcd_geometry_cells(geometry); i < TEXTLCD_MAX_CELLS; i++)
		assert(!screen->cells[i]);

	/* Reading gives good UTF-8, a line a row, and no control that a terminal would obey. */
	for (size_t i = 0; i < length; i++) {
		u32 c = textlcd_utf8_decode(&utf8, text[i], &bad);

		assert(!bad && (c < TEXTLCD_GLYPHS || c == '\n' || c >= ' ') && (c < 0x7f || c > 0x9f));
		lines += c == '\n';
	}
	assert(lines == geometry->rows && !utf8.seen);
}

/* No cell shows a slot while that is changing hands. */
static void check_no_flash(const struct half *half, u8 slot)
{
	for (unsigned int at = 0; at < sizeof(half->chip.ddram); at++) {
		u16 wanted = half->wanted.ram[HD44780_DDRAM + at];

		if (half->mapper.reassigned & BIT(slot) && wanted != TEXTLCD_ANY)
			assert(half->chip.ddram[at] != slot);
	}
}

static void check_paint(struct half *half, const struct textlcd_view *view,
			enum textlcd_rom rom, unsigned int number)
{
	struct chip *chip = &half->chip;
	struct textlcd_plan plan;
	bool same_function;

	textlcd_map(&half->mapper, view, rom, number, &half->wanted);
	same_function = half->shown.function == half->wanted.function;
	textlcd_plan(&plan, &half->shown, &half->wanted, half->mapper.reassigned, 10);

	for (; plan.next < plan.end; plan.next++) {
		u16 transfer = plan.transfers[plan.next];

		if (transfer & HD44780_DATA && chip->in_cgram && same_function)
			check_no_flash(half, chip->address / HD44780_SLOT_SIZE);
		if (transfer & HD44780_DATA)
			chip_store(chip, transfer);
		else
			chip_obey(chip, transfer);
	}

	for (unsigned int at = HD44780_CGRAM; at < TEXTLCD_LOCATIONS; at++) {
		u8 held = at < HD44780_DDRAM ? chip->cgram[at - HD44780_CGRAM] :
					       chip->ddram[at - HD44780_DDRAM];

		assert(half->wanted.ram[at] == TEXTLCD_ANY || half->wanted.ram[at] == held);
		/* No cell shows a slot whose dots are left to chance. */
		if (at >= HD44780_DDRAM && half->wanted.ram[at] < HD44780_CGRAM_CODES)
			assert(half->wanted.ram[HD44780_CGRAM + held * 8] != TEXTLCD_ANY);
	}
	assert(chip->on == view->settings.display && !half->counts.violations[PANEL_BAD_ADDRESS]);
	assert(!half->wanted.location || half->wanted.location == HD44780_DDRAM + chip->address);

	/* Painting the same again sends nothing. */
	textlcd_map(&half->mapper, view, rom, number, &half->wanted);
	textlcd_plan(&plan, &half->shown, &half->wanted, half->mapper.reassigned, 10);
	assert(plan.next == plan.end);
}

static void assert_same(const struct textlcd_view *one, const struct textlcd_view *other)
{
	struct textlcd_screen copy = one->screen;

	/* This flag is about the last write alone. */
	copy.cleared = other->screen.cleared;
	assert(!memcmp(&copy, &other->screen, sizeof(copy)));
	assert(!memcmp(&one->settings, &other->settings, sizeof(one->settings)));
}

/* These checks keep a screen and its settings in a view, so that both are copied at once. */
static void start(struct textlcd_view *view, const struct textlcd_geometry *geometry)
{
	textlcd_screen_init(&view->screen, geometry);
	view->settings = TEXTLCD_FIRST_SETTINGS;
}

static int parse(struct textlcd_parser *parser, struct textlcd_view *view, const u8 *bytes,
		 size_t count)
{
	parser->settings = &view->settings;
	return textlcd_parse(parser, &view->screen, bytes, count);
}

/* Choosing an encoding and dropping padding look at a whole write; nothing else may. */
static void check_splitting(struct textlcd_parser parser, const struct textlcd_view *before,
			    const struct textlcd_view *after, const u8 *bytes, size_t count)
{
	struct textlcd_view view = *before;

	if (parser.dialect == TEXTLCD_DIALECT_TERMINAL &&
	    (textlcd_decoder_is_utf16(&parser.decoder) || memchr(bytes, 0, count) ||
	     memchr(bytes, 0xfe, count) || memchr(bytes, 0xff, count)))
		return;

	parse(&parser, &view, bytes, 0);
	for (size_t i = 0; i < count; i++)
		parse(&parser, &view, bytes + i, 1);
	assert_same(&view, after);
}

static void parse_utf16_unit(struct textlcd_parser *parser, struct textlcd_view *view, u16 unit,
			     bool big_endian)
{
	const u8 bytes[] = { unit & 0xff, unit >> 8 };

	parse(parser, view, &bytes[big_endian], 1);
	parse(parser, view, &bytes[!big_endian], 1);
}

/* The characters among @bytes give the same screen in UTF-16 as in UTF-8. */
static void check_utf16(const struct textlcd_geometry *geometry, const u8 *bytes, size_t count)
{
	struct textlcd_parser parser8 = {}, parser16 = {};
	struct textlcd_view view8, view16;
	struct textlcd_utf8 utf8 = {};
	bool big_endian = count % 2;

	start(&view8, geometry);
	start(&view16, geometry);
	parse_utf16_unit(&parser16, &view16, 0xfeff, big_endian);

	for (size_t i = 0; i < count; i++) {
		char text[TEXTLCD_UTF8_MAX];
		unsigned int bad;
		u32 c = textlcd_utf8_decode(&utf8, bytes[i], &bad);

		if (c == TEXTLCD_NO_CHARACTER || c == 0xfffe)
			continue;

		parse(&parser8, &view8, (const u8 *)text, textlcd_utf8_encode(c, text));
		if (c > 0xffff) {
			parse_utf16_unit(&parser16, &view16, 0xd7c0 + (c >> 10), big_endian);
			c = 0xdc00 + (c & 0x3ff);
		}
		parse_utf16_unit(&parser16, &view16, c, big_endian);
	}
	assert_same(&view8, &view16);
}

/* No text, however long, changes a row outside the scrolling region. */
static void check_region(struct textlcd_parser parser, const struct textlcd_view *before)
{
	static const u8 text[] = "a\033[99b\nb\033D\033M\033[99b";
	unsigned int columns = before->screen.geometry.columns;
	struct textlcd_region region = parser.region;
	struct textlcd_view view = *before;

	if (!region.end || parser.dialect != TEXTLCD_DIALECT_TERMINAL)
		return;

	assert(region.top < region.end && region.end <= before->screen.geometry.rows);
	parser = (struct textlcd_parser) { .region = region };
	textlcd_screen_move(&view.screen, 0, region.top);
	parse(&parser, &view, text, sizeof(text) - 1);
	for (unsigned int i = 0; i < TEXTLCD_MAX_CELLS; i++)
		if (i / columns < region.top || i / columns >= region.end)
			assert(view.screen.cells[i] == before->screen.cells[i]);
}

/* Whatever has come before, the second of two lines of plain text is on the screen. */
static void check_recovery(struct textlcd_parser parser, struct textlcd_view view, size_t seed)
{
	static const char first[] = "a first line, of any length\n", second[] = "Second line\n";
	unsigned int cells = textlcd_geometry_cells(&view.screen.geometry), at, i;
	size_t length = min(sizeof(second) - 2, view.screen.geometry.columns);
	size_t skip = seed % (sizeof(first) - 1);
	u8 line[sizeof(second)];

	if (parser.dialect != TEXTLCD_DIALECT_TERMINAL || view.screen.geometry.columns == 1)
		return;

	memcpy(line, second, length);
	line[length] = '\n';
	parse(&parser, &view, (const u8 *)first + skip, sizeof(first) - 1 - skip);
	/* In a region of one row, a line's own newline scrolls it away, as on a terminal. */
	parse(&parser, &view, line, length + (parser.region.end != parser.region.top + 1));

	for (at = 0, i = 0; at < cells && i < length; at += view.screen.geometry.columns)
		for (i = 0; i < length && view.screen.cells[at + i] == line[i]; i++)
			;
	assert(i == length);
}

static void check_glyph(const u8 *bytes, size_t count, unsigned int height)
{
	char *text = strndup((const char *)bytes, count);
	u8 *rows = malloc(height), *same = malloc(height);

	if (!textlcd_glyph_parse(text, rows, height)) {
		char again[3 * HD44780_5X10_ROWS + 1];

		for (size_t i = 0; i < height; i++) {
			assert(rows[i] <= HD44780_DOTS);
			sprintf(again + 3 * i, "%02x ", rows[i]);
		}
		assert(!textlcd_glyph_parse(again, same, height) && !memcmp(rows, same, height));
	}

	free(text);
	free(rows);
	free(same);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static const struct datasheet untimed;
	struct half halves[TEXTLCD_MAX_CHIPS] = {};
	const u8 *end = data + size, *stop;
	struct textlcd_view view, before;
	struct textlcd_parser parser = {};
	enum textlcd_rom rom;

	if (!size)
		return 0;

	start(&view, &geometries[*data % ARRAY_SIZE(geometries)]);
	rom = (*data >> 3) % TEXTLCD_ROMS;
	if (*data >= 0xc0)
		parser.dialect = TEXTLCD_DIALECT_CHARLCD;
	for (int i = 0; i < TEXTLCD_MAX_CHIPS; i++) {
		halves[i].chip = (struct chip) { .sheet = &untimed, .counts = &halves[i].counts };
		chip_power_on(&halves[i].chip, 0);
	}

	check_utf16(&view.screen.geometry, data + 1, size - 1);
	check_layers(&view.screen.geometry, data + 1, size - 1);

	for (data++; data < end; data = stop + 1) {
		struct textlcd_parser parser_before = parser;

		stop = memchr(data, WRITE_BREAK, end - data) ?: end;
		before = view;
		if (!parse(&parser, &view, data, stop - data))
			check_splitting(parser_before, &before, &view, data, stop - data);

		check_screen(&view.screen, rom);
		check_region(parser, &view);
		check_recovery(parser, view, stop - data);
		for (unsigned int i = 0; i < view.screen.geometry.chips; i++)
			check_paint(&halves[i], &view, rom, i);
		check_glyph(data, stop - data,
			    textlcd_glyph_height(textlcd_screen_glyph_slots(&view.screen)));
	}

	textlcd_parse_flush(&parser, &view.screen);
	check_screen(&view.screen, rom);

	return 0;
}
