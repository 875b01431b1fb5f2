/* SPDX-License-Identifier: GPL-2.0 */
/* Which of the header's GPIOs belong to I2S, SPI or another function of a Raspberry Pi. */
#ifndef LCDCTL_CLAIMS_H
#define LCDCTL_CLAIMS_H

#include "pi.h"

struct claims {
	const char *by[PI_LAST_HEADER_GPIO + 1];	/* NULL: by nothing */
};

struct claims claims_find(struct node display);

#endif
