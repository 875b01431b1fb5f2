// SPDX-License-Identifier: GPL-2.0
/* Where an escape sequence ends. What it means is in ecma48.c and command.c. */

#include <linux/ctype.h>
#include <linux/string.h>

#include "escape.h"

#define ASCII_CAN	0x18
#define ASCII_SUB	0x1a

#define PALETTE_DIGITS	7

static bool is_intermediate(u8 byte)
{
	return byte >= ' ' && byte <= '/';
}

static enum textlcd_verdict escape_enter(struct textlcd_escape *escape,
					 enum textlcd_escape_state state)
{
	escape->state = state;
	return TEXTLCD_CONTINUES;
}

static enum textlcd_verdict escape_take_first(struct textlcd_escape *escape,
					      struct textlcd_screen *screen, u8 byte)
{
	if (byte == '[')
		return escape_enter(escape, TEXTLCD_ESCAPE_CSI_START);
	if (byte == ']')
		return escape_enter(escape, TEXTLCD_ESCAPE_OSC_START);
	if (strchr("PX^_k", byte))
		return escape_enter(escape, TEXTLCD_ESCAPE_STRING);
	if (is_intermediate(byte))
		return escape_enter(escape, TEXTLCD_ESCAPE_INTERMEDIATE);

	textlcd_ecma48_escape(escape, screen, byte);
	return TEXTLCD_ENDS;
}

static enum textlcd_verdict escape_take_csi(struct textlcd_escape *escape,
					    struct textlcd_screen *screen, u8 byte, bool stock)
{
	struct textlcd_csi *csi = &escape->csi;

	if (escape->state == TEXTLCD_ESCAPE_CSI_START) {
		if (byte == 'L') {
			memset(&escape->command, 0, sizeof(escape->command));
			return escape_enter(escape, TEXTLCD_ESCAPE_LCD);
		}
		memset(csi, 0, sizeof(*csi));
		escape->state = TEXTLCD_ESCAPE_CSI;
	}

	if (byte >= '@') {
		textlcd_ecma48_sequence(escape, screen, byte, stock);
		return TEXTLCD_ENDS;
	}

	if (is_intermediate(byte))
		csi->intermediate = byte;
	else if (byte >= '<')
		csi->prefix = byte;
	else if (csi->last_param == TEXTLCD_MAX_PARAMS)
		return TEXTLCD_CONTINUES;
	else if (isdigit(byte))
		csi->params[csi->last_param] = textlcd_add_digit(csi->params[csi->last_param],
								 byte);
	else
		csi->last_param++;

	return TEXTLCD_CONTINUES;
}

/* A newline ends a string too, so that a title cut short cannot eat the text. */
static enum textlcd_verdict escape_take_string(struct textlcd_escape *escape, u8 byte)
{
	/* The Linux console's two palette sequences have no terminator. */
	if (escape->state == TEXTLCD_ESCAPE_OSC_START) {
		escape->palette_digits = 0;
		if (byte == 'P')
			return escape_enter(escape, TEXTLCD_ESCAPE_PALETTE);
		if (byte == 'R')
			return TEXTLCD_ENDS;
	}

	if (byte == '\a')
		return TEXTLCD_ENDS;
	if (byte == ASCII_ESC || byte == '\n' || byte == '\f')
		return TEXTLCD_FOREIGN;

	return escape_enter(escape, TEXTLCD_ESCAPE_STRING);
}

static enum textlcd_verdict escape_judge(struct textlcd_escape *escape,
					 struct textlcd_screen *screen, u8 byte, bool stock)
{
	if (byte == ASCII_CAN || byte == ASCII_SUB)
		return TEXTLCD_ENDS;
	if (escape->state == TEXTLCD_ESCAPE_OSC_START || escape->state == TEXTLCD_ESCAPE_STRING)
		return escape_take_string(escape, byte);
	if (byte < ' ' || byte > '~')
		return TEXTLCD_FOREIGN;

	switch (escape->state) {
	case TEXTLCD_ESCAPE_START:
		return escape_take_first(escape, screen, byte);
	case TEXTLCD_ESCAPE_INTERMEDIATE:
		return is_intermediate(byte) ? TEXTLCD_CONTINUES : TEXTLCD_ENDS;
	case TEXTLCD_ESCAPE_PALETTE:
		if (!isxdigit(byte))
			return TEXTLCD_FOREIGN;
		return ++escape->palette_digits < PALETTE_DIGITS ? TEXTLCD_CONTINUES : TEXTLCD_ENDS;
	case TEXTLCD_ESCAPE_LCD:
		return textlcd_command_take(&escape->command, screen, byte, stock);
	default:
		return escape_take_csi(escape, screen, byte, stock);
	}
}

void textlcd_escape_begin(struct textlcd_escape *escape)
{
	escape->state = TEXTLCD_ESCAPE_START;
}

/* Return: true if @byte was part of a sequence. */
bool textlcd_escape_take(struct textlcd_escape *escape, struct textlcd_screen *screen, u8 byte,
			 bool stock)
{
	enum textlcd_verdict verdict;

	if (escape->state == TEXTLCD_ESCAPE_NONE)
		return false;

	verdict = escape_judge(escape, screen, byte, stock);
	if (verdict != TEXTLCD_CONTINUES)
		escape->state = TEXTLCD_ESCAPE_NONE;

	return verdict != TEXTLCD_FOREIGN;
}
