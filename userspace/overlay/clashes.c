// SPDX-License-Identifier: GPL-2.0
/* Faults between a request and another line of config.txt that wants the same thing. */

#include "dtbo.h"
#include "faults.h"
#include "machine/pi.h"

/* Lines under two different filters that only the firmware can judge may never meet. */
static bool apply_together(const struct config_line *one, const struct config_line *other)
{
	return !other->failed_filter && (!one->unknown_filter || !other->unknown_filter ||
					 !strcmp(one->unknown_filter, other->unknown_filter));
}

static bool sets_pwm_pins(const struct dtbo *dtbo)
{
	return dtbo_sets(dtbo, "pwm", "pinctrl-0");
}

static struct fault display_clash(const struct plan *plan, const struct request *request)
{
	const char *place = config_place(request_line(request));
	struct plan other = plan_of(request);

	if (!other.node.tree)
		return NO_FAULT;
	if (plan->bus && other.bus && !strcmp(plan->bus, other.bus) &&
	    plan->address == other.address)
		return FAULT("delete one; or for two displays, give each its own addr and node",
			     "%s has the same address, 0x%02x", place, plan->address);
	if (plan->wiring.link != I2C_BUILT_IN && !strcmp(plan->name, other.name))
		return FAULT("delete one; or for two displays, give each a name, as in node=second",
			     "%s describes the same display, and the two get mixed up", place);
	if (sets_pwm_pins(&plan->dtbo) && sets_pwm_pins(&other.dtbo))
		return FAULT(NULL, "%s has contrast_pwm too, and only one display can", place);
	if (sets_pwm_pins(&plan->dtbo) && !other.bus &&
	    wiring_pin_at(&other.wiring, PI_CONTRAST_GPIO))
		return FAULT("move that wire to another GPIO, or leave contrast_pwm out",
			     "contrast_pwm is on GPIO%d, which %s has too", PI_CONTRAST_GPIO, place);

	FOR_EACH_PIN(pin, &plan->wiring)
		if (!plan->bus && !other.bus && wiring_pin_at(&other.wiring, pin->line.offset))
			return FAULT("give each display pins of its own", "%s is GPIO%u, which %s has too",
				     pin->parameter, pin->line.offset, place);

	return NO_FAULT;
}

/* The PWM has one list of pins, and the later of two overlays replaces it. */
static struct fault pwm_clash(const struct request *request)
{
	const struct config *config = request->config;

	for (size_t i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];
		struct statement other;
		struct dtbo dtbo;

		if (!apply_together(request_line(request), line) || !statement_parse(&other, line) ||
		    !other.overlay || words_have(&DISPLAY_OVERLAYS, other.overlay))
			continue;

		if (overlay_read(&dtbo, config, other.overlay))
			dtbo_merge(&dtbo);
		if (words_have(&WORDS("pwm", "pwm-2chan", "pwm-ir-tx"), other.overlay) ||
		    sets_pwm_pins(&dtbo))
			return FAULT("remove one of them; a potentiometer can set the contrast",
				     "contrast_pwm clashes with dtoverlay=%s at %s: each sets the "
				     "PWM's pins, and only the later one keeps them",
				     other.overlay, config_place(line));
	}

	return NO_FAULT;
}

struct fault clash_fault(const struct request *request, const struct plan *plan)
{
	struct fault fault = sets_pwm_pins(&plan->dtbo) ? pwm_clash(request) : NO_FAULT;

	for (size_t i = 0; i < request->peers->count && !fault.cause; i++) {
		const struct request *other = &request->peers->all[i];

		if (i != request->index && !request_repeated_at(other) &&
		    apply_together(request_line(request), request_line(other)))
			fault = display_clash(plan, other);
	}

	return fault;
}
