#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Seeded overlay lines: the doctor passes one exactly when the driver takes the tree that it gives.
# Machines: uml
# Duration: long
# Overlays: doctor-probed
# Packages: python3-libfdt

# shellcheck source=doctor-rig.sh
. "$STAGE/bin/doctor-rig.sh"

# Mainline's driver would take what ours refuses.
busybox rmmod hd44780
make_boot_partition
says "120 lines, and the fixed ones" 0 "no mistake" /usr/bin/python3 -B "$TOP/tests/selftests/doctor/doctor_lines.py" $BOOT probe 120
sed 's/^/# /' /run/output
finish
