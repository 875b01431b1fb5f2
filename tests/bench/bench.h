/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BENCH_H
#define BENCH_H

#include "../selftests/rig.h"

#define MEGABYTE	(1 << 20)
/* As cat writes */
#define LOG_WRITE	(128 << 10)

enum frame_kind {
	ALL_CHANGES,
	DIGIT_BY_FORM_FEED,
	DIGIT_BY_POSITION,
	NO_CHANGE,
};

/* The mean of some frames */
struct cost {
	double us;		/* from write() to the last strobe */
	double awake_us;	/* not idle, until the text is on the glass */
	double strobes, expander_writes;
};

extern struct rig rig;

/* On the display that rig_start() or rig_start_stock() has set up */
struct cost cost_of_frames(enum frame_kind kind);
struct cost cost_of_log(int megabytes);

/* Print a figure beside its target, and remember a miss. */
void at_most(const char *what, double figure, double target);
void at_least(const char *what, double figure, double target);

void bench_bus(void);
void bench_cpu(void);

#endif
