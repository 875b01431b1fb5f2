/* SPDX-License-Identifier: GPL-2.0 */
/* The rectangle that --row, --column, --width and --height pick. */
#ifndef LCDCTL_FIELD_H
#define LCDCTL_FIELD_H

#include <stdbool.h>

#include "display.h"

#define PLACE_OPTIONS					\
	{ "row", required_argument, NULL, 'r' },	\
	{ "column", required_argument, NULL, 'c' }
#define FIELD_OPTIONS	PLACE_OPTIONS, { "width", required_argument, NULL, 'w' }
#define HEIGHT_OPTION	{ "height", required_argument, NULL, 'H' }
#define TEXT_OPTION	{ "text", no_argument, NULL, 't' }

#define TEXT_HELP	"  -t, --text             print the characters instead of showing them\n"
#define PLACE_HELP						\
	"  -r, --row=ROW          from 0, the top\n"		\
	"  -c, --column=COLUMN    from 0, the left\n"
#define FIELD_HELP	PLACE_HELP "  -w, --width=CELLS      default: the rest of the row\n"
#define HEIGHT_HELP	\
	"  -H, --height=ROWS      use only that many rows, and blank any left empty\n"

/* The options as typed, or NULL. They are checked later, since the limits depend on the display. */
struct field_options {
	const char *row, *column, *width, *height;
};

struct field {
	int row, column, width, height;
	bool boxed;	/* --height was given: draw all of the rectangle, and nothing else */
};

bool field_option(struct field_options *options, int option);
struct display field_canvas(const struct field_options *options, bool needs_height);
struct field field_on(const struct display *display, const struct field_options *options);

#endif
