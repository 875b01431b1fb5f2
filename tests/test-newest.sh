#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The checks against the newest kernel in Debian's backports. That changes by
# itself, so they are no part of .ci/run.
. "$(dirname "$0")/machine/all.sh"

run_counted "$TOP/tests/integration/kernels.sh" newest
run_counted "$TOP/tests/integration/devicetree.sh" newest

summary
