// SPDX-License-Identifier: GPL-2.0
/* Makes the glass show a screen. Nothing else talks to the controllers. */

#include <linux/minmax.h>
#include <linux/sched.h>

#include "painter.h"

int textlcd_painter_init(struct textlcd_painter *painter, struct device *dev,
			 const struct textlcd_config *config)
{
	unsigned int chip;

	painter->config = config;
	for (chip = 0; chip < config->geometry.chips; chip++) {
		painter->controllers[chip].bus = &painter->bus;
		painter->controllers[chip].config = config;
		painter->controllers[chip].chip = chip;
	}

	return textlcd_bus_request(&painter->bus, dev, config->geometry.chips);
}

/* Return: 1 if the RAM that matters holds what was sent, 0 if not, or an error. */
static int painter_verify(struct textlcd_controller *controller, struct textlcd_half *half)
{
	struct textlcd_image *shown = &half->shown;
	unsigned int at;
	int ret;

	if (shown->control & HD44780_CONTROL_CURSOR) {
		shown->control &= ~HD44780_CONTROL_CURSOR;
		ret = textlcd_controller_write(controller, shown->control);
		if (ret)
			return ret;
	}

	/* A read is valid only after a set-address or another read. */
	shown->location = 0;
	for (at = HD44780_CGRAM; at < TEXTLCD_LOCATIONS; at++) {
		if (half->wanted.ram[at] == TEXTLCD_ANY || shown->ram[at] & TEXTLCD_STALE)
			continue;

		ret = shown->location == at ? 0 : textlcd_controller_write(controller, at);
		ret = ret ?: textlcd_controller_read(controller);
		if (ret < 0)
			return ret;

		/* Not every clone stores the three unused bits of CGRAM. */
		if ((at < HD44780_DDRAM ? ret & HD44780_DOTS : ret) != shown->ram[at])
			return 0;
		shown->location = textlcd_image_next(shown, at);
	}

	return !controller->lost;
}

static int painter_configure(struct textlcd_controller *controller, struct textlcd_half *half,
			     enum textlcd_trust trust)
{
	struct textlcd_image *shown = &half->shown;

	if (trust != TEXTLCD_VERIFY || shown->function != half->wanted.function)
		textlcd_plan_forget(shown);
	if (trust == TEXTLCD_START)
		textlcd_plan_cleared(shown);

	shown->function = half->wanted.function;
	shown->control = trust == TEXTLCD_START ? HD44780_CONTROL :
						  half->wanted.control & ~HD44780_CONTROL_CURSOR;
	shown->location = 0;

	return textlcd_controller_configure(controller, shown->function, shown->control,
					    trust == TEXTLCD_START ? HD44780_CLEAR : HD44780_HOME);
}

static int painter_restore(struct textlcd_painter *painter, enum textlcd_trust trust)
{
	unsigned int chips = painter->config->geometry.chips, chip;
	int ret = 0;

	for (chip = 0; chip < chips && trust == TEXTLCD_VERIFY; chip++) {
		ret = painter_verify(&painter->controllers[chip], &painter->halves[chip]);
		if (ret < 0)
			return ret;
		if (!ret)
			trust = TEXTLCD_REWRITE;
	}

	ret = 0;
	if (trust != TEXTLCD_VERIFY)
		ret = textlcd_controller_synchronise(painter->controllers, chips);
	for (chip = 0; chip < chips && !ret; chip++)
		ret = painter_configure(&painter->controllers[chip], &painter->halves[chip], trust);

	return ret;
}

/* Return: the chip with work left that will be ready first, or -1. */
static int painter_next_chip(const struct textlcd_painter *painter)
{
	const struct textlcd_controller *controllers = painter->controllers;
	int chip, best = -1;

	for (chip = 0; chip < painter->config->geometry.chips; chip++) {
		const struct textlcd_plan *plan = &painter->halves[chip].plan;

		if (plan->next == plan->end)
			continue;
		if (best < 0 || ktime_before(textlcd_controller_ready(&controllers[chip]),
					     textlcd_controller_ready(&controllers[best])))
			best = chip;
	}

	return best;
}

static int painter_send(struct textlcd_painter *painter)
{
	struct textlcd_plan *plan;
	int chip, ret = 0;

	if (painter_next_chip(painter) < 0)
		return 0;

	while (!ret && (chip = painter_next_chip(painter)) >= 0) {
		plan = &painter->halves[chip].plan;
		ret = textlcd_controller_write(&painter->controllers[chip],
					       plan->transfers[plan->next++]);
		cond_resched();
	}

	return ret ?: textlcd_bus_check(&painter->bus);
}

static unsigned int painter_clear_cost(const struct textlcd_painter *painter)
{
	const struct textlcd_timing *timing = &painter->config->timing;

	return 1 + timing->clear_ns / max(timing->data_ns, textlcd_bus_transfer_ns(&painter->bus));
}

/* After an error, the next call must not trust what was sent. */
int textlcd_paint(struct textlcd_painter *painter, const struct textlcd_screen *screen,
		  enum textlcd_trust trust)
{
	unsigned int chips = painter->config->geometry.chips, chip;
	struct textlcd_half *half;
	int ret;

	for (chip = 0; chip < chips; chip++) {
		half = &painter->halves[chip];
		textlcd_map(&half->mapper, screen, painter->config->rom, chip, &half->wanted);
	}

	if (trust != TEXTLCD_TRUST) {
		ret = painter_restore(painter, trust);
		if (ret)
			return ret;
	}

	for (half = painter->halves; half < painter->halves + chips; half++)
		textlcd_plan(&half->plan, &half->shown, &half->wanted, half->mapper.reassigned,
			     painter_clear_cost(painter));

	return painter_send(painter);
}

/* False once a read has made no sense. Painting goes on, with timed writes. */
bool textlcd_painter_answered(const struct textlcd_painter *painter)
{
	return !painter->controllers[0].lost && !painter->controllers[1].lost;
}
