#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The guest's half of tests/integration/insmod.sh, which puts the manual's commands in /recipe.
# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

loaded() {
	cut -d ' ' -f 1 /proc/modules | grep -xE 'industrialio|textlcd' | sort | xargs
}

cd "$STAGE/modules" || exit
mkdir -p "/lib/modules/$(uname -r)"
cp industrialio.ko "/lib/modules/$(uname -r)"
depmod

# The simulated panel uses industrialio too, so it has to go for a while.
rmmod textlcd textlcd_panel industrialio
insmod ./textlcd.ko 2>/dev/null
expect "insmod alone does not load it" "" "$(loaded)"

# The display must not bind before the panel is back.
echo 0 >/sys/bus/platform/drivers_autoprobe
sh -e /recipe
expect "the manual's commands do" "0: industrialio textlcd" "$?: $(loaded)"

echo 1 >/sys/bus/platform/drivers_autoprobe
insmod ./textlcd-panel.ko
panelctl tap tap hd44780 "$(sed -n 's/.*GPIOs \([0-9]*\)-.*pinctrl-bcm2835.*/\1/p' \
	/sys/kernel/debug/gpio)"
bind auxdisplay
echo Hello >/dev/lcd0
expect_glass "and it drives the display" "Hello//" tap

finish
