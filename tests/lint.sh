#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Static checks on everything, tests included.
. "$(dirname "$0")/machine/all.sh"
cd "$TOP"

check_style() {
	find driver tests/panel tests/kunit -name '*.[ch]' -not -name '*.mod.c' -print0 |
		xargs -0 "$KERNEL_SOURCE/scripts/checkpatch.pl" --no-tree --strict --terse \
			--no-summary --file
}

# check_layers TOP FOLDER...: each folder may include only from those after it.
check_layers() {
	local top=$1 folder above=
	shift

	diff <(printf '%s\n' "$@" | sort) \
		<(find "$top" -mindepth 2 -name '*.[ch]' | cut -d / -f 2 | sort -u)
	for folder; do
		above+=${above:+|}$folder
		if grep -rE "^#\s*include [\"<](\.\./)?($above)/" "$top/$folder"; then return 1; fi
	done
}

check_driver_layers() {
	check_layers driver bus expander i2c dev core output hd44780 render text screen unicode \
		datasheet
}

check_userspace_layers() {
	check_layers userspace commands doctor setup lcdproc run display glyph text overlay boot \
		machine base
}

# includes FOLDER: a line "USER USED" for each include. A header counts as its .c file.
includes() {
	local file header

	find "$1" -name '*.[ch]' -not -name '*.mod.c' | while read -r file; do
		sed -n 's/^#include "\(.*\)"/\1/p' "$file" | while read -r header; do
			header=$(realpath -m --relative-to . "${file%/*}/$header")
			echo "${file%.?} ${header%.?}"
		done
	done
}

# calls OBJECT...: the same for each symbol that one takes from another
calls() {
	aarch64-linux-gnu-nm -A -g "$@" | sed 's/\.o:[0-9a-f]*//' | awk '
		$2 == "U" { users[$3] = users[$3] " " $1; next }
		{ owner[$3] = $1 }
		END {
			for (symbol in owner)
				for (count = split(users[symbol], user); count; count--)
					print user[count], owner[symbol]
		}'
}

# tsort fails on a loop, and names its files. The objects are those of check_types.
check_no_loops() {
	(cd "$BUILD/sparse/src" && calls driver/*.o driver/*/*.o) >"$BUILD/calls"
	grep -x 'driver/module driver/dev/probe' "$BUILD/calls"
	includes driver | cat - "$BUILD/calls" | tsort >/dev/null
}

check_no_loops_in_setup() {
	includes userspace/setup | tsort >/dev/null
}

# The sparse of Debian 12 does not fail by itself, and has things to say of the
# kernel's own headers.
check_types() {
	local out=$BUILD/sparse

	rm -rf "$out"
	stage_modules "$out" "$PI_KERNEL/headers" "${PI_MAKE[@]}" C=1 2>&1 | tee "$out.log"
	grep -q 'CHECK .*driver/dev/probe.c' "$out.log"
	if grep -E "^$out/src/.*(warning|error)" "$out.log"; then return 1; fi
}

check_userspace() {
	cppcheck --quiet --error-exitcode=1 --enable=warning,style,performance,portability \
		--inline-suppr -I "$PI/obj" -I tests/selftests/lib -j "$JOBS" \
		--include=tests/selftests/lib/harness.cppcheck userspace tests/{tools,selftests,bench,fuzz}
}

check_scripts() {
	{
		find . -path ./build -prune -o -name '*.sh' -print
		grep -rlIE --exclude-dir=build --exclude-dir=.git --exclude='*.md' \
			'^#!/bin/(ba)?sh' .
		grep -rlI '^# shellcheck shell=' userspace
	} | sort -u | xargs shellcheck -x
}

# libfdt and ruamel.yaml come without types.
check_python() {
	/usr/bin/mypy --cache-dir "$BUILD/mypy" --strict driver/unicode userspace/python/textlcd \
		userspace/examples
	/usr/bin/mypy --cache-dir "$BUILD/mypy" --strict --ignore-missing-imports \
		tests/overlays tests/selftests/{doctor,setup} dts
}

check_tables() {
	driver/unicode/make_font.py | diff driver/unicode/font_table.h -
	driver/unicode/make_unicode.py | diff driver/unicode/unicode_tables.h -
}

need perl sparse cppcheck shellcheck flake8 mypy
need_kernel_source "$SERIES"
pi_prepare tools

check "checkpatch --strict" check_style
check "the includes of driver/ run one way" check_driver_layers
check "the includes of userspace/ run one way" check_userspace_layers
check "sparse, W=1 and -Werror" check_types
check "no two files of the driver depend on each other" check_no_loops
check "nor do two of lcdctl's setup" check_no_loops_in_setup
check cppcheck check_userspace
check shellcheck check_scripts
check flake8 /usr/bin/flake8 --max-line-length 100 driver dts tests userspace
check mypy check_python
check "the generated tables are current" check_tables

summary
