// SPDX-License-Identifier: GPL-2.0
/* lcdctl menu: a choice among items, made with the buttons. */

#include <stdio.h>

#include "commands.h"
#include "display/buttons.h"
#include "display/layout.h"

struct menu {
	struct display display;
	int node;
	struct words items;
	const char *encoding;	/* of the items and the title, or NULL for UTF-8 */
	const char *title;	/* or NULL */
	size_t chosen, top;
	int place;		/* how many covers there are while ours is on top */
};

static int first_item_row(const struct menu *menu)
{
	return menu->title && menu->display.rows > 1;
}

/* Text is decoded only when it is drawn, so a long list is no slower than a short one. */
static void put_text(struct update *update, const struct menu *menu, const char *text, int row,
		     int column, enum overflow overflow)
{
	struct text_line line = line_of_word(text, menu->encoding);
	struct layout layout = {
		.field = { .column = column, .width = menu->display.columns - column },
		.overflow = overflow,
	};
	int count = layout_fit(&layout, &line, 0);

	update_make_room(update, count, &menu->display, menu->node);
	layout_put_row(update, &layout, row, line.cells, count);
	free(line.cells);
}

static void put_item(struct update *update, const struct menu *menu, size_t index)
{
	int row = first_item_row(menu) + index - menu->top, marker = menu->display.columns > 1;

	if (index == menu->chosen && marker) {
		update_move(update, row, 0);
		update_put(update, '>');
	}
	put_text(update, menu, menu->items.all[index], row, marker,
		 index == menu->chosen ? SCROLL : CUT);
}

static void draw(struct menu *menu)
{
	size_t rows = menu->display.rows - first_item_row(menu);
	struct update update = { 0 };

	if (menu->chosen < menu->top)
		menu->top = menu->chosen;
	if (menu->chosen >= menu->top + rows)
		menu->top = menu->chosen - rows + 1;

	/*
	 * Replace the cover, our private screen, with a new one. The driver then scrolls a long
	 * item from its beginning, even if its text is much like that of the previous item.
	 */
	update_escape(&update, COVER_OFF COVER_ON MARQUEE_ON);
	if (first_item_row(menu))
		put_text(&update, menu, menu->title, 0, 0, SCROLL);
	for (size_t i = menu->top; i < menu->top + rows && i < menu->items.count; i++)
		put_item(&update, menu, i);
	display_send(&menu->display, menu->node, update.bytes, update.length);
	menu->place = display_number(&menu->display, "covers", 0);
}

static bool shows_marker(const struct menu *menu)
{
	char screen[UPDATE_SIZE];
	size_t length = display_read(&menu->display, screen, sizeof(screen)), at = 0;

	for (int rows = first_item_row(menu) + menu->chosen - menu->top; rows && at < length; at++)
		rows -= screen[at] == '\n';

	return (at < length && screen[at] == '>') || menu->display.columns == 1;
}

/*
 * Return: whether another cover hides the menu. The number of covers does not rise if one beneath
 * ours has gone and another has come on top, so look for the marker too.
 */
static bool is_hidden(const struct menu *menu)
{
	int covers = display_number(&menu->display, "covers", 0);

	return covers > menu->place || (covers != 1 && !shows_marker(menu));
}

static enum button next_seen_press(const struct menu *menu, struct buttons *buttons)
{
	enum button button;

	while ((button = buttons_next(buttons, menu->node)) != NO_BUTTON && is_hidden(menu))
		;

	return button;
}

/* Return: false if the user has left without a choice, or has pressed nothing in time. */
static bool choose(struct menu *menu, struct buttons *buttons)
{
	size_t count = menu->items.count;

	for (;;) {
		draw(menu);
		switch (next_seen_press(menu, buttons)) {
		case BUTTON_UP:
			menu->chosen = (menu->chosen + count - 1) % count;
			break;
		case BUTTON_DOWN:
			menu->chosen = (menu->chosen + 1) % count;
			break;
		case BUTTON_RIGHT:
			break;
		case BUTTON_LEFT:
			return false;
		case BUTTON_SELECT:
			return true;
		case NO_BUTTON:
			if (buttons->timed_out)
				return false;
			display_lost(&menu->display);
		}
	}
}

static int run_menu(int argc, char **argv)
{
	struct words inputs = { 0 };
	struct input input = { 0 };
	struct menu menu = { 0 };
	const char *start = "0";
	long long timeout_ms = 0;
	struct buttons buttons;
	bool has_choice;
	int option;

	while ((option = cli_option(argc, argv))) {
		if (option == 'T')
			menu.title = optarg;
		else if (option == 's')
			start = optarg;
		else if (option == 't')
			timeout_ms = cli_milliseconds("--timeout", optarg);
		else if (!input_option(&input, option))
			words_add(&inputs, optarg);
	}

	menu.items = input_items(&input, argc - optind, argv + optind);
	menu.encoding = optind < argc ? input.encoding : NULL;
	if (!menu.items.count)
		errx(EXIT_BAD_INPUT, "the input has no items");
	menu.chosen = cli_number("--start", start, 0, menu.items.count - 1);

	menu.display = display_chosen();
	display_require_driver(&menu.display, "menu");
	buttons = buttons_open(&menu.display, &inputs);
	buttons.repeats = true;
	buttons.timeout_ms = timeout_ms;
	buttons_grab(&buttons);

	menu.node = display_open(&menu.display);
	has_choice = choose(&menu, &buttons);
	if (has_choice)
		puts(menu.items.all[menu.chosen]);
	display_close(&menu.display, menu.node);

	return has_choice ? EXIT_SUCCESS : EXIT_FAILURE;
}

static const struct option options[] = {
	{ "title", required_argument, NULL, 'T' },
	{ "start", required_argument, NULL, 's' },
	{ "timeout", required_argument, NULL, 't' },
	BUTTONS_OPTION, INPUT_OPTIONS, COMMON_OPTIONS
};

const struct command menu_command = {
	.name = "menu",
	.summary = "let the buttons choose among items",
	.synopsis = "[OPTION...] [ITEM...]",
	.help = "Show the items, or the lines of the input, on a screen that covers the others\n"
		"until the end. Up and down move, select prints the item, and left prints nothing\n"
		"and exits with 1.\n\n"
		"  -T, --title=TEXT       a first row that stays\n"
		"  -s, --start=NUMBER     the item to begin on, from 0\n"
		"  -t, --timeout=SECONDS  exit with 1 after that long without a press; 0 is never\n"
		BUTTONS_HELP INPUT_HELP,
	.options = options,
	.added = { { "title", "start", "timeout" } },
	.run = run_menu,
};
