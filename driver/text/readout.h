/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_READOUT_H
#define TEXTLCD_READOUT_H

#include <linux/types.h>

#include "../datasheet/rom.h"
#include "../screen/view.h"
#include "encoding.h"

#define TEXTLCD_READOUT_MAX	(TEXTLCD_MAX_CELLS * TEXTLCD_UTF8_MAX + TEXTLCD_MAX_ROWS)

size_t textlcd_readout(const struct textlcd_screen *screen, enum textlcd_rom rom, char *text);

#endif
