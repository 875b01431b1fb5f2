/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PANEL_PANEL_H
#define PANEL_PANEL_H

#include <linux/device.h>
#include <linux/spinlock.h>

#include "board.h"

struct dentry;

struct panel {
	struct device *dev;

	/* A posted write. One display at a time uses the lines, so it has no lock. */
	unsigned long posted_mask, posted_levels;

	spinlock_t lock;		/* protects all below */
	struct board board;
	struct panel_glass *film;	/* PANEL_MAX_FRAMES of them, or NULL */
	unsigned int frames;
	u32 pin3_uv, pin3_least_uv, pin3_most_uv;
	bool expander_silent;
};

/* main.c */
u64 panel_now(void);
bool panel_clock_is_exact(void);
void panel_drive(struct panel *panel, unsigned long mask, unsigned long levels,
		 unsigned long driven);
unsigned long panel_sample(struct panel *panel);

/* The ways in. Each is undone when the panel's device unbinds. */
int panel_add_control(struct panel *panel, struct dentry *directory);
int panel_add_lines(struct panel *panel);
int panel_add_backpack(struct panel *panel);
int panel_add_pin3(struct panel *panel);
int panel_add_tap(struct panel *panel);

/* overlay.c */
void panel_add_overlay_file(struct dentry *directory);

#endif
