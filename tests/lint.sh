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

# A folder of driver/ may include only from those after it here.
check_layers() {
	local layers=(bus expander i2c dev core output hd44780 render text screen unicode datasheet) folder above=

	diff <(printf 'driver/%s/\n' "${layers[@]}" | sort) <(printf '%s\n' driver/*/ | sort)
	for folder in "${layers[@]}"; do
		above+=${above:+|}$folder
		if grep -rE "^#include \"\.\./($above)/" "driver/$folder"; then return 1; fi
	done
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
	/usr/bin/mypy --cache-dir "$BUILD/mypy" --strict driver/unicode
	/usr/bin/mypy --cache-dir "$BUILD/mypy" --strict --ignore-missing-imports \
		tests/overlays tests/selftests/doctor dts
}

check_tables() {
	driver/unicode/make_font.py | diff driver/unicode/font_table.h -
	driver/unicode/make_unicode.py | diff driver/unicode/unicode_tables.h -
}

need perl sparse cppcheck shellcheck flake8 mypy
need_kernel_source "$SERIES"
pi_prepare tools

check "checkpatch --strict" check_style
check "includes run one way" check_layers
check "sparse, W=1 and -Werror" check_types
check cppcheck check_userspace
check shellcheck check_scripts
check flake8 /usr/bin/flake8 --max-line-length 100 driver dts tests
check mypy check_python
check "the generated tables are current" check_tables

summary
