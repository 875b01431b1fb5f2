// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd: the node of mainline's charlcd, onto the lowest-numbered display. */

#include <linux/cleanup.h>
#include <linux/miscdevice.h>
#include <linux/xarray.h>

#include "dev.h"

/* By number. Its own lock keeps an entry alive while open() takes a reference. */
static DEFINE_XARRAY(charlcd_displays);

/* Protects charlcd_registered. open() must not take it: it runs under misc's lock. */
static DEFINE_MUTEX(charlcd_lock);
static bool charlcd_registered;

static atomic_t charlcd_in_use;

static struct textlcd *charlcd_get_display(void)
{
	unsigned long number = 0;
	struct textlcd *lcd;

	xa_lock(&charlcd_displays);
	lcd = xa_find(&charlcd_displays, &number, ULONG_MAX, XA_PRESENT);
	if (lcd)
		get_device(&lcd->dev);
	xa_unlock(&charlcd_displays);

	return lcd;
}

static int charlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd *lcd;

	if (file->f_mode & FMODE_READ)
		return -EPERM;
	if (atomic_xchg(&charlcd_in_use, 1))
		return -EBUSY;

	lcd = charlcd_get_display();
	if (!lcd) {
		atomic_set(&charlcd_in_use, 0);
		return -ENODEV;
	}

	/* As in mainline, the first open clears the banner. */
	scoped_guard(mutex, &lcd->lock) {
		textlcd_screen_drop_banner(&lcd->screen);
		textlcd_request_paint(lcd);
	}

	file->private_data = lcd;
	return nonseekable_open(inode, file);
}

static ssize_t charlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd *lcd = iocb->ki_filp->private_data;

	return textlcd_chardev_write(lcd, &lcd->charlcd_parser, iocb, from);
}

static int charlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return textlcd_sync(file->private_data);
}

static int charlcd_flush(struct file *file, fl_owner_t owner)
{
	return textlcd_sync(file->private_data);
}

static int charlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd *lcd = file->private_data;

	put_device(&lcd->dev);
	atomic_set(&charlcd_in_use, 0);

	return 0;
}

static const struct file_operations charlcd_fops = {
	.owner = THIS_MODULE,
	.open = charlcd_open,
	.write_iter = charlcd_write_iter,
	.fsync = charlcd_fsync,
	.flush = charlcd_flush,
	.release = charlcd_release,
};

static struct miscdevice charlcd_node = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &charlcd_fops,
};

int textlcd_charlcd_add(struct textlcd *lcd)
{
	int ret;

	lcd->charlcd_parser.dialect = TEXTLCD_DIALECT_CHARLCD;

	guard(mutex)(&charlcd_lock);

	ret = xa_insert(&charlcd_displays, lcd->dev.id, lcd, GFP_KERNEL);
	if (ret || charlcd_registered)
		return ret;

	ret = misc_register(&charlcd_node);
	charlcd_registered = !ret;
	if (ret)
		dev_info(&lcd->dev, "no /dev/lcd (error %d); another driver may have it\n", ret);

	return 0;
}

void textlcd_charlcd_remove(struct textlcd *lcd)
{
	guard(mutex)(&charlcd_lock);

	xa_erase(&charlcd_displays, lcd->dev.id);
	if (charlcd_registered && xa_empty(&charlcd_displays)) {
		misc_deregister(&charlcd_node);
		charlcd_registered = false;
	}
}
