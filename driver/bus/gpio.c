// SPDX-License-Identifier: GPL-2.0
/* A display whose pins are on GPIO lines. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "../datasheet/instructions.h"
#include "../datasheet/model.h"
#include "../dev/probe.h"
#include "drivers.h"

/* When several lines change at once, they do so in this order. */
enum textlcd_line {
	TEXTLCD_DB0,
	TEXTLCD_DB4 = 4,
	TEXTLCD_RS = 8,
	TEXTLCD_RW,
	TEXTLCD_E1,
	TEXTLCD_E2,
	TEXTLCD_LINES,
};

struct gpio_bus {
	struct textlcd_bus base;
	struct gpio_desc *lines[TEXTLCD_LINES];	/* NULL where not wired */
	unsigned long levels;
	u32 change_ns;		/* the least that a change takes on an expander; else 0 */
	bool reading;		/* the data lines are inputs */
};

#define to_gpio_bus(bus)	container_of(bus, struct gpio_bus, base)

#define DATA_LINES	GENMASK(TEXTLCD_RS - 1, TEXTLCD_DB0)
#define ADDRESS_LINES	(BIT(TEXTLCD_RS) | BIT(TEXTLCD_RW))

/* Below this, two context switches cost more than spinning. */
#define MIN_SLEEP_NS	(5 * NSEC_PER_USEC)
/* Without high-resolution timers, every sleep lasts until a tick. */
#define MIN_COARSE_SLEEP_NS	NSEC_PER_MSEC

static void bus_delay(u32 ns)
{
	/* 32-bit ARM may count the ticks of a 1 MHz timer, and lose one at each end. */
	if (IS_ENABLED(CONFIG_ARM))
		udelay(DIV_ROUND_UP(ns, 1000) + 2);
	else
		ndelay(ns);
}

static int bus_request_line(struct gpio_bus *bus, struct device *dev, enum textlcd_line line,
			    const char *name, unsigned int index)
{
	struct gpio_desc *gpio = devm_gpiod_get_index(dev, name, index, GPIOD_OUT_LOW);

	if (!IS_ERR(gpio)) {
		bus->lines[line] = gpio;
		return 0;
	}

	switch (PTR_ERR(gpio)) {
	case -EPROBE_DEFER:
		/* gpiolib says the same of a line that its chip does not have. */
		dev_warn_ratelimited(dev, "%s-gpios must name a line that exists; waiting for it\n",
				     name);
		return dev_err_probe(dev, -EPROBE_DEFER, "waiting for %s-gpios\n", name);
	case -EBUSY:
		return dev_err_probe(dev, -EBUSY,
				     "%s-gpios must be a line that nothing else uses\n", name);
	default:
		return dev_err_probe(dev, PTR_ERR(gpio), "%s-gpios must name a usable line\n",
				     name);
	}
}

static int gpio_count_chips(struct textlcd_bus *bus, const struct textlcd_geometry *geometry)
{
	int enables = gpiod_count(bus->dev, "enable");

	if (textlcd_geometry_needs_two_chips(geometry) && enables != 2)
		return dev_err_probe(bus->dev, -EINVAL,
				     "enable-gpios must have 2 lines: a %ux%u has two controllers\n",
				     geometry->columns, geometry->rows);
	if (enables != 1 && (enables != 2 || geometry->rows <= 2))
		return dev_err_probe(bus->dev, -EINVAL,
				     "enable-gpios must have 1 line, or 2 for two controllers of two rows each\n");

	return enables;
}

static int gpio_claim(struct textlcd_bus *base, const struct textlcd_config *config)
{
	struct gpio_bus *bus = to_gpio_bus(base);
	struct device *dev = base->dev;
	int width = gpiod_count(dev, "data"), ret = 0;
	unsigned int i;

	if (config->can_read && gpiod_count(dev, "rw") < 1)
		return dev_err_probe(dev, -EINVAL, "hit,read-enable needs rw-gpios\n");
	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");
	bus->base.width = width;

	/* E first: a PCF8574 starts with E and R/W high, so the module is driving the bus. */
	for (i = 0; i < config->geometry.chips && !ret; i++)
		ret = bus_request_line(bus, dev, TEXTLCD_E1 + i, "enable", i);
	bus_delay(textlcd_bus_timing.cycle_ns);

	if (!ret && gpiod_count(dev, "rw") > 0)
		ret = bus_request_line(bus, dev, TEXTLCD_RW, "rw", 0);
	if (!ret)
		ret = bus_request_line(bus, dev, TEXTLCD_RS, "rs", 0);
	for (i = 0; i < bus->base.width && !ret; i++)
		ret = bus_request_line(bus, dev, TEXTLCD_RS - bus->base.width + i, "data", i);

	return ret;
}

/* Drive every line low, whatever an error has left them at. */
static int gpio_reset(struct textlcd_bus *base)
{
	struct gpio_bus *bus = to_gpio_bus(base);
	int line, ret;

	for (line = TEXTLCD_LINES - 1; line >= 0; line--) {
		if (!bus->lines[line])
			continue;

		ret = gpiod_direction_output(bus->lines[line], 0);
		if (ret)
			return ret;
		if (line >= TEXTLCD_RS)
			bus_delay(textlcd_bus_timing.cycle_ns);
	}

	bus->levels = 0;
	bus->reading = false;
	return 0;
}

/*
 * Before Linux 6.15, setting a pin cannot fail, though setting its direction
 * can. So ask an expander that way whether it is still there. No level changes.
 */
static int gpio_check(struct textlcd_bus *base)
{
	struct gpio_bus *bus = to_gpio_bus(base);
	struct gpio_desc *enable = bus->lines[TEXTLCD_E1];

	return gpiod_cansleep(enable) > 0 ? gpiod_direction_output(enable, 0) : 0;
}

/* One call, and only the lines that change: one write to an expander. */
static int bus_set(struct gpio_bus *bus, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (bus->levels ^ levels) & mask, values = 0;
	struct gpio_desc *gpios[TEXTLCD_LINES];
	unsigned int line, count = 0;
	int ret;

	for_each_set_bit(line, &changed, TEXTLCD_LINES) {
		if (!bus->lines[line])
			continue;
		if (levels & BIT(line))
			values |= BIT(count);
		gpios[count++] = bus->lines[line];
	}
	if (!count)
		return 0;

	bus->levels ^= changed;
	ret = gpiod_set_array_value_cansleep(count, gpios, NULL, &values);

	/*
	 * Memory-mapped writes may be posted, as over a Pi 5's PCIe link, and
	 * then arrive closer together than they were sent. A read waits for them.
	 */
	if (!gpiod_cansleep(gpios[count - 1]))
		gpiod_get_value(gpios[count - 1]);

	return ret;
}

static int bus_set_address(struct gpio_bus *bus, bool data, bool read)
{
	unsigned long levels = (data ? BIT(TEXTLCD_RS) : 0) | (read ? BIT(TEXTLCD_RW) : 0);
	int ret;

	if ((bus->levels & ADDRESS_LINES) == levels)
		return 0;

	ret = bus_set(bus, ADDRESS_LINES, levels);
	bus_delay(textlcd_bus_timing.address_setup_ns);
	return ret;
}

static int bus_turn_data_lines(struct gpio_bus *bus, bool reading)
{
	int line, ret = 0;

	if (bus->reading == reading)
		return 0;

	bus->reading = reading;
	bus->levels &= ~DATA_LINES;
	for (line = TEXTLCD_RS - bus->base.width; line < TEXTLCD_RS && !ret; line++)
		ret = reading ? gpiod_direction_input(bus->lines[line]) :
				gpiod_direction_output(bus->lines[line], 0);

	return ret;
}

static void bus_wait_until(ktime_t ready)
{
	s64 left_ns = ktime_sub(ready, ktime_get());

	if (left_ns <= 0)
		return;

	if (left_ns < (hrtimer_resolution > MIN_SLEEP_NS ? MIN_COARSE_SLEEP_NS : MIN_SLEEP_NS)) {
		bus_delay(left_ns);
		return;
	}

	/* usleep_range() would round up to a microsecond, for every character. */
	do {
		set_current_state(TASK_IDLE);
	} while (schedule_hrtimeout(&ready, HRTIMER_MODE_ABS));
}

static int bus_lower_enable(struct gpio_bus *bus, unsigned int chip)
{
	int ret = bus_set(bus, BIT(TEXTLCD_E1 + chip), 0);

	bus_delay(textlcd_bus_timing.cycle_ns - textlcd_bus_timing.high_ns);
	return ret;
}

/* Data has to be valid only when E falls, so it goes out as E rises. */
static int bus_raise_enable(struct gpio_bus *bus, unsigned int chip, u8 byte)
{
	unsigned long enable = BIT(TEXTLCD_E1 + chip);
	int ret = bus_set(bus, DATA_LINES | enable, byte | enable);

	bus_delay(textlcd_bus_timing.high_ns);
	return ret;
}

static int bus_prepare_write(struct gpio_bus *bus, bool data)
{
	return bus_set_address(bus, data, false) ?: bus_turn_data_lines(bus, false);
}

/* A single strobe, whatever the width. It also times the bus. */
static int gpio_strobe(struct textlcd_bus *base, unsigned int chip, u8 instruction, ktime_t ready)
{
	struct gpio_bus *bus = to_gpio_bus(base);
	ktime_t start;
	u32 took_ns;
	int ret;

	ret = bus_prepare_write(bus, false);
	if (ret)
		return ret;

	bus_wait_until(ready);
	ret = bus_raise_enable(bus, chip, instruction);
	if (ret)
		return ret;

	start = ktime_get();
	ret = bus_lower_enable(bus, chip);
	took_ns = ktime_sub(ktime_get(), start);
	if (!ret && gpiod_cansleep(bus->lines[TEXTLCD_E1 + chip])) {
		bus->change_ns = min_not_zero(bus->change_ns, took_ns);
		base->transfer_ns = 2 * bus->change_ns * (8 / base->width);
		base->turn_ns = 2 * (base->width + 1) * bus->change_ns;
	}

	return ret;
}

static int bus_write(struct gpio_bus *bus, unsigned int chip, u16 transfer, ktime_t ready)
{
	bool slow;
	int ret;

	ret = bus_prepare_write(bus, transfer & HD44780_DATA);
	if (ret)
		return ret;

	/*
	 * An expander takes longer to raise E than the controller takes to get
	 * ready, so the two can overlap. The edge that counts still waits.
	 */
	slow = bus->change_ns > MIN_SLEEP_NS &&
	       ktime_sub(ready, ktime_get()) <= bus->change_ns / 2;
	if (!slow)
		bus_wait_until(ready);

	ret = bus_raise_enable(bus, chip, transfer);
	if (ret)
		return ret;
	if (slow)
		bus_wait_until(ready);

	ret = bus_lower_enable(bus, chip);
	if (ret || bus->base.width == 8)
		return ret;

	return bus_raise_enable(bus, chip, transfer << 4) ?: bus_lower_enable(bus, chip);
}

static int gpio_write(struct textlcd_bus *base, const struct textlcd_run *run)
{
	int ret = bus_write(to_gpio_bus(base), run->chip, run->transfers[0], run->ready);

	return ret ? ret : 1;
}

static int bus_read_strobe(struct gpio_bus *bus, unsigned int chip)
{
	const struct textlcd_bus_timing *timing = &textlcd_bus_timing;
	unsigned long enable = BIT(TEXTLCD_E1 + chip), values = 0;
	int ret;

	ret = bus_set(bus, enable, enable);
	if (ret)
		return ret;

	bus_delay(max(timing->high_ns, timing->read_delay_ns));
	ret = gpiod_get_array_value_cansleep(bus->base.width,
					     &bus->lines[TEXTLCD_RS - bus->base.width], NULL, &values);

	return bus_lower_enable(bus, chip) ?: ret ?: values;
}

/* Return: a byte of RAM if @data, else the status; or an error. */
static int gpio_read(struct textlcd_bus *base, unsigned int chip, bool data, ktime_t ready)
{
	struct gpio_bus *bus = to_gpio_bus(base);
	int high, low, ret;

	ret = bus_turn_data_lines(bus, true) ?: bus_set_address(bus, data, true);
	if (ret)
		return ret;

	bus_wait_until(ready);
	high = bus_read_strobe(bus, chip);
	if (high < 0 || bus->base.width == 8)
		return high;

	low = bus_read_strobe(bus, chip);
	return low < 0 ? low : high << 4 | low;
}

static const struct textlcd_bus_ops gpio_ops = {
	.count_chips = gpio_count_chips,
	.claim = gpio_claim,
	.reset = gpio_reset,
	.strobe = gpio_strobe,
	.write = gpio_write,
	.read = gpio_read,
	.check = gpio_check,
};

static int gpio_probe(struct platform_device *pdev)
{
	const struct textlcd_model *model = device_get_match_data(&pdev->dev);
	struct gpio_bus *bus;

	if (!model)
		return dev_err_probe(&pdev->dev, -ENODEV, "compatible names no known module\n");

	bus = devm_kzalloc(&pdev->dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	bus->base.ops = &gpio_ops;
	bus->base.dev = &pdev->dev;
	return textlcd_probe(&bus->base, model);
}

static void gpio_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(&pdev->dev);
}

struct platform_driver textlcd_gpio_driver = {
	.probe = gpio_probe,
	.shutdown = gpio_shutdown,
	.driver = {
		.name = "textlcd",
		.of_match_table = textlcd_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};
