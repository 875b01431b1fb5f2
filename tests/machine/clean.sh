# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A clean Debian in a folder, laid out like a Pi's card, to install textlcd in.
# Source it after trixie.sh.

# depmod runs at every install and removal, and reads each module that it finds.
trim_kernels() {
	local folder

	for folder in lib/modules/*; do
		rm -rf "$folder"/kernel/{drivers,fs,net,sound}
		in_root "$PWD" depmod "${folder##*/}"
	done
}

# DKMS builds the same sources many times over. in_root has ccache on its PATH too.
use_ccache() {
	install_in "$PWD" ccache
	printf '%s = /var/cache/ccache\n' cache_dir temporary_dir >etc/ccache.conf
	echo 'DPkg::Path "/usr/lib/ccache:/usr/sbin:/usr/bin:/sbin:/bin";' >etc/apt/apt.conf.d/ccache
}

# Two kernel flavours and an overlay folder, as Raspberry Pi OS has
create_clean_system() {
	bootstrap "$1"
	install_in "$PWD" kmod make tiny-initramfs linux-{image,headers}-{,cloud-}"$HOST_ARCH"
	trim_kernels
	use_ccache
	mkdir -p boot/firmware/overlays
	echo "dtparam=audio=on" >boot/firmware/config.txt
	touch boot/firmware/overlays/other.dtbo
}

# need_clean_system SUITE: sets CLEAN. Work on a copy.
need_clean_system() {
	CLEAN=$CACHE/system-$1
	cached "$CLEAN" "Setting up a clean $1" create_clean_system "$1"
}
