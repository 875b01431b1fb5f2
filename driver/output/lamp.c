// SPDX-License-Identifier: GPL-2.0
/* A backlight that is a GPIO line or a backlight device. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "backlight.h"

/* It has no lock, since only the thread that paints changes it. */
struct lamp {
	struct textlcd_backlight base;
	struct gpio_desc *gpio;
	struct backlight_device *device;
	bool on;		/* what was last set */
	bool known;		/* that succeeded */
};

#define to_lamp(backlight)	container_of(backlight, struct lamp, base)

static int line_set(struct textlcd_backlight *backlight, bool on, bool restore)
{
	struct lamp *lamp = to_lamp(backlight);
	int ret;

	if (lamp->known && lamp->on == on && !restore)
		return 0;

	/* The line may be on an I2C adapter that busy-waits, as the paint before it was. */
	cond_resched();

	/* Before Linux 6.15, gpiod_set_value() cannot report an error, but this can. */
	ret = gpiod_direction_output(lamp->gpio, on);
	lamp->on = on;
	lamp->known = !ret;
	return ret;
}

static const struct textlcd_backlight_ops line_ops = {
	.set = line_set,
};

/* Nothing is restored, since users may have set the device through its own class. */
static int class_set(struct textlcd_backlight *backlight, bool on, bool restore)
{
	struct lamp *lamp = to_lamp(backlight);
	int ret;

	if (lamp->known && lamp->on == on)
		return 0;

	cond_resched();
	ret = on ? backlight_enable(lamp->device) : backlight_disable(lamp->device);
	lamp->on = on;
	lamp->known = !ret;
	return ret;
}

static unsigned int class_brightness(struct textlcd_backlight *backlight)
{
	const struct backlight_properties *props = &to_lamp(backlight)->device->props;

	return DIV_ROUND_CLOSEST_ULL(100ULL * READ_ONCE(props->brightness),
				     max(props->max_brightness, 1));
}

static int class_dim(struct textlcd_backlight *backlight, unsigned int percent)
{
	struct backlight_device *device = to_lamp(backlight)->device;
	unsigned long level;

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		return -EOPNOTSUPP;

	/* On a device with few levels, a dim light must not be rounded to none. */
	level = DIV_ROUND_CLOSEST_ULL((u64)percent * device->props.max_brightness, 100);
	return backlight_device_set_brightness(device, level ?: !!percent);
}

static const struct textlcd_backlight_ops class_ops = {
	.set = class_set,
	.brightness = class_brightness,
	.dim = class_dim,
};

static struct textlcd_backlight *lamp_refuse(struct device *dev, int error, const char *why)
{
	return ERR_PTR(dev_err_probe(dev, error, "%s\n", why));
}

struct textlcd_backlight *devm_textlcd_lamp_get(struct device *dev)
{
	bool has_device = device_property_present(dev, "backlight");
	struct lamp *lamp;

	lamp = devm_kzalloc(dev, sizeof(*lamp), GFP_KERNEL);
	if (!lamp)
		return ERR_PTR(-ENOMEM);

	/* Leave the level alone, so that a retained backlight does not blink. */
	lamp->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_ASIS);
	if (IS_ERR(lamp->gpio))
		return lamp_refuse(dev, PTR_ERR(lamp->gpio),
				   "backlight-gpios must name a free line");

	lamp->base.ops = has_device ? &class_ops : &line_ops;
	if (!has_device)
		return lamp->gpio ? &lamp->base : NULL;
	if (lamp->gpio)
		return lamp_refuse(dev, -EINVAL, "give backlight-gpios or backlight, not both");

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE)) {
		dev_warn(dev, "backlight ignored: this kernel has no backlight support\n");
		return NULL;
	}

	lamp->device = devm_of_find_backlight(dev);
	if (IS_ERR_OR_NULL(lamp->device))
		return lamp_refuse(dev, PTR_ERR(lamp->device) ?: -EINVAL,
				   "backlight must point at a backlight device");

	return &lamp->base;
}
