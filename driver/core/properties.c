// SPDX-License-Identifier: GPL-2.0
/* The device-tree properties that describe the module. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/limits.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../hd44780/config.h"

#define MIN_CLOCK_HZ		20000
#define MAX_CLOCK_HZ		1000000
#define CHECK_INTERVAL_MS	1000

/* @value comes in as the default, which may be out of range if there is none. */
int textlcd_config_number(struct device *dev, const char *name, u32 *value, u32 min, u32 max)
{
	if (device_property_present(dev, name) && device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be a number\n", name);
	if (*value >= min && *value <= max)
		return 0;
	if (min == max)
		return dev_err_probe(dev, -EINVAL, "%s must be %u for this model\n", name, min);

	return dev_err_probe(dev, -EINVAL, "%s must be from %u to %u\n", name, min, max);
}

static int config_read_size(struct textlcd_geometry *geometry, struct device *dev,
			    const struct textlcd_model *model)
{
	u32 columns = model->columns, rows = model->rows;
	int ret;

	ret = textlcd_config_number(dev, "display-height-chars", &rows,
				    rows ?: 1, rows ?: TEXTLCD_MAX_ROWS);
	if (ret)
		return ret;

	ret = textlcd_config_number(dev, "display-width-chars", &columns, columns ?: 1,
				    columns ?: rows == 1 ? HD44780_DDRAM_SIZE : HD44780_LINE_SIZE);
	if (ret)
		return ret;

	geometry->columns = columns;
	geometry->rows = rows;
	return 0;
}

static int config_read_chips(struct textlcd_geometry *geometry, struct device *dev)
{
	bool needs_two = geometry->rows > 2 && 2 * geometry->columns > HD44780_LINE_SIZE;
	int enables = gpiod_count(dev, "enable");
	u32 fold = geometry->columns;
	int ret;

	if (needs_two && enables != 2)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios must have 2 lines: a %ux%u has two controllers\n",
				     geometry->columns, geometry->rows);
	if (enables != 1 && (enables != 2 || geometry->rows <= 2))
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios must have 1 line, or 2 for two controllers of two rows each\n");

	geometry->chips = enables;
	if (enables == 2 || geometry->rows <= 2)
		return 0;

	ret = textlcd_config_number(dev, "internal-buffer-width", &fold, geometry->columns,
				    HD44780_LINE_SIZE - geometry->columns);
	geometry->fold = fold;
	return ret;
}

static int config_read_row_options(struct textlcd_geometry *geometry, struct device *dev)
{
	geometry->split_row = device_property_read_bool(dev, "hit,split-row");
	if (geometry->split_row && (geometry->rows != 1 || geometry->columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "hit,split-row needs one row of an even width\n");

	geometry->font_5x10 = device_property_read_bool(dev, "hit,font-5x10");
	if (geometry->font_5x10 && textlcd_geometry_two_lines(geometry))
		return dev_err_probe(dev, -EINVAL, "hit,font-5x10 needs one row, not split\n");

	return 0;
}

static int config_read_rom(struct textlcd_config *config, struct device *dev)
{
	const char *name = "";
	int rom;

	config->rom = config->model->rom;
	if (!device_property_present(dev, "hit,character-rom"))
		return 0;

	device_property_read_string(dev, "hit,character-rom", &name);
	rom = match_string(textlcd_rom_names, TEXTLCD_ROMS, name);
	if (rom < 0)
		return dev_err_probe(dev, -EINVAL,
				     "hit,character-rom must be japanese, european or cyrillic\n");

	config->rom = rom;
	return 0;
}

static int config_read_timing(struct textlcd_config *config, struct device *dev)
{
	u32 hz = config->model->slowest_hz;
	int ret;

	if (device_property_present(dev, "clock-frequency")) {
		ret = textlcd_config_number(dev, "clock-frequency", &hz, MIN_CLOCK_HZ,
					    MAX_CLOCK_HZ);
		if (ret)
			return ret;
	}

	config->timing = textlcd_model_timing(config->model, hz);
	return 0;
}

int textlcd_config_read(struct textlcd_config *config, struct device *dev)
{
	config->model = device_get_match_data(dev);
	if (!config->model)
		return dev_err_probe(dev, -ENODEV, "compatible names no known module\n");

	config->retain_state = device_property_read_bool(dev, "retain-state-shutdown");
	config->can_read = device_property_read_bool(dev, "hit,read-enable");
	if (config->can_read && gpiod_count(dev, "rw") < 1)
		return dev_err_probe(dev, -EINVAL, "hit,read-enable needs rw-gpios\n");

	config->refresh_interval_ms = config->can_read ? CHECK_INTERVAL_MS : 0;

	return config_read_size(&config->geometry, dev, config->model) ?:
	       config_read_chips(&config->geometry, dev) ?:
	       config_read_row_options(&config->geometry, dev) ?:
	       config_read_rom(config, dev) ?:
	       config_read_timing(config, dev) ?:
	       textlcd_config_number(dev, "refresh-interval-ms", &config->refresh_interval_ms,
				     0, U32_MAX);
}
