#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The binding passes dt-schema, and the overlays fit it and the Pi's trees.
. "$(dirname "$0")/../machine/all.sh"
. "$TOP/tests/machine/trixie.sh"
. "$TOP/tests/slow/backports.sh"

WORK=$BUILD/devicetree
BINDING=$TOP/Documentation/devicetree/bindings/auxdisplay/hit,hd44780.yaml
PI5_TREE=$CACHE/pi5-tree/bcm2712-rpi-5-b.dtb
BOARDS=(bcm2837-rpi-3-b bcm2711-rpi-4-b bcm2837-rpi-zero-2-w)
# The bad-* nodes of tests/dts/displays.dts whose fault a schema can express
BAD_NODES=(no-data three-data no-rs no-enable one-enable one-enable-clone two-enables no-width
	no-height width height size-for-model split font rom clock read two-backlights
	two-contrasts pwm-name dac-name range pled-range)

fetch_pi5_tree() {
	unpack_newest arm64 base arm64
	find usr -name "${PI5_TREE##*/}" -exec cp {} . \;
	rm -r usr
	test -e "$PI5_TREE"
}

# silent COMMAND...: dt-schema's tools complain without failing.
silent() {
	local output

	output=$("$@" 2>&1) || output+=" (status $?)"
	echo "$output"
	[ -z "$output" ]
}

# With the kernel's bindings for what else the overlays touch
make_schema() {
	local kernel=$KERNEL_SOURCE/Documentation/devicetree/bindings file

	install -D -t "$WORK/bindings/auxdisplay" "$BINDING"
	for file in vendor-prefixes.yaml gpio/nxp,pcf8575.yaml i2c/brcm,bcm2835-i2c.yaml \
		pwm/pwm.yaml pwm/pwm-bcm2835.yaml; do
		install -D "$kernel/$file" "$WORK/bindings/$file"
	done
	in_trixie dt-mk-schema -j -o "$WORK/schema.json" "$WORK/bindings"
}

validate() {
	in_trixie dt-validate -s "$WORK/schema.json" "$@"
}

# compile TREE: from standard input
compile() {
	cpp -nostdinc -undef -x assembler-with-cpp -I "$KERNEL_SOURCE/include" -I "$TOP/tests/dts" |
		dtc -q -@ -I dts -O dtb -o "$1"
}

examples_are_valid() {
	in_trixie dt-extract-example "$BINDING" | compile "$WORK/examples.dtb"
	fdtget "$WORK/examples.dtb" /example-0/display compatible
	silent validate "$WORK/examples.dtb"
}

# The selftests show which of these nodes the driver takes.
binding_agrees_with_driver() {
	local node

	compile "$WORK/uml.dtb" <"$TOP/tests/dts/uml.dts"
	compile "$WORK/displays.dtbo" <"$TOP/tests/dts/displays.dts"
	fdtoverlay -i "$WORK/uml.dtb" -o "$WORK/displays.dtb" "$WORK/displays.dtbo"
	fdtput -r "$WORK/displays.dtb" /aliases # whose phandle crashes dt-validate
	validate -l hit,hd44780 "$WORK/displays.dtb" 2>&1 | tee "$WORK/complaints"
	sed -n 's/^[^ ]*displays.dtb: \([^ :]*\).*/\1/p' "$WORK/complaints" | sort -u >"$WORK/refused"

	for node in "${BAD_NODES[@]}"; do
		grep -qx "bad-$node" "$WORK/refused" || die "the binding takes bad-$node"
	done
	if grep -v ^bad- "$WORK/refused"; then die "the binding refuses those good nodes"; fi
}

# apply BASE OVERLAY: into $WORK/applied.dtb
apply() {
	fdtoverlay -i "$1" -o "$WORK/applied.dtb" "$2"
	[ "$(fdtget "$WORK/applied.dtb" /auxdisplay compatible)" = hit,hd44780 ]
}

# Whatever the board's own tree is blamed for does not count.
new_complaints() {
	cp "$1" "$WORK/before/applied.dtb"
	validate "$WORK/before/applied.dtb" 2>&1 | sed 's|/before/|/|' | sort >"$WORK/before/complaints"
	validate "$WORK/applied.dtb" 2>&1 | sort | comm -13 "$WORK/before/complaints" -
}

# is_valid BASE OVERLAY_NAME
is_valid() {
	apply "$1" "$WORK/$2.dtbo"
	silent new_complaints "$1"
}

# As a 40x4, for the second enable. fdtoverlay, unlike the firmware, needs the
# fragments that make the node to come first, and those that change it unlabelled.
is_valid_when_awake() {
	sed -e 's/\(\w*: \)\?__dormant__ {/__overlay__ {/' -e '$a / { /delete-node/ __overrides__; };' \
		-e 's|^/plugin/;|& / { fragment@0 { }; fragment@1 { }; };|' "$WORK/$2.dts" |
		compile "$WORK/awake.dtbo"
	apply "$1" "$WORK/awake.dtbo"
	fdtget "$WORK/applied.dtb" /auxdisplay pwms
	fdtput "$WORK/applied.dtb" /auxdisplay display-width-chars 40
	fdtput "$WORK/applied.dtb" /auxdisplay display-height-chars 4
	silent new_complaints "$1"
}

# Mainline's Pi 5 tree calls the header's controllers rp1_*, and has no PWM for
# the dormant fragments to name. Raspberry Pi OS's tree has all three labels.
label_pi5_tree() {
	local tree=$WORK/pi5.dtb label

	cp "$PI5_TREE" "$tree"
	for label in gpio i2c1; do
		fdtput -t s "$tree" /__symbols__ "$label" "$(fdtget "$tree" /__symbols__ "rp1_$label")"
	done
	fdtput -p "$tree" /placeholder phandle 65535
	fdtput -t s "$tree" /__symbols__ pwm /placeholder
}

need build-essential device-tree-compiler
need_kernel_source "$SERIES"
pi_need_kernel "$SERIES"
need_trixie
need_in_trixie dt-schema
cached "$(dirname "$PI5_TREE")" "Fetching the newest Pi 5 tree" from_backports fetch_pi5_tree
rm -rf "$WORK"
mkdir -p "$WORK/before"
label_pi5_tree

check "devicetree: the overlays compile without a warning" silent make -s -C "$TOP/dts" OUT="$WORK"
check "devicetree: the binding passes dt-schema" silent in_trixie dt-doc-validate "$BINDING"
step "Compiling the schema" make_schema
check "devicetree: the binding's examples pass" examples_are_valid
check "devicetree: the binding takes good nodes and refuses bad ones" binding_agrees_with_driver

for overlay in textlcd textlcd-i2c; do
	for board in "${BOARDS[@]}"; do
		check "devicetree: $overlay applies to $board" \
			apply "$PI_KERNEL/keep/$board.dtb" "$WORK/$overlay.dtbo"
	done
	check "devicetree: $overlay applies to bcm2712-rpi-5-b, given labels" \
		apply "$WORK/pi5.dtb" "$WORK/$overlay.dtbo"

	base=$PI_KERNEL/keep/${BOARDS[0]}.dtb
	check "devicetree: $overlay passes dt-schema" is_valid "$base" "$overlay"
	check "devicetree: $overlay passes with its dormant fragments" \
		is_valid_when_awake "$base" "$overlay"
	check "devicetree: $overlay's parameters are sound and documented" \
		in_trixie python3 tests/slow/parameters.py "$WORK/$overlay.dtbo" dts/README "$BINDING"
done

summary
