/* SPDX-License-Identifier: GPL-2.0 */
/* Looks for a backpack on an I2C bus, by reading only. */
#ifndef LCDCTL_MACHINE_I2C_H
#define LCDCTL_MACHINE_I2C_H

#include <stdbool.h>

#include "base/file.h"

#define I2C_DEVICES	rooted("/sys/bus/i2c/devices")
#define I2C_ADDRESSES	128

enum i2c_finding { I2C_NOT_READ, I2C_SILENT, I2C_ANSWERS, I2C_OWNED };

bool i2c_is_board_address(unsigned long address);
int i2c_search(int bus, enum i2c_finding findings[I2C_ADDRESSES]);

#endif
