#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl run: the terminal that it makes, and its input, signals and exit status.
# Machines: uml
# Duration: long
# Packages: bsdutils dialog procps

# shellcheck source=lcdctl-rig.sh disable=SC2016 # commands for the inner shell to expand
. "$STAGE/bin/lcdctl-rig.sh"

DOTS=....................
UNTOUCHED=$DOTS/$DOTS/$DOTS/$DOTS/

# run_sh COMMANDS
run_sh() {
	lcdctl run --clear sh -c "$1"
}

test_terminal() {
	shows "output and errors" "out/err///" run_sh 'echo out; echo err >&2'
	shows "the size and the type" "4 20/textlcd/20 4//" env TERM=xterm LINES=50 COLUMNS=132 \
		lcdctl run -C sh -c 'stty size; echo $TERM; echo $(tput cols) $(tput lines)'
	shows "it is the controlling terminal" "yes////" run_sh 'echo yes >/dev/tty'
	shows "options after the command are its own" "a -d 7 --help////" \
		lcdctl run -C echo a -d 7 --help
	shows "the last of much output" "4997/4998/4999/5000/" lcdctl run seq 5000
	shows "the command has only its three files" "0 1 2 3////" run_sh 'cd /proc/self/fd; echo *'
	shows "lcdctl's own files may be closed" "fine////" \
		sh -c 'lcdctl run -C echo fine <&- >&- 2>&-'

	echo before | lcdctl print --clear
	lcdctl run -- echo ' after'
	expect_glass "without --clear, output goes on at the cursor" "before after////"
}

test_progress_lines() {
	long=abcdefghijklmnopqrstuvwxyz
	shows "a long line wraps" "abcdefghijklmnopqrst/uvwxyz///" run_sh "echo $long"
	shows "so does one that ends in CR LF" "abcdefghijklmnopqrst/uvwxyz///" \
		run_sh "printf '$long\r\n'"
	shows "a line that starts with CR is cut" "3 abcdefghijklmnopqr/next///" \
		run_sh "for i in 1 2 3; do printf '\r%s $long' \$i; sleep 1; done; echo; echo next"
	shows "a line that ends with CR is cut" "3 abcdefghijklmnopqr////" \
		run_sh "for i in 1 2 3; do printf '%s $long\r' \$i; sleep 1; done"
	shows "a wide bar is squeezed" "=======        50.0%/next///" \
		run_sh "printf '\r%s%36s 50.0%%\nnext' $(printf %036d 0 | tr 0 =)"
	shows "colours and accents take no cells" "éżcdefghijklmnopqrst////" \
		run_sh "printf '\r\033[1;32me\314\201ż\033[0m${long#ab}żż'"
	shows "a cursor move ends the cutting" "abcdefghijklmnopqrst//more//" \
		run_sh "printf '\r$long\033[3Hmore'"
}

test_status() {
	says "the exit status is the command's" 42 "" run_sh 'exit 42'
	says "death by a signal is 128 more" 137 "" run_sh 'kill -KILL $$'
	says "even if SIGCHLD is ignored" 9 "" env --ignore-signal=CHLD lcdctl run sh -c 'exit 9'

	fill_with_dots
	says "no command" 2 "give a command" lcdctl run --
	says "an unknown command" 127 "'nonesuch': No such file" lcdctl run -C nonesuch
	says "a file that is no program" 126 "Permission denied" lcdctl run -C /etc/passwd
	says "no permission for the display" 4 "group video" as_user lcdctl run -C echo x
	expect_glass "those leave the screen alone" $UNTOUCHED

	shows "a child left in the background does not hold lcdctl" "done////" \
		timeout 10 lcdctl run -C sh -c 'trap "" HUP; sleep 1000 & echo done'
}

test_piped_input() {
	shows "input arrives, and is not echoed" "got one////" \
		fed 'one\n' run -C sh -c 'read -r line; echo got $line'
	shows "its end arrives after half a line" "3////" fed abc run -C timeout 10 wc -c
	shows "and arrives for every reader" "end////" \
		fed '' run -C timeout --foreground 10 sh -c 'cat; cat; echo end'
	shows "and for a line editor" "ended////" \
		fed 'true\n' run sh -c 'timeout --foreground 10 bash --norc -i && clear && echo ended'

	{ head -c 20000 /bin/sh; head -c 10000 /dev/zero | tr '\0' x; } >/run/sent
	lcdctl run sh -c 'sleep 1; cat >/run/received' </run/sent
	says "control bytes and long lines arrive whole" 0 "" cmp /run/sent /run/received
	shows "input that is never read does not block" "deaf////" \
		sh -c 'timeout 10 lcdctl run -C sh -c "sleep 1; echo deaf" </dev/zero'
}

# typed KEYS COMMANDS: run COMMANDS on a terminal, and type printf's KEYS after a second.
typed() {
	# shellcheck disable=SC2059 # KEYS has escapes for printf
	{ sleep 1; printf "$1"; sleep 5; } | SHELL=/bin/sh script -qec "$2" /dev/null
}

test_typed_input() {
	shows "typing is echoed and edited on the display" "hi/got hi///" \
		typed 'hx\177i\r' "lcdctl run -C sh -c 'read -r line; echo got \$line'"
	says "Ctrl-C reaches the command" 130 "" typed '\003' 'lcdctl run sleep 100'
	says "the user's terminal is put back" 0 same typed x \
		'before=$(stty -g); lcdctl run sleep 2; [ "$before" = "$(stty -g)" ] && echo same'
	says "also after a signal" 0 same typed x 'before=$(stty -g)
		timeout --foreground 2 lcdctl run sleep 9; [ "$before" = "$(stty -g)" ] && echo same'

	typed 'x\r' "sh -mc 'lcdctl run -C sh -c \"sleep 2; echo awake\" & sleep 4'" >/dev/null
	expect_glass "a background job is not stopped" "awake////"
}

# ends_loop SHELL KEY COMMAND: KEY ends a script that runs COMMAND again and again.
ends_loop() {
	rm -f /run/rounds
	typed "$2" "exec $1 -c 'for i in 1 2; do echo \$i >/run/rounds; lcdctl run $3; done'" >/dev/null
	expect "a key ends a loop of $1 around $3" 1 "$(cat /run/rounds)"
}

test_interrupts() {
	ends_loop bash '\003' 'sleep 3'
	ends_loop dash '\003' 'sleep 3'
	ends_loop dash '\034' 'sleep 3'
	ends_loop dash '\003' 'sh -c "trap exit INT; sleep 3"'
	says "Ctrl-C that the command reads as a key ends no script" 0 "went on" typed '\003' \
		"lcdctl run sh -c 'stty raw; head -c 1'; echo went on"
}

wake_ups() {
	sed -n 's/^voluntary_ctxt_switches:\t//p' /proc/$!/status
}

# stays_asleep NAME COMMANDS: with no input, the command goes on waiting and lcdctl does not wake.
stays_asleep() {
	lcdctl run -C sh -c "$2" &
	sleep 5
	before=$(wake_ups)
	sleep 20
	expect "$1" "${before:-some}" "$(wake_ups)"
	stop_job
}

test_no_input() {
	stays_asleep "no wake-ups under a command that does not read" 'sleep 100'
	stays_asleep "dialog gets no answer" 'dialog --yesno Erase 4 20'
	stays_asleep "nor does one that starts late" 'sleep 2; dialog --yesno Erase 4 20'
	for delay in 0 2; do
		shows "after $delay s, a reader of keys gets only those that were sent" " 61 62////" \
			fed ab run -C sh -c "sleep $delay; stty -icanon; sleep 1
				timeout --foreground 3 cat | od -An -tx1"
	done
	shows "a reader of lines after one of keys gets the end" "end////" \
		run_sh 'stty -icanon; sleep 2; stty icanon; timeout --foreground 5 cat && echo end'
	shows "so does one that waits in select()" "1////" \
		lcdctl run -C bash -c 'read -rt 5; echo $?'
}

test_cursor_and_bell() {
	typed q 'lcdctl run top' >/dev/null
	expect_state "top leaves no cursor" cursor ""
	lcdctl cursor blink
	run_sh 'tput civis; kill $$'
	expect_state "a cursor that was on comes back" cursor 2@0,0
	lcdctl cursor off

	shows "readline's bell takes no cell" ">a////" \
		typed '\177\177a\r' "lcdctl run -C bash -c 'read -ep \\>'"
	shows "a bell still ends a title" "ab////" run_sh "printf 'a\a\033]0;title\ab'"
	shows "glyph 7 shows when the command defines it" "a@b////" \
		run_sh "printf 'a\033[LG7000a1f1f0e040000;\ab'"
	shows "and when it was defined before" "a@b////" run_sh "printf 'a\ab'"
	lcdctl glyph --free 7
	lcdctl big --height 2 12:45
	says "big digits take glyph 7" 0 1f cat /sys/class/textlcd/lcd0/glyph7
	shows "and a bell still takes no cell" "ab////" run_sh "printf 'a\ab'"
	lcdctl glyph --free 7
}

test_signals() {
	for signal in HUP INT QUIT TERM USR1 USR2; do
		env --default-signal lcdctl run -C sh -c \
			"trap 'clear; echo $signal; exit 7' $signal; while :; do sleep 0.3; done" &
		sleep 1
		kill -$signal $!
		wait $!
		expect "SIG$signal reaches the command" "7 $signal////" "$? $(panelctl panel0 text)"
	done

	lcdctl run sh -c 'sleep 100 | sh -c "trap \"\" HUP; echo \$\$ >/run/pid; exec sleep 100"' &
	sleep 1
	says "a pipeline is running" 0 sleep cat "/proc/$(cat /run/pid)/cmdline"
	stop_job
	expect "SIGTERM ends lcdctl" 143 $?
	sleep 1
	expect "and the whole pipeline" "" "$(cat "/proc/$(cat /run/pid)/cmdline" 2>/dev/null)"
}

# loses_display NAME COMMANDS
loses_display() {
	start clone-20x4 hd44780 20 4
	rm -f /run/hangup
	timeout 20 lcdctl run sh -c "trap 'echo hangup >/run/hangup; exit' HUP
		while sleep 1; do $2; done" 2>/run/message &
	sleep 1.5
	unbind_all
	wait $!
	status=$?
	sleep 2
	expect "$1" "3 is gone hangup" "$status $(grep -o 'is gone' /run/message) $(cat /run/hangup)"
}

start clone-20x4 hd44780 20 4
exec </dev/null
run_tests test_terminal test_progress_lines test_status test_piped_input test_typed_input \
	test_interrupts test_no_input test_cursor_and_bell test_signals
loses_display "the display goes away under a busy command" 'echo tick'
loses_display "and under a silent one" :
finish
