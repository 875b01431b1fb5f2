// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: why there is no display. The checks themselves are in doctor/. */

#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "display.h"
#include "doctor/checks.h"
#include "doctor/report.h"
#include "doctor/tree.h"
#include "sysfs.h"

static const char *const displays[] = {
	"hit,hd44780", "winstar,wh1602b", "winstar,wh2002l", "winstar,wh2402a", "winstar,wh4004a",
	"winstar,wp2002a", NULL
};

/* Return: how many display nodes are called @name; with NULL, how many there are. */
static size_t find_nodes(const char *name, const char ***found)
{
	size_t count = 0;

	for (const char *const *node = tree_nodes(); *node; node++) {
		if (name && strcmp(name, tree_name(*node)) && strcmp(name, basename(*node)))
			continue;
		if (tree_is_compatible(*node, displays)) {
			*found = must(reallocarray(*found, count + 1, sizeof(**found)));
			(*found)[count++] = *node;
		}
	}

	return count;
}

/* Return: the node of the display that --device names, or NULL to examine every node. */
static const char *chosen_node(void)
{
	const char *directory = chosen_device ? display_find(chosen_device) : NULL;
	const char *node = directory ? sysfs_resolve(directory, "device/of_node") : NULL;

	if (chosen_device && !directory) {
		report_problem("there is no display '%s'", chosen_device);
		report_cure("see below for its node; 'lcdctl list' names the displays there are");
	}

	return node ? tree_name(node) : NULL;
}

static int examine(const char *const *nodes, size_t count)
{
	check_module();
	if (!count) {
		report_problem("the device tree has no display: the overlay is not loaded");
		report_cure("add a line such as dtoverlay=textlcd,model=wh2002l or, for a backpack, "
			    "dtoverlay=textlcd-i2c,addr=0x3f to " CONFIG_TXT " and reboot");
		report_cure("if the line is there, 'sudo vclog --msg' says why the firmware left it out");
	}
	for (size_t i = 0; i < count; i++)
		check_node(nodes[i]);

	if (report_problems())
		return EXIT_FAILURE;

	puts("\nNo problem found. If the glass is blank or shows only blocks, adjust the contrast,\n"
	     "then check the wires with 'lcdctl doctor --walk-pins'.");
	return EXIT_SUCCESS;
}

static int run_doctor(int argc, char **argv)
{
	const char **nodes = NULL, *name;
	int option, seconds = 0, status = EXIT_SUCCESS;
	bool walk = false;
	size_t count;

	while ((option = cli_option(argc, argv))) {
		walk |= option == 'W';
		if (option == 's')
			seconds = cli_number("--seconds", optarg, 1, 3600);
	}
	name = cli_operand(argc, argv);
	if (seconds && !walk)
		cli_misuse("--seconds goes with --walk-pins");
	if (name && chosen_device)
		cli_misuse("give either a node or --device, not both");
	if (walk && chosen_device)
		cli_misuse("an unbound display has no number; name its node instead of --device");

	count = find_nodes(name ? name : chosen_node(), &nodes);
	if (!count && (name || walk))
		errx(EXIT_NO_DISPLAY, "the device tree has no such display; 'lcdctl doctor' lists its nodes");
	if (walk && count > 1)
		cli_misuse("there are %zu displays; name one's node, such as %s", count,
			   tree_name(nodes[0]));

	if (walk)
		walk_pins(nodes[0], seconds);
	else
		status = examine(nodes, count);
	free(nodes);

	return status;
}

static const struct option options[] = {
	{ "walk-pins", no_argument, NULL, 'W' },
	{ "seconds", required_argument, NULL, 's' },
	COMMON_OPTIONS
};

const struct command doctor_command = {
	.name = "doctor",
	.summary = "say why there is no display; test the wires",
	.synopsis = "[--walk-pins [--seconds=N]] [NODE]",
	.help = "Check the module, the overlay, the probe, permissions and who holds each pin,\n"
		"for every display or for the device-tree NODE. This changes nothing.\n\n"
		"  -W, --walk-pins        instead, raise each pin in turn for a meter; R/W stays\n"
		"                         low, and the driver must be unbound\n"
		"  -s, --seconds=N        go on after N seconds, not at Enter\n",
	.options = options,
	.run = run_doctor,
};
