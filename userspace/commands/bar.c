// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a value as a horizontal bar. */

#include <math.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display/field.h"
#include "display/update.h"

#define DOTS		5
#define BLANKS		" \t"
#define LONGEST_VALUE	64

struct range {
	double min, max;
};

struct bar {
	struct display display;
	struct field field;
	struct range range;
	bool as_text;
};

static double parse_amount(const char *what, const char *text, const char *unit)
{
	char *end;
	double amount = strtod(text, &end);
	const char *rest = end + strspn(end, BLANKS);

	if (!strncmp(rest, unit, strlen(unit)))
		rest += strlen(unit);
	if (end == text || rest[strspn(rest, BLANKS "\r\n")] || !isfinite(amount))
		cli_misuse("%s must be a number such as 42 or 0.5, not '%s'", what, text);

	return amount;
}

/* A sensor may read a little beyond its range, so a value outside it gives a full or empty bar. */
static double parse_fraction(const char *value, struct range range)
{
	double amount = parse_amount("the value", value, "%");
	double fraction = strchr(value, '%') ? amount / 100 :
					       (amount - range.min) / (range.max - range.min);

	return fraction < 0 ? 0 : fraction > 1 ? 1 : fraction;
}

static void draw(const struct bar *bar, double fraction)
{
	/*
	 * The index is the number of lit columns of dots. The driver draws these blocks itself,
	 * so no user glyph is taken.
	 */
	static const wchar_t blocks[DOTS + 1] = { L' ', L'▏', L'▍', L'▋', L'▊', L'█' };
	int dots = fraction * bar->field.width * DOTS + 0.5;
	struct update update = { 0 };

	if (!bar->as_text)
		update_move(&update, bar->field.row, bar->field.column);
	for (int i = 0; i < bar->field.width; i++) {
		int lit = dots < DOTS ? dots : DOTS;

		update_put(&update, blocks[lit]);
		dots -= lit;
	}
	if (bar->as_text)
		update_print(&update);
	else
		update_send(&update, &bar->display);
}

/* The state of reading one value from each line of the input. Only the latest value is kept. */
struct feed {
	char line[LONGEST_VALUE + 1];
	size_t length;
	double fraction;	/* of the bar; below 0 until a value has been read */
};

/* Return: true if @character ends a line that has a value. */
static bool feed_take(struct feed *feed, wchar_t character, struct range range)
{
	if (character != '\n' && character != '\r') {
		if (feed->length == LONGEST_VALUE)
			cli_misuse("the input must have one number on each line");
		if (character < ' ' || character > '~')
			character = character == '\t' ? ' ' : '?';
		if (feed->length || character != ' ')
			feed->line[feed->length++] = character;
		return false;
	}
	if (!feed->length)
		return false;

	feed->line[feed->length] = '\0';
	feed->length = 0;
	feed->fraction = parse_fraction(feed->line, range);
	return true;
}

static void draw_input(const struct bar *bar, const struct input *input)
{
	struct decoder decoder = input_open(input);
	struct feed feed = { .fraction = -1 };

	while (!decoder.ended) {
		bool changed = false;

		for (struct text text = input_next(&decoder); text.at < text.end; text.at++) {
			changed |= feed_take(&feed, *text.at, bar->range);
			/* A display needs only the latest value, but text gets a line for each. */
			if (changed && bar->as_text) {
				draw(bar, feed.fraction);
				changed = false;
			}
		}
		if (decoder.ended)
			changed |= feed_take(&feed, '\n', bar->range);
		if (changed)
			draw(bar, feed.fraction);
	}

	if (feed.fraction < 0)
		cli_misuse("give a value; %s has none", decoder.name);
}

static int run_bar(int argc, char **argv)
{
	struct field_options place = { 0 };
	struct bar bar = { .range.max = 100 };
	struct input input = { 0 };
	const char *value;
	double fraction;
	int option;

	while ((option = cli_option(argc, argv))) {
		field_option(&place, option);
		input_option(&input, option);
		bar.as_text |= option == 't';
		if (option == 'm')
			bar.range.max = parse_amount("--max", optarg, "");
		if (option == 'M')
			bar.range.min = parse_amount("--min", optarg, "");
	}
	if (bar.range.max <= bar.range.min)
		cli_misuse("--max must be above %g", bar.range.min);
	if (!isfinite(bar.range.max - bar.range.min))
		cli_misuse("--min and --max are too far apart");

	value = cli_operand(argc, argv);
	if (value && input.file)
		cli_misuse("give either a value or --file, not both");
	if (!value && !input.file && isatty(STDIN_FILENO))
		cli_misuse("give a value, as an argument or through a pipe");
	fraction = value ? parse_fraction(value, bar.range) : 0;

	bar.display = bar.as_text ? field_canvas(&place, false) : display_chosen();
	bar.field = field_on(&bar.display, &place);
	if (value)
		draw(&bar, fraction);
	else
		draw_input(&bar, &input);

	return EXIT_SUCCESS;
}

static const struct option options[] = {
	{ "max", required_argument, NULL, 'm' },
	{ "min", required_argument, NULL, 'M' },
	TEXT_OPTION, FIELD_OPTIONS, INPUT_OPTIONS, COMMON_OPTIONS
};

const struct command bar_command = {
	.name = "bar",
	.summary = "draw a value as a bar",
	.synopsis = "[OPTION...] [VALUE]",
	.help = "Draw VALUE as a bar, to the nearest column of dots. Without VALUE, draw each\n"
		"line of a file or standard input as it comes.\n\n"
		"  -m, --max=VALUE        the value of a full bar (default: 100)\n"
		"  -M, --min=VALUE        the value of an empty bar (default: 0)\n"
		TEXT_HELP FIELD_HELP INPUT_HELP,
	.options = options,
	.added = { { "min" }, { "text" } },
	.run = run_bar,
};
