// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: the user's own characters. */

#include <stdio.h>

#include "base/file.h"
#include "base/words.h"
#include "commands.h"
#include "display/field.h"
#include "display/update.h"
#include "glyph/parse.h"

static void define(const struct display *display, int number, int height, struct text text)
{
	struct update escape = { 0 };
	unsigned char rows[GLYPH_MAX_ROWS];
	char hex[3 * GLYPH_MAX_ROWS + 1];

	glyph_parse(text, rows, height);
	for (int i = 0; i < height; i++)
		sprintf(hex + 3 * i, "%02x ", rows[i]);

	update_define(&escape, number, hex);
	display_set(display, format("glyph%d", number), hex, escape.bytes);
}

static void print_drawing(const struct display *display, const char *setting)
{
	const char *hex = display_get(display, setting);
	unsigned int bits;
	int length;

	if (!*hex)
		errx(EXIT_FAILURE, "%s is not defined", setting);

	for (; sscanf(hex, "%x%n", &bits, &length) == 1; hex += length) {
		for (int dot = GLYPH_DOTS - 1; dot >= 0; dot--)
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
	tall = display.directory && !sysfs_has(display.directory, "glyph7");
	number = cli_number("the glyph's number", argv[optind++], 0, tall ? 3 : 7);
	setting = format("glyph%d", number);

	if (action == 's')
		print_drawing(&display, setting);
	else if (action == 'F')
		display_set(&display, setting, "\n", NULL);
	else if (!action)
		define(&display, number, tall ? GLYPH_MAX_ROWS : 8,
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
		"(00 0a 1f 1f 0e 04 00 00), each as five of # and . (.#.#.), or as source code\n"
		"from a glyph editor. Plain numbers in brackets are decimal.\n"
		"With -r or -c, also put it on the screen there.\n\n"
		"  -s, --show             print the glyph as a drawing instead\n"
		"  -p, --put              only put it on the screen\n"
		"  -F, --free             give its slot back to the driver\n"
		PLACE_HELP INPUT_HELP,
	.options = options,
	.run = run_glyph,
};
