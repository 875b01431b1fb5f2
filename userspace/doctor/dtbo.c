// SPDX-License-Identifier: GPL-2.0
/*
 * What a compiled Raspberry Pi overlay takes: its parameters and their values.
 *
 * The file is a flattened device tree. Each property of its /__overrides__ is
 * a parameter, and lists targets: a phandle, then a string such as "reg:0" (a
 * number), "rom{a,b=c,=d}" (a table, in which an empty key takes any other
 * value) or "status=okay" (a fixed value).
 */

#include <errno.h>
#include <stdint.h>
#include <string.h>

#include "dtbo.h"
#include "file.h"
#include "list.h"

#define FDT_MAGIC	0xd00dfeed
#define CELL		4

enum { FDT_BEGIN_NODE = 1, FDT_END_NODE, FDT_PROP, FDT_NOP, FDT_END = 9 };

/* A stretch of the file. Reading past its end gives zeros, and sets @overrun. */
struct span {
	const char *at, *end;
	bool overrun;
};

static void skip(struct span *span, size_t size)
{
	span->overrun |= size > (size_t)(span->end - span->at);
	span->at = span->overrun ? span->end : span->at + size;
}

static char take_byte(struct span *span)
{
	const char *byte = span->at;

	skip(span, 1);
	return span->overrun ? '\0' : *byte;
}

static uint32_t take_cell(struct span *span)
{
	uint32_t cell = 0;

	for (int i = 0; i < CELL; i++)
		cell = cell << 8 | (unsigned char)take_byte(span);

	return cell;
}

/* Takes a word and the byte that ends it, which is NUL or one of @stops. */
static const char *take_word(struct span *span, const char *stops, char *stop)
{
	const char *start = span->at;
	size_t length = 0;

	while (!strchr(stops, *stop = take_byte(span)))
		length++;

	return must(strndup(start, length));
}

/* Return: whether the table ends with this value, which is a cell, quoted or bare. */
static bool skip_table_value(struct span *span)
{
	char stop = take_byte(span);

	if (!stop) {
		skip(span, CELL);
		return false;
	}

	if (stop == '\'')
		take_word(span, "'", &stop);
	while (stop && stop != ',' && stop != '}')
		stop = take_byte(span);

	return stop != ',';
}

/* A value has to be in every table that has no empty key. */
static void read_table(struct dtbo_parameter *parameter, struct span *span)
{
	struct words keys = { 0 };
	bool takes_any = false, ended = false;

	while (!ended && span->at < span->end) {
		char stop;
		const char *key = take_word(span, "=,}", &stop);

		if (!*key)
			takes_any |= stop == '=' || stop == ',';
		else if (!parameter->choices.count || words_have(&parameter->choices, key))
			words_add(&keys, key);
		ended = stop == '=' ? skip_table_value(span) : stop != ',';
	}
	/* The NUL after the closing brace */
	take_byte(span);

	if (!takes_any)
		parameter->choices = keys;
}

static void read_target(struct dtbo_parameter *parameter, struct span *span)
{
	bool switches_fragments = !take_cell(span);
	char stop;
	const char *property = take_word(span, switches_fragments ? "" : "={", &stop);
	bool numeric = !switches_fragments && strpbrk(property, ".;:#?!");

	if (stop == '{') {
		read_table(parameter, span);
	} else if (stop != '=') {
		parameter->numeric |= numeric;
	} else if (!*take_word(span, "", &stop)) {
		/* A fixed value that is not in the string follows it. */
		if (numeric)
			skip(span, CELL);
		else
			take_word(span, "", &stop);
	}
}

static void add_parameter(struct dtbo *dtbo, const char *name, struct span value)
{
	struct dtbo_parameter parameter = { .name = name };

	while (value.at < value.end)
		read_target(&parameter, &value);
	APPEND(dtbo->parameters, dtbo->count, parameter);
}

/* @section is the name of the root's child that has the property. */
static void read_property(struct dtbo *dtbo, struct span *tree, struct span names,
			  const char *section)
{
	uint32_t size = take_cell(tree);
	struct span value;

	skip(&names, take_cell(tree));
	value = *tree;
	skip(tree, size);
	value.end = tree->at;
	skip(tree, -size % CELL);
	tree->overrun |= names.overrun;

	if (!strcmp(section, "__overrides__"))
		add_parameter(dtbo, names.at, value);
	else if (!strcmp(section, "__fixups__"))
		words_add(&dtbo->labels, names.at);
}

static int read_tree(struct dtbo *dtbo, struct span tree, struct span names)
{
	const char *node = "";
	int depth = 0;
	char stop;

	while (!tree.overrun) {
		switch (take_cell(&tree)) {
		case FDT_BEGIN_NODE:
			node = take_word(&tree, "", &stop);
			skip(&tree, -(strlen(node) + 1) % CELL);
			depth++;
			break;
		case FDT_END_NODE:
			depth--;
			break;
		case FDT_PROP:
			read_property(dtbo, &tree, names, depth == 2 ? node : "");
			break;
		case FDT_NOP:
			break;
		case FDT_END:
			return 0;
		default:
			return -EBADMSG;
		}
	}

	return -EBADMSG;
}

int dtbo_read(struct dtbo *dtbo, const char *path)
{
	struct span header, tree, names;
	struct file file;
	int ret;

	*dtbo = (struct dtbo){ 0 };
	ret = file_read(&file, path);
	if (ret)
		return ret;

	header = tree = names = (struct span){ .at = file.bytes, .end = file.bytes + file.size };
	if (take_cell(&header) != FDT_MAGIC || take_cell(&header) > file.size)
		return -EBADMSG;
	skip(&tree, take_cell(&header));
	skip(&names, take_cell(&header));

	ret = read_tree(dtbo, tree, names);
	if (ret)
		*dtbo = (struct dtbo){ 0 };

	return ret;
}

const struct dtbo_parameter *dtbo_find(const struct dtbo *dtbo, const char *name)
{
	for (size_t i = 0; i < dtbo->count; i++)
		if (!strcmp(dtbo->parameters[i].name, name))
			return &dtbo->parameters[i];

	return NULL;
}
