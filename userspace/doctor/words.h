/* SPDX-License-Identifier: GPL-2.0 */
/* Comparing and joining words, and guessing which one a misspelt word stands for. */
#ifndef LCDCTL_WORDS_H
#define LCDCTL_WORDS_H

#include <stdbool.h>
#include <stddef.h>

struct words {
	const char **all;
	size_t count;
};

bool starts_with(const char *text, const char *start);

void words_add(struct words *words, const char *word);
bool words_have(const struct words *words, const char *word);
const char *words_join(const struct words *words, const char *separator);
const char *words_nearest(const struct words *words, const char *typed);

#endif
