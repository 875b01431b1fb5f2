// SPDX-License-Identifier: GPL-2.0
/* A device's driver, and the commands that change it. */

#include <string.h>

#include "device.h"
#include "sysfs.h"

const char *driver_of(const char *device)
{
	const char *driver = sysfs_resolve(device, "driver");

	return driver ? basename(driver) : NULL;
}

const char *unbind_command(const char *device)
{
	return format("echo %s | sudo tee " PLATFORM_DRIVERS "/%s/unbind", basename(device),
		      driver_of(device));
}

const char *bind_command(const char *device)
{
	return format("echo %s | sudo tee " PLATFORM_DRIVERS "/textlcd/bind", basename(device));
}
