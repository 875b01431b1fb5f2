/* SPDX-License-Identifier: GPL-2.0 */
/* Reads config.txt and the files that it includes, as the Raspberry Pi's firmware does. */
#ifndef LCDCTL_CONFIG_READ_H
#define LCDCTL_CONFIG_READ_H

#include <stdbool.h>
#include <stddef.h>

/* The firmware ignores the rest of a longer line. */
#define CONFIG_LINE_MAX		98

/* Debian, unlike Raspberry Pi OS, makes config.txt anew for each kernel, and appends this file. */
#define DEBIAN_CUSTOM		"/etc/default/raspi-firmware-custom"
#define DEBIAN_GENERATE		"sudo dpkg-reconfigure raspi-firmware"

struct config_line {
	const char *path;
	int number;
	const char *text;		/* without the blanks around it */
	size_t length;			/* as the firmware counts it */
	const char *failed_filter;	/* why the firmware skips the line, or NULL */
	const char *unknown_filter;	/* why it might, or NULL */
};

struct config {
	const char *path, *folder;
	bool this_machine;		/* false: do not compare it with what has booted */

	struct config_line *lines;	/* settings and comments, in the order of reading */
	size_t count;
	bool generated;			/* by Debian */
	const char *user_file;		/* the included file that is meant for own lines, or NULL */

	const char *refusal, *cure;	/* why reading stopped, or NULL */
	bool forbidden;			/* it stopped for lack of permission */
};

bool config_read(struct config *config, const char *path, bool this_machine);
const char *config_value(const struct config *config, const char *key);
const char *config_place(const struct config_line *line);
const char *config_editable(const struct config *config);
const char *config_apply_command(const struct config *config);

#endif
