// SPDX-License-Identifier: GPL-2.0
/* Draws a simulated display dot by dot, and as strongly as its pin 3 asks. */

#include <stdio.h>

#include "picture.h"

/* With the gap to the next cell */
#define CELL_WIDTH	6
#define SVG_DOT		6
#define SVG_MARGIN	4

/* An LCD gets stronger from 2 V down to 0 V, and the PLED from 2 V up to 3 V. */
#define FAINTEST_UV	2000000
#define PLED_SPAN_UV	1000000

/* In per cent of those ranges. They are for show: the datasheets have no such curve. */
#define FULL_INK_FROM	40
#define BOXES_FROM	80

/* From the bare background to black, in the 256-colour palette */
#define SHADES		8
static const unsigned char lit_shades[SHADES] = { 148, 112, 106, 70, 64, 58, 22, 16 };
static const unsigned char unlit_shades[SHADES] = { 65, 241, 240, 238, 237, 235, 234, 16 };

static bool has_contrast(const struct panel_view *view)
{
	return view->pin3_most_uv;
}

/* The shade of a dot that is on */
static int ink_shade(const struct panel_view *view)
{
	int uv = view->pin3_uv, percent;

	if (!has_contrast(view))
		return SHADES - 1;

	if (uv > FAINTEST_UV)
		percent = (uv - FAINTEST_UV) / (PLED_SPAN_UV / 100);
	else
		percent = (FAINTEST_UV - uv) / (FAINTEST_UV / 100);

	return percent < FULL_INK_FROM ? percent * SHADES / FULL_INK_FROM : SHADES - 1;
}

/* With too much contrast, an LCD's dots darken even where they are off. */
static int paper_shade(const struct panel_view *view)
{
	int percent = (FAINTEST_UV - (int)view->pin3_uv) / (FAINTEST_UV / 100);

	if (!has_contrast(view) || percent < BOXES_FROM)
		return 0;

	return (percent - BOXES_FROM) * (SHADES - 2) / (100 - BOXES_FROM);
}

static int cell_height(const struct panel_view *view)
{
	return view->glass.dot_rows + 1;
}

static bool is_dot(const struct panel_view *view, int x, int y)
{
	return x >= 0 && x < view->glass.columns * CELL_WIDTH && x % CELL_WIDTH < 5 &&
	       y >= 0 && y < view->glass.rows * cell_height(view) &&
	       y % cell_height(view) < view->glass.dot_rows;
}

static bool is_lit(const struct panel_view *view, int x, int y)
{
	unsigned char dots[PANEL_MAX_DOT_ROWS];
	const struct panel_cell *cell;
	int row = y % cell_height(view);

	if (!is_dot(view, x, y))
		return false;

	cell = &view->glass.cells[y / cell_height(view) * view->glass.columns + x / CELL_WIDTH];
	if (cell->cursor & PANEL_BLINK ||
	    (cell->cursor & PANEL_UNDERLINE && row == view->glass.dot_rows - 1))
		return true;

	cell_dots(cell, view->rom, dots);
	return dots[row] & 0x10 >> x % CELL_WIDTH;
}

/* Where there is no colour to fade, a @faint picture has smaller or fewer dots. */
static wchar_t half_blocks(const struct panel_view *view, int x, int y, bool faint)
{
	const wchar_t *shapes = faint ? L" '.:" : L" ▀▄█";

	return shapes[is_lit(view, x, y) + 2 * is_lit(view, x, y + 1)];
}

static wchar_t braille(const struct panel_view *view, int x, int y, bool faint)
{
	static const unsigned char bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	wchar_t c = 0x2800;

	for (int i = 0; i < 8; i++)
		if (is_lit(view, x + i % 2, y + i / 2) && !(faint && i % 2 == i / 2 % 2))
			c |= bits[i / 2][i % 2];

	return c;
}

static void draw_edge(const char *left, const char *right, int length)
{
	fputs(left, stdout);
	while (length--)
		fputs("─", stdout);
	puts(right);
}

/* Dots @from to @to of every row, @step of them to a character */
static void draw_slice(const struct panel_view *view, int from, int to, int step, bool colour)
{
	const unsigned char *shades = view->glass.backlight ? lit_shades : unlit_shades;
	bool faint = !colour && ink_shade(view) < SHADES / 2;
	char text[8], paper[32];

	snprintf(paper, sizeof(paper), "\033[38;5;%d;48;5;%dm", shades[ink_shade(view)],
		 shades[paper_shade(view)]);

	draw_edge("┌─", "┐", (to - from) / step);
	for (int y = -1; y < view->glass.rows * cell_height(view); y += 2 * step) {
		printf("│%s ", colour ? paper : "");
		for (int x = from; x < to; x += step) {
			utf8_put(text, step == 1 ? half_blocks(view, x, y, faint) :
						   braille(view, x, y, faint));
			fputs(text, stdout);
		}
		printf("%s│\n", colour ? "\033[m" : "");
	}
	draw_edge("└─", "┘", (to - from) / step);
}

/* Large dots if they fit, else small ones; if those do not fit either, in slices. */
void picture_in_terminal(const struct panel_view *view, int terminal_width, bool colour)
{
	int room = terminal_width > 20 ? terminal_width - 3 : 17;
	int width = view->glass.columns * CELL_WIDTH;
	int step = width <= room ? 1 : 2;
	int slices = 1, slice = width;

	while (slice > room * step) {
		slices++;
		slice = (view->glass.columns + slices - 1) / slices * CELL_WIDTH;
	}

	for (int from = 0; from < width; from += slice)
		draw_slice(view, from, from + slice, step, colour);
	if (has_contrast(view))
		printf("Pin 3 is at %.2f V.\n", view->pin3_uv / 1e6);
}

static void svg_dots(const struct panel_view *view, bool lit, const char *fill)
{
	printf("<path fill=\"%s\" d=\"", fill);
	for (int y = 0; y < view->glass.rows * cell_height(view); y++) {
		for (int x = 0; x < view->glass.columns * CELL_WIDTH; x++)
			if (is_dot(view, x, y) && is_lit(view, x, y) == lit)
				printf("M%d %dh5v5h-5z", (x + SVG_MARGIN) * SVG_DOT,
				       (y + SVG_MARGIN) * SVG_DOT);
		putchar('\n');
	}
	puts("\"/>");
}

void picture_as_svg(const struct panel_view *view)
{
	int width = (view->glass.columns * CELL_WIDTH - 1 + 2 * SVG_MARGIN) * SVG_DOT;
	int height = (view->glass.rows * cell_height(view) - 1 + 2 * SVG_MARGIN) * SVG_DOT;

	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\">\n",
	       width, height);
	printf("<rect width=\"%d\" height=\"%d\" rx=\"8\" fill=\"#1d1d1d\"/>\n", width, height);
	printf("<rect x=\"10\" y=\"10\" width=\"%d\" height=\"%d\" rx=\"4\" fill=\"#9fcb2f\"/>\n",
	       width - 20, height - 20);
	svg_dots(view, false, "#93bd2a");
	svg_dots(view, true, "#16280a");
	puts("</svg>");
}
