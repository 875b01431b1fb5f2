#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The driver's tests are built, installed and run by the kernel's own kselftest tools.
#
# usage: tests/integration/kselftest.sh [NAME...]
. "$(dirname "$0")/../machine/all.sh"

WORK=$BUILD/kselftest
SELFTESTS=$TOP/tests/selftests/driver
# "make test" runs them all. These need more overlays, other modules, and suspend.
NAMES=(backpack banner contrast power sysfs)
[ $# = 0 ] || NAMES=("$@")

config_is_that_of_the_test_kernel() {
	if grep -vxFf "$UML_KERNEL/.config" "$SELFTESTS/config"; then return 1; fi
}

# In a copy of the kernel's folder of selftests, since the kernel's source is shared.
installs() {
	local folder=$WORK/linux/tools/testing/selftests

	mkdir -p "$folder"
	cp -r "$KERNEL_SOURCE"/tools/testing/selftests/{Makefile,kselftest,run_kselftest.sh} "$folder"
	ln -s "$KERNEL_SOURCE/scripts" "$WORK/linux"
	ln -s "$SELFTESTS" "$folder/textlcd"
	make -j "$JOBS" -C "$folder" TARGETS=textlcd FORCE_TARGETS=1 KDIR="$UML_KERNEL" ARCH=um \
		O="$WORK/out" INSTALL_PATH="$WORK/installed" install
	rm -r "$WORK/out"
	grep -x textlcd:terminal "$WORK/installed/kselftest-list.txt"
	cmp "$SELFTESTS/config" "$WORK/installed/textlcd/config"
}

# run_installed LOG NAME...: on a machine with no displays, and none of our modules
run_installed() {
	UML_BARE=1 UML_OPTIONS=kmemleak=on UML_TIMEOUT=1200 uml_run "$1" \
		"rmmod hd44780 textlcd textlcd_panel && export MODPROBE_OPTIONS='-d $WORK/root' &&
		ln -s /proc/self/fd/1 /dev/stdout &&
		$WORK/installed/run_kselftest.sh $(printf -- '-t textlcd:%s ' "${@:2}")"
}

skips_what_cannot_run() {
	run_installed "$WORK/skip.log" races
	grep '^ok 1 selftests: textlcd: races # SKIP' "$WORK/skip.log"
}

need rsync
uml_prepare debug
rm -rf "$WORK"
mkdir -p "$WORK/out"
step "Installing the kernel's modules" \
	make -C "$UML_KERNEL" ARCH=um INSTALL_MOD_PATH="$WORK/root" modules_install

check "kselftest: the test kernel has each option of config" config_is_that_of_the_test_kernel
check "kselftest: the tests build and install" installs
check "kselftest: a test for another machine is skipped" skips_what_cannot_run

log=$BUILD/log/kselftest.log
run_installed "$log" "${NAMES[@]}"
record_ktap "kselftest: run_kselftest.sh" <"$log"
check_guest kselftest "$log"

summary
