// SPDX-License-Identifier: GPL-2.0
/* The display that a request would give. It comes from the overlay, so no board is known here. */

#include "base/words.h"
#include "overlays.h"
#include "plan.h"

/* Return: the first display in a fragment that is awake. */
static struct node find_display(const void *tree)
{
	FOR_EACH_NODE(node, node_at(tree, 0))
		if (node_has(node, "display-width-chars") &&
		    !strcmp(node_name(node_parent(node)), AWAKE))
			return node;

	return NO_NODE;
}

static const char *bus_of(struct node chip)
{
	struct node fragment = node_parent(node_parent(chip));

	return node_string(fragment, "target-path", 0) ?:
	       node_name(node_follow(fragment, "target", 0));
}

/* Leaves out the parameters that the overlay refuses. */
struct plan plan_of(const struct request *request)
{
	struct plan plan = { .name = "auxdisplay" };
	struct words choices;

	if (!overlay_read(&plan.dtbo, request->config, request->statements->overlay))
		return plan;

	FOR_EACH_PARAMETER(request, statement, parameter)
		dtbo_set(&plan.dtbo, parameter->name, parameter_value(parameter), &choices);
	dtbo_merge(&plan.dtbo);

	plan.node = find_display(plan.dtbo.tree);
	if (!plan.node.tree)
		return plan;

	wiring_read(&plan.wiring, plan.node, node_has(plan.node, "data-gpios"));
	plan.name = node_name(plan.node);
	plan.columns = node_cell(plan.node, "display-width-chars", 0);
	plan.rows = node_cell(plan.node, "display-height-chars", 0);
	plan.address = node_cell(plan.wiring.i2c_chip, "reg", 0);
	if (plan.wiring.link != ON_OWN_PINS)
		plan.bus = bus_of(plan.wiring.i2c_chip);
	if (plan.wiring.link == I2C_BUILT_IN)
		plan.name = format("display@%x", plan.address);
	return plan;
}
