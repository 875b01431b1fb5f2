/* SPDX-License-Identifier: GPL-2.0 */
/* The drivers that find displays, one for each bus. module.c registers them. */
#ifndef TEXTLCD_DRIVERS_H
#define TEXTLCD_DRIVERS_H

#include <linux/platform_device.h>

extern struct platform_driver textlcd_gpio_driver;

#endif
