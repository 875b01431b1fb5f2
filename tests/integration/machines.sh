#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The selftests that take too long for "make test". The others again, on a kernel
# without PWM, IIO or backlights, and on the Pi under Linux 6.1. And the races
# with the Pi's CPUs truly running at once.
. "$(dirname "$0")/../machine/all.sh"

run_counted "$TOP/tests/run" --long
run_counted "$TOP/tests/run" -m minimal
run_counted "$TOP/tests/run" -m pi-6.1
PI_QEMU="-accel tcg,thread=multi" run_counted "$TOP/tests/run" -m pi races

summary
