#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# python3 -m textlcd.status, on several sizes, and with readings that are there or missing.
# Machines: uml
# Duration: long
# Packages: python3

# shellcheck source=python-rig.sh
. "$STAGE/bin/python-rig.sh"

# pages NAME PATTERN COUNT [OPTION...]: the first COUNT screens, with | between them
pages() {
	pages_name=$1 pattern=$2 count=$3 screens=
	shift 3
	python3 -m textlcd.status --seconds 2 "$@" &
	sleep 1
	for _ in $(seq "$count"); do
		look text █
		screens=$screens$seen'|'
		sleep 2
	done
	stop_job
	sleep 0.1
	says "$pages_name" 0 "=$pattern/" echo "=$screens"
}

# replace FILE TEXT
replace() {
	printf '%b\n' "$2" >"${1##*/}"
	busybox mount -o bind "${1##*/}" "$1"
}

busybox hostname pi
start wh1602b-4 wh1602b
echo Mine >/dev/lcd0
pages "this kernel's own readings, with no network and no thermometer" \
	"pi//|CPU *%/*|Memory *%/*|Disk / *%/*|" 4
expect_glass "the screen beneath returns" Mine//

mkdir -p classes/thermal/thermal_zone0 classes/thermal/thermal_zone1 classes/thermal/thermal_zone2
cp -a /sys/class/textlcd classes
busybox mount -o bind classes /sys/class
echo 48312 >/sys/class/thermal/thermal_zone0/temp
echo 30000 >/sys/class/thermal/thermal_zone1/temp
replace /proc/meminfo 'MemTotal: 1000 kB\nMemFree: 1 kB\nMemAvailable: 750 kB'
replace /proc/stat 'cpu  30 0 20 40 10 0 0 0 30 0'
replace /proc/uptime '273900.5 1.0'

pages "the pages that are chosen, in their order" \
	"Memory       25%/████/|Up       3d 4:05/Temp        48*C/|CPU          50%/████████/|Memory*|" 4 \
	--pages memory,uptime,temperature,cpu
unbind_all
panelctl panel0 setup hd44780 20 4
bind clone-20x4
pages "four rows take more at once" "pi/CPU              50%/██████████/Temp            48*C/|" 1
echo clone-20x4 >$DRIVERS/textlcd/unbind
panelctl panel0 setup hd44780 8 1
bind clone-8x1
pages "one row has no bars" "Memo 25%/|Tem 48*C/|" 2 --pages memory,temperature
replace /proc/meminfo ''
pages "no reading at all" "No readi/|" 1 --pages memory

says "a page that is none" 2 "'disk' is no page*disks" python -m textlcd.status --pages disk
says "no time" 2 "from 0.1" python -m textlcd.status --seconds 0
says "no display" 1 "/dev/lcd7*lcdctl setup" python -m textlcd.status --device 7
finish
