// SPDX-License-Identifier: GPL-2.0
/* The rectangle that --row, --column, --width and --height pick. */

#include "base/cli.h"
#include "field.h"

/* A row that scrolls keeps this many cells, and no display has more rows. */
#define WIDEST_TEXT	255
#define MOST_ROWS	4

bool field_option(struct field_options *options, int option)
{
	if (option == 'r')
		options->row = optarg;
	else if (option == 'c')
		options->column = optarg;
	else if (option == 'w')
		options->width = optarg;
	else if (option == 'H')
		options->height = optarg;
	else
		return false;

	return true;
}

/*
 * Return: the display that sizes the field for --text. If the options give the size, that is a
 * made-up display with room for any field, so that no real one is needed.
 */
struct display field_canvas(const struct field_options *options, bool needs_height)
{
	if (!options->width || (needs_height && !options->height))
		return display_chosen();

	return (struct display){ .name = "the text", .columns = WIDEST_TEXT, .rows = MOST_ROWS };
}

struct field field_on(const struct display *display, const struct field_options *options)
{
	struct field field = { 0 };

	if (options->row)
		field.row = cli_number("--row", options->row, 0, display->rows - 1);
	if (options->column)
		field.column = cli_number("--column", options->column, 0, display->columns - 1);

	field.width = display->columns - field.column;
	if (options->width)
		field.width = cli_number("--width", options->width, 1, field.width);

	field.height = display->rows - field.row;
	field.boxed = options->height;
	if (options->height)
		field.height = cli_number("--height", options->height, 1, field.height);

	return field;
}
