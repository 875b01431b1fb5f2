/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "bus.h"
#include "config.h"

/* One HD44780 */
struct textlcd_controller {
	struct textlcd_bus *bus;
	const struct textlcd_config *config;
	unsigned int chip;

	ktime_t sent;		/* when the last transfer ended */
	u32 busy_ns;		/* the longest that it should take */

	/* What reading has shown */
	u32 pace;		/* the share of @busy_ns that it does take */
	u32 poll_ns;		/* what a look at the busy flag costs */
	bool polled;
	bool slow;		/* it takes longer than @busy_ns */
	bool lost;		/* its answers make no sense */
};

static inline ktime_t textlcd_controller_ready(const struct textlcd_controller *controller)
{
	return ktime_add_ns(controller->sent, controller->busy_ns);
}

int textlcd_controller_synchronise(struct textlcd_controller *controllers, unsigned int count);
int textlcd_controller_configure(struct textlcd_controller *controller, u8 function, u8 control,
				 u8 home);
int textlcd_controller_write_some(struct textlcd_controller *controller, const u16 *transfers,
				  unsigned int count);
int textlcd_controller_write(struct textlcd_controller *controller, u16 transfer);
int textlcd_controller_read(struct textlcd_controller *controller);

#endif
