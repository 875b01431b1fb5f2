// SPDX-License-Identifier: GPL-2.0
/* A device's driver, and the commands that change it. */

#include <string.h>

#include "base/file.h"
#include "base/words.h"
#include "device.h"
#include "i2c.h"

static bool is_on_i2c(const char *device)
{
	return starts_with(device, I2C_DEVICES);
}

static const char *drivers_folder(const char *device)
{
	return is_on_i2c(device) ? I2C_DRIVERS : PLATFORM_DRIVERS;
}

/* Return: the name of the driver that is bound to @device, or NULL. */
const char *driver_of(const char *device)
{
	const char *driver = sysfs_resolve(device, "driver");

	return driver ? last_component(driver) : NULL;
}

/* Return: the name of the one among textlcd's drivers that is for the display @device. */
const char *our_driver_for(const char *device)
{
	const char *name;

	if (!is_on_i2c(device))
		return "textlcd";

	name = sysfs_read(device, "name");
	return name && starts_with(name, "textlcd-") ? "textlcd-backpack" : "textlcd-native";
}

const char *unbind_command(const char *device)
{
	return format("echo %s | sudo tee %s/%s/unbind", last_component(device), drivers_folder(device),
		      driver_of(device));
}

const char *bind_command(const char *device)
{
	return format("echo %s | sudo tee %s/%s/bind", last_component(device), drivers_folder(device),
		      our_driver_for(device));
}
