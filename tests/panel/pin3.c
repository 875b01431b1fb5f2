// SPDX-License-Identifier: GPL-2.0
/* A filtered 3.3 V PWM and a 12-bit, 5 V DAC, both wired to the panel's pin 3. */

#include <linux/iio/iio.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "compat.h"
#include "panel.h"

#define PWM_UV		3300000
#define DAC_MV		5000
#define DAC_BITS	12

static void pin3_set(struct device *dev, u32 uv)
{
	struct panel *panel = dev_get_drvdata(dev);

	spin_lock_irq(&panel->lock);
	board_set_pin3(&panel->board, uv);
	spin_unlock_irq(&panel->lock);
}

static int pin3_apply_pwm(struct pwm_chip *chip, struct pwm_device *pwm,
			  const struct pwm_state *state)
{
	pin3_set(pwmchip_parent(chip),
		 state->enabled ? div64_u64(state->duty_cycle * PWM_UV, state->period) : 0);
	return 0;
}

static const struct pwm_ops pin3_pwm_ops = { .apply = pin3_apply_pwm };

static int pin3_add_pwm(struct device *dev)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(dev, 1, 0);

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &pin3_pwm_ops;
	return devm_pwmchip_add(dev, chip);
}

static int pin3_read_dac(struct iio_dev *dac, const struct iio_chan_spec *channel, int *value,
			 int *value2, long what)
{
	if (what != IIO_CHAN_INFO_SCALE)
		return -EINVAL;

	*value = DAC_MV;
	*value2 = DAC_BITS;
	return IIO_VAL_FRACTIONAL_LOG2;
}

static int pin3_write_dac(struct iio_dev *dac, const struct iio_chan_spec *channel, int value,
			  int value2, long what)
{
	if (what != IIO_CHAN_INFO_RAW || value < 0 || value >= BIT(DAC_BITS))
		return -EINVAL;
	if (READ_ONCE(((struct panel *)dev_get_drvdata(dac->dev.parent))->wire.silent))
		return -EREMOTEIO;

	pin3_set(dac->dev.parent, (u64)value * DAC_MV * 1000 >> DAC_BITS);
	return 0;
}

static int pin3_add_dac(struct device *dev)
{
	static const struct iio_info info = {
		.read_raw = pin3_read_dac,
		.write_raw = pin3_write_dac,
	};
	static const struct iio_chan_spec channel = {
		.type = IIO_VOLTAGE,
		.output = 1,
		.info_mask_separate = BIT(IIO_CHAN_INFO_RAW) | BIT(IIO_CHAN_INFO_SCALE),
		.scan_type.realbits = DAC_BITS,
	};
	struct iio_dev *dac = devm_iio_device_alloc(dev, 0);

	if (!dac)
		return -ENOMEM;

	dac->name = "pin3";
	dac->info = &info;
	dac->channels = &channel;
	dac->num_channels = 1;
	dac->modes = INDIO_DIRECT_MODE;
	return devm_iio_device_register(dev, dac);
}

int panel_add_pin3(struct panel *panel)
{
	int ret = 0;

	if (IS_ENABLED(CONFIG_PWM) && device_property_present(panel->dev, "#pwm-cells"))
		ret = pin3_add_pwm(panel->dev);
	if (!ret && IS_ENABLED(CONFIG_IIO) &&
	    device_property_present(panel->dev, "#io-channel-cells"))
		ret = pin3_add_dac(panel->dev);

	return ret;
}
