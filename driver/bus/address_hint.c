// SPDX-License-Identifier: GPL-2.0
/*
 * The commonest mistake is a wrong I2C address. The kernel's own expander drivers
 * do not say so, and the display waits for its expander for ever without being
 * probed. So look once, a while after loading.
 */

#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/workqueue.h>

#include "../datasheet/model.h"
#include "address_hint.h"
#include "drivers.h"

#define HINT_DELAY	(10 * HZ)

static void hint_check_one(struct device_node *display)
{
	struct device_node *chip = of_parse_phandle(display, "enable-gpios", 0);
	struct i2c_client *expander = chip ? of_find_i2c_device_by_node(chip) : NULL;

	of_node_put(chip);
	if (!expander)
		return;

	/* Our own expander driver has reported it already. */
	if (!READ_ONCE(expander->dev.driver) &&
	    !of_match_node(textlcd_backpack_driver.driver.of_match_table, expander->dev.of_node))
		pr_warn("textlcd: %pOF: no working backpack at I2C address 0x%02x; check the wiring, and run lcdctl doctor\n",
			display, expander->addr);
	put_device(&expander->dev);
}

static void hint_check(struct work_struct *work)
{
	struct device_node *display;

	for_each_matching_node(display, textlcd_of_match)
		if (of_device_is_available(display))
			hint_check_one(display);
}

static DECLARE_DELAYED_WORK(hint_work, hint_check);

void textlcd_address_hint_schedule(void)
{
	schedule_delayed_work(&hint_work, HINT_DELAY);
}

void textlcd_address_hint_cancel(void)
{
	cancel_delayed_work_sync(&hint_work);
}
