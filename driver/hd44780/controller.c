// SPDX-License-Identifier: GPL-2.0
/*
 * Instructions, and the waits between them. A wait comes before the next
 * transfer, so a slow bus or the other controller can use the time.
 */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "../datasheet/instructions.h"
#include "controller.h"

#define PACE_FULL		64

/* The busy flag may stay up this many times as long as it should. */
#define PATIENCE		4
#define POLLS_PER_BUSY_TIME	6

/* Valid in both line modes, and unlike a floating bus or a repeated nibble */
#define TEST_ADDRESS		0x15
#define TEST_INSTRUCTION	(HD44780_DDRAM | TEST_ADDRESS)

static u32 controller_busy_ns(const struct textlcd_controller *controller, u16 transfer)
{
	const struct textlcd_timing *timing = &controller->config->timing;

	if (transfer & HD44780_DATA)
		return timing->data_ns;

	return transfer < HD44780_ENTRY ? timing->clear_ns : timing->command_ns;
}

static void controller_set_busy(struct textlcd_controller *controller, u32 busy_ns)
{
	controller->sent = ktime_get();
	controller->busy_ns = busy_ns;
}

static ktime_t controller_ready_at_pace(const struct textlcd_controller *controller, u32 pace)
{
	return ktime_add_ns(controller->sent, (u64)controller->busy_ns * pace / PACE_FULL);
}

static int controller_read_status(struct textlcd_controller *controller, ktime_t when)
{
	return controller->bus->ops->read(controller->bus, controller->chip, false, when);
}

/* Return: the first status from @when on that is not busy, or else the last. */
static int controller_poll(struct textlcd_controller *controller, ktime_t when)
{
	ktime_t deadline = controller_ready_at_pace(controller, PATIENCE * PACE_FULL);
	int status;

	for (;;) {
		status = controller_read_status(controller, when);
		if (status < 0 || !(status & HD44780_BUSY) || ktime_after(when, deadline))
			return status;

		when = ktime_add_ns(ktime_get(), controller->busy_ns / POLLS_PER_BUSY_TIME);
	}
}

static bool controller_should_poll(const struct textlcd_controller *controller, ktime_t expected)
{
	ktime_t too_late = ktime_sub_ns(textlcd_controller_ready(controller), controller->poll_ns);

	if (!controller->polled || controller->slow)
		return controller->polled;

	/* Only where that beats waiting out the longest time */
	return ktime_before(expected, too_late) && ktime_before(ktime_get(), too_late);
}

/* Set @ready to when the next transfer may start. */
static int controller_await(struct textlcd_controller *controller, ktime_t *ready)
{
	ktime_t expected = controller_ready_at_pace(controller, controller->pace);
	int status;

	*ready = textlcd_controller_ready(controller);
	if (!controller_should_poll(controller, expected))
		return 0;

	status = controller_poll(controller, expected);
	if (status < 0)
		return status;

	if (status & HD44780_BUSY) {
		controller->lost = true;
		controller->polled = false;
	}

	*ready = 0;
	return 0;
}

static bool is_function_set(u16 transfer)
{
	return transfer >= HD44780_FUNCTION && transfer < HD44780_CGRAM;
}

/* Clear and Home need a long wait, and a function set needs the bus's width put in. */
static bool travels_alone(u16 transfer)
{
	return transfer < HD44780_ENTRY || is_function_set(transfer);
}

/* Return: how many of the @transfers were sent, at least one; or an error. */
int textlcd_controller_write_some(struct textlcd_controller *controller, const u16 *transfers,
				  unsigned int count)
{
	const struct textlcd_timing *timing = &controller->config->timing;
	struct textlcd_bus *bus = controller->bus;
	u16 function = transfers[0] | HD44780_FUNCTION_8BIT;
	struct textlcd_run run = {
		.chip = controller->chip,
		.transfers = transfers,
		.count = 1,
		.gap_ns = max(timing->data_ns, timing->command_ns),
	};
	int sent, ret;

	if (is_function_set(transfers[0]) && bus->width == 8)
		run.transfers = &function;

	/* A controller that is slower than its figures must be polled after each transfer. */
	if (!travels_alone(transfers[0]) && !controller->slow)
		while (run.count < count && !travels_alone(transfers[run.count]))
			run.count++;

	ret = controller_await(controller, &run.ready);
	if (ret)
		return ret;

	sent = bus->ops->write(bus, &run);
	controller_set_busy(controller,
			    controller_busy_ns(controller, transfers[max(sent, 1) - 1]));

	return sent;
}

int textlcd_controller_write(struct textlcd_controller *controller, u16 transfer)
{
	int sent = textlcd_controller_write_some(controller, &transfer, 1);

	return min(sent, 0);
}

/* Return: the byte at the address counter, or an error. */
int textlcd_controller_read(struct textlcd_controller *controller)
{
	struct textlcd_bus *bus = controller->bus;
	ktime_t ready;
	int ret;

	ret = controller_await(controller, &ready);
	if (ret)
		return ret;

	ret = bus->ops->read(bus, controller->chip, true, ready);
	controller_set_busy(controller, controller_busy_ns(controller, HD44780_DATA));

	return ret;
}

static u32 controller_step_ns(const struct textlcd_controller *controller)
{
	return max(textlcd_start_timing.step_ns, controller->config->timing.command_ns);
}

/*
 * Three function sets reach 8-bit mode from any state, half a byte included,
 * and a fourth goes on to 4 bits. The first may complete a stray Home, as may
 * whatever came before it. Winstar's own chart ends a nibble out of phase.
 */
int textlcd_controller_synchronise(struct textlcd_controller *controllers, unsigned int count)
{
	const struct textlcd_config *config = controllers->config;
	u32 long_ns = max(textlcd_start_timing.first_ns, config->timing.clear_ns);
	struct textlcd_bus *bus = controllers->bus;
	unsigned int steps = bus->width == 4 ? 4 : 3, step;
	struct textlcd_controller *c;
	u8 function = HD44780_FUNCTION;
	int ret;

	/* Where all eight lines are wired, the second row need not go dark. */
	if (textlcd_geometry_two_lines(&config->geometry))
		function |= HD44780_FUNCTION_TWO_LINES;

	ret = bus->ops->reset(bus);
	if (ret)
		return ret;

	for (c = controllers; c < controllers + count; c++)
		controller_set_busy(c, long_ns);

	for (step = 0; step < steps; step++) {
		for (c = controllers; c < controllers + count; c++) {
			ret = bus->ops->strobe(bus, c->chip,
					       function | (step < 3 ? HD44780_FUNCTION_8BIT : 0),
					       textlcd_controller_ready(c));
			if (ret)
				return ret;
			controller_set_busy(c, step ? controller_step_ns(c) : long_ns);
		}
	}

	return 0;
}

/* Return: the status at @pace into @instruction, or an error. */
static int controller_sample(struct textlcd_controller *controller, u8 instruction, u32 pace)
{
	int ret = textlcd_controller_write(controller, instruction);

	if (ret)
		return ret;

	return controller_read_status(controller, controller_ready_at_pace(controller, pace));
}

/* Run @instruction to its end, and note whether it overran. */
static int controller_watch(struct textlcd_controller *controller, u8 instruction)
{
	int status = controller_sample(controller, instruction, PACE_FULL);

	if (status > 0 && status & HD44780_BUSY) {
		controller->slow = true;
		status = controller_poll(controller, 0);
	}

	return min(status, 0);
}

/* Find by halving when the busy flag falls, so that one poll is mostly enough. */
static int controller_find_pace(struct textlcd_controller *controller)
{
	u32 stride;
	int status;

	for (stride = PACE_FULL / 2; stride; stride /= 2) {
		status = controller_sample(controller, TEST_INSTRUCTION, controller->pace - stride);
		if (status < 0)
			return status;
		if (!(status & HD44780_BUSY))
			controller->pace -= stride;
	}

	return 0;
}

/*
 * See that the controller answers, and how fast it is. @home takes long enough
 * for an overrun to show even if this thread wakes late.
 */
static int controller_calibrate(struct textlcd_controller *controller, u8 home)
{
	const struct textlcd_timing *timing = &controller->config->timing;
	ktime_t start;
	int ret;

	controller->pace = PACE_FULL;
	controller->slow = false;
	ret = controller_watch(controller, home);
	if (ret)
		return ret;

	ret = controller_watch(controller, TEST_INSTRUCTION);
	if (ret)
		return ret;

	start = ktime_add_ns(ktime_get(), textlcd_start_timing.address_settle_ns);
	ret = controller_read_status(controller, start);
	if (ret < 0)
		return ret;

	controller->lost = ret != TEST_ADDRESS;
	controller->poll_ns = ktime_sub(ktime_get(), start) + controller->bus->turn_ns;

	if (!controller->lost && !controller->slow && controller->poll_ns < timing->command_ns) {
		ret = controller_find_pace(controller);
		if (ret)
			return ret;
	}

	controller->polled = !controller->lost;
	return 0;
}

/*
 * Set all that cannot be read back. @home is Home or Clear: nothing else undoes
 * a stray shift. The address counter may be anywhere afterwards.
 */
int textlcd_controller_configure(struct textlcd_controller *controller, u8 function, u8 control,
				 u8 home)
{
	const u8 instructions[] = { function, control, HD44780_ENTRY | HD44780_ENTRY_INCREMENT };
	unsigned int i;
	int ret;

	/* Its speed is not known yet, so allow for the slowest. */
	controller->polled = false;
	controller->busy_ns = max(controller->busy_ns, controller_step_ns(controller));

	for (i = 0; i < ARRAY_SIZE(instructions); i++) {
		ret = textlcd_controller_write(controller, instructions[i]);
		if (ret)
			return ret;
		controller->busy_ns = controller_step_ns(controller);
	}

	if (controller->config->can_read)
		return controller_calibrate(controller, home);

	return textlcd_controller_write(controller, home);
}
