# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What lcdctl's tests add to rig.sh.

# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

# Tests run lcdctl as other users too, who may not be able to read the checkout.
mkdir /run/bin
cp "$(command -v "${LCDCTL:-lcdctl}")" /run/bin/lcdctl || exit 1
PATH=/run/bin:$PATH

# says NAME STATUS PATTERN COMMAND...: it exits with STATUS, and its lines of output,
# joined by slashes, contain the glob PATTERN.
says() {
	says_name=$1 wanted="$2: *$3*"
	shift 3
	"$@" >/run/output 2>&1
	got="$?: $(tr '\n' / </run/output)"
	# shellcheck disable=SC2254 # a pattern on purpose
	case $got in
	$wanted) got=$wanted ;;
	esac
	expect "$says_name" "$wanted" "$got"
}

fill_with_dots() {
	read -r dots_wide </sys/class/textlcd/lcd0/columns
	read -r dots_high </sys/class/textlcd/lcd0/rows
	printf '\f.\033[%db' $((dots_wide * dots_high - 1)) >/dev/lcd0
}

# shows NAME ROWS COMMAND...: on a screen full of dots, it succeeds in silence and leaves ROWS.
shows() {
	shows_name=$1 rows=$2
	shift 2
	fill_with_dots
	output=$("$@" 2>&1)
	expect "$shows_name" "0 $rows" "$?$output $(panelctl panel0 text "$rows")"
}

# fed FORMAT ARGUMENT...: lcdctl, with printf's output as its input
fed() {
	# shellcheck disable=SC2059 # FORMAT has escapes for printf
	printf "$1" | { shift && lcdctl "$@"; }
}

# encoded ENCODING FORMAT ARGUMENT...
encoded() {
	# shellcheck disable=SC2059
	printf "$2" | iconv -t "$1" | { shift 2 && lcdctl "$@"; }
}

# stop_job: end the latest background job, and wait for it.
stop_job() {
	kill $!
	wait $! 2>/dev/null
}

# recipe TITLE: print the code block in programs.md that has TITLE in its first line.
recipe() {
	awk -v title="$1" '/^```/ { first = NR + 1; found = 0 }
		NR == first && index($0, title) { found = 1 }
		found' "$TOP/Documentation/programs.md"
}

as_user() {
	setpriv --reuid nobody --regid nogroup --clear-groups "$@"
}

as_member() {
	setpriv --reuid nobody --regid nogroup --groups video "$@"
}

# give_to_video FILE...: do what the udev rule does.
give_to_video() {
	chgrp video "$@"
	chmod g+rw "$@"
}

# state FIELD [PANEL]: print one field of the panel's state.
state() {
	panelctl "${2:-panel0}" state | tr ' ' '\n' | sed -n "s/^$1=//p"
}
