// SPDX-License-Identifier: GPL-2.0
/*
 * Decides when to paint. Writers edit the screen and return. One work item
 * paints a snapshot of it, and also does the upkeep: the periodic refreshes of
 * a healthy display, and the retries of a failing one.
 */

#include <linux/cleanup.h>
#include <linux/jiffies.h>
#include <linux/sizes.h>

#include "scheduler.h"

#define FIRST_RETRY_MS	50U
#define LAST_RETRY_MS	3200U
#define FLASH_MS	4000

static_assert(sizeof(struct textlcd) <= SZ_16K);

static struct workqueue_struct *scheduler_queue;

int textlcd_scheduler_create_queue(void)
{
	/* A paint sleeps once a character, so it needs to wake promptly. */
	scheduler_queue = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_HIGHPRI, 0);

	return scheduler_queue ? 0 : -ENOMEM;
}

void textlcd_scheduler_destroy_queue(void)
{
	destroy_workqueue(scheduler_queue);
}

static unsigned int scheduler_upkeep_ms(const struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	return lcd->status == TEXTLCD_OK ? lcd->refresh_interval_ms : lcd->retry_ms;
}

static void scheduler_plan_upkeep(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->upkeep_at = jiffies + msecs_to_jiffies(scheduler_upkeep_ms(lcd));
}

/* No timer runs unless upkeep or the end of a flash is due. */
static void scheduler_arm_timer(struct textlcd *lcd)
{
	bool upkeep = scheduler_upkeep_ms(lcd);
	unsigned long at = lcd->upkeep_at, now = jiffies;

	lockdep_assert_held(&lcd->lock);

	if (lcd->flashing && (!upkeep || time_before(lcd->flash_until, at)))
		at = lcd->flash_until;

	/* If an edit has queued the work already, this does nothing. */
	if (lcd->state == TEXTLCD_RUNNING && (upkeep || lcd->flashing))
		queue_delayed_work(scheduler_queue, &lcd->work, time_after(at, now) ? at - now : 0);
}

static void scheduler_set_status(struct textlcd *lcd, enum textlcd_status status)
{
	struct device *parent = lcd->dev.parent;

	lockdep_assert_held(&lcd->lock);

	if (status == TEXTLCD_OK)
		lcd->retry_ms = 0;
	else
		lcd->retry_ms = clamp(2 * lcd->retry_ms, FIRST_RETRY_MS, LAST_RETRY_MS);
	if (status == lcd->status)
		return;

	if (status == TEXTLCD_OK)
		dev_info_ratelimited(parent, "the display is back\n");
	else if (status == TEXTLCD_NOT_RESPONDING)
		dev_err_ratelimited(parent, "the display does not answer reads; check its power, its R/W line and the pin map\n");
	else
		dev_err_ratelimited(parent, "cannot drive the display; check the power and wiring of its expander, backlight or regulator\n");

	lcd->status = status;
	/* Do not notify once removal may have begun. */
	if (lcd->state == TEXTLCD_RUNNING)
		sysfs_notify(&lcd->dev.kobj, NULL, "status");
}

static void scheduler_take_snapshot(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->snapshot = lcd->screen;
	lcd->screen.refresh = false;
	lcd->screen.flash = false;

	if (lcd->snapshot.flash)
		lcd->flash_until = jiffies + msecs_to_jiffies(FLASH_MS);
	lcd->flashing = (lcd->flashing || lcd->snapshot.flash) &&
			time_before(jiffies, lcd->flash_until);
	lcd->snapshot.backlight |= lcd->flashing;
}

static enum textlcd_paint_mode scheduler_choose_mode(const struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->screen.refresh)
		return TEXTLCD_PAINT_REWRITE;
	if (!scheduler_upkeep_ms(lcd) || time_before(jiffies, lcd->upkeep_at))
		return TEXTLCD_PAINT_CHANGES;
	if (lcd->config.can_read && lcd->status == TEXTLCD_OK)
		return TEXTLCD_PAINT_VERIFY;

	return TEXTLCD_PAINT_REWRITE;
}

static void scheduler_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, work);
	enum textlcd_status before, status;
	enum textlcd_paint_mode mode;
	unsigned long edits;

	scoped_guard(mutex, &lcd->lock) {
		before = lcd->status;
		mode = scheduler_choose_mode(lcd);
		edits = lcd->edits;
		scheduler_take_snapshot(lcd);
	}

	/* Leave a bus that has failed alone until the next retry. */
	status = before;
	if (mode != TEXTLCD_PAINT_CHANGES || !lcd->output.paint_error)
		status = textlcd_output_show(&lcd->output, &lcd->snapshot, mode);

	/* Retry once before reporting an error. */
	if (before == TEXTLCD_OK && status != TEXTLCD_OK) {
		mode = TEXTLCD_PAINT_REWRITE;
		status = textlcd_output_show(&lcd->output, &lcd->snapshot, mode);
	}

	scoped_guard(mutex, &lcd->lock) {
		if (mode != TEXTLCD_PAINT_CHANGES || status != before) {
			scheduler_set_status(lcd, status);
			scheduler_plan_upkeep(lcd);
		}
		WRITE_ONCE(lcd->painted, edits);
		scheduler_arm_timer(lcd);
	}
	wake_up_all(&lcd->painted_wait);
}

/**
 * textlcd_request_paint() - have the edits made so far painted, without waiting
 * @lcd: the display, whose lock the caller holds
 */
void textlcd_request_paint(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->edits++;
	if (lcd->state == TEXTLCD_RUNNING)
		mod_delayed_work(scheduler_queue, &lcd->work, 0);
}

/* Return: true once the display is unbound, or its bus has been removed. */
bool textlcd_is_gone(const struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	return lcd->state == TEXTLCD_GONE || lcd->status == TEXTLCD_BUS_GONE;
}

static bool scheduler_has_painted(const struct textlcd *lcd, unsigned long edits)
{
	return (long)(READ_ONCE(lcd->painted) - edits) >= 0 ||
	       READ_ONCE(lcd->state) == TEXTLCD_GONE;
}

/**
 * textlcd_sync() - wait until the edits made so far are on the display
 * @lcd: the display, whose lock the caller does not hold
 *
 * Later edits cannot prolong the wait.
 *
 * Return: 0, -EIO if the display is failing, -ENODEV if it is gone, or -EINTR.
 */
int textlcd_sync(struct textlcd *lcd)
{
	unsigned long edits;

	scoped_guard(mutex, &lcd->lock) {
		if (textlcd_is_gone(lcd))
			return -ENODEV;

		/* A failing display may be back, so try it again before answering. */
		if (lcd->status != TEXTLCD_OK) {
			lcd->screen.refresh = true;
			textlcd_request_paint(lcd);
		}
		edits = lcd->edits;
	}

	if (wait_event_killable(lcd->painted_wait, scheduler_has_painted(lcd, edits)))
		return -EINTR;

	guard(mutex)(&lcd->lock);

	if (textlcd_is_gone(lcd))
		return -ENODEV;

	return lcd->status == TEXTLCD_OK ? 0 : -EIO;
}

void textlcd_set_refresh_interval(struct textlcd *lcd, u32 ms)
{
	lockdep_assert_held(&lcd->lock);

	lcd->refresh_interval_ms = ms;
	scheduler_plan_upkeep(lcd);
	/* Run the work once, so that it sets its timer for the new interval. */
	textlcd_request_paint(lcd);
}

void textlcd_scheduler_init(struct textlcd *lcd)
{
	mutex_init(&lcd->lock);
	INIT_DELAYED_WORK(&lcd->work, scheduler_work);
	init_waitqueue_head(&lcd->painted_wait);
	textlcd_screen_init(&lcd->screen, &lcd->config.geometry);
	lcd->refresh_interval_ms = lcd->config.refresh_interval_ms;
}

/* Power up and paint. A display that does not answer is not an error: it gets retries. */
void textlcd_scheduler_start(struct textlcd *lcd)
{
	enum textlcd_status status;

	scoped_guard(mutex, &lcd->lock)
		scheduler_take_snapshot(lcd);
	status = textlcd_output_show(&lcd->output, &lcd->snapshot, TEXTLCD_PAINT_START);

	guard(mutex)(&lcd->lock);

	lcd->state = TEXTLCD_RUNNING;
	scheduler_set_status(lcd, status);
	scheduler_plan_upkeep(lcd);
	textlcd_request_paint(lcd);
}

/* When this returns, the work is not running and will not run. */
void textlcd_scheduler_stop(struct textlcd *lcd, enum textlcd_state state)
{
	scoped_guard(mutex, &lcd->lock)
		WRITE_ONCE(lcd->state, state);

	cancel_delayed_work_sync(&lcd->work);
	wake_up_all(&lcd->painted_wait);
}

/* After textlcd_scheduler_stop(): paint the last edits, or go dark and cut the power. */
void textlcd_scheduler_finish(struct textlcd *lcd, bool keep_showing)
{
	enum textlcd_paint_mode mode;

	scoped_guard(mutex, &lcd->lock) {
		lcd->flashing = false;
		lcd->screen.flash = false;
		scheduler_take_snapshot(lcd);
		mode = lcd->status == TEXTLCD_OK ? TEXTLCD_PAINT_CHANGES : TEXTLCD_PAINT_REWRITE;
	}

	textlcd_output_finish(&lcd->output, &lcd->snapshot, mode, keep_showing);
}
