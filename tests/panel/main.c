// SPDX-License-Identifier: GPL-2.0
/* A simulated display module that sees only pin changes. For tests alone. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/timekeeping.h>

#include "panel.h"

/* ktime_get() on User Mode Linux moves in steps of 256 ns, and takes one to read. */
static unsigned long exact_clock;
module_param(exact_clock, ulong, 0);
MODULE_PARM_DESC(exact_clock, "address of User Mode Linux's time_travel_time");

static struct dentry *panel_directory;

u64 panel_now(void)
{
	/* Far enough from 0 that "long ago" can be 0 */
	return NSEC_PER_SEC + (exact_clock ? READ_ONCE(*(u64 *)exact_clock) : ktime_get_ns());
}

bool panel_clock_is_exact(void)
{
	return exact_clock;
}

static void panel_film(struct panel *panel)
{
	struct panel_glass *frame = &panel->film[panel->frames];

	board_look(&panel->board, frame);
	panel->frames += !!memcmp(frame, frame - 1, sizeof(*frame));
}

void panel_drive(struct panel *panel, unsigned long mask, unsigned long levels,
		 unsigned long driven)
{
	struct board *board = &panel->board;
	unsigned long flags;
	u64 busy_until;

	/* The tap hears of every GPIO, whatever its caller's context. */
	spin_lock_irqsave(&panel->lock, flags);
	busy_until = board->chips[0].busy_until + board->chips[1].busy_until;
	board_drive(board, (board->levels & ~mask) | (levels & mask),
		    (board->driven & ~mask) | (driven & mask), panel_now());

	/* The glass can have changed only if a chip has taken on work. */
	if (panel->frames && panel->frames < PANEL_MAX_FRAMES &&
	    (busy_until != board->chips[0].busy_until + board->chips[1].busy_until ||
	     mask & BIT(PANEL_BACKLIGHT)))
		panel_film(panel);
	spin_unlock_irqrestore(&panel->lock, flags);
}

unsigned long panel_sample(struct panel *panel)
{
	unsigned long levels;

	spin_lock_irq(&panel->lock);
	levels = board_sample(&panel->board, panel_now());
	spin_unlock_irq(&panel->lock);

	return levels;
}

static int panel_probe(struct platform_device *pdev)
{
	const struct panel_setup setup = { .module = "hd44780", .bus_width = 4 };
	struct device *dev = &pdev->dev;
	struct panel *panel;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	panel->dev = dev;
	spin_lock_init(&panel->lock);
	platform_set_drvdata(pdev, panel);

	return board_set_up(&panel->board, &setup, panel_now()) ?:
	       panel_add_control(panel, panel_directory) ?:
	       panel_add_lines(panel) ?:
	       (IS_ENABLED(CONFIG_I2C) ? panel_add_backpack(panel) : 0) ?:
	       panel_add_pin3(panel) ?:
	       panel_add_tap(panel);
}

/* No program runs this late, so the log is the only way to tell. */
static void panel_shutdown(struct platform_device *pdev)
{
	struct panel *panel = platform_get_drvdata(pdev);
	const struct chip *chip = &panel->board.chips[0];

	dev_notice(&pdev->dev, "at shutdown: display %d backlight %d text %*pE\n", chip->on,
		   !!(panel->board.levels & BIT(PANEL_BACKLIGHT)), 4, chip->ddram);
}

static const struct of_device_id panel_of_match[] = {
	{ .compatible = "textlcd,simulated-panel" },
	{ }
};

static struct platform_driver panel_driver = {
	.probe = panel_probe,
	.shutdown = panel_shutdown,
	.driver = {
		.name = "textlcd-panel",
		.of_match_table = panel_of_match,
	},
};

static int __init panel_init(void)
{
	int ret;

	panel_directory = debugfs_create_dir("textlcd-panel", NULL);
	panel_add_overlay_file(panel_directory);

	ret = platform_driver_register(&panel_driver);
	if (ret)
		debugfs_remove(panel_directory);

	return ret;
}
module_init(panel_init);

static void __exit panel_exit(void)
{
	platform_driver_unregister(&panel_driver);
	debugfs_remove(panel_directory);
}
module_exit(panel_exit);

MODULE_DESCRIPTION("Simulated HD44780 panel for the textlcd tests");
MODULE_LICENSE("GPL");
