/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PROBE_H
#define TEXTLCD_PROBE_H

#include <linux/pm.h>

#include "../hd44780/bus.h"
#include "../hd44780/config.h"

int textlcd_class_register(void);
void textlcd_class_unregister(void);

/* For the driver of each bus */
int textlcd_probe(struct textlcd_bus *bus, const struct textlcd_model *model);
void textlcd_shutdown(struct device *dev);
extern const struct dev_pm_ops textlcd_pm_ops;

#endif
