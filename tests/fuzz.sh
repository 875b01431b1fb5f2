#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Fuzzes the parser, mapper, planner and glyph format for FUZZ_SECONDS.
. "$(dirname "$0")/machine/all.sh"

out=$BUILD/fuzz

need make clang libclang-rt-dev
step "Building the fuzzer" make -C "$TOP/tests/fuzz" OUT="$out" "$out/fuzzer"
mkdir -p "$out/corpus"
"$out/fuzzer" -max_total_time="${FUZZ_SECONDS:-600}" -max_len=512 -timeout=10 \
	-dict="$TOP/tests/fuzz/dictionary" -artifact_prefix="$out/" "$out/corpus"
