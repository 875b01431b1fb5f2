// SPDX-License-Identifier: GPL-2.0
/* One display: its node and its sysfs files. Errors end the program, naming the cure. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/file.h"
#include "base/words.h"
#include "display.h"

static __attribute__((noreturn)) void fail(const struct display *display, const char *path)
{
	switch (errno) {
	case EACCES:
	case EPERM:
		errx(EXIT_PERMISSION, "%s: permission denied; " GROUP_CURE, path);
	case EIO:
		errx(EXIT_NO_ANSWER, "%s is not answering (status: %s); check its power and wiring",
		     display->name, display_get_or(display, "status", "unknown"));
	case ENOENT:
	case ENODEV:
	case ENXIO:
		errx(EXIT_NO_DISPLAY, "%s is gone; 'lcdctl doctor' says why", path);
	default:
		err(EXIT_FAILURE, "%s", path);
	}
}

struct display display_at(const char *directory)
{
	struct display display = { .directory = must(strdup(directory)) };

	display.name = last_component(display.directory);
	display.node = format("/dev/%s", display.name);
	display.columns = atoi(display_get(&display, "columns"));
	display.rows = atoi(display_get(&display, "rows"));

	return display;
}

/* Return: the value of @setting, or @otherwise where there is no /sys to ask. */
const char *display_get_or(const struct display *display, const char *setting,
			   const char *otherwise)
{
	return display->directory ? display_get(display, setting) : otherwise;
}

const char *display_get(const struct display *display, const char *setting)
{
	const char *value;

	if (!display->directory)
		errx(EXIT_FAILURE, "cannot read the setting %s, since there is no " DISPLAY_CLASS,
		     setting);

	value = sysfs_read(display->directory, setting);
	if (!value)
		fail(display, display->directory);

	return value;
}

/*
 * Return: the sysfs file, open for writing, or -1 if the setting can only be changed
 * through the node.
 */
static int open_setting(const struct display *display, const char *path, bool has_escape)
{
	int file = open(path, O_WRONLY | O_CLOEXEC), cause = errno;

	if (file >= 0 || cause == EROFS ||
	    (cause == EACCES && has_escape && !access(display->node, W_OK)))
		return file;

	errno = cause;
	fail(display, path);
}

/*
 * Write @value to the sysfs file @setting. A container's /sys is read-only or missing, and there
 * @escape is written to the node instead. @escape is NULL if no escape changes the setting.
 */
void display_set(const struct display *display, const char *setting, const char *value,
		 const char *escape)
{
	char *path = format("%s/%s", display->directory ?: DISPLAY_CLASS, setting);
	int file = display->directory ? open_setting(display, path, escape) : -1;

	if (file >= 0) {
		if (write(file, value, strlen(value)) < 0) {
			if (errno != EINVAL)
				fail(display, path);
			errx(EXIT_FAILURE, "%s refuses '%s' for %s", display->name, value, setting);
		}
		close(file);
	} else if (escape) {
		display_write(display, escape, strlen(escape));
	} else {
		errx(EXIT_FAILURE, "this change to %s needs /sys, which is %s here", setting,
		     display->directory ? "read-only" : "missing");
	}
	free(path);
}

void display_require(const struct display *display, const char *setting, const char *cure)
{
	if (display->directory && !sysfs_has(display->directory, setting))
		errx(EXIT_NOT_WIRED, "%s has no %s control; %s", display->name, setting, cure);
}

/*
 * Fail if the loaded driver is too old for @option. Scrolling rows, covers and the light's
 * timeout came in the same release as the sysfs file "marquee", so that file stands for them all.
 */
void display_require_driver(const struct display *display, const char *option)
{
	if (display->directory && !sysfs_has(display->directory, "marquee"))
		errx(EXIT_FAILURE, "the loaded driver is too old for %s; update it and reboot",
		     option);
}

/* Return: the number in @setting, or @otherwise if it cannot be read. */
int display_number(const struct display *display, const char *setting, int otherwise)
{
	char *value = display->directory ? sysfs_read(display->directory, setting) : NULL;
	int number = value ? (int)strtoul(value, NULL, 10) : otherwise;

	free(value);
	return number;
}

/*
 * Start the light's timeout again, by switching on a light that is switched on already. A display
 * with no switch may still have a timeout. This is not worth an error.
 */
void display_wake_light(const struct display *display)
{
	int node;

	if (!display_number(display, "backlight_timeout_ms", 0) ||
	    !display_number(display, "backlight", 1))
		return;

	node = open(display->node, O_WRONLY | O_CLOEXEC);
	if (node < 0)
		return;
	dprintf(node, "\033[L+");
	close(node);
}

/*
 * Fill in @display where there is no /sys, by asking the node for its size.
 *
 * Return: false if @path is not a display's node.
 */
bool display_of_node(struct display *display, const char *path)
{
	int file = open(path, O_RDONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	struct winsize size = { 0 };
	struct termios modes;
	bool found;

	*display = (struct display){ .name = last_component(path), .node = path };
	if (file < 0 && (errno == EACCES || errno == EPERM))
		fail(display, path);
	if (file < 0)
		return false;

	/* A terminal has a size too. Tell them apart by tcgetattr(), which fails on a display. */
	found = tcgetattr(file, &modes) && !ioctl(file, TIOCGWINSZ, &size) && size.ws_col;
	close(file);
	display->columns = size.ws_col;
	display->rows = size.ws_row;

	return found;
}

static int open_node(const struct display *display, int mode)
{
	int file = open(display->node, mode | O_CLOEXEC);
	struct stat node;

	if (file < 0 || fstat(file, &node))
		fail(display, display->node);
	if (!S_ISCHR(node.st_mode))
		errx(EXIT_NO_DISPLAY, "%s is not a device; 'lcdctl doctor' says what to do",
		     display->node);

	return file;
}

size_t display_read(const struct display *display, char *bytes, size_t size)
{
	int file = open_node(display, O_RDONLY);
	ssize_t length = read(file, bytes, size);

	if (length < 0)
		fail(display, display->node);
	close(file);

	return length;
}

int display_open(const struct display *display)
{
	return open_node(display, O_WRONLY);
}

void display_send(const struct display *display, int node, const char *bytes, size_t length)
{
	while (length) {
		ssize_t written = write(node, bytes, length);

		if (written < 0)
			fail(display, display->node);
		bytes += written;
		length -= written;
	}
}

/* Wait for @duration_ms with @node open. Fail at once if the display goes away meanwhile. */
void display_keep_open(const struct display *display, int node, long long duration_ms)
{
	long long deadline = now_ms() + duration_ms;
	struct pollfd file = { .fd = node };

	for (long long left = duration_ms; left > 0; left = deadline - now_ms())
		if (poll(&file, 1, left < INT_MAX ? left : INT_MAX) > 0)
			display_lost(display);
}

/* Returns once the display shows what was sent. */
void display_close(const struct display *display, int node)
{
	if (close(node))
		fail(display, display->node);
}

/* Fail because the display has gone. Call this when poll() reports a hangup on the open node. */
void display_lost(const struct display *display)
{
	errno = ENODEV;
	fail(display, display->node);
}

void display_write(const struct display *display, const char *bytes, size_t length)
{
	int node = display_open(display);

	display_send(display, node, bytes, length);
	display_close(display, node);
}
