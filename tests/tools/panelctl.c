// SPDX-License-Identifier: GPL-2.0
/* Sets up and shows a simulated panel, for scripts and for the demo. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "picture.h"

static const char usage[] =
	"usage: panelctl PANEL setup MODULE [COLUMNS ROWS [DATA_LINES]]\n"
	"       panelctl PANEL tap MODULE GPIO_BASE   follow the overlay's default pins\n"
	"       panelctl PANEL plug BUS [ADDRESS]     a bus of dts/i2c.h; its chip at ADDRESS\n"
	"       panelctl PANEL plug BUS ADDRESS strict    the bus refuses empty writes\n"
	"       panelctl PANEL fit PRODUCT ADDRESS COLUMNS ROWS [split|wide|5v|oled]\n"
	"                                             another product, on the same bus\n"
	"       panelctl PANEL port                   the levels on its expander's pins\n"
	"       panelctl PANEL press BUTTON...        each for 40 ms, or as in down:900\n"
	"       panelctl PANEL silence 0|1            make its I2C chip stop answering\n"
	"       panelctl PANEL silence-light 0|1      the same for its PCA9633 alone\n"
	"       panelctl PANEL timeout MS             make every transfer time out; 0: none\n"
	"       panelctl PANEL crawl MS               make every transfer take MS longer\n"
	"       panelctl PANEL knob right|low|high    turn its contrast knob\n"
	"       panelctl PANEL open-wire 4..7|none    that data line does not reach it\n"
	"       panelctl PANEL look                   what a person sees, in a few words\n"
	"       panelctl PANEL traffic                I2C messages since the set-up\n"
	"       panelctl PANEL text [HINT]            rows, each ended by /\n"
	"       panelctl PANEL state                  cursor, backlight, pin 3, violations\n"
	"       panelctl PANEL voltage                an ST7032's panel voltage, in mV\n"
	"       panelctl PANEL color                  an RGB light, as RRGGBB\n"
	"       panelctl PANEL dots COLUMN ROW        a cell's CGRAM rows\n"
	"       panelctl PANEL watch                  all that shows, for each line of input\n"
	"       panelctl PANEL draw WIDTH [colour]\n"
	"       panelctl PANEL svg";

static int number(const char *text)
{
	return (int)strtol(text, NULL, 10);
}

static void set_up(int panel, int count, char **words, bool tap)
{
	static const int overlay_pins[PANEL_PINS] = {
		[PANEL_DB4] = 6, 13, 19, 26,
		[PANEL_RS] = 20, [PANEL_E1] = 21, [PANEL_E2] = 16, [PANEL_BACKLIGHT] = 18,
	};
	struct panel_setup setup = { .bus_width = 4 };

	snprintf(setup.module, sizeof(setup.module), "%s", words[0]);
	if (count == 4)
		setup.bus_width = number(words[3]);
	if (count >= 3) {
		setup.columns = number(words[1]);
		setup.rows = number(words[2]);
	}
	for (int pin = 0; tap && pin < PANEL_PINS; pin++)
		if (overlay_pins[pin])
			setup.tap[pin] = number(words[1]) + overlay_pins[pin];

	if (ioctl(panel, PANEL_SETUP, &setup))
		err(1, "%s", words[0]);
}

static void plug(int panel, const char *bus, const char *address, bool strict)
{
	struct panel_setup setup = { .module = "hd44780", .bus_width = 4 };

	snprintf(setup.bus, sizeof(setup.bus), "%s", bus);
	setup.i2c_address = strtol(address, NULL, 16);
	setup.adapter = strict ? PANEL_NO_EMPTY_WRITES : PANEL_PLAIN_I2C;
	if (ioctl(panel, PANEL_SETUP, &setup))
		err(1, "%s", bus);
}

/* A "wide" one has its third row where a 20x4 has. */
static void fit(int panel, char **words)
{
	const char *kind = words[4] ?: "";
	struct panel_setup setup = {
		.module = "hd44780",
		.bus_width = 4,
		.i2c_address = strtol(words[1], NULL, 16),
		.columns = number(words[2]),
		.rows = number(words[3]),
		.split = !strcmp(kind, "split"),
		.third_row = strcmp(kind, "wide") ? 0 : 20,
		.supply_mv = strcmp(kind, "5v") ? 0 : 5000,
	};

	if (!strcmp(kind, "oled"))
		strcpy(setup.module, "ws0010");
	snprintf(setup.product, sizeof(setup.product), "%s", words[0]);
	if (ioctl(panel, PANEL_SETUP, &setup))
		err(1, "%s", words[0]);
}

static void upset(int panel, int kind, int value)
{
	struct panel_fault fault = { .kind = kind, .value = value };

	if (ioctl(panel, PANEL_FAULT, &fault))
		err(1, "fault");
}

/* It returns once the last has been up for as long as a quick finger would leave it. */
static void press(int panel, char **words)
{
	static const char *const names[PANEL_BUTTONS] = { "up", "down", "left", "right", "select" };

	for (; *words; words++) {
		const char *name = strsep(words, ":");
		struct panel_fault fault = { PANEL_PRESS, .value = *words ? number(*words) : 40 };

		while (fault.at < PANEL_BUTTONS && strcmp(name, names[fault.at]))
			fault.at++;
		if (ioctl(panel, PANEL_FAULT, &fault))
			err(1, "%s", name);
		usleep((fault.value + 100) * 1000);
	}
}

static int knob_position(const char *word)
{
	return !strcmp(word, "low") ? PANEL_KNOB_TOO_LOW :
	       !strcmp(word, "high") ? PANEL_KNOB_TOO_HIGH : PANEL_KNOB_RIGHT;
}

/*
 * A controller that was never started drives one line for twice as long as each of two. At the
 * contrast that suits text, that line's dots are all dark.
 */
static const char *appearance(const struct panel_view *view)
{
	const struct panel_glass *glass = &view->glass;

	if (view->knob == PANEL_KNOB_TOO_HIGH)
		return "all blocks";

	for (int i = 0; view->knob == PANEL_KNOB_RIGHT && i < glass->columns * glass->rows; i++)
		if (!cell_is_blank(&glass->cells[i]))
			return "text";

	if (view->knob == PANEL_KNOB_RIGHT && !view->two_lines && glass->rows > 1)
		return "one row of blocks";

	return glass->backlight ? "lit but empty" : "dark";
}

static void print_traffic(const struct panel_counts *counts)
{
	printf("messages=%u bytes=%u longest=%u port_writes=%u reads=%u", counts->messages,
	       counts->bytes, counts->longest_message, counts->expander_writes,
	       counts->read_messages);
	for (int i = 0; i < PANEL_UNREADABLE; i++)
		printf(" reads_%x=%u", PANEL_FIRST_UNREADABLE + i, counts->unreadable_reads[i]);
	putchar('\n');
}

static void print_state(const struct panel_view *view)
{
	const struct panel_glass *glass = &view->glass;
	unsigned int violations = 0;

	for (int i = view->exact_clock ? 0 : PANEL_WHILE_BUSY; i < PANEL_VIOLATIONS; i++)
		violations += view->counts.violations[i];
	printf("on=%d backlight=%d pin3_mv=%u violations=%u read_strobes=%u", glass->on,
	       glass->backlight, (view->pin3_uv + 500) / 1000, violations,
	       view->counts.read_strobes);

	for (int i = 0; i < glass->columns * glass->rows; i++)
		if (glass->cells[i].cursor)
			printf(" cursor=%d@%d,%d", glass->cells[i].cursor, i % glass->columns,
			       i / glass->columns);
	putchar('\n');
}

static void print_dots(const struct panel_glass *glass, int column, int row)
{
	const struct panel_cell *cell = &glass->cells[(row * glass->columns + column) %
						      PANEL_MAX_CELLS];

	for (int i = 0; i < glass->dot_rows; i++)
		printf("%02x%c", cell->dots[i], i + 1 < glass->dot_rows ? ' ' : '\n');
}

static void print_glass(const struct panel_glass *glass)
{
	printf("on=%d backlight=%d", glass->on, glass->backlight);
	for (int i = 0; i < glass->columns * glass->rows; i++) {
		const struct panel_cell *cell = &glass->cells[i];
		bool is_glyph = cell->code < 16 && !cell->low_rom;

		printf(" %.*s", cell->cursor, "___");
		for (int row = 0; row < (is_glyph ? glass->dot_rows : 1); row++)
			printf("%02x", is_glyph ? cell->dots[row] : cell->code);
	}
	putchar('\n');
}

static void watch(int panel)
{
	struct panel_view view;

	while (getchar() == '\n' && !ioctl(panel, PANEL_LOOK, &view)) {
		print_glass(&view.glass);
		fflush(stdout);
	}
}

int main(int argc, char **argv)
{
	char path[128], text[GLASS_TEXT_SIZE];
	struct panel_view view;
	int panel;

	if (argc < 3)
		errx(2, "%s", usage);

	snprintf(path, sizeof(path), PANEL_DIRECTORY "%s", argv[1]);
	panel = open(path, O_RDONLY);
	if (panel < 0 || ioctl(panel, PANEL_LOOK, &view))
		err(1, "%s", path);

	if (!strcmp(argv[2], "setup") && (argc == 4 || argc == 6 || argc == 7)) {
		set_up(panel, argc - 3, argv + 3, false);
	} else if (!strcmp(argv[2], "tap") && argc == 5) {
		set_up(panel, argc - 3, argv + 3, true);
	} else if (!strcmp(argv[2], "silence") && argc == 4) {
		upset(panel, PANEL_SILENCE_EXPANDER, number(argv[3]));
	} else if (!strcmp(argv[2], "silence-light") && argc == 4) {
		upset(panel, PANEL_SILENCE_LIGHT, number(argv[3]));
	} else if (!strcmp(argv[2], "timeout") && argc == 4) {
		upset(panel, PANEL_TIME_OUT, number(argv[3]));
	} else if (!strcmp(argv[2], "crawl") && argc == 4) {
		upset(panel, PANEL_CRAWL, number(argv[3]));
	} else if (!strcmp(argv[2], "knob") && argc == 4) {
		upset(panel, PANEL_TURN_KNOB, knob_position(argv[3]));
	} else if (!strcmp(argv[2], "open-wire") && argc == 4) {
		upset(panel, PANEL_OPEN_WIRES, strcmp(argv[3], "none") ? 1 << number(argv[3]) : 0);
	} else if (!strcmp(argv[2], "look")) {
		puts(appearance(&view));
	} else if (!strcmp(argv[2], "plug") && argc >= 4 && argc <= 6) {
		plug(panel, argv[3], argc > 4 ? argv[4] : "0", argc == 6);
	} else if (!strcmp(argv[2], "fit") && (argc == 7 || argc == 8)) {
		fit(panel, argv + 3);
	} else if (!strcmp(argv[2], "press")) {
		press(panel, argv + 3);
	} else if (!strcmp(argv[2], "port")) {
		printf("%02x\n", view.expander_port);
	} else if (!strcmp(argv[2], "traffic")) {
		print_traffic(&view.counts);
	} else if (!strcmp(argv[2], "text")) {
		glass_text(&view.glass, view.rom, argc > 3 ? argv[3] : "", text);
		puts(text);
	} else if (!strcmp(argv[2], "state")) {
		print_state(&view);
	} else if (!strcmp(argv[2], "voltage")) {
		printf("%u\n", view.glass.panel_mv);
	} else if (!strcmp(argv[2], "color")) {
		puts(glass_color(&view.glass));
	} else if (!strcmp(argv[2], "dots") && argc == 5) {
		print_dots(&view.glass, number(argv[3]), number(argv[4]));
	} else if (!strcmp(argv[2], "watch")) {
		watch(panel);
	} else if (!strcmp(argv[2], "draw") && argc > 3) {
		picture_in_terminal(&view, number(argv[3]), argc > 4);
	} else if (!strcmp(argv[2], "svg")) {
		picture_as_svg(&view);
	} else {
		errx(2, "%s", usage);
	}

	return 0;
}
