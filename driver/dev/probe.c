// SPDX-License-Identifier: GPL-2.0
/* Driver for HD44780-type character displays: the module, and a display's life. */

#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "../bus/address_hint.h"
#include "../compat.h"
#include "dev.h"

#define MAX_DISPLAYS	256

static dev_t textlcd_first_devt;
static DEFINE_IDA(textlcd_numbers);

static struct class textlcd_class = {
	.name = "textlcd",
	.dev_groups = textlcd_groups,
};

static void textlcd_release(struct device *dev)
{
	kfree(to_textlcd(dev));
}

static void textlcd_put(void *data)
{
	struct textlcd *lcd = data;

	put_device(&lcd->dev);
}

/* Not devm_kzalloc(): an open file may outlive the binding. */
static struct textlcd *textlcd_alloc(struct device *parent)
{
	struct textlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	device_initialize(&lcd->dev);
	lcd->dev.parent = parent;
	lcd->dev.class = &textlcd_class;
	lcd->dev.release = textlcd_release;
	cdev_init(&lcd->cdev, &textlcd_terminal_fops);
	lcd->cdev.owner = THIS_MODULE;

	return devm_add_action_or_reset(parent, textlcd_put, lcd) ? NULL : lcd;
}

static int textlcd_request_vdd(struct textlcd *lcd, struct device *dev)
{
	if (!device_property_present(dev, "vdd-supply"))
		return 0;

	lcd->vdd = devm_regulator_get(dev, "vdd");
	if (IS_ERR(lcd->vdd))
		return dev_err_probe(dev, PTR_ERR(lcd->vdd), "vdd-supply must be a regulator\n");

	return 0;
}

static void textlcd_free_number(void *data)
{
	struct textlcd *lcd = data;

	ida_free(&textlcd_numbers, lcd->dev.id);
}

static int textlcd_take_number(struct textlcd *lcd, struct device *dev)
{
	int number = of_alias_get_id(dev->of_node, "lcd");

	if (number >= 0 && number < MAX_DISPLAYS)
		number = ida_alloc_range(&textlcd_numbers, number, number, GFP_KERNEL);
	else
		number = ida_alloc_range(&textlcd_numbers,
					 max(of_alias_get_highest_id("lcd") + 1, 0),
					 MAX_DISPLAYS - 1, GFP_KERNEL);
	if (number < 0)
		return dev_err_probe(dev, number, "no free number; lcd aliases must be below %d\n",
				     MAX_DISPLAYS - 1);

	lcd->dev.id = number;
	lcd->dev.devt = textlcd_first_devt + number;

	return devm_add_action_or_reset(dev, textlcd_free_number, lcd) ?:
	       dev_set_name(&lcd->dev, "lcd%d", number);
}

static void textlcd_show_banner(struct textlcd *lcd)
{
	char name_and_size[sizeof("lcd255 255x255")];

	scnprintf(name_and_size, sizeof(name_and_size), "%s %ux%u", dev_name(&lcd->dev),
		  lcd->config.geometry.columns, lcd->config.geometry.rows);
	textlcd_screen_show_banner(&lcd->screen, name_and_size, lcd->config.model->name);
}

static void textlcd_turn_off(void *data)
{
	struct textlcd *lcd = data;

	textlcd_display_stop(lcd, TEXTLCD_GONE);
	textlcd_display_finish(lcd, lcd->config.retain_state);
	/* Even a retained display cannot keep its hold on the regulator. */
	textlcd_display_power_off(lcd);
}

static void textlcd_remove_nodes(void *data)
{
	struct textlcd *lcd = data;

	textlcd_stock_remove(lcd);
	textlcd_display_stop(lcd, TEXTLCD_GONE);
	cdev_device_del(&lcd->cdev, &lcd->dev);
}

static int textlcd_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textlcd *lcd;
	int ret;

	lcd = textlcd_alloc(dev);
	if (!lcd)
		return -ENOMEM;
	platform_set_drvdata(pdev, lcd);

	ret = textlcd_config_read(&lcd->config, dev) ?:
	      textlcd_painter_init(&lcd->painter, dev, &lcd->config) ?:
	      textlcd_backlight_init(&lcd->backlight, dev) ?:
	      textlcd_contrast_init(&lcd->contrast, dev, &lcd->config.model->pin3) ?:
	      textlcd_request_vdd(lcd, dev) ?:
	      textlcd_take_number(lcd, dev);
	if (ret)
		return ret;

	textlcd_display_init(lcd);
	textlcd_terminal_init(lcd);
	textlcd_show_banner(lcd);

	ret = devm_add_action_or_reset(dev, textlcd_turn_off, lcd);
	if (ret)
		return ret;

	textlcd_display_start(lcd);

	return cdev_device_add(&lcd->cdev, &lcd->dev) ?:
	       devm_add_action_or_reset(dev, textlcd_remove_nodes, lcd) ?:
	       textlcd_stock_add(lcd);
}

static void textlcd_shutdown(struct platform_device *pdev)
{
	struct textlcd *lcd = platform_get_drvdata(pdev);

	textlcd_display_stop(lcd, TEXTLCD_GONE);
	textlcd_display_finish(lcd, lcd->config.retain_state);
}

static int textlcd_suspend(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	textlcd_display_stop(lcd, TEXTLCD_STOPPED);
	textlcd_display_finish(lcd, false);

	return 0;
}

static int textlcd_resume(struct device *dev)
{
	textlcd_display_start(dev_get_drvdata(dev));

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);

static struct platform_driver textlcd_driver = {
	.probe = textlcd_probe,
	.shutdown = textlcd_shutdown,
	.driver = {
		.name = "textlcd",
		.of_match_table = textlcd_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};

static int __init textlcd_init(void)
{
	int ret;

	ret = textlcd_display_create_queue();
	if (ret)
		return ret;

	ret = alloc_chrdev_region(&textlcd_first_devt, 0, MAX_DISPLAYS, "textlcd");
	if (ret)
		goto destroy_queue;

	ret = class_register(&textlcd_class);
	if (ret)
		goto unregister_region;

	ret = platform_driver_register(&textlcd_driver);
	if (ret)
		goto unregister_class;

	textlcd_backpack_watch();
	return 0;

unregister_class:
	class_unregister(&textlcd_class);
unregister_region:
	unregister_chrdev_region(textlcd_first_devt, MAX_DISPLAYS);
destroy_queue:
	textlcd_display_destroy_queue();
	return ret;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	textlcd_backpack_unwatch();
	platform_driver_unregister(&textlcd_driver);
	class_unregister(&textlcd_class);
	unregister_chrdev_region(textlcd_first_devt, MAX_DISPLAYS);
	textlcd_display_destroy_queue();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-type character displays");
MODULE_LICENSE("GPL");
