// SPDX-License-Identifier: GPL-2.0
/* The displays that the kernel has been told of, working or not, and the line of each. */

#include "base/file.h"
#include "base/words.h"
#include "checks.h"
#include "compatibles.h"
#include "machine/tree.h"
#include "overlay/boards.h"
#include "overlay/plan.h"
#include "subject.h"

/* The Makefile takes both lists from the driver's own tables. Each ends in NULL. */
static const char *const wired[] = { WIRED_COMPATIBLES };
static const char *const native[] = { NATIVE_COMPATIBLES };

static bool is_any(struct node node, const char *const *compatibles)
{
	while (*compatibles && !node_is(node, *compatibles))
		compatibles++;

	return *compatibles;
}

static void add_nodes(struct subjects *subjects)
{
	FOR_EACH_NODE(node, tree_root()) {
		struct subject subject = { .node = node, .has_pins = is_any(node, wired) };

		if (!subject.has_pins && !is_any(node, native))
			continue;

		subject.name = node_path(node);
		subject.kind = node_string(node, "compatible", 0) ?: "";
		subject.device = tree_device(node, subject.has_pins ? "platform" : "i2c", 0);
		wiring_read(&subject.wiring, node, subject.has_pins);
		wiring_trace(&subject.wiring);
		APPEND(subjects->all, subjects->count, subject);
	}
}

static void add_new_devices(struct subjects *subjects)
{
	struct words clients = file_matches(rooted("/sys/bus/i2c/devices/[0-9]*-*"));

	for (size_t i = 0; i < clients.count; i++) {
		struct subject subject = { .device = clients.all[i] };

		subject.name = last_component(subject.device);
		subject.kind = sysfs_read(subject.device, "name");
		if (subject.kind && starts_with(subject.kind, "textlcd-") &&
		    !sysfs_has(subject.device, "of_node"))
			APPEND(subjects->all, subjects->count, subject);
	}
}

struct subjects subjects_find(void)
{
	struct subjects subjects = { 0 };

	add_nodes(&subjects);
	add_new_devices(&subjects);

	return subjects;
}

/* @name is a node's path, its last part or a device's name. Return: NULL if there is none. */
struct subject *subject_named(const struct subjects *subjects, const char *name)
{
	struct subject *found = NULL;

	for (size_t i = 0; i < subjects->count; i++) {
		struct subject *subject = &subjects->all[i];

		if (!strcmp(name, subject->name))
			return subject;
		if (strcmp(name, last_component(subject->name)) &&
		    (!subject->device || strcmp(name, last_component(subject->device))))
			continue;
		if (found)
			cli_misuse("both %s and %s are called '%s'; give the whole path",
				   found->name, subject->name, name);
		found = subject;
	}

	return found;
}

/* @directory is the display's, under /sys/class. */
struct subject *subject_of_display(const struct subjects *subjects, const char *directory)
{
	const char *parent = sysfs_resolve(directory, "device");

	for (size_t i = 0; parent && i < subjects->count; i++) {
		const char *device = subjects->all[i].device;

		if (device && !strcmp(last_component(device), last_component(parent)))
			return &subjects->all[i];
	}

	return NULL;
}

/* Return: the backpack that the kernel takes it for, or NULL if it is none of ours. */
const char *subject_board(const struct subject *subject)
{
	return subject->node.tree ? board_of_backpack(&subject->wiring) : DEFAULT_BOARD;
}

/* Return: the display that @request gave at boot, or NULL. */
const struct subject *subject_of_request(const struct subjects *subjects,
					 const struct request *request)
{
	for (size_t i = 0; i < subjects->count; i++)
		if (subjects->all[i].request == request)
			return &subjects->all[i];

	return NULL;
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
