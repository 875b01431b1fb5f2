// SPDX-License-Identifier: GPL-2.0
/* Pins of a Raspberry Pi that a display can take, and should not: the kernel lets it. */

#include "base/words.h"
#include "checks.h"
#include "claims.h"
#include "cure.h"
#include "machine/pi.h"
#include "report.h"

void check_inner_pins(const struct wiring *wiring)
{
	int earlier = report_problems();

	FOR_EACH_PIN(pin, wiring)
		if (pi_is_header_controller(pin->controller) &&
		    pin->line.offset > PI_LAST_HEADER_GPIO && !pi_is_compute_module())
			report_problem("%s is on GPIO%u, which is not on the header: " PI_INNER_GPIOS,
				       pin->name, pin->line.offset);

	if (report_problems() > earlier)
		report_cure("give GPIO numbers, not header positions, and reboot");
}

/* Return: whether config.txt, or a cure for it, already has another GPIO for @pin. */
static bool is_moved(const struct subject *subject, const struct pin *pin)
{
	const struct parameter *given = NULL;
	uint32_t gpio;

	if (subject->request)
		given = request_parameter(subject->request, pin->parameter);

	return given && word_number(parameter_value(given), &gpio) && gpio != pin->line.offset;
}

static bool is_on_header(const struct pin *pin)
{
	return pi_is_header_controller(pin->controller) && pin->line.offset <= PI_LAST_HEADER_GPIO;
}

void check_shared_pins(const struct subject *subject)
{
	const struct config *config = subject->request ? subject->request->config : NULL;
	const struct wiring *wiring = &subject->wiring;
	struct claims claims = claims_find(subject->node);
	int earlier = report_problems();

	/* The data lines go first, which gives the same pins as wiring.md. */
	for (int i = wiring->count; i--;) {
		const struct pin *pin = &wiring->pins[i];
		int spare;

		if (!is_on_header(pin) || !claims.by[pin->line.offset] || is_moved(subject, pin))
			continue;

		report_problem("%s is on GPIO%u, which the device %s has too", pin->name,
			       pin->line.offset, claims.by[pin->line.offset]);
		spare = claims_take_spare(&claims, wiring, config);
		if (spare)
			correct_setting(subject->request, pin->parameter, format("%d", spare));
	}

	if (report_problems() > earlier) {
		report_cure("turn that device off, or move the display's wires to free GPIOs");
		print_corrections(subject->request);
	}
}
