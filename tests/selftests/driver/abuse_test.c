// SPDX-License-Identifier: GPL-2.0
/*
 * No input costs more than constant memory or reaches the log.
 *
 * Machines: uml pi
 */

#include <err.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "rig.h"
#include <kselftest_harness.h>

#define MEGABYTE	(1 << 20)
#define TRACING		"/sys/kernel/debug/tracing/"

static struct rig rig;

static void trace_set(const char *file, const char *value)
{
	char path[128];

	snprintf(path, sizeof(path), TRACING "%s", file);
	if (write_text(path, value))
		errx(1, "cannot write %s", path);
}

static void trace_allocations(const char *on)
{
	trace_set("events/kmem/kmalloc/enable", on);
	trace_set("events/kmem/mm_page_alloc/enable", on);
}

/* Return: the bytes that the kernel allocated during the write, even if it freed them again. */
static long allocated_by_write(int fd, const char *bytes, size_t size)
{
	char line[512], pid[16];
	long total = 0;
	FILE *trace;

	snprintf(pid, sizeof(pid), "%d", getpid());
	trace_set("set_event_pid", pid);
	trace_set("trace", "\n");
	trace_allocations("1");
	if (write(fd, bytes, size) != size)
		err(1, "write");
	trace_allocations("0");
	trace_set("set_event_pid", "\n");

	trace = fopen(TRACING "trace", "r");
	if (!trace)
		err(1, "trace");
	while (fgets(line, sizeof(line), trace)) {
		const char *object = strstr(line, "bytes_alloc="), *pages = strstr(line, "order=");

		if (object)
			total += strtol(strchr(object, '=') + 1, NULL, 10);
		else if (pages)
			total += 4096L << strtol(strchr(pages, '=') + 1, NULL, 10);
	}
	fclose(trace);

	return total;
}

/* One megabyte of @byte, mapped again and again */
static char *map_megabytes(int count, char byte)
{
	int fd = memfd_create("text", 0);
	char *start = mmap(NULL, (size_t)count * MEGABYTE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS,
			   -1, 0);

	if (ftruncate(fd, MEGABYTE) || start == MAP_FAILED)
		abort();
	for (size_t i = 0; i < count; i++)
		mmap(start + i * MEGABYTE, MEGABYTE, PROT_READ | PROT_WRITE,
		     MAP_SHARED | MAP_FIXED | MAP_POPULATE, fd, 0);

	return memset(start, byte, MEGABYTE);
}

TEST(bad_pointers)
{
	char *pages = mmap(NULL, 3 * 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	char *hole = pages + 2 * 4096;
	int fd;

	memset(pages, 'a', 2 * 4096);
	ASSERT_EQ(0, mprotect(hole, 4096, PROT_NONE));
	rig_start(&rig, "clone-8x2", SETUP(.columns = 8, .rows = 2));
	fd = rig_open(&rig, O_RDWR | O_SYNC);
	put(fd, "safe");

	/* Whole or not at all */
	EXPECT_EQ(-1, write(fd, hole - 4, 8));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_EQ(-1, read(fd, hole, 8));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_EQ(-1, ioctl(fd, TIOCGWINSZ, hole));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_GLASS(&rig, "safe//");

	EXPECT_EQ(4096, write(fd, hole - 5000, 6000));
	EXPECT_GLASS(&rig, "aaaaaaaa/aaaa/");
}

FIXTURE(huge) {};
FIXTURE_SETUP(huge) {}
FIXTURE_TEARDOWN(huge) {}

FIXTURE_VARIANT(huge) {
	const char *start;
	char byte;
	int megabytes;
	const char *end, *glass;
};

FIXTURE_VARIANT_ADD(huge, text) { "", 'x', 100, "end", "xxxxxxxxxxxxxxxx/end/" };
FIXTURE_VARIANT_ADD(huge, title) { "a\033]0;", 'x', 4, "\007b", "ab//" };
FIXTURE_VARIANT_ADD(huge, number) { "a\033[", '9', 4, "Cb", "a              b//" };
FIXTURE_VARIANT_ADD(huge, parameters) { "a\033[", ';', 4, "mb", "ab//" };
FIXTURE_VARIANT_ADD(huge, glyph) { "a\033[LG", '1', 4, ";\001", "a@//" };
FIXTURE_VARIANT_ADD(huge, position) { "a\033[Ly", '0', 4, "1;b", "a/ b/" };
FIXTURE_VARIANT_ADD(huge, not_utf8) { "", '\xe9', 4, "\nb", "????????????????/b/" };

TEST_F_TIMEOUT(huge, write_costs_constant_memory, 300)
{
	int fd, log, megabytes;
	long allocated;

	/* Emulated, a hundred would take as long as all other tests together. */
	rig_start(&rig, "wh1602b-4", SETUP());
	megabytes = rig_look(&rig)->exact_clock ? variant->megabytes : 2;
	fd = rig_open(&rig, O_WRONLY);
	log = log_open();

	put(fd, variant->start);
	allocated = allocated_by_write(fd, map_megabytes(megabytes, variant->byte),
				       (size_t)megabytes * MEGABYTE);
	/* The driver's buffer shows that the trace works. */
	EXPECT_LE(4096, allocated);
	EXPECT_GT(MEGABYTE / 2, allocated);
	put(fd, variant->end);
	ASSERT_EQ(0, close(fd));

	EXPECT_GLASS(&rig, variant->glass);
	EXPECT_EQ(variant->byte == '\xe9', log_count(log, ANY_LINE(&rig)));
}

TEST(what_users_write_stays_out_of_the_log)
{
	static const char *const files[] = { "cursor", "glyph0", "cursor_position", "refresh" };
	int log;

	rig_start(&rig, "wh1602b-4", SETUP());
	log = log_open();
	for (int i = 0; i < 200; i++) {
		rig_print(&rig, "SECRET\xff\033[SECRET\033[LSECRET\033]SECRET\n");
		EXPECT_EQ(-EINVAL, rig_store(&rig, files[i % COUNT(files)], "SECRET"));
	}
	EXPECT_EQ(1, log_count(log, ANY_LINE(&rig)));

	lseek(log, 0, SEEK_SET);
	EXPECT_EQ(0, log_count(log, "ECRET"));
}

TEST_HARNESS_MAIN
