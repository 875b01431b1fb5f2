/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ECMA48_H
#define TEXTLCD_ECMA48_H

#include <linux/types.h>

#include "../screen/screen.h"
#include "dialect.h"
#include "escape.h"

void textlcd_ecma48_short(struct textlcd_screen *screen, u8 final);
void textlcd_ecma48_csi(struct textlcd_screen *screen, const struct textlcd_csi *csi,
			enum textlcd_dialect dialect, u32 last_printed);

#endif
