#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The Python package's imitations of two libraries, and the code in Documentation/porting.md.
# Machines: uml
# Packages: python3
# Overlays: dimmed

# shellcheck source=python-rig.sh
. "$STAGE/bin/python-rig.sh"

test_without_a_display() {
	answers "no display" "FileNotFoundError*lcdctl setup*/dev/lcd0" 'CharLCD()'
	expect "no file is made in its place" "" "$(find /dev -name 'lcd*')"
	: >/run/file
	for path in /run/file /dev/ptmx /dev/null; do
		answers "$path" "no display's node" "lcd(device='$path')"
	done
	answers "a misspelt argument" "TypeError*colums" 'CharLCD(colums=16)'
	answers "an unknown charmap" "ValueError*A00" 'CharLCD(charmap="A01")'
	answers "its version" "$(lcdctl --version | cut -d ' ' -f 2)/" 'result = textlcd.__version__'
}

test_starting() {
	printf 'Old\033[Ld\033[L-\033[LC\033[LL\033[?7l' >/dev/lcd0
	gives "the I2C form" Hi// 'it = CharLCD("PCF8574", 0x27, None, 1, 20, 4); it.write_string("Hi")'
	expect "is on, lit, and has no cursor" "1 1 " "$(state on) $(state backlight) $(state cursor)"
	answers "the size is the display's" "(2, 16)" 'result = it.lcd.rows, it.lcd.cols'

	call 'CharLCD(10, 37, None, 35, [33, 31, 29, 23], 12, "active_low", False)'
	expect_state "the GPIO form, dark" backlight 0
	answers "it numbers the program's own pins too" "[[]11]" \
		'result = []; sys.modules["RPi.GPIO"] = type("GPIO", (), {"setmode": result.append}); CharLCD(numbering_mode=11)'
	printf '\033[Ld' >/dev/lcd0
	call 'textlcd.lcd()'
	expect "the other library starts on and lit too" "1 1" "$(state on) $(state backlight)"
	gives "the pigpio form" pi// 'CharLCD(object(), pin_rs=15, pin_e2=None, contrast=1).write_string("pi")'

	chmod 600 /dev/lcd0
	answers "without permission" "PermissionError*group video" 'os.seteuid(65534); CharLCD()'
	call 'os.seteuid(0)'
}

test_as_the_libraries() {
	call 'old = lcd(); old.lcd_display_string("Title")'
	gives "a long row is cut off" "Title/Artist - A long/" \
		'old.lcd_display_string("Artist - A long song title", 2)'
	gives "codes" "Title   █°¥/Artist - A long/" 'old.lcd_display_string_pos("\xff\xdf\\", 1, 8)'
	gives "a shift shows what was beyond the edge" "¥/ long song title/" \
		'[old.lcd_write(LCD_CURSORSHIFT | LCD_DISPLAYMOVE) for _ in range(10)]'
	call 'old.lcd_device.write_cmd(LCD_NOBACKLIGHT)'
	expect_state "the light, through the expander" backlight 0
	answers "a line that is none" ValueError 'old.lcd_display_string("x", 0)'

	gives "lf() on the last row" " b/a/" 'it = CharLCD(); it.crlf(); it.write_string("a\nb")'
	answers "reading cursor_pos" "(0, 2)" 'result = it.cursor_pos'
	answers "a place off the display" "ValueError*2 rows" 'it.cursor_pos = (2, 0)'
	gives "chr(223) and chr(255)" "Süß 5°C █//" 'it.clear(); it.write_string("Süß 5" + chr(223) + "C \xff")'
	gives "the context managers" "/  x/" 'exec("with cleared(it), cursor(it, 1, 2): it.write(120)")'
	gives "it works after close()" again// 'it.close(clear=True); it.write_string("again")'
}

test_text_stays_text() {
	gives "controls" "a [L- b  c//" 'it.clear(); it.write_string("a\033[L-\fb\x9b\uf000c\ud800")'
	expect_state "and the light is still on" backlight 1
	gives "Unicode takes the cells that the driver gives it" "éЖｶﾞ✓|/|/" \
		'it.clear(); it.write_string("e\u0301Ж\u200dｶﾞ✓\ufe0f|" + " " * 10 + "|")'
	answers "a voiced kana takes two" "(0, 2)" 'it.clear(); it.write_string("ガ"); result = it.cursor_pos'
	gives "in the other library too" Жé// 'lcd().lcd_display_string("Жe\u0301\ufeff")'
	call 'lcd().lcd_display_string("\033[L-\f\033c")'
	expect "whose controls are codes" 1 "$answer$(state backlight)"
}

test_sharing() {
	call 'it = CharLCD(); it.write_string("mine")'
	printf '\033[Hlost\ntheirs' >/dev/lcd0
	gives "the same text is written again, and no other cell" mine/theirs/ \
		'it.home(); it.write_string("mine")'
	# The writer lets the other thread run in the middle of its row.
	call 'old = lcd(); slowly = lambda *rows: (time.sleep(0.1) or rows for _ in "x")'
	gives "a thread waits for another's call" "/bbbb/" \
		'other = threading.Timer(0.05, old.lcd_display_string, ("bbbb", 2)); other.start(); old.lcd_load_custom_chars(slowly(*[31] * 8)); other.join()'
	call 'signal.signal(signal.SIGALRM, lambda *_: [old.lcd_display_string("Bye"), shown.append(open("/dev/lcd0").read(3))])'
	answers "a signal handler's text shows at once" "Bye" \
		'shown = []; signal.setitimer(0, 0.05); old.lcd_load_custom_chars(slowly(0)); result = shown'
}

test_threads() {
	gives "a signal handler writes at any line of a call" ab/cd/ \
		'import interrupt; old = lcd(); interrupt.at_each_line(lambda: old.lcd_display_string("ab"), lambda: old.lcd_display_string("cd", 2)); old.lcd_clear(); old.lcd_display_string("ab"); old.lcd_display_string("cd", 2)'
	answers "close() while another thread writes" "[[]]/" \
		'it, result = CharLCD(), []; threading.excepthook = result.append; real = os.write; os.write = lambda *them: time.sleep(0.1) or real(*them); other = threading.Thread(target=it.write_string, args="x"); other.start(); time.sleep(0.05); it.close(); other.join(); os.write = real'
	gives "fork() while another thread writes" child// \
		'old = lcd(); other = threading.Thread(target=old.lcd_load_custom_chars, args=[slowly(0)]); other.start(); time.sleep(0.05); child = os.fork() or [signal.signal(signal.SIGALRM, signal.SIG_DFL), signal.alarm(2), old.lcd_display_string("child"), os._exit(0)]; result = os.waitpid(child, 0)[1] or ""'
}

test_replacing() {
	call 'it = CharLCD(); it.create_char(0, [0, 10, 31, 31, 14, 4, 0, 0]); it.write_string("\0")'
	start wh1602b-4 wh1602b
	call 'it.write_string("1")'
	expect "a display that has been replaced gets everything" "@1//" "$answer$(panelctl panel0 text)"
	expect_dots "with the glyphs" "$HEART" 0 0

	call 'it.close()'
	start clone-20x4 hd44780 20 4
	call 'it.write_string("2"); result = it.lcd.cols'
	expect "so does one of another size, after close()" "20@12////" "$answer$(panelctl panel0 text)"

	unbind_all
	{ sleep 1 && start wh1602b-4 wh1602b; } &
	call 'it.write_string("3")'
	expect "a call waits while the display is being replaced" "@123//" "$answer$(panelctl panel0 text)"
	unbind_all
	answers "but not for one that stays away" "OSError*has gone" 'it.write_string("4")'
	start wh1602b-4 wh1602b
	call 'it.write_string("5")'
	expect_glass "and nothing is lost when it returns" @12345//

	unbind_all
	try_setup "$(on_chip panel0)"
	call 'it = CharLCD(); it.write_string("Before")'
	{ sleep 0.5 && try_setup "$(on_chip panel0),clock=140000"; } &
	gives "setup replaces it under a busy program" "Before/99/" \
		'for count in range(100): it.cursor_pos = 1, 0; it.write_string(str(count)); time.sleep(0.03)'
	rmdir /sys/kernel/config/textlcd/*
}

test_names() {
	answers "RPLCD's setters and getters" "[[]False, 'line', (1, 2), 'right', 'display', True]" \
		'it = CharLCD(); values = dict(backlight_enabled=False, cursor_mode="line", cursor_pos=(1, 2), text_align_mode="right", write_shift_mode="display", display_enabled=True); [getattr(it, "_set_" + name)(values[name]) for name in values]; result = [getattr(it, "_get_" + name)() for name in values]'
	expect "reach the display" "0 1@2,1" "$(state backlight) $(state cursor)"
	gives "RPLCD's three modules" ok// \
		'from textlcd import i2c, gpio, pigpio; from textlcd.i2c import CharLCD; gpio.CharLCD(); pigpio.CharLCD(); i2c.CharLCD("PCF8574", 0x27).write_string("ok")'
	gives "a long row wraps, as porting.md says" 0123456789abcdef/gh/ \
		'CharLCD("PCF8574", 0x27).write_string("0123456789abcdefgh")'
}

test_settings() {
	start dimmed wh1602b
	call 'it = CharLCD(object(), backlight_pwm=True, backlight_enabled=0.3)'
	expect "a brightness" 30 "$(cat /sys/class/backlight/dimmer/brightness)"
	answers "no contrast" ValueError 'it.contrast'
	start lcd-pwm wh1602b
	answers "a contrast" 0.73/ 'it = CharLCD(); it.contrast = 0.73; result = it.contrast'

	start wh4004a-4 wh4004a
	gives "two controllers" "1/2/3/4/" 'CharLCD().write_string("1\r\n2\r\n3\r\n4")'
	gives "with the other library" "//c/d/" 'old = lcd(); old.lcd_display_string("c", 3); old.lcd_display_string("d", 4)'
}

# picks NAME CODE: that is the display on I2C, which is not the first.
picks() {
	printf '\f' >/dev/lcd1
	call "$2"
	expect "$1" "x" "$answer$(panelctl i2c-panel text | tr -d /)"
}

test_choosing() {
	start wh1602b-4 wh1602b
	panelctl i2c-panel plug unlisted-100 3f
	echo textlcd-20x4 0x3f >$BUS/new_device
	sleep 1
	picks "by its address" 'CharLCD("PCF8574", 0x3f).write_string("x")'
	picks "by its node" 'lcd(device="/dev/lcd1").lcd_display_string("x")'
	picks "by ADDRESS" 'textlcd.ADDRESS = 0x3f; lcd().lcd_display_string("x"); textlcd.ADDRESS = None'
	gives "an address that none has" first// 'CharLCD("PCF8574", 0x27).write_string("first")'

	panelctl i2c-panel plug stream-20x4-100
	bind stream-20x4-100
	picks "a backpack from the tree" 'CharLCD(i2c_expander="PCF8574", address=0x27).write_string("x")'
}

test_no_flicker() {
	before=$(panelctl i2c-panel traffic)
	call 'it = CharLCD(device="/dev/lcd1"); it.write_string("x")'
	call 'it.clear(); time.sleep(0.019); it.write_string("x")'
	expect "a redraw within 20 ms sends nothing" "$before" "$(panelctl i2c-panel traffic)"
}

test_manual() {
	start wh1602b-4 wh1602b
	# shellcheck disable=SC2016 # the backquotes are Markdown's
	grep -o '`[a-z]* textlcd [^`]*`' "$TOP/Documentation/porting.md" | tr -d '`' >/run/imports
	gives "porting.md's imports" ok// \
		"del CharLCD; $(paste -sd ';' /run/imports); CharLCD(); I2C_LCD_driver.lcd().lcd_display_string('ok')"
}

start_calls
run_tests test_without_a_display
start wh1602b-4 wh1602b
run_tests test_starting test_as_the_libraries test_text_stays_text test_names test_sharing test_threads \
	test_replacing test_settings test_choosing test_no_flicker test_manual
finish
