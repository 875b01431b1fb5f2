# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For the selftests that are scripts. They run inside a guest.

# shellcheck source=/dev/null
. "$STAGE/bin/ktap_helpers.sh"
ktap_print_header

DRIVERS=/sys/bus/platform/drivers

# Also clears up after a test that failed.
unbind_all() {
	for link in /sys/class/textlcd/lcd*/device/driver "$DRIVERS"/hd44780/*/driver; do
		[ -e "$link" ] || continue
		device=$(readlink -f "${link%/driver}")
		echo "${device##*/}" >"$link/unbind"
	done
}

# bind NODE [DRIVER]
bind() {
	echo "$1" >"$DRIVERS/${2:-textlcd}/bind"
}

# start NODE MODULE [COLUMNS ROWS]: the only display, on a fresh panel0
start() {
	unbind_all
	panelctl panel0 setup "$2" ${3:+"$3" "$4"}
	bind "$1"
}

# start_i2c NODE: the only display, one from dts/i2c.h, on a fresh i2c-panel and I2C bus 9
start_i2c() {
	unbind_all
	panelctl i2c-panel plug "$1"
	[ ! -e "/sys/bus/platform/devices/$1" ] || bind "$1"
}

# expect NAME WANTED GOT
expect() {
	if [ "$2" = "$3" ]; then
		ktap_test_pass "$1"
	else
		ktap_print_msg "wanted: $2"
		ktap_print_msg "got:    $3"
		ktap_test_fail "$1"
	fi
}

# expect_glass NAME ROWS [PANEL]: each row ends in a slash.
expect_glass() {
	expect "$1" "$2" "$(panelctl "${3:-panel0}" text "$2")"
}

finish() {
	ktap_set_plan $((KTAP_CNT_PASS + KTAP_CNT_FAIL))
	ktap_finished
}
