// SPDX-License-Identifier: GPL-2.0
/* Setup's actions that ask nothing: set up a display, remove one, or restore the saved ones. */

#include <fcntl.h>
#include <grp.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include "apply.h"
#include "base/program.h"
#include "change.h"
#include "commit.h"
#include "display/display.h"
#include "machine/pi.h"
#include "overlay/faults.h"
#include "rewrite.h"

#define BUS_WAIT_MS	5000
#define BUS_POLL_MS	100

/*
 * A run that only tries a display, or is stopped, leaves the header's bus on until the next boot.
 * This file tells a later run that the bus is on only because setup turned it on.
 */
#define BUS_WAS_OFF	rooted("/run/textlcd-turned-i2c-on")

void exit_on(struct failure failure)
{
	fflush(stdout);
	if (failure.text)
		errx(failure.status, "%s", failure.text);
}

struct store store_or_exit(void)
{
	struct store store;

	exit_on(store_read(&store, boot_config()));
	return store;
}

/* dtparam turns the bus on until the next boot. Wait while udev loads the bus's driver. */
bool turn_header_bus_on(void)
{
	if (!program_run("dtparam", "i2c_arm=on"))
		return false;
	close(open(BUS_WAS_OFF, O_WRONLY | O_CREAT | O_CLOEXEC, 0600));

	for (int ms = 0; ms < BUS_WAIT_MS; ms += BUS_POLL_MS) {
		if (i2c_bus_of_node(pi_header_bus()) != NO_BUS)
			return true;
		poll(NULL, 0, BUS_POLL_MS);
	}

	return false;
}

static void print_bus_settings(const struct words *added)
{
	if (added->count)
		printf("To keep the I2C bus on for every device, setup has added %s.\n",
		       words_join(added, " and "));
}

/* Save the setting that turns the header's bus on, where it cannot be turned on at run time. */
void apply_header_bus(void)
{
	struct store store = store_or_exit();
	struct words added = { 0 };

	exit_on(store_put_header_bus(&store, &added));
	exit_on(store_prepare(&store));
	exit_on(store_commit(&store));
	print_bus_settings(&added);
}

static const char *number_of(const char *display)
{
	return last_component(display) + strlen("lcd");
}

static bool asks_for(const struct saved *saved, const char *number)
{
	return node_has(saved->line.plan.node, "display-number") &&
	       !strcmp(format("%u", node_cell(saved->line.plan.node, "display-number", 0)), number);
}

static bool is_free(const struct store *store, const char *number)
{
	for (size_t i = 0; i < store->count; i++)
		if (asks_for(&store->all[i], number))
			return false;

	return !attachment_of(change_before(), format(DISPLAY_CLASS "/lcd%s", number)) &&
	       !node_has(tree_find("/aliases"), format("lcd%s", number));
}

/*
 * Choose the N of /dev/lcdN. A display that is saved or running keeps the number that it has.
 *
 * Return: the number, or NULL if the display's saved line gives none.
 */
static const char *choose_number(const struct store *store, const struct line *line)
{
	const struct attachment *running = attachment_at(change_before(), line->replaces);
	const struct saved *saved = saved_at(store, line->replaces);
	int number = 0;

	if (saved)
		return line_value(&saved->line, "number");
	if (running && running->display)
		return number_of(running->display);

	while (!is_free(store, format("%d", number)))
		number++;
	return format("%d", number);
}

static bool is_name_taken(const struct store *store, const struct line *line, const char *name)
{
	for (const struct saved *at = store->all; at < store->all + store->count; at++)
		if (at->request && !saved_is_at(at, line->replaces) &&
		    !strcmp(at->line.plan.name ?: "", name))
			return true;

	return false;
}

/*
 * Two dtoverlay lines with the same node name would merge their displays into one node.
 *
 * Return: a value for node= that no other line uses, or NULL if the default name will do.
 */
static const char *choose_node(const struct store *store, const struct line *line)
{
	const struct saved *saved = saved_at(store, line->replaces);
	const char *name = saved ? line_value(&saved->line, "node") : NULL;

	if (!line->for_firmware || line->plan.wiring.link == I2C_BUILT_IN)
		return NULL;

	for (int count = 2; is_name_taken(store, line, name ?: line->plan.name); count++)
		name = format("%s%d", line->plan.name, count);
	return name;
}

/*
 * Read @text as the new line of the display that is now at the place @replaces. If @replaces is
 * NULL, the line replaces whatever display is at the line's own place.
 */
struct line line_in_place_of(const char *text, const char *replaces, const struct config *boot)
{
	struct line line = line_read(text, boot);

	line.replaces = replaces ?: line.place;
	return line;
}

/* Return: @line with node= and number= added as needed, to keep its names from boot to boot. */
static struct line completed(const struct store *store, struct line line)
{
	const char *text = statement_text(&line.statement), *node, *number;

	node = line_value(&line, "node") ? NULL : choose_node(store, &line);
	number = line_value(&line, "number") ? NULL : choose_number(store, &line);

	if (node)
		text = format("%s,node=%s", text, node);
	if (number)
		text = format("%s,number=%s", text, number);

	return line_in_place_of(text, line.replaces, store->boot);
}

/*
 * Work out what @task would change, without touching any file or display. @line gets the line as it
 * is to be saved, and @store gets the edits that would save it.
 */
static struct failure plan_change(struct store *store, struct line *line, const struct task *task)
{
	struct failure failure;

	*line = line_in_place_of(task->text, task->replaces, store->boot);
	if (!line->failure.text && !task->is_complete)
		*line = completed(store, *line);
	if (line->failure.text)
		return line->failure;

	/* Remove any trial display first, or its pins would count as taken. */
	change_drop_trial();
	failure = change_check(line);
	return failure.text || !task->save ? failure : store_put(store, line);
}

/* Return: what apply_line() would refuse before it changes anything. */
struct failure apply_check(const struct task *task)
{
	struct store store = store_or_exit();
	struct line line;

	return plan_change(&store, &line, task);
}

static void warn_of_limits(const struct line *line, const char *display, bool save)
{
	const char *wanted = format("%u", node_cell(line->plan.node, "display-number", 0));

	fflush(stdout);
	if (line_value(line, "number") && strcmp(wanted, number_of(display)))
		warnx("lcd%s is taken, so this display is %s", wanted, last_component(display));
	if (line->plan.wiring.led.tree)
		warnx("its RGB light needs a device tree, and stays dark%s",
		      line->for_firmware && save ? " until the next boot" : "");
}

static void tell_sudo_user(void)
{
	const struct group *group = getgrnam("video");
	const char *user = getenv("SUDO_USER");

	if (!user || !group || !strcmp(user, "root"))
		return;

	for (char *const *member = group->gr_mem; *member; member++)
		if (!strcmp(*member, user))
			return;
	printf("For that without sudo, run 'sudo usermod -aG video %s' and log in again.\n", user);
}

/*
 * The driver now has the display's wires, so a program that drove them will get EBUSY. The status
 * service is for lcd0, so it is offered with the first display.
 */
static void tell_of_programs(void)
{
	if (!change_before()->count)
		puts("To show this machine's status: sudo systemctl enable --now textlcd-status");
	printf("Start your old Python programs as 'python3 -m textlcd app.py'; see\n    %s\n",
	       file_of_manual("porting.md"));
}

/* Point out saved lines that have no running display. They are often earlier tries at this one. */
static void note_idle_lines(const struct store *store, const struct line *line)
{
	for (const struct saved *at = store->all; at < store->all + store->count; at++) {
		const struct attachment *running = attachment_at(change_before(), at->line.place);

		if (!saved_is_at(at, line->replaces) && !(running && running->display))
			printf("No display is running for %s. Delete that line if it is an old one.\n",
			       saved_place(at));
	}
}

/*
 * Name the old line's parameters that the new line lacks. Parameters of the board's own device
 * tree, such as i2c_arm, are not named, because they stay in the file.
 */
static void note_dropped_parameters(const struct store *store, const struct line *line)
{
	const struct saved *old = saved_at(store, line->replaces);
	struct words dropped = { 0 };

	for (size_t i = 0; old && i < old->line.statement.count; i++) {
		const struct parameter *parameter = &old->line.statement.parameters[i];

		if (!line_value(line, parameter->name) &&
		    !(store->boot && board_takes(store->boot, parameter->name)))
			words_add(&dropped, parameter_text(parameter));
	}

	if (dropped.count)
		printf("The old line also had %s, which the new one drops.\n",
		       words_join(&dropped, ","));
}

static void write_line(const struct store *store, const struct line *line,
		       const struct words *bus_settings)
{
	struct words texts = line_texts(line);

	change_wait_for(-1);
	exit_on(store_commit(store));
	print_bus_settings(bus_settings);
	printf("%s\n    %s\n", store_changes(store) ? "The display's line is:" :
	       "This line was saved already:", words_join(&texts, "\n    "));
	note_dropped_parameters(store, line);
	note_idle_lines(store, line);
	fflush(stdout);
	if (!line->for_firmware && restore_advice())
		warnx("%s", restore_advice());
}

/* Return: why @line cannot show before the next boot, or NULL. */
static const char *reason_to_reboot(const struct line *line, const struct attachment *running)
{
	if (line->needs_tree)
		return format("%s needs the device tree", line->needs_tree);
	if (running && running->node.tree)
		return "the display was started at boot, and cannot be changed while it runs";

	return line->plan.bus && line->bus == NO_BUS ? "its I2C bus is off" : NULL;
}

static void ask_for_reboot(const struct store *store, const struct line *line, const char *reason)
{
	const struct attachment *running = attachment_at(change_before(), line->replaces);

	if (store_changes(store) || !running || !running->node.tree ||
	    !plan_has_booted(&line->plan, running->node, &running->wiring))
		printf("This needs a reboot, since %s: sudo reboot\n", reason);
}

static bool is_on_header_bus(const struct line *line)
{
	return line->plan.bus && node_same(line->bus == NO_BUS ? tree_find(line->plan.bus) :
					   tree_node_of(i2c_adapter(line->bus)), pi_header_bus());
}

void apply_line(const struct task *task)
{
	struct store store = store_or_exit();
	struct words bus_settings = { 0 };
	const char *reason, *display;
	bool save = task->save, is_new;
	struct line line;

	exit_on(plan_change(&store, &line, task));
	if (is_on_header_bus(&line) && line.bus == NO_BUS && !line.needs_tree &&
	    turn_header_bus_on()) {
		apply_line(task);
		return;
	}
	if (save && line.for_firmware && is_on_header_bus(&line) && !access(BUS_WAS_OFF, F_OK))
		exit_on(store_put_header_bus(&store, &bus_settings));
	exit_on(store_prepare(&store));

	if (line.hazard)
		warnx("take care: %s", line.hazard);
	is_new = save && !attachment_at(change_before(), line.replaces);
	reason = reason_to_reboot(&line, attachment_at(change_before(), line.replaces));
	if (reason && !(save && line.for_firmware))
		errx(EXIT_FAILURE, "this cannot be shown now, since %s", reason);
	if (reason) {
		write_line(&store, &line, &bus_settings);
		if (is_new)
			tell_of_programs();
		ask_for_reboot(&store, &line, reason);
		return;
	}

	exit_on(change_show(&line, &display));
	if (save)
		write_line(&store, &line, &bus_settings);
	else
		change_wait_for(-1);
	change_keep();

	warn_of_limits(&line, display, save);
	printf("%s is ready%s. Try: echo Hello > /dev/%s\n", last_component(display),
	       save ? "" : " until the next boot", last_component(display));
	tell_sudo_user();
	if (is_new)
		tell_of_programs();
}

static void add_place(struct words *places, const char *place)
{
	if (place && !words_have(places, place))
		words_add(places, place);
}

/*
 * Return: the place of the display that --device names. A display that has not started has no
 * device, so it is found by the number= in its saved line.
 */
static const char *place_of_chosen(const struct store *store)
{
	const struct attachment *running =
		attachment_of(change_before(), display_find(chosen_device));
	const char *name = last_component(chosen_device);

	if (running && running->place)
		return running->place;

	for (const struct saved *at = store->all; at < store->all + store->count; at++)
		if (at->line.place && asks_for(at, starts_with(name, "lcd") ? number_of(name) : name))
			return at->line.place;

	errx(EXIT_NO_DISPLAY, "there is no display '%s'; 'lcdctl list' names those there are",
	     chosen_device);
}

/*
 * If there are several displays and no --device, the program exits with a message that ends in
 * @or_else.
 *
 * Return: the place of the display that --device names, or of the only display.
 */
const char *chosen_place(const char *or_else)
{
	const struct attachments *running = change_before();
	struct store store = store_or_exit();
	struct words places = { 0 };

	if (chosen_device)
		return place_of_chosen(&store);

	for (size_t i = 0; i < store.count; i++)
		add_place(&places, store.all[i].line.place);
	for (size_t i = 0; i < running->count; i++)
		if (running->all[i].item.name)
			add_place(&places, running->all[i].place);

	if (!places.count)
		errx(EXIT_NO_DISPLAY, "there is no display that setup has made or saved");
	if (places.count > 1)
		cli_misuse("there are displays at %s; name one with --device%s",
			   words_join(&places, " and at "), or_else);

	return places.all[0];
}

/* The files are written first, so that a failure to write them leaves the display running. */
void apply_removal(const char *place)
{
	const struct attachment *running = attachment_at(change_before(), place);
	struct store store = store_or_exit();

	if (!saved_at(&store, place) && !(running && running->item.name))
		errx(running ? EXIT_FAILURE : EXIT_NO_DISPLAY,
		     "setup has neither made nor saved a display at %s", place);

	exit_on(store_drop(&store, place));
	exit_on(store_prepare(&store));
	change_wait_for(-1);
	exit_on(store_commit(&store));

	if (running && running->item.name)
		item_unmake(&running->item);
	if (running && running->node.tree)
		printf("The display at %s was started at boot, so it stays until a reboot.\n",
		       place);
	else
		printf("Removed the display at %s.\n", place);
}

static struct failure restore(const struct store *store, const struct saved *saved)
{
	const struct saved *first = saved_at(store, saved->line.place);
	struct failure failure = saved->line.failure;
	const char *display;

	if (!failure.text && first != saved)
		failure = FAILURE(EXIT_FAILURE, "line %d is for %s too", first->number,
				  saved->line.place);
	if (!failure.text)
		failure = change_show(&saved->line, &display);
	if (failure.text) {
		change_undo();
		return failure;
	}

	change_keep();
	warn_of_limits(&saved->line, display, true);
	return NO_FAILURE;
}

/*
 * Make the displays of textlcd.conf. A wrong line does not stop the others.
 *
 * Return: the exit status.
 */
int apply_saved(void)
{
	int status = EXIT_SUCCESS;
	struct store store;

	exit_on(store_read(&store, NULL));
	for (const struct saved *saved = store.all; saved < store.all + store.count; saved++) {
		struct failure failure = restore(&store, saved);

		if (failure.text) {
			warnx("%s: %s", saved_place(saved), failure.text);
			status = EXIT_FAILURE;
		}
	}

	return status;
}
