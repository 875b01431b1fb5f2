/* SPDX-License-Identifier: GPL-2.0 */
/* Differences between kernels that matter to the simulated panel */
#ifndef PANEL_COMPAT_H
#define PANEL_COMPAT_H

#include <linux/pwm.h>
#include <linux/version.h>

/* A GPIO chip's set() gained a return value. */
#if LINUX_VERSION_MAJOR > 6 || LINUX_VERSION_PATCHLEVEL >= 17
#define panel_set_t	int
#define PANEL_SET_DONE	0
#else
#define panel_set_t	void
#define PANEL_SET_DONE
#endif

#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < 9
static inline struct device *pwmchip_parent(const struct pwm_chip *chip)
{
	return chip->dev;
}

static inline struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int npwm,
						  size_t size)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->npwm = npwm;
	return chip;
}
#endif

#endif
