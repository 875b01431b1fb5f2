#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Runs each check in tests/integration: the long selftests, and what needs other kernels or
# distributions.
. "$(dirname "$0")/machine/all.sh"

# This one takes longest, mostly on one core, and builds in no folder that the
# others use. So it runs beside them, and its lines are shown at the end.
beside=$TOP/tests/integration/packages.sh
run_counted "$beside" >"$BUILD/log/packages.log" 2>&1 &
pid=$!

for script in "$TOP"/tests/integration/*.sh; do
	[ ! -x "$script" ] || [ "$script" = "$beside" ] || run_counted "$script"
done

echo "== waiting for ${beside#"$TOP"/}"
wait "$pid" || record "the run itself" 0 1
cat "$BUILD/log/packages.log"

summary
