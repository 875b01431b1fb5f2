// SPDX-License-Identifier: GPL-2.0
/* Keeping time, for every bus. */

#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/sched.h>

#include "bus.h"

/* Without high-resolution timers, every sleep lasts until a tick. */
#define MIN_COARSE_SLEEP_NS	NSEC_PER_MSEC

/* Spin for at least @ns. */
void textlcd_bus_delay(u32 ns)
{
	/* 32-bit ARM may count the ticks of a 1 MHz timer, and lose one at each end. */
	if (IS_ENABLED(CONFIG_ARM))
		udelay(DIV_ROUND_UP(ns, 1000) + 2);
	else
		ndelay(ns);
}

/* Sleep or spin, whichever is cheaper. */
void textlcd_bus_wait_until(ktime_t ready)
{
	bool coarse = hrtimer_resolution > TEXTLCD_MIN_SLEEP_NS;
	s64 left_ns = ktime_sub(ready, ktime_get());

	if (left_ns <= 0)
		return;

	if (left_ns < (coarse ? MIN_COARSE_SLEEP_NS : TEXTLCD_MIN_SLEEP_NS)) {
		textlcd_bus_delay(left_ns);
		return;
	}

	/* usleep_range() would round up to a microsecond, for every character. */
	do {
		set_current_state(TASK_IDLE);
	} while (schedule_hrtimeout(&ready, HRTIMER_MODE_ABS));
}

/**
 * textlcd_bus_check_deadline() - ask whether there is time for more I/O
 * @bus: the bus
 *
 * A bus calls this before each step that may block.
 *
 * Return: 0, or -ETIMEDOUT if the deadline has passed.
 */
int textlcd_bus_check_deadline(const struct textlcd_bus *bus)
{
	unsigned long deadline = READ_ONCE(bus->deadline);

	return deadline && time_after(jiffies, deadline) ? -ETIMEDOUT : 0;
}
