#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# An overlay line with bl_pwm, under the kernel's pwm-backlight: with its PWM, and waiting for it.
# Machines: uml
# Duration: long
# Overlays: doctor-probed
# Packages: python3-libfdt

# shellcheck source=doctor-rig.sh
. "$STAGE/bin/doctor-rig.sh"

OVERLAY=/sys/kernel/debug/textlcd-panel/overlay
SETTINGS=/sys/class/textlcd/lcd0

# load_until_closed FILE: on descriptor 7
load_until_closed() {
	exec 7>$OVERLAY
	dd if="$1" bs=64k status=none >&7
	sleep 1 # for a probe that had to wait
}

# light_is NAME MILLIVOLTS: the PWM's average, of 3300
light_is() {
	says "$1" 0 "pin3_mv=$2 " panelctl dimming state
}

busybox rmmod hd44780
make_boot_partition
/usr/bin/python3 -B "$TOP/tests/selftests/doctor/dimmed_overlay.py" $BOOT \
	textlcd,pin_bl=18,bl_pwm,contrast_pwm,bl_timeout=3600,banner=Starting \
	/run/waiting.dtbo /run/dimmed.dtbo

load_until_closed /run/waiting.dtbo
says "a kernel without pwm-gpio" 1 "waits for its backlight*pwm-gpio*leave bl_pwm out" \
	lcdctl doctor auxdisplay
exec 7>&-

panelctl dimming setup wh1602b
load_until_closed /run/dimmed.dtbo
light_is "the light starts at its brightest" 3300
says "the contrast has a PWM too" 0 "" test -e $SETTINGS/contrast
says "the banner" 0 "Starting" cat /dev/lcd0
says "the timeout" 0 "3600000" cat $SETTINGS/backlight_timeout_ms
echo 30 >$SETTINGS/backlight_brightness
light_is "dimmed" 990
echo 0 >$SETTINGS/backlight
light_is "switched off" 0
echo 1 >$SETTINGS/backlight
light_is "switched on again, as dim as it was" 990
exec 7>&-
finish
