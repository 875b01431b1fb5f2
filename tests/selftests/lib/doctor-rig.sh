# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A Raspberry Pi's boot partition and device tree, for the tests of lcdctl doctor.

# shellcheck source=lcdctl-rig.sh
. "$STAGE/bin/lcdctl-rig.sh"

TREE=/sys/firmware/devicetree/base
BOOT=/boot/firmware
CONFIG=$BOOT/config.txt
export PYTHONPATH="$TOP/tests/overlays"

# The host's own files must not count.
busybox mount -t tmpfs tmpfs /boot

# With the overlays as they are built from dts/
make_boot_partition() {
	make -s -C "$TOP/dts" OUT=$BOOT/overlays
}

# config LINE...
config() {
	printf '%s\n' "$@" >$CONFIG
}

# booted NODE...: from now on, $TREE is a Pi 4's that can be edited, and has only these nodes.
booted() {
	busybox umount $TREE 2>/dev/null
	rm -rf /run/tree
	mkdir /run/tree
	[ $# = 0 ] || (cd $TREE && cp -r --parents "$@" /run/tree)
	busybox mount -o bind /run/tree $TREE
	board 4-model-b
}

board() {
	printf 'raspberrypi,%s\0' "$1" >$TREE/compatible
}

# hiding DIRECTORY COMMAND...: with /run/instead in the directory's place
hiding() {
	mkdir -p /run/instead
	busybox mount -o bind /run/instead "$1"
	(shift && "$@")
	hiding_status=$?
	busybox umount "$1"
	rm -r /run/instead
	return $hiding_status
}

# The lines of config.txt that the last command printed as cures. Starting sed would be slower.
printed_lines() {
	while IFS= read -r printed; do
		case $printed in
		'             '*) echo "${printed##* }" ;;
		esac
	done </run/output
}
