// SPDX-License-Identifier: GPL-2.0
/*
 * What is visible: which screen is on top, and what it looks like on the display.
 *
 * A shift is worked out here and never sent. The controller's own shift then
 * stays 0, and the parts of its memory that are not visible never matter.
 */

#include <linux/slab.h>

#include "edit.h"
#include "marquee.h"
#include "view.h"

/* Return: a blank cover on top of all others, or NULL if there is no memory. */
struct textlcd_cover *textlcd_cover_add(struct list_head *covers,
					const struct textlcd_screen *shared)
{
	struct textlcd_cover *cover = kzalloc(sizeof(*cover), GFP_KERNEL_ACCOUNT);

	if (!cover)
		return NULL;

	textlcd_screen_init(&cover->screen, &shared->geometry);
	cover->screen.wrap = shared->wrap;
	cover->screen.scroll = shared->scroll;
	cover->screen.two_lines = shared->two_lines;
	cover->screen.font_5x10 = shared->font_5x10;
	list_add(&cover->node, covers);

	return cover;
}

/* @cover may be NULL. */
void textlcd_cover_remove(struct textlcd_cover *cover)
{
	if (!cover)
		return;

	list_del(&cover->node);
	textlcd_tails_free(&cover->screen);
	kfree(cover);
}

struct textlcd_screen *textlcd_top_screen(struct list_head *covers, struct textlcd_screen *shared)
{
	if (list_empty(covers))
		return shared;

	return &list_first_entry(covers, struct textlcd_cover, node)->screen;
}

/**
 * textlcd_view() - work out what is visible
 * @covers: the display's covers
 * @shared: the screen beneath them
 * @settings: the display's
 * @view: filled in
 */
void textlcd_view(struct list_head *covers, struct textlcd_screen *shared,
		  const struct textlcd_settings *settings, struct textlcd_view *view)
{
	const struct textlcd_screen *top = textlcd_top_screen(covers, shared);

	view->screen = *top;
	view->settings = *settings;
	textlcd_marquee_apply(top, view);
}

/* Move @place along its line of DDRAM, whose end joins its start. */
static struct textlcd_place view_rotate(const struct textlcd_screen *screen,
					struct textlcd_place place, unsigned int by)
{
	unsigned int line = 0, size = HD44780_DDRAM_SIZE;

	if (screen->two_lines) {
		line = place.address & HD44780_SECOND_LINE;
		size = HD44780_LINE_SIZE;
	}
	place.address = line + (place.address - line + by) % size;

	return place;
}

/**
 * textlcd_screen_cursor_place() - find where the controller should put its cursor
 * @screen: the screen
 *
 * Return: the address, which a shift may have moved out of sight.
 */
struct textlcd_place textlcd_screen_cursor_place(const struct textlcd_screen *screen)
{
	unsigned int cell = textlcd_screen_row(screen) * screen->geometry.columns +
			    textlcd_screen_column(screen);
	struct textlcd_place place = textlcd_geometry_place(&screen->geometry, cell);

	if (!screen->shift)
		return place;

	return view_rotate(screen, place, HD44780_DDRAM_SIZE - screen->shift);
}

/**
 * textlcd_screen_scans() - tell whether the controller drives a cell
 * @screen: the screen
 * @place: the cell's address
 *
 * Return: false if the cell is dark because an escape has chosen a line mode
 * that the display was not made for.
 */
bool textlcd_screen_scans(const struct textlcd_screen *screen, struct textlcd_place place)
{
	if (screen->two_lines == textlcd_geometry_two_lines(&screen->geometry))
		return true;

	return place.address < HD44780_LINE_SIZE;
}

/**
 * textlcd_screen_visible() - find what a cell shows after the shift
 * @screen: the screen
 * @cell: the cell's number, in reading order
 *
 * Return: a code point, as in &textlcd_screen.cells.
 */
u32 textlcd_screen_visible(const struct textlcd_screen *screen, unsigned int cell)
{
	struct textlcd_place place;
	int source;

	if (!screen->shift)
		return screen->cells[cell];

	place = textlcd_geometry_place(&screen->geometry, cell);
	source = textlcd_geometry_cell(&screen->geometry,
				       view_rotate(screen, place, screen->shift));

	return source < 0 ? ' ' : screen->cells[source];
}
