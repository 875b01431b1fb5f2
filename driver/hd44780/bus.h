/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/ktime.h>
#include <linux/types.h>

struct device;
struct gpio_desc;

/* When several lines change at once, they do so in this order. */
enum textlcd_line {
	TEXTLCD_DB0,
	TEXTLCD_DB4 = 4,
	TEXTLCD_RS = 8,
	TEXTLCD_RW,
	TEXTLCD_E1,
	TEXTLCD_E2,
	TEXTLCD_LINES,
};

struct textlcd_bus {
	struct gpio_desc *lines[TEXTLCD_LINES];	/* NULL where not wired */
	unsigned long levels;
	unsigned int width;
	u32 change_ns;		/* the least that a change takes on an expander; else 0 */
	bool reading;		/* the data lines are inputs */
};

int textlcd_bus_request(struct textlcd_bus *bus, struct device *dev, unsigned int chips);
int textlcd_bus_reset(struct textlcd_bus *bus);
int textlcd_bus_check(struct textlcd_bus *bus);
u32 textlcd_bus_transfer_ns(const struct textlcd_bus *bus);

/* These wait until @ready. A transfer is a byte, with HD44780_DATA for RS. */
int textlcd_bus_strobe(struct textlcd_bus *bus, unsigned int chip, u8 instruction, ktime_t ready);
int textlcd_bus_write(struct textlcd_bus *bus, unsigned int chip, u16 transfer, ktime_t ready);
int textlcd_bus_read(struct textlcd_bus *bus, unsigned int chip, bool data, ktime_t ready);

#endif
