#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The packages and "make install", from a clone of the last commit, on clean
# Debian 12 and 13: the two that Raspberry Pi OS is made from.
. "$(dirname "$0")/../machine/all.sh"
. "$TOP/tests/machine/trixie.sh"

WORK=$BUILD/packages
CLONE=$WORK/clone
ROOT=$WORK/root
OVERLAYS=$ROOT/boot/firmware/overlays
BUILD_TOOLS=(build-essential debhelper device-tree-compiler dh-dkms libgpiod-dev lintian pkgconf)

inside() {
	in_root "$ROOT" "$@"
}

# Two kernel flavours and an overlay folder, like a Pi
create_clean_system() {
	bootstrap "$1"
	install_in "$PWD" kmod make tiny-initramfs linux-{image,headers}-{,cloud-}"$HOST_ARCH"
	mkdir -p boot/firmware/overlays
	echo "dtparam=audio=on" >boot/firmware/config.txt
	touch boot/firmware/overlays/other.dtbo
}

# Each file's name, less the package managers' own records and DKMS's key
list_files() {
	(cd "$ROOT" && find . -regextype egrep \
		-regex './(var/(log|cache|lib/(apt|dpkg))|var/lib/dkms/mok\..*)' -prune -o -print) | sort
}

is_as_before() {
	list_files | diff "$WORK/before" -
	if grep -w textlcd "$ROOT"/lib/modules/*/modules.{dep,alias}; then return 1; fi
	diff "$CLEAN/boot/firmware/config.txt" "$ROOT/boot/firmware/config.txt"
}

# is_installed PREFIX RULES_DIR OUTPUT
is_installed() {
	local headers kernel

	for headers in "$ROOT"/lib/modules/*/build; do
		kernel=$(basename "${headers%/build}")
		inside modinfo -k "$kernel" -F vermagic textlcd | grep -F "$kernel "
		grep -E 'hit,hd44780 textlcd$' "$ROOT/lib/modules/$kernel/modules.alias"
	done
	[ "$(ls "$ROOT"/usr/src/textlcd-*/dkms.conf)" = "$ROOT/usr/src/textlcd-$VERSION/dkms.conf" ]
	[ "$(inside dkms status textlcd | grep -vc "^textlcd/$VERSION,.*: installed")" = 0 ]
	inside modprobe -S "$kernel" --showconfig | grep -x 'blacklist hd44780'
	inside "$1/bin/lcdctl" --help
	has_files "$ROOT" "$1" "$2" "$OVERLAYS"
	grep dtoverlay=textlcd "$3"
	diff "$CLEAN/boot/firmware/config.txt" "$ROOT/boot/firmware/config.txt"
}

# has_files ROOT PREFIX RULES_DIR OVERLAY_FOLDER
has_files() {
	local overlay

	ls "$1$2"/{bin/lcdctl,share/{man/man1/lcdctl.1*,bash-completion/completions/lcdctl}} \
		"$1$2"/share/{doc/textlcd/examples/*,textlcd/overlays/README}
	cmp "$CLONE/system/60-textlcd.rules" "$1$3/udev/rules.d/60-textlcd.rules"
	for overlay in textlcd textlcd-i2c; do
		fdtget "$4/$overlay.dtbo" /__overrides__ pin_rs
	done
}

# refuses MESSAGE COMMAND...
refuses() {
	if "${@:2}" >"$WORK/output" 2>&1; then return 1; fi
	cat "$WORK/output"
	grep -q "$1" "$WORK/output"
}

packages_build() {
	"$@" make -C "$CLONE" deb
	[ -z "$(git -C "$CLONE" status --porcelain)" ]
}

packages_pass_lintian() {
	"$@" lintian --allow-root --fail-on error "$CLONE"/build/deb/*.changes
}

packages_install() {
	local deb depends=()

	for deb in "$CLONE"/build/deb/*.deb; do
		depends+=("$(dpkg-deb -f "$deb" Depends)")
		# dpkg cannot unpack onto FAT.
		if dpkg-deb -c "$deb" | grep ' \./boot'; then return 1; fi
	done
	inside apt-get update
	inside apt-get satisfy -y --no-install-recommends "${depends[@]}"
	list_files >"$WORK/before"
	install_packages
}

install_packages() {
	inside apt-get install -y --no-install-recommends --reinstall "$CLONE"/build/deb/*.deb |
		tee "$WORK/output"
	is_installed /usr /usr/lib "$WORK/output"
}

packages_purge() {
	inside apt-get purge -y textlcd-dkms lcdctl
	is_as_before
}

# From here on one flavour will do, which halves the builds.
drop_cloud_kernel() {
	inside apt-get purge -y '~n^linux-.*-cloud-'
	rm -rf "$ROOT"/lib/modules/*-cloud-*
}

installer_names_missing_tools() {
	refuses 'sudo apt install .*device-tree-compiler' inside make -C "$CLONE" install
	is_as_before
	# shellcheck disable=SC2046 # a list of names
	install_in "$ROOT" $(sed -n 's/^ *sudo apt install //p' "$WORK/output")
	list_files >"$WORK/before"
}

installer_names_missing_headers() {
	local link status=0

	link=$(echo "$ROOT"/lib/modules/*/build)
	mv "$link" "$link.hidden"
	refuses 'sudo apt install linux-headers-' inside make -C "$CLONE" install || status=$?
	mv "$link.hidden" "$link"
	return $status
}

installer_installs() {
	inside make -C "$CLONE" install | tee "$WORK/output"
	is_installed /usr/local /etc "$WORK/output"
	[ -z "$(git -C "$CLONE" status --porcelain)" ]
}

installer_upgrades() {
	inside make -C "$CLONE" install RELEASE=0.9
	inside dkms status textlcd | grep '^textlcd/0.9,.*: installed'
	installer_installs
}

# As is usual for "make uninstall", shared folders such as man1 stay.
installer_uninstalls() {
	inside make -C "$CLONE" uninstall
	list_files | comm -13 "$WORK/before" - | grep -vE 'textlcd|lcdctl' | sort -r |
		(cd "$ROOT" && xargs -r rmdir)
	is_as_before
}

# With the older place for overlays
installer_honours_destdir() {
	local image=$WORK/image

	rm -rf "$image"
	mkdir -p "$image/boot/overlays"
	inside make -C "$CLONE" install DESTDIR="$image"
	has_files "$image" /usr/local /etc "$image/boot/overlays"
	ls "$image"/{etc/modprobe.d/textlcd.conf,usr/src/textlcd-"$VERSION"/{dkms.conf,Kbuild}}
	is_as_before

	inside make -C "$CLONE" uninstall DESTDIR="$image"
	[ -z "$(find "$image" ! -type d -o -name '*textlcd*')" ]
}

# test_suite SUITE [WHERE_TO_BUILD]
test_suite() {
	local name="packages, $1"

	CLEAN=$CACHE/clean-$1
	cached "$CLEAN" "Setting up a clean $1" create_clean_system "$1"
	rm -rf "$WORK"
	mkdir -p "$WORK"
	step "Copying the clean $1" cp -a "$CLEAN" "$ROOT"
	git -c advice.detachedHead=false clone -q "file://$TOP" "$CLONE"
	VERSION=$(make -s -C "$CLONE" version)

	check "$name: they build" packages_build "${@:2}"
	check "$name: lintian finds no error" packages_pass_lintian "${@:2}"
	check "$name: they install, with a module for each kernel" packages_install
	check "$name: make install leaves them alone" refuses 'apt purge' inside make -C "$CLONE" install
	check "$name: they install again" install_packages
	check "$name: they purge without a trace" packages_purge

	name="make install, $1"
	check "$name: says which tools to install" installer_names_missing_tools
	check "$name: builds a module for each kernel" installer_installs
	check "$name: uninstalls without a trace" installer_uninstalls
	step "Removing the second kernel" drop_cloud_kernel
	list_files >"$WORK/before"
	check "$name: says which headers to install" installer_names_missing_headers
	check "$name: honours DESTDIR" installer_honours_destdir
	check "$name: replaces an older version" installer_upgrades
	check "$name: works twice" installer_installs
	rm -rf "$ROOT"
}

need git "${BUILD_TOOLS[@]}"
need_trixie
need_in_trixie "${BUILD_TOOLS[@]}"

test_suite bookworm
test_suite trixie in_trixie

summary
