/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MODEL_H
#define TEXTLCD_MODEL_H

#include <linux/mod_devicetable.h>
#include <linux/types.h>

#include "rom.h"

/* The least times between edges on the pins, and the most that a read takes to settle */
struct textlcd_bus_timing {
	u16 cycle_ns;
	u16 high_ns;
	u16 address_setup_ns;
	u16 hold_ns;
	u16 read_delay_ns;
};

/* How long the controller is busy, at most */
struct textlcd_timing {
	u32 command_ns;
	u32 data_ns;
	u32 clear_ns;		/* and Home */
	u32 overlap_ns;		/* the last part of a wait, in which E may already rise */
};

struct textlcd_start_timing {
	u32 power_ms;
	u32 first_ns;		/* before and after the first strobe */
	u32 step_ns;
};

struct textlcd_status_timing {
	u32 busy_flag_ns;	/* from a transfer to the first look at the busy flag */
	u32 address_settle_ns;	/* after the busy flag falls */
};

/* Voltages on pin 3 */
struct textlcd_pin3 {
	u32 nominal_uv;		/* at 25 C */
	u32 range_uv[2];	/* at contrast 0 and 100 */
	bool bounded;		/* outside that range the module is out of spec */
};

/**
 * struct textlcd_model - the datasheet figures of one module or controller
 * @name: as sysfs and the banner show it
 * @columns: the width, or 0 if the device tree gives it
 * @rows: the height, likewise
 * @split_row: the only row is addressed as two halves, whatever the device tree says
 * @rom: the character set, unless the device tree names another
 * @timing: the execution times at the nominal clock of 270 kHz
 * @slowest_hz: the slowest clock that the datasheet allows, or 0 if it is unknown
 * @pin3: the contrast voltage
 */
struct textlcd_model {
	const char *name;
	u8 columns, rows;
	bool split_row;
	enum textlcd_rom rom;
	const struct textlcd_timing *timing;
	u32 slowest_hz;
	struct textlcd_pin3 pin3;
};

extern const struct textlcd_bus_timing textlcd_bus_timing;
extern const struct textlcd_start_timing textlcd_start_timing;
extern const struct textlcd_status_timing textlcd_status_timing;

extern const struct textlcd_model textlcd_hd44780;
extern const struct textlcd_model textlcd_aip31068;
extern const struct textlcd_model textlcd_rw1063;

/* The models whose pins are wired to GPIO lines */
extern const struct of_device_id textlcd_of_match[];

struct textlcd_timing textlcd_model_timing(const struct textlcd_model *model, u32 slowest_hz);

#endif
