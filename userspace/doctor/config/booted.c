// SPDX-License-Identifier: GPL-2.0
/* Compares what config.txt asks for with the device tree that booted. */

#include "base/words.h"
#include "checks.h"
#include "machine/tree.h"
#include "overlay/plan.h"

/* Of two requests for one node, the later one counts. */
void match_requests(struct requests *requests, struct subjects *subjects)
{
	for (size_t i = requests->count; i--;) {
		struct request *request = &requests->all[i];
		struct plan plan = plan_of(request);

		for (size_t j = 0; j < subjects->count; j++) {
			struct subject *subject = &subjects->all[j];

			if (!request_is_skipped(request) && !subject->request &&
			    subject->node.tree && plan_is_for(&plan, subject->node)) {
				subject->request = request;
				break;
			}
		}
	}
}

/* Return: how @subject, which may be NULL, differs from what @request asks for, or NULL. */
const char *difference_from_boot(const struct request *request, const struct subject *subject)
{
	struct plan plan = plan_of(request);

	if (!subject)
		return "the overlay is not loaded";
	if (plan.node.tree && !plan.bus != !subject->wiring.i2c_chip.tree)
		return format("the display that booted is %son I2C", plan.bus ? "not " : "");
	if (request_is_uncertain(request) ||
	    plan_has_booted(&plan, subject->node, &subject->wiring))
		return NULL;

	return "the display booted with other settings";
}
