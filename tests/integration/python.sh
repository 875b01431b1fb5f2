#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The Python package's selftests with Debian 13's Python. packages.sh tries each way of installing it.
. "$(dirname "$0")/../machine/all.sh"
. "$TOP/tests/machine/suites.sh"
. "$TOP/tests/machine/trixie.sh"

ONLY=(python/module python/launcher python/display python/buttons)
prepare_machine uml
need_trixie
need_in_trixie python3 python3-pigpio python3-smbus python3-smbus2

# That Python starts only through its own loader, so the launcher must start the host's instead.
libraries=$TRIXIE/usr/lib/$(gcc -print-multiarch)
python="env PYTHONHOME=$TRIXIE/usr PYTHONEXECUTABLE=/usr/bin/python3"
python+=" $(echo "$libraries"/ld-linux*) --library-path $libraries $TRIXIE/usr/bin/python3"

run_one() {
	local log

	log=$(log_of trixie "${FILE[$1]}")
	# shellcheck disable=SC2046 # a list of names
	uml_run "$log" "PYTHON='$python' $(test_command "${FILE[$1]}")" $(header "${FILE[$1]}" Overlays)
	record_ktap "Debian 13: $1" <"$log"
	check_guest "Debian 13: $1" "$log"
}

for name in "${ONLY[@]}"; do
	in_lane run_one "$name"
done
wait_for_lanes

summary
