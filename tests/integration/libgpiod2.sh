#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl on Debian 13's libgpiod 2 and compiler, and doctor's selftest with that build.
. "$(dirname "$0")/../machine/all.sh"
. "$TOP/tests/machine/suites.sh"
. "$TOP/tests/machine/trixie.sh"

out=$BUILD/libgpiod2
log=$BUILD/log/libgpiod2-doctor.log
selftest=$TOP/tests/selftests/doctor/devices_test.sh

# Static, since the guest has the host's libraries. Only version 2 has that symbol.
build() {
	rm -rf "$out"
	in_trixie make -j "$JOBS" -C "$TOP/userspace" OUT="$out" CFLAGS='-O2 -Werror' LDFLAGS=-static
	nm "$out/lcdctl" | grep -w gpiod_chip_request_lines
}

ONLY=(doctor/devices)
prepare_machine uml
need_trixie
need_in_trixie libfdt-dev

check "libgpiod 2: lcdctl builds without a warning" build
# shellcheck disable=SC2046 # a list of names
uml_run "$log" "LCDCTL='$out/lcdctl' $(test_command "$selftest")" $(header "$selftest" Overlays)
record_ktap "libgpiod 2: doctor" <"$log"
check_guest "libgpiod 2: doctor" "$log"

summary
