#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The make targets that nothing else runs.
. "$(dirname "$0")/../machine/all.sh"

# Types once the demo's shell is there; what comes sooner is lost.
type_into_demo() {
	local tries

	for ((tries = 0; tries < 300; tries++)); do
		if grep -qs 'Your turn' "$1" && [ "$(tail -c 2 "$1")" = '# ' ]; then break; fi
		sleep 1
	done
	# The third line has a slip, which is rubbed out.
	printf '%s\r' 'lcdctl clear; lcdctl -d lcd1 clear' 'lcdctl print жизни' \
		$'echo ż€\177ółć > /dev/lcd1' 'panelctl tap text жизни' \
		'panelctl header-bus text żółć' 'echo 100 > contrast' exit
}

demo_takes_typing() {
	local log=$BUILD/log/demo-terminal.log

	rm -f "$log"
	# shellcheck disable=SC2094 # the typist watches the screen
	type_into_demo "$log" | timeout 600 script -qefc "make -C '$TOP' demo" "$log"
	grep -a 'жизни//' "$log"
	grep -a 'żółć////' "$log"
	grep -a 'Pin 3 is at 0.00 V' "$log"
}

need bsdutils
check "make demo, at a terminal" demo_takes_typing
check "make demo MODEL=wh4004a" make -C "$TOP" demo MODEL=wh4004a
check "make fuzz, briefly" make -C "$TOP" fuzz FUZZ_SECONDS=20
check "make coverage" env -u TEXTLCD_TALLY TEXTLCD_BUILD="$BUILD/coverage" make -C "$TOP" coverage

summary
