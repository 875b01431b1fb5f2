// SPDX-License-Identifier: GPL-2.0
/* Driver for HD44780-type character displays: loading and unloading. */

#include <linux/module.h>

#include "bus/address_hint.h"
#include "bus/drivers.h"
#include "core/scheduler.h"
#include "dev/probe.h"
#include "version.h"

static int __init textlcd_init(void)
{
	int ret;

	ret = textlcd_scheduler_create_queue();
	if (ret)
		return ret;

	ret = textlcd_class_register();
	if (ret)
		goto destroy_queue;

	ret = platform_driver_register(&textlcd_gpio_driver);
	if (ret)
		goto unregister_class;

	textlcd_address_hint_schedule();
	return 0;

unregister_class:
	textlcd_class_unregister();
destroy_queue:
	textlcd_scheduler_destroy_queue();
	return ret;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	textlcd_address_hint_cancel();
	platform_driver_unregister(&textlcd_gpio_driver);
	textlcd_class_unregister();
	textlcd_scheduler_destroy_queue();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-type character displays");
MODULE_VERSION(TEXTLCD_VERSION);
MODULE_LICENSE("GPL");
