// SPDX-License-Identifier: GPL-2.0
/* Time on the wire for each I2C board, on the exact clock. */

#include <err.h>

#include "bench.h"

/* A board's limit is the bytes that a character needs, at nine clocks each. */
static const struct board {
	const char *node;
	int cells, bus_khz, controller_khz, bytes;
	double target;
	int framing;	/* bytes a frame that count towards the limit too */
} boards[] = {
	/* Two strobes take four bytes. At 400 kHz, three more wait out the controller. */
	{ "stream-20x4-100", 80, 100, 130, 4, 1.10 },
	{ "stream-20x4-400", 80, 400, 130, 7, 1.15 },
	/* An Allwinner controller, whose node declares no speed */
	{ "h616", 80, 100, 130, 4, 1.07 },
	{ "stream-20x4-read-100", 80, 100, 130, 4, 1.10 },
	{ "stream-40x4-100", 160, 100, 130, 4, 1.15 },
	{ "stream-40x4-400", 160, 400, 130, 7, 1.15 },
	{ "mjkdz-20x4-100", 80, 100, 130, 4, 1.15 },
	{ "mjkdz-20x4-400", 80, 400, 130, 7, 1.15 },
	{ "adafruit-20x4-100", 80, 100, 130, 4, 1.15 },
	{ "adafruit-20x4-400", 80, 400, 130, 7, 1.15 },
	/* A frame of only 32 cells has a larger share of addresses and checks. */
	{ "plate-100", 32, 100, 130, 4, 1.25 },
	/* One byte, or as many as cover the controller's 61 us, 26 us or 29 us */
	{ "aip31068-20x4-100", 80, 100, 190, 1, 1.15 },
	{ "aip31068-20x4-400", 80, 400, 190, 3, 1.15 },
	{ "rw1063-20x4-100", 80, 100, 380, 1, 1.15 },
	{ "rw1063-20x4-400", 80, 400, 380, 2, 1.15 },
	{ "st7032-400", 32, 400, 350, 2, 1.15 },
	/*
	 * Only a STOP ends a run of data, so each row needs the chip's address, its own, and
	 * two control bytes. On rows of 16 that alone is 1.25 times the characters' bytes.
	 */
	{ "st7032-100", 32, 100, 350, 1, 1.15, 2 * 4 },
};

static struct cost measure_board(const struct board *board)
{
	double bytes = board->bytes + (double)board->framing / board->cells;
	double limit_us = bytes * 9 * 1000 / board->bus_khz;
	struct cost cost;

	printf("Every cell changes, %s: the limit is %.1f us a character\n", board->node, limit_us);
	rig_start(&rig, board->node, SETUP(.khz = board->controller_khz));
	rig_set(&rig, "refresh_interval_ms", "0");
	cost = report("textlcd", cost_of_frames(ALL_CHANGES));
	at_most("times the limit", cost.us / (board->cells * limit_us), board->target);
	return cost;
}

static void behind_the_kernels_driver(struct cost streaming)
{
	const struct panel_setup setup = { .columns = 20, .rows = 4 };
	struct cost ours, reading, mainline;

	puts("Every cell changes, 20x4 over gpio-pcf857x at 100 kHz");
	ours = measure_ours("backpack-20x4", &setup, ALL_CHANGES);
	reading = measure_ours("backpack-20x4-read", &setup, ALL_CHANGES);
	mainline = measure_mainline("backpack-20x4", &setup, ALL_CHANGES);
	/* A frame's one address takes four, RS two, and the check of the expander one. */
	at_most("expander writes a character", (ours.expander_writes - 7) / 80, 4);
	at_least("times as fast as mainline's driver", mainline.us / ours.us, 1.7);
	at_least("the same when streaming", mainline.us / streaming.us, 3.8);
	judge_reading(reading, ours);
	judge_busy_waiting(ours, mainline);
}

/* Return: the mean time of the first @steps of @title, in limits of the cells that change. */
static double cost_of_steps(const char *title, int steps)
{
	double us = 0, cells = 0;

	rig_start(&rig, "stream-20x4-100", SETUP(.khz = 130));
	rig_set(&rig, "marquee", "1");
	rig_set(&rig, "marquee_step_ms", "60000");
	rig_print(&rig, title);

	/* A step that is overdue for the shorter time comes at once, so its start is known. */
	for (int i = 0; i < steps; i++) {
		unsigned long long start;

		sleep_ms(1100);
		rig_record(&rig);
		start = rig_look(&rig)->now_ns;
		rig_set(&rig, "marquee_step_ms", "1000");
		sleep_ms(50);
		rig_set(&rig, "marquee_step_ms", "60000");
		us += (double)(rig_look(&rig)->counts.last_strobe_ns - start) / 1000;
		cells += rig.view.counts.ram_writes;
	}

	printf("  textlcd %25.1f us %6.1f cells\n", us / steps, cells / steps);
	return us / cells / 360;
}

static void long_rows(void)
{
	static const char title[] = "Pink Floyd - Wish You Were Here";

	puts("A step of a 20-cell row, stream-20x4-100: the limit is 360.0 us a cell that changes");
	at_most("times the limit", cost_of_steps("abcdefghijklmnopqrstuvwxyz0123456789", 8), 1.15);
	puts("The same over a whole round of a title, whose gap costs a second address");
	printf("    %.3f times the limit\n", cost_of_steps(title, sizeof(title) + 2));
}

static void made_at_run_time(const char *node, const char *product, const char *client,
			     const char *properties, const char *lines)
{
	struct panel_setup setup = { .khz = 190, .columns = 20, .rows = 4 };
	struct cost from_tree;

	printf("Every cell changes, %s, without a device tree\n", node);
	rig_start(&rig, node, &setup);
	from_tree = cost_of_frames(ALL_CHANGES);

	snprintf(setup.product, sizeof(setup.product), "%s", product);
	rig_prepare(&rig, "unlisted-100", &setup);
	rig_make(&rig, client, properties, lines);
	judge_made(cost_of_frames(ALL_CHANGES), from_tree);
}

static void through_python(struct cost plain)
{
	FILE *waiter;
	int runs;

	puts("The imitation of RPLCD, with clear() and write_string(), stream-20x4-100");
	rig_start(&rig, "stream-20x4-100", SETUP(.khz = 130));
	at_most("ms for a new frame", cost_through_python("CharLCD", ALL_CHANGES).us / 1000, 35);
	at_most("ms with one cell changed",
		cost_through_python("CharLCD", DIGIT_BY_FORM_FEED).us / 1000, 3);

	puts("Display.show(), on the same display");
	at_most("port bytes more than a plain write",
		report("textlcd", cost_through_python("Display", ALL_CHANGES)).expander_writes -
		plain.expander_writes, 0);
	at_most("port bytes for an unchanged frame",
		cost_through_python("Display", NO_CHANGE).expander_writes, 0);

	puts("Display.key(), on plate-100");
	rig_start(&rig, "plate-100", SETUP());
	waiter = popen(PYTHON " $TOP/tests/bench/screens.py wait", "r");
	if (!waiter || fscanf(waiter, "%d", &runs) != 1 || pclose(waiter))
		errx(1, "screens.py failed");
	at_most("times that the program runs in ten seconds", runs, 0);
}

static double share_of_the_bus(void)
{
	rig_record(&rig);
	sleep_ms(10000);
	return (double)rig_look(&rig)->counts.wire_ns / 1e8;
}

static void listening(void)
{
	int keys;

	puts("The buttons of plate-100, for ten seconds");
	rig_start(&rig, "plate-100", SETUP());
	keys = rig_open_buttons(&rig);
	at_most("% of the bus with a listener", share_of_the_bus(), 2.5);
	close(keys);
	at_most("% without one", share_of_the_bus(), 0);
}

void bench_i2c(void)
{
	struct cost common = measure_board(&boards[0]);

	for (int i = 1; i < COUNT(boards); i++)
		measure_board(&boards[i]);
	behind_the_kernels_driver(common);
	long_rows();
	listening();
	through_python(common);
	bench_launcher();
	made_at_run_time("stream-20x4-100", "pcf8574", "textlcd-pcf8574 0x27",
			 SIZED("hit,hd44780", 20, 4), BACKPACK_LINES);
	made_at_run_time("aip31068-20x4-100", "aip31068", "textlcd-native 0x3e",
			 SIZED("aip,aip31068", 20, 4), "\n");
}
