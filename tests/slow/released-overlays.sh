#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The last release's overlays, which may stay on a card, boot against today's module.
. "$(dirname "$0")/../machine/all.sh"
. "$TOP/tests/machine/released.sh"

WORK=$BUILD/released
log=$BUILD/log/released-overlays.log

unpack_release "$WORK"
pi_prepare selftests
PI_OVERLAYS=$WORK/overlays
step "Building the overlays of $RELEASED_VERSION" make -C "$WORK/dts" OUT="$PI_OVERLAYS"
pi_add_backpack 16 2

pi_run "$log" hd44780 "sh /bin/released-overlays.sh"
record_ktap "the overlays of $RELEASED_VERSION" <"$log"
job_succeeded "$log" || record "the overlays of $RELEASED_VERSION: the guest ends cleanly" 0 1

summary
