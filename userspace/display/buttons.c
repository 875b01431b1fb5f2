// SPDX-License-Identifier: GPL-2.0
/* Presses of a display's own buttons, and of the keys and knobs that --input names. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/input.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/file.h"
#include "buttons.h"

#define FIRST_REPEAT_MS	600
#define REPEAT_MS	150

/* udev may still be loading evdev for a new display, or giving the node to its group. */
#define OPEN_TRIES	20
#define OPEN_PAUSE_MS	50

struct event_device {
	const char *path;
	int fd;
	dev_t number;
	struct input_absinfo axes[ABS_MISC + 1];
};

/*
 * Open the event device at @path. A device that is already open is skipped, since each press
 * would count twice.
 *
 * Return: 0, or a negative errno.
 */
static int add_device(struct buttons *buttons, const char *path)
{
	struct event_device device = { .path = path };
	struct input_event event;
	struct stat node;
	int version;

	device.fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (device.fd < 0)
		return -errno;
	if (fstat(device.fd, &node) || ioctl(device.fd, EVIOCGVERSION, &version))
		errx(EXIT_BAD_INPUT, "%s is no event device, such as /dev/input/event0", path);

	device.number = node.st_rdev;
	for (size_t i = 0; i < buttons->count; i++)
		if (buttons->devices[i].number == device.number)
			return close(device.fd);

	/*
	 * When a polled device is opened, it reports any button that is already held.
	 * Discard those events.
	 */
	while (read(device.fd, &event, sizeof(event)) > 0)
		;
	for (size_t axis = 0; axis < ARRAY_SIZE(device.axes); axis++)
		ioctl(device.fd, EVIOCGABS(axis), &device.axes[axis]);
	APPEND(buttons->devices, buttons->count, device);
	return 0;
}

static int add_own_device(struct buttons *buttons, const struct display *display)
{
	struct words found = file_matches(format("%s/input*/event*", display->directory));

	if (!found.count)
		return -ENOENT;

	return add_device(buttons, format("/dev/input/%s", last_component(found.all[0])));
}

static void require_own_device(struct buttons *buttons, const struct display *display)
{
	int ret, tries = 0;

	while ((ret = add_own_device(buttons, display)) && ++tries < OPEN_TRIES)
		poll(NULL, 0, OPEN_PAUSE_MS);

	if (ret == -EACCES || ret == -EPERM)
		errx(EXIT_PERMISSION, "%s's buttons: permission denied; " GROUP_CURE, display->name);
	if (ret)
		errx(EXIT_NOT_WIRED, "%s's buttons have no node in /dev/input; run 'sudo modprobe "
		     "evdev', or pass the node into the container", display->name);
}

struct buttons buttons_open(const struct display *display, const struct words *inputs)
{
	bool has_own = display->directory &&
		       file_matches(format("%s/input*", display->directory)).count;
	struct buttons buttons = { .display = display, .last = NO_BUTTON };

	for (size_t i = 0; i < inputs->count; i++) {
		errno = -add_device(&buttons, inputs->all[i]);
		if (errno == EACCES || errno == EPERM)
			errx(EXIT_PERMISSION, "%s: permission denied; join the group input (sudo "
			     "usermod -aG input $USER) and log in again", inputs->all[i]);
		if (errno)
			err(EXIT_BAD_INPUT, "%s", inputs->all[i]);
	}

	/*
	 * With --input, it is no error if the display's own buttons cannot be opened,
	 * as in a container.
	 */
	if (has_own && inputs->count)
		add_own_device(&buttons, display);
	else if (has_own)
		require_own_device(&buttons, display);

	if (!buttons.count)
		errx(EXIT_NOT_WIRED, "%s has no buttons; name another input device, as in "
		     "--input /dev/input/event0", display->name);

	return buttons;
}

/* Keep the presses from every other program, the console included. */
void buttons_grab(const struct buttons *buttons)
{
	for (size_t i = 0; i < buttons->count; i++)
		if (ioctl(buttons->devices[i].fd, EVIOCGRAB, 1))
			errx(EXIT_FAILURE, "another program, such as a menu, has %s to itself",
			     buttons->devices[i].path);
}

static enum button button_of_key(unsigned int code)
{
	static const unsigned short codes[][3] = {
		[BUTTON_UP] = { BTN_DPAD_UP, KEY_UP },
		[BUTTON_DOWN] = { BTN_DPAD_DOWN, KEY_DOWN },
		[BUTTON_LEFT] = { BTN_DPAD_LEFT, KEY_LEFT, KEY_ESC },
		[BUTTON_RIGHT] = { BTN_DPAD_RIGHT, KEY_RIGHT },
		[BUTTON_SELECT] = { BTN_SELECT, KEY_ENTER, KEY_KPENTER },
	};

	for (enum button button = 0; code && button < NO_BUTTON; button++)
		for (size_t i = 0; i < ARRAY_SIZE(*codes); i++)
			if (codes[button][i] == code)
				return button;

	return NO_BUTTON;
}

/*
 * @value is 1 for a press and 0 for a release. The kernel's own repeat, 2, is ignored, since only
 * some devices have it.
 */
static void take_key(struct buttons *buttons, int fd, unsigned int code, int value)
{
	enum button button = button_of_key(code);

	if (button == NO_BUTTON)
		return;

	if (value == 1) {
		bool moves = button == BUTTON_UP || button == BUTTON_DOWN;

		buttons->held_fd = fd;
		buttons->held_code = code;
		buttons->last = button;
		buttons->more = 1;
		buttons->repeat_ms = buttons->repeats && moves ? now_ms() + FIRST_REPEAT_MS : 0;
	} else if (!value && button == buttons->last) {
		buttons->repeat_ms = 0;
	}
}

static void take_turn(struct buttons *buttons, int steps)
{
	buttons->last = steps < 0 ? BUTTON_UP : BUTTON_DOWN;
	buttons->more = llabs(steps);
	buttons->repeat_ms = 0;
}

/*
 * A knob that reports its position may roll over from one end of its range to the other, so a
 * jump of more than half the range counts as a step the other way.
 *
 * Return: -1, 0 or 1.
 */
static int steps_to(struct input_absinfo *axis, int position)
{
	long long change = (long long)position - axis->value;
	int sign = (change > 0) - (change < 0);

	axis->value = position;
	return llabs(change) > MAX(((long long)axis->maximum - axis->minimum) / 2, 1) ? -sign : sign;
}

static void take_event(struct buttons *buttons, struct event_device *device)
{
	struct input_event event;

	if (read(device->fd, &event, sizeof(event)) != sizeof(event)) {
		if (errno != EAGAIN)
			errx(EXIT_NO_DISPLAY, "%s is gone", device->path);
	} else if (event.type == EV_KEY) {
		take_key(buttons, device->fd, event.code, event.value);
	} else if (event.type == EV_REL && event.code <= REL_MISC) {
		take_turn(buttons, event.value);
	} else if (event.type == EV_ABS && event.code <= ABS_MISC) {
		take_turn(buttons, steps_to(&device->axes[event.code], event.value));
	}
}

/*
 * Ask the kernel whether the key is still down. Its release is lost if another program has grabbed
 * the device, or if the kernel has dropped events.
 */
static void repeat(struct buttons *buttons)
{
	unsigned long held[KEY_CNT / LONG_BIT + 1] = { 0 };
	unsigned int code = buttons->held_code;

	ioctl(buttons->held_fd, EVIOCGKEY(sizeof(held)), held);
	buttons->more = held[code / LONG_BIT] >> (code % LONG_BIT) & 1;
	buttons->repeat_ms = buttons->more ? now_ms() + REPEAT_MS : 0;
}

/* Return: poll()'s timeout for the earlier of two times, each of which may be 0 for never. */
static int wait_until(long long one_ms, long long other_ms)
{
	long long first_ms = one_ms && other_ms ? MIN(one_ms, other_ms) : one_ms + other_ms;
	long long left_ms = first_ms - now_ms();

	return first_ms ? MIN(MAX(left_ms, 0), INT_MAX) : -1;
}

/*
 * Wait for a press, and wake the display's light with it.
 *
 * Return: the press, or NO_BUTTON once the file @watched has hung up or the timeout has passed.
 */
enum button buttons_next(struct buttons *buttons, int watched)
{
	long long end_ms = buttons->timeout_ms ? now_ms() + buttons->timeout_ms : 0;
	struct pollfd files[buttons->count + 1];

	for (size_t i = 0; i < buttons->count; i++)
		files[i] = (struct pollfd){ .fd = buttons->devices[i].fd, .events = POLLIN };
	files[buttons->count] = (struct pollfd){ .fd = watched };

	while (!buttons->more) {
		int ready = poll(files, buttons->count + 1, wait_until(buttons->repeat_ms, end_ms));

		if (ready < 0)
			err(EXIT_FAILURE, "poll");
		if (files[buttons->count].revents)
			return NO_BUTTON;
		if (!ready && buttons->repeat_ms && now_ms() >= buttons->repeat_ms) {
			repeat(buttons);
		} else if (!ready && end_ms && now_ms() >= end_ms) {
			buttons->timed_out = true;
			return NO_BUTTON;
		}

		for (size_t i = 0; i < buttons->count && !buttons->more; i++)
			if (files[i].revents)
				take_event(buttons, &buttons->devices[i]);
	}

	display_wake_light(buttons->display);
	buttons->more--;
	return buttons->last;
}
