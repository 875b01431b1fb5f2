// SPDX-License-Identifier: GPL-2.0
/* The running kernel's device tree. A node is its directory under TREE_ROOT. */

#include <arpa/inet.h>
#include <dirent.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "sysfs.h"
#include "tree.h"

static const char **nodes;
static size_t node_count;

static void append(const char *node)
{
	nodes = must(reallocarray(nodes, node_count + 1, sizeof(*nodes)));
	nodes[node_count++] = node;
}

static void append_descendants(const char *parent)
{
	DIR *directory = opendir(parent);
	const struct dirent *entry;

	if (!directory)
		return;

	while ((entry = readdir(directory))) {
		if (entry->d_type == DT_DIR && entry->d_name[0] != '.') {
			const char *child = format("%s/%s", parent, entry->d_name);

			append(child);
			append_descendants(child);
		}
	}
	closedir(directory);
}

/* Return: every node, then NULL. */
const char *const *tree_nodes(void)
{
	if (!nodes) {
		append_descendants(TREE_ROOT);
		append(NULL);
	}

	return nodes;
}

/* Return: the path of @node within the tree, such as /soc/gpio@7e200000. */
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
	/* Try the last answer first: a tree has hundreds of nodes, and most pins share a chip. */
	static const char *last;
	uint32_t own;

	if (last && tree_cells(last, "phandle", &own, 1) && own == phandle)
		return last;

	for (const char *const *node = tree_nodes(); *node; node++) {
		if (tree_cells(*node, "phandle", &own, 1) && own == phandle) {
			last = *node;
			return last;
		}
	}

	return NULL;
}

/* @wanted ends with NULL. */
bool tree_is_compatible(const char *node, const char *const *wanted)
{
	char list[256] = "";
	size_t size = read_property(node, "compatible", list, sizeof(list) - 1);

	for (; *wanted; wanted++)
		for (size_t at = 0; at < size; at += strlen(list + at) + 1)
			if (!strcmp(list + at, *wanted))
				return true;

	return false;
}

bool tree_is_enabled(const char *node)
{
	const char *status = sysfs_read(node, "status");

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

/* A device's of_node link is relative: some "../", then the node's path below /sys. */
static bool comes_from(const char *device, const char *node)
{
	char *link = format("%s/of_node", device), target[PATH_MAX] = "";
	bool linked = readlink(link, target, sizeof(target) - 1) > 0;

	free(link);
	return linked && !strcmp(target + strspn(target, "./"), node + strlen("/sys/"));
}

/* Return: the directory of the @index-th device that @node gave to @bus, or NULL. */
const char *tree_device(const char *node, const char *bus, size_t index)
{
	const char *found = NULL;
	glob_t devices;

	if (glob(format("/sys/bus/%s/devices/*", bus), 0, NULL, &devices))
		return NULL;

	for (size_t i = 0; i < devices.gl_pathc && !found; i++)
		if (comes_from(devices.gl_pathv[i], node) && !index--)
			found = must(strdup(devices.gl_pathv[i]));
	globfree(&devices);

	return found;
}
