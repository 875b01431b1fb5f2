/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ADDRESS_HINT_H
#define TEXTLCD_ADDRESS_HINT_H

void textlcd_backpack_watch(void);
void textlcd_backpack_unwatch(void);

#endif
