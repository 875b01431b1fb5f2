#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Our overlay on the Raspberry Pi's tree, judged by the BCM2835's own pins.
#
# Machines: pi
# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

unbind_all
bind auxdisplay
expect_glass "the banner" "lcd0 16x2/hd44780/" tap

echo Hello >/dev/lcd0
expect_glass "echo Hello" "Hello//" tap

echo '00 0a 1f 1f 0e 04 00 00' >/sys/class/textlcd/lcd0/glyph0
echo blink >/sys/class/textlcd/lcd0/cursor
printf '\0 żółć' >/dev/lcd0
expect_glass "a glyph and the font" "Hello/@ żółć/" tap
expect "its dots" "00 0a 1f 1f 0e 04 00 00" "$(panelctl tap dots 0 1)"
expect "cursor, backlight and timing" \
	"on=1 backlight=1 pin3_mv=0 violations=0 read_strobes=0 cursor=2@6,1" \
	"$(panelctl tap state)"

# Only this kernel has tracing, which shows any timer or wake-up of the painter.
mount -t tracefs tracefs /sys/kernel/tracing
paints_in_a_while() {
	echo >/sys/kernel/tracing/trace
	sleep 2
	grep -c scheduler_work /sys/kernel/tracing/trace
}
echo 1 >/sys/kernel/tracing/events/workqueue/workqueue_execute_start/enable
expect "an idle display never wakes" 0 "$(paints_in_a_while)"
echo 300 >/sys/class/textlcd/lcd0/refresh_interval_ms
expect "one with an interval does" 1 $(($(paints_in_a_while) > 1))
echo 0 >/sys/kernel/tracing/events/enable

unbind_all
finish
