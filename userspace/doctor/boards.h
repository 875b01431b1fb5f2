/* SPDX-License-Identifier: GPL-2.0 */
/* What each value of the textlcd-i2c overlay's board= puts in the device tree. */
#ifndef LCDCTL_BOARDS_H
#define LCDCTL_BOARDS_H

#include <stdbool.h>

struct board {
	const char *name;
	const char *chip;	/* a part of its compatible */
	unsigned long address;
	bool native;		/* the controller has I2C built in, so there are no pins */
	unsigned long rs_pin;	/* it tells the pin maps apart */
};

/* Return: the default board for a NULL @name, and NULL for an unknown one. */
const struct board *board_named(const char *name);

#endif
