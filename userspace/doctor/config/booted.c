// SPDX-License-Identifier: GPL-2.0
/* Compares what config.txt asks for with the device tree that booted. */

#include "base/words.h"
#include "checks.h"
#include "machine/tree.h"
#include "plan.h"

/* Return: true too if the running tree has no bus of that name to compare with. */
static bool is_on_planned_bus(const struct plan *plan, struct node chip)
{
	struct node bus = plan->bus ? tree_find(plan->bus) : NO_NODE;

	return !bus.tree || node_same(node_parent(chip), bus);
}

/* Each bus can have a display@3e, so there the name alone does not tell. */
static bool is_planned(const struct plan *plan, struct node node)
{
	return !strcmp(node_name(node), plan->name) &&
	       (plan->wiring.link != I2C_BUILT_IN || is_on_planned_bus(plan, node));
}

/* Of two requests for one node, the later one counts. */
void match_requests(struct requests *requests, struct subjects *subjects)
{
	for (size_t i = requests->count; i--;) {
		struct request *request = &requests->all[i];
		struct plan plan = plan_of(request);

		for (size_t j = 0; j < subjects->count; j++) {
			struct subject *subject = &subjects->all[j];

			if (!request_is_skipped(request) && !subject->request &&
			    subject->node.tree && is_planned(&plan, subject->node)) {
				subject->request = request;
				break;
			}
		}
	}
}

static bool has_same(struct node planned, struct node booted, const char *name)
{
	int size, booted_size;
	const char *value = node_value(planned, name, &size);
	const char *booted_value = node_value(booted, name, &booted_size);

	if (!value || !strcmp(name, "phandle"))
		return true;
	if (!booted_value)
		return false;
	/* At boot, phandles are numbered anew and a banner's escapes are replaced. */
	if (words_have(&WORDS("backlight", "pwms"), name) ||
	    (!strcmp(name, "banner") && memchr(value, '\\', size)))
		return true;
	if (!strstr(name, "gpios"))
		return size <= booted_size && !memcmp(value, booted_value, size);

	/* A pin is three cells: its chip's phandle, its number and its flags. */
	for (int i = 0; i < node_cells(planned, name); i++)
		if (i % 3 && node_cell(planned, name, i) != node_cell(booted, name, i))
			return false;

	return size == booted_size;
}

static bool booted_as_planned(const struct plan *plan, const struct subject *subject)
{
	const struct wiring *planned = &plan->wiring, *booted = &subject->wiring;
	struct words names = node_properties(plan->node);

	for (size_t i = 0; i < names.count; i++)
		if (!has_same(plan->node, subject->node, names.all[i]))
			return false;

	return (!booted->pulses.tree || has_same(planned->pulses, booted->pulses, "gpios")) &&
	       has_same(node_parent(planned->led), node_parent(booted->led), "reg") &&
	       is_on_planned_bus(plan, booted->i2c_chip) &&
	       has_same(planned->i2c_chip, booted->i2c_chip, "reg") &&
	       has_same(planned->i2c_chip, booted->i2c_chip, "compatible");
}

/* Return: how @subject, which may be NULL, differs from what @request asks for, or NULL. */
const char *difference_from_boot(const struct request *request, const struct subject *subject)
{
	struct plan plan = plan_of(request);

	if (!subject)
		return "the overlay is not loaded";
	if (plan.node.tree && !plan.bus != !subject->wiring.i2c_chip.tree)
		return format("the display that booted is %son I2C", plan.bus ? "not " : "");
	if (request_is_uncertain(request) || booted_as_planned(&plan, subject))
		return NULL;

	return "the display booted with other settings";
}
