# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# The last release, from git history, for checks that its users can move on.

RELEASED_VERSION=1.0.0
RELEASED_COMMIT=32c3476412847efe3210c83051827b3890b4f482

# unpack_release FOLDER
unpack_release() {
	need git
	git -C "$TOP" cat-file -e "$RELEASED_COMMIT" ||
		die "this needs the project's history: try \"git fetch --unshallow\""
	rm -rf "$1"
	mkdir -p "$1"
	git -C "$TOP" archive "$RELEASED_COMMIT" | tar -C "$1" -x
}
