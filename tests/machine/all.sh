# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The one file that a host-side script sources.

. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"
. "$TOP/tests/machine/tally.sh"
. "$TOP/tests/machine/stage.sh"
. "$TOP/tests/machine/uml.sh"
. "$TOP/tests/machine/pi.sh"
