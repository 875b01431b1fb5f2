/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CHARLCD_ESCAPES_H
#define TEXTLCD_CHARLCD_ESCAPES_H

#include "../screen/screen.h"
#include "dialect.h"
#include "escape.h"

void textlcd_charlcd_escape(struct textlcd_screen *screen,
			    const struct textlcd_charlcd_command *command,
			    enum textlcd_dialect dialect);

#endif
