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

/**
 * struct textlcd_contrast - the source of the voltage on pin 3, if there is one
 * @pwm: a filtered PWM, or NULL
 * @dac: a DAC, or NULL
 * @range_uv: the voltages at levels 0 and %TEXTLCD_MAX_CONTRAST
 * @full_scale_uv: the voltage of @pwm at full duty
 * @bounded: the module must never see a voltage outside @range_uv
 * @lock: protects @level, @failing, and the output itself
 * @level: the last level that was set with success
 * @failing: the last attempt to set @level again failed, and has been logged
 */
struct textlcd_contrast {
	struct pwm_device *pwm;
	struct iio_channel *dac;
	u32 range_uv[2];
	u32 full_scale_uv;
	bool bounded;

	struct mutex lock;	/* see above */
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
void textlcd_contrast_reapply(struct textlcd_contrast *contrast, struct device *dev);
void textlcd_contrast_disable(struct textlcd_contrast *contrast);

#endif
