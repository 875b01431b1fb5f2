/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of the check of config.txt. */
#ifndef LCDCTL_CONFIG_CHECKS_H
#define LCDCTL_CONFIG_CHECKS_H

#include "doctor/subject.h"
#include "overlay/request.h"

/* check.c */
void check_config(struct subjects *subjects);
void check_other_config(const char *path);

/* places.c */
void check_stale_config(const struct config *config, bool has_request);
void check_generated_config(const struct config *config, const struct requests *requests);

/* absent.c */
void report_no_request(const struct config *config);
void check_stray_parameters(const struct request *request);

/* booted.c */
void match_requests(struct requests *requests, struct subjects *subjects);
const char *difference_from_boot(const struct request *request, const struct subject *subject);

#endif
