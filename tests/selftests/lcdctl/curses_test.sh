#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The terminfo entry, and other people's programs under lcdctl run.
# Machines: uml
# Duration: long
# Packages: ncurses-bin python3 procps dialog whiptail pv rsync curl

# shellcheck source=lcdctl-rig.sh
. "$STAGE/bin/lcdctl-rig.sh"

top=┌──────────────────┐
bottom=└──────────────────
tested=

# does ROWS CAPABILITY...: tput's output, sent at the "g" of a known screen, and then a "*".
# Each CAPABILITY is one word with its parameters.
does() {
	rows=$1
	shift
	{
		printf '\033cabcd\nefgh\nijkl\nmnop\033[2;3H'
		printf '%s\n' "$@" | TERMINFO=/run/terminfo tput -T textlcd -S
		printf '*'
	} >/dev/lcd0
	expect_glass "tput $*" "$rows"
	tested="$tested $*"
}

test_capabilities() {
	tic -x -o /run/terminfo "$TOP/userspace/textlcd.terminfo"
	does 'abcd/*fgh/ijkl/mnop/' cr
	does 'abcd/efgh*/ijkl/mnop/' ht
	does 'abcd/efgh/*jkl/mnop/' nel
	does '*bcd/efgh/ijkl/mnop/' home
	does 'abcd/efgh/ijkl/m*op/' 'cup 3 1'
	does 'abcd/efgh/ijkl/mnop */' 'hpa 5' 'vpa 3'
	does 'a*cd/efgh/ijkl/mnop/' cuu1 cub1
	does 'abcd/efgh/ijk*/mnop/' cud1 cuf1
	does 'abcd/efgh/ijkl/*nop/' 'cud 2' 'cub 2'
	does 'abcd */efgh/ijkl/mnop/' 'cuu 2' 'cuf 3'
	does 'abcd/ef*h/ijkl/mnop/' sc home rc
	does '*////' clear
	does 'abcd/ef*///' ed
	does 'abcd/ef*/ijkl/mnop/' el
	does 'abcd/  *h/ijkl/mnop/' el1
	does 'abcd/*  h/ijkl/mnop/' cr 'ech 3'
	does 'abcd/ef*  gh/ijkl/mnop/' ich1 'ich 2'
	does 'abcd/*/ijkl/mnop/' cr dch1 'dch 3'
	does 'abcd/*/efgh/ijkl/' cr il1
	does 'abcd/*//efgh/' cr 'il 2'
	does 'abcd/*jkl/mnop//' cr dl1
	does 'abcd/*nop///' cr 'dl 2'
	does 'abcd/ijkl/*/mnop/' 'csr 1 2' 'cup 2 0' ind
	does '*/abcd/efgh/ijkl/' home ri
	does 'ijkl/mn*p///' 'indn 2'
	does '/  */abcd/efgh/' 'rin 2'
	does 'abcd/efxxxy*/ijkl/mnop/' 'rep 120 3' 'rep 121 1'
	does 'abcd/efgh               x/ijkl/mnop/' 'hpa 19' rmam 'rep 120 2'
	does 'abcd/efgh               x/*jkl/mnop/' rmam smam 'hpa 19' 'rep 120 1'
	does '*////' rs1

	does 'abcd/ef*h/ijkl/mnop/' cnorm
	expect "cnorm shows the cursor" 1@3,1 "$(state cursor)"
	does 'abcd/ef*h/ijkl/mnop/' cnorm civis
	expect "civis hides it" "" "$(state cursor)"
	lcdctl backlight off
	does 'abcd/ef*h/ijkl/mnop/' flash
	expect "flash lights the backlight" 1 "$(state backlight)"

	# All strings but the keys, whose names start with k
	for name in $(infocmp -1 -x -A /run/terminfo textlcd | sed -n 's/^\t\([^k][a-z0-9]*\)=.*/\1/p'); do
		case "$tested " in
		*" $name "*) echo tested ;;
		*) echo "$name" ;;
		esac
	done | sort -u >/run/untested
	expect "every capability has a test" tested "$(cat /run/untested)"

	shows "text after il1 is no command" "done////" lcdctl run -C sh -c 'tput il1; printf done'
	expect "so the display stays on" 1 "$(state on)"
}

test_python() {
	lcdctl run -C -- python3 -c 'import time; print("23°C"); time.sleep(9); print("later")' &
	sleep 2
	expect_glass "Python's print shows at once" "23°C////"
	wait $!
	expect_glass "and so does the next" "23°C/later///"

	echo 'ERROR old' >/run/log
	lcdctl run -C -- sh -c 'tail -f /run/log | grep ERROR' &
	sleep 1
	printf 'fine\nERROR new\n' >>/run/log
	sleep 2
	expect_glass "tail -f | grep shows at once" "ERROR old/ERROR new///"
	stop_job
}

test_curses() {
	cat >/run/box.py <<-'END'
		import curses, time
		def show(window):
		    window.refresh()
		    time.sleep(2)
		def main(screen):
		    screen.idlok(True)
		    screen.addstr(1, 1, "the first of lines")
		    screen.addstr(2, 1, "and a second below")
		    screen.border()
		    show(screen)
		    screen.move(1, 0)
		    screen.insertln()
		    screen.addstr(1, 1, "inserted")
		    screen.border()
		    show(screen)
		    for corner in "12":
		        screen.insstr(3, 19, corner)
		        show(screen)
		curses.wrapper(main)
	END
	lcdctl run -- python3 /run/box.py &
	sleep 1
	expect_glass "a curses border" "$top/│the first of lines│/│and a second below│/$bottom┘/"
	sleep 2
	expect_glass "an inserted line" "$top/│inserted          │/│the first of lines│/$bottom┘/"
	sleep 4
	expect_glass "the last cell, changed twice" \
		"$top/│inserted          │/│the first of lines│/${bottom}2/"
	wait $!

	LC_ALL=C lcdctl run -- dialog --infobox Hello 3 20
	expect_glass "dialog in the C locale" "+------------------+/| Hello            |/+------------------+//"
	TERM=xterm lcdctl run -- dialog --infobox Hello 3 20
	expect_glass "dialog" "$top/│ Hello            │/$bottom┘//"

	printf '%s\n' 'alpha, the first' 'bravo is second' 'charlie: third' 'delta fills its row.' >/run/log
	lcdctl run -- watch -t -n 1 tail -n 4 /run/log &
	sleep 2
	expect_glass watch "alpha, the first/bravo is second/charlie: third/delta fills its row./"
	echo '        echo, fifth' >>/run/log
	sleep 2
	expect_glass "watch updates" "bravo is second/charlie: third/delta fills its row./        echo, fifth/"
	stop_job
}

# whiptail uses S-Lang, which needs the entry as a file.
test_whiptail() {
	box="┌──────┤ Hi ├──────┐/│                  │/$bottom┘//"
	mkdir /run/build
	cp -r /run/bin/lcdctl /run/terminfo /run/build
	/run/build/lcdctl run -C whiptail --title Hi --infobox '' 3 20
	expect_glass "whiptail, from a build tree" "$box"

	busybox mount -o bind /run/terminfo /etc/terminfo
	lcdctl clear
	lcdctl run whiptail --title Hi --infobox '' 3 20
	expect_glass "whiptail, with the entry installed" "$box"
	busybox umount /etc/terminfo
}

# one_row NAME LAST COMMANDS: below a heading, one row changes and ends as the glob LAST.
one_row() {
	rm -f /run/copy
	printf '\fheading\n' >/dev/lcd0
	sh -c "$3" &
	for _ in 1 2 3 4; do
		sleep 1.1
		panelctl panel0 text
	done >/run/frames
	wait $!
	expect "$1 succeeds" 0 $?
	says "$1 ends as it should" 0 "heading/$2///" panelctl panel0 text
	expect "$1 keeps to one row" 4 "$(grep -c '^heading/..*///$' /run/frames)"
	expect "$1 updates" 3 "$(sort -u /run/frames | head -n 3 | wc -l)"
}

test_progress_bars() {
	head -c 400000 /dev/zero >/run/data
	rsync='rsync --info=progress2 --bwlimit=80 /run/data /run/copy'
	# curl does not limit its rate on file URLs, so pv slows it down.
	curl='curl -# file:///run/data | pv -q -B 4096 -L 80k >/run/copy'

	one_row pv '[[]=*>] 100%' 'lcdctl run -- sh -c "pv -p -L 80k /run/data >/run/copy"'
	one_row rsync ' 400,000 100% *' "lcdctl run -- $rsync"
	one_row "rsync | print --follow" ' 400,000 100% *' "$rsync | lcdctl print -F -r 1"
	one_row "curl -#" '############# 100.0%' "lcdctl run -- sh -c '$curl'"
}

start clone-20x4 hd44780 20 4
exec </dev/null
run_tests test_capabilities test_python test_curses test_whiptail test_progress_bars
finish
