// SPDX-License-Identifier: GPL-2.0
/* Looks for a backpack on an I2C bus, by reading only. */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/file.h"
#include "base/words.h"
#include "i2c.h"

/* A PCF8574 or MCP23008 is at 0x20 to 0x27; a PCF8574A or a controller, at 0x38 to 0x3f. */
bool i2c_is_board_address(unsigned long address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

/* An RW1063 can be at 0x3c to 0x3f, and an AiP31068 at 0x3e. A read of one can lock the bus. */
static bool may_be_read(int bus, int address)
{
	if (sysfs_has(I2C_DEVICES, format("%d-%04x/of_node/display-width-chars", bus, address)))
		return false;

	return i2c_is_board_address(address) && address < 0x3c;
}

/* Return: a finding, or -errno if the bus itself fails. */
static int read_from(int file, int address)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data transfer = {
		.read_write = I2C_SMBUS_READ,
		.size = I2C_SMBUS_BYTE,
		.data = &data,
	};

	if (ioctl(file, I2C_SLAVE, (unsigned long)address))
		return errno == EBUSY ? I2C_OWNED : -errno;
	if (!ioctl(file, I2C_SMBUS, &transfer))
		return I2C_ANSWERS;

	/* Adapters differ in the error that they give when nothing acknowledges. */
	return errno == ENXIO || errno == EREMOTEIO || errno == EIO ? I2C_SILENT : -errno;
}

/* Return: 0, -ENOENT without i2c-dev, or another -errno. The search ends at the first error. */
int i2c_search(int bus, enum i2c_finding findings[I2C_ADDRESSES])
{
	int file = open(format("%s-%d", rooted("/dev/i2c"), bus), O_RDONLY | O_CLOEXEC), ret = 0;

	if (file < 0)
		return -errno;

	for (int address = 0; address < I2C_ADDRESSES && ret >= 0; address++) {
		ret = may_be_read(bus, address) ? read_from(file, address) : I2C_NOT_READ;
		if (ret >= 0)
			findings[address] = ret;
	}
	close(file);

	return ret < 0 ? ret : 0;
}
