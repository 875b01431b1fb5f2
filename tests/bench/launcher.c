// SPDX-License-Identifier: GPL-2.0
/* A program that drives a backpack by itself, on the bare bus and through python3 -m textlcd. */

#include <err.h>

#include "bench.h"

#define CELLS		80
#define LOOK_US		100
#define LOOKS		3000

/* From the shortest pause that a Clear allows, to well past the driver's hold of the old text */
static const int pauses_ms[] = { 3, 10, 19, 21, 25, 40, 100 };

struct run {
	double frame_ms;
	int blank_us[COUNT(pauses_ms)][CELLS];
};

static void order(FILE *program, int pause_ms, char letter)
{
	fprintf(program, "%d %c\n", pause_ms, letter);
	fflush(program);
}

static void expect_full_of(char letter)
{
	for (int cell = 0; cell < CELLS; cell++)
		if (rig_look(&rig)->glass.cells[cell].code != letter)
			errx(1, "cell %d does not show %c", cell, letter);
}

static void time_blanks(int *blank_us)
{
	unsigned long long before = rig_look(&rig)->now_ns;

	for (int look = 0; look < LOOKS; look++) {
		usleep(LOOK_US);
		rig_look(&rig);
		for (int cell = 0; cell < CELLS; cell++)
			if (rig.view.glass.cells[cell].code == ' ')
				blank_us[cell] += (rig.view.now_ns - before) / 1000;
		before = rig.view.now_ns;
	}
}

static void measure(struct run *run, bool launched)
{
	unsigned long long start;
	char command[160];
	FILE *program;

	rig_prepare(&rig, "unlisted-100", SETUP(.columns = 20, .rows = 4));
	if (launched)
		rig_new_device(&rig, "20x4");
	sleep_ms(100);

	snprintf(command, sizeof(command), PYTHON " %s $TOP/tests/bench/backpack.py >/dev/null",
		 launched ? "-m textlcd" : "");
	program = popen(command, "w");
	if (!program)
		err(1, "popen");
	order(program, 0, 'A');
	sleep_ms(2000);

	start = rig_look(&rig)->now_ns;
	order(program, 0, 'B');
	sleep_ms(1000);
	expect_full_of('B');
	run->frame_ms = (double)(rig.view.counts.last_strobe_ns - start) / 1e6;

	for (int i = 0; i < COUNT(pauses_ms); i++) {
		order(program, pauses_ms[i], 'C' + i);
		time_blanks(run->blank_us[i]);
		expect_full_of('C' + i);
	}

	if (pclose(program))
		errx(1, "backpack.py failed");
}

void bench_launcher(void)
{
	static struct run bare, launched;
	int longer_us = -LOOKS * LOOK_US;

	puts("A program's own 20x4 frame, six port bytes a character at 100 kHz");
	measure(&bare, false);
	measure(&launched, true);
	printf("  bare bus %24.1f ms\n  python3 -m textlcd %14.1f ms\n", bare.frame_ms,
	       launched.frame_ms);
	at_most("times the bare bus", launched.frame_ms / bare.frame_ms, 0.5);

	for (int i = 0; i < COUNT(pauses_ms); i++)
		for (int cell = 0; cell < CELLS; cell++)
			if (launched.blank_us[i][cell] - bare.blank_us[i][cell] > longer_us)
				longer_us = launched.blank_us[i][cell] - bare.blank_us[i][cell];
	at_most("ms that a cell is blank longer after a clear", longer_us / 1000.0, 0);
}
