#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Seeded overlay lines, right and mangled: each of the doctor's cures passes and loses nothing.
# Machines: host
# Packages: python3-libfdt

# shellcheck source=doctor-host-rig.sh
. "$STAGE/bin/doctor-host-rig.sh"

says "200 lines" 0 "no mistake" /usr/bin/python3 -B "$TOP/tests/selftests/doctor/doctor_lines.py" "$BOOT" cures 200
sed 's/^/# /' "$SCRATCH/output"
finish
