#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# /dev/lcdN beside libvterm, an independent terminal emulator.
#
# Machines: uml
# Packages: gcc libc6-dev libvterm-dev
# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

# Built here, since the other selftests are static and are also built for the Pi.
gcc -Wall -Wextra -Werror -o /run/libvterm "$TOP/tests/selftests/driver/libvterm.c" -lvterm

# compare COLUMNS ROWS SEEDS
compare() {
	start "clone-$1x$2" hd44780 "$1" "$2"
	expect "$1x$2" "$3 streams agree" "$(/run/libvterm "$3" 2>&1)"
}

compare 20 4 80
compare 8 2 40
compare 8 1 10

finish
