/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CONTRAST_H
#define TEXTLCD_CONTRAST_H

#include <linux/mutex.h>
#include <linux/types.h>

#include "../datasheet/model.h"

#define TEXTLCD_MAX_CONTRAST	100

struct device;
struct iio_channel;
struct pwm_device;

struct textlcd_contrast {
	struct pwm_device *pwm;
	struct iio_channel *dac;
	u32 range_uv[2];
	u32 full_scale_uv;	/* of the PWM */
	bool bounded;

	struct mutex lock;	/* protects these two, and the output */
	unsigned int level;
	bool failing;
};

static inline bool textlcd_has_contrast(const struct textlcd_contrast *contrast)
{
	return contrast->pwm || contrast->dac;
}

int textlcd_contrast_init(struct textlcd_contrast *contrast, struct device *dev,
			  const struct textlcd_pin3 *pin3);
unsigned int textlcd_contrast_get(struct textlcd_contrast *contrast);
int textlcd_contrast_set(struct textlcd_contrast *contrast, unsigned int level);
void textlcd_contrast_restore(struct textlcd_contrast *contrast, struct device *dev);
void textlcd_contrast_rest(struct textlcd_contrast *contrast);

#endif
