/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ESCAPE_H
#define TEXTLCD_ESCAPE_H

#include <linux/types.h>

#include "../screen/screen.h"

#define ASCII_ESC		0x1b

#define TEXTLCD_MAX_PARAMS	4
/* Numbers stop growing here, far off any screen. */
#define TEXTLCD_MAX_NUMBER	999

enum textlcd_escape_state {
	TEXTLCD_ESCAPE_NONE,
	TEXTLCD_ESCAPE_START,		/* ESC */
	TEXTLCD_ESCAPE_INTERMEDIATE,	/* ESC ( and the like */
	TEXTLCD_ESCAPE_CSI_START,	/* ESC [ */
	TEXTLCD_ESCAPE_CSI,
	TEXTLCD_ESCAPE_OSC_START,	/* ESC ] */
	TEXTLCD_ESCAPE_PALETTE,		/* ESC ] P */
	TEXTLCD_ESCAPE_STRING,
	TEXTLCD_ESCAPE_LCD,		/* ESC [ L */
};

/* An ECMA-48 control sequence */
struct textlcd_csi {
	u16 params[TEXTLCD_MAX_PARAMS];
	u8 last_param;
	u8 prefix;
	u8 intermediate;
};

/* One of the stock driver's ESC [ L commands */
struct textlcd_command {
	u8 letter;	/* 'G', the axis being read, or 0 before the first byte */
	u8 digits;
	bool malformed;
	bool has_x, has_y;
	u16 x, y;
	u8 glyph;
	u8 rows[HD44780_5X10_ROWS];
};

struct textlcd_escape {
	enum textlcd_escape_state state;
	u32 last_printed;	/* what accents join and REP repeats, or 0 */
	/* The scrolling region, which curses always sets. None while @region_end is 0. */
	u8 region_top, region_end;
	union {
		struct textlcd_csi csi;
		struct textlcd_command command;
		u8 palette_digits;
	};
};

enum textlcd_verdict {
	TEXTLCD_CONTINUES,	/* the byte belongs to the sequence, and more will */
	TEXTLCD_ENDS,		/* it was the sequence's last */
	TEXTLCD_FOREIGN,	/* it cannot belong: drop the sequence, keep the byte */
};

static inline u16 textlcd_add_digit(u16 number, u8 digit)
{
	unsigned int sum = number * 10 + digit - '0';

	return sum < TEXTLCD_MAX_NUMBER ? sum : TEXTLCD_MAX_NUMBER;
}

/* escape.c */
void textlcd_escape_begin(struct textlcd_escape *escape);
bool textlcd_escape_take(struct textlcd_escape *escape, struct textlcd_screen *screen, u8 byte,
			 bool stock);

/* ecma48.c */
void textlcd_ecma48_escape(struct textlcd_escape *escape, struct textlcd_screen *screen, u8 final);
void textlcd_ecma48_sequence(struct textlcd_escape *escape, struct textlcd_screen *screen,
			     u8 final, bool stock);

/* command.c */
enum textlcd_verdict textlcd_command_take(struct textlcd_command *command,
					  struct textlcd_screen *screen, u8 byte, bool stock);

#endif
