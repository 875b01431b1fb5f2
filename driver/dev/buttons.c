// SPDX-License-Identifier: GPL-2.0
/* A display's buttons, as an input device that is polled while it is open. */

#include <linux/cleanup.h>
#include <linux/gpio/consumer.h>
#include <linux/input.h>

#include "../internals.h"
#include "dev.h"

/*
 * The time between polls. It is longer than a contact bounces, so that no press is seen
 * twice, and half as long as the shortest press, so that none is missed.
 */
#define POLL_MS		20

/*
 * These are gamepad codes, not KEY_UP, KEY_ENTER and so on. The console would take those
 * keys as typing, and would keep the device open, so the polling would never stop.
 */
static const unsigned int codes[] = {
	BTN_DPAD_UP, BTN_DPAD_DOWN, BTN_DPAD_LEFT, BTN_DPAD_RIGHT, BTN_SELECT,
};

/**
 * struct textlcd_buttons - the buttons of one display
 * @lcd: the display
 * @gpios: the buttons' lines, in the order of codes[]
 * @down: a bit for each button that was down at the last poll; all, if that failed
 * @retry_ms: the time between requests for a refresh, or 0 while polls work
 * @retry: when the next request for a refresh is due, in jiffies
 *
 * This structure has no lock, since the input core runs one poll at a time.
 */
struct textlcd_buttons {
	struct textlcd *lcd;
	struct gpio_desc *gpios[ARRAY_SIZE(codes)];
	unsigned long down;
	unsigned int retry_ms;
	unsigned long retry;
};

/*
 * A poll has failed, so the buttons' expander may have lost power. A refresh of the
 * display sets the expander up again. If the refresh fails too, the scheduler starts its
 * retries.
 */
static void buttons_ask_for_refresh(struct textlcd_buttons *buttons)
{
	struct textlcd *lcd = buttons->lcd;

	if (buttons->retry_ms && time_before(jiffies, buttons->retry))
		return;

	buttons->retry_ms = textlcd_next_retry_ms(buttons->retry_ms);
	buttons->retry = jiffies + msecs_to_jiffies(buttons->retry_ms);

	guard(mutex)(&lcd->lock);

	if (lcd->status == TEXTLCD_OK) {
		lcd->settings.refresh = true;
		textlcd_request_paint(lcd);
	}
}

static void buttons_poll(struct input_dev *input)
{
	struct textlcd_buttons *buttons = input_get_drvdata(input);
	unsigned long before = buttons->down, down = 0;
	unsigned int i;
	int ret;

	ret = gpiod_get_array_value_cansleep(ARRAY_SIZE(codes), buttons->gpios, NULL, &down);
	if (ret) {
		if (!buttons->retry_ms)
			dev_dbg(buttons->lcd->dev.parent, "cannot read the buttons (%pe)\n",
				ERR_PTR(ret));
		down = 0;
		/* A button that is down when polls work again may have been pressed long before. */
		buttons->down = ~0UL;
		buttons_ask_for_refresh(buttons);
	} else {
		buttons->down = down;
		buttons->retry_ms = 0;
	}

	/*
	 * A failed poll or a suspend reports a held button as released. Skip the buttons
	 * that were already down, or a button that is still held would count as a new
	 * press.
	 */
	for (i = 0; i < ARRAY_SIZE(codes); i++)
		if (!(down & before & BIT(i)))
			input_report_key(input, codes[i], down & BIT(i));
	input_sync(input);
}

/* Return: the buttons of the display @dev, NULL if it has none, or an error pointer. */
struct textlcd_buttons *devm_textlcd_buttons_get(struct device *dev)
{
	int count = gpiod_count(dev, "button"), ret, i;
	struct textlcd_buttons *buttons;

	if (count <= 0)
		return NULL;
	if (count != ARRAY_SIZE(codes))
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "button-gpios must have 5 lines\n"));
	if (!IS_REACHABLE(CONFIG_INPUT)) {
		dev_warn(dev, "buttons ignored: this kernel has no input support\n");
		return NULL;
	}

	buttons = devm_kzalloc(dev, sizeof(*buttons), GFP_KERNEL);
	if (!buttons)
		return ERR_PTR(-ENOMEM);

	for (i = 0; i < count; i++) {
		buttons->gpios[i] = devm_gpiod_get_index(dev, "button", i, GPIOD_IN);
		ret = PTR_ERR_OR_ZERO(buttons->gpios[i]) ?:
		      textlcd_link_to_chip(dev, buttons->gpios[i]);
		if (ret)
			return ERR_PTR(dev_err_probe(dev, ret,
						     "button-gpios must name free lines\n"));
	}

	return buttons;
}

static void buttons_remove(void *input)
{
	input_unregister_device(input);
}

/*
 * Register the buttons' input device. It is a child of @lcd's device, so that programs
 * and udev can tell which display the buttons belong to.
 */
int textlcd_buttons_add(struct textlcd_buttons *buttons, struct textlcd *lcd)
{
	struct input_dev *input;
	unsigned int i;
	int ret;

	if (!IS_REACHABLE(CONFIG_INPUT) || !buttons)
		return 0;

	input = input_allocate_device();
	if (!input)
		return -ENOMEM;

	buttons->lcd = lcd;
	input->name = "textlcd buttons";
	input->phys = dev_name(&lcd->dev);
	input->id.bustype = BUS_HOST;
	input->dev.parent = &lcd->dev;
	input_set_drvdata(input, buttons);
	for (i = 0; i < ARRAY_SIZE(codes); i++)
		input_set_capability(input, EV_KEY, codes[i]);

	ret = input_setup_polling(input, buttons_poll);
	if (!ret) {
		/* A timer expires one tick later than it is set for, so ask for one tick less. */
		input_set_poll_interval(input, POLL_MS - jiffies_to_msecs(1));
		ret = input_register_device(input);
	}
	if (ret) {
		input_free_device(input);
		return ret;
	}

	return devm_add_action_or_reset(lcd->dev.parent, buttons_remove, input);
}
