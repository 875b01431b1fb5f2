/* SPDX-License-Identifier: GPL-2.0 */
/* Text from arguments, a file or standard input, in whatever encoding it came. */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include <stdbool.h>
#include <wchar.h>

#define INPUT_OPTIONS					\
	{ "file", required_argument, NULL, 'f' },	\
	{ "encoding", required_argument, NULL, 'e' }

#define INPUT_HELP								\
	"  -f, --file=FILE        read FILE; - is standard input\n"		\
	"  -e, --encoding=NAME    any that 'iconv -l' lists (default: UTF-8)\n"

struct input {
	const char *file;
	const char *encoding;
};

/* Not terminated, since a NUL is a character like any other */
struct text {
	const wchar_t *at, *end;
};

bool input_option(struct input *input, int option);
struct text input_read(const struct input *input, int count, char *const *words);

#endif
