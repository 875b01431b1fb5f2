#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Line coverage of driver/ by the selftests on User Mode Linux. Fails below 90 %.
. "$(dirname "$0")/machine/all.sh"
. "$TOP/tests/machine/suites.sh"

need_test_packages uml
uml_prepare debug coverage TEXTLCD_COVERAGE=1
counts=$UML/counts
rm -rf "$counts"
mkdir -p "$counts"

# Each guest leaves its counters in a folder of their own.
AFTER_TEST="mkdir /run/counts; busybox mount -t hostfs -o $counts none /run/counts
	cd /sys/kernel/debug/gcov$UML/src/driver && here=\$(mktemp -d -p /run/counts) &&
	for file in *.gcda */*.gcda; do cat \$file >\$here/\${file##*/}; done"
run_on_uml uml
summary

for run in "$counts"/*/; do
	find "$UML/src/driver" -name '*.gcno' -exec cp {} "$run" \;
	(cd "$run" && gcov --stdout ./*.gcda 2>/dev/null)
done | awk -F: '
	$3 == "Source" { file = $4; ours = sub(/.*\/src\/driver\//, "", file) }
	ours && $2 > 0 && $1 !~ /-$/ { lines[file, $2 + 0] += $1 !~ /[#=]/ }
	END {
		for (key in lines) {
			split(key, part, SUBSEP)
			all[part[1]]++
			run[part[1]] += lines[key] > 0
			if (!lines[key])
				print part[1] ":" part[2] | "sort -V >" missed
		}
		for (file in all) {
			printf "%6.1f %%  %s\n", 100 * run[file] / all[file], file | "sort -k 3"
			total += all[file]
			covered += run[file]
		}
		close("sort -k 3")
		printf "%6.1f %%  of %d lines; those not run are in %s\n",
			100 * covered / total, total, missed
		exit covered < 0.9 * total
	}' missed="$UML/missed"
