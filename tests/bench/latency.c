// SPDX-License-Identifier: GPL-2.0
/*
 * The time from write() to the last strobe with the code's own cost counted, on
 * an emulated Pi whose clock moves by a fixed time for each instruction.
 *
 * The panel that follows the pins costs instructions too. So it only measures
 * the tail, from the last strobe until the writer goes on. The whole time is
 * measured without it, and the tail is taken off.
 */

#include <err.h>

#include "bench.h"

struct both {
	struct cost ours, mainline;
};

static struct cost frames_seen_by(const char *panel)
{
	struct cost cost;
	char path[64];
	int unused = rig.panel;

	snprintf(path, sizeof(path), PANEL_DIRECTORY "%s", panel);
	rig.panel = open(path, O_RDONLY);
	if (rig.panel < 0)
		err(1, "%s", path);

	cost = cost_of_frames(ALL_CHANGES);
	close(rig.panel);
	rig.panel = unused;
	return cost;
}

static struct both measure(const char *panel)
{
	struct both both;

	rig_start(&rig, "auxdisplay", SETUP());
	both.ours = frames_seen_by(panel);
	rig_start_stock(&rig, "auxdisplay", SETUP());
	both.mainline = frames_seen_by(panel);
	return both;
}

static double until_last_strobe(const char *who, struct cost whole, struct cost watched)
{
	double us = whole.returned_us - (watched.returned_us - watched.us);

	if (watched.strobes < FRAME_STROBES)
		errx(1, "%s: the panel saw only %.0f strobes", who, watched.strobes);

	printf("  %-22s %10.1f us %9.1f us awake\n", who, us, whole.awake_us);
	return us;
}

void bench_latency(void)
{
	struct both watched, whole;
	double ours, mainline;

	use_cpu0_alone();
	watched = measure("tap");
	configure(DRIVERS "textlcd-panel/unbind", "tap");
	whole = measure("panel0");

	puts("Every cell changes, WH1602B, 4-bit, on the BCM2835's pins");
	ours = until_last_strobe("textlcd", whole.ours, watched.ours);
	mainline = until_last_strobe("mainline", whole.mainline, watched.mainline);
	at_least("times as fast as mainline's driver", mainline / ours, 2);
}
