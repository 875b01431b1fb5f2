// SPDX-License-Identifier: GPL-2.0
/* Finds and reads small files, those under /sys too, and refuses one that may never end. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "cli.h"
#include "file.h"
#include "words.h"

/* Linux itself follows no more symbolic links than this in one path. */
#define MAX_LINKS	40

int file_read(struct file *file, const char *path)
{
	FILE *stream;
	int ret;

	/* Look before opening: opening a FIFO blocks, and opening a device may start it. */
	if (stat(path, &file->status))
		return -errno;
	if (!S_ISREG(file->status.st_mode))
		return -EINVAL;
	if (file->status.st_size > FILE_MAX_KIB * 1024)
		return -EFBIG;

	stream = fopen(path, "re");
	if (!stream)
		return -errno;

	file->bytes = must(calloc(1, file->status.st_size + 1));
	file->size = fread(file->bytes, 1, file->status.st_size, stream);
	ret = ferror(stream) ? -EIO : 0;
	fclose(stream);

	return ret;
}

/*
 * Read a file whose size stat() does not tell, such as one in /proc.
 *
 * Return: the text, or "" if the file cannot be read.
 */
char *file_text(const char *path)
{
	int file = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char chunk[8192], *text;
	ssize_t length;
	size_t size;
	FILE *copy = must(open_memstream(&text, &size));

	/* /dev/kmsg gives EPIPE where records have been overwritten, and then goes on. */
	while ((length = read(file, chunk, sizeof(chunk))) > 0 || (length && errno == EPIPE))
		fwrite(chunk, 1, length > 0 ? length : 0, copy);
	fclose(copy);
	close(file);

	return must(text);
}

/* Return: the paths that match, in order. */
struct words file_matches(const char *pattern)
{
	glob_t found;

	if (glob(pattern, 0, NULL, &found))
		return (struct words){ 0 };

	return (struct words){ (const char **)found.gl_pathv, found.gl_pathc };
}

static const char *in_share(const char *folder, const char *name)
{
	/* The first prefix is the folder above the bin folder that this lcdctl runs from. */
	const char *const prefixes[] = {
		folder_of(folder_of(sysfs_resolve(rooted("/proc/self"), "exe") ?: "")),
		"/usr/local", "/usr",
	};

	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++) {
		const char *path = format("%s/share/%s/%s", rooted(prefixes[i]), folder, name);

		if (*path == '/' && !access(path, F_OK))
			return path;
	}

	return NULL;
}

/* Return: the path of a file that "make install" or the package left, or NULL. */
const char *file_installed(const char *name)
{
	return in_share("textlcd", name);
}

/* Return: the path of a page of the manual, as installed or else as in the checkout. */
const char *file_of_manual(const char *page)
{
	const char *in_checkout = format("Documentation/%s", page);

	return in_share("doc/textlcd", in_checkout) ?: in_checkout;
}

bool file_is_same(const char *one, const char *other)
{
	struct stat first, second;

	if (!strcmp(one, other))
		return true;

	return !stat(one, &first) && !stat(other, &second) && first.st_dev == second.st_dev &&
	       first.st_ino == second.st_ino;
}

/* Return: where @path leads. Unlike realpath(), this follows a link to a file that is missing. */
const char *file_behind_links(const char *path)
{
	char target[PATH_MAX];

	for (int links = 0; links < MAX_LINKS; links++) {
		int length = readlink(path, target, sizeof(target));

		if (length <= 0)
			break;
		path = *target == '/' ? format("%.*s", length, target) :
					format("%s/%.*s", folder_of(path), length, target);
	}

	return path;
}

/* Only glibc has a basename() that never changes its argument; musl has just the POSIX one. */
const char *last_component(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

const char *folder_of(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? must(strndup(path, slash - path)) : ".";
}

bool sysfs_has(const char *directory, const char *name)
{
	char *path = format("%s/%s", directory, name);
	bool found = !access(path, F_OK);

	free(path);
	return found;
}

/* Return: the file's first line, or NULL with errno set. */
char *sysfs_read(const char *directory, const char *name)
{
	char *path = format("%s/%s", directory, name), line[256];
	FILE *file = fopen(path, "re");
	bool found;

	free(path);
	if (!file)
		return NULL;

	found = fgets(line, sizeof(line), file);
	fclose(file);

	return found ? must(strndup(line, strcspn(line, "\n"))) : NULL;
}

/* Write @text in a single write(), as sysfs requires. Return: 0 or -errno. */
int sysfs_write(const char *directory, const char *name, const char *text)
{
	int file = open(format("%s/%s", directory, name), O_WRONLY | O_CLOEXEC), ret;
	ssize_t written;

	if (file < 0)
		return -errno;

	written = write(file, text, strlen(text));
	ret = written < 0 ? -errno : (size_t)written < strlen(text) ? -E2BIG : 0;
	close(file);

	return ret;
}

/* Return: where the link leads, or NULL. */
char *sysfs_resolve(const char *directory, const char *name)
{
	char *path = format("%s/%s", directory, name);
	char *target = realpath(path, NULL);

	free(path);
	return target;
}
