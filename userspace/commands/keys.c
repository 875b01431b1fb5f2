// SPDX-License-Identifier: GPL-2.0
/* lcdctl keys: a line for each press of a button. */

#include <stdio.h>
#include <unistd.h>

#include "commands.h"
#include "display/buttons.h"

static int run_keys(int argc, char **argv)
{
	static const char *const names[] = {
		[BUTTON_UP] = "up", [BUTTON_DOWN] = "down", [BUTTON_LEFT] = "left",
		[BUTTON_RIGHT] = "right", [BUTTON_SELECT] = "select",
	};
	struct words inputs = { 0 };
	struct buttons buttons;
	struct display display;
	bool repeats = false;
	enum button button;
	int option;

	while ((option = cli_option(argc, argv))) {
		if (option == 'r')
			repeats = true;
		else
			words_add(&inputs, optarg);
	}
	cli_no_operands(argc, argv);
	display = display_chosen();
	buttons = buttons_open(&display, &inputs);
	buttons.repeats = repeats;

	/*
	 * Watch standard output too, so that "lcdctl keys | head -1" ends without a second press.
	 */
	while ((button = buttons_next(&buttons, STDOUT_FILENO)) != NO_BUTTON)
		if (puts(names[button]) < 0 || fflush(stdout))
			break;

	return EXIT_SUCCESS;
}

static const struct option options[] = {
	{ "repeat", no_argument, NULL, 'r' },
	BUTTONS_OPTION, COMMON_OPTIONS
};

const struct command keys_command = {
	.name = "keys",
	.summary = "print each press of a button",
	.synopsis = "[OPTION...]",
	.help = "Print up, down, left, right or select for each press, until interrupted.\n\n"
		"  -r, --repeat           repeat up and down while they are held\n"
		BUTTONS_HELP,
	.options = options,
	.added = { { "repeat" } },
	.run = run_keys,
};
