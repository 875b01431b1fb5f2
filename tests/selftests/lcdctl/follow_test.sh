#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl print --follow.
# Machines: uml
# Duration: long

# shellcheck source=lcdctl-rig.sh
. "$STAGE/bin/lcdctl-rig.sh"

DOTS=................

# follow OPTION...: start lcdctl on a pipe, which this shell writes to as file 3.
follow() {
	fill_with_dots
	lcdctl print --follow "$@" </run/pipe 2>/run/message &
	exec 3>/run/pipe
}

# send FORMAT NAME ROWS
send() {
	# shellcheck disable=SC2059 # FORMAT has escapes for printf
	printf "$1" >&3
	sleep 0.2
	expect_glass "$2" "$3"
}

# ends NAME STATUS [MESSAGE]: close the pipe, and see how lcdctl exits.
ends() {
	exec 3>&-
	wait $!
	expect "$1" "$2 ${3:-}" "$? $(grep -o "${3:-.*}" /run/message)"
}

test_as_it_comes() {
	follow
	send o "half a line shows at once" "o/$DOTS/"
	send 'ne\ntwo\n' "a closing newline does not scroll" one/two/
	send 'three' "the next line does" two/three/
	send '\r' "CR keeps the row" two/three/
	send '5%%' "until new text replaces it" two/5%/
	send '\r' "CR, and in another write" two/5%/
	send '\n\305' "LF, end a line" two/5%/
	send '\274' "a character in two writes" 5%/ż/
	send 'e' "a letter, and in another write" 5%/że/
	send '\314\201' "its accent" 5%/żé/
	send '\n\033[3' "half a colour" 5%/żé/
	send '2mOK\033[0m' "and its other half" żé/OK/
	ends "the end of the pipe is success" 0

	follow
	send '\377' "half a byte-order mark" "$DOTS/$DOTS/"
	send '\376H\0i' "UTF-16 in odd pieces" "H/$DOTS/"
	send '\0' "its last byte" "Hi/$DOTS/"
	ends "UTF-16 ends well" 0

	follow --row 1 --clear
	send 'log\n' "--clear" /log/
	lcdctl print heading
	send 'more\n' "rows above --row are left to others" heading/more/
	ends "that ends well" 0
}

test_layout() {
	long=abcdefghijklmnopqrstuvwxyz
	shows "a long line is cut" abcdefghijklmnop/next/ fed "$long\nnext\n" print -F
	shows "or wrapped" qrstuvwxyz/next/ fed "$long\nnext\n" print -F --wrap
	shows "a full row wraps only once" abcdefghijklmnop/next/ \
		fed 'abcdefghijklmnop\nnext' print -F --wrap
	shows "a redrawn row is never wrapped" "2abcdefghijklmno/$DOTS/" \
		fed "\r1$long\r2$long" print -F --wrap
	bar='\r##########################                           50.0%%'
	shows "a wide bar is squeezed" "#####      50.0%/$DOTS/" fed "$bar" print -F
	shows "and stays so" "#####      50.0%/next/" fed "$bar\nnext" print -F
	shows "figures are not squeezed" " 1000000 10% 0:0/$DOTS/" \
		fed '\r       1000000  10%%    0:00:01' print -F
	shows "padding at the end goes first" "a    b/$DOTS/" fed '\ra    b%40s' print -F
	shows "a kana keeps its mark" "ab ............./ｶﾞ ............./" fed abガ print -FW -w 3
	shows "an empty line is a row" b// fed 'a\nb\n\n' print -F
	shows "a field" "..    b........./..    c........./" fed 'a\nb\nc' print -F -c 2 -w 5 -a right
	shows "an encoding" "Жди/$DOTS/" encoded CP1251 Жди print -F -e cp1251
	shows "a NUL on each line" "21.5?/22.5?/" fed '21.5\0\n22.5\0\n' print -F
	shows "no input" "$DOTS/$DOTS/" fed '' print -F
	shows "commands stay text" "a????b/$DOTS/" \
		fed 'a\033[2J\033[L-\f\0\302\233\357\200\200b' print -F
}

test_rectangle_and_words() {
	shows "--height keeps to its rows" "c/$DOTS/" fed 'a\nb\nc\n' print -F --height 1
	shows "and blanks them" "a  ............./   ............./" fed 'a\n' print -F -w 3 -H 2
	shows "words" "Good morning/everyone/" fed 'Good morning everyone\n' print -F --words
	shows "spaces at the edge start no row" "abcdefg ijklmnop/next/" \
		fed 'abcdefg ijklmnop   \nnext\n' print -F --words
	shows "but part two words" "abcdefg ijklmnop/q/" fed 'abcdefg ijklmnop \t q' print -F --words
	shows "a word wider than a row" "abcdefghijklmnop/qr s/" \
		fed 'a abcdefghijklmnopqr s' print -F --words
}

test_bad_input() {
	fill_with_dots
	says "unmarked UTF-16" 5 "--encoding=UTF-16LE" encoded UTF-16LE 'Hello\n' print -FC
	says "an unknown encoding" 2 "iconv -l" fed a print -FC -e runic
	says "arguments" 2 "not arguments" lcdctl print -FC text
	says "a directory" 5 "Is a directory" lcdctl print -FC -f /run
	says "a closed input" 5 "standard input" sh -c 'lcdctl print -FC <&-'
	expect_glass "those leave the screen alone" "$DOTS/$DOTS/"

	follow
	send 'one\ntwo\n' "good lines" one/two/
	send 'caf\351\n' "a bad byte is a question mark" 'two/caf?/'
	send '\260\377C\nnext\n' "and the lines go on" '??C/next/'
	ends "it is named" 0 "line 3, byte 0xe9"
	expect "once" 1 "$(wc -l </run/message)"

	says "half a character at the end" 0 "not UTF-8" fed 'caf\303' print -FC
	expect_glass "is a question mark" 'caf?//'
	says "half a UTF-16 pair" 0 "not UTF-16LE" fed '\377\376a\0\0\334b\0' print -FC
	expect_glass "keeps the rest in step" 'a?b//'
}

# memory: what the latest background job has ever had mapped, in KiB
memory() {
	awk '/^VmPeak/ { print $2 }' /proc/$!/status
}

# stays_small NAME ROWS OPTION COMMANDS: after 100 KB of their output, 1 MB more takes no
# more memory.
stays_small() {
	follow "$3"
	sh -c "$4" | head -c 100000 >&3
	send '\nb\nc\n' "$1: the start" b/c/
	before=$(memory)
	sh -c "$4" | head -c 1000000 >&3
	send '\nend\n' "$1: the end" "$2"
	expect "$1: memory" "${before:-some} KiB" "$(memory) KiB"
	ends "$1: success" 0
}

mkfifo /run/pipe
start wh1602b-4 wh1602b
run_tests test_as_it_comes test_layout test_rectangle_and_words test_bad_input
stays_small "many lines" /end/ --pad 'yes 123456789'
stays_small "one line" xxxxxxxxxxxxxxxx/end/ --pad 'tr "\0" x </dev/zero'
stays_small "one wrapped line" xxxxxxxxxxxxxxxx/end/ --wrap 'tr "\0" x </dev/zero'
stays_small "endless spaces" /end/ --words 'tr "\0" " " </dev/zero'
stays_small "one scrolling line" xxxxxxxxxxxxxxxx/end/ --scroll 'tr "\0" x </dev/zero'
stays_small "one redrawn line" xxxxxxxxxxxxxxxx/end/ --pad 'printf "\r"; tr "\0" x </dev/zero'

follow
send 'last\n' "before the display goes" "last/$DOTS/"
unbind_all
sleep 1
expect "lcdctl notices without more input" "is gone" "$(grep -o 'is gone' /run/message)"
ends "and fails" 3 "is gone"
finish
