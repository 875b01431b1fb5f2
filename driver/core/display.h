/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/ratelimit_types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../hd44780/config.h"
#include "../hd44780/painter.h"
#include "../screen/screen.h"
#include "../text/parser.h"
#include "backlight.h"
#include "contrast.h"

struct regulator;

enum textlcd_state {
	TEXTLCD_STOPPED,	/* not yet started, or suspended */
	TEXTLCD_RUNNING,
	TEXTLCD_GONE,		/* for good; only open files keep the rest alive */
};

enum textlcd_status {
	TEXTLCD_OK,
	TEXTLCD_IO_ERROR,
	TEXTLCD_NOT_RESPONDING,
	TEXTLCD_PINS_GONE,
};

/* One display. It lives as long as @dev. */
struct textlcd {
	struct device dev;
	struct cdev cdev;
	struct textlcd_config config;
	struct textlcd_contrast contrast;
	struct ratelimit_state encoding_log[2];	/* 8-bit text, and UTF-16 */

	/* Protects all down to @work, and every parser. Never held across I/O. */
	struct mutex lock;
	struct textlcd_screen screen;
	struct textlcd_parser stock_parser;	/* on /dev/lcd, an escape may span opens */
	enum textlcd_state state;
	enum textlcd_status status;
	unsigned long edits;		/* made so far */
	unsigned long painted;		/* of those, the ones tried on the glass */
	u32 refresh_interval_ms;
	unsigned int retry_ms;
	unsigned long upkeep_at;	/* the next retry or refresh, in jiffies */

	struct delayed_work work;
	wait_queue_head_t painted_wait;

	/* The rest belongs to @work while running, else to whoever starts or stops it. */
	struct textlcd_screen snapshot;
	struct textlcd_painter painter;
	int paint_error;
	struct textlcd_backlight backlight;
	unsigned long flash_until;
	bool flashing;
	struct regulator *vdd;
	bool powered;
};

static inline struct textlcd *to_textlcd(struct device *dev)
{
	return container_of(dev, struct textlcd, dev);
}

int textlcd_display_create_queue(void);
void textlcd_display_destroy_queue(void);

void textlcd_display_init(struct textlcd *lcd);
void textlcd_display_start(struct textlcd *lcd);
void textlcd_display_stop(struct textlcd *lcd, enum textlcd_state state);
void textlcd_display_finish(struct textlcd *lcd, bool keep_showing);
void textlcd_display_power_off(struct textlcd *lcd);

/* An edit holds the lock from textlcd_edit() to textlcd_commit() or textlcd_pause(). */
struct textlcd_screen *textlcd_edit(struct textlcd *lcd);
int textlcd_commit(struct textlcd *lcd);
int textlcd_pause(struct textlcd *lcd);
int textlcd_sync(struct textlcd *lcd);
void textlcd_set_refresh_interval(struct textlcd *lcd, u32 ms);

#endif
