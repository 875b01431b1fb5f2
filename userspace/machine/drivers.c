// SPDX-License-Identifier: GPL-2.0
/* The kernel's modules, a device's driver, and the commands that change it. */

#include <string.h>
#include <sys/utsname.h>

#include "base/file.h"
#include "base/words.h"
#include "drivers.h"
#include "i2c.h"

const char *kernel_release(void)
{
	static struct utsname kernel;

	uname(&kernel);
	return kernel.release;
}

/* @list is a file that depmod makes. */
static bool is_listed(const char *list, const char *module)
{
	const char *path = format("%s/%s/%s", rooted("/lib/modules"), kernel_release(), list);

	return strstr(file_text(path), format("/%s.ko", module));
}

bool kernel_can_load(const char *module)
{
	return is_listed("modules.dep", module);
}

/* Return: false too if the kernel's lists of its modules are not there. */
bool kernel_lacks(const char *module)
{
	return sysfs_has(rooted("/lib/modules"), format("%s/modules.dep", kernel_release())) &&
	       !kernel_can_load(module) && !is_listed("modules.builtin", module);
}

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
	return format("echo %s | sudo tee %s/%s/unbind", last_component(device),
		      drivers_folder(device), driver_of(device));
}

const char *bind_command(const char *device)
{
	return format("echo %s | sudo tee %s/%s/bind", last_component(device),
		      drivers_folder(device), our_driver_for(device));
}
