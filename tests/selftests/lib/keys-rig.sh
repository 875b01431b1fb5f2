# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A plate's buttons on i2c-panel, and the keys and knobs of dts/keys.dts. It follows rig.sh.

press() {
	panelctl i2c-panel press "$@"
}

# sees NAME ROWS
sees() {
	expect_glass "$1" "$2" i2c-panel
}

# node_of DEVICE: print its event node.
node_of() {
	for path in "$1"/input*/event* "$1"/input/input*/event*; do
		[ ! -e "$path" ] || echo "/dev/input/${path##*/}"
	done
}

# event_node keys|knob|dial
event_node() {
	node_of "/sys/bus/platform/devices/$1"
}

# move LINE up|down...
move() {
	while [ $# != 0 ]; do
		echo "pull-$2" >"$(echo /sys/bus/platform/devices/switches/gpiochip*)/sim_gpio$1/pull"
		sleep 0.05
		shift 2
	done
}

tap() {
	for line; do move "$line" up "$line" down; done
}

# turn FIRST SECOND: one step, in the direction that the order of the two lines gives
turn() {
	move "$1" up "$2" up "$1" down "$2" down
}
