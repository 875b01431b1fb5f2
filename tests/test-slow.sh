#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Runs each check in tests/slow: those that need other kernels or distributions.
. "$(dirname "$0")/machine/all.sh"

for script in "$TOP"/tests/slow/*.sh; do
	[ ! -x "$script" ] || run_counted "$script"
done

summary
