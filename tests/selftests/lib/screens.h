/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of long rows, covers and the light share. Include it after the harness. */
#ifndef SCREENS_H
#define SCREENS_H

#define SCROLL		"\033[?1604h"
#define NO_SCROLL	"\033[?1604l"
#define COVER		"\033[?1602h"
#define UNCOVER		"\033[?1602l"

#define REST_MS		1000
#define STEP_MS		300
#define GAP		3

static struct rig rig;
static int columns, rows;

FIXTURE(display) {};
FIXTURE_TEARDOWN(display) {}

FIXTURE_VARIANT(display) {
	const char *node;
	struct panel_setup setup;
};

FIXTURE_VARIANT_ADD(display, gpio) { "wh1602b-4", { "wh1602b" } };
FIXTURE_VARIANT_ADD(display, backpack) { "stream-20x4-100", { .khz = 130 } };
FIXTURE_VARIANT_ADD(display, 40x4) { "wh4004a-4", { "wh4004a" } };

FIXTURE_SETUP(display)
{
	rig_start(&rig, variant->node, &variant->setup);
	columns = rig_look(&rig)->glass.columns;
	rows = rig.view.glass.rows;
}

/* Return: what row @number of the panel shows, without its last blanks. */
static inline const char *row(int number, const char *hint)
{
	static char text[GLASS_TEXT_SIZE];
	const char *at = rig_glass(&rig, hint);

	while (number--)
		at = strchr(at, '/') + 1;
	snprintf(text, sizeof(text), "%.*s", (int)strcspn(at, "/"), at);

	return text;
}

/* Return: a text that is @extra cells too long, and in which no neighbours are alike. */
static inline const char *title(int extra)
{
	static char text[512];
	int i;

	for (i = 0; i < columns + extra; i++)
		text[i] = (char)('A' + i % 26 + i / 26 % 2 * ('a' - 'A'));
	text[i] = '\0';

	return text;
}

/* Return: @label, and then @text after @steps, without the last blanks. */
static inline const char *moved(const char *label, const char *text, int steps)
{
	int length = (int)strlen(text), end;
	static char wanted[128];

	for (end = sprintf(wanted, "%s", label); end < columns; end++, steps++) {
		int at = steps % (length + GAP);

		wanted[end] = (char)(at < length ? text[at] : ' ');
	}
	while (end && wanted[end - 1] == ' ')
		end--;
	wanted[end] = '\0';

	return wanted;
}

/* From a write to the middle of the time for which step @number shows */
static inline void sleep_to_step(int number)
{
	sleep_ms(REST_MS + number * STEP_MS - STEP_MS / 2);
}

/* Return: an open file that @text has been written to, and whose writes wait for the display. */
static inline int writer(const char *text)
{
	int fd = rig_open(&rig, O_WRONLY | O_SYNC);

	put(fd, text);
	return fd;
}

/* Return: what reading gives for the first row, without its last blanks. */
static inline const char *first_row_read(void)
{
	static char text[GLASS_TEXT_SIZE];
	size_t end;

	snprintf(text, sizeof(text), "%s", read_text(rig.device));
	for (end = strcspn(text, "\n"); end && text[end - 1] == ' '; end--)
		;
	text[end] = '\0';

	return text;
}

/* Return: whether the panel gets nothing for some seconds. */
static inline bool is_still(void)
{
	rig_record(&rig);
	sleep_ms(3000);
	return !rig_look(&rig)->counts.strobes;
}

/* A copy, since row() and moved() each have one buffer */
#define EXPECT_ROW(number, wanted) \
	do { \
		const char *copy = strdupa(wanted); \
		EXPECT_STREQ(copy, row(number, copy)); \
	} while (0)

#endif
