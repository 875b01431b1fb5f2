#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The manual's commands for loading a module that is not installed. Debian's
# arm64 kernel has IIO as a module, as Raspberry Pi's kernels do.
. "$(dirname "$0")/../machine/all.sh"

log=$BUILD/log/insmod.log

pi_prepare selftests
PI_FILES=$PI/insmod
mkdir -p "$PI_FILES"
# The guest has the module built already, and is root.
# shellcheck disable=SC2016 # the backquotes are Markdown's
sed -n '/^## Trying the module/,/^```$/p' "$TOP/Documentation/install.md" |
	sed '1,/^```sh$/d; /^```$/d; /^make$/d; s/sudo //' >"$PI_FILES/recipe"

pi_run "$log" hd44780 "sh /bin/insmod.sh"
record_ktap "loading without installing" <"$log"
check_guest "loading without installing" "$log"

summary
