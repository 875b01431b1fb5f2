# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Counts results. A script that another has started adds to that one's count.

if [ -z "${TEXTLCD_TALLY:-}" ]; then
	export TEXTLCD_TALLY=$BUILD/tally
	: >"$TEXTLCD_TALLY"
fi

# record NAME PASSED FAILED
record() {
	echo "$2 $3 $1" >>"$TEXTLCD_TALLY"
	if [ "$3" = 0 ]; then
		printf 'ok      %s (%s)\n' "$1" "$2"
	else
		printf 'FAILED  %s (%s of %s)\n' "$1" "$3" $(($2 + $3))
	fi
}

# Bash calls this. "set -e" would miss an unknown command in a condition or a substitution.
command_not_found_handle() {
	record "there is no command $1" 0 1 >&2
	return 127
}

# check NAME COMMAND...: one result, with the output shown only on failure
check() {
	local log=$BUILD/log/${1//[^A-Za-z0-9.]/-}.log status

	set +e
	(set -e; "${@:2}") >"$log" 2>&1 </dev/null
	status=$?
	set -e
	if [ "$status" = 0 ]; then
		record "$1" 1 0
	else
		tail -n 40 "$log"
		record "$1" 0 1
	fi
}

# record_ktap NAME: count the KTAP on standard input. A skip is a failure, and
# so is a plan that is missing or was not kept.
record_ktap() {
	local text passed failed planned

	text=$(cat)
	passed=$(grep -a '^ok ' <<<"$text" | grep -vc '# SKIP' || true)
	failed=$(grep -acE '^not ok |^ok .*# SKIP' <<<"$text" || true)
	planned=$(sed -n 's/^1\.\.\([0-9]*\)$/\1/p' <<<"$text" | tail -n 1)
	[ "${planned:-0}" -gt 0 ] && [ "$planned" = $((passed + failed)) ] || failed=$((failed + 1))

	[ "$failed" = 0 ] || grep -avE '^ok |^#  *(RUN|OK) |^kernel: |^Checking' <<<"$text" | tail -n 60
	record "$1" "$passed" "$failed"
}

# summary: the closing line; false if anything failed or nothing ran.
summary() {
	awk '{ passed += $1; failed += $2 }
		END { printf "%d passed, %d failed\n", passed, failed; exit failed || !passed }' \
		"$TEXTLCD_TALLY"
}

# run_counted COMMAND...: one that keeps its own count. If it stops early or
# counts nothing, that is a failure too. Several may run at once.
run_counted() {
	local own status=0 start=$SECONDS

	own=$(mktemp "$BUILD/tally.XXXXXX")
	echo "== ${*#"$TOP"/}"
	TEXTLCD_TALLY=$own "$@" </dev/null | sed -uE '/^[0-9]+ passed, [0-9]+ failed$/d' || status=$?
	echo "== ${*#"$TOP"/} took $((SECONDS - start)) s"

	cat "$own" >>"$TEXTLCD_TALLY"
	if [ ! -s "$own" ] || { [ "$status" != 0 ] && ! grep -q '^[0-9]* [1-9]' "$own"; }; then
		record "${*#"$TOP"/}" 0 1
	fi
	rm "$own"
}
