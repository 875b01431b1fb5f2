#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A script that loses a check fails, under each shell that the machines have.
#
# Machines: host
# shellcheck source=rig.sh disable=SC2016 # the scripts are for another shell to expand
. "$STAGE/bin/rig.sh"

# judged SHELL LINE...: make a selftest of the lines, and count its results as tests/run does.
judged() {
	shell=$1
	shift
	work=$(mktemp -d)
	printf '%s\n' '. "$STAGE/bin/rig.sh"' 'expect sound 1 1' "$@" >"$work/a_test.sh"
	TMPDIR=$work $shell "$work/a_test.sh" >"$work/log"
	echo "status $?"
	counted 'record_ktap a <"$1"' "$work/log"
}

# counted COMMANDS [ARGUMENT]: as a script of the host's that keeps its own count
counted() {
	TEXTLCD_TALLY='' TEXTLCD_BUILD=$SCRATCH/build \
		bash -c ". \"\$TOP/tests/machine/all.sh\"; $1; summary" bash "${2:-}"
}

# fails NAME PATTERN LINE...
fails() {
	name=$1 pattern=$2
	shift 2
	for shell in dash 'busybox sh' 'bash --posix'; do
		says "$shell: $name" 1 "status [12]/*$pattern*FAILED" judged "$shell" "$@"
	done
}

test_sound_script() {
	says "a sound script passes" 0 "status 0/*2 passed, 0 failed" judged sh \
		'test_a() { expect a 1 1; }' 'echo a warning >&2' 'run_tests test_a' finish
}

test_unknown_commands() {
	fails "a misspelt helper" "expcet:*not found" 'expcet a 1 1' finish
	fails "one in a substitution" "nonesuch:*not found" 'expect a "" "$(nonesuch)"' finish
	fails "one in a pipeline" "nonesuch:*not found" 'nonesuch | cat' finish
	fails "one whose output is captured" "nonesuch:*not found" 'f() { nonesuch; echo x; }' \
		'says a 0 x f' finish
	fails "one in another shell" "nonesuch:*not found" 'says a 0 x sh -c "nonesuch; echo x"' finish
	fails "a file that is no program" "Permission denied" '"$0"' finish
	fails "a missing input" "could not start" 'f() { expect a 1 2; }' 'f </missing' finish
	fails "a malformed condition" malformed 'if [ x -eq 1 ]; then expect a 1 2; fi' finish
	says "one in a condition on the host" 1 "no command nonesuch*1 passed, 1 failed" \
		counted 'f() { if nonesuch; then return 1; fi; }; check a f; cat "$BUILD/log/a.log"'
}

test_unset_variables() {
	fails "an unset variable" UNSET 'expect a "" "$UNSET"' finish
	fails "one in a substitution" UNSET 'expect a "" "$(echo "$UNSET")"' finish
}

test_lost_functions() {
	fails "a function that nothing calls" "test_ab() is never run" \
		'test_a() { expect a 1 1; }' 'test_ab() { expect b 1 1; }' 'run_tests test_a' finish
	fails "one whose call is never reached" "test_a() is never run" \
		'test_a() { expect a 1 1; }' 'false && run_tests test_a' finish
	fails "one that checks nothing" "test_a checks nothing" \
		'test_a() { :; }' 'run_tests test_a' finish
	fails "an indented one" "test_a() is never run" '	test_a() { expect a 1 1; }' finish
	fails "one that another replaces" "test_a() is defined twice" \
		'test_a() { expect a 1 2; }' 'test_a() { expect a 1 1; }' 'run_tests test_a' finish
	fails "a check after the end" "not the last line" finish 'expect a 1 2'
	fails "an early end" "ended before finish" 'exit 0' finish
	says "a check in a subshell" 1 FAILED judged sh 'echo x | expect a 1 1' finish
}

run_tests test_sound_script test_unknown_commands test_unset_variables test_lost_functions
finish
