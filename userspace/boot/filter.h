/* SPDX-License-Identifier: GPL-2.0 */
/* The conditional filters of config.txt, such as [pi4]: which of them this machine passes. */
#ifndef LCDCTL_BOOT_FILTER_H
#define LCDCTL_BOOT_FILTER_H

#include <stdbool.h>

enum verdict { FILTER_PASSES, FILTER_FAILS, FILTER_UNKNOWN };

/* A filter replaces the last one of its kind, and combines with those of other kinds. */
enum filter_kind {
	FILTER_NONE,
	FILTER_MODEL,
	FILTER_SERIAL,
	FILTER_TRYBOOT,
	FILTER_OTHER,
	FILTER_KINDS,
};

struct filters {
	bool this_machine;	/* false: the file is another machine's */
	struct {
		const char *text;
		enum verdict verdict;
	} last[FILTER_KINDS];
};

void filters_meet(struct filters *filters, const char *line);
const char *filters_find(const struct filters *filters, enum verdict verdict);

#endif
