/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_EXPANDER_H
#define TEXTLCD_EXPANDER_H

#include <linux/gpio/driver.h>
#include <linux/kref.h>
#include <linux/list.h>
#include <linux/mutex.h>

#include "../i2c/i2c.h"

struct textlcd_expander;

/**
 * struct textlcd_expander_type - what differs between the chips
 * @header_length: 1 if a message of port values starts with @header, or else 0
 * @header: the number of the register that takes them
 * @detect: See that the chip answers, and fill in its @outputs and @inputs.
 * @read_pins: Return the levels on the pins.
 * @set_direction: Make the pin whose bit is @pin an input, or an output at the
 *	level that it was last given.
 * @check: Fail if the chip has lost its set-up. Optional.
 * @restore: Set the chip up. Optional.
 *
 * All are called with the expander's lock held, and may return a negative errno.
 */
struct textlcd_expander_type {
	unsigned int header_length;
	u8 header;
	int (*detect)(struct textlcd_expander *expander);
	int (*read_pins)(struct textlcd_expander *expander);
	int (*set_direction)(struct textlcd_expander *expander, u8 pin, bool input);
	int (*check)(struct textlcd_expander *expander);
	int (*restore)(struct textlcd_expander *expander);
};

struct textlcd_expander {
	struct gpio_chip chip;
	const struct textlcd_expander_type *type;
	struct kref users;		/* the I2C client, and each display */
	struct list_head node;

	struct mutex lock;		/* protects the members below, and the chip */
	struct textlcd_i2c i2c;
	u8 outputs;			/* the levels that were last written */
	u8 inputs;			/* a bit for each pin that is an input */
	bool write_lost;		/* since the last restore */
};

/**
 * struct textlcd_port_timing - how an expander takes a series of port values
 * @per_message: the most values in one message
 * @first_ns: the least time from starting a message to its first value
 * @next_ns: the least time from one value of a message to the next
 */
struct textlcd_port_timing {
	unsigned int per_message;
	u32 first_ns;
	u32 next_ns;
};

extern const struct textlcd_expander_type textlcd_pcf8574;
extern const struct textlcd_expander_type textlcd_mcp23008;

int devm_textlcd_expander_add(struct i2c_client *client, const struct textlcd_expander_type *type);

/* For a display whose lines are on the expander. After its removal, I/O gives -ENODEV. */
struct textlcd_expander *devm_textlcd_expander_get(struct device *dev, struct gpio_desc *line);
u8 textlcd_expander_pin(const struct textlcd_expander *expander, struct gpio_desc *line);
struct textlcd_port_timing textlcd_expander_timing(const struct textlcd_expander *expander);

u8 textlcd_expander_outputs(struct textlcd_expander *expander);
int textlcd_expander_check(struct textlcd_expander *expander);
int textlcd_expander_restore(struct textlcd_expander *expander);
int textlcd_expander_write(struct textlcd_expander *expander, u8 pins, const u8 *values,
			   unsigned int count);

/* For each chip's file, which holds the expander's lock. */
int textlcd_expander_send(struct textlcd_expander *expander, const u8 *bytes, unsigned int length);
int textlcd_expander_set_pins(struct textlcd_expander *expander, u8 pins, u8 levels);

#endif
