// SPDX-License-Identifier: GPL-2.0
/*
 * The nodes as files: seeking, reading, polling, splicing and closing.
 *
 * Machines: uml
 */

#include <poll.h>
#include <sys/epoll.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <sys/wait.h>

#include "rig.h"
#include <kselftest_harness.h>

/* A row of the 8x2 display, as read() gives it */
#define ROW_SIZE	9

static struct rig rig;

static void start_8x2(void)
{
	rig_start(&rig, "clone-8x2", SETUP(.columns = 8, .rows = 2));
}

/* Return: what @fd has at @offset, or at its own position if that is negative. */
static const char *row_at(int fd, off_t offset)
{
	static char text[ROW_SIZE + 1];

	memset(text, 0, sizeof(text));
	if ((offset < 0 ? read(fd, text, ROW_SIZE) : pread(fd, text, ROW_SIZE, offset)) < 0)
		return strerror(errno);

	return text;
}

TEST(stdio_can_append)
{
	static const char *const modes[] = { "a", "a+", "w", "r+" };

	start_8x2();
	for (int i = 0; i < COUNT(modes); i++) {
		FILE *file = fopen(rig.device, modes[i]);

		ASSERT_NE(NULL, file);
		EXPECT_EQ(0, fseek(file, 0, SEEK_END));
		fputs(modes[i], file);
		ASSERT_EQ(0, fclose(file));
	}
	EXPECT_GLASS(&rig, "aa+wr+//");
}

TEST(the_end_is_that_of_the_text)
{
	int fd;

	start_8x2();
	rig_print(&rig, "ä\ntwo");
	fd = rig_open(&rig, O_RDONLY);
	EXPECT_EQ(2 * ROW_SIZE + 1, lseek(fd, 0, SEEK_END));
	EXPECT_STREQ("", row_at(fd, -1));
	EXPECT_EQ(ROW_SIZE + 1, lseek(fd, -ROW_SIZE, SEEK_END));
	EXPECT_STREQ("two     \n", row_at(fd, -1));
	EXPECT_EQ(-1, lseek(fd, -100, SEEK_END));
	EXPECT_EQ(EINVAL, errno);
	EXPECT_STREQ("", row_at(fd, 1LL << 40));

	EXPECT_EQ(0, lseek(rig_open(&rig, O_WRONLY | O_APPEND), 0, SEEK_END));
}

TEST(pread_and_a_seek_give_the_new_text)
{
	int fd;

	start_8x2();
	fd = rig_open(&rig, O_RDWR);
	put(fd, "one\nold");
	EXPECT_STREQ("old     \n", row_at(fd, ROW_SIZE));
	put(fd, "\rnew");
	EXPECT_STREQ("new     \n", row_at(fd, ROW_SIZE));

	EXPECT_STREQ("one     \n", row_at(fd, 0));
	put(fd, "\rnext");
	EXPECT_STREQ("next    \n", row_at(fd, ROW_SIZE));

	EXPECT_STREQ("one     \n", row_at(fd, -1));
	put(fd, "\rseek");
	ASSERT_EQ(ROW_SIZE, lseek(fd, ROW_SIZE, SEEK_SET));
	EXPECT_STREQ("seek    \n", row_at(fd, ROW_SIZE));
	put(fd, "\rlast");
	EXPECT_STREQ("last    \n", row_at(fd, -1));
}

TEST(reading_on_from_the_files_position_gives_one_screen)
{
	char byte;
	int fd;

	start_8x2();
	fd = rig_open(&rig, O_RDWR);
	put(fd, "one\nold");
	EXPECT_STREQ("one     \n", row_at(fd, -1));
	put(fd, "\rnew");
	EXPECT_STREQ("old     \n", row_at(fd, -1));
	ASSERT_EQ(ROW_SIZE, lseek(fd, -ROW_SIZE, SEEK_CUR));
	EXPECT_STREQ("old     \n", row_at(fd, ROW_SIZE));

	/* The end stays the end, although the screen now takes more bytes. */
	ASSERT_EQ(2 * ROW_SIZE, lseek(fd, ROW_SIZE, SEEK_CUR));
	put(fd, "\rżółć");
	EXPECT_STREQ("", row_at(fd, -1));
	EXPECT_STREQ("", row_at(fd, -1));

	/* A pread() elsewhere sees the new text, and splits no character of the old. */
	put(fd, "\fäb");
	ASSERT_EQ(0, lseek(fd, 0, SEEK_SET));
	ASSERT_EQ(1, read(fd, &byte, 1));
	put(fd, "\fxy");
	EXPECT_STREQ("xy      \n", row_at(fd, 0));
	EXPECT_STREQ("\xa4" "b      \n", row_at(fd, -1));
}

TEST(polling_at_the_files_position_gives_the_new_text)
{
	int fd;

	start_8x2();
	fd = rig_open(&rig, O_RDWR);
	put(fd, "one\nold");
	EXPECT_STREQ("one     \n", row_at(fd, -1));
	row_at(fd, ROW_SIZE);
	put(fd, "\rnew");
	EXPECT_STREQ("new     \n", row_at(fd, ROW_SIZE));

	/* Neither a look at another row nor asking for the position moves it. */
	put(fd, "\rnext");
	EXPECT_STREQ("one     \n", row_at(fd, 0));
	EXPECT_STREQ("next    \n", row_at(fd, lseek(fd, 0, SEEK_CUR)));

	/* The same after a shell has read a line, and stepped back over the excess */
	fd = rig_open(&rig, O_RDWR);
	row_at(fd, -1);
	ASSERT_EQ(4, lseek(fd, 4 - ROW_SIZE, SEEK_CUR));
	EXPECT_STREQ("    \nnext", row_at(fd, 4));
	put(fd, "\rlast");
	EXPECT_STREQ("    \nlast", row_at(fd, lseek(fd, 0, SEEK_CUR)));
}

/* As "dd skip=1" does */
TEST(a_relative_seek_may_come_before_the_first_read)
{
	int fd;

	start_8x2();
	rig_print(&rig, "one\ntwo");
	fd = rig_open(&rig, O_RDONLY);
	ASSERT_EQ(ROW_SIZE, lseek(fd, ROW_SIZE, SEEK_CUR));
	EXPECT_STREQ("two     \n", row_at(fd, -1));
}

TEST(rom_codes_read_back_as_what_they_show)
{
	start_8x2();
	rig_set(&rig, "glyph1", HEART);
	rig_print(&rig, "\uf0b1\uf0e0\uf05c\uf041\uf001\uf0e9");
	EXPECT_EQ(0xb1, rig_look(&rig)->glass.cells[0].code);
	EXPECT_STREQ("ｱα¥A\001\uf0e9  \n        ", read_text(rig.device));
}

FIXTURE(node) {};
FIXTURE_TEARDOWN(node) {}

FIXTURE_VARIANT(node) {
	const char *path;
};

FIXTURE_VARIANT_ADD(node, terminal) { "/dev/lcd0" };
FIXTURE_VARIANT_ADD(node, charlcd) { "/dev/lcd" };

FIXTURE_SETUP(node)
{
	rig_start(&rig, "backpack-20x4-read", SETUP(.columns = 20, .rows = 4));
	rig_set(&rig, "refresh_interval_ms", "0");
	strcpy(rig.device, variant->path);
}

TEST_F(node, is_writable_until_it_hangs_up)
{
	struct epoll_event event = { .events = EPOLLOUT | EPOLLET };
	int fd = rig_open(&rig, O_WRONLY | O_NONBLOCK), epoll = epoll_create1(0);
	struct pollfd watch = { .fd = fd };

	ASSERT_EQ(0, epoll_ctl(epoll, EPOLL_CTL_ADD, fd, &event));
	ASSERT_EQ(1, epoll_wait(epoll, &event, 1, 0));
	EXPECT_EQ(EPOLLOUT, event.events);
	put(fd, "text");
	EXPECT_EQ(0, epoll_wait(epoll, &event, 1, 200));

	if (!fork()) {
		sleep_ms(100);
		_exit(rig_unbind(&rig));
	}
	ASSERT_EQ(1, epoll_wait(epoll, &event, 1, 5000));
	EXPECT_EQ(EPOLLHUP | EPOLLERR, event.events);
	ASSERT_EQ(1, poll(&watch, 1, 0));
	EXPECT_EQ(POLLHUP | POLLERR, watch.revents);
	wait(NULL);
}

TEST_F(node, takes_sendfile_and_splice)
{
	int fd = rig_open(&rig, O_WRONLY), source = memfd_create("text", 0), ends[2];
	off_t offset = 0;

	put(source, "sendfile\n");
	EXPECT_EQ(9, sendfile(fd, source, &offset, 100));
	ASSERT_EQ(0, pipe(ends));
	put(ends[1], "splice");
	EXPECT_EQ(6, splice(ends[0], NULL, fd, NULL, 100, 0));
	ASSERT_EQ(0, close(fd));
	EXPECT_GLASS(&rig, "sendfile/splice///");

	EXPECT_EQ(84, splice(open("/dev/lcd0", O_RDONLY), NULL, ends[1], NULL, 100, 0));
	EXPECT_STREQ("sendfile ", row_at(ends[0], -1));
}

/* Return: the errno of a child's close() of @fd, after it has written @text, if any. */
static int close_in_child(int fd, const char *text)
{
	int status;

	if (!fork()) {
		if (text)
			put(fd, text);
		_exit(close(fd) ? errno : 0);
	}
	wait(&status);

	return WEXITSTATUS(status);
}

TEST_F(node, close_waits_only_for_its_own_writes)
{
	static const char text[] = "a first row of text\nand a second one too";
	static const char shown[] = "a first row of text/and a second one too///";
	int fd = rig_open(&rig, O_WRONLY), idle = open("/dev/lcd0", O_WRONLY);

	put(fd, text);
	EXPECT_EQ(0, close_in_child(fd, NULL));
	EXPECT_EQ(0, close(idle));
	EXPECT_STRNE(shown, rig_glass(&rig, shown));
	EXPECT_EQ(0, close(dup(fd)));
	EXPECT_GLASS(&rig, shown);

	put(fd, "\fparent ");
	EXPECT_EQ(0, close_in_child(fd, "and child"));
	EXPECT_GLASS(&rig, "parent and child////");
}

TEST_F(node, close_reports_only_its_own_failures)
{
	int fd = rig_open(&rig, O_WRONLY), done = open("/dev/lcd0", O_WRONLY | O_SYNC);

	put(done, "shown");
	rig_fault(&rig, PANEL_STICK_BUSY_FLAG, 0, 0, 1);
	ASSERT_EQ(-EIO, rig_store(&rig, "refresh", "1"));
	put(fd, "not known to be");

	EXPECT_EQ(0, close_in_child(fd, NULL));
	EXPECT_EQ(0, close(done));
	EXPECT_EQ(-1, close(fd));
	EXPECT_EQ(EIO, errno);
}

TEST(dev_lcd_opens_again_after_a_rebind)
{
	int stale, fresh;

	start_8x2();
	stale = open("/dev/lcd", O_WRONLY);
	ASSERT_LE(0, stale);
	ASSERT_EQ(0, rig_unbind(&rig));
	ASSERT_EQ(0, rig_bind(&rig, "clone-8x2"));

	fresh = open("/dev/lcd", O_WRONLY | O_SYNC);
	ASSERT_LE(0, fresh);
	put(fresh, "again");
	EXPECT_GLASS(&rig, "again//");
	EXPECT_EQ(-1, write(stale, "x", 1));
	EXPECT_EQ(ENODEV, errno);

	close(stale);
	EXPECT_EQ(-EBUSY, write_text("/dev/lcd", "x"));
}

TEST_HARNESS_MAIN
