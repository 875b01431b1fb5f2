// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd: the stock driver's node, onto the lowest-numbered display. */

#include <linux/cleanup.h>
#include <linux/miscdevice.h>
#include <linux/xarray.h>

#include "dev.h"

/* By number. Its own lock keeps an entry alive while open() takes a reference. */
static DEFINE_XARRAY(stock_displays);

/* Protects stock_registered. open() must not take it: it runs under misc's lock. */
static DEFINE_MUTEX(stock_lock);
static bool stock_registered;

static atomic_t stock_in_use;

static struct textlcd *stock_get_display(void)
{
	unsigned long number = 0;
	struct textlcd *lcd;

	xa_lock(&stock_displays);
	lcd = xa_find(&stock_displays, &number, ULONG_MAX, XA_PRESENT);
	if (lcd)
		get_device(&lcd->dev);
	xa_unlock(&stock_displays);

	return lcd;
}

static int stock_open(struct inode *inode, struct file *file)
{
	struct textlcd *lcd;

	if (file->f_mode & FMODE_READ)
		return -EPERM;
	if (atomic_xchg(&stock_in_use, 1))
		return -EBUSY;

	lcd = stock_get_display();
	if (!lcd) {
		atomic_set(&stock_in_use, 0);
		return -ENODEV;
	}

	/* The stock driver's banner goes at the first open. */
	textlcd_screen_drop_banner(textlcd_edit(lcd));
	textlcd_commit(lcd);

	file->private_data = lcd;
	return nonseekable_open(inode, file);
}

static ssize_t stock_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd *lcd = iocb->ki_filp->private_data;

	return textlcd_terminal_write(lcd, &lcd->stock_parser, iocb, from);
}

static int stock_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return textlcd_sync(file->private_data);
}

static int stock_flush(struct file *file, fl_owner_t owner)
{
	return textlcd_sync(file->private_data);
}

static int stock_release(struct inode *inode, struct file *file)
{
	struct textlcd *lcd = file->private_data;

	put_device(&lcd->dev);
	atomic_set(&stock_in_use, 0);

	return 0;
}

static const struct file_operations stock_fops = {
	.owner = THIS_MODULE,
	.open = stock_open,
	.write_iter = stock_write_iter,
	.fsync = stock_fsync,
	.flush = stock_flush,
	.release = stock_release,
};

static struct miscdevice stock_node = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &stock_fops,
};

int textlcd_stock_add(struct textlcd *lcd)
{
	int ret;

	lcd->stock_parser.stock = true;

	guard(mutex)(&stock_lock);

	ret = xa_insert(&stock_displays, lcd->dev.id, lcd, GFP_KERNEL);
	if (ret || stock_registered)
		return ret;

	ret = misc_register(&stock_node);
	stock_registered = !ret;
	if (ret)
		dev_info(&lcd->dev, "no /dev/lcd (error %d); another driver may have it\n", ret);

	return 0;
}

void textlcd_stock_remove(struct textlcd *lcd)
{
	guard(mutex)(&stock_lock);

	xa_erase(&stock_displays, lcd->dev.id);
	if (stock_registered && xa_empty(&stock_displays)) {
		misc_deregister(&stock_node);
		stock_registered = false;
	}
}
