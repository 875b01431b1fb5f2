// SPDX-License-Identifier: GPL-2.0
/*
 * When to paint. Writers edit the screen and return; one work item paints a
 * snapshot of it, and also runs the refreshes and the retries.
 */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/regulator/consumer.h>
#include <linux/sizes.h>

#include "display.h"

#define FIRST_RETRY_MS	50U
#define LAST_RETRY_MS	3200U
#define FLASH_MS	4000

static_assert(sizeof(struct textlcd) <= SZ_16K);

static struct workqueue_struct *display_queue;

int textlcd_display_create_queue(void)
{
	/* A paint sleeps once a character, so it needs to wake promptly. */
	display_queue = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_HIGHPRI, 0);

	return display_queue ? 0 : -ENOMEM;
}

void textlcd_display_destroy_queue(void)
{
	destroy_workqueue(display_queue);
}

static unsigned int display_upkeep_ms(const struct textlcd *lcd)
{
	return lcd->status == TEXTLCD_OK ? lcd->refresh_interval_ms : lcd->retry_ms;
}

static void display_plan_upkeep(struct textlcd *lcd)
{
	lcd->upkeep_at = jiffies + msecs_to_jiffies(display_upkeep_ms(lcd));
}

/* With nothing to wait for, no timer runs. */
static void display_arm_timer(struct textlcd *lcd)
{
	bool upkeep = display_upkeep_ms(lcd);
	unsigned long at = lcd->upkeep_at, now = jiffies;

	if (lcd->flashing && (!upkeep || time_before(lcd->flash_until, at)))
		at = lcd->flash_until;

	/* Where an edit has queued the work already, this does nothing. */
	if (lcd->state == TEXTLCD_RUNNING && (upkeep || lcd->flashing))
		queue_delayed_work(display_queue, &lcd->work, time_after(at, now) ? at - now : 0);
}

static void display_set_status(struct textlcd *lcd, enum textlcd_status status)
{
	struct device *parent = lcd->dev.parent;

	lcd->retry_ms = status == TEXTLCD_OK ? 0 :
			clamp(2 * lcd->retry_ms, FIRST_RETRY_MS, LAST_RETRY_MS);
	if (status == lcd->status)
		return;

	if (status == TEXTLCD_OK)
		dev_info_ratelimited(parent, "the display is back\n");
	else if (status == TEXTLCD_NOT_RESPONDING)
		dev_err_ratelimited(parent, "the display does not answer reads; check its power, its R/W line and the pin map\n");
	else
		dev_err_ratelimited(parent, "cannot drive the display; check the power and wiring of its expander, backlight or regulator\n");

	lcd->status = status;
	/* Past that, the file may be on its way out. */
	if (lcd->state == TEXTLCD_RUNNING)
		sysfs_notify(&lcd->dev.kobj, NULL, "status");
}

static void display_take_snapshot(struct textlcd *lcd)
{
	lcd->snapshot = lcd->screen;
	lcd->screen.refresh = false;
	lcd->screen.flash = false;

	if (lcd->snapshot.flash)
		lcd->flash_until = jiffies + msecs_to_jiffies(FLASH_MS);
	lcd->flashing = (lcd->flashing || lcd->snapshot.flash) &&
			time_before(jiffies, lcd->flash_until);
}

static int display_power_on(struct textlcd *lcd)
{
	int ret;

	if (lcd->powered)
		return 0;

	ret = lcd->vdd ? regulator_enable(lcd->vdd) : 0;
	if (ret)
		return ret;

	lcd->powered = true;
	msleep(textlcd_start_timing.power_ms);
	return 0;
}

static enum textlcd_status display_show(struct textlcd *lcd, enum textlcd_trust trust)
{
	bool restore = trust != TEXTLCD_TRUST;
	int ret;

	/* Pin 3 is in range before there is power. */
	if (restore)
		textlcd_contrast_restore(&lcd->contrast, lcd->dev.parent);

	lcd->paint_error = display_power_on(lcd) ?:
			   textlcd_paint(&lcd->painter, &lcd->snapshot, trust);
	ret = textlcd_backlight_set(&lcd->backlight, lcd->snapshot.backlight || lcd->flashing,
				    restore);

	if (lcd->paint_error == -ENODEV)
		return TEXTLCD_PINS_GONE;
	if (lcd->paint_error || ret)
		return TEXTLCD_IO_ERROR;

	return textlcd_painter_answered(&lcd->painter) ? TEXTLCD_OK : TEXTLCD_NOT_RESPONDING;
}

static enum textlcd_trust display_trust(const struct textlcd *lcd)
{
	if (lcd->screen.refresh)
		return TEXTLCD_REWRITE;
	if (!display_upkeep_ms(lcd) || time_before(jiffies, lcd->upkeep_at))
		return TEXTLCD_TRUST;

	return lcd->config.can_read && lcd->status == TEXTLCD_OK ? TEXTLCD_VERIFY : TEXTLCD_REWRITE;
}

static void display_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, work);
	enum textlcd_status before, status;
	enum textlcd_trust trust;
	unsigned long edits;

	scoped_guard(mutex, &lcd->lock) {
		before = lcd->status;
		trust = display_trust(lcd);
		edits = lcd->edits;
		display_take_snapshot(lcd);
	}

	/* Pins that have failed are left alone until the next retry. */
	status = before;
	if (trust != TEXTLCD_TRUST || !lcd->paint_error)
		status = display_show(lcd, trust);

	/* A glitch that one rewrite mends is nobody's business. */
	if (before == TEXTLCD_OK && status != TEXTLCD_OK) {
		trust = TEXTLCD_REWRITE;
		status = display_show(lcd, trust);
	}

	scoped_guard(mutex, &lcd->lock) {
		if (trust != TEXTLCD_TRUST || status != before) {
			display_set_status(lcd, status);
			display_plan_upkeep(lcd);
		}
		WRITE_ONCE(lcd->painted, edits);
		display_arm_timer(lcd);
	}
	wake_up_all(&lcd->painted_wait);
}

static void display_request_paint(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->edits++;
	if (lcd->state == TEXTLCD_RUNNING)
		mod_delayed_work(display_queue, &lcd->work, 0);
}

struct textlcd_screen *textlcd_edit(struct textlcd *lcd)
{
	mutex_lock(&lcd->lock);

	return &lcd->screen;
}

static bool display_is_gone(const struct textlcd *lcd)
{
	return lcd->state == TEXTLCD_GONE || lcd->status == TEXTLCD_PINS_GONE;
}

/* End an edit without painting, since a later one will. */
int textlcd_pause(struct textlcd *lcd)
{
	bool gone = display_is_gone(lcd);

	mutex_unlock(&lcd->lock);

	return gone ? -ENODEV : 0;
}

int textlcd_commit(struct textlcd *lcd)
{
	display_request_paint(lcd);

	return textlcd_pause(lcd);
}

static bool display_has_painted(const struct textlcd *lcd, unsigned long edits)
{
	return (long)(READ_ONCE(lcd->painted) - edits) >= 0 ||
	       READ_ONCE(lcd->state) == TEXTLCD_GONE;
}

/* Wait until the edits so far are on the glass; later ones cannot prolong it. */
int textlcd_sync(struct textlcd *lcd)
{
	unsigned long edits;

	scoped_guard(mutex, &lcd->lock) {
		/* The display may be back, so the answer needs a fresh try. */
		if (lcd->status != TEXTLCD_OK) {
			lcd->screen.refresh = true;
			display_request_paint(lcd);
		}
		edits = lcd->edits;
	}

	if (wait_event_killable(lcd->painted_wait, display_has_painted(lcd, edits)))
		return -EINTR;

	guard(mutex)(&lcd->lock);

	if (display_is_gone(lcd))
		return -ENODEV;

	return lcd->status == TEXTLCD_OK ? 0 : -EIO;
}

void textlcd_set_refresh_interval(struct textlcd *lcd, u32 ms)
{
	guard(mutex)(&lcd->lock);

	lcd->refresh_interval_ms = ms;
	display_plan_upkeep(lcd);
	/* The work sets its own timer. */
	display_request_paint(lcd);
}

void textlcd_display_init(struct textlcd *lcd)
{
	mutex_init(&lcd->lock);
	INIT_DELAYED_WORK(&lcd->work, display_work);
	init_waitqueue_head(&lcd->painted_wait);
	textlcd_screen_init(&lcd->screen, &lcd->config.geometry);
	lcd->refresh_interval_ms = lcd->config.refresh_interval_ms;
}

/* Power up and paint. A display that does not answer is no error: it gets retries. */
void textlcd_display_start(struct textlcd *lcd)
{
	enum textlcd_status status;

	scoped_guard(mutex, &lcd->lock)
		display_take_snapshot(lcd);
	status = display_show(lcd, TEXTLCD_START);

	guard(mutex)(&lcd->lock);

	lcd->state = TEXTLCD_RUNNING;
	display_set_status(lcd, status);
	display_plan_upkeep(lcd);
	display_request_paint(lcd);
}

void textlcd_display_stop(struct textlcd *lcd, enum textlcd_state state)
{
	scoped_guard(mutex, &lcd->lock)
		WRITE_ONCE(lcd->state, state);

	cancel_delayed_work_sync(&lcd->work);
	wake_up_all(&lcd->painted_wait);
}

void textlcd_display_power_off(struct textlcd *lcd)
{
	if (lcd->powered && lcd->vdd)
		regulator_disable(lcd->vdd);
	lcd->powered = false;
}

/* After textlcd_display_stop(): paint the last edits, or go dark and cut the power. */
void textlcd_display_finish(struct textlcd *lcd, bool keep_showing)
{
	enum textlcd_trust trust;

	if (!lcd->powered)
		return;

	scoped_guard(mutex, &lcd->lock) {
		display_take_snapshot(lcd);
		trust = lcd->status == TEXTLCD_OK ? TEXTLCD_TRUST : TEXTLCD_REWRITE;
	}

	lcd->flashing = false;
	lcd->snapshot.display &= keep_showing;
	lcd->snapshot.backlight &= keep_showing;
	display_show(lcd, trust);

	/* High pins would feed a module that has no supply. */
	textlcd_bus_reset(&lcd->painter.bus);
	if (!keep_showing) {
		textlcd_display_power_off(lcd);
		textlcd_contrast_rest(&lcd->contrast);
	}
}
