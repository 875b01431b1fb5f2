// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: the user's own characters. */

#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "field.h"
#include "sysfs.h"
#include "update.h"

#define DOTS		5
#define MAX_SOURCE	1024
#define SPACES		" \t\r\n"
#define NO_BREAK_SPACE	0xa0

static const char *to_ascii(struct text text)
{
	static char ascii[MAX_SOURCE + 1];
	size_t length = 0;

	for (; text.at < text.end; text.at++) {
		wchar_t c = *text.at == NO_BREAK_SPACE ? ' ' : *text.at;

		if (!c || c > '~')
			errx(EXIT_BAD_INPUT, "a glyph cannot hold U+%04X; use hex, or # and .",
			     (unsigned int)c);
		if (length == MAX_SOURCE)
			errx(EXIT_BAD_INPUT, "that is too long for one glyph; give only its rows");
		ascii[length++] = c;
	}

	return ascii;
}

static const char *drawing_to_hex(const char *drawing, int height)
{
	const char *hex = "";
	int rows = 0;

	for (drawing += strspn(drawing, SPACES); *drawing; drawing += strspn(drawing, SPACES)) {
		int length = strcspn(drawing, SPACES), bits = 0;

		rows++;
		if (length != DOTS || strspn(drawing, "#.") != DOTS)
			errx(EXIT_BAD_INPUT, "row %d of the drawing is '%.*s'; it needs %d of # and .",
			     rows, length, drawing, DOTS);

		while (length--)
			bits = bits << 1 | (*drawing++ == '#');
		hex = format("%s %02x", hex, bits);
	}

	/* The last row is the cursor's, and most drawings leave it out. */
	if (rows == height - 1)
		return format("%s 00", hex);
	if (rows != height)
		errx(EXIT_BAD_INPUT, "the drawing has %d rows; it needs %d or %d", rows, height - 1,
		     height);

	return hex;
}

static void define(const struct display *display, const char *setting, int height, struct text text)
{
	const char *rows = to_ascii(text);

	if (!rows[strspn(rows, SPACES)])
		errx(EXIT_BAD_INPUT, "the input is empty; to free the glyph, give --free");
	if (strpbrk(rows, "#."))
		rows = drawing_to_hex(rows, height);

	if (display_try_set(display, setting, rows))
		errx(EXIT_BAD_INPUT, "a glyph is %d rows in hex from 00 to 1f, or a drawing in # and .",
		     height);
}

static void print_drawing(const struct display *display, const char *setting)
{
	const char *hex = display_get(display, setting);
	unsigned int bits;
	int length;

	if (!*hex)
		errx(EXIT_FAILURE, "%s is not defined", setting);

	for (; sscanf(hex, "%x%n", &bits, &length) == 1; hex += length) {
		for (int dot = DOTS - 1; dot >= 0; dot--)
			putchar(bits >> dot & 1 ? '#' : '.');
		putchar('\n');
	}
}

static void put_glyph(const struct display *display, struct field at, int number)
{
	struct update update = { 0 };

	update_move(&update, at.row, at.column);
	update_put(&update, number);
	update_send(&update, display);
}

static int run_glyph(int argc, char **argv)
{
	struct field_options place = { 0 };
	int option, action = 0, number;
	struct input input = { 0 };
	struct display display;
	const char *setting;
	struct field at;
	bool tall;

	while ((option = cli_option(argc, argv))) {
		if (field_option(&place, option) || input_option(&input, option))
			continue;
		if (action && action != option)
			cli_misuse("give only one of --show, --put and --free");
		action = option;
	}
	if (optind == argc)
		cli_misuse("give the glyph's number");
	if (action && (input.file || optind + 1 < argc))
		cli_misuse("--show, --put and --free take no rows");

	display = display_chosen();
	at = field_on(&display, &place);
	/* The 5x10 font has four glyphs of eleven rows. */
	tall = !sysfs_has(display.directory, "glyph7");
	number = cli_number("the glyph's number", argv[optind++], 0, tall ? 3 : 7);
	setting = format("glyph%d", number);

	if (action == 's')
		print_drawing(&display, setting);
	else if (action == 'F')
		display_set(&display, setting, "\n");
	else if (!action)
		define(&display, setting, tall ? 11 : 8,
		       input_read(&input, argc - optind, argv + optind));

	if (action == 'p' || place.row || place.column)
		put_glyph(&display, at, number);

	return EXIT_SUCCESS;
}

static const struct option options[] = {
	{ "show", no_argument, NULL, 's' },
	{ "put", no_argument, NULL, 'p' },
	{ "free", no_argument, NULL, 'F' },
	PLACE_OPTIONS, INPUT_OPTIONS, COMMON_OPTIONS
};

const struct command glyph_command = {
	.name = "glyph",
	.summary = "define a character of your own",
	.synopsis = "[OPTION...] NUMBER [ROW...]",
	.help = "Define glyph 0 to 7 from arguments, a file or standard input: eight rows in hex\n"
		"(00 0a 1f 1f 0e 04 00 00), or each as five of # and . (.#.#.).\n"
		"With -r or -c, also put it on the screen there.\n\n"
		"  -s, --show             print the glyph as a drawing instead\n"
		"  -p, --put              only put it on the screen\n"
		"  -F, --free             give its slot back to the driver\n"
		PLACE_HELP INPUT_HELP,
	.options = options,
	.run = run_glyph,
};
