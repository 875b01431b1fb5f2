#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The status service, the example units and the code in Documentation/systemd.md, under
# systemd from boot to poweroff. What happens in each boot is in guest/systemd-boots.sh.
# usage: systemd.sh [BOOT...]
. "$(dirname "$0")/../machine/all.sh"
. "$TOP/tests/machine/systemd.sh"

root=$BUILD/systemd-root
# The first four characters that each boot has to leave on the panel
declare -A LEFT=([early]=Safe [midway]=Safe [late]=Last [hook]=Safe [status]=Safe [tall]=Safe)

# printed PATH: the manual's block of code that names PATH in a comment
printed() {
	awk -v name="# $1" '/^```/ { if (found) exit; block = ""; next }
		{ block = block $0 "\n" } $0 == name { found = 1 }
		END { printf "%s", block; exit !found }' "$TOP/Documentation/systemd.md"
}

boot() {
	local log=$BUILD/log/systemd-$1.log script=/usr/stage/bin/systemd-boots.sh

	systemd_run "$log" "$root" "sh $script before_$1" "sh $script $1" status
	record_ktap "systemd: $1" <"$log"
	check "systemd: $1: the panel is left showing ${LEFT[$1]}" \
		grep -a "panel1: at shutdown: display 1 backlight 1 text ${LEFT[$1]}" "$log"
	if kernel_complaints "$log"; then
		record "systemd: $1: no kernel warning" 0 1
	fi
}

uml_prepare systemd
systemd_prepare "$root"
unit=/etc/systemd/system/display.service
printed $unit >"$root$unit"
options=/etc/systemd/system/textlcd-status.service.d/override.conf
printed $options >"$root/etc/printed-options"
# The guest's /usr is read-only, so the boot that wants the hook puts it behind this link.
hook=/usr/lib/systemd/system-shutdown/lcd-goodbye
printed $hook | install -m 755 /dev/stdin "$root/etc/printed-hook"
ln -s /etc/hook "$root$hook"

[ $# != 0 ] || set -- "${!LEFT[@]}"
for name; do
	boot "$name"
done

summary
