/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that the kernel has been told of, working or not, and the line of each. */
#ifndef LCDCTL_SUBJECT_H
#define LCDCTL_SUBJECT_H

#include "overlay/request.h"
#include "overlay/wiring.h"

struct subject {
	const char *name;	/* /auxdisplay, or 1-0027 */
	const char *kind;	/* its compatible, or its name for new_device */
	struct node node;	/* none if it was made through new_device */
	const char *device;	/* NULL if the kernel made no device of the node */
	bool has_pins;		/* false if the display is itself an I2C device */
	struct wiring wiring;
	struct request *request;	/* its lines in config.txt, or NULL */
};

struct subjects {
	struct subject *all;
	size_t count;
	struct subject *chosen;	/* the only one to examine, or NULL */
};

struct subjects subjects_find(void);
struct subject *subject_named(const struct subjects *subjects, const char *name);
struct subject *subject_of_display(const struct subjects *subjects, const char *directory);
const struct subject *subject_of_request(const struct subjects *subjects,
					 const struct request *request);

const char *subject_board(const struct subject *subject);

void match_requests(struct requests *requests, struct subjects *subjects);
const char *difference_from_boot(const struct request *request, const struct subject *subject);

#endif
