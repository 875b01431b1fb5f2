#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl's examples and terminfo entry, as "make install" delivers them.
# Machines: uml
# Duration: long
# Packages: iproute2 ncurses-bin

# shellcheck source=lcdctl-rig.sh
. "$STAGE/bin/lcdctl-rig.sh"

EXAMPLES=/run/installed/usr/share/doc/textlcd/examples

# deliver install|uninstall [PREFIX]: use the lcdctl under test, without building another.
deliver() {
	make -s -C "$TOP/userspace" -o /run/bin/lcdctl OUT=/run/bin DESTDIR=/run/installed \
		PREFIX="${2:-/usr}" "$1"
}

deliver install
start wh1602b-4 wh1602b
export TZ=UTC

date -s '2031-02-28 23:59:50' >/dev/null
"$EXAMPLES/clock.sh" &
sleep 9.5
expect_glass "the clock" "    23:59:59/Fri 28 Feb 2031/"
sleep 1
expect_glass "the clock ticks" "    00:00:00/Sat 01 Mar 2031/"
stop_job

busybox hostname pi
give_to_video /dev/lcd0
service=$(sed -n 's/^ExecStart=//p' "$EXAMPLES/lcd-ip-address.service")
group=$(sed -n 's/^SupplementaryGroups=//p' "$EXAMPLES/lcd-ip-address.service")
setpriv --reuid nobody --regid nogroup --groups "$group" "/run/installed$service" &
sleep 2
expect_glass "the unit's command, before the network is up" "pi/no network/"
ip link set lo up
ip address add 192.0.2.7/24 dev lo scope global
sleep 5
expect_glass "and after" "pi/192.0.2.7/"
stop_job

# Code takes no time on this machine's clock, so the test supplies its own /proc/stat.
ticks() {
	echo "cpu  $1 0 $1 $2 0 0 0 0 0 0" >/run/stat
}
ticks 0 0
busybox mount -o bind /run/stat /proc/stat
"$EXAMPLES/cpu-graph.sh" -d lcd0 &
sleep 0.5
ticks 50 0
sleep 1
ticks 75 50
sleep 1
expect_glass "the CPU graph" "        CPU  50%/              █▄/"
sleep 15
expect_glass "the graph moves on" "        CPU   0%/▄/"
stop_job
busybox umount /proc/stat

unbind_all
for example in "$EXAMPLES"/*.sh; do
	says "${example##*/} gives up without a display" 3 "lcdctl doctor" "$example"
done

# found_by_ncurses: print the installed entry's name, looking only where ncurses does by itself.
found_by_ncurses() {
	for directory in $(infocmp -D); do
		infocmp -A "/run/installed$directory" textlcd 2>/dev/null | grep -o '^textlcd'
	done
}

for prefix in /usr /usr/local; do
	deliver install $prefix
	expect "ncurses finds the terminfo entry under $prefix" textlcd "$(found_by_ncurses)"
	deliver uninstall $prefix
	expect "uninstall from $prefix leaves no file" "0 " "$? $(find /run/installed ! -type d)"
done
finish
