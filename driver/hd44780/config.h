/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include <linux/types.h>

#include "../datasheet/geometry.h"
#include "../datasheet/model.h"

struct device;

/* What the device tree says, checked. Constant after probe. */
struct textlcd_config {
	const struct textlcd_model *model;
	struct textlcd_geometry geometry;
	struct textlcd_timing timing;
	enum textlcd_rom rom;
	u32 refresh_interval_ms;
	bool can_read;
	bool retain_state;
};

int textlcd_config_read(struct textlcd_config *config, struct device *dev);
int textlcd_config_number(struct device *dev, const char *name, u32 *value, u32 min, u32 max);

#endif
