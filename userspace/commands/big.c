// SPDX-License-Identifier: GPL-2.0
/* lcdctl big: a number as tall as the display. */

#include <string.h>

#include "base/words.h"
#include "commands.h"
#include "display/layout.h"
#include "glyph/big_font.h"
#include "text/input.h"

#define GLYPHS		8
#define MINUS_SIGN	0x2212
#define REPERTOIRE	"digits, spaces and the signs : . - ° C F %%"

struct picture {
	struct text_line rows[BIG_MAX_HEIGHT];
	int height;
};

static char *to_big_characters(struct text text)
{
	char *characters = must(calloc(text.end - text.at + 1, 1));

	while (text.at < text.end && (text.end[-1] == '\n' || text.end[-1] == '\r'))
		text.end--;

	for (char *to = characters; text.at < text.end; text.at++) {
		wchar_t c = *text.at == MINUS_SIGN ? '-' : *text.at;

		if (c == '\n' || c == '\r')
			errx(EXIT_BAD_INPUT, "big shows one line, and the text has more");
		if ((c < ' ' || c > '~') && c != L'°')
			errx(EXIT_BAD_INPUT, "big has only " REPERTOIRE ", not U+%04X", (unsigned int)c);
		if (!strchr(BIG_CHARACTERS, c))
			errx(EXIT_BAD_INPUT, "big has only " REPERTOIRE ", not '%c'", c);
		*to++ = c;
	}

	return characters;
}

/* Use the widest spacing that fits. A number that is cut off would mislead, so refuse that. */
static void draw(struct picture *picture, const char *text, int width)
{
	for (enum big_spacing spacing = BIG_ALL_GAPS; spacing <= BIG_NO_GAPS; spacing++) {
		for (int row = 0; row < picture->height; row++) {
			picture->rows[row].length = 0;
			big_draw_row(&picture->rows[row], text, picture->height, row, spacing);
		}
		if (picture->rows[0].length <= width)
			return;
	}

	errx(EXIT_BAD_INPUT, "the text needs %d columns, and there are only %d",
	     picture->rows[0].length, width);
}

/* Return: how many different shapes in @picture may each need a glyph slot. */
static int count_shapes(const struct picture *picture, const char *rom)
{
	bool has_block = !strcmp(rom, "japanese") || !strcmp(rom, "cyrillic");
	const wchar_t *in_rom = has_block ? L" °CF%█" : L" °CF%";
	wchar_t shapes[2 * GLYPHS] = { 0 };
	int count = 0;

	for (int row = 0; row < picture->height; row++) {
		for (int i = 0; i < picture->rows[row].length; i++) {
			wchar_t c = picture->rows[row].cells[i].character;

			if (!wcschr(in_rom, c) && !wcschr(shapes, c))
				shapes[count++] = c;
		}
	}

	return count;
}

/*
 * Choose the user glyph that will hold the shape BIG_TWO_BARS, and fail if too few
 * slots are free for @picture. The user's own glyphs are never replaced, provided that
 * there is a /sys to list them.
 *
 * Return: the glyph that already has that shape, or else the highest free one.
 */
static int spare_glyph(const struct display *display, const struct picture *picture)
{
	int needed = count_shapes(picture, display_get_or(display, "character_rom", ""));
	int spare = 0, ours = -1, highest_free = -1;

	for (int glyph = 0; glyph < GLYPHS; glyph++) {
		const char *rows = display_get_or(display, format("glyph%d", glyph), "");

		if (!*rows) {
			highest_free = glyph;
			spare++;
		} else if (picture->height < BIG_MAX_HEIGHT && !strcmp(rows, BIG_TWO_BARS_ROWS)) {
			ours = glyph;
		}
	}

	if (spare + (ours >= 0) < needed)
		errx(EXIT_FAILURE,
		     "the text needs %d glyph slots, and only %d are free; see 'lcdctl glyph --free'",
		     needed, spare);

	return ours >= 0 ? ours : highest_free;
}

static void use_glyph(struct picture *picture, struct update *update, int glyph)
{
	struct text_line *top = &picture->rows[0];
	bool used = false;

	for (int i = 0; i < top->length; i++) {
		if (top->cells[i].character == BIG_TWO_BARS) {
			top->cells[i].character = glyph;
			used = true;
		}
	}
	if (used)
		update_define(update, glyph, BIG_TWO_BARS_ROWS);
}

static int height_in(const struct display *display, struct field field)
{
	if (display->rows < 2)
		cli_misuse("big digits need two rows, and %s has only one", display->name);
	if (display->rows - field.row < 2)
		cli_misuse("big digits need two rows, and --row %d is the last", field.row);
	if (field.height < 2)
		cli_misuse("big digits need two rows, and --height gives only one");

	return field.height >= BIG_MAX_HEIGHT ? BIG_MAX_HEIGHT : 2;
}

static void show(struct picture *picture, const struct layout *layout,
		 const struct display *display)
{
	struct update update = { 0 };

	use_glyph(picture, &update, spare_glyph(display, picture));
	for (int row = 0; row < picture->height; row++)
		layout_put_row(&update, layout, row, picture->rows[row].cells,
			       picture->rows[row].length);
	layout_end(&update, layout, picture->height);
	update_send(&update, display);
}

/* The rows of @picture beyond its height are empty. */
static void print(const struct picture *picture, const struct layout *layout)
{
	struct update update = { 0 };

	for (int row = 0; row < (layout->field.boxed ? layout->field.height : picture->height); row++) {
		layout_put_cells(&update, layout, picture->rows[row].cells, picture->rows[row].length);
		update_print(&update);
	}
}

static int run_big(int argc, char **argv)
{
	struct layout layout = { .pad = true };
	struct field_options place = { 0 };
	struct picture picture = { 0 };
	struct input input = { 0 };
	struct display display;
	bool as_text = false;
	char *text;
	int option;

	while ((option = cli_option(argc, argv))) {
		field_option(&place, option);
		input_option(&input, option);
		as_text |= option == 't';
		if (option == 'a')
			layout.alignment = layout_alignment(optarg);
	}
	display = as_text ? field_canvas(&place, true) : display_chosen();
	layout.field = field_on(&display, &place);
	picture.height = height_in(&display, layout.field);

	text = to_big_characters(input_read(&input, argc - optind, argv + optind));
	draw(&picture, text, layout.field.width);
	free(text);

	if (as_text)
		print(&picture, &layout);
	else
		show(&picture, &layout, &display);
	for (int row = 0; row < picture.height; row++)
		free(picture.rows[row].cells);

	return EXIT_SUCCESS;
}

static const struct option options[] = {
	{ "align", required_argument, NULL, 'a' },
	TEXT_OPTION, FIELD_OPTIONS, HEIGHT_OPTION, INPUT_OPTIONS, COMMON_OPTIONS
};

const struct command big_command = {
	.name = "big",
	.summary = "show a number as tall as the display",
	.synopsis = "[OPTION...] [TEXT...]",
	.help = "Show digits, ':', '.', '-' and spaces four rows tall, or two where four do not\n"
		"fit. The signs °, C, F and % keep their size. The rest of the width is blanked.\n\n"
		TEXT_HELP FIELD_HELP HEIGHT_HELP ALIGN_HELP INPUT_HELP,
	.options = options,
	.added = { { "height" }, { "text" } },
	.run = run_big,
};
