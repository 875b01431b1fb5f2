#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Display's key(), menu() and adjust(), with a plate's buttons and with the kernel's keys and knobs.
# Machines: uml
# Duration: long
# Packages: python3
# Overlays: keys

# shellcheck source=python-rig.sh
. "$STAGE/bin/python-rig.sh"
# shellcheck source=keys-rig.sh
. "$STAGE/bin/keys-rig.sh"

# begin CODE: ends() collects its result.
begin() {
	printf '%s\n' "$1" >&3
	sleep 0.3
}

# ends NAME RESULT
ends() {
	IFS= read -r answer <&4
	expect "$1" "$2" "$answer"
}

test_keys() {
	call 'it = Display(); pending = lambda: " ".join(iter(lambda: it.key(0), None))'
	press up down left right select
	answers "presses between calls are kept" "up down left right select/" 'result = pending()'
	# shellcheck disable=SC2046 # twenty words
	press $(seq 20 | sed s/.*/left/)
	answers "more than the kernel keeps, too" 20/ 'result = len(pending().split())'
	answers "the timeout" "(None, 2)" 'start = time.time(); result = it.key(2), round(time.time() - start)'

	begin 'result = " ".join(iter(lambda: it.key(2), None))'
	press down:1000 select:1000
	ends "down repeats, and select does not" "down down down down select"
	press up:2000
	answers "repeats do not pile up" "up/" 'result = pending()'

	begin 'import select; ready = lambda wait: bool(select.select([it], [], [], wait)[0]); result = ready(0), ready(5), it.key(0), ready(1)'
	press right:200
	ends "fileno() is readable for a press, and not for its release" "(False, True, 'right', False)"
	begin 'import asyncio; loop = asyncio.new_event_loop(); got = loop.create_future(); loop.add_reader(it, lambda: got.set_result(it.key(0))); result = loop.run_until_complete(got); loop.close()'
	press left
	ends "and works with asyncio" left

	answers "a child's close() leaves it alone" False 'os.waitpid(os.fork() or os._exit(it.close() or 0), 0); result = ready(0)'
	begin 'real, result = os.write, []; os.write = lambda *them: result.append(it.key(3)) or real(*them); it.show(); os.write = real'
	press up
	ends "a signal handler can wait for a press in the middle of a write" "['up']"
	answers "with many files open" None \
		'import resource; resource.setrlimit(resource.RLIMIT_NOFILE, (2000, 2000)); files = [open("/dev/null") for _ in range(1100)]; result = str(Display().key(0.1)); del files'

	answers "close() ends a wait" None 'threading.Timer(1, it.close).start(); result = str(it.key())'
	sleep 0.1
	before=$(panelctl i2c-panel traffic)
	sleep 1
	expect "and the polling" "$before" "$(panelctl i2c-panel traffic)"
	begin 'result = it.key(5)'
	press up
	ends "the next call listens again" up
	begin 'child = os.fork() or os._exit(it.key(5) == "left"); result = os.waitpid(child, 0)[1] >> 8, it.key(1)'
	press left
	ends "a child of fork() gets the presses too" "(1, 'left')"
}

test_light() {
	call 'it.timeout = 1'
	sleep 2
	press right
	call 'it.key()'
	expect "a press wakes the light" 1 "$(state backlight i2c-panel)"
	call 'it.backlight = False'
	press right
	call 'it.key()'
	expect "but not one that is switched off" 0 "$(state backlight i2c-panel)"
	call 'it.timeout = 0; it.backlight = True'
}

test_menu() {
	begin 'it.show("Base"); result = repr(it.menu(["Play", 2, "Radio station number one", "Radio station number two"]))'
	sees "the first item is marked" ">Play/ 2/"
	press down down
	sleep 1.3
	sees "a long one scrolls beside its mark" " 2/>dio station num/"
	press down
	sees "and the next starts from its beginning" " Radio station n/>Radio station n/"
	press down right down select
	ends "select gives the item itself" 2
	sees "and the screen returns" Base//

	begin 'result = str(it.menu(range(10000), "Title", start=9999))'
	sees "a title, and a start" "Title/>9999/"
	press down
	sees "the title stays" "Title/>0/"
	says "the menu has the buttons to itself" 1 "another program" lcdctl menu x
	press left
	ends "left" None
	begin 'start = time.time(); result = it.menu("ab", timeout=2), round(time.time() - start)'
	sleep 0.7
	press down
	ends "the timeout counts from the last press" "(None, 3)"
	answers "no items" "ValueError*one item" 'it.menu([])'
	answers "a start that is no item" "ValueError*0 to 1" 'it.menu("ab", start=2)'

	lcdctl menu theirs >/dev/null &
	sleep 0.3
	answers "another program's menu" "OSError*another program" 'it.menu("ab")'
	stop_job
}

test_in_a_row() {
	begin 'exec("with it.cover() as top: first = top.menu([1]); time.sleep(1); result = first, top.menu([2])")'
	press select
	sees "between two menus of a cover, nothing beneath shows" ">1//"
	sleep 1
	press select
	ends "and both choose" "(1, 2)"
}

# select_between_alerts CODE: it starts above one alert, and select is pressed beneath the next.
select_between_alerts() {
	lcdctl print --for 1 Earlier &
	sleep 0.3
	begin "$1"
	sleep 1
	lcdctl print --for 1 Later &
	sleep 0.3
	press select
	sleep 1
}

test_hidden() {
	begin 'result = it.menu(["Reboot", "Cancel"])'
	lcdctl print --for 1 '>Alert' &
	sleep 0.3
	press select
	sleep 1
	press down select
	ends "a menu under an alert takes no press" Cancel

	select_between_alerts 'result = it.menu(["Reboot", "Cancel"])'
	press down select
	ends "nor when a cover beneath it has gone meanwhile" Cancel

	select_between_alerts 'result = it.adjust("Volume", 0, 0, 9)'
	press up select
	ends "nor does a number" 1

	press select
	sleep 2
	press down
	begin 'result = it.menu(["Reboot", "Cancel"])'
	press select
	ends "of the presses before a menu, only those of the last second count" Cancel
}

test_adjust() {
	begin 'seen = []; result = it.adjust("Heat to", 0.1, 0, 0.4, 0.1, seen.append), seen'
	sees "a number and its bar" "Heat to      0.1/████/"
	press up up up up down
	sees "up and down change it" "Heat to      0.3/████████████/"
	press select
	ends "select gives it, and each change is told" "(0.3, [0.2, 0.3, 0.4, 0.3])"
	begin 'result = str(it.adjust("A label that is too long", 500, -5, 100))'
	sees "a number stays within its range" "A label that 100/████████████████/"
	press left
	ends "left" None
	answers "the timeout" None 'result = str(it.adjust("x", 1, 1, 1, timeout=1))'
	begin 'result = str(it.adjust("x", 1, 0, 9, on_change=lambda _: it.close()))'
	press up
	ends "close() ends it" None
	answers "a range with no end" "ValueError*finite" 'it.adjust("x", 1, 0, float("inf"))'
	answers "a range upside down" ValueError 'it.adjust("x", 1, 2, 0)'
	answers "no step" ValueError 'it.adjust("x", 1, 0, 2, 0)'
}

test_replacing() {
	begin 'result = it.menu("abc")'
	press down
	start_i2c plate-20x4-100
	sleep 2
	sees "a menu comes back on a new display" " a/>b///"
	press down
	sees "at that one's size" " a/ b/>c//"
	press select
	ends "whose buttons work" c
	sees "above the old screen" Base////

	begin 'it.key()'
	unbind_all
	IFS= read -r answer <&4
	says "a wait ends if none comes" 0 "OSError*has gone" echo "$answer"
}

test_other_devices() {
	start wh1602b-4 wh1602b
	answers "no buttons" "OSError*no buttons*inputs=" 'Display().key(1)'
	answers "a missing device" "FileNotFoundError*by-path*event99" 'Display(inputs=["/dev/input/event99"])'
	answers "another kind of file" "no event device" 'Display(inputs="/dev/null")'
	chmod 666 /dev/lcd0
	answers "a device of others" "group input" "os.seteuid(65534); Display(inputs=['$(event_node keys)'])"
	call 'os.seteuid(0)'

	call "it = Display(inputs=['$(event_node keys)', '$(event_node knob)', '$(event_node dial)', '$(event_node keys)'])"
	tap 0 1 2 3 4 5
	answers "arrows, Enter and Esc, each once" "up down select left right/" 'result = pending()'
	for lines in '6 7' '7 6' '8 9' '9 8' '9 8' '8 9'; do
		# shellcheck disable=SC2086 # two lines
		turn $lines
	done
	answers "knobs, also past the end of a range" "down up down up up down/" 'result = pending()'

	begin 'it.key()'
	echo knob >$DRIVERS/rotary-encoder/unbind
	IFS= read -r answer <&4
	says "a device that is unplugged" 0 "FileNotFoundError" echo "$answer"
}

start_i2c plate-100
start_calls
call 'from textlcd import Display'
run_tests test_keys test_light test_menu test_in_a_row test_hidden test_adjust test_replacing \
	test_other_devices
finish
