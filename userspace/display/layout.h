/* SPDX-License-Identifier: GPL-2.0 */
/* Where text goes within a field, and what happens to the cells around it. */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "field.h"
#include "update.h"

#define ALIGN_HELP	"  -a, --align=SIDE       left, center or right\n"

/* Each value is how many halves of the spare room go before the text. */
enum alignment { LEFT, CENTER, RIGHT };

/* What becomes of a line that is wider than the field */
enum overflow { CUT, WRAP, WRAP_WORDS, SCROLL };

struct layout {
	struct field field;
	enum alignment alignment;
	enum overflow overflow;
	bool pad;	/* blank the rest of the field's width */
	bool clear;	/* blank the rest of the screen */
};

enum alignment layout_alignment(const char *name);
bool layout_wraps(const struct layout *layout);
int layout_capacity(const struct layout *layout);
int layout_fit(const struct layout *layout, const struct text_line *line, int from);
int layout_next_row(const struct layout *layout, const struct text_line *line, int from);

void layout_begin(struct update *update, const struct layout *layout);
void layout_put_cells(struct update *update, const struct layout *layout, const struct cell *cells,
		      int count);
void layout_put_row(struct update *update, const struct layout *layout, int row,
		    const struct cell *cells, int count);
void layout_end(struct update *update, const struct layout *layout, int rows_used);

#endif
