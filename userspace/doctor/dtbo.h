/* SPDX-License-Identifier: GPL-2.0 */
/* What a compiled Raspberry Pi overlay takes: its parameters and their values. */
#ifndef LCDCTL_DTBO_H
#define LCDCTL_DTBO_H

#include "words.h"

struct dtbo_parameter {
	const char *name;
	bool numeric;		/* it takes a number, or a word such as "on" */
	struct words choices;	/* it takes only these; none: it has no such list */
};

struct dtbo {
	struct dtbo_parameter *parameters;
	size_t count;
	struct words labels;	/* those of the board's tree that the overlay uses */
};

/* Return: 0, -EBADMSG if the file is no overlay, or an error of file_read(). */
int dtbo_read(struct dtbo *dtbo, const char *path);
const struct dtbo_parameter *dtbo_find(const struct dtbo *dtbo, const char *name);

#endif
