# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A guest whose first process is Debian's systemd. Its root is made of packages
# that are unpacked and never installed, so it shares no file with the host.

SYSTEMD_PACKAGES=(systemd udev kmod base-passwd dash coreutils findutils grep mawk iproute2
	python3 libgpiod2 libfdt1)

unpack_systemd_root() {
	local folder packages

	update_lists "$HOST_ARCH"
	packages=$(private_apt "$HOST_ARCH" apt-get install -s --no-install-recommends \
		"${SYSTEMD_PACKAGES[@]}" | awk '/^Inst / { print $2 }')
	# shellcheck disable=SC2086 # a list of names
	unpack "$HOST_ARCH" $packages
	rm -rf usr/share/{doc,info,locale,man} usr/lib/*/gconv

	# What the packages' own scripts would do
	for folder in bin sbin lib lib64; do
		mkdir -p $folder usr/$folder
		cp -al --remove-destination $folder/. usr/$folder
		rm -r $folder
	done
	ln -s mawk usr/bin/awk
	cp usr/share/base-passwd/passwd.master etc/passwd
	cp usr/share/base-passwd/group.master etc/group
}

# systemd_prepare ROOT: that system after "make install", with the stage. After uml_prepare.
systemd_prepare() {
	local unpacked

	unpacked=$CACHE/systemd-$(sha256sum <<<"${SYSTEMD_PACKAGES[*]}" | cut -c 1-12)
	cached "$unpacked" "Fetching systemd" unpack_systemd_root
	rm -rf "$1"
	mkdir -p "$1"
	cp -a "$unpacked"/{etc,usr} "$1"
	step "Installing textlcd" make -j "$JOBS" -C "$TOP" install DESTDIR="$1" CFLAGS=-O0
	mkdir "$1/usr/stage"
	cp -r "$UML/stage/bin" "$1/usr/stage"
	chmod -R a+rX "$1"
}

# systemd_run LOG ROOT BEFORE TEST [OVERLAY...]: run the command BEFORE in ROOT, then boot it
# with the command TEST as a service. TEST has to shut the machine down.
systemd_run() {
	UML_TIMEOUT=120 uml_run "$1" "sh '$TOP/tests/machine/systemd-root.sh' '$2' '$3' '$4'" \
		"${@:5}"
}
