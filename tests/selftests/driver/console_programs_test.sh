#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Real programs, writing to /dev/lcd0.
#
# Machines: uml
# Packages: ncurses-bin ncurses-base procps libncurses6
# shellcheck source=lcdctl-rig.sh
. "$STAGE/bin/lcdctl-rig.sh"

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

	printf '\033[?7l' >/dev/lcd0
	tput reset >/dev/lcd0
	expect "$TERM: tput reset turns wrap on" 1 "$(cat /sys/class/textlcd/lcd0/wrap)"
done

for TERM in linux xterm; do
	# A VT100's reset does not clear, but these do.
	printf '\fold\ntext' >/dev/lcd0
	{ tput reset; printf fresh; } >/dev/lcd0
	expect_glass "$TERM: tput reset clears" "fresh////"

	tput cnorm >/dev/lcd0
	expect "$TERM: tput cnorm" "cursor=1@5,0" "$(panelctl panel0 state | grep -o 'cursor.*')"
	tput civis >/dev/lcd0
	expect "$TERM: tput civis" "" "$(panelctl panel0 state | grep -o 'cursor.*')"
done

printf '\fold\ntext\nto\nclear' >/dev/lcd0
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

finish
