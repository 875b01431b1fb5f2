// SPDX-License-Identifier: GPL-2.0
/* The times that hold for every model. */

#include <linux/math64.h>

#include "timing.h"

#define NOMINAL_HZ	270000

/*
 * One model is sold with different controllers, so all get the strictest figure
 * of any: the cycle of a WH2002L, and the rest of a controller on 3 V. Data
 * set-up (195 ns) fits in E's high time.
 */
const struct textlcd_bus_timing textlcd_bus_timing = {
	.cycle_ns = 1200,
	.high_ns = 450,
	.address_setup_ns = 60,
	.hold_ns = 20,
	.read_delay_ns = 360,
};

const struct textlcd_start_timing textlcd_start_timing = {
	.power_ms = 40,
	.first_ns = 4100000,
	.step_ns = 100000,
};

/* The ST7066U, a common clone, must not be asked for its busy flag any sooner. */
const struct textlcd_status_timing textlcd_status_timing = {
	.busy_flag_ns = 80000,
	.address_settle_ns = 8000,
};

/*
 * The SPLC780D over its temperature range, which covers clones down to 120 kHz.
 * A write takes effect when E falls. Letting E rise after 90 us, which is one
 * byte of I2C at 100 kHz, spares a backpack a fifth byte for each character.
 */
static const struct textlcd_timing unknown_clock_timing = {
	.command_ns = 100000, .data_ns = 100000, .clear_ns = 4100000, .overlap_ns = 10000,
};

static u32 timing_scale(u32 nominal_ns, u32 hz)
{
	return DIV64_U64_ROUND_UP((u64)nominal_ns * NOMINAL_HZ, hz);
}

/* Return: the execution times at a clock of @slowest_hz, which is 0 if it is unknown. */
struct textlcd_timing textlcd_timing_at(const struct textlcd_timing *nominal, u32 slowest_hz)
{
	if (!slowest_hz)
		return unknown_clock_timing;

	return (struct textlcd_timing) {
		.command_ns = timing_scale(nominal->command_ns, slowest_hz),
		.data_ns = timing_scale(nominal->data_ns, slowest_hz),
		.clear_ns = timing_scale(nominal->clear_ns, slowest_hz),
	};
}
