/* SPDX-License-Identifier: GPL-2.0 */
/* Finds and reads small files, those under /sys too, and refuses one that may never end. */
#ifndef LCDCTL_BASE_FILE_H
#define LCDCTL_BASE_FILE_H

#include <stddef.h>
#include <sys/stat.h>

#include "cli.h"
#include "words.h"

#define FILE_MAX_KIB	256

/* Where the machine's own files are. Tests give TEXTLCD_TEST_ROOT, a folder that stands for "/". */
#define rooted(path)	format("%s%s", getenv("TEXTLCD_TEST_ROOT") ?: "", path)

struct file {
	char *bytes;		/* with a NUL after them */
	size_t size;
	struct stat status;
};

/*
 * Return: 0, -EINVAL if @path is not a regular file, -EFBIG if it is too large, or another -errno.
 */
int file_read(struct file *file, const char *path);
char *file_text(const char *path);
struct words file_matches(const char *pattern);
const char *file_installed(const char *name);
const char *file_of_manual(const char *page);
bool file_is_same(const char *one, const char *other);
const char *file_behind_links(const char *path);

/* What follows the last slash of path, or all of it if it has none. */
const char *last_component(const char *path);
const char *folder_of(const char *path);

bool sysfs_has(const char *directory, const char *name);
char *sysfs_read(const char *directory, const char *name);
int sysfs_write(const char *directory, const char *name, const char *text);
char *sysfs_resolve(const char *directory, const char *name);

#endif
