// SPDX-License-Identifier: GPL-2.0
/* A change to the screen, gathered so that it goes out in one write(). */

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "base/cli.h"
#include "update.h"

/* The most bytes that a cell takes: a character in UTF-8, and accents of two bytes each. */
#define CELL_BYTES	(UTF8_MAX + 2 * CELL_ACCENTS)
/* Room to keep free for the cursor moves and the padding that finish a screen. */
#define SPARE_BYTES	512

static void put_byte(struct update *update, unsigned char byte)
{
	assert(update->length < UPDATE_SIZE);
	update->bytes[update->length++] = byte;
}

void update_escape(struct update *update, const char *escape)
{
	while (*escape)
		put_byte(update, *escape++);
}

void update_clear(struct update *update)
{
	put_byte(update, '\f');
}

/* @rows is hex digits, in pairs that may have spaces between them. */
void update_define(struct update *update, int glyph, const char *rows)
{
	update_escape(update, "\033[LG");
	put_byte(update, '0' + glyph);
	for (; *rows; rows++)
		if (*rows != ' ')
			put_byte(update, *rows);
	put_byte(update, ';');
}

void update_move(struct update *update, int row, int column)
{
	char escape[32];

	snprintf(escape, sizeof(escape), "\033[%d;%dH", row + 1, column + 1);
	update_escape(update, escape);
}

void update_put(struct update *update, wchar_t character)
{
	char bytes[UTF8_MAX];
	size_t length = utf8_encode(bytes, character);

	for (size_t i = 0; i < length; i++)
		put_byte(update, bytes[i]);
}

void update_repeat(struct update *update, wchar_t character, int count)
{
	while (count-- > 0)
		update_put(update, character);
}

void update_cell(struct update *update, const struct cell *cell)
{
	update_put(update, cell->character);
	for (int i = 0; i < CELL_ACCENTS && cell->accents[i]; i++)
		update_put(update, cell->accents[i]);
}

/*
 * If a row of @cells cells may not fit in @update, send what has been gathered so far. That way
 * no row is split between two writes.
 */
void update_make_room(struct update *update, int cells, const struct display *display, int node)
{
	if (update->length + cells * CELL_BYTES + SPARE_BYTES <= UPDATE_SIZE)
		return;

	display_send(display, node, update->bytes, update->length);
	update->length = 0;
}

/* Leaves @update empty, for the next change. */
void update_send(struct update *update, const struct display *display)
{
	display_write(display, update->bytes, update->length);
	update->length = 0;
}

/* Print @update as a line of standard output, at once, and leave it empty. */
void update_print(struct update *update)
{
	put_byte(update, '\n');
	if (fwrite(update->bytes, update->length, 1, stdout) != 1 || fflush(stdout))
		err(EXIT_FAILURE, "standard output");
	update->length = 0;
}

/* @shape is a value of the sysfs file "cursor". */
const char *cursor_escape(const char *shape)
{
	if (!strcmp(shape, "underline"))
		return "\033[LC\033[Lb";
	if (!strcmp(shape, "blink"))
		return "\033[Lc\033[LB";
	if (!strcmp(shape, "both"))
		return "\033[LC\033[LB";

	return "\033[Lc\033[Lb";
}
