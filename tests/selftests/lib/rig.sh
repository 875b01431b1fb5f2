# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For the selftests that are scripts. A script that loses a check fails: by an unknown
# command, an unset variable, a test function that is never run, or an early end.

# shellcheck source=/dev/null
. "$STAGE/bin/ktap_helpers.sh"
ktap_print_header

DRIVERS=/sys/bus/platform/drivers
# An empty folder, which the runner clears away
SCRATCH=${TMPDIR:?}
# shellcheck disable=SC2034 # for the tests
HEART='00 0a 1f 1f 0e 04 00 00'

# In a subshell or a pipeline, the shell's complaint is the only sign of such a slip.
set -u
: >"$SCRATCH/rig-errors"
exec 2>>"$SCRATCH/rig-errors"
trap end_early EXIT
rig_defined=$(grep -o '^[[:blank:]]*test_[A-Za-z0-9_]* *()' "$0") rig_run=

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

# User Mode Linux is slow to start a process, and even to fork. So the next two pass
# text through a file, and use only the shell's built-in commands on it.

# capture COMMAND...: set $status, and $output to its lines, each followed by a slash.
capture() {
	"$@" >"$SCRATCH/output" 2>&1
	status=$? output=
	while IFS= read -r output_line; do
		output=$output$output_line/
		# A shell's own complaints must not be lost among the output.
		case $output_line in
		"$0: "* | sh:*': not found') printf '%s\n' "$output_line" >&2 ;;
		esac
	done <"$SCRATCH/output"
	output=$output$output_line
}

# says NAME STATUS PATTERN COMMAND...: it exits with STATUS, and its lines of output,
# joined by slashes, contain the glob PATTERN.
says() {
	says_name=$1 wanted="$2: *$3*"
	shift 3
	capture "$@"
	got="$status: $output"
	# shellcheck disable=SC2254 # a pattern on purpose
	case $got in
	$wanted) got=$wanted ;;
	esac
	expect "$says_name" "$wanted" "$got"
}

# expect_glass NAME ROWS [PANEL]: each row ends in a slash.
expect_glass() {
	expect "$1" "$2" "$(panelctl "${3:-panel0}" text "$2")"
}

# run_tests FUNCTION...: the only way to run one whose name starts with test_
run_tests() {
	for rig_test; do
		rig_count=$KTAP_TESTNO
		"$rig_test"
		[ "$KTAP_TESTNO" != "$rig_count" ] || ktap_test_fail "$rig_test checks nothing"
		rig_run="$rig_run $rig_test() "
	done
}

# Print what has gone to standard error, and fail for each of the shell's own complaints.
report_errors() {
	while IFS= read -r rig_error || [ -n "$rig_error" ]; do
		printf '# %s\n' "$rig_error"
		case $rig_error in
		*': not found' | *': command not found' | *': parameter not set' | *': unbound variable')
			ktap_test_fail "a command or a variable is unknown"
			;;
		"$0: "*[Nn]'o such file'* | "$0: "*': Permission denied' | "$0: "*' number'* | \
			"$0: "*'integer expr'* | "$0: "*' operator'* | 'sh: '*' number' | \
			'sh: '*': out of range' | 'sh: '*': unknown operand')
			ktap_test_fail "a command could not start, or a condition is malformed"
			;;
		esac
	done <"$SCRATCH/rig-errors"
}

end_early() {
	report_errors
	ktap_exit_fail_msg "the script ended before finish"
}

finish() {
	trap - EXIT
	report_errors
	rig_seen=
	for rig_test in $rig_defined; do
		case $rig_seen in
		*" $rig_test "*) ktap_test_fail "$rig_test is defined twice" ;;
		esac
		rig_seen="$rig_seen $rig_test "
		case $rig_run in
		*" $rig_test "*) ;;
		*) ktap_test_fail "$rig_test is never run" ;;
		esac
	done
	case $(grep -x -A 1 finish "$0") in
	finish?*) ktap_test_fail "finish is not the last line" ;;
	esac
	ktap_set_plan $((KTAP_TESTNO - 1))
	ktap_finished
}
