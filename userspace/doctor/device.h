/* SPDX-License-Identifier: GPL-2.0 */
/* A device's driver, and the commands that change it. A device is its directory in sysfs. */
#ifndef LCDCTL_DEVICE_H
#define LCDCTL_DEVICE_H

#include "base/file.h"

#define PLATFORM_DRIVERS	rooted("/sys/bus/platform/drivers")
#define I2C_DRIVERS		rooted("/sys/bus/i2c/drivers")

const char *driver_of(const char *device);
const char *our_driver_for(const char *device);
const char *unbind_command(const char *device);
const char *bind_command(const char *device);

#endif
