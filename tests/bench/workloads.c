// SPDX-License-Identifier: GPL-2.0
/* What is written; the same bytes go to either driver. */

#include <err.h>

#include "bench.h"

#define FRAMES	8

static void make_frame(char *text, enum frame_kind kind, int number)
{
	const struct panel_glass *glass = &rig.view.glass;

	text += sprintf(text, kind == DIGIT_BY_FORM_FEED ? "\f" :
			      kind == DIGIT_BY_POSITION ? "" : "\033[H");
	for (int row = 0; row < glass->rows; row++) {
		if (kind == DIGIT_BY_POSITION)
			text += sprintf(text, "\033[Lx0y%d;", row);
		else if (row)
			*text++ = '\n';

		for (int column = 0; column < glass->columns; column++)
			*text++ = (char)('A' + (row + column + (kind == ALL_CHANGES) * number) % 26);
		if (!row && (kind == DIGIT_BY_FORM_FEED || kind == DIGIT_BY_POSITION))
			text[-3] = (char)('0' + number % 10);
	}
	*text = '\0';
}

static void add_cost(struct cost *cost, const struct panel_view *before, double share)
{
	const struct panel_view *after = rig_look(&rig);
	unsigned int strobes = after->counts.strobes - before->counts.strobes;

	if (strobes)
		cost->us += share * (double)(after->counts.last_strobe_ns - before->now_ns) / 1000;
	cost->returned_us += share * (double)(after->now_ns - before->now_ns) / 1000;
	cost->awake_us += share * ((double)(after->now_ns - before->now_ns) -
				   (double)(after->idle_ns - before->idle_ns)) / 1000;
	cost->strobes += share * strobes;
	cost->expander_writes += share * (after->counts.expander_writes -
					  before->counts.expander_writes);
}

/* Mainline's driver has no fsync(), and needs none. */
static void finish(int fd)
{
	if (fsync(fd) && errno != EINVAL)
		err(1, "fsync");
}

static void check_datasheet(void)
{
	if (strcmp(rig.device, "/dev/lcd") != 0 && *rig_violations(&rig))
		errx(1, "%s: %s", rig.node, rig_violations(&rig));
}

struct cost cost_of_frames(enum frame_kind kind)
{
	int fd = rig_open(&rig, O_WRONLY);
	struct panel_view before;
	struct cost cost = {};
	char text[512];

	rig_look(&rig);
	for (int number = 0; number <= FRAMES; number++) {
		make_frame(text, kind, number);
		sleep_ms(10);
		before = *rig_look(&rig);
		put(fd, text);
		finish(fd);
		if (number)
			add_cost(&cost, &before, 1.0 / FRAMES);
	}

	close(fd);
	check_datasheet();
	return cost;
}

/* Nothing waits for the display, so the time includes any hold after the clear. */
struct cost cost_through_python(const char *class, enum frame_kind kind)
{
	int cells = rig_look(&rig)->glass.columns * rig.view.glass.rows;
	struct cost cost = {};
	char command[128];
	FILE *python;

	snprintf(command, sizeof(command), PYTHON " $TOP/tests/bench/frames.py %s", class);
	python = popen(command, "w");
	if (!python)
		err(1, "popen");

	for (int number = 0; number <= FRAMES; number++) {
		struct panel_view before = *rig_look(&rig);

		for (int cell = 0; cell < cells; cell++) {
			bool changes = kind == ALL_CHANGES || (kind != NO_CHANGE && cell == 7);

			fputc('A' + (cell + changes * number) % 26, python);
		}
		fputc('\n', python);
		fflush(python);
		sleep_ms(1000);
		if (number)
			add_cost(&cost, &before, 1.0 / FRAMES);
	}

	if (pclose(python) || (!cost.strobes && kind != NO_CHANGE))
		errx(1, "frames.py failed");
	check_datasheet();
	return cost;
}

static const char *make_log(void)
{
	static char log[MEGABYTE + 128] = "";

	for (int at = 0, line = 0; at < MEGABYTE; line++)
		at += sprintf(log + at, "Jan  1 %02d:%02d:%02d pi daemon[%d]: request %d served\n",
			      line / 3600, line / 60 % 60, line % 60, 100 + line % 7, line * 7919);

	return log;
}

static void write_log(int fd, const char *log, int megabytes)
{
	for (int at = 0; at < megabytes * MEGABYTE; at += LOG_WRITE)
		if (write(fd, log + at % MEGABYTE, LOG_WRITE) != LOG_WRITE)
			err(1, "write");
}

struct cost cost_of_log(int megabytes)
{
	const char *log = make_log();
	int fd = rig_open(&rig, O_WRONLY);
	struct panel_view before = *rig_look(&rig);
	struct cost cost = {};

	write_log(fd, log, megabytes);
	finish(fd);
	add_cost(&cost, &before, 1);

	close(fd);
	check_datasheet();
	return cost;
}

struct cost cost_of_following(int megabytes)
{
	const char *log = make_log();
	struct panel_view before = *rig_look(&rig);
	FILE *lcdctl = popen("lcdctl print --follow", "w");
	struct cost cost = {};

	if (!lcdctl)
		err(1, "popen");
	write_log(fileno(lcdctl), log, megabytes);
	if (pclose(lcdctl))
		errx(1, "lcdctl print --follow failed");
	add_cost(&cost, &before, 1);

	return cost;
}
