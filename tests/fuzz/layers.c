// SPDX-License-Identifier: GPL-2.0
/* What holds for long rows and covers, whatever three open files write. */

#include "kernel.h"
#include "properties.h"

#include "../../driver/screen/edit.h"
#include "../../driver/screen/marquee.h"
#include "../../driver/text/parser.h"

#define FILES		3
#define STEP_MS		300
#define GAP		3

struct display {
	struct textlcd_screen shared;
	struct textlcd_settings settings;
	struct list_head covers;
	struct textlcd_parser files[FILES];
	u64 now_ms;
};

static struct textlcd_view look(struct display *display)
{
	struct textlcd_view view;

	textlcd_view(&display->covers, &display->shared, &display->settings, &view);
	assert(!view.screen.tails && !view.screen.overflow && !view.screen.region.end);
	assert(!memcmp(&view.settings, &display->settings, sizeof(view.settings)));
	return view;
}

static u32 step(struct display *display)
{
	u32 wait_ms = textlcd_marquee_step(textlcd_top_screen(&display->covers, &display->shared),
					   display->settings.marquee, display->now_ms, STEP_MS);

	display->now_ms += wait_ms;
	return wait_ms;
}

/* A step leaves each row alone, or moves all but its label one cell to the left. */
static void check_step(struct display *display)
{
	struct textlcd_view before, after;
	bool moving = step(display), still_moving, moved = false;
	size_t columns = display->shared.geometry.columns;

	before = look(display);
	still_moving = step(display);
	after = look(display);
	assert(moving == still_moving && before.digest == after.digest);

	for (unsigned int row = 0; row < after.screen.geometry.rows; row++) {
		const u32 *old = before.screen.cells + row * columns;
		const u32 *new = after.screen.cells + row * columns;
		size_t start = after.screen.long_rows[row].start;

		if (!memcmp(old, new, columns * sizeof(*old)))
			continue;

		moved = true;
		assert(after.screen.long_rows[row].length && start < columns);
		assert(!memcmp(old, new, start * sizeof(*old)));
		assert(!memcmp(old + start + 1, new + start, (columns - start - 1) * sizeof(*old)));
	}
	assert(moving || !moved);
}

/* A file that keeps its cover changes no other screen, and others do not change what it shows. */
static void check_write(struct display *display, struct textlcd_parser *file, const u8 *bytes,
			size_t count)
{
	const struct textlcd_screen *top = textlcd_top_screen(&display->covers, &display->shared);
	struct textlcd_screen shared = display->shared;
	struct textlcd_view visible = look(display);
	const struct textlcd_screen *own = file->cover ? &file->cover->screen : &display->shared;

	file->now_ms = display->now_ms;
	assert(textlcd_parse(file, &display->shared, bytes, count) >= 0);
	if (memchr(bytes, 'h', count) || memchr(bytes, 'l', count))
		return;

	if (own != &display->shared)
		assert(!memcmp(shared.cells, display->shared.cells, sizeof(shared.cells)));
	if (own != top && !memcmp(&visible.settings, &display->settings, sizeof(visible.settings)))
		assert(visible.digest == look(display).digest);
}

/* Whatever came before, a new title shows each of its characters in turn. */
static void check_title(struct display *display, unsigned int extra)
{
	static const char start[] = "\033[?1604h\033c";
	struct textlcd_parser file = { .settings = &display->settings, .covers = &display->covers };
	unsigned int length = display->shared.geometry.columns + extra, i;

	file.now_ms = display->now_ms;
	textlcd_parse(&file, &display->shared, (const u8 *)start, sizeof(start) - 1);
	for (i = 0; i < length; i++)
		textlcd_parse(&file, &display->shared, &(u8){ 'a' + i % 26 }, 1);

	textlcd_marquee_rewind(&display->shared);
	for (i = 0; i <= length + GAP; i++) {
		unsigned int at = i % (length + GAP);
		u32 wait_ms = step(display);

		assert(wait_ms);
		assert(look(display).screen.cells[0] == (at < length ? 'a' + at % 26 : ' '));
	}
}

void check_layers(const struct textlcd_geometry *geometry, const uint8_t *data, size_t size)
{
	struct display display = { .covers = { &display.covers, &display.covers } };
	const u8 *end = data + size, *stop;

	textlcd_screen_init(&display.shared, geometry);
	display.settings = TEXTLCD_FIRST_SETTINGS;
	display.settings.backlight_timeout_ms = 1;
	for (int i = 0; i < FILES; i++) {
		display.files[i].settings = &display.settings;
		display.files[i].covers = &display.covers;
	}

	/* The length of each write chooses its file, and now and then flips the switch. */
	for (; data < end; data = stop + 1) {
		stop = memchr(data, WRITE_BREAK, end - data) ?: end;
		display.settings.marquee ^= (stop - data) % 5 == 1;
		check_write(&display, &display.files[(stop - data) % FILES], data, stop - data);
		check_step(&display);
	}

	for (int i = 0; i < FILES; i++)
		textlcd_cover_remove(display.files[i].cover);
	assert(list_empty(&display.covers));
	check_title(&display, 1 + size % TEXTLCD_TAIL_SIZE % 40);
	textlcd_tails_free(&display.shared);
}
