// SPDX-License-Identifier: GPL-2.0
/* doctor's findings, one to a line. */

#include <stdarg.h>
#include <stdio.h>

#include "report.h"

#define PRINT_FINDING(label, pattern)		\
	do {					\
		va_list arguments;		\
						\
		va_start(arguments, pattern);	\
		printf("%-9s", label);		\
		vprintf(pattern, arguments);	\
		putchar('\n');			\
		va_end(arguments);		\
	} while (0)

static int problems;

void report_ok(const char *pattern, ...)
{
	PRINT_FINDING("ok", pattern);
}

void report_note(const char *pattern, ...)
{
	PRINT_FINDING("note", pattern);
}

void report_problem(const char *pattern, ...)
{
	PRINT_FINDING("PROBLEM", pattern);
	problems++;
}

void report_cure(const char *pattern, ...)
{
	PRINT_FINDING("  cure:", pattern);
}

/* A line of config.txt, below the cure that it belongs to */
void report_line(const char *pattern, ...)
{
	PRINT_FINDING("             ", pattern);
}

int report_problems(void)
{
	return problems;
}
