// SPDX-License-Identifier: GPL-2.0
/* The running kernel's device tree. A node is its directory under TREE_ROOT. */

#include <arpa/inet.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>

#include "sysfs.h"
#include "tree.h"

/* Return: every node, level by level, then NULL. */
const char *const *tree_nodes(void)
{
	static const char *const none[] = { NULL };
	static glob_t nodes;

	if (!nodes.gl_pathc) {
		const char *pattern = TREE_ROOT "/*/";
		int flags = 0;

		for (; !glob(pattern, flags, NULL, &nodes); flags = GLOB_APPEND)
			pattern = format("%s*/", pattern);
		for (size_t i = 0; i < nodes.gl_pathc; i++)
			*strrchr(nodes.gl_pathv[i], '/') = '\0';
	}

	return nodes.gl_pathc ? (const char *const *)nodes.gl_pathv : none;
}

/* The path as a device tree writes it */
const char *tree_name(const char *node)
{
	return node + strlen(TREE_ROOT);
}

static size_t read_property(const char *node, const char *property, void *value, size_t size)
{
	char *path = format("%s/%s", node, property);
	FILE *file = fopen(path, "re");

	free(path);
	if (!file)
		return 0;

	size = fread(value, 1, size, file);
	fclose(file);

	return size;
}

/* Return: how many cells were read; none if there is no such property. */
size_t tree_cells(const char *node, const char *property, uint32_t *cells, size_t max)
{
	size_t count = read_property(node, property, cells, max * sizeof(*cells)) / sizeof(*cells);

	for (size_t i = 0; i < count; i++)
		cells[i] = ntohl(cells[i]);

	return count;
}

const char *tree_by_phandle(uint32_t phandle)
{
	uint32_t own;

	for (const char *const *node = tree_nodes(); *node; node++)
		if (tree_cells(*node, "phandle", &own, 1) && own == phandle)
			return *node;

	return NULL;
}

bool tree_is_compatible(const char *node, const char *wanted)
{
	char list[256] = "";
	size_t size = read_property(node, "compatible", list, sizeof(list) - 1);

	for (size_t at = 0; at < size; at += strlen(list + at) + 1)
		if (!strcmp(list + at, wanted))
			return true;

	return false;
}

bool tree_is_enabled(const char *node)
{
	const char *status = sysfs_read(node, "status");

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

/* Return: the directory of the @index-th device that @node gave to @bus, or NULL. */
const char *tree_device(const char *node, const char *bus, size_t index)
{
	const char *found = NULL;
	glob_t devices;

	if (glob(format("/sys/bus/%s/devices/*", bus), 0, NULL, &devices))
		return NULL;

	for (size_t i = 0; i < devices.gl_pathc && !found; i++) {
		char *origin = sysfs_resolve(devices.gl_pathv[i], "of_node");

		if (origin && !strcmp(origin, node) && !index--)
			found = must(strdup(devices.gl_pathv[i]));
		free(origin);
	}
	globfree(&devices);

	return found;
}
