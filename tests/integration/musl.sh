#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl built with musl, as on Alpine and OpenWrt, and two selftests with that build.
. "$(dirname "$0")/../machine/all.sh"
. "$TOP/tests/machine/suites.sh"

out=$BUILD/musl
log=$BUILD/log/musl-container.log
selftest=$TOP/tests/selftests/lcdctl/container_test.sh
flags=(-I"$out/include" -Werror=implicit-function-declaration)

# musl-gcc sees no header or library of the system's. Debian 12's musl is 1.2.3, so its
# string.h also loses the basename() that 1.2.5 has dropped.
gather_files() {
	local system

	system=$(gcc -print-multiarch)
	rm -rf "$out"
	mkdir -p "$out/include" "$out/lib"
	ln -s "/usr/lib/$system"/lib{gpiod,fdt}.a "$out/lib"
	ln -s /usr/include/{linux,asm-generic,"$system"/asm,gpiod.h,libfdt.h,libfdt_env.h,fdt.h} \
		"$out/include"
	sed '/basename/d' "/usr/include/${system%gnu}musl/string.h" >"$out/include/string.h"
}

# compiles FUNCTION: a program that expects it in string.h
compiles() {
	printf '#include <string.h>\nint main(int n, char **words) { return !%s(*words); }\n' "$1" |
		musl-gcc -D_GNU_SOURCE "${flags[@]}" -fsyntax-only -x c -
}

refuses_basename() {
	compiles strdup
	if compiles basename; then return 1; fi
}

# Debian has libgpiod only for glibc, whose checked printf()s it calls. Neither
# selftest has a GPIO chip for the doctor to open, so those calls may abort.
build() {
	make -j "$JOBS" -C "$TOP/userspace" OUT="$out" CC=musl-gcc CPPFLAGS="${flags[*]}" \
		CFLAGS= LDFLAGS="-static -L$out/lib -Wl,-u,abort \
			-Wl,--defsym=__asprintf_chk=abort,--defsym=__snprintf_chk=abort"
}

ONLY=(lcdctl/container doctor/config)
prepare_machine host
prepare_machine uml
need musl-tools libfdt-dev
gather_files

check "musl: basename() from string.h is an error" refuses_basename
check "musl: lcdctl builds" build
uml_run "$log" "LCDCTL='$out/lcdctl' $(test_command "$selftest")"
record_ktap "musl: container" <"$log"
check_guest "musl: container" "$log"
LCDCTL=$out/lcdctl run_one_on_host musl "$TOP/tests/selftests/doctor/config_test.sh"

summary
