// SPDX-License-Identifier: GPL-2.0
/* Finds and reads small files, and refuses one that would take long or never end. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <unistd.h>

#include "base/cli.h"
#include "file.h"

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

/* For the kernel's lists, whose size is not known. Return: "" if it cannot be read. */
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

/* Return: the path of a file that "make install" or the package left, or NULL. */
const char *file_installed(const char *name)
{
	static const char *const prefixes[] = { "/usr/local", "/usr" };

	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++) {
		const char *path = format("%s/share/textlcd/%s", rooted(prefixes[i]), name);

		if (!access(path, F_OK))
			return path;
	}

	return NULL;
}
