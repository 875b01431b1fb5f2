# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# Shared by the scripts that set up, build for and boot the test machines.

set -euo pipefail

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
BUILD=${TEXTLCD_BUILD:-$TOP/build}
JOBS=$(nproc)
HOST_ARCH=$(dpkg --print-architecture)
# Debian's kernel that both machines run. Debian 12 also has 6.1.
SERIES=6.12
KERNEL_SOURCE=$CACHE/linux-source-$SERIES
PATH=$PATH:/usr/sbin:/sbin
mkdir -p "$CACHE" "$BUILD/log"

# Neither the calling make nor its variables may steer the kernel's own.
unset MAKEFLAGS MFLAGS MAKELEVEL KDIR ARCH CROSS_COMPILE

die() {
	echo "error: $*" >&2
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# step TITLE COMMAND...: print a dot every few seconds, and the output only on
# failure.
step() {
	local title=$1 log ticker status start=$SECONDS
	log=$BUILD/log/${title//[^A-Za-z0-9.]/-}.log
	shift

	printf '%s ' "$title" >&2
	(while sleep 3 2>/dev/null && kill -0 $$; do printf . >&3; done) 3>&2 >/dev/null 2>&1 &
	ticker=$!
	# A subshell of its own, since "set -e" is ignored left of "||".
	set +e
	(set -e; "$@") >"$log" 2>&1 </dev/null
	status=$?
	set -e
	kill "$ticker"
	if [ "$status" != 0 ]; then
		echo " failed" >&2
		tail -n 40 "$log" >&2
		die "see $log"
	fi
	echo " $((SECONDS - start)) s" >&2
}

# The lock lets scripts that run side by side take turns.
apt_install() {
	exec 9>"$CACHE/apt.lock"
	flock 9
	as_root apt-get update || true # one broken source should not stop the rest
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get -o DPkg::Lock::Timeout=300 install -y --no-install-recommends "$@" 9>&-
}

# need PACKAGE...: install those that are missing.
need() {
	local package missing=()

	for package; do
		dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null |
			grep -qx installed || missing+=("$package")
	done
	[ ${#missing[@]} != 0 ] || return 0
	echo "Needs: ${missing[*]}" >&2
	as_root true # ask for the password while the prompt can be seen
	step "Installing packages" apt_install "${missing[@]}"
}

# cached DIRECTORY TITLE COMMAND...: run COMMAND in DIRECTORY unless an earlier
# run finished there.
cached() {
	local dir=$1 title=$2
	shift 2

	(
		flock 9
		[ ! -e "$dir/.done" ] || exit 0
		rm -rf "$dir"
		mkdir -p "$dir"
		step "$title" in_directory "$dir" "$@" 9>&-
		touch "$dir/.done"
	) 9>"$dir.lock"
}

in_directory() {
	cd "$1"
	"${@:2}"
}

# private_apt ARCHITECTURE apt-get|apt-cache ARGUMENTS...: apt on package lists
# of our own, which needs no root and leaves the host as it is.
private_apt() {
	local arch=$1 tool=$2 state=$CACHE/apt-$1
	shift 2

	mkdir -p "$state/lists/partial" "$state/archives/partial"
	[ -e "$state/status" ] || touch "$state/status" # a new date makes apt reread every list
	flock "$state.lock" "$tool" -o "APT::Architecture=$arch" -o "APT::Architectures=$arch" \
		-o "Dir::State=$state" -o "Dir::State::status=$state/status" -o Acquire::Languages=none \
		-o "Dir::Cache=$state" -o "APT::Sandbox::User=$(id -un)" "$@"
}

# update_lists ARCHITECTURE: unless that was done in the last few minutes
update_lists() {
	local stamp=$CACHE/apt-$1/updated

	[ -z "$(find "$stamp" -mmin -15 2>/dev/null)" ] || return 0
	private_apt "$1" apt-get update
	touch "$stamp"
}

# dependency ARCHITECTURE PACKAGE PATTERN: the first that matches. Exact kernel
# package names go stale, so they are found through the meta-packages.
dependency() {
	private_apt "$1" apt-cache depends "$2" | sed -n 's/^[ |]*Depends: //p' | grep -m 1 "$3"
}

# unpack ARCHITECTURE PACKAGE...: into the current directory
unpack() {
	local deb

	private_apt "$1" apt-get download "${@:2}"
	for deb in *.deb; do
		dpkg-deb -x "$deb" .
		rm "$deb"
	done
}

unpack_kernel_source() {
	update_lists "$HOST_ARCH"
	unpack "$HOST_ARCH" "linux-source-$1"
	xz -d -T "$JOBS" <"usr/src/linux-source-$1.tar.xz" | tar -x --strip-components=1
	rm -r usr/src usr/share
}

# need_kernel_source SERIES: into $CACHE/linux-source-SERIES
need_kernel_source() {
	need xz-utils
	cached "$CACHE/linux-source-$1" "Fetching the Linux $1 source" unpack_kernel_source "$1"
}
