// SPDX-License-Identifier: GPL-2.0
/* Mainline has no way in for overlays. Write one to this file; closing it removes it. */

#include <linux/debugfs.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "panel.h"

#ifdef CONFIG_OF_OVERLAY
static ssize_t overlay_write(struct file *file, const char __user *from, size_t count,
			     loff_t *position)
{
	void *blob;
	int id, ret;

	if (file->private_data)
		return -EBUSY;

	blob = memdup_user(from, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = of_overlay_fdt_apply(blob, count, &id, NULL);
	kfree(blob);
	file->private_data = (void *)(long)id;

	return ret ?: (ssize_t)count;
}

static int overlay_release(struct inode *inode, struct file *file)
{
	int id = (long)file->private_data;

	return id ? of_overlay_remove(&id) : 0;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
	.release = overlay_release,
};
#endif

void panel_add_overlay_file(struct dentry *directory)
{
#ifdef CONFIG_OF_OVERLAY
	debugfs_create_file("overlay", 0200, directory, NULL, &overlay_fops);
#endif
}
