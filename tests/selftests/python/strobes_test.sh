#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Seeded series of strobes show through the launcher what they show on a panel with no driver.
# Machines: uml
# Duration: long
# Packages: python3 python3-smbus
# Overlays: header

# shellcheck source=python-rig.sh
. "$STAGE/bin/python-rig.sh"

# same NAME PANEL START_UP COMMAND...: the panel is fresh, and COMMAND gives it to the driver.
same() {
	sleep 0.1
	on_board python python/strobes.py "$2" "$3" >bare 2>&1
	same_name=$1 same_panel=$2 same_start=$3
	shift 3
	"$@"
	on_board python -m textlcd python/strobes.py "$same_panel" "$same_start" >launched 2>&1
	expect "$same_name, after '$same_start'" "many screens, " \
		"$([ "$(sort -u bare | wc -l)" -lt 20 ] || echo many) screens, $(diff bare launched | head -n 8)"
	unbind_all
}

# on_backpack SIZE START_UP [KIND]
on_backpack() {
	panelctl i2c-panel plug unlisted-100
	panelctl i2c-panel fit pcf8574 27 "${1%x*}" "${1#*x}" ${3:+"$3"}
	same "a $1${3:+ $3} backpack" i2c-panel "$2" new_device "$1${3:+-$3}"
}

new_device() {
	echo "textlcd-$1 0x27" >$BUS/new_device
}

# on_pins COLUMNS ROWS START_UP
on_pins() {
	panelctl panel0 setup hd44780 "$1" "$2"
	same "a $1x$2 on pins" panel0 "$3" bind "clone-$1x$2"
}

on_backpack 20x4 datasheet
on_backpack 16x2 "two bytes"
on_backpack 20x4 "whole bytes"
on_backpack 16x4 "one whole byte"
on_backpack 40x2 "twice short"
on_backpack 20x2 "power-on reset"
on_backpack 16x1 zeros split
on_pins 16 2 datasheet
on_pins 16 2 "late function set"
on_pins 20 4 "two bytes"
on_pins 16 4 "whole bytes"
on_pins 8 2 "power-on reset"
finish
