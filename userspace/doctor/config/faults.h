/* SPDX-License-Identifier: GPL-2.0 */
/* What is wrong with a request. Where the cure is sure, finding a fault also edits the request. */
#ifndef LCDCTL_CONFIG_FAULTS_H
#define LCDCTL_CONFIG_FAULTS_H

#include "base/words.h"
#include "plan.h"

struct fault {
	const char *cause;		/* NULL: there is no fault */
	const char *advice;		/* a cure in words, or NULL */
	const struct config_line *line;	/* NULL: the dtoverlay line */
};

#define NO_FAULT		((struct fault){ 0 })
#define FAULT(cure, ...)	((struct fault){ .cause = format(__VA_ARGS__), .advice = (cure) })

struct fault wording_fault(struct request *request);
struct fault rule_fault(struct request *request, const struct plan *plan);
struct fault clash_fault(const struct request *request, const struct plan *plan);
void note_unknown_names(const struct request *request);

/* cure.c */
void report_faults(struct request *request);
void correct_setting(struct request *request, const char *name, const char *value);
void print_corrections(struct request *request);

#endif
