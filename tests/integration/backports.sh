# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Fetches from trixie-backports, for any architecture. Call need_trixie first.

# from_backports COMMAND...: with private_apt looking there, and nowhere else
from_backports() {
	local state=$CACHE/backports

	mkdir -p "$state/empty"
	cat >"$state/apt.conf" <<-END
		Dir::Etc::sourcelist "$TRIXIE/etc/apt/sources.list.d/backports.list";
		Dir::Etc::sourceparts "$state/empty";
		Dir::Etc::trustedparts "$TRIXIE/etc/apt/trusted.gpg.d";
	END
	CACHE=$state APT_CONFIG=$state/apt.conf "$@"
}

newest_version() {
	private_apt "$HOST_ARCH" apt-cache pkgnames linux-headers- |
		sed -nE "s/^linux-headers-([0-9][^-]*)-$HOST_ARCH\$/\1/p" | sort -V | tail -n 1 | grep .
}

# unpack_newest ARCHITECTURE KIND FLAVOUR: the newest linux-KIND-*-FLAVOUR that
# the archive has, whose name goes into NEWEST. Its lists can be ahead of it.
unpack_newest() {
	update_lists "$1"
	for NEWEST in $(private_apt "$1" apt-cache pkgnames "linux-$2-" |
		grep -E "^linux-$2-[0-9][^-]*-$3\$" | sort -rV); do
		if private_apt "$1" apt-get download "$NEWEST"; then
			unpack "$1" "$NEWEST"
			return
		fi
	done
	die "trixie-backports has no linux-$2 package for $3"
}

# unpack_newest_headers FLAVOUR: laid out as by unpack_headers
unpack_newest_headers() {
	local arch=${1/armmp/armhf}

	update_lists "$HOST_ARCH"
	unpack_newest "$arch" headers "$1"
	unpack "$arch" "$(dependency "$arch" "$NEWEST" '.-common')"
	unpack "$HOST_ARCH" "$(dependency "$arch" "$NEWEST" ^linux-kbuild)"
	sed -i "s|/usr/src/|$PWD&|" "usr/src/$NEWEST/Makefile"
	ln -s "usr/src/$NEWEST" headers
}
