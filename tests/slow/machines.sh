#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The selftests on a kernel without PWM, IIO or backlights, on the Pi under
# Linux 6.1, and the races again with the Pi's CPUs truly running at once.
. "$(dirname "$0")/../machine/all.sh"

run_counted "$TOP/tests/run" -m minimal
run_counted "$TOP/tests/run" -m pi-6.1
PI_QEMU="-accel tcg,thread=multi" run_counted "$TOP/tests/run" -m pi races

summary
