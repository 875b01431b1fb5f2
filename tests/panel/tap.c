// SPDX-License-Identifier: GPL-2.0
/* Feeds a panel from another GPIO chip's pins, through the gpio_value tracepoint. */

#include <linux/property.h>
#include <linux/string.h>
#include <linux/tracepoint.h>

#include "panel.h"

static struct tracepoint *gpio_value;

static void tap_value(void *data, unsigned int gpio, int get, int value)
{
	struct panel *panel = data;
	unsigned int pin;

	for (pin = 0; !get && gpio && pin < PANEL_PINS; pin++)
		if (READ_ONCE(panel->board.setup.tap[pin]) == gpio)
			panel_drive(panel, BIT(pin), value ? ~0UL : 0, ~0UL);
}

static void tap_consider(struct tracepoint *tracepoint, void *unused)
{
	if (!strcmp(tracepoint->name, "gpio_value"))
		gpio_value = tracepoint;
}

static void tap_remove(void *panel)
{
	tracepoint_probe_unregister(gpio_value, tap_value, panel);
	tracepoint_synchronize_unregister();
}

int panel_add_tap(struct panel *panel)
{
	if (!IS_ENABLED(CONFIG_TRACEPOINTS) || !device_property_present(panel->dev, "textlcd,tap"))
		return 0;

	for_each_kernel_tracepoint(tap_consider, NULL);
	if (!gpio_value)
		return dev_err_probe(panel->dev, -ENOENT, "no gpio_value tracepoint\n");

	return tracepoint_probe_register(gpio_value, tap_value, panel) ?:
	       devm_add_action_or_reset(panel->dev, tap_remove, panel);
}
