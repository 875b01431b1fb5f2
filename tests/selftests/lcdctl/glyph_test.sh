#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl glyph, given glyphs as editors, libraries and people write them.
# Machines: uml

# shellcheck source=lcdctl-rig.sh disable=SC2016 # $ marks hex
. "$STAGE/bin/lcdctl-rig.sh"

GLYPH=/sys/class/textlcd/lcd0/glyph0
OTHER='15 15 15 15 15 15 15 15'
BINARY='00000 01010 11111 11111 01110 00100 00000 00000'

# each FORMAT: the heart's rows in binary, each through printf's FORMAT
each() {
	# shellcheck disable=SC2059,SC2086 # a format and a list
	printf -- "$1" $BINARY
}

# gives NAME DOTS TEXT: lcdctl takes TEXT in silence, and the panel shows DOTS.
gives() {
	echo "$OTHER" >$GLYPH
	printf '%s\n' "$3" >/run/pasted
	capture lcdctl glyph 0 </run/pasted
	look dots 0 0
	expect "$1" "0 $2" "$status$output $seen"
}

# both_give DOTS TEXT: lcdctl and the driver's own file agree.
both_give() {
	gives "$2" "$1" "$2"
	echo "$OTHER" >$GLYPH
	echo "$2" >$GLYPH
	expect_dots "$2, to sysfs" "$1" 0 0
}

# refused NAME MESSAGE TEXT
refused() {
	says "$1" 5 "$2" lcdctl glyph 0 -- "$3"
}

test_decimal_or_hex() {
	both_give '00 04 0e 0e 0e 0e 04 00' '{0,4,14,14,14,14,4,0}'
	both_give "$HEART" '[0,10,31,31,14,4,0,0]'
	both_give "$HEART" 'heart = (0, 10, 31, 31, 14, 4, 0, 0)'
	both_give "$HEART" '<0 10 31 31 14 4 0 0>'
	both_give '00 04 14 14 14 14 04 00' '0,4,14,14,14,14,4,0'
	both_give '00 04 14 14 14 14 04 00' 'x[8] = 0 4 14 14 14 14 4 0'
	both_give '00 04 14 14 14 14 04 00' '{00,04,14,14,14,14,04,00}'
	both_give '00 04 14 14 14 14 04 0b' '{0,4,14,14,14,14,4,0b}'
	both_give '00 04 14 14 14 14 04 00' '{0x0,4,14,14,14,14,4,0}'
	both_give "$HEART" 000A1F1F0E040000
	both_give '10 11 12 13 14 15 16 17' '{1011121314151617}'
}

test_source_code() {
	gives "seven rows" '01 02 03 04 05 06 07 00' \
		'byte x[8] = {B00001, B00010, B00011, B00100, B00101, B00110, B00111};'
	gives "// comments" "$HEART" "byte heart[8] = { // ♥ = 1 {2}
$(each '  B%s, // .#.#.\n')
};"
	gives "/* comments */" "$HEART" "/* 5x8,
 * heart */ uint8_t h[] = { $(each '0b%s /* 1 */, ') };"
	gives "# comments" "$HEART" "## A heart
heart = (  # 8 rows
$(each '    0b%s,  #row\n')
)"
	gives "bytes()" "$HEART" 'bytes([0, 10, 31, 31, 14, 4, 0, 0])'
	gives "bytearray() in a call" "$HEART" \
		'lcd.custom_char(0, bytearray([0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00,0x00]))'
	gives "bytes as Python prints them" "$HEART" "bytearray(b'\\x00\\n\\x1f\\x1f\\x0e\\x04\\x00\\x00')"
	gives "a YAML list" "$HEART" "$(each '- 0b%s\n')"
	gives "a YAML list under keys" "$HEART" "user_characters:
  - position: 0
    data:
$(each '      - 0b%s\n')"
	gives "a YAML list in decimal" "$HEART" "$(printf -- '- %s\n' 0 10 31 31 14 4 0 0)"
	gives "bare binary" "$HEART" "$(each '%s\r\n')"
	gives "bare binary, eight digits" "$HEART" "$(each '000%s ')"
	gives "binary in strings" "$HEART" "[$(each '"%s", ')]"
	gives "a number for each dot" "$HEART" "[$(each '[%s],' | sed 's/[01]/&,/g')]"
	gives "assemblers' prefixes" "$HEART" '%0, %1010, $1f, $1F, $e, %100, %0, $0'
	gives "a macro" "$HEART" '#define HEART {0, 10, 31, 31, 14, 4, 0, 0}'
	gives "Rust" "$HEART" 'const HEART: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];'
	gives "a whole sketch" "$HEART" "#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);
byte shape[] = { $(each 'B%s,\n') };
void setup() { lcd.begin(16, 2); lcd.createChar(0, shape); }"
	gives "a drawing with comments" "$HEART" "# heart, 5 by 8
$(each '%s # row\n' | tr 01 '.#')"
	gives "a drawing in strings" "$HEART" "heart = [$(each '"%s", ' | tr 01 '.#')]"
}

test_wide_rows() {
	says "wide rows get a warning" 0 "row 2 is wider than five dots*low five bits" \
		lcdctl glyph 0 '{0x8,0xf4,0x8,0x43,0x4,0x4,0x43,0x0}'
	expect_dots "and keep their low five bits" '08 14 08 03 04 04 03 00' 0 0
	says "in decimal too" 0 "row 3 is wider" lcdctl glyph 0 '[0,10,255,31,14,4,0,32]'
	expect_dots "with the same result" "$HEART" 0 0
}

test_refusals() {
	echo "$OTHER" >$GLYPH
	refused "decimal without brackets" "row 3*in brackets" '0,10,31,31,14,4,0,0'
	refused "six rows" "has 6 rows" 'bytes([0,10,31,31,14,4])'
	refused "nine rows" "has 9 rows" '{0,1,2,3,4,5,6,7,8}'
	refused "a mistyped row" "'B0102' is not a row" 'byte x[] = {B0,B0102,B1,B1,B1,B1,B1,B1};'
	refused "more than a byte" "'0x100' is not a row" '{0x100,0,0,0,0,0,0,0}'
	refused "a negative row" "'-1' is not a row" '[-1,0,0,0,0,0,0,0]'
	refused "two glyphs" "2 glyphs" "a = [$(each '0b%s,')]; b = [$(each '0b%s,')]"
	refused "an open comment" "no end" '{0,0,0,0,0,0,0,0} /* heart'
	refused "only a comment" "empty" '# heart'
	refused "a drawing's row is no comment" "row 2*'#x#x#'" '..... #x#x# ..... ..... ..... .....'
	refused "a long list" "has 5000 rows" "$(yes 1 | head -n 5000)"
	expect_dots "those leave the glyph alone" "$OTHER" 0 0
}

start wh1602b-4 wh1602b
printf '\0' >/dev/lcd0
run_tests test_decimal_or_hex test_source_code test_wide_rows test_refusals
finish
