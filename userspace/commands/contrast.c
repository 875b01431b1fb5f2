// SPDX-License-Identifier: GPL-2.0
/* lcdctl contrast: the voltage on pin 3. */

#include <stdio.h>

#include "base/words.h"
#include "commands.h"
#include "display/display.h"

static int run_contrast(int argc, char **argv)
{
	const char *level = cli_operand(argc, argv);
	struct display display;

	if (level)
		level = format("%d", cli_number("the contrast", level, 0, 100));

	display = display_chosen();
	display_require(&display, "contrast",
			"turn its potentiometer, or wire pin 3 to filtered PWM and add contrast_pwm to the dtoverlay line");

	if (level)
		display_set(&display, "contrast", level, NULL);
	else
		puts(display_get(&display, "contrast"));

	return EXIT_SUCCESS;
}

const struct command contrast_command = {
	.name = "contrast",
	.summary = "print or set the contrast",
	.synopsis = "[LEVEL]",
	.help = "Print the contrast, or set it from 0 to 100; higher is stronger.\n"
		"This needs a PWM or a DAC on the display's pin 3.\n\n",
	.run = run_contrast,
};
