#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Display's frames, fields, covers and settings, and bar() and big().
# Machines: uml
# Packages: python3
# Overlays: dimmed

# shellcheck source=python-rig.sh
. "$STAGE/bin/python-rig.sh"

SETTINGS=/sys/class/textlcd/lcd0

test_opening() {
	answers "no display" "FileNotFoundError*lcdctl setup" 'Display()'
	start wh1602b-4 wh1602b
	gives "opening and reading change nothing" "lcd0 16x2/wh1602b/" 'it = Display(); it.text; it.cursor'
	answers "the size" "(16, 2)" 'result = it.columns, it.rows'
	bind on-panel1
	call 'for column, device in enumerate([1, "lcd1", Path("/dev/lcd1")]): Display(device).put(device, 0, 5 * column)'
	expect_glass "another display, by number, name or path" "1    lcd1 /dev/l//" panel1
	gives "a context manager" Kept// 'exec("with Display() as kept: kept.show(\"Kept\")")'
	answers "without permission" "PermissionError*group video" 'os.seteuid(65534); Display()'
	call 'os.seteuid(0)'
}

test_frames() {
	start wh1602b-4 wh1602b
	gives "values need not be strings" 21.5/None/ 'it = Display(); it.show(21.5, None, "a third row")'
	gives "missing rows are blank" One// 'it.show("One")'
	answers "text" "[[]'One             ', '                ']" 'result = it.text'
	gives "a long row is cut" "A title that is/x/" 'it.show("A title that is too long", "x", scroll=False)'
	sleep 2
	expect_glass "and stands still" "A title that is/x/"
	call 'it.show("A title that is too long", "x")'
	comes_to "or it scrolls" "tle that is too/x/"
	gives "and goes on when it is redrawn" "tle that is too/y/" 'it.show("A title that is too long", "y")'
	gives "text stays text" "a?[L-?b???c/żółw/" 'it.show("a\033[L-\fb\n\uf041\ud800c", "z\u0307o\u0301łw\u200d")'
	expect_state "and the light is still on" backlight 1
	answers "the longest frame is one write" "[[]True]" \
		'real, result = os.write, []; os.write = lambda *them: result.append(len(them[1]) <= 4096) or real(*them); it.show(*["🔊" * 9999] * 9); os.write = real'

	printf '\f0123456789abcdef\ntheirs' >/dev/lcd0
	gives "a field" "012 mid 89abcdef/theirs/" 'it.put("mid", 0, 3, 5, "center")'
	gives "is the rest of the row by default" "012 mid 89abcdef/theirs         7/" 'it.put(7, 1, 8, align="right")'
	gives "and is cut" "012 mid 89abcdto/theirs         7/" 'it.put("too long", column=14, width=9)'
	for wrong in row=2 row=-1 column=16 width=-1 'align="top"'; do
		answers "put($wrong)" "ValueError*${wrong%=*}" "it.put('x', $wrong)"
	done

	gives "a glyph" "I @ it//" 'it.show(f"I {it.glyph(0, [0, 10, 31, 31, 14, 4, 0, 0])} it")'
	expect_dots "has its dots" "$HEART" 2 0
	for wrong in '8, [0] * 8' '0, [0] * 7' '0, [32] * 8'; do
		answers "glyph($wrong)" ValueError "it.glyph($wrong)"
	done
}

test_drawing() {
	start wh1602b-4 wh1602b
	call 'it = Display()'
	gives "a bar and text in one frame" "███████▏     60%/▏/" \
		'it.show(bar(0.6, 12) + " 60%", bar(0.2, 1) + bar(-1, 3))'
	gives "big digits" "█▂█ █⚌█°C/  █ █▃█/" 'it.show(*big("48°C"))'
	expect_dots "whose own shape is in the font" "1f 1f 1f 00 00 00 1f 1f" 5 0
	expect "and takes no glyph" "" "$(cat $SETTINGS/glyph?)"
	for height in 2 3 4; do
		call "result = '/'.join(big('-0123 456.789:°CF%  1', $height)) + '/'"
		capture lcdctl big --text -H "$height" -w "$((($(printf %s "$answer" | wc -m) - height) / height))" \
			-- '-0123 456.789:°CF%  1'
		expect "lcdctl has the same font, in $height rows" "$answer" "$output"
	done
	for wrong in 'bar(float("nan"), 1)' 'bar(1, -1)' 'big("a")' 'big(1, 1)'; do
		answers "$wrong" ValueError "$wrong"
	done
}

test_covers() {
	gives "a cover" Top// 'it.show("Base"); cover = it.cover(); top = cover.__enter__(); top.show("Top"); it.put("!", 1)'
	answers "is what text gives" "[[]'Top " 'result = it.text'
	gives "and ends with its block" 'Base/!/' 'cover.__exit__(None, None, None)'
	answers "after which it is refused" "ValueError*taken down" 'top.show("late")'

	gives "an alert" Volume/5/ 'it.alert("Volume", 5, seconds=2)'
	sleep 1.5
	gives "is replaced by the next" Volume/6/ 'it.alert("Volume", 6, seconds=2); it.show("Later")'
	sleep 1.5
	expect "which has its own time" "Volume/6/ 1" "$(panelctl panel0 text) $(cat $SETTINGS/covers)"
	sleep 0.7
	expect_glass "and gives the latest screen back" Later//
	answers "many alerts leave no thread or file behind" "(1, True)" \
		'files = os.listdir("/proc/self/fd"); [it.alert(n, seconds=0.1) for n in range(2000)]; time.sleep(1); result = threading.active_count(), files == os.listdir("/proc/self/fd")'
	call 'it.alert("Forked", seconds=0.5); os.fork() or [time.sleep(3), os._exit(0)]'
	sleep 1
	expect_glass "a child does not keep one up" Later//
	python -c 'from textlcd import Display; Display().alert("Brief", seconds=99)'
	sleep 0.1
	expect_glass "an alert ends with its program" Later//
}

test_settings() {
	answers "the light" False 'it.backlight = False; result = it.backlight'
	expect_state "is off" backlight 0
	answers "the cursor" blink 'it.backlight = True; it.show("ab"); it.cursor = "blink"; result = it.cursor'
	expect_state "follows the text" cursor 2@2,0
	answers "the timeout" 1.5 'it.cursor = "off"; it.timeout = 1.5; result = it.timeout'
	sleep 2
	expect_state "puts the light out" backlight 0
	answers "no brightness" "OSError*cannot be dimmed*bl_pwm" 'it.brightness = 5'
	answers "no colour" "OSError*no colours*board=" 'it.color'
	answers "no contrast" "OSError*contrast*knob" 'it.contrast'
	for wrong in 'backlight = "off"' 'brightness = 101' 'contrast = -1' 'color = "puce"' \
		'timeout = -1' 'cursor = "line"'; do
		answers "$wrong" "ValueError: ${wrong%% *}" "it.$wrong"
	done

	start bare wh1602b
	answers "no light" "OSError*pin_bl" 'it.backlight = True'
	start dimmed wh1602b
	answers "a brightness" 30/ 'it.brightness = 30; result = it.brightness'
	expect "is the light's" 30 "$(cat /sys/class/backlight/dimmer/brightness)"
	start lcd-pwm wh1602b
	call 'it.contrast = 0'
	before=$(state pin3_mv)
	answers "a contrast" 73/ 'it.contrast = 73; result = it.contrast'
	expect "moves pin 3" moved "$([ "$before" = "$(state pin3_mv)" ] || echo moved)"
	start_i2c rgb-100
	sleep 1
	for color in white red green blue yellow cyan magenta orange purple pink black '#12AB34'; do
		lcdctl backlight --color "$color"
		wanted="$(cat $SETTINGS/backlight_color) $(panelctl i2c-panel color)"
		call "it.color = '010101'; it.color = '$color'; result = it.color"
		sleep 0.1
		expect "$color is lcdctl's" "$wanted" "$answer $(panelctl i2c-panel color)"
	done
}

test_replacing() {
	start wh1602b-4 wh1602b
	call 'it = Display(); it.show(it.glyph(0, [0, 10, 31, 31, 14, 4, 0, 0]) + " longer than sixteen", scroll=False); it.put("R", 1, align="right")'
	call 'cover = it.cover(); top = cover.__enter__(); top.show("Top")'
	start clone-20x4 hd44780 20 4
	gives "a new display gets the cover" Top/2/// 'top.put(2, 1)'
	call 'cover.__exit__(None, None, None); result = it.columns'
	expect "and the screen beneath, at its own size" "20@ longer than sixtee/                   R///" \
		"$answer$(panelctl panel0 text)"
	expect_dots "with the glyphs" "$HEART" 0 0
}

test_threads() {
	start wh1602b-4 wh1602b
	for pair in 'show("a", "b")+put("c", 1)' 'put("c", 1)+show("a")' 'alert("a", seconds=0)+alert("b", seconds=0)' \
		'show("a")+close()' 'close()+alert("b", seconds=0)'; do
		gives "a signal handler's ${pair#*+} at any line of ${pair%+*}" ok// \
			"import interrupt; interrupt.at_each_line(lambda: it.${pair%+*}, lambda: it.${pair#*+}); time.sleep(1); it.show('ok')"
	done
	gives "threads keep to their fields" "99      99/99      99/" \
		'them = [threading.Thread(target=lambda n=n: [it.put(i, n % 2, n // 2 * 8, 8) or time.sleep(0) for i in range(100)]) for n in range(4)]; [t.start() for t in them]; [t.join() for t in them]'
}

test_manual() {
	start_i2c plate-100
	# shellcheck disable=SC2016 # the backquotes are Markdown's
	sed -n '/^```python/,/^```$/{/^```/!p}' "$TOP/README.md" >readme.py
	python readme.py &
	sleep 0.5
	expect_glass "the README's program" "A title that is/███████▏     60%/" i2c-panel
	panelctl i2c-panel press select down select
	wait $!
	expect "ends with a choice" "0 News//" "$? $(panelctl i2c-panel text)"
}

start_calls
call 'from textlcd import Display, bar, big'
run_tests test_opening test_frames test_drawing test_covers test_settings test_replacing \
	test_threads test_manual
finish
