#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Real programs, writing to /dev/lcd0.
#
# Machines: uml
# Packages: ncurses-bin ncurses-base procps libncurses6
# Unpacked: lcdproc
# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

start clone-20x4 hd44780 20 4

for TERM in linux vt100 xterm; do
	export TERM
	{ echo old; echo text; clear; printf new; } >/dev/lcd0
	expect_glass "$TERM: clear" "new////"

	{
		tput cup 2 5; tput bold; tput setaf 1; printf hot; tput sgr0
		tput sc; tput home; tput cuf 1; tput el; tput rc; tput smul; printf '!'; tput rmul
		tput cuu1; tput cub 2; printf up; tput cup 3 0; printf gone; tput cr; tput ed
	} >/dev/lcd0
	expect_glass "$TERM: tput moves and erases" "n/       up/     hot!//"

	tput reset >/dev/lcd0 2>/dev/null
	{ tput rs1; tput rs2; tput clear; printf fresh; } >/dev/lcd0
	expect_glass "$TERM: tput reset" "fresh////"
done

for TERM in linux xterm; do
	tput cnorm >/dev/lcd0
	expect "$TERM: tput cnorm" "cursor=1@5,0" "$(panelctl panel0 state | grep -o 'cursor.*')"
	tput civis >/dev/lcd0
	expect "$TERM: tput civis" "" "$(panelctl panel0 state | grep -o 'cursor.*')"
done

clear >/dev/lcd
echo stock >/dev/lcd
expect_glass "clear into /dev/lcd" "stock////"

mkdir -p /run/files/folder
touch /run/files/żółć.tar
ln -s nowhere /run/files/link
clear >/dev/lcd0
ls --color=always --hyperlink=always /run/files >/dev/lcd0
expect_glass "ls --color=always" "folder/link/żółć.tar//"

seq 100 >/run/log
tail -f /run/log >/dev/lcd0 &
sleep 1
expect_glass "tail -f" "97/98/99/100/"
echo "a line that is too long for one row" >>/run/log
sleep 2
expect_glass "tail -f follows" "99/100/a line that is too l/ong for one row/"
kill $!

printf 'CPU 100%%\nsecond row\n' >/run/status
TERM=linux LINES=4 COLUMNS=20 watch -t -n 1 cat /run/status >/dev/lcd0 &
sleep 2
expect_glass "watch, an ncurses program" "CPU 100%/second row///"
printf 'CPU 7%%\nsecond row\n\nand a last, full row' >/run/status
sleep 2
expect_glass "watch updates" "CPU 7%/second row//and a last, full row/"
kill $!
wait

printf '%s\n' 'alpha, the first' 'bravo is second' 'charlie: third' 'delta goes fourth' >/run/log
TERM=linux LINES=4 COLUMNS=20 watch -t -n 1 tail -n 4 /run/log >/dev/lcd0 &
sleep 2
echo '        echo, fifth' >>/run/log
sleep 2
expect_glass "watch scrolls" "bravo is second/charlie: third/delta goes fourth/        echo, fifth/"
kill $!
wait

# The recipe in Documentation/terminal.md
cat >/run/LCDd.conf <<END
[server]
DriverPath=$(dirname "$(find "$CACHE/lcdproc" -name curses.so)")/
Driver=curses
Bind=127.0.0.1
ServerScreen=no
Heartbeat=off
[curses]
Size=20x4
TopLeftX=0
TopLeftY=0
DrawBorder=no
END
busybox ip link set lo up
TERM=linux LINES=4 COLUMNS=20 "$CACHE/lcdproc/usr/sbin/LCDd" -f -c /run/LCDd.conf \
	>/dev/lcd0 2>/run/LCDd.log &
server=$!
sleep 2
{
	printf '%s\n' hello 'screen_add s' 'widget_add s a string' 'widget_add s b string' \
		'widget_set s a 1 1 {From LCDproc}' 'widget_set s b 17 4 {last}'
	sleep 3
	panelctl panel0 text >/run/first
	printf '%s\n' 'widget_set s a 3 2 {moved}' 'widget_set s b 1 3 {too}'
	sleep 3
	panelctl panel0 text >/run/second
} | busybox nc 127.0.0.1 13666 >/dev/null &
sleep 8
expect "LCDproc's curses driver" "From LCDproc///                last/" "$(cat /run/first)"
expect "LCDproc updates" "/  moved/too//" "$(cat /run/second)"
kill $server

finish
