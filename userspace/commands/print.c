// SPDX-License-Identifier: GPL-2.0
/* lcdctl print: text at a place. */

#include "commands.h"
#include "field.h"
#include "update.h"

/* Each value is how many halves of the spare room go before the text. */
enum alignment { LEFT, CENTER, RIGHT };

struct layout {
	struct field field;
	enum alignment alignment;
	bool pad, wrap;
};

static void put_row(struct update *update, const struct layout *layout, const struct line *line,
		    int from, int count)
{
	int spare = layout->pad ? layout->field.width - count : 0;
	int before = spare * layout->alignment / 2;

	update_move(update, layout->field.row, layout->field.column);
	update_repeat(update, ' ', before);
	for (int i = 0; i < count; i++)
		update_cell(update, &line->cells[from + i]);
	update_repeat(update, ' ', spare - before);
}

static void put_text(struct update *update, struct layout *layout, struct text text, int rows)
{
	do {
		struct line line = { 0 };
		int from = 0;

		line_take(&line, &text);
		do {
			int count = line_fit(&line, from, layout->field.width);

			put_row(update, layout, &line, from, count);
			from += count;
		} while (++layout->field.row < rows && layout->wrap && from < line.length);
		free(line.cells);
	} while (layout->field.row < rows && text.at < text.end);
}

static int run_print(int argc, char **argv)
{
	static const char *const alignments[] = { "left", "center", "right" };
	struct field_options place = { 0 };
	struct update update = { 0 };
	struct layout layout = { 0 };
	struct input input = { 0 };
	struct display display;
	bool clear = false;
	int option;

	while ((option = cli_option(argc, argv))) {
		field_option(&place, option);
		input_option(&input, option);
		if (option == 'a')
			layout.alignment = cli_choice(optarg, alignments, ARRAY_SIZE(alignments));
		layout.pad |= option == 'p' || option == 'a' || option == 'w';
		layout.wrap |= option == 'W';
		clear |= option == 'C';
	}
	display = display_chosen();
	layout.field = field_on(&display, &place);

	if (clear)
		update_clear(&update);
	put_text(&update, &layout, input_read(&input, argc - optind, argv + optind), display.rows);
	update_send(&update, &display);

	return EXIT_SUCCESS;
}

static const struct option options[] = {
	{ "align", required_argument, NULL, 'a' },
	{ "pad", no_argument, NULL, 'p' },
	{ "wrap", no_argument, NULL, 'W' },
	{ "clear", no_argument, NULL, 'C' },
	FIELD_OPTIONS, INPUT_OPTIONS, COMMON_OPTIONS
};

const struct command print_command = {
	.name = "print",
	.summary = "put text at a row and column",
	.synopsis = "[OPTION...] [TEXT...]",
	.help = "Show TEXT, a file or standard input, a line to a row. What does not fit is cut\n"
		"off. Control characters show as '?' and are never commands.\n\n"
		FIELD_HELP
		"  -a, --align=SIDE       left, center or right\n"
		"  -p, --pad              blank the rest of the width; -a and -w imply this\n"
		"  -W, --wrap             continue a long line on the next row\n"
		"  -C, --clear            blank the rest of the screen, without flicker\n"
		INPUT_HELP,
	.options = options,
	.run = run_print,
};
