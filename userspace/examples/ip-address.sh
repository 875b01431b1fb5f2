#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The host's name above its IPv4 addresses, kept up to date.
# usage: ip-address.sh [-d DISPLAY]
set -e

while :; do
	addresses=$(ip -4 -o address show up scope global | awk '{ sub("/.*", "", $4); print $4 }')
	printf '%s\n' "$(uname -n)" "${addresses:-no network}" | lcdctl "$@" print --clear
	sleep 5
done
