// SPDX-License-Identifier: GPL-2.0
/* Where text goes within a field, and what happens to the cells around it. */

#include "base/cli.h"
#include "layout.h"

/*
 * The driver promises to keep 255 cells of a row that scrolls. One more cell leaves room for the
 * voicing mark of a last kana.
 */
#define SCROLL_CELLS	256

enum alignment layout_alignment(const char *name)
{
	static const char *const names[] = { "left", "center", "right" };

	return cli_choice(name, names, ARRAY_SIZE(names));
}

bool layout_wraps(const struct layout *layout)
{
	return layout->overflow == WRAP || layout->overflow == WRAP_WORDS;
}

/* Return: the most cells that one row takes. */
int layout_capacity(const struct layout *layout)
{
	return layout->overflow == SCROLL ? SCROLL_CELLS : layout->field.width;
}

/* Return: how many cells of @line go into a row that starts at @from. */
int layout_fit(const struct layout *layout, const struct text_line *line, int from)
{
	if (layout->overflow == WRAP_WORDS)
		return line_fit_words(line, from, layout->field.width);

	return line_fit(line, from, layout_capacity(layout));
}

/* Return: where in @line the row starts that follows the one at @from. */
int layout_next_row(const struct layout *layout, const struct text_line *line, int from)
{
	from += layout_fit(layout, line, from);
	while (layout->overflow == WRAP_WORDS && line_has_space(line, from))
		from++;

	return from;
}

/*
 * Text is written past the last column only if it is meant to scroll. So the mode need not be
 * switched off for other text, whatever the sysfs file "marquee" says.
 */
void layout_begin(struct update *update, const struct layout *layout)
{
	if (layout->overflow == SCROLL)
		update_escape(update, MARQUEE_ON);
	if (layout->clear && !layout->field.boxed)
		update_clear(update);
}

/* Put @count cells where the cursor is, with the spaces that align them in the field. */
void layout_put_cells(struct update *update, const struct layout *layout, const struct cell *cells,
		      int count)
{
	int spare = layout->pad && count < layout->field.width ? layout->field.width - count : 0;
	int before = spare * layout->alignment / 2;

	update_repeat(update, ' ', before);
	for (int i = 0; i < count; i++)
		update_cell(update, &cells[i]);
	update_repeat(update, ' ', spare - before);
}

/* @row counts from the field's first row. @count must not exceed layout_capacity(). */
void layout_put_row(struct update *update, const struct layout *layout, int row,
		    const struct cell *cells, int count)
{
	update_move(update, layout->field.row + row, layout->field.column);
	layout_put_cells(update, layout, cells, count);
}

void layout_end(struct update *update, const struct layout *layout, int rows_used)
{
	for (int row = rows_used; layout->field.boxed && row < layout->field.height; row++)
		layout_put_row(update, layout, row, NULL, 0);
}
