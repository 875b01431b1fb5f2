// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdN: a small UTF-8 terminal. */

#include <linux/cleanup.h>
#include <linux/compat.h>
#include <linux/ratelimit.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../text/readout.h"
#include "dev.h"

/* Writes up to this size are atomic. */
#define CHUNK_SIZE		4096
/* A long write shows its progress this often. */
#define PAINT_EVERY		(256 * CHUNK_SIZE)
#define ENCODING_LOG_INTERVAL	(30 * HZ)

struct chardev {
	struct textlcd *lcd;
	struct textlcd_parser parser;

	/* Protects @text and @length, which keep short reads to one screen. */
	struct mutex read_lock;
	char text[TEXTLCD_READOUT_MAX];
	size_t length;
};

void textlcd_chardev_init(struct textlcd *lcd)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcd->encoding_log); i++) {
		ratelimit_state_init(&lcd->encoding_log[i], ENCODING_LOG_INTERVAL, 1);
		/* No second line to count the ones left out */
		ratelimit_set_flags(&lcd->encoding_log[i], RATELIMIT_MSG_ON_RELEASE);
	}
}

static void chardev_log_encoding(struct textlcd *lcd, enum textlcd_encoding encoding)
{
	bool utf16 = encoding != TEXTLCD_8BIT;

	if (encoding != TEXTLCD_UTF8 && __ratelimit(&lcd->encoding_log[utf16]))
		dev_warn(&lcd->dev, "text that is not UTF-8 shows as '?'; it looks like %s: convert it with iconv -t UTF-8\n",
			 utf16 ? "UTF-16" : "an 8-bit encoding such as Latin-1 or CP1251");
}

static int chardev_write_chunk(struct textlcd *lcd, struct textlcd_parser *parser,
			       const u8 *chunk, size_t size, bool paint)
{
	enum textlcd_encoding encoding;

	scoped_guard(mutex, &lcd->lock) {
		if (textlcd_is_gone(lcd))
			return -ENODEV;

		encoding = textlcd_parse(parser, &lcd->screen, chunk, size);
		if (paint)
			textlcd_request_paint(lcd);
	}
	chardev_log_encoding(lcd, encoding);

	return 0;
}

ssize_t textlcd_chardev_write(struct textlcd *lcd, struct textlcd_parser *parser,
			      struct kiocb *iocb, struct iov_iter *from)
{
	size_t size = min_t(size_t, iov_iter_count(from), CHUNK_SIZE), done = 0;
	bool painted = true;
	int ret = 0;
	u8 *chunk;

	chunk = kmalloc(size, GFP_KERNEL);
	if (!chunk)
		return -ENOMEM;

	while (iov_iter_count(from)) {
		size = min(size, iov_iter_count(from));
		/* Outside the lock, since a page fault can take any time */
		if (!copy_from_iter_full(chunk, size, from)) {
			ret = -EFAULT;
			break;
		}

		painted = !iov_iter_count(from) || (done + size) % PAINT_EVERY == 0;
		ret = chardev_write_chunk(lcd, parser, chunk, size, painted);
		if (ret)
			break;

		done += size;
		if (signal_pending(current))
			break;
		cond_resched();
	}
	kfree(chunk);

	if (!painted) {
		guard(mutex)(&lcd->lock);

		textlcd_request_paint(lcd);
	}

	if (!done)
		return ret;
	if (iocb->ki_flags & IOCB_DSYNC)
		return textlcd_sync(lcd) ?: (ssize_t)done;

	return done;
}

static ssize_t chardev_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct chardev *chardev = iocb->ki_filp->private_data;

	return textlcd_chardev_write(chardev->lcd, &chardev->parser, iocb, from);
}

static bool chardev_is_gone(const struct chardev *chardev)
{
	return READ_ONCE(chardev->lcd->state) == TEXTLCD_GONE;
}

static ssize_t chardev_read(struct file *file, char __user *to, size_t count, loff_t *position)
{
	struct chardev *chardev = file->private_data;
	struct textlcd *lcd = chardev->lcd;

	if (chardev_is_gone(chardev))
		return -ENODEV;

	guard(mutex)(&chardev->read_lock);

	if (!*position || !chardev->length) {
		guard(mutex)(&lcd->lock);

		chardev->length = textlcd_readout(&lcd->screen, lcd->config.rom, chardev->text);
	}

	return simple_read_from_buffer(to, count, position, chardev->text, chardev->length);
}

static long chardev_ioctl(struct file *file, unsigned int request, unsigned long argument)
{
	struct chardev *chardev = file->private_data;
	const struct winsize size = {
		.ws_col = chardev->lcd->config.geometry.columns,
		.ws_row = chardev->lcd->config.geometry.rows,
	};

	if (chardev_is_gone(chardev))
		return -ENODEV;
	if (request != TIOCGWINSZ)
		return -ENOTTY;

	return copy_to_user((void __user *)argument, &size, sizeof(size)) ? -EFAULT : 0;
}

static int chardev_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct chardev *chardev = file->private_data;

	return textlcd_sync(chardev->lcd);
}

static int chardev_flush(struct file *file, fl_owner_t owner)
{
	return file->f_mode & FMODE_WRITE ? chardev_fsync(file, 0, 0, 0) : 0;
}

/* The open cdev holds a reference to the display. */
static int chardev_open(struct inode *inode, struct file *file)
{
	struct chardev *chardev;

	chardev = kzalloc(sizeof(*chardev), GFP_KERNEL_ACCOUNT);
	if (!chardev)
		return -ENOMEM;

	chardev->lcd = container_of(inode->i_cdev, struct textlcd, cdev);
	mutex_init(&chardev->read_lock);
	file->private_data = chardev;

	return 0;
}

static int chardev_release(struct inode *inode, struct file *file)
{
	struct chardev *chardev = file->private_data;

	/* The last letter of Latin-1 text looks like the start of a character. */
	if (chardev->parser.utf8.seen && !chardev_is_gone(chardev))
		chardev_log_encoding(chardev->lcd, TEXTLCD_8BIT);

	mutex_destroy(&chardev->read_lock);
	kfree(chardev);

	return 0;
}

const struct file_operations textlcd_chardev_fops = {
	.owner = THIS_MODULE,
	.open = chardev_open,
	.read = chardev_read,
	.write_iter = chardev_write_iter,
	.llseek = no_seek_end_llseek,
	.unlocked_ioctl = chardev_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.fsync = chardev_fsync,
	.flush = chardev_flush,
	.release = chardev_release,
};
