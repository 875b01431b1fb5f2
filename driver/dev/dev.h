/* SPDX-License-Identifier: GPL-2.0 */
/* What users see of a display: /dev/lcdN, /dev/lcd and sysfs. */
#ifndef TEXTLCD_DEV_H
#define TEXTLCD_DEV_H

#include <linux/fs.h>

#include "../core/display.h"

/* chardev.c */
extern const struct file_operations textlcd_chardev_fops;
void textlcd_chardev_init(struct textlcd *lcd);

/* charlcd.c */
int textlcd_charlcd_add(struct textlcd *lcd);
void textlcd_charlcd_remove(struct textlcd *lcd);

/* sysfs.c */
extern const struct attribute_group *textlcd_groups[];

#endif
