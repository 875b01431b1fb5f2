#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The CPU's load above its history, a column a second.
# usage: cpu-graph.sh [-d DISPLAY]
set -e

blocks=(' ' ▁ ▂ ▃ ▄ ▅ ▆ ▇ █)
columns=$(lcdctl "$@" info | sed -n 's/^columns: //p')
history=()

sample() {
	read -r _ user nice system idle iowait irq softirq steal _ </proc/stat
	busy=$((user + nice + system + irq + softirq + steal))
	total=$((busy + idle + iowait))
}

lcdctl "$@" clear
sample
while sleep 1; do
	old_busy=$busy old_total=$total
	sample
	load=$((total > old_total ? 100 * (busy - old_busy) / (total - old_total) : 0))

	history+=("${blocks[(load * 8 + 50) / 100]}")
	[ ${#history[@]} -le "$columns" ] || history=("${history[@]:1}")
	printf -v graph %s "${history[@]}"
	printf 'CPU %3d%%\n%s\n' "$load" "$graph" | lcdctl "$@" print --align right
done
