#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Seeded series of calls leave the same text in a Preview as on the display.
# Machines: uml
# Duration: long
# Packages: python3

# shellcheck source=python-rig.sh
. "$STAGE/bin/python-rig.sh"

for size in 16x2 20x4 8x1 40x4; do
	start "clone-$size" hd44780 "${size%x*}" "${size#*x}"
	[ $size != 40x4 ] || start wh4004a-4 wh4004a
	# A Preview's long rows stand still.
	echo 60000 >/sys/class/textlcd/lcd0/marquee_step_ms
	says "$size" 0 "many screens agree" python python/screens.py panel0
done
finish
