// SPDX-License-Identifier: GPL-2.0
/* A node of a device tree in memory, be it an overlay or the running one. */

#include <limits.h>

#include "base/words.h"
#include "node.h"

/* @offset is what libfdt returned, so it may be an error. */
struct node node_at(const void *tree, int offset)
{
	return tree && offset >= 0 ? (struct node){ tree, offset } : NO_NODE;
}

struct node node_child(struct node node, const char *name)
{
	return node.tree ? node_at(node.tree, fdt_subnode_offset(node.tree, node.offset, name)) :
			   NO_NODE;
}

struct node node_parent(struct node node)
{
	return node.tree ? node_at(node.tree, fdt_parent_offset(node.tree, node.offset)) : NO_NODE;
}

/* Return: the node whose phandle is in that @cell. */
struct node node_follow(struct node node, const char *property, int cell)
{
	uint32_t phandle = node_cell(node, property, cell);

	return phandle ? node_at(node.tree, fdt_node_offset_by_phandle(node.tree, phandle)) :
			 NO_NODE;
}

bool node_same(struct node one, struct node other)
{
	return one.tree == other.tree && one.offset == other.offset;
}

const char *node_name(struct node node)
{
	return node.tree ? fdt_get_name(node.tree, node.offset, NULL) : "";
}

const char *node_path(struct node node)
{
	char path[PATH_MAX];

	return node.tree && !fdt_get_path(node.tree, node.offset, path, sizeof(path)) ?
	       format("%s", path) : "";
}

struct words node_properties(struct node node)
{
	struct words names = { 0 };
	const char *name;
	int property;

	if (!node.tree)
		return names;

	fdt_for_each_property_offset(property, node.tree, node.offset)
		if (fdt_getprop_by_offset(node.tree, property, &name, NULL))
			words_add(&names, name);

	return names;
}

const void *node_value(struct node node, const char *property, int *size)
{
	return node.tree ? fdt_getprop(node.tree, node.offset, property, size) : NULL;
}

bool node_has(struct node node, const char *property)
{
	return node_value(node, property, NULL);
}

int node_cells(struct node node, const char *property)
{
	int size;

	return node_value(node, property, &size) ? size / (int)sizeof(fdt32_t) : 0;
}

/* Return: 0 if there is no such cell. */
uint32_t node_cell(struct node node, const char *property, int cell)
{
	const fdt32_t *cells = node_value(node, property, NULL);

	return cell < node_cells(node, property) ? fdt32_ld(cells + cell) : 0;
}

/* Return: NULL if there is no such string. */
const char *node_string(struct node node, const char *property, int index)
{
	return node.tree ? fdt_stringlist_get(node.tree, node.offset, property, index, NULL) : NULL;
}

bool node_is(struct node node, const char *compatible)
{
	return node.tree && !fdt_node_check_compatible(node.tree, node.offset, compatible);
}
