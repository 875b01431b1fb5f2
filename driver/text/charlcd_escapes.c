// SPDX-License-Identifier: GPL-2.0
/* The stock driver's ESC [ L commands. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "../compat.h"
#include "escape.h"

/* As in the stock driver, this shows both cursors and turns the backlight off. */
static void command_reinitialise(struct textlcd_screen *screen)
{
	textlcd_screen_reset(screen);
	screen->cursor = HD44780_CONTROL_CURSOR;
	screen->backlight = false;
	screen->refresh = true;
}

static void command_run(struct textlcd_screen *screen, u8 letter)
{
	switch (letter) {
	case 'D':
	case 'd':
		screen->display = letter == 'D';
		break;
	case 'C':
		screen->cursor |= HD44780_CONTROL_UNDERLINE;
		break;
	case 'c':
		screen->cursor &= ~HD44780_CONTROL_UNDERLINE;
		break;
	case 'B':
		screen->cursor |= HD44780_CONTROL_BLINK;
		break;
	case 'b':
		screen->cursor &= ~HD44780_CONTROL_BLINK;
		break;
	case '+':
	case '-':
		screen->backlight = letter == '+';
		break;
	case '*':
		screen->flash = true;
		break;
	case 'F':
	case 'f':
		screen->font_5x10 = letter == 'F';
		break;
	case 'N':
	case 'n':
		screen->two_lines = letter == 'N';
		break;
	case 'l':
		textlcd_screen_set_column(screen, screen->column - 1);
		break;
	case 'r':
		textlcd_screen_set_column(screen, screen->column + 1);
		break;
	case 'L':
		screen->shift = (screen->shift + 1) % HD44780_DDRAM_SIZE;
		break;
	case 'R':
		screen->shift = (screen->shift + HD44780_DDRAM_SIZE - 1) % HD44780_DDRAM_SIZE;
		break;
	case 'k':
		textlcd_screen_erase_in_row(screen, screen->column, screen->geometry.columns);
		break;
	case 'I':
		command_reinitialise(screen);
		break;
	}
}

/* G, the glyph's number, two hex digits a row, and a semicolon */
static enum textlcd_verdict command_take_glyph(struct textlcd_command *command,
					       struct textlcd_screen *screen, u8 byte, bool stock)
{
	unsigned int slots = stock ? 1 : textlcd_screen_glyph_slots(screen);
	unsigned int height = textlcd_glyph_height(slots);
	unsigned int row = command->digits ? (command->digits - 1) / 2 : 0;
	int value = hex_to_bin(byte);

	if (byte == ';') {
		textlcd_screen_define(screen, command->glyph * slots, command->rows,
				      min(row, height));
		return TEXTLCD_ENDS;
	}
	if (value < 0)
		return TEXTLCD_FOREIGN;
	if (row >= height)
		return TEXTLCD_CONTINUES;

	if (command->digits++)
		command->rows[row] = command->rows[row] << 4 | value;
	else
		command->glyph = value;

	return TEXTLCD_CONTINUES;
}

static void command_go(const struct textlcd_command *command, struct textlcd_screen *screen,
		       bool stock)
{
	int column = command->has_x ? command->x : screen->column;

	textlcd_screen_move(screen, column, command->has_y ? command->y : screen->row);
	/* There, text placed right of the glass is clipped. */
	if (stock)
		textlcd_screen_set_column(screen, column);
}

/* Any number of x and y, each with a decimal number, and a semicolon */
static enum textlcd_verdict command_take_position(struct textlcd_command *command,
						  struct textlcd_screen *screen, u8 byte,
						  bool stock)
{
	u16 *axis = command->letter == 'x' ? &command->x : &command->y;

	if (isdigit(byte)) {
		*axis = textlcd_add_digit(command->digits ? *axis : 0, byte);
		command->digits = 1;
		return TEXTLCD_CONTINUES;
	}
	if (byte != 'x' && byte != 'y' && byte != ';')
		return TEXTLCD_FOREIGN;

	command->malformed |= !command->digits;
	command->has_x |= command->letter == 'x';
	command->has_y |= command->letter == 'y';
	command->letter = byte;
	command->digits = 0;
	if (byte != ';')
		return TEXTLCD_CONTINUES;

	if (!command->malformed)
		command_go(command, screen, stock);
	return TEXTLCD_ENDS;
}

enum textlcd_verdict textlcd_command_take(struct textlcd_command *command,
					  struct textlcd_screen *screen, u8 byte, bool stock)
{
	if (command->letter == 'G')
		return command_take_glyph(command, screen, byte, stock);
	if (command->letter)
		return command_take_position(command, screen, byte, stock);

	if (byte == 'G' || byte == 'x' || byte == 'y') {
		command->letter = byte;
		return TEXTLCD_CONTINUES;
	}

	command_run(screen, byte);
	return TEXTLCD_ENDS;
}
