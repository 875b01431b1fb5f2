/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PAINTER_H
#define TEXTLCD_PAINTER_H

#include "../render/mapper.h"
#include "../render/plan.h"
#include "../screen/screen.h"
#include "bus.h"
#include "config.h"
#include "controller.h"

/* How far to trust what was sent before */
enum textlcd_trust {
	TEXTLCD_TRUST,		/* send only the changes */
	TEXTLCD_VERIFY,		/* read back, and rewrite if it differs */
	TEXTLCD_REWRITE,	/* resynchronise and send everything, without blanking */
	TEXTLCD_START,		/* the same from a cleared display */
};

/* The part of the glass that one controller drives */
struct textlcd_half {
	struct textlcd_mapper mapper;
	struct textlcd_image shown;
	struct textlcd_image wanted;
	struct textlcd_plan plan;
};

/* It has no lock: one caller at a time. */
struct textlcd_painter {
	const struct textlcd_config *config;
	struct textlcd_bus bus;
	struct textlcd_controller controllers[TEXTLCD_MAX_CHIPS];
	struct textlcd_half halves[TEXTLCD_MAX_CHIPS];
};

int textlcd_painter_init(struct textlcd_painter *painter, struct device *dev,
			 const struct textlcd_config *config);
int textlcd_paint(struct textlcd_painter *painter, const struct textlcd_screen *screen,
		  enum textlcd_trust trust);
bool textlcd_painter_answered(const struct textlcd_painter *painter);

#endif
