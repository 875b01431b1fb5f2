#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl as a container leaves it: one node under any name, and a read-only /sys or none.
# Machines: uml

# shellcheck source=lcdctl-rig.sh
. "$STAGE/bin/lcdctl-rig.sh"

# draws NAME ROWS ARGUMENT...: lcdctl succeeds in silence, and leaves ROWS.
draws() {
	name=$1 rows=$2
	shift 2
	capture lcdctl "$@" </dev/null
	look text "$rows"
	expect "$name" "0 $rows" "$status$output $seen"
}

# sets WHERE: each setting that has an escape is changed, and the cursor put back.
sets() {
	lcdctl backlight off
	expect_state "$1: backlight off" backlight 0
	lcdctl backlight on
	expect_state "$1: backlight on" backlight 1
	lcdctl glyph -r 1 -c 2 "$2" "$HEART"
	expect_dots "$1: glyph" "$HEART" 2 1
	lcdctl cursor blink -c 5
	expect_state "$1: a column keeps the row" cursor 2@5,1
	lcdctl cursor underline -r 0
	expect_state "$1: a row keeps the column" cursor 1@5,0
	lcdctl cursor off
}

# The display under test is lcd1, and lcd0 is one that the container was not given.
unbind_all
panelctl panel1 setup wh1602b
bind on-panel1
panelctl panel0 setup wh1602b
bind lcd-pwm
rm /dev/lcd0
mv /dev/lcd1 /dev/display
busybox mount -o remount,ro /sys

draws "-d opens its path" "named//" -d /dev/display print -C named
draws "the default is the display that has a node" "found//" print -C found
says "list" 0 "lcd0	16x2	wh1602b	ok/lcd1	16x2	wh1602b	ok/" lcdctl list
says "info" 0 "device: /dev/display/model: wh1602b/" lcdctl info
sets "read-only /sys" 0
says "a setting that has no escape" 1 "needs /sys, which is read-only" lcdctl contrast 5
mv /dev/display /dev/lcd0
draws "another display's name" "16 wide//" -d 0 run -C echo 16 wide
mv /dev/lcd0 /dev/display

# All that lcdctl reads of /sys. The rest stays, since the panel is there.
busybox mount -t tmpfs none /sys/class
busybox mount -t tmpfs none /sys/dev
draws "no /sys: print" "           right//" print -C -a right right
says "no /sys: list" 0 "display	16x2	unknown	unknown/" lcdctl list
says "no /sys: info" 0 "device: /dev/display/columns: 16/rows: 2/" lcdctl info
draws "no /sys: run" "2 16//" run -C stty size
draws "no /sys: big" "▀▀█/  █/" big 7
sets "no /sys" 1
says "no /sys: a setting cannot be read" 1 "there is no /sys" lcdctl backlight toggle
says "no /sys: permission" 4 "/dev/display*video" as_user lcdctl clear

busybox mount -t tmpfs none /proc
draws "no /proc either" "bare//" -d /dev/display print -C bare
says "a terminal is no display" 3 "no display" lcdctl -d /dev/ptmx clear
busybox umount /proc
finish
