/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of doctor. A device is its directory under /sys/bus/platform/devices. */
#ifndef LCDCTL_CHECKS_H
#define LCDCTL_CHECKS_H

#include "wiring.h"

#define CONFIG_TXT		"/boot/firmware/config.txt"

void check_module(void);
void check_node(const char *node);
void check_pins(const struct wiring *wiring, bool bound);
void check_display(const char *device);

void walk_pins(const char *node, int seconds);

#endif
