/* SPDX-License-Identifier: GPL-2.0 */
/* What users see of a display: /dev/lcdN, /dev/lcd and sysfs. */
#ifndef TEXTLCD_DEV_H
#define TEXTLCD_DEV_H

#include <linux/fs.h>

#include "../core/display.h"

/* terminal.c */
extern const struct file_operations textlcd_terminal_fops;
void textlcd_terminal_init(struct textlcd *lcd);
ssize_t textlcd_terminal_write(struct textlcd *lcd, struct textlcd_parser *parser,
			       struct kiocb *iocb, struct iov_iter *from);

/* stock.c */
int textlcd_stock_add(struct textlcd *lcd);
void textlcd_stock_remove(struct textlcd *lcd);

/* sysfs.c */
extern const struct attribute_group *textlcd_groups[];

#endif
