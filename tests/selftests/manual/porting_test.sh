#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Each row of the tables in Documentation/porting.md does on the panel what its old call did.
# Machines: uml
# Duration: long
# Packages: python3

# shellcheck source=lcdctl-rig.sh
. "$STAGE/bin/lcdctl-rig.sh"

tested=0

# call OLD [ROW]: run its counterpart, with the cursor in the second column of a known screen.
call() {
	printf '\fabcd\nefgh\033[%d;2H' "${2:-2}" >/dev/lcd0
	awk -F '`' -v old="$1" '/^\|/ && $2 == old { print $4 }' "$TOP/Documentation/porting.md" >&3
	read -r _ <&4
	tested=$((tested + 1))
}

# does OLD ROWS [ROW]: a "*" shows where it leaves the cursor.
does() {
	call "$1" "${3:-}"
	printf '*' >/dev/lcd0
	expect_glass "$1" "$2"
}

# sets OLD FIELD VALUE
sets() {
	call "$1"
	expect "$1" "$3" "$(state "$2")"
}

start wh1602b-4 wh1602b
mkfifo /run/calls /run/done
{
	recipe start.py porting.md
	cat <<-'END'
		import os, sys
		text, row, column, line, pos, code, n = "xy", 0, 2, 1, 3, 0x5a, 1
		bitmap = (0, 10, 31, 31, 14, 4, 0, 0)
		font = [[0] * 8, [0] * 8, list(bitmap)]
		for call in sys.stdin:
		    exec(call)
		    if not lcd.closed:
		        os.fsync(lcd)
		    print(flush=True)
	END
} >/run/port.py
python3 -IS /run/port.py </run/calls >/run/done &
exec 3>/run/calls 4</run/done

does 'write_string(text)' 'abcd/exy*/'
does 'cursor_pos = (row, column)' 'ab*d/efgh/'
does 'clear()' '*//'
does 'home()' '*bcd/efgh/'
does 'cr()' 'abcd/*fgh/'
does 'lf()' 'abcd/e*gh/' 1
does 'crlf()' 'e/*/'
does 'write(code)' 'abcd/eZ*h/'
does 'shift_display(-n)' 'bcd/*gh/'
does 'shift_display(n)' ' abcd/ e*gh/'
sets 'cursor_mode = "line"' cursor 1@1,1
sets 'cursor_mode = "blink"' cursor 2@1,1
sets 'cursor_mode = "hide"' cursor ''
sets 'display_enabled = False' on 0
sets 'display_enabled = True' on 1
sets 'backlight_enabled = False' backlight 0
sets 'backlight_enabled = True' backlight 1
call 'create_char(n, bitmap)'
printf '\1' >/dev/lcd0
expect_dots create_char "$HEART" 1 1

does 'lcd_display_string(text, line)' 'xy*d/efgh/'
does 'lcd_display_string(text, line, pos)' 'abcxy*/efgh/'
does 'lcd_clear()' '*//'
does 'lcd_write_char(code)' 'abcd/eZ*h/'
does 'lcd_write(0x80 + column)' 'ab*d/efgh/'
does 'lcd_write(0xc0 + column)' 'abcd/ef*h/'
sets 'backlight(0)' backlight 0
sets 'backlight(1)' backlight 1
call 'lcd_load_custom_chars(font)'
printf '\2' >/dev/lcd0
expect_dots lcd_load_custom_chars "$HEART" 1 1

call 'auto_linebreaks=False'
printf '%020d' 0 >/dev/lcd0
expect_glass auto_linebreaks abcd/e000000000000000/
does 'close(clear=True)' '*//'
expect "every row has a test" "$(grep -c '^| `' "$TOP/Documentation/porting.md")" $tested
finish
