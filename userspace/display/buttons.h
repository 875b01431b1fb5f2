/* SPDX-License-Identifier: GPL-2.0 */
/* Presses of a display's own buttons, and of the keys and knobs that --input names. */
#ifndef LCDCTL_BUTTONS_H
#define LCDCTL_BUTTONS_H

#include "base/words.h"
#include "display.h"

#define BUTTONS_OPTION	{ "input", required_argument, NULL, 'i' }
#define BUTTONS_HELP	"  -i, --input=PATH       also read this event device; it may be repeated\n"

enum button { BUTTON_UP, BUTTON_DOWN, BUTTON_LEFT, BUTTON_RIGHT, BUTTON_SELECT, NO_BUTTON };

struct buttons {
	const struct display *display;
	struct event_device *devices;
	size_t count;
	bool repeats;		/* up and down repeat while they are held */
	long long timeout_ms;	/* the longest wait for a press, or 0 */
	bool timed_out;
	enum button last;
	unsigned int more;	/* presses of @last to come, from one turn of a knob */
	long long repeat_ms;	/* when @last repeats, or 0 */
	int held_fd;		/* the device of the key that repeats */
	unsigned int held_code;
};

struct buttons buttons_open(const struct display *display, const struct words *inputs);
void buttons_grab(const struct buttons *buttons);
enum button buttons_next(struct buttons *buttons, int watched);

#endif
