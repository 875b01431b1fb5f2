/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

#include <linux/types.h>

#include "../hd44780/bus.h"
#include "../hd44780/config.h"

int textlcd_read_properties(struct textlcd_config *config, const struct textlcd_model *model,
			    struct textlcd_bus *bus);
int textlcd_read_number(struct device *dev, const char *name, u32 *value, u32 min, u32 max);

#endif
