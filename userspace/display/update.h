/* SPDX-License-Identifier: GPL-2.0 */
/* A change to the screen, gathered so that it goes out in one write(). */
#ifndef LCDCTL_UPDATE_H
#define LCDCTL_UPDATE_H

#include "display.h"
#include "text/cells.h"

/* Writes up to this size are atomic. Only rows that scroll can need more than half of it. */
#define UPDATE_SIZE	4096

/*
 * These modes belong to one open file, and end when it is closed. A cover is a private screen
 * that hides the shared one. In marquee mode, a row that is too long scrolls.
 */
#define COVER_ON	"\033[?1602h"
#define COVER_OFF	"\033[?1602l"
#define MARQUEE_ON	"\033[?1604h"
#define MARQUEE_OFF	"\033[?1604l"

struct update {
	char bytes[UPDATE_SIZE];
	size_t length;
};

void update_escape(struct update *update, const char *escape);
void update_clear(struct update *update);
void update_define(struct update *update, int glyph, const char *rows);
void update_move(struct update *update, int row, int column);
void update_put(struct update *update, wchar_t character);
void update_repeat(struct update *update, wchar_t character, int count);
void update_cell(struct update *update, const struct cell *cell);
void update_make_room(struct update *update, int cells, const struct display *display, int node);
void update_send(struct update *update, const struct display *display);
void update_print(struct update *update);

const char *cursor_escape(const char *shape);

#endif
