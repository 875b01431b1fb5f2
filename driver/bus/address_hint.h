/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ADDRESS_HINT_H
#define TEXTLCD_ADDRESS_HINT_H

void textlcd_address_hint_schedule(void);
void textlcd_address_hint_cancel(void);

#endif
