// SPDX-License-Identifier: GPL-2.0
/* A regulator on the panel's VDD, which can refuse to turn on. */

#include <linux/property.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>

#include "panel.h"

static int supply_enable(struct regulator_dev *regulator)
{
	struct panel *panel = rdev_get_drvdata(regulator);

	if (READ_ONCE(panel->supply_fails))
		return -EIO;

	panel_drive(panel, BIT(PANEL_VDD), ~0UL, ~0UL);
	return 0;
}

static int supply_disable(struct regulator_dev *regulator)
{
	panel_drive(rdev_get_drvdata(regulator), BIT(PANEL_VDD), 0, ~0UL);
	return 0;
}

static int supply_is_enabled(struct regulator_dev *regulator)
{
	struct panel *panel = rdev_get_drvdata(regulator);

	return !!(READ_ONCE(panel->board.levels) & BIT(PANEL_VDD));
}

static const struct regulator_ops supply_ops = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
};

static const struct regulator_desc supply_description = {
	.name = "simulated-vdd",
	.ops = &supply_ops,
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
};

int panel_add_supply(struct panel *panel)
{
	static const struct regulator_init_data switchable = {
		.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS,
	};
	const struct regulator_config config = {
		.dev = panel->dev,
		.of_node = panel->dev->of_node,
		.init_data = &switchable,
		.driver_data = panel,
	};

	if (!IS_ENABLED(CONFIG_REGULATOR) || !device_property_present(panel->dev, "textlcd,supply"))
		return 0;

	return PTR_ERR_OR_ZERO(devm_regulator_register(panel->dev, &supply_description, &config));
}
