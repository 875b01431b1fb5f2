# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What lcdctl's tests add to rig.sh.

# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

# Tests run lcdctl as other users too, who may not be able to read the checkout.
mkdir "$SCRATCH/bin"
cp "${LCDCTL:-$STAGE/bin/lcdctl}" "$SCRATCH/bin/lcdctl" || exit 1
PATH=$SCRATCH/bin:$PATH

# look ARGUMENT...: set $seen to panelctl's line about panel0.
look() {
	panelctl panel0 "$@" >"$SCRATCH/seen"
	IFS= read -r seen <"$SCRATCH/seen"
}

# expect_dots NAME DOTS COLUMN ROW
expect_dots() {
	look dots "$3" "$4"
	expect "$1" "$2" "$seen"
}

fill_with_dots() {
	read -r dots_wide </sys/class/textlcd/lcd0/columns
	read -r dots_high </sys/class/textlcd/lcd0/rows
	printf '\033[?1604l\f.\033[%db' $((dots_wide * dots_high - 1)) >/dev/lcd0
}

# shows NAME ROWS COMMAND...: on a screen full of dots, it succeeds in silence and leaves ROWS.
shows() {
	shows_name=$1 rows=$2
	shift 2
	fill_with_dots
	capture "$@"
	look text "$rows"
	expect "$shows_name" "0 $rows" "$status$output $seen"
}

# fed FORMAT ARGUMENT...: lcdctl, with printf's output as its input
fed() {
	# shellcheck disable=SC2059 # FORMAT has escapes for printf
	printf -- "$1" >"$SCRATCH/input"
	shift
	lcdctl "$@" <"$SCRATCH/input"
}

# encoded ENCODING FORMAT ARGUMENT...: the same in ENCODING, and through a pipe
encoded() {
	# shellcheck disable=SC2059
	printf "$2" >"$SCRATCH/input"
	iconv -t "$1" "$SCRATCH/input" | { shift 2 && lcdctl "$@"; }
}

# completes WANTED WORD...
completes() {
	wanted=$1
	shift
	# shellcheck disable=SC2016 # for bash to expand
	expect "completion of '$*'" "$wanted" "$(bash -c '. "$TOP/userspace/completion.bash"
		COMP_WORDS=(lcdctl "$@") COMP_CWORD=$#
		_lcdctl lcdctl "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
		echo "${COMPREPLY[*]}"' bash "$@")"
}

# stop_job: end the latest background job, and wait for it.
stop_job() {
	kill $!
	wait $! 2>/dev/null
}

# comes_to NAME ROWS: within five seconds, text that moves passes through ROWS.
comes_to() {
	looks=0
	while look text "$2" && [ "$seen" != "$2" ] && [ $((looks += 1)) -le 20 ]; do
		sleep 0.25
	done
	expect "$1" "$2" "$seen"
}

# recipe TITLE [PAGE]: print the code block in programs.md that has TITLE in its first line.
recipe() {
	awk -v title="$1" '/^```/ { first = NR + 1; found = 0 }
		NR == first && index($0, title) { found = 1 }
		found' "$TOP/Documentation/${2:-programs.md}"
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
	panelctl "${2:-panel0}" state >"$SCRATCH/state"
	read -r fields <"$SCRATCH/state"
	for field in $fields; do
		[ "${field%%=*}" != "$1" ] || echo "${field#*=}"
	done
}

# expect_state NAME FIELD VALUE
expect_state() {
	state "$2" >"$SCRATCH/seen"
	read -r seen <"$SCRATCH/seen"
	expect "$1" "$3" "$seen"
}
