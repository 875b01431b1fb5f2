#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Where LCDproc's driver is installed, and that removing it leaves no trace.
#
# Machines: host
# Unpacked: lcdproc
# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

IMAGE="$SCRATCH/an image"
DEBIAN=$(cd "$CACHE/lcdproc" && dirname "$(find . -name linux_input.so)")

# in_image TARGET [VARIABLE...]: print what then belongs to LCDproc.
in_image() {
	make -s -C "$TOP/userspace" OUT="$STAGE/../userspace" DESTDIR="$IMAGE" "$@" >&2 ||
		echo failed
	(cd "$IMAGE" && find . -path '*/lcdproc*' | sort | xargs)
}

expect "it goes beside Debian's drivers" "$DEBIAN $DEBIAN/textlcd.so" "$(in_image install)"
expect "without LCDproc, the folder goes with it" "" "$(in_image uninstall)"

expect "the package's prefix" "$DEBIAN $DEBIAN/textlcd.so" "$(in_image install PREFIX=/usr)"
expect "removing needs no compiler" "" "$(in_image uninstall PREFIX=/usr CC=false)"

own=./home/pi${DEBIAN#./usr}
expect "another prefix keeps it" "$own $own/textlcd.so" "$(in_image install PREFIX=/home/pi)"
expect "and loses it" "" "$(in_image uninstall PREFIX=/home/pi)"

expect "a folder of one's choice" "./lcdproc ./lcdproc/textlcd.so" \
	"$(in_image install LCDPROC_DIR=/lcdproc)"
expect "is cleared too" "" "$(in_image uninstall LCDPROC_DIR=/lcdproc)"

expect "a static build leaves it out" "" "$(in_image install LDFLAGS=-static)"

install -D /dev/null "$IMAGE/$DEBIAN/linux_input.so"
in_image install >/dev/null
expect "LCDproc's own files stay" "$DEBIAN $DEBIAN/linux_input.so" "$(in_image uninstall)"

finish
