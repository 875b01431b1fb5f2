# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What lcdctl's tests add to rig.sh.

# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

# A copy, since the checkout may be closed to other users
mkdir /run/bin
cp "$(command -v "${LCDCTL:-lcdctl}")" /run/bin/lcdctl || exit 1
PATH=/run/bin:$PATH

# says NAME STATUS PATTERN COMMAND...: its output, joined by slashes, has the glob PATTERN.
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

as_user() {
	setpriv --reuid nobody --regid nogroup --clear-groups "$@"
}

as_member() {
	setpriv --reuid nobody --regid nogroup --groups video "$@"
}

# What the udev rule does
give_to_video() {
	chgrp video "$@"
	chmod g+rw "$@"
}

# state FIELD [PANEL]
state() {
	panelctl "${2:-panel0}" state | tr ' ' '\n' | sed -n "s/^$1=//p"
}
