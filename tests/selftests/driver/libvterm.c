// SPDX-License-Identifier: GPL-2.0
/*
 * Sends the same seeded sequences to /dev/lcd0 and to libvterm, and compares
 * text and cursor after each. It steers clear only of the differences that
 * Documentation/terminal.md lists. libvterm_test.sh builds and runs it.
 *
 * usage: libvterm SEEDS
 */

#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <vterm.h>

#include "../../tools/glass.h"

#define STEPS		60
#define CSI		"\033["

static int columns, rows, panel, position_file;

struct run {
	int seed, node;
	VTerm *terminal;
	char history[STEPS * 48];
	int pending;		/* rows that libvterm has scrolled, and the display not yet */
	bool region;
	int top, bottom;	/* of the region, counted from 1 */
	bool row_full;		/* the next character wraps */
	bool after_cr;
};

static int pick(int below)
{
	return (int)(lrand48() % below);
}

static VTermPos cursor_of(const struct run *run)
{
	VTermPos at;

	vterm_state_get_cursorpos(vterm_obtain_state(run->terminal), &at);
	return at;
}

static char character_at(const struct run *run, int row, int column)
{
	VTermPos at = { .row = row, .col = column };
	VTermScreenCell cell;

	vterm_screen_get_cell(vterm_obtain_screen(run->terminal), at, &cell);
	return cell.chars[0] ? (char)cell.chars[0] : ' ';
}

static void tell_libvterm(const struct run *run, const char *text)
{
	vterm_input_write(run->terminal, text, strlen(text));
}

static void tell_display(struct run *run, const char *text)
{
	strcat(run->history, text);
	if (write(run->node, text, strlen(text)) < 0)
		err(1, "write");
}

static void __attribute__((format(printf, 2, 3))) tell_both(struct run *run, const char *format, ...)
{
	va_list arguments;
	char text[48];

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);

	tell_display(run, text);
	tell_libvterm(run, text);
}

static void step_text(struct run *run)
{
	int length = 1 + pick(pick(3) ? 5 : columns + 4);
	int column = run->row_full ? 0 : cursor_of(run).col;
	char text[48] = "";

	for (int i = 0; i < length; i++)
		text[i] = (char)('a' + pick(26));
	tell_both(run, "%s", text);

	if (column + length + 3 < columns && !pick(4))
		tell_both(run, CSI "%db", pick(3));
	if (cursor_of(run).row >= rows - run->pending)
		run->pending = 0;
	run->row_full = (column + length) % columns == 0;
	run->after_cr = false;
}

/* A newline is a terminal's CR LF. Without a region, it first erases the rest of the row. */
static void step_newline(struct run *run)
{
	if (!run->region) {
		if (run->after_cr || run->pending == rows)
			return;
		if (!run->row_full)
			tell_libvterm(run, CSI "K");
		run->pending += cursor_of(run).row == rows - 1;
	}

	tell_display(run, pick(2) ? "\n" : "\r\n");
	tell_libvterm(run, "\r\n");
	run->row_full = false;
}

static void step_relative_move(struct run *run)
{
	static const char finals[] = "ABCDEFGae`";
	char final = finals[pick(sizeof(finals) - 1)];
	int count = pick(2) ? pick(3) : pick(columns + 2);
	bool up = final == 'A' || final == 'F';

	/* The display can still move up into the rows that it has not scrolled away. */
	if (up && run->pending && (count ? count : 1) > cursor_of(run).row)
		return;

	tell_both(run, CSI "%.0d%c", count, final);
	run->row_full = false;
	run->after_cr = false;
}

static void step_absolute_move(struct run *run)
{
	int top = 1 + pick(rows);

	/* Row numbers count on the display as it is seen, before a pending scroll. */
	if (run->pending)
		return;

	switch (pick(8)) {
	case 0:
		tell_both(run, CSI "%.0dd", pick(rows + 2));
		break;
	case 1:
		tell_both(run, CSI "r");
		run->region = false;
		break;
	case 2:
		if (top == rows)
			return;
		run->top = top;
		run->bottom = top + 1 + pick(rows - top + 1);
		tell_both(run, CSI "%d;%dr", run->top, run->bottom);
		run->region = true;
		break;
	default:
		tell_both(run, CSI "%.0d;%.0d%c", pick(rows + 2), pick(columns + 2), "Hf"[pick(2)]);
	}
	run->row_full = false;
	run->after_cr = false;
}

static void step_control(struct run *run)
{
	char control = "\r\b\t"[pick(3)];

	tell_both(run, "%c", control);
	run->row_full &= control == '\t';
	run->after_cr = control == '\r';
}

static void step_short_escape(struct run *run)
{
	char final = "DEM78"[pick(5)];

	if (run->pending && (final == '7' || final == '8' || (final == 'M' && !cursor_of(run).row)))
		return;

	tell_both(run, "\033%c", final);
}

static void step_edit(struct run *run)
{
	char final = "JKX@PLMST"[pick(9)];
	int count = pick(3), row = cursor_of(run).row + 1;

	/* Unlike the Linux console, libvterm ignores these outside the region. */
	if (strchr("@P", final) && run->region && (row < run->top || row > run->bottom))
		return;

	if (strchr("X@P", final) && !pick(3))
		count = pick(columns + 2);
	if (final == 'L' && !count)
		count = rows + 1;

	tell_both(run, CSI "%.0d%c", count, final);
	if (final == 'L' || final == 'T' || (final == 'J' && count == 2))
		run->pending = 0;
}

static void step(struct run *run)
{
	int kind = pick(16);

	if (kind < 4)
		step_text(run);
	else if (kind < 7)
		step_newline(run);
	else if (kind < 9)
		step_relative_move(run);
	else if (kind < 11)
		step_absolute_move(run);
	else if (kind < 12)
		step_control(run);
	/* After a full row, a terminal's cursor is on the last cell and the display's beyond it. */
	else if (kind < 14 && !run->row_full)
		step_short_escape(run);
	else if (!run->row_full)
		step_edit(run);
}

static void fail(const struct run *run, const char *what, int row, int column)
{
	printf("seed %d: %s differs in row %d, column %d, after ", run->seed, what, row, column);
	for (const char *at = run->history; *at; at++)
		printf(*at < ' ' ? "<%02x>" : "%c", *at);
	putchar('\n');
	exit(1);
}

/* @text has @stride characters a row. The display lags libvterm by the pending rows. */
static void compare_text(const struct run *run, const char *what, const char *text, int stride)
{
	for (int row = run->pending; row < rows + run->pending; row++)
		for (int column = 0; column < columns; column++)
			if (character_at(run, row - run->pending, column) !=
			    (row < rows ? text[row * stride + column] : ' '))
				fail(run, what, row, column);
}

static void compare_with_driver(const struct run *run)
{
	char text[GLASS_TEXT_SIZE], position[16] = "", wanted[32];
	VTermPos at = cursor_of(run);
	int row = at.row + run->pending;

	if (pread(run->node, text, sizeof(text), 0) != rows * (columns + 1) ||
	    pread(position_file, position, sizeof(position) - 1, 0) < 0)
		err(1, "read");

	compare_text(run, "the text", text, columns + 1);
	snprintf(wanted, sizeof(wanted), "%d %d\n", at.col, row < rows ? row : rows - 1);
	if (strcmp(wanted, position) != 0)
		fail(run, "the cursor", row, at.col);
}

static void compare_with_panel(const struct run *run)
{
	char text[PANEL_MAX_CELLS];
	struct panel_view view;

	if (fsync(run->node) || ioctl(panel, PANEL_LOOK, &view))
		err(1, "look");

	for (int i = 0; i < PANEL_MAX_CELLS; i++)
		text[i] = (char)view.glass.cells[i].code;
	compare_text(run, "the panel", text, columns);
}

static void run_seed(int node, int seed)
{
	struct run run = { .seed = seed, .node = node, .terminal = vterm_new(rows, columns) };

	srand48(seed);
	vterm_screen_reset(vterm_obtain_screen(run.terminal), 1);
	/* The display has a tab stop every four columns. */
	for (int column = 4; column < columns; column += 4)
		tell_libvterm(&run, CSI "4C\033H");
	tell_libvterm(&run, "\r\0337");
	tell_display(&run, "\033c");

	for (int i = 0; i < STEPS; i++) {
		step(&run);
		compare_with_driver(&run);
	}
	compare_with_panel(&run);
	vterm_free(run.terminal);
}

int main(int argc, char **argv)
{
	int seeds = argc > 1 ? (int)strtol(argv[1], NULL, 10) : 0, seed;
	int node = open("/dev/lcd0", O_RDWR);
	struct winsize size;

	panel = open(PANEL_DIRECTORY "panel0", O_RDONLY);
	position_file = open("/sys/class/textlcd/lcd0/cursor_position", O_RDONLY);
	if (node < 0 || panel < 0 || position_file < 0 || ioctl(node, TIOCGWINSZ, &size))
		err(1, "open");
	columns = size.ws_col;
	rows = size.ws_row;

	for (seed = 0; seed < seeds; seed++)
		run_seed(node, seed);
	printf("%d streams agree\n", seed);

	return 0;
}
