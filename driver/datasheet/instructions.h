/* SPDX-License-Identifier: GPL-2.0 */
/* The controller's instruction set and memories. */
#ifndef TEXTLCD_INSTRUCTIONS_H
#define TEXTLCD_INSTRUCTIONS_H

#include <linux/bits.h>

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02

#define HD44780_ENTRY			0x04
#define HD44780_ENTRY_INCREMENT		0x02

#define HD44780_CONTROL			0x08
#define HD44780_CONTROL_DISPLAY		0x04
#define HD44780_CONTROL_UNDERLINE	0x02
#define HD44780_CONTROL_BLINK		0x01
#define HD44780_CONTROL_CURSOR		(HD44780_CONTROL_UNDERLINE | HD44780_CONTROL_BLINK)

#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8BIT		0x10
#define HD44780_FUNCTION_TWO_LINES	0x08
#define HD44780_FUNCTION_5X10		0x04

/* Or-ed with an address, these select a memory and a place in it. */
#define HD44780_CGRAM			0x40
#define HD44780_DDRAM			0x80

/* A transfer is a byte plus RS, which makes it data instead of an instruction. */
#define HD44780_DATA			0x100

/* In the status byte, beside the address counter */
#define HD44780_BUSY			0x80

#define HD44780_DDRAM_SIZE		80
#define HD44780_LINE_SIZE		40
#define HD44780_SECOND_LINE		0x40

#define HD44780_CGRAM_SIZE		64
#define HD44780_SLOTS			8
#define HD44780_SLOT_SIZE		8
#define HD44780_CGRAM_CODES		16
#define HD44780_5X10_ROWS		11
#define HD44780_DOTS			0x1f

#endif
