/* SPDX-License-Identifier: GPL-2.0 */
/* One display: its node and its sysfs files. Errors end the program, naming the cure. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <glob.h>
#include <stdbool.h>
#include <stddef.h>

#define DISPLAY_CLASS	"/sys/class/textlcd"
#define GROUP_CURE	"join the group video (sudo usermod -aG video $USER) and log in again"

struct display {
	const char *name;	/* such as "lcd0" */
	const char *directory;	/* in sysfs, or NULL where there is no /sys */
	const char *node;
	int columns, rows;
};

/* find.c */
size_t display_list(struct display **all);
const char *display_find(const char *device);
struct display display_chosen(void);

struct display display_at(const char *directory);
bool display_of_node(struct display *display, const char *path);

const char *display_get(const struct display *display, const char *setting);
const char *display_get_or(const struct display *display, const char *setting,
			   const char *otherwise);
void display_set(const struct display *display, const char *setting, const char *value,
		 const char *escape);
void display_require(const struct display *display, const char *setting, const char *cure);
void display_require_driver(const struct display *display, const char *option);
int display_number(const struct display *display, const char *setting, int otherwise);
void display_wake_light(const struct display *display);

size_t display_read(const struct display *display, char *bytes, size_t size);
void display_write(const struct display *display, const char *bytes, size_t length);

/* For commands that keep the node open, and do not wait for each change to show */
int display_open(const struct display *display);
void display_send(const struct display *display, int node, const char *bytes, size_t length);
void display_keep_open(const struct display *display, int node, long long duration_ms);
void display_close(const struct display *display, int node);
void display_lost(const struct display *display) __attribute__((noreturn));

#endif
