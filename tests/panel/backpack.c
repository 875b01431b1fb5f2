// SPDX-License-Identifier: GPL-2.0
/* A 100 kHz I2C bus with the common PCF8574 backpack on it, for gpio-pcf857x to drive. */

#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/sched.h>

#include "panel.h"

#define BACKPACK_ADDRESS	0x27
#define BIT_NS			10000

/* Start, address, acknowledge, byte, acknowledge; and then stop */
#define BITS_UNTIL_OUTPUT	19
#define BITS_UNTIL_SAMPLE	10
#define BITS_IN_ALL		20

static const u8 port_pins[8] = {
	PANEL_RS, PANEL_RW, PANEL_E1, PANEL_BACKLIGHT,
	PANEL_DB4, PANEL_DB4 + 1, PANEL_DB4 + 2, PANEL_DB4 + 3,
};

static void backpack_write(struct panel *panel, u8 port)
{
	unsigned long mask = 0, levels = 0;
	unsigned int i;

	for (i = 0; i < 8; i++) {
		mask |= BIT(port_pins[i]);
		if (port & BIT(i))
			levels |= BIT(port_pins[i]);
	}

	/* A high output is only a weak pull-up. */
	panel_drive(panel, mask, levels, ~levels);
}

static u8 backpack_read(struct panel *panel)
{
	unsigned long levels = panel_sample(panel);
	unsigned int i;
	u8 port = 0;

	for (i = 0; i < 8; i++)
		if (levels & BIT(port_pins[i]))
			port |= BIT(i);

	return port;
}

/* Asleep, as with an interrupt-driven I2C controller */
static void backpack_wait(ktime_t start, unsigned int bits)
{
	ktime_t until = ktime_add_ns(start, bits * BIT_NS);

	set_current_state(TASK_UNINTERRUPTIBLE);
	schedule_hrtimeout(&until, HRTIMER_MODE_ABS);
}

static bool backpack_answers(struct panel *panel, u16 address, bool write)
{
	bool answers;

	spin_lock_irq(&panel->lock);
	answers = address == BACKPACK_ADDRESS && !panel->expander_silent;
	panel->board.counts.expander_writes += answers && write;
	panel->board.counts.refused_transfers += !answers;
	spin_unlock_irq(&panel->lock);

	return answers;
}

static int backpack_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct panel *panel = i2c_get_adapdata(adapter);
	bool write = !(messages->flags & I2C_M_RD);
	ktime_t start = ktime_get();

	if (count != 1 || messages->len != 1)
		return -EOPNOTSUPP;

	if (!backpack_answers(panel, messages->addr, write)) {
		backpack_wait(start, BITS_UNTIL_SAMPLE);
		return -ENXIO;
	}

	backpack_wait(start, write ? BITS_UNTIL_OUTPUT : BITS_UNTIL_SAMPLE);
	if (write)
		backpack_write(panel, messages->buf[0]);
	else
		messages->buf[0] = backpack_read(panel);
	backpack_wait(start, BITS_IN_ALL);

	return 1;
}

static u32 backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm backpack_algorithm = {
	.master_xfer = backpack_transfer,
	.functionality = backpack_functionality,
};

int panel_add_backpack(struct panel *panel)
{
	struct i2c_adapter *adapter;

	if (!of_get_child_count(panel->dev->of_node))
		return 0;

	adapter = devm_kzalloc(panel->dev, sizeof(*adapter), GFP_KERNEL);
	if (!adapter)
		return -ENOMEM;

	/* A PCF8574 powers up with every pin high. */
	backpack_write(panel, 0xff);

	strscpy(adapter->name, "simulated backpack", sizeof(adapter->name));
	adapter->owner = THIS_MODULE;
	adapter->algo = &backpack_algorithm;
	adapter->dev.parent = panel->dev;
	adapter->dev.of_node = panel->dev->of_node;
	i2c_set_adapdata(adapter, panel);

	return devm_i2c_add_adapter(panel->dev, adapter);
}
