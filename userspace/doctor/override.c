// SPDX-License-Identifier: GPL-2.0
/*
 * An overlay's parameters. Each is a property of /__overrides__, and lists
 * actions: a phandle, then a string such as "reg:0" (a number), "retain?" (a
 * switch), "status=okay" (a fixed value) or "rom{a,b=c,=d}" (a table, in which
 * an empty key takes any other value). A phandle of 0 switches fragments.
 */

#include <stdio.h>

#include "base/words.h"
#include "dtbo.h"

#define CELL		((int)sizeof(fdt32_t))

bool dtbo_takes(const struct dtbo *dtbo, const char *name)
{
	return node_has(dtbo->parameters, name);
}

/* Return: what @table gives for @wanted, or NULL; its keys are then in @keys. */
static const char *look_up(char *table, const char *wanted, struct words *keys)
{
	struct words seen = { 0 };

	while (table && *table) {
		char *key = table, *value = key;
		bool has_value = key[strcspn(key, "=,}")] == '=';

		strsep(&table, "=,}");
		if (has_value && *table == '\'') {
			table++;
			value = strsep(&table, "'");
			strsep(&table, ",}");
		} else if (has_value) {
			value = strsep(&table, ",}");
		}
		if (!*key || !strcmp(key, wanted))
			return value;
		words_add(&seen, key);
	}

	*keys = seen;
	return NULL;
}

static bool switch_fragments(void *tree, const char *switches, const char *value)
{
	int index, length;
	uint32_t on;
	char sign;

	if (!word_number(value, &on))
		return false;

	for (; sscanf(switches, "%c%d%n", &sign, &index, &length) == 2; switches += length) {
		int fragment = fdt_subnode_offset(tree, 0, format("fragment@%d", index));
		bool awake = sign == '+' || sign == (on ? '=' : '!');

		if (fragment >= 0)
			fdt_set_name(tree, fdt_first_subnode(tree, fragment),
				     awake ? AWAKE : "__dormant__");
	}

	return true;
}

static void set_cell(void *tree, int node, const char *name, int index, uint32_t number)
{
	fdt32_t cell = cpu_to_fdt32(number);

	while (node_cells(node_at(tree, node), name) <= index)
		if (fdt_appendprop_u32(tree, node, name, 0))
			return;
	fdt_setprop_inplace_namelen_partial(tree, node, name, strlen(name), index * CELL, &cell,
					    CELL);
}

static bool set_property(void *tree, int node, char *target, const char *value)
{
	char kind = target[strcspn(target, ":?")];
	const char *name = strsep(&target, ":?");
	uint32_t number;

	if (!kind && !strcmp(name, "name"))
		fdt_set_name(tree, node, value);
	else if (!kind)
		fdt_setprop(tree, node, name, value, strlen(value) + 1);
	else if (!word_number(value, &number))
		return false;
	else if (kind == ':')
		set_cell(tree, node, name, (uint16_t)atoi(target) / CELL, number);
	else if (number)
		fdt_setprop(tree, node, name, "", 0);
	else
		fdt_delprop(tree, node, name);

	return true;
}

/* Return: false if @value is refused. Then @choices has the words that it takes, or none. */
bool dtbo_set(struct dtbo *dtbo, const char *name, const char *value, struct words *choices)
{
	int size;
	const char *at = node_value(dtbo->parameters, name, &size);
	const char *end = at ? at + size : NULL;
	bool taken = true;

	while (taken && at && end - at > CELL) {
		uint32_t phandle = fdt32_ld((const fdt32_t *)at);
		char *action = format("%s", at + CELL), *rest = action + strcspn(action, "={");
		const char *result = value;

		at += CELL + strlen(action) + 1;
		if (!phandle) {
			taken = switch_fragments(dtbo->tree, action, value);
			continue;
		}

		/* A string that breaks off after "=" goes on with a cell; a table, with more too. */
		while (*rest && rest[strlen(rest) - 1] == '=' && end - at >= CELL) {
			rest = format("%s%u", rest, fdt32_ld((const fdt32_t *)at));
			at += CELL;
			if (*rest == '{') {
				rest = format("%s,%s", rest, at);
				at += strlen(at) + 1;
			}
		}
		if (*rest)
			result = *rest == '{' ? look_up(rest + 1, value, choices) : rest + 1;

		action[strcspn(action, "={")] = '\0';
		taken = result && set_property(dtbo->tree,
					       fdt_node_offset_by_phandle(dtbo->tree, phandle),
					       action, result);
	}

	return taken;
}
