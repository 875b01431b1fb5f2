/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BENCH_H
#define BENCH_H

#include "../selftests/lib/rig.h"

#define PYTHON		"PYTHONPATH=$TOP/userspace/python python3 -B"

#define MEGABYTE	(1 << 20)
/* As cat writes */
#define LOG_WRITE	(128 << 10)

/* Of a 16x2 on four data lines: its cells, and an address for each row */
#define FRAME_STROBES	(2 * (32 + 2))

enum frame_kind {
	ALL_CHANGES,
	DIGIT_BY_FORM_FEED,
	DIGIT_BY_POSITION,
	NO_CHANGE,
};

/* The mean of some frames */
struct cost {
	double us;		/* from write() to the last strobe */
	double returned_us;	/* from write() until fsync() has returned */
	double awake_us;	/* the part of that time in which CPU 0 was not idle */
	double strobes, expander_writes;
};

extern struct rig rig;

/* On the display that rig_start() or rig_start_stock() has set up */
struct cost cost_of_frames(enum frame_kind kind);
struct cost cost_through_python(const char *class, enum frame_kind kind);
struct cost cost_of_log(int megabytes);
struct cost cost_of_following(int megabytes);

/* Print a figure beside its target, and remember a miss. */
void at_most(const char *what, double figure, double target);
void at_least(const char *what, double figure, double target);

/* On the exact clock; these print what they measure. */
struct cost report(const char *who, struct cost cost);
struct cost measure_ours(const char *node, const struct panel_setup *setup, enum frame_kind kind);
struct cost measure_mainline(const char *node, const struct panel_setup *setup,
			     enum frame_kind kind);
void judge_made(struct cost made, struct cost from_tree);
void judge_busy_waiting(struct cost our, struct cost their);
void judge_reading(struct cost reading, struct cost timed);

/* For the emulated Pi */
void configure(const char *path, const char *value);
void use_cpu0_alone(void);

void bench_bus(void);
void bench_i2c(void);
void bench_launcher(void);
void bench_latency(void);
void bench_cpu(void);

#endif
