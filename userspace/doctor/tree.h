/* SPDX-License-Identifier: GPL-2.0 */
/* The running kernel's device tree, and the devices that it gave. */
#ifndef LCDCTL_TREE_H
#define LCDCTL_TREE_H

#include "node.h"

struct node tree_root(void);
struct node tree_find(const char *path);
bool tree_is_enabled(struct node node);
const char *tree_device(struct node node, const char *bus, size_t index);

#endif
