#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl's commands that have no test of their own, judged by what the simulated panel shows.
# Machines: uml
# Packages: python3 strace

# shellcheck source=lcdctl-rig.sh
. "$STAGE/bin/lcdctl-rig.sh"

SETTINGS=/sys/class/textlcd/lcd0

test_without_display() {
	expect "the version is the module's" "lcdctl $(cat /sys/module/textlcd/version)" \
		"$(lcdctl --version)"
	for command in list info show clear cursor contrast backlight 'print x' 'glyph 0' \
		'bar 1' 'big 1' 'marquee x' 'run true' 'print --follow' test; do
		# shellcheck disable=SC2086 # a command and its argument
		says "$command without a display" 3 "lcdctl doctor" lcdctl $command
	done
}

test_choice_of_display() {
	for number in 1 2; do
		panelctl panel$number setup wh1602b
		bind on-panel$number
	done
	says "list" 0 "lcd0	16x2	wh1602b	ok/lcd1	16x2	wh1602b	ok/" lcdctl list
	expect "list one" lcd1 "$(lcdctl list -d 1 | cut -f 1)"

	[ -e /dev/fd ] || ln -s /proc/self/fd /dev/fd
	completes "lcd0 lcd1" --device = l

	ln -s /dev/lcd1 /run/link
	for device in 1 lcd1 /dev/lcd1 /run/link; do
		lcdctl -d $device print --clear "${device##*/}"
		expect_glass "-d $device" "${device##*/}//" panel2
	done
	lcdctl print first
	expect_glass "the default is the lowest number" first// panel1
	for device in 7 /dev/lcd7 /dev/null; do
		says "-d $device is no display" 3 "lcdctl list" lcdctl clear -d $device
	done

	echo on-panel1 >"$DRIVERS/textlcd/unbind"
	lcdctl print --clear left
	expect_glass "the lowest number need not be 0" left// panel2
}

test_layout() {
	dots=................
	shows "print keeps other cells" "a b............./$dots/" lcdctl print a b
	shows "at a place" "$dots/...hi.........../" lcdctl print -r 1 -c 3 hi
	shows "options after the text" "$dots/hi............../" lcdctl print hi --row=1
	shows "text after --" "-5............../$dots/" lcdctl print -- -5
	shows "a dash and no letter is text" "-5°C -> --:-- a/$dots/" lcdctl print -5°C -p '->' --:-- -- a
	shows "after --, even an option is" "-fnote........../$dots/" lcdctl print -- -fnote
	shows "padded" "..hi/$dots/" lcdctl print -c 2 --pad hi
	shows "in a width" "..hi   ........./$dots/" lcdctl print -c 2 -w 5 hi
	shows "right" "..   hi........./$dots/" lcdctl print -c 2 -w 5 -a right hi
	shows "centred" "       hi/$dots/" lcdctl print -a center hi
	shows "cleared" "/ hi/" lcdctl print --clear -r 1 -c 1 hi
	shows "empty text blanks a row" "/$dots/" lcdctl print --pad ''
	shows "cut at the edge" "..............ab/$dots/" lcdctl print -c 14 abcd
	shows "the last cell does not scroll" "$dots/..............ab/" lcdctl print -r 1 -c 14 abcd
	shows "wrapped" ".abc............/.de ............/" lcdctl print -c 1 -w 3 --wrap abcde
	shows "lines are rows" ".a............../.b............../" fed 'a\nb\nc\n' print -c 1
	shows "CR LF" "               a/               b/" fed 'a\r\nb\r\n' print -a right
	shows "CR" "a/b/" fed 'a\rb\r' print -p
	shows "an empty line is a row" "/b/" fed '\r\nb' print -p
	shows "a closing newline adds no row" "a/$dots/" fed 'a\n' print -p
	shows "a tab" "a   b/$dots/" fed 'a\tb' print -p
	echo file >/run/text
	shows "from a file" "file/$dots/" lcdctl print -p -f /run/text

	says "a row too low" 2 "--row*0 to 1, not '2'" lcdctl print -r 2 x
	says "a column that is no number" 2 "--column*0 to 15" lcdctl print -c 1x x
	says "a width too wide" 2 "--width*1 to 6" lcdctl print -c 10 -w 7 x
	says "text and a file" 2 "not both" lcdctl print -f /run/text x
	says "a missing file" 5 "/run/none: No such file" lcdctl print -f /run/none
	says "a directory" 5 "Is a directory" lcdctl print -f /run
	says "endless input" 5 "over 1 MiB" lcdctl print -f /dev/zero
	expect_glass "errors leave the screen alone" "file/$dots/"
}

test_text_stays_text() {
	echo "$HEART" >$SETTINGS/glyph0
	shows "escapes" "ab/................/" fed 'a\033[2Jb\033[L-\033c' print -p
	shows "colours, a link and half a title" "          OK now/               x/" \
		fed '\033[32mOK\033(B\033[m\033[K \033]8;;file:///\033\\now\033]8;;\a\033]0;t\nx' print -a right
	shows "the end of a colour on the console" "OK//" fed '\033[32mOK\033[m\017' print -C
	shows "controls" "a?????b??/................/" fed 'a\b\f\v\177\302\233b\016\032' print -p
	shows "glyph bytes" "a????????b//" fed 'a\0\1\2\3\4\5\6\7b' print -C
	shows "ROM codes" "a???b//" fed 'a\357\200\200\357\201\201\357\203\277b' print -C
	expect_state "the backlight escape did nothing" backlight 1
	echo >$SETTINGS/glyph0

	shows "a combining accent takes no cell" "              éa//" fed 'e\314\201a' print -C -a right
	shows "an accent survives the cut" "é//" fed 'e\314\201a' print -C -w 1
	shows "a voiced kana takes two" "             ｶﾞa//" lcdctl print -C -a right ガa
	shows "and is not cut in half" "a//" lcdctl print -C -w 2 aガ
	printf 'e%s!' "$(yes "$(printf '\314\201')" | head -n 3000 | tr -d '\n')" >/run/text
	shows "heaps of accents" "é!//" lcdctl print -C -f /run/text
}

test_encodings() {
	polish='\357\273\277Żółw\r\n23°C\r\n'
	for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE; do
		shows "$encoding with a mark" "            Żółw/            23°C/" \
			encoded $encoding "$polish" print -a right
	done
	shows "--encoding" "Жди//" encoded CP1251 Жди print -C --encoding cp1251
	shows "--encoding for arguments" "ä//" lcdctl print -C -e latin1 "$(printf '\344')"
	shows "a letter that iconv holds back" "abc//" fed abc print -C -e CP1258
	shows "the locale does not matter" "Żółw//" env LC_ALL=C lcdctl print -C Żółw
	shows "UTF-16 by name" "Hi//" encoded UTF-16BE Hi print -C -e UTF-16BE

	says "Latin-1 is refused" 5 "not UTF-8 (line 2, byte 0xb0)*--encoding" fed 'a\n23\260C' print -C
	says "half a character" 5 "not UTF-8" fed 'caf\303' print -C
	says "half a UTF-16 unit" 5 "not UTF-16LE" fed '\377\376a\0b' print -C
	for text in Hello Привет 'Hi\n'; do
		for order in LE BE; do
			says "unmarked UTF-16$order: ${text%\\n}" 5 "--encoding=UTF-16$order" \
				encoded UTF-16$order "$text" print -C
		done
	done
	says "unmarked kana" 5 "--encoding=UTF-16LE" encoded UTF-16LE 'こんにちは\n' print -C
	says "unmarked Chinese" 5 "--encoding=UTF-16BE" encoded UTF-16BE '中文\n' print -C
	says "an unknown encoding" 2 "iconv -l" lcdctl print -e runic x
	expect_glass "refused text leaves the screen alone" Hi//

	shows "a NUL before a newline" "21.5?//" fed '21.5\0\n' print -C
	shows "a NUL after one" "21.5/?/" fed '21.5\n\0' print -C
	shows "a C string of one letter" "5?//" fed '5\0' print -C
	shows "lines of nothing but a NUL" "?/?/" fed '\0\n\0\n' print -C
}

# Right-aligned text is where it should be only if lcdctl counts its cells as the driver does.
test_widths_match_driver() {
	start wh4004a-4 wh4004a
	expect "lcdctl and the driver agree on widths" "277 compared" "$(python3 -IS - 2>&1 <<-'END'
		import subprocess
		edges = [0xad, 0x300, 0x36f, 0x483, 0x489, 0x61c, 0x180e, 0x1ab0, 0x1aff, 0x1dc0,
		         0x1dff, 0x200b, 0x200f, 0x2028, 0x202e, 0x2060, 0x206f, 0x20d0, 0x20ff, 0xfe00,
		         0xfe0f, 0xfe20, 0xfe2f, 0xfeff, 0x1f3fb, 0x1f3ff, 0xe0000, 0xe0fff]
		codes = [edge + by for edge in edges for by in (-1, 0, 1)] + [*range(0x3040, 0x3101)]
		def screen():
		    return open("/dev/lcd0").read().split("\n")[0]
		for at in range(0, len(codes), 16):
		    text = "<" + "".join(map(chr, codes[at:at + 16])) + ">"
		    with open("/dev/lcd0", "w") as lcd:
		        lcd.write("\f" + text)
		    direct = screen().rstrip(" ")
		    cells = int(open("/sys/class/textlcd/lcd0/cursor_position").read().split()[0])
		    subprocess.run(["lcdctl", "print", "-C", "-a", "right", text], check=True)
		    if screen() != " " * (40 - cells) + direct:
		        print(ascii(text))
		print(len(codes), "compared")
	END
	)"
}

test_one_write() {
	yes "$(printf '%040d' 0 | sed 's/0/😀\xcc\x81\xcc\x82\xcc\x83\xcc\x84/g')" | head -n 4 >/run/text
	strace -o /run/calls -e trace=write lcdctl print --clear -f /run/text
	expect "the fullest screen has no blank cell" 160 "$(panelctl panel0 text | tr -d ' /\n' | wc -m)"
	expect "the fullest screen is one write that the driver applies whole" 1 \
		"$(awk '/^write/ { writes += $NF <= 4096 ? 1 : 2 } END { print writes }' /run/calls)"
}

test_glyph() {
	drawing='.....\r\n.#.#.\r\n#####\r\n#####\r\n.###.\r\n..#..\r\n.....\r\n'
	shows "a glyph in hex, placed" "/  @/" sh -c "lcdctl clear && lcdctl glyph -r 1 -c 2 3 $HEART"
	expect_dots "its dots" "$HEART" 2 1
	says "--show" 0 "...../.#.#./#####/#####/.###./..#../...../...../" lcdctl glyph --show 3
	lcdctl glyph 3 'byte x[8] = { 0x01, B00010, 3, 4, 5, 6, 7, 0b1000 };'
	expect_dots "as editors print it" "01 02 03 04 05 06 07 08" 2 1
	lcdctl glyph 3 '#....' '.#...' '..#..' '...#.' '....#' ..... ..... '#####'
	expect_dots "drawn in arguments" "10 08 04 02 01 00 00 1f" 2 1
	encoded UTF-16 "$drawing" glyph 3
	expect_dots "seven rows drawn on Windows" "$HEART" 2 1

	says "too few rows of hex" 5 "8 rows in hex" lcdctl glyph 3 01 02
	says "a row too wide" 5 "00 to 1f" lcdctl glyph 3 20 00 00 00 00 00 00 00
	says "a ragged drawing" 5 "row 2*'####'" lcdctl glyph 3 ..... '####'
	says "a short drawing" 5 "has 1 rows*7 or 8" lcdctl glyph 3 .....
	says "other dots" 5 "U+2588" lcdctl glyph 3 █████
	says "empty input" 5 "--free" fed '\n' glyph 3
	says "a number too high" 2 "0 to 7" lcdctl glyph 8 "$HEART"
	says "a bad place" 2 "--row" lcdctl glyph -r 2 3 0000000000000000
	expect_dots "errors leave the glyph alone" "$HEART" 2 1

	lcdctl glyph --put 3
	expect_glass "--put" "@/  @/"
	lcdctl print -c 1 Żółw
	says "show" 0 "+----------------+/|₃Żółw           |/|  ₃             |/+----------------+/" \
		lcdctl show
	expect "show --plain" "₃Żółw           " "$(lcdctl show --plain | head -n 1)"
	lcdctl glyph --free 3
	expect_glass "--free" " Żółw//"
	says "a free glyph has no drawing" 1 "not defined" lcdctl glyph --show 3

	start clone-16x1-5x10 hd44780 16 1
	lcdctl glyph -c 0 3 "$HEART" 01 02 03
	expect_dots "a 5x10 glyph" "$HEART 01 02 03" 0 0
	says "there are four of those" 2 "0 to 3" lcdctl glyph 4 "$HEART" 01 02 03
}

test_bar() {
	shows "an empty bar" "/................/" lcdctl bar 0
	shows "a full bar" "................/████████████████/" lcdctl bar -r 1 100
	shows "a bar in a field" ".██  .........../................/" lcdctl bar -c 1 -w 4 -m 0.5 .25
	shows "a percentage" "████/................/" lcdctl bar --max 7 25%
	tops=
	for value in 1 2 3 4; do
		lcdctl bar --max 80 $((value + 5))
		tops="$tops $(panelctl panel0 dots 1 0 | cut -c 1-2)"
	done
	expect "each column of dots is a step" " 10 18 1c 1e" "$tops"
	shows "more than full" "████████████████/................/" lcdctl bar 101
	shows "decibels" "████/................/" lcdctl bar --min -60 --max 0 -45
	shows "a percentage of that range" "████████/................/" fed '50%%\n' bar -M -60 -m 0
	shows "below --min" "/................/" lcdctl bar --min 20 10
	says "--min at --max" 2 "--max must be above 100" lcdctl bar --min 100 5
	says "a range beyond any number" 2 "too far apart" lcdctl bar --min -1e308 --max 1e308 5
	shows "less than empty" "/................/" lcdctl bar -3.5
	shows "the last of the input's values" "████/................/" fed '90\r\n 25 %%\r\n\n' bar
	says "input that is no number" 2 "not 'N/A'" fed N/A bar
	{ echo 50; sleep 2; } | lcdctl bar &
	sleep 1
	expect_glass "a value shows before its pipe ends" "████████/................/"
	wait $!
	says "no value" 2 "give a value" fed '' bar
}

test_big_two_rows() {
	start wh1602b-4 wh1602b
	echo "$HEART" >$SETTINGS/glyph7
	shows "big" "▀█  @@█•█▂█ █@@/▃█▃ █▃▃•  █ ▃▃█/" lcdctl big 12:45
	expect_dots "the cell with two bars" "1f 1f 1f 00 00 00 1f 1f" 4 0
	shows "the other digits" "@@█ █@@ ▀▀█ █@█/▃▃█ █▃█   █ █▃█/" fed '3678\r\n' big
	shows "a negative number" "  ▂▂ █@█   █▀█/     ▃▃█ ▖ █▃█/" lcdctl big -9.0 -a center
	expect "big keeps to one free glyph" "$HEART/1f 1f 1f 00 00 00 1f 1f//" \
		"$(cat $SETTINGS/glyph7 $SETTINGS/glyph6 $SETTINGS/glyph5 | tr '\n' /)"
	shows "no time yet" "▂▂ ▂▂ • ▂▂ ▂▂/      •/" lcdctl big --:--
	shows "a space in a colon's place" "▀█  @@█ █▂█ █@@/▃█▃ █▃▃   █ ▃▃█/" lcdctl big '12 45'
	shows "a space in a digit's place" "    █@█•█▂█ █@@/    ▃▃█•  █ ▃▃█/" lcdctl big ' 9:45'
	shows "a field" "..  ▀▀█........./..    █........./" lcdctl big -c 2 -w 5 -a right 7

	fill_with_dots
	says "a letter" 5 "only digits*not 'K'" lcdctl big 23K
	says "a control character" 5 "not U+000C" fed '1\f' big
	says "two lines" 5 "one line" fed '1\n2\n' big
	says "too long a number" 5 "needs 18 columns*only 16" lcdctl big 123456
	says "the last row" 2 "need two rows" lcdctl big -r 1 1
	for number in 0 1 2 3 4 5; do
		echo "$HEART" >$SETTINGS/glyph$number
	done
	says "no free slots" 1 "glyph --free" lcdctl big 12
	expect_glass "those leave the screen alone" ................/................/

	start clone-16x1 hd44780 16 1
	says "one row" 2 "has only one" lcdctl big 1
}

test_as_text() {
	unbind_all
	says "a bar as text, with no display" 0 "██▋  /" lcdctl bar --text --width 5 50
	says "a line for each value" 0 "  /█ /██/" fed '0\n50\n100\n' bar -tw 2
	says "big digits as text" 0 "  ▀▀█ °F/    █   /        /" lcdctl big --text -w 8 -H 3 -a right 7°F
	says "with no size, that needs a display" 3 "no display" lcdctl big --text -w 8 7

	start wh1602b-4 wh1602b
	shows "--text shows nothing" "................/................/" \
		sh -c 'lcdctl bar --text 5 >/dev/null; lcdctl big --text 5 >/dev/null'
	says "and has the display's width" 0 "████████        /" lcdctl bar --text 50
	shows "signs of ordinary size" "█▂█ █@█ °C %/  █ █▃█/" lcdctl big 48°C%
}

test_big_four_rows() {
	start clone-20x4 hd44780 20 4
	shows "four rows" "▄█  ▀▀█   █ █ █▀▀/ █  ▄▄█ • █▄█ █▄▄/ █  █   •   █   █/▄█▄ █▄▄     █ ▄▄█/" \
		lcdctl big 12:45
	shows "their other digits" \
		"▀▀█ █▀▀ ▀▀█ █▀█ █▀█/▄▄█ █▄▄   █ █▄█ █▄█/  █ █ █   █ █ █   █/▄▄█ █▄█   █ █▄█ ▄▄█/" \
		lcdctl big 36789
	shows "thinner digits where gaps do not fit" \
		"█▀▌█▀▌ █▀▌█▀▌ █▀▘█▀▌/█ ▌█ ▌•█ ▌█ ▌•█▄▖█▄▌/█ ▌█ ▌•█ ▌█ ▌•  ▌█ ▌/█▄▌█▄▌ █▄▌█▄▌ ▄▄▌█▄▌/" \
		lcdctl big 00:00:58
	expect "they take no glyph" "" "$(cat $SETTINGS/glyph?)"
	dots=....................
	shows "two rows of the four" "$dots/$dots/█▀█/█▃█/" lcdctl big -r 2 0
}

test_marquee() {
	lcdctl print --clear '[    ]'
	fed 'ab\n\fd\n' marquee -c 1 -w 4 --interval 10000 --count 1 &
	sleep 5
	for frame in 'ab ?' 'b ?d' ' ?d ' '?d  ' 'd   ' '   a' '  ab' ' ab ' 'ab ?'; do
		expect_glass "marquee shows '$frame'" "[$frame]//"
		sleep 10
	done
	wait $!
	expect "and stops after its count" 0 $?
	lcdctl marquee -i 1000 -c 1 -w 4 xy &
	sleep 29.5
	expect_glass "without a count it is still moving in its sixth round" "[ xy ]//"
	stop_job
}

test_settings() {
	start lcd-pwm wh1602b
	lcdctl cursor blink -r 1 -c 4
	expect_state "cursor" cursor 2@4,1
	lcdctl cursor -c 9
	expect_state "a move keeps the row and the shape" cursor 2@9,1
	lcdctl cursor ON
	expect_state "a shape keeps the place" cursor 1@9,1
	says "a bad shape" 2 "off, underline" lcdctl cursor -r 0 block
	says "a bad column" 2 "0 to 15" lcdctl cursor -c 16 off
	says "the cursor is printed" 0 "underline, row 1, column 9" lcdctl cursor

	lcdctl contrast 25
	expect "contrast" "1500 25" "$(state pin3_mv) $(lcdctl contrast)"
	says "too much contrast" 2 "0 to 100" lcdctl contrast 101
	for step in off:0:off toggle:1:on toggle:0:off 1:1:on 0:0:off on:1:on; do
		lcdctl backlight "${step%%:*}"
		expect "backlight $step" "${step#*:}" "$(state backlight):$(lcdctl backlight)"
	done
	says "a bad backlight" 2 "off, on, toggle" lcdctl backlight dim
	says "info" 0 "device: /dev/lcd0/model: wh1602b/columns: 16/rows: 2/*contrast: 25/" lcdctl info

	lcdctl print -r 1 text
	expect_glass "there is something to clear" /text/
	lcdctl clear
	expect "clear" "// 1@0,0" "$(panelctl panel0 text) $(state cursor)"

	start bare wh1602b
	says "no contrast control" 7 "contrast_pwm" lcdctl contrast 5
	says "no backlight control" 7 "pin_bl" lcdctl backlight on
}

# pattern_is NAME ROWS: the display shows ROWS, and lcdctl says that it should.
pattern_is() {
	said=$(lcdctl test | sed -n 's/^    \(\[.*\)/\1/p' | tr '\n' /)
	expect "$1" "$2 $2" "$said $(panelctl panel0 text)"
}

# suggests NODE COLUMNS ROWS CURES: what lcdctl test says of the rows' layout
suggests() {
	start "$1" hd44780 "$2" "$3"
	expect "the cures for $1" "$4" "$(lcdctl test | grep 'buffer_width\|split_row')"
}

test_pattern_cures() {
	suggests clone-16x4 16 4 "  Rows C and D are shifted: try buffer_width=20."
	suggests clone-16x3 16 3 "  Row C is shifted: try buffer_width=20."
	suggests clone-16x4-at-20 16 4 "  Rows C and D are shifted: leave buffer_width out."
	suggests clone-16x4-at-16 16 4 "  Rows C and D are shifted: try buffer_width=20."
	suggests clone-16x4-two-chips 16 4 ""
	suggests clone-20x4 20 4 ""
	suggests clone-40x4 40 4 ""
	suggests clone-16x1 16 1 "  Only the left half shows: add split_row."
	suggests clone-16x1-split 16 1 ""
	suggests clone-16x1-5x10 16 1 ""
}

test_pattern() {
	start wh1602b-4 wh1602b
	pattern_is "the pattern, Japanese" '[Aｱαμ5678901234]/[B2345678901234]/'
	expect "show gives the ROM's characters, Japanese" '[Aｱαμ5678901234]' \
		"$(lcdctl show --plain | head -n 1)"
	start wh2002l-4 wh2002l
	pattern_is "the pattern, Cyrillic" '[AЯДф56789012345678]/[B23456789012345678]/'
	expect "show gives the ROM's characters, Cyrillic" '[AЯДф56789012345678]' \
		"$(lcdctl show --plain | head -n 1)"

	start wh1602b-4 wh2002l
	says "the pattern's legend" 0 "not 16x2*size=*ЯДф follows the A: set rom=cyrillic" lcdctl test
	expect_glass "a wrong ROM shows as the legend says" '[AЯДф5678901234]/[B2345678901234]/'
}

test_failures() {
	start wh1602b-4 wh1602b
	says "text needs permission" 4 "/dev/lcd0*usermod -aG video" as_user lcdctl print x
	says "so do settings" 4 "backlight*usermod -aG video" as_user lcdctl backlight off
	give_to_video /dev/lcd0
	shows "a member may print" "mine//" as_member lcdctl print -C mine

	rm /dev/lcd0
	says "a missing node" 3 "lcdctl doctor" lcdctl clear
	: >/dev/lcd0
	says "a file in the node's place" 3 "not a device" lcdctl clear
	rm /dev/lcd0

	unbind_all
	panelctl backpack setup hd44780 20 4
	bind backpack-20x4
	panelctl backpack silence 1
	for command in clear 'print x' 'bar 9' 'big 8' 'marquee -n 1 y' 'cursor both' test \
		'run echo z' 'print --follow -f /proc/version'; do
		# shellcheck disable=SC2086 # a command and its argument
		says "$command on a dead backpack" 6 "not answering (status: io-error)" lcdctl $command
	done
	panelctl backpack silence 0
}

run_tests test_without_display test_choice_of_display
start wh1602b-4 wh1602b
run_tests test_layout test_text_stays_text test_encodings test_bar test_marquee test_glyph \
	test_as_text test_big_two_rows test_big_four_rows test_widths_match_driver test_one_write test_settings \
	test_pattern test_pattern_cures test_failures
finish
