#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Behind "make install" and "make uninstall", which give PREFIX, RULES_DIR and
# DESTDIR. With DESTDIR it only places files, and DKMS is not run.
#
# usage: system/install.sh install|uninstall VERSION
set -euo pipefail
shopt -s nullglob
umask 022
cd "$(dirname "$0")/.."
PATH=$PATH:/usr/sbin:/sbin

VERSION=$2
SOURCES=$DESTDIR/usr/src/textlcd-$VERSION
SHARE=$DESTDIR$PREFIX/share/textlcd
UDEV_RULE=$DESTDIR$RULES_DIR/udev/rules.d/60-textlcd.rules
MODPROBE_RULE=$DESTDIR$RULES_DIR/modprobe.d/textlcd.conf

die() {
	printf '%s\n' "$@" >&2
	exit 1
}

make_in() {
	make -s --no-print-directory -C "$@"
}

check_root_and_no_package() {
	[ "$(id -u)" = 0 ] || die "This needs root: run \"sudo make $1\"."
	if dpkg-query -S '/usr/src/textlcd-*/dkms.conf' >/dev/null 2>&1; then
		die "textlcd is installed as a package. Remove that with" \
			"    sudo apt purge textlcd-dkms lcdctl"
	fi
}

# Every kernel that has headers: Raspberry Pi OS installs one for each family
# of boards, and the card may move between them.
kernels() {
	local headers

	for headers in /lib/modules/*/build/Makefile; do
		basename "${headers%/build/Makefile}"
	done
}

check_tools() {
	local missing=()

	command -v cc >/dev/null || missing+=(build-essential)
	command -v dtc >/dev/null || missing+=(device-tree-compiler)
	command -v pkg-config >/dev/null || missing+=(pkg-config)
	command -v tic >/dev/null || missing+=(ncurses-bin)
	pkg-config --exists libgpiod 2>/dev/null || missing+=(libgpiod-dev)
	[ -n "$DESTDIR" ] || command -v dkms >/dev/null || missing+=(dkms)
	[ ${#missing[@]} = 0 ] ||
		die "Some tools are missing. Install them with" "    sudo apt install ${missing[*]}"
}

# is_installed_source FOLDER: false for a checkout that someone keeps in /usr/src
is_installed_source() {
	grep -qsxF "PACKAGE_VERSION=\"${1##*/textlcd-}\"" "$1/dkms.conf"
}

# Removes every version, so that an upgrade leaves only one.
remove_module() {
	local folder version

	for folder in "$DESTDIR"/usr/src/textlcd-*; do
		is_installed_source "$folder" || continue
		version=${folder##*/textlcd-}
		if [ -z "$DESTDIR" ] && [ -n "$(dkms status "textlcd/$version" 2>/dev/null)" ]; then
			dkms remove "textlcd/$version" --all >/dev/null
			echo "Removed textlcd $version from DKMS"
		fi
		remove "$folder"
	done
}

remove() {
	[ -e "$1" ] || return 0
	rm -r "$1"
	echo "Removed $1"
}

# put FILE DESTINATION
put() {
	install -D -m 644 "$1" "$2"
	echo "Installed $2"
}

install_sources() {
	install -D -m 644 -t "$SOURCES" Kbuild
	sed "s/@VERSION@/$VERSION/" system/dkms.conf >"$SOURCES/dkms.conf"
	find driver -name '*.[ch]' -exec install -D -m 644 {} "$SOURCES/{}" \;
	echo "Installed $SOURCES"
}

build_module() {
	local kernel status built=

	dkms add "textlcd/$VERSION" >/dev/null
	for kernel in $(kernels); do
		echo "Building the module for Linux $kernel"
		status=0
		dkms install "textlcd/$VERSION" -k "$kernel" >"$OUT/dkms.log" 2>&1 || status=$?
		case $status in
		0) built=yes && echo "Installed $(modinfo -k "$kernel" -n textlcd)" ;;
		77) echo "Left out Linux $kernel, which is older than 6.1" ;;
		*) die "$(cat "$OUT/dkms.log")" "DKMS could not build textlcd for Linux $kernel." ;;
		esac
	done
	[ -n "$built" ] || die "textlcd needs Linux 6.1 or later."
}

install_all() {
	[ -n "$DESTDIR" ] || system/check-headers
	check_tools
	if [ -e "$SOURCES" ] && ! is_installed_source "$SOURCES"; then
		die "$SOURCES is in the way of the module's sources. Move it elsewhere."
	fi

	# Outside the checkout, where root's files would hinder the next build
	OUT=$(mktemp -d)
	trap 'rm -rf "$OUT"' EXIT
	make_in dts OUT="$OUT/dts"
	make_in userspace OUT="$OUT/userspace"

	remove_module
	install_sources
	[ -n "$DESTDIR" ] || build_module

	make_in userspace install OUT="$OUT/userspace" DESTDIR="$DESTDIR" PREFIX="$PREFIX"
	echo "Installed $DESTDIR$PREFIX/bin/lcdctl, with its manual, terminfo entry and examples"
	put system/textlcd.conf "$MODPROBE_RULE"
	put system/60-textlcd.rules "$UDEV_RULE"
	echo "Members of the group \"video\" may use the displays."

	install -D -m 644 -t "$SHARE/overlays" "$OUT"/dts/*.dtbo dts/README
	install -m 755 system/{boot-overlays,check-headers} "$SHARE"
	echo "Installed $SHARE"
	"$SHARE/boot-overlays" add
}

uninstall_all() {
	[ -n "$DESTDIR" ] || system/check-headers
	remove_module
	if [ -e "$DESTDIR$PREFIX/bin/lcdctl" ]; then
		make_in userspace uninstall DESTDIR="$DESTDIR" PREFIX="$PREFIX"
		echo "Removed $DESTDIR$PREFIX/bin/lcdctl, with its manual, terminfo entry and examples"
	fi
	remove "$MODPROBE_RULE"
	remove "$UDEV_RULE"
	[ ! -e "$SHARE/boot-overlays" ] || "$SHARE/boot-overlays" remove
	remove "$SHARE"
}

[ -n "$DESTDIR" ] || check_root_and_no_package "$1"
"$1_all"
