// SPDX-License-Identifier: GPL-2.0
/* lcdctl test: a pattern that exposes a wrong size or ROM. */

#include <stdio.h>
#include <string.h>

#include "base/words.h"
#include "commands.h"
#include "display/update.h"
#include "overlay/wiring.h"

#define ROM_DIRECT	0xf000
#define PROBE_COLUMN	2
/* Two rows share a line of memory. Rows this long fill it, and longer ones need two chips. */
#define HALF_A_LINE	20

/* Codes that look different in each ROM */
static const unsigned char probe[] = { 0xb1, 0xe0, 0xe4 };

static const struct {
	const char *name, *shapes[ARRAY_SIZE(probe)];
} roms[] = {
	{ "japanese", { "ｱ", "α", "μ" } },
	{ "european", { "±", "à", "ä" } },
	{ "cyrillic", { "Я", "Д", "ф" } },
	{ "st7032", { "ｱ", "á", "¢" } },
};

static wchar_t pattern(const struct display *display, int row, int column)
{
	size_t in_probe = column - PROBE_COLUMN;

	if (column == 0)
		return '[';
	if (column == display->columns - 1)
		return ']';
	if (column == 1)
		return 'A' + row;
	if (row == 0 && in_probe < ARRAY_SIZE(probe))
		return ROM_DIRECT + probe[in_probe];

	return '0' + column % 10;
}

static void print_expected(const struct display *display, size_t rom)
{
	printf("%s should now show exactly this:\n\n", display->name);
	for (int row = 0; row < display->rows; row++) {
		fputs("    ", stdout);
		for (int column = 0; column < display->columns; column++) {
			wchar_t c = pattern(display, row, column);

			if (c >= ROM_DIRECT)
				fputs(roms[rom].shapes[column - PROBE_COLUMN], stdout);
			else
				putchar(c);
		}
		putchar('\n');
	}
}

static bool has_two_chips(struct node node)
{
	struct wiring wiring;

	wiring_read(&wiring, node, node_has(node, "enable-gpios"));
	return wiring_pin(&wiring, "pin_en2");
}

/* Only those that the driver would take, and that would change something */
static void print_row_cures(const struct display *display)
{
	struct node node = tree_node_of(format("%s/device", display->directory));
	bool wider = (int)node_cell(node, "internal-buffer-width", 0) > display->columns;

	if (display->rows == 1 && display->columns % 2 == 0 &&
	    !node_has(node, "hit,split-row") && !node_has(node, "hit,font-5x10"))
		puts("  Only the left half shows: add split_row.");

	if (display->rows > 2 && display->columns < HALF_A_LINE && !has_two_chips(node))
		printf("  %s shifted: %s.\n", display->rows == 3 ? "Row C is" : "Rows C and D are",
		       wider ? "leave buffer_width out" : "try buffer_width=20");
}

static void print_cures(const struct display *display, size_t rom)
{
	printf("\nIf not, change the dtoverlay line:\n"
	       "  A bracket or row is missing or out of place: it is not %dx%d; set model=,\n"
	       "    or size= with its columns and rows.\n", display->columns, display->rows);
	print_row_cures(display);

	for (size_t i = 0; i < ARRAY_SIZE(roms); i++)
		if (i != rom)
			printf("  %s%s%s follows the A: set rom=%s.\n", roms[i].shapes[0],
			       roms[i].shapes[1], roms[i].shapes[2], roms[i].name);
	puts("Nothing, or only blocks: adjust the contrast, then run 'lcdctl doctor'.");
}

static size_t find_rom(const struct display *display)
{
	const char *name = display_get(display, "character_rom");

	for (size_t i = 0; i < ARRAY_SIZE(roms); i++)
		if (!strcmp(name, roms[i].name))
			return i;

	errx(EXIT_FAILURE, "the ROM '%s' is newer than this lcdctl; update it", name);
}

static int run_test(int argc, char **argv)
{
	struct update update = { 0 };
	struct display display;
	size_t rom;

	cli_no_operands(argc, argv);
	display = display_chosen();
	rom = find_rom(&display);

	update_clear(&update);
	for (int row = 0; row < display.rows; row++) {
		update_move(&update, row, 0);
		for (int column = 0; column < display.columns; column++)
			update_put(&update, pattern(&display, row, column));
	}
	update_send(&update, &display);

	print_expected(&display, rom);
	print_cures(&display, rom);

	return EXIT_SUCCESS;
}

const struct command test_command = {
	.name = "test",
	.summary = "show a pattern that exposes a wrong size or ROM",
	.synopsis = "",
	.help = "Fill the screen with a pattern, and print what it should look like and what\n"
		"each difference means.\n\n",
	.run = run_test,
};
