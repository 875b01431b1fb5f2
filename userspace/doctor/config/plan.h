/* SPDX-License-Identifier: GPL-2.0 */
/* The display that a request would give at the next boot. */
#ifndef LCDCTL_CONFIG_PLAN_H
#define LCDCTL_CONFIG_PLAN_H

#include "doctor/dtbo.h"
#include "doctor/wiring.h"
#include "request.h"

struct plan {
	struct dtbo dtbo;
	struct node node;	/* the display; none if the overlay cannot be read */
	struct wiring wiring;
	const char *name;
	const char *bus;	/* its label or path; NULL unless it is on I2C */
	uint32_t address, columns, rows;
};

struct plan plan_of(const struct request *request);

#endif
