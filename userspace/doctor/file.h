/* SPDX-License-Identifier: GPL-2.0 */
/* Finds and reads small files, and refuses one that would take long or never end. */
#ifndef LCDCTL_FILE_H
#define LCDCTL_FILE_H

#include <stddef.h>
#include <sys/stat.h>

#include "base/format.h"
#include "words.h"

#define FILE_MAX_KIB	256

/* Where the machine's own files are. Tests give TEXTLCD_TEST_ROOT, a folder that stands for "/". */
#define rooted(path)	format("%s%s", getenv("TEXTLCD_TEST_ROOT") ?: "", path)

struct file {
	char *bytes;		/* with a NUL after them */
	size_t size;
	struct stat status;
};

/* Return: 0, -EINVAL if it is no ordinary file, -EFBIG if it is too large, or another -errno. */
int file_read(struct file *file, const char *path);
char *file_text(const char *path);
struct words file_matches(const char *pattern);
const char *file_installed(const char *name);

#endif
