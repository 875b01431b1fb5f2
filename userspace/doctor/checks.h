/* SPDX-License-Identifier: GPL-2.0 */
/* The checks of the running system. A device is its directory in sysfs. */
#ifndef LCDCTL_CHECKS_H
#define LCDCTL_CHECKS_H

#include "subject.h"

/* binding.c */
void check_module(void);
void check_subject(const struct subject *subject);

/* health.c */
void check_display(const char *device);
void check_stray_files(void);

/* board.c */
void note_board(const struct subject *subject);

/* pins.c */
void check_pins(const struct subject *subject, bool bound);

/* header.c */
void check_inner_pins(const struct wiring *wiring);
void check_shared_pins(const struct subject *subject);

/* address.c */
void report_no_answer(const struct subject *subject, const char *client);

/* walk.c */
void walk_pins(const struct subject *subject, int seconds);

#endif
