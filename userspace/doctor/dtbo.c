// SPDX-License-Identifier: GPL-2.0
/* A compiled Raspberry Pi overlay: its file, its fragments and their targets. */

#include <errno.h>

#include "base/file.h"
#include "base/words.h"
#include "dtbo.h"

/* Beyond the phandles of any overlay */
#define FIRST_LABEL	0x10000000
#define FORMAT_VERSION	16
#define ROOM_TO_GROW	16384

static void *copy_of(const void *tree, int room)
{
	void *copy = must(calloc(1, fdt_totalsize(tree) + room));

	fdt_open_into(tree, copy, fdt_totalsize(tree) + room);
	return copy;
}

/*
 * The board's tree is not at hand, so a node named after each of its labels
 * stands in. @fixups lists the places that use a label as PATH:NAME:OFFSET.
 */
static void link_label(void *tree, struct node fixups, const char *label, uint32_t phandle)
{
	int stand_in = fdt_add_subnode(tree, 0, label);
	fdt32_t cell = cpu_to_fdt32(phandle);
	const char *place;

	fdt_setprop_u32(tree, stand_in, "phandle", phandle);
	fdt_setprop_u32(tree, stand_in, "#gpio-cells", 2);
	for (int i = 0; (place = node_string(fixups, label, i)); i++) {
		char *rest = format("%s", place);
		const char *path = strsep(&rest, ":"), *name = strsep(&rest, ":");

		if (rest)
			fdt_setprop_inplace_namelen_partial(tree, fdt_path_offset(tree, path), name,
							    strlen(name), (uint16_t)atoi(rest),
							    &cell, sizeof(cell));
	}
}

static void *linked_copy_of(const void *tree)
{
	struct node fixups = node_child(node_at(tree, 0), "__fixups__");
	struct words labels = node_properties(fixups);
	void *copy = copy_of(tree, ROOM_TO_GROW);

	for (size_t i = 0; i < labels.count; i++)
		link_label(copy, fixups, labels.all[i], FIRST_LABEL + i);

	return copy;
}

/* Return: 0, -EBADMSG if the file is no overlay, or an error of file_read(). */
int dtbo_read(struct dtbo *dtbo, const char *path)
{
	struct file file;
	int ret = file_read(&file, path);

	*dtbo = (struct dtbo){ 0 };
	if (ret)
		return ret;
	/* libfdt 1.6 can crash on a file that claims to be of an older format. */
	if (file.size < sizeof(struct fdt_header) || fdt_version(file.bytes) < FORMAT_VERSION ||
	    fdt_check_full(file.bytes, file.size))
		return -EBADMSG;

	dtbo->file = linked_copy_of(file.bytes);
	dtbo->tree = copy_of(dtbo->file, 0);
	dtbo->parameters = node_child(node_at(dtbo->file, 0), "__overrides__");
	return 0;
}

static void merge_fragment(struct dtbo *dtbo, const char *name)
{
	/* A write moves what follows it, so the fragment is read from a copy. */
	void *before = copy_of(dtbo->tree, 0);
	struct node fragment = node_child(node_at(before, 0), name);
	struct node payload = node_child(fragment, AWAKE);
	struct node target = node_follow(fragment, "target", 0);
	struct words properties = node_properties(payload);

	for (size_t i = 0; target.tree && i < properties.count; i++) {
		int size;
		const void *value = node_value(payload, properties.all[i], &size);

		if (strcmp(properties.all[i], "phandle"))
			fdt_setprop(dtbo->tree, target.offset, properties.all[i], value, size);
	}
	free(before);
}

/* After the parameters, the firmware applies each fragment to its target, in order. */
void dtbo_merge(struct dtbo *dtbo)
{
	int fragment;

	fdt_for_each_subnode(fragment, dtbo->file, 0)
		merge_fragment(dtbo, fdt_get_name(dtbo->file, fragment, NULL));
}

/* Return: whether dtbo_merge() has given @property to the board's node of that @label. */
bool dtbo_sets(const struct dtbo *dtbo, const char *label, const char *property)
{
	return node_has(node_child(node_at(dtbo->tree, 0), label), property);
}
