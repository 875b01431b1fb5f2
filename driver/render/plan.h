/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PLAN_H
#define TEXTLCD_PLAN_H

#include <linux/types.h>

#include "image.h"

/*
 * At worst each byte needs an address, and each cell is written twice: once to
 * take it off a slot, and once with its new code. The rest is for the registers.
 */
#define TEXTLCD_MAX_TRANSFERS	(2 * (HD44780_CGRAM_SIZE + 2 * HD44780_DDRAM_SIZE) + 8)

/**
 * struct textlcd_plan - the transfers to send to one controller, in order
 * @transfers: instructions, and data bytes marked with %HD44780_DATA
 * @next: the index of the first transfer that is still to be sent
 * @end: the index after the last transfer
 */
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
