#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Does the work of "make setup", "make install" and "make uninstall", which set PREFIX, RULES_DIR
# and DESTDIR. With DESTDIR it only places files, and DKMS is not run.
#
# usage: system/install.sh setup|install|uninstall VERSION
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
UNIT=$DESTDIR$RULES_DIR/systemd/system/textlcd-restore.service
STATUS_UNIT=${UNIT%/*}/textlcd-status.service
KERNEL_HOOK=$DESTDIR/etc/kernel/postinst.d/zzzz-textlcd
MANUAL=$DESTDIR$PREFIX/share/doc/textlcd
# These keep their relative paths when installed, so that the links between the pages work.
MANUAL_PARTS=(README.md LICENSE LICENSES Documentation dts/README)
# The packages' scripts and the kernel hook run these, and so may the owner.
HELPERS=(boot-overlays check-headers check-secure-boot dkms-module header-packages
	refresh-initramfs)
WITH_LCDCTL="its manual page, terminfo entry, examples, Python package and LCDproc driver"

die() {
	printf '%s\n' "$@" >&2
	exit 1
}

make_in() {
	make -s --no-print-directory -C "$@"
}

check_root_and_no_package() {
	[ "$(id -u)" = 0 ] || die "This needs root: run \"sudo make $1\"."
	if dpkg-query -S '/usr/src/textlcd-*/dkms.conf' >/dev/null 2>&1 ||
		dpkg-query -S '/usr/lib/*/lcdproc/textlcd.so' >/dev/null 2>&1; then
		die "textlcd is installed as a package. Remove that with" \
			"    sudo apt purge textlcd-dkms lcdctl"
	fi
}

# The package overlayroot keeps every change in memory, and mounts / under the name "overlayroot".
# Match that name and not the type: a container's root is an overlay too, but its changes last.
check_changes_last() {
	grep -qs '^overlayroot / ' /proc/mounts || return 0
	die "The root file system is a read-only overlay, so a reboot would undo every change." \
		"Turn the overlay off, reboot, and run this again. On Raspberry Pi OS, that is" \
		"\"Overlay File System\" under \"Performance Options\" in \"sudo raspi-config\"."
}

# Prints the Debian packages of the build tools and libraries that are missing.
missing_tools() {
	local missing=()

	command -v cc >/dev/null || missing+=(build-essential)
	command -v dtc >/dev/null || missing+=(device-tree-compiler)
	command -v pkg-config >/dev/null || missing+=(pkg-config)
	command -v tic >/dev/null || missing+=(ncurses-bin)
	pkg-config --exists libgpiod 2>/dev/null || missing+=(libgpiod-dev)
	# Debian 12's libfdt-dev has no file for pkg-config, so look for the header.
	cc -E - <<<'#include <libfdt.h>' >/dev/null 2>&1 || missing+=(libfdt-dev)
	[ -n "$DESTDIR" ] || command -v dkms >/dev/null || missing+=(dkms)
	echo "${missing[*]}"
}

check_tools() {
	[ -z "$(missing_tools)" ] ||
		die "Some tools are missing. Install them with" "    sudo apt install $(missing_tools)"
}

# patient_apt ARGUMENT...: runs apt-get, and waits while another program uses apt, as a new
# system's automatic updates often do. apt-get can wait for dpkg's lock by itself, but gives up at
# once if the package lists or the downloads are locked.
patient_apt() {
	# Without Pattern-Only, apt-get takes a name that it lacks for a regular expression.
	local options=(-o DPkg::Lock::Timeout=-1 -o APT::Cmd::Pattern-Only=true)

	until { LC_ALL=C apt-get "${options[@]}" "$@" 2>&1 >&3 | tee "$OUT/apt-errors" >&2; } 3>&1; do
		grep -q '^E: Could not get lock' "$OUT/apt-errors" || return
		echo "Another program is using apt. Waiting for it to finish."
		sleep 5
	done
}

# A failure of apt is ignored here, since build_programs then names whatever is still missing.
install_packages() {
	local tools headers packages

	tools=$(missing_tools) headers=$(system/check-headers --package)
	[ -n "$tools$headers" ] && command -v apt-get >/dev/null || return 0

	echo "Installing what is missing: $(xargs <<<"$tools $headers")"
	patient_apt update || true
	# Install each package of headers separately: an old kernel's headers may have left the
	# archive, and must not keep the other packages from being installed.
	for packages in "$tools" $headers; do
		# shellcheck disable=SC2086 # a list of names
		[ -z "$packages" ] || patient_apt install -y --no-install-recommends $packages || true
	done
}

# is_installed_source FOLDER: false for a checkout that someone keeps in /usr/src
is_installed_source() {
	grep -qsxF "PACKAGE_VERSION=\"${1##*/textlcd-}\"" "$1/dkms.conf"
}

# Removes every version's sources from /usr/src, except for the versions that DKMS still has.
remove_unused_sources() {
	local folder

	for folder in "$DESTDIR"/usr/src/textlcd-*; do
		is_installed_source "$folder" || continue
		if [ -n "$DESTDIR" ] || [ ! -e "/var/lib/dkms/textlcd/${folder##*/textlcd-}" ]; then
			remove "$folder"
		fi
	done
}

remove() {
	[ -e "$1" ] || return 0
	rm -r "$1"
	echo "Removed $1"
}

# put FILE DESTINATION [MODE]: fills in @PREFIX@.
put() {
	sed "s|@PREFIX@|$PREFIX|" "$1" >"$OUT/filled-in"
	install -D -m "${3:-644}" "$OUT/filled-in" "$2"
	echo "Installed $2"
}

# copy_sources FOLDER
copy_sources() {
	install -D -m 644 -t "$1" Kbuild
	install -m 755 system/check-kernel "$1"
	sed "s/@VERSION@/$VERSION/" system/dkms.conf >"$1/dkms.conf"
	find driver \( -name '*.[ch]' -o -name Kbuild \) -print0 |
		xargs -0 cp --parents --no-preserve=mode -t "$1"
}

remove_manual() {
	local part

	for part in "${MANUAL_PARTS[@]}"; do
		rm -rf "${MANUAL:?}/${part%%/*}"
	done
	[ ! -d "$MANUAL" ] || rmdir --ignore-fail-on-non-empty "$MANUAL"
}

install_manual() {
	remove_manual
	mkdir -p "$MANUAL"
	cp -R --parents --no-preserve=mode -t "$MANUAL" "${MANUAL_PARTS[@]}"
	echo "Installed the manual, which begins at $MANUAL/README.md"
}

# install_module [running]
install_module() {
	if [ -n "$DESTDIR" ]; then
		remove_unused_sources
		copy_sources "$SOURCES"
		echo "Installed $SOURCES"
	else
		copy_sources "$OUT/module"
		system/dkms-module install "$VERSION" "$OUT/module" "$@"
		remove_unused_sources
	fi
}

build_programs() {
	[ -n "$DESTDIR" ] || system/check-headers
	check_tools
	if [ -e "$SOURCES" ] && ! is_installed_source "$SOURCES"; then
		die "$SOURCES is in the way of the module's sources. Move it elsewhere."
	fi

	echo "Building lcdctl. On a small board this may take some minutes."
	make_in dts OUT="$OUT/dts"
	# An owner is waiting, and has no use for debugging information. lcdctl spends its own time
	# waiting for the display, so it gets -Og, the level of optimisation that compiles fastest.
	CFLAGS=${CFLAGS:--Og} make_in userspace -j "$(system/count-jobs)" OUT="$OUT/userspace"
}

# install_files [running]: with "running", only the running kernel gets the module.
install_files() {
	install_module "$@"

	make_in userspace install OUT="$OUT/userspace" DESTDIR="$DESTDIR" PREFIX="$PREFIX"
	echo "Installed $DESTDIR$PREFIX/bin/lcdctl, with $WITH_LCDCTL"
	put system/textlcd.conf "$MODPROBE_RULE"
	put system/60-textlcd.rules "$UDEV_RULE"
	echo "Members of the group \"video\" may use the displays."
	put system/textlcd-restore.service "$UNIT"
	put system/textlcd-status.service "$STATUS_UNIT"
	put system/zzzz-textlcd "$KERNEL_HOOK" 755
	install_manual

	make_in dts install OUT="$OUT/dts" DESTDIR="$DESTDIR" PREFIX="$PREFIX"
	install -m 755 "${HELPERS[@]/#/system/}" "$SHARE"
	echo "Installed $SHARE"
}

# install_for_all_kernels add|copy: the argument is passed on to boot-overlays.
install_for_all_kernels() {
	local status=0

	install_files
	# The overlays must match the new module even if the initramfs cannot be written.
	[ -n "$DESTDIR" ] || system/refresh-initramfs || status=$?
	"$SHARE/boot-overlays" "$1"
	[ -n "$DESTDIR" ] || system/check-secure-boot
	return $status
}

install_all() {
	[ -n "$DESTDIR" ] || system/check-kernel --running
	build_programs
	install_for_all_kernels add
}

# srcversion is a checksum of the sources, so it also tells two builds of one version apart.
is_new_module_running() {
	local field installed

	for field in version srcversion; do
		installed=$(modinfo -k "$(uname -r)" -F $field textlcd 2>/dev/null) || return
		[ "$(cat /sys/module/textlcd/$field 2>/dev/null)" = "$installed" ] || return
	done
}

# report_upgrade SAVED_LINES
report_upgrade() {
	echo "textlcd $VERSION is installed, and the saved displays are as they were:"
	echo "    ${1//$'\n'/$'\n'    }"
	if is_new_module_running; then
		echo "No reboot is needed."
	else
		echo "The new module starts at the next boot: sudo reboot"
	fi
	echo 'To change, add or remove a display, run "sudo lcdctl setup".'
}

install_for_other_kernels() {
	system/dkms-module install "$VERSION" "$SOURCES" others
	remove_unused_sources
	system/refresh-initramfs
}

# Builds for the running kernel, asks setup's questions, and only then builds for the other
# kernels, so that the owner waits less. The other kernels must get the module even after Ctrl-C
# or a hangup of the terminal, or the display would be dead after a reboot into one of them.
install_and_ask() {
	local status=0

	install_files running
	"$SHARE/boot-overlays" copy
	system/check-secure-boot
	echo

	trap : INT QUIT
	trap '' HUP
	"$PREFIX/bin/lcdctl" setup || status=$?
	trap - INT QUIT

	# The second cat takes over if the terminal has gone, so that no message can fail.
	install_for_other_kernels 2>&1 | { cat || cat >/dev/null; }
	[ $status = 0 ] || echo 'textlcd is installed. To find the display, run "sudo lcdctl setup".'
	return $status
}

# If a display is already saved, this is an upgrade, which asks no questions. Like "make install",
# an upgrade builds for every kernel before it changes anything.
setup_all() {
	local saved

	[ -z "$DESTDIR" ] || die "This is for the running system. With DESTDIR, use \"make install\"."
	system/check-kernel --running
	install_packages
	build_programs
	if saved=$("$OUT/userspace/lcdctl" setup --list 2>/dev/null); then
		install_for_all_kernels copy
		echo
		report_upgrade "$saved"
	else
		install_and_ask
	fi
}

# The owner may have enabled the service. That has made a link, and perhaps the link's folder.
disable_status_service() {
	local wants=$DESTDIR/etc/systemd/system/dev-lcd0.device.wants

	[[ -n $DESTDIR || ! -d /run/systemd/system ]] || systemctl stop textlcd-status 2>/dev/null || true
	[ -L "$wants/textlcd-status.service" ] || return 0
	rm "$wants/textlcd-status.service"
	rmdir --ignore-fail-on-non-empty "$wants"
}

uninstall_all() {
	disable_status_service
	[ -n "$DESTDIR" ] || ! command -v dkms >/dev/null || system/dkms-module remove
	remove_unused_sources
	if [ -e "$DESTDIR$PREFIX/bin/lcdctl" ]; then
		make_in userspace uninstall DESTDIR="$DESTDIR" PREFIX="$PREFIX"
		echo "Removed $DESTDIR$PREFIX/bin/lcdctl, with $WITH_LCDCTL"
	fi
	remove "$MODPROBE_RULE"
	remove "$UDEV_RULE"
	remove "$UNIT"
	remove "$STATUS_UNIT"
	remove "$KERNEL_HOOK"
	remove_manual
	[ ! -e "$DESTDIR/etc/textlcd.conf" ] || echo "Kept $DESTDIR/etc/textlcd.conf"
	[ ! -e "$SHARE/boot-overlays" ] || "$SHARE/boot-overlays" remove
	remove "$SHARE"
	[ -n "$DESTDIR" ] || system/refresh-initramfs
}

if [ -z "$DESTDIR" ]; then
	check_root_and_no_package "$1"
	check_changes_last
fi
# Build outside the checkout, since files that root owns there would break the user's next build.
OUT=$(mktemp -d)
trap 'rm -rf "$OUT"' EXIT
"$1_all"
