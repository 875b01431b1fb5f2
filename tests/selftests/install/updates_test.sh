#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What the installer does so that a display outlives each system's updates. dpkg-query and
# run-parts are the real ones, and the systems' packages and hooks are imitated.
# tests/integration/years.sh does the updating itself, on Debian.
#
# Machines: host
# Packages: python3 python3-venv
# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

cd "$SCRATCH" || exit
mkdir bin
PATH=$SCRATCH/bin:$PATH

ROOT=$SCRATCH/root
BOOT=$ROOT/boot/firmware
HOOKS=$ROOT/etc/kernel/postinst.d
SHARE=$ROOT/usr/share/textlcd
export DESTDIR="$ROOT"

# program FILE LINE...
program() {
	mkdir -p "${1%/*}"
	file=$1
	shift
	printf '%s\n' '#!/bin/sh -e' "$@" >"$file"
	chmod +x "$file"
}

# running KERNEL [BUILD]: a new system, whose uname -r and uname -v say that
running() {
	rm -rf "$ROOT"
	mkdir -p "$ROOT/lib/modules/$1" "$ROOT/var/lib/dpkg/info"
	program bin/uname "case \$1 in -r) echo $1 ;; -v) echo '${2:-}' ;; *) echo aarch64 ;; esac"
}

# package NAME [FIELD]: it is installed.
package() {
	printf '%s\n' "Package: $1" "Status: install ok installed" "Version: 1" "Architecture: all" \
		"Maintainer: nobody" "Description: none" ${2:+"$2"} "" >>"$ROOT/var/lib/dpkg/status"
	: >"$ROOT/var/lib/dpkg/info/$1.list"
}

# kernel NAME [PACKAGE]
kernel() {
	package "${2:-linux-image-$1}"
	echo "/boot/vmlinuz-$1" >"$ROOT/var/lib/dpkg/info/${2:-linux-image-$1}.list"
}

# headers KERNEL
headers() {
	package "linux-headers-$1"
	install -D /dev/null "$ROOT/lib/modules/$1/build/Makefile"
}

# lacks NAME PACKAGES: "make setup" would install those.
lacks() {
	expect "$1" "$2" "$("$TOP/system/check-headers" --package | sort | xargs)"
}

test_debian_headers() {
	running 6.1.0-28-arm64
	kernel 6.1.0-9-arm64
	kernel 6.1.0-28-arm64
	package linux-image-arm64 "Depends: linux-image-6.1.0-28-arm64 (= 1)"
	lacks "Debian: the meta-package too, and nothing for an older kernel" \
		"linux-headers-6.1.0-28-arm64 linux-headers-arm64"
	says "Debian: the advice names both" 1 "apt install linux-headers-6.1.0-28-arm64 linux-headers-arm64/" \
		"$TOP/system/check-headers"

	headers 6.1.0-28-arm64
	lacks "Debian with one version's headers: the meta-package" linux-headers-arm64
	# shellcheck disable=SC2016 # for that script to expand
	program bin/apt-cache 'echo "Package: $4"'
	says "an install goes on, and warns" 0 "new kernel*apt install linux-headers-arm64/" \
		"$TOP/system/check-headers"
	program bin/apt-cache "exit 100"
	expect "but not of a package that apt lacks" "" "$("$TOP/system/check-headers" 2>&1)"

	package linux-headers-arm64
	lacks "Debian with both: nothing" ""

	running 6.1.0-28-arm64
	kernel 6.1.0-28-arm64
	headers 6.1.0-28-arm64
	kernel 6.1.0-30-arm64
	package linux-image-arm64 "Depends: linux-image-6.1.0-30-arm64 (= 1)"
	lacks "Debian between an update and its reboot" "linux-headers-6.1.0-30-arm64 linux-headers-arm64"
}

test_other_headers() {
	running 6.8.0-51-generic
	kernel 6.8.0-51-generic linux-image-unsigned-6.8.0-51-generic
	package linux-modules-6.8.0-51-generic "Depends: a | linux-image-unsigned-6.8.0-51-generic"
	package linux-image-generic-hwe-22.04 "Depends: linux-image-unsigned-6.8.0-51-generic, firmware"
	lacks Ubuntu "linux-headers-6.8.0-51-generic linux-headers-generic-hwe-22.04"

	running 6.18.8-current-rockchip64
	kernel 6.18.8-current-rockchip64 linux-image-current-rockchip64
	lacks DietPi linux-headers-current-rockchip64
	package linux-headers-current-rockchip64
	says "that package, for a newer kernel" 1 "out of date*full-upgrade" "$TOP/system/check-headers"

	running 6.18.3-bone12
	kernel 6.18.3-bone12
	package bbb.io-kernel-6.18-bone "Pre-Depends: linux-image-6.18.3-bone12"
	lacks BeagleBoard "bbb.io-headers-6.18-bone linux-headers-6.18.3-bone12"

	running 6.1.84-8-rk2410
	kernel 6.1.84-8-rk2410
	package linux-image-rock-5b "Depends: linux-image-6.1.84-8-rk2410"
	lacks "Radxa OS" "linux-headers-6.1.84-8-rk2410 linux-headers-rock-5b"

	running 6.8.12-4-pve
	kernel 6.8.12-4-pve proxmox-kernel-6.8.12-4-pve-signed
	package proxmox-kernel-6.8 "Depends: proxmox-kernel-6.8.12-4-pve-signed | proxmox-kernel-6.8.12-4-pve"
	package proxmox-default-kernel "Depends: proxmox-kernel-6.8"
	package proxmox-ve "Depends: proxmox-default-kernel"
	lacks Proxmox "proxmox-default-headers proxmox-headers-6.8 proxmox-headers-6.8.12-4-pve"

	running 6.12.47+rpt-rpi-2712
	kernel 6.12.47+rpt-rpi-2712
	kernel 6.12.47+rpt-rpi-v8
	package linux-image-rpi-v8 "Depends: linux-image-6.12.47+rpt-rpi-v8"
	lacks "Raspberry Pi OS: only this board's flavour" \
		"linux-headers-6.12.47+rpt-rpi-2712 linux-headers-rpi-2712"

	running 6.12.9-mine
	kernel 6.1.0-28-arm64
	lacks "a kernel that no package owns: nothing" ""
}

test_old_kernels() {
	running 5.10.160-legacy-rk35xx
	says "5.10 is too old, by its name" 1 "Linux 5.10.160 is too old*full-upgrade" \
		"$TOP/system/check-kernel" --running
	running 6.1.0-rpi7-rpi-v8 "#1 SMP PREEMPT Debian 1:6.1.63-1+rpt1 (2023-11-24)"
	says "so is an early 6.1.0, by uname -v" 1 "Linux 6.1.63 is too old" \
		"$TOP/system/check-kernel" --running
	rm -r "${ROOT:?}/lib"
	says "but not the kernel outside a chroot" 0 "" "$TOP/system/check-kernel" --running

	running 6.1.0-28-arm64 "#1 SMP Debian 6.1.119-1 (2024-11-22)"
	says "a late 6.1.0 will do" 0 "" "$TOP/system/check-kernel" --running
	running 6.1.0-1036-oem "#36-Ubuntu SMP"
	says "one that does not tell is left to the build" 0 "" "$TOP/system/check-kernel" --running
}

# jobs_with MB CORES
jobs_with() {
	program bin/nproc "echo $2"
	echo "MemAvailable: $(($1 * 1024)) kB" >meminfo
	"$TOP/system/count-jobs" meminfo
}

test_jobs() {
	expect "a compiler for each core that memory allows, and at least one" "4 2 1 1" \
		"$(jobs_with 4000 4) $(jobs_with 600 4) $(jobs_with 100 4) $(jobs_with 4000 1)"
	rm bin/nproc
}

# secure_boot STATE KEY_STATE: in mokutil's words
secure_boot() {
	program bin/mokutil "[ \$1 = --sb-state ] && printf '$1\n' || echo \"\$2 $2\""
	"$TOP/system/check-secure-boot" 2>&1 | grep -o 'mokutil --import.*'
}

test_secure_boot() {
	expect "Secure Boot: Debian's key" "mokutil --import /var/lib/dkms/mok.pub" \
		"$(secure_boot 'SecureBoot enabled' 'is not enrolled')"
	expect "nothing once it is enrolled" "" "$(secure_boot 'SecureBoot enabled' 'is already enrolled')"
	expect "nothing if it is off" "" "$(secure_boot 'SecureBoot disabled' 'is not enrolled')"
	expect "nor if shim checks nothing" "" \
		"$(secure_boot 'SecureBoot enabled\nSecureBoot validation is disabled in shim' 'is not enrolled')"
}

# pi FOLDER LINE...: a Pi with that folder of overlays and that config.txt, and textlcd's files
pi() {
	rm -rf "$ROOT"
	mkdir -p "$BOOT/$1" "$SHARE/overlays" "$HOOKS" "$ROOT/kernel/overlays"
	shift
	printf '%s\n' "$@" >"$BOOT/config.txt"
	touch "$ROOT/kernel/overlays/theirs.dtbo"
	echo ours >"$SHARE/overlays/textlcd.dtbo"
	cp "$TOP/system/boot-overlays" "$SHARE"
	sed "s|@PREFIX@|$ROOT/usr|" "$TOP/system/zzzz-textlcd" | install /dev/stdin "$HOOKS/zzzz-textlcd"
}

run_kernel_hooks() {
	run-parts --exit-on-error --arg 6.18.9 --arg /boot/vmlinuz-6.18.9 "$HOOKS"
}

# An update removes the old kernel, and with it the folder, before it runs these hooks.
test_armbian() {
	pi overlays "[all]"
	program "$HOOKS/zzz-copy-new-files" "cp -r $ROOT/kernel/overlays $BOOT"
	"$SHARE/boot-overlays" add >/dev/null
	rm -r "$BOOT/overlays"
	expect "Armbian: the hook leaves standard output to debconf" "" "$(run_kernel_hooks 2>hook-errors)"
	expect "Armbian: the overlay is back" "textlcd.dtbo theirs.dtbo" "$(cd "$BOOT/overlays" && echo *)"
	expect "Armbian: config.txt is left alone" "[all]" "$(cat "$BOOT/config.txt")"

	echo "of a package that failed to build" >"$SHARE/overlays/textlcd.dtbo"
	run_kernel_hooks
	expect "an overlay that is in use stays" ours "$(cat "$BOOT/overlays/textlcd.dtbo")"

	program "$SHARE/boot-overlays" "echo full; false"
	says "a copy that fails does not stop the update" 0 full run_kernel_hooks
}

rebuilt_images() {
	"$TOP/system/refresh-initramfs" | xargs
}

# shellcheck disable=SC2016 # for those scripts to expand
test_initramfs() {
	running 6.9.1
	mkdir "$ROOT/boot" "$ROOT/lib/modules/6.10.1" "$ROOT/lib/modules/6.11.1"
	program bin/lsinitramfs 'cat "$1"'
	program bin/update-initramfs 'echo "$3"'
	touch "$ROOT/boot/initrd.img-6.9.1" "$ROOT/boot/initrd.img-6.10.1" "$ROOT/boot/uInitrd"
	expect "no initramfs is rebuilt for nothing" "" "$(rebuilt_images)"
	echo lib/textlcd.ko >"$ROOT/boot/initrd.img-6.9.1"
	expect "Armbian: the newest kernel's image is built last" "6.9.1 6.10.1" "$(rebuilt_images)"
	rm "$ROOT/boot/uInitrd"
	expect "elsewhere, only the one that has the module" 6.9.1 "$(rebuilt_images)"
}

# dpkg runs flash-kernel after the kernel's hooks. It fills new/ with the kernel's overlays
# and the owner's, and a good boot then makes that folder the current one.
update_ubuntu() {
	run_kernel_hooks 2>hook-errors
	rm -rf "$BOOT/old"
	mkdir -p "$BOOT/new/overlays"
	find "$ROOT/kernel" "$ROOT/etc" -type f \( -path '*/kernel/overlays/*' -o \
		-path '*/flash-kernel/dtbs/overlays/*.dtbo' \) -exec cp -t "$BOOT/new/overlays" {} +
	mv "$BOOT/current" "$BOOT/old"
	mv "$BOOT/new" "$BOOT/current"
	(cd "$BOOT/current/overlays" && echo *)
}

test_ubuntu() {
	for sign in etc/flash-kernel/db usr/sbin/piboot-try; do
		pi current/overlays "[all]" os_prefix=current/ "[tryboot]" os_prefix=new/
		install -D /dev/null "$ROOT/$sign"
		"$SHARE/boot-overlays" add >/dev/null
		expect "Ubuntu with $sign: the overlay comes along" "textlcd.dtbo theirs.dtbo" "$(update_ubuntu)"
	done

	install -D /dev/null "$ROOT/etc/flash-kernel/dtbs/overlays/owners.dtbo"
	"$SHARE/boot-overlays" remove >/dev/null
	rm "$HOOKS/zzzz-textlcd"
	expect "Ubuntu: after an uninstall, only the owner's does" "owners.dtbo theirs.dtbo" "$(update_ubuntu)"

	rm -r "$BOOT"
	"$SHARE/boot-overlays" add >/dev/null
	expect "another board's flash-kernel gets none" "" "$(find "$ROOT/etc" -name 'textlcd*')"
}

# deliver install|uninstall: the Python in $SCRATCH/python is the system's. lcdctl is not built.
deliver() {
	make -s -C "$TOP/userspace" -o "$SCRATCH/out/lcdctl" OUT="$SCRATCH/out" MODULE= \
		SYSTEM_PYTHON="$SCRATCH/python/bin/python" "$1"
}

python_modules() {
	find "$ROOT" "$SCRATCH/python" -path '*-packages/*' -name 'textlcd*' -prune -print | sed "s|^$ROOT||"
}

# A virtual environment looks only in its own site-packages, as Arch's and Fedora's Pythons do.
test_python() {
	rm -rf "$ROOT"
	/usr/bin/python3 -m venv --without-pip python
	mkdir -p "$ROOT$SCRATCH"
	ln -s "$SCRATCH/python" "$ROOT$SCRATCH"
	install -D /dev/null out/lcdctl
	install -D /dev/null "$ROOT/usr/lib/python3/dist-packages/textlcd.py"
	install -D /dev/null "$ROOT/usr/lib/python3.1/site-packages/textlcd.py"
	install -D /dev/null "$ROOT/usr/lib/python3.1/site-packages/other.py"

	deliver install
	says "another system's Python finds the module" 0 CharLCD \
		python/bin/python -Ic 'from textlcd import CharLCD; print(CharLCD)'
	expect "the places of an earlier release and an earlier Python are cleared" \
		"python3.1 python3.1/site-packages python3.1/site-packages/other.py" \
		"$(cd "$ROOT/usr/lib" && find python* | paste -sd " ")"

	install -D /dev/null "$ROOT/usr/lib/python3/dist-packages/textlcd.py"
	deliver uninstall
	expect "an uninstall clears the new place and the old" "" "$(python_modules)"

	install -D /dev/null "$ROOT/etc/debian_version"
	deliver install
	expect "a Debian image keeps Debian's place" /usr/lib/python3/dist-packages/textlcd \
		"$(python_modules)"
}

run_tests test_debian_headers test_other_headers test_old_kernels test_jobs test_secure_boot \
	test_armbian test_initramfs test_ubuntu test_python

finish
