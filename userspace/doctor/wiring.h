/* SPDX-License-Identifier: GPL-2.0 */
/* A display node's pins, traced to the lines of GPIO chips. */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include "gpio.h"

/* In the order that is safe to drive them: with R/W low, the display never drives. */
enum signal { SIGNAL_RW, SIGNAL_ENABLE, SIGNAL_RS, SIGNAL_DATA, SIGNAL_BACKLIGHT, SIGNALS };

#define MAX_PINS_A_SIGNAL	8

struct pin {
	enum signal signal;
	const char *name;	/* as printed on the module */
	const char *controller;	/* a node */
	bool chip_exists;
	struct gpio_line line;	/* no chip: missing, or numbered in its driver's own way */
};

struct wiring {
	struct pin pins[SIGNALS * MAX_PINS_A_SIGNAL];
	int count;
	const char *flaw;	/* why the pins are not all there, or NULL */
};

void wiring_read(struct wiring *wiring, const char *node);
const char *wiring_place(const struct pin *pin);

#endif
