/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/types.h>

struct backlight_device;
struct device;
struct gpio_desc;

/* It has no lock: it belongs to whoever paints. */
struct textlcd_backlight {
	struct gpio_desc *gpio;
	struct backlight_device *device;
	bool on;
	bool known;	/* @on is what was last set, with success */
};

static inline bool textlcd_has_backlight(const struct textlcd_backlight *backlight)
{
	return backlight->gpio || backlight->device;
}

int textlcd_backlight_init(struct textlcd_backlight *backlight, struct device *dev);
int textlcd_backlight_set(struct textlcd_backlight *backlight, bool on, bool restore);

#endif
