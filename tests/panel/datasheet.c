// SPDX-License-Identifier: GPL-2.0
/* Each module's own figures, kept apart from the driver's on purpose. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "datasheet.h"

static const struct datasheet datasheets[] = {
	/*                        glass    cycle high low  RS  data hold read  clear  command data */
	{ "wh1602b", "japanese", 16, 2, 1,  400, 150,   0, 30,  40, 10, 100, 1530000, 39000, 43000 },
	{ "wh2002l", "cyrillic", 20, 2, 1, 1200, 140,   0,  0,  40, 10, 100, 1530000, 39000, 43000 },
	{ "wh2402a", "cyrillic", 24, 2, 1,  500, 230, 230, 40,  80, 10, 120, 1530000, 39000, 43000 },
	{ "wh4004a", "cyrillic", 40, 4, 2,  400, 150,   0, 30,  40, 10, 100, 1530000, 39000, 43000 },
	{ "wp2002a", "japanese", 20, 2, 1,  500, 230,   0, 40,  80, 10, 160, 1520000, 37000, 37000 },
	/* Any controller on 3 V */
	{ "hd44780", "japanese", 16, 2, 1, 1000, 450,   0, 60, 195, 20, 360, 1530000, 39000, 43000 },
};

const struct datasheet *datasheet_find(const char *module)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(datasheets); i++)
		if (!strcmp(module, datasheets[i].module))
			return &datasheets[i];

	return NULL;
}
