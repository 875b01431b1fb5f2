/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PLAN_H
#define TEXTLCD_PLAN_H

#include <linux/types.h>

#include "image.h"

/* An address and a byte for all of CGRAM and twice all of DDRAM, and the registers */
#define TEXTLCD_MAX_TRANSFERS	(2 * (HD44780_CGRAM_SIZE + 2 * HD44780_DDRAM_SIZE) + 8)

/* Send transfers[next] up to, but without, transfers[end]. */
struct textlcd_plan {
	u16 transfers[TEXTLCD_MAX_TRANSFERS];
	unsigned int next, end;
};

void textlcd_plan_forget(struct textlcd_image *shown);
void textlcd_plan_cleared(struct textlcd_image *shown);
void textlcd_plan(struct textlcd_plan *plan, struct textlcd_image *shown,
		  const struct textlcd_image *wanted, u8 reassigned_slots,
		  unsigned int clear_cost);

#endif
