#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The demo, inside the guest. usage: tour.sh WIDTH [shell]
set -e

echo auxdisplay >/sys/bus/platform/drivers/textlcd/bind
cd /sys/class/textlcd/lcd0

show() {
	printf '# %s\n' "$1"
	eval "$1"
}

show 'cd /sys/class/textlcd/lcd0'
show "echo '00 0a 1f 1f 0e 04 00 00' > glyph0"
show "printf 'Hello, Pi \\0\\n23°C Zażółć' > /dev/lcd0"
show 'echo underline > cursor'
show "echo '12 1' > cursor_position"

draw="panelctl tap draw $1 ${2:+colour}"
$draw
echo "The panel above is decoded from the BCM2835's pins."
wanted='Hello, Pi @/23°C Zażółć/'
panelctl tap text "$wanted" | grep -q "^$wanted"
[ -n "$2" ] || exit 0

cat >/run/profile <<END
redraw() {
	$draw >/run/now
	cmp -s /run/now /run/before || cat /run/now >&2
	mv /run/now /run/before
}
$draw >/run/before
PS1='\$(redraw)# '
END
printf '%s\n' "Your turn: try  echo Bye > /dev/lcd0  or  echo 0 > backlight . Leave with  exit ."
ENV=/run/profile exec setsid cttyhack sh
