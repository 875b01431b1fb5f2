#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The version, numbering by aliases, and reloading the module.
#
# Machines: uml minimal
# Overlays: aliases
# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

version=$(cat /sys/module/textlcd/version)
expect "the module has a version" 1 "$(echo "$version" | grep -cxE '[0-9]+\.[0-9]+\.[0-9]+')"
expect "lcdctl has the same" "lcdctl $version" "$(lcdctl --version)"
expect "DKMS and the packages get the same" "$version" "$(make -s -C "$TOP" version)"

start wh1602b-4 wh1602b
expect_glass "a display without an alias comes after those with one" "lcd4 16x2/wh1602b/"

bind on-panel1
bind on-panel2
echo three >/dev/lcd3
echo one >/dev/lcd1
expect_glass "alias lcd3" "three//" panel1
expect_glass "alias lcd1" "one//" panel2

echo lowest >/dev/lcd
expect_glass "/dev/lcd is the lowest number, not the first bound" "one/lowest/" panel2

exec 3>/dev/lcd1
expect "an open file holds the module" held "$(busybox rmmod textlcd 2>/dev/null || echo held)"
exec 3>&-

busybox rmmod textlcd
expect_glass "unloading turns displays off" "//" panel1
expect "and leaves no node" "" "$(find /dev /sys/class -maxdepth 1 -name '*lcd*')"

for device in /sys/bus/platform/devices/*; do
	[ -e "$device/driver" ] || [ "${device##*/}" = on-panel1 ] || echo none >"$device/driver_override"
done
busybox insmod "$STAGE/modules/textlcd.ko"
expect_glass "loading it again brings the display up" "lcd3 16x2/wh1602b/" panel1

finish
