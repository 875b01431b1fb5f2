#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The time above the date. usage: clock.sh [-d DISPLAY]
set -e

lcdctl "$@" clear
while :; do
	date '+%T%n%a %d %b %Y' | lcdctl "$@" print --align center
	# Wake as the second changes, so that none is skipped.
	sleep "$(date +%N | LC_ALL=C awk '{ printf "%.3f", 1.001 - $1 / 1e9 }')"
done
