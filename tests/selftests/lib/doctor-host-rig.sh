# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A folder that lcdctl doctor takes for a Raspberry Pi's root, for its tests on the host.

# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

ROOT=$SCRATCH/root
export TEXTLCD_TEST_ROOT="$ROOT"
PATH=$(dirname "${LCDCTL:-$STAGE/bin/lcdctl}"):$PATH
TREE=$ROOT/sys/firmware/devicetree/base
BOOT=$ROOT/boot/firmware
CONFIG=$BOOT/config.txt
export PYTHONPATH="$TOP/tests/overlays"

mkdir -p "$TREE" "$ROOT/sys/bus/platform/drivers/textlcd" "$ROOT/dev" "$ROOT/etc/default"
make -s -C "$TOP/dts" OUT="$BOOT/overlays"

printed_lines() {
	sed -n 's/^             //p' "$SCRATCH/output"
}

# config LINE...
config() {
	printf '%s\n' "$@" >"$CONFIG"
}

# unfold_trees NAME...: from tests/dts, as the folders that sysfs would show, for booted
unfold_trees() {
	(cd "$STAGE/dts" && fdtoverlay -i uml.dtb -o "$ROOT/whole.dtb" "$@")
	/usr/bin/python3 -B "$TOP/tests/overlays/tree.py" "$ROOT/whole.dtb" "$ROOT/whole"
}

# booted NODE...: from now on, $TREE is a Pi 4's, and has only these nodes.
booted() {
	rm -r "$TREE"
	mkdir "$TREE"
	[ $# = 0 ] || (cd "$ROOT/whole" && cp -r "$@" "$TREE")
	board 4-model-b
}

board() {
	printf 'raspberrypi,%s\0' "$1" >"$TREE/compatible"
}
