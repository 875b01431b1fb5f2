#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The code in Documentation/programs.md, run as it is printed. Its screens are in screens_test.sh.
# Machines: uml
# Duration: long
# Packages: python3 procps mawk perl jq golang-go nodejs

# shellcheck source=lcdctl-rig.sh
. "$STAGE/bin/lcdctl-rig.sh"

# frames NAME COMMAND...: it shows its name, the size, a heart and a count, and then succeeds.
frames() {
	name=$1
	shift
	start wh1602b-4 wh1602b
	"$@" &
	sleep 0.5
	for count in 1 2 3; do
		expect_glass "$name: frame $count" "@ $name, 16x2/               $count/"
		sleep 1
	done
	expect "$name: the glyph" '00 0a 1f 1f 0e 04 00 00' "$(panelctl panel0 dots 0 0)"
	wait $!
	expect "$name: the exit status" 0 $?
}

# shows_at_once NAME COMMAND...: the error is on the screen while COMMAND still runs.
shows_at_once() {
	name=$1
	shift
	printf '\f' >/dev/lcd0
	timeout 2 "$@" &
	sleep 1
	says "$name" 0 "disk full/" panelctl panel0 text
	wait $!
	expect "and is still running" 124 $?
}

# each_line TITLE COUNT: the block has COUNT commands, and each shows the error at once.
each_line() {
	recipe "$1" | tail -n +2 >commands
	expect "$1: the number of commands" "$2" "$(wc -l <commands)"
	while read -r line <&3; do
		shows_at_once "$line" sh -c "$line" 3<&-
	done 3<commands
}

cd /run || exit
exec </dev/null
for file in frame.sh frame.c frame.go frame.js; do
	recipe $file >/run/$file
done

frames Shell sh frame.sh
cc -Wall -Wextra -Werror -o frame frame.c
frames C ./frame

GOCACHE=/run/go HOME=/run go build -o frame frame.go
shows Go "Hello from Go/23°C/" ./frame
shows Node "Hello from Node/23°C/" node frame.js

echo 'ERROR disk full' >app.log
echo '{"message": "disk full"}' >app.json
echo 'import time; print("disk full"); time.sleep(100)' >app.py
each_line 'Any command' 4
each_line 'Flushing each line' 7
finish
