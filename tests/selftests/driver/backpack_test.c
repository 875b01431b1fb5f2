// SPDX-License-Identifier: GPL-2.0
/*
 * A backpack as the rest of the system meets it: new_device, spare pins and rmmod.
 *
 * Machines: uml
 * Overlays: buses
 */

#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include "rig.h"
#include <kselftest_harness.h>

static struct rig rig;

TEST(new_device_has_a_name_for_each_size)
{
	static const char *const names[] = {
		"8x1", "8x2", "10x1", "10x2", "10x4", "12x1", "12x2", "12x4", "16x1", "16x1-split",
		"16x2", "16x4", "20x1", "20x2", "20x4", "24x1", "24x2", "32x2", "40x1", "40x2",
	};

	for (int i = 0; i < COUNT(names); i++) {
		struct panel_setup setup = { .khz = 130, .split = !!strstr(names[i], "split") };
		int fd;

		ASSERT_EQ(2, sscanf(names[i], "%hhux%hhu", &setup.columns, &setup.rows));
		rig_prepare(&rig, "unlisted-100", &setup);
		rig_new_device(&rig, names[i]);
		EXPECT_STREQ("lcd0", rig.name);
		EXPECT_EQ(setup.columns, strtol(rig_show(&rig, "columns"), NULL, 10));
		EXPECT_EQ(setup.rows, strtol(rig_show(&rig, "rows"), NULL, 10));

		rig_fill(&rig, 0);
		EXPECT_EQ(0, rig_count_wrong(&rig, 0))
			TH_LOG("%s", names[i]);
		EXPECT_EQ(1, rig.view.glass.backlight);
		EXPECT_EQ(32, rig.view.counts.longest_message);

		fd = rig_open(&rig, O_WRONLY);
		ASSERT_EQ(0, write_text(I2C_BUS "delete_device", "0x27"));
		EXPECT_NE(0, access(rig.device, F_OK));
		EXPECT_EQ(-ENODEV, write(fd, "x", 1) < 0 ? -errno : 0);
		close(fd);

		EXPECT_NO_VIOLATION(&rig);
		EXPECT_EQ(0, rig.view.glass.on);
		EXPECT_EQ(0, rig.view.glass.backlight);
	}
}

TEST(new_device_at_a_wrong_address_says_so)
{
	int log = log_open();

	rig_prepare(&rig, "unlisted-100", SETUP(.i2c_address = 0x3f));
	ASSERT_EQ(0, write_text(I2C_BUS "new_device", "textlcd-16x2 0x27"));
	EXPECT_EQ(1, log_count(log, "no answer at I2C address 0x27"));
	EXPECT_NE(0, access("/dev/lcd0", F_OK));

	ASSERT_EQ(0, write_text(I2C_BUS "new_device", "textlcd-16x2 0x3f"));
	rig_attach(&rig, "9-003f");
	rig_print(&rig, "found");
	EXPECT_GLASS(&rig, "found//");
}

/* Return: a file for @line of the GPIO chip of the expander on the bus, or a negative errno. */
static int request_line(int line, int flags)
{
	struct gpio_v2_line_request request = {
		.offsets = { line }, .num_lines = 1, .config.flags = flags,
	};
	char path[64];
	int chip, result;

	snprintf(path, sizeof(path), "/dev/%s", find_name(I2C_BUS "9-*/gpiochip*"));
	chip = open(path, O_RDWR);
	result = ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) ? -errno : request.fd;
	close(chip);

	return result;
}

static pid_t stream_frames(int count)
{
	pid_t pid = fork();

	if (pid)
		return pid;

	for (int i = 0; i < count; i++) {
		rig_fill(&rig, i);
		if (rig_count_wrong(&rig, i))
			_exit(1);
	}
	_exit(0);
}

static void expect_spare_pin(struct __test_metadata *_metadata, const char *node, int spare)
{
	struct gpio_v2_line_values values = { .mask = 1 };
	int line, changes = 0, status;
	pid_t writer;

	rig_start(&rig, node, SETUP(.khz = 130));
	EXPECT_EQ(-EBUSY, request_line(2, GPIO_V2_LINE_FLAG_OUTPUT));
	line = request_line(spare, GPIO_V2_LINE_FLAG_OUTPUT);
	ASSERT_LE(0, line);

	for (writer = stream_frames(10); !waitpid(writer, &status, WNOHANG); changes++) {
		values.bits = changes % 2;
		ASSERT_EQ(0, ioctl(line, GPIO_V2_LINE_SET_VALUES_IOCTL, &values));
		/* Long enough for the display to send a message or two */
		sleep_ms(4 + changes % 3);
		ASSERT_EQ(values.bits, rig_look(&rig)->expander_port >> spare & 1);
	}
	EXPECT_EQ(0, status);
	EXPECT_LT(20, changes);

	values.bits = 1;
	ASSERT_EQ(0, ioctl(line, GPIO_V2_LINE_SET_VALUES_IOCTL, &values));
	rig_set(&rig, "refresh", "1");
	ASSERT_EQ(0, rig_unbind(&rig));
	EXPECT_EQ(1, rig_look(&rig)->expander_port >> spare & 1);
	EXPECT_NO_VIOLATION(&rig);
	close(line);
}

TEST(a_spare_pin_works_while_text_streams)
{
	expect_spare_pin(_metadata, "stream-no-light", 3);
	expect_spare_pin(_metadata, "adafruit-20x4-400", 0);
}

static void expect_rmmod_to_work(struct __test_metadata *_metadata)
{
	char path[512];

	rig_print(&rig, "loaded");
	EXPECT_GLASS(&rig, "loaded////");
	ASSERT_EQ(0, syscall(SYS_delete_module, "textlcd", O_NONBLOCK));
	EXPECT_NE(0, access(rig.device, F_OK));
	EXPECT_NO_VIOLATION(&rig);
	EXPECT_EQ(0, rig.view.glass.on);
	EXPECT_EQ(0, rig.view.glass.backlight);

	/* As at boot, so that the other tests' displays stay unbound */
	snprintf(path, sizeof(path), "%s/modules/textlcd.ko", getenv("STAGE"));
	ASSERT_EQ(0, write_text("/sys/bus/platform/drivers_autoprobe", "0"));
	ASSERT_EQ(0, syscall(SYS_finit_module, open(path, O_RDONLY), "", 0));
	ASSERT_EQ(0, write_text("/sys/bus/platform/drivers_autoprobe", "1"));
}

TEST(rmmod_with_a_display_bound)
{
	rig_start(&rig, "stream-20x4-100", SETUP());
	expect_rmmod_to_work(_metadata);
	rig_start(&rig, "rw1063-20x4-100", SETUP());
	expect_rmmod_to_work(_metadata);

	rig_prepare(&rig, "unlisted-100", SETUP(.columns = 20, .rows = 4));
	rig_new_device(&rig, "20x4");
	expect_rmmod_to_work(_metadata);
	EXPECT_GLASS(&rig, "lcd0 20x4/hd44780///");
}

/* Return: the level of a requested line, or a negative errno. */
static int read_line(int line)
{
	struct gpio_v2_line_values values = { .mask = 1 };

	return ioctl(line, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) ? -errno : (int)values.bits;
}

/* Whoever holds the pin keeps neither the expander nor the module, and reaches the chip no more. */
TEST(a_spare_pin_can_outlive_its_expander)
{
	int old, line;

	rig_start(&rig, "adafruit-20x4-100", SETUP());
	old = request_line(0, GPIO_V2_LINE_FLAG_INPUT);
	rig_print(&rig, "text");
	EXPECT_EQ(0, read_line(old));

	/* The display has to go first, while its lines still work. */
	ASSERT_EQ(0, write_text(I2C_DRIVERS "textlcd-backpack/unbind", "9-0020"));
	EXPECT_EQ(0, rig_look(&rig)->glass.on);
	EXPECT_EQ(0, rig.view.glass.backlight);
	rig_record(&rig);
	EXPECT_EQ(-ENODEV, read_line(old));
	EXPECT_EQ(0, rig_look(&rig)->counts.messages);

	rig_start(&rig, "adafruit-20x4-100", SETUP());
	line = request_line(0, GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_ACTIVE_LOW);
	close(old);
	EXPECT_EQ(1, read_line(line));
	expect_rmmod_to_work(_metadata);
	EXPECT_EQ(-ENODEV, read_line(line));
	close(line);
}

TEST_HARNESS_MAIN
