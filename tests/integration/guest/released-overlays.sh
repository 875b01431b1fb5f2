#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The guest's half of tests/integration/released-overlays.sh. usage: released-overlays.sh EXPANDER_DRIVER
# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

# works OVERLAY NODE PANEL NUMBER
works() {
	bind "$2"
	expect_glass "$1: the banner" "lcd$4 16x2/hd44780/" "$3"
	printf '\fHello\n23°C żółć' >"/dev/lcd$4"
	expect_glass "$1: text" "Hello/23°C żółć/" "$3"
	expect "$1: backlight and timing" "on=1 backlight=1 violations=0" \
		"$(panelctl "$3" state | grep -oE '(on|backlight|violations)=[0-9]+' | xargs)"
	echo 0 >"/sys/class/textlcd/lcd$4/backlight"
	expect "$1: the backlight goes off" backlight=0 "$(panelctl "$3" state | grep -o 'backlight=.')"
}

expect "the released backpack is on the same expander driver" "$1" \
	"$(basename "$(readlink /sys/bus/i2c/devices/*-0027/driver)")"

panelctl header-bus setup hd44780 16 2
works textlcd auxdisplay tap 0
works textlcd-i2c backpack-display header-bus 1

finish
