#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What tests/run answers before it builds anything.
#
# Machines: host
# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

RUN=$TOP/tests/run

says "--help" 0 "usage: tests/run*Machines:" "$RUN" --help
says "--list has each test's machines and subject" 0 \
	"driver/kunit * uml * in KUnit./*driver/soak * uml, long *driver/sysfs * uml pi minimal  The files in" \
	"$RUN" --list
expect "each subject is a sentence" "" "$("$RUN" --list | sed '/^"make test"/,$d' | grep -v '^.\{42\}[^ ].*[^.]\.$')"
says "what make test leaves out is named" 0 \
	"leaves * of the * tests to *test-slow*driver/minimal_kernel*driver/soak" "$RUN" --list
says "an unknown test" 2 "no test is called sysf; see --list" "$RUN" sysfs sysf
says "a test on the wrong machine" 2 "races does not run on uml, but on: pi" "$RUN" -m uml races_test.c
says "a folder on the wrong machine" 2 "manual does not run on pi" "$RUN" -m pi manual
says "an unknown machine" 2 "needs a machine" "$RUN" -m vax
says "no machine" 2 "needs a machine" "$RUN" -m
says "an unknown option" 2 "no option --all" "$RUN" --all
finish
