#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The make targets that nothing else runs.
. "$(dirname "$0")/../machine/all.sh"

check "make demo" make -C "$TOP" demo
check "make demo MODEL=wh4004a" make -C "$TOP" demo MODEL=wh4004a
check "make fuzz, briefly" make -C "$TOP" fuzz FUZZ_SECONDS=20
check "make coverage" env -u TEXTLCD_TALLY TEXTLCD_BUILD="$BUILD/coverage" make -C "$TOP" coverage

summary
