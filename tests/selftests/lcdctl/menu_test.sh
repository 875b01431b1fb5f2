#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl keys and menu, with a plate's buttons and with the kernel's gpio-keys and rotary-encoder.
# Machines: uml
# Packages: util-linux
# Overlays: keys

# shellcheck source=lcdctl-rig.sh
. "$STAGE/bin/lcdctl-rig.sh"
# shellcheck source=keys-rig.sh
. "$STAGE/bin/keys-rig.sh"

# begin COMMAND...: in the background
begin() {
	"$@" >"$SCRATCH/chosen" 2>&1 &
	sleep 0.5
}

# ends NAME STATUS FORMAT: the job ends with that, having printed that.
ends() {
	sleep 0.2
	kill $! 2>/dev/null
	wait $!
	status=$?
	# shellcheck disable=SC2059 # FORMAT has escapes for printf
	expect "$1" "$2 $(printf -- "$3" | od -An -c)" "$status $(od -An -c "$SCRATCH/chosen")"
}

test_keys() {
	begin lcdctl keys
	press up down left right select down:1500
	ends "a line for each press, at once" 143 'up\ndown\nleft\nright\nselect\ndown\n'

	begin sh -c 'lcdctl keys | head -1'
	press left
	ends "it ends with its reader" 0 'left\n'

	begin lcdctl keys --input "$(node_of /sys/class/textlcd/lcd0)"
	press up
	ends "its own device counts once" 143 'up\n'
}

test_menu() {
	echo Shared >/dev/lcd0
	begin lcdctl menu Play Stop Reboot
	sees "the first item is marked" ">Play/ Stop/"
	press down
	sees "down moves" " Play/>Stop/"
	press down right
	sees "the list scrolls" " Stop/>Reboot/"
	press down
	sees "and goes round" ">Play/ Stop/"
	echo below >/dev/lcd0
	press up up select
	ends "select prints the item" 0 'Stop\n'
	sees "the cover goes" "Shared/below/"

	begin lcdctl menu One
	press down left
	ends "left prints nothing" 1 ''

	press select:1500 &
	sleep 0.3
	begin lcdctl menu Reboot Cancel
	sleep 1
	press down select
	ends "a button that was held already chooses nothing" 0 'Cancel\n'

	begin lcdctl menu 1 2 3 4 5 6 7 8 9
	press down:1000 select
	ends "a held button repeats" 0 '5\n'
}

test_options() {
	begin lcdctl keys --repeat
	press down:1000 select:1000
	ends "keys --repeat" 143 'down\ndown\ndown\ndown\nselect\n'

	begin lcdctl keys --repeat
	(press down:400 &)
	sleep 0.2
	lcdctl menu --timeout 2 a
	ends "it stops, though a menu has taken the release" 143 'down\n'

	begin lcdctl menu --title Station --start 2 a b c
	sees "a title, and a start" "Station/>c/"
	press down
	sees "the title stays" "Station/>a/"
	press select
	ends "and is no item" 0 'a\n'
	says "a start that is no item" 2 "--start*0 to 1" lcdctl menu --start 2 a b

	begin lcdctl menu --timeout 2 a b
	sleep 1
	press down
	sleep 1.5
	sees "the timeout counts from the last press" " a/>b/"
	sleep 0.5
	ends "and exits with 1" 1 ''
}

test_unseen() {
	begin lcdctl menu Reboot Cancel
	(lcdctl print --for 1 '>Alert' &)
	sleep 0.3
	press select
	sleep 1
	press down select
	ends "a menu under an alert takes no press" 0 'Cancel\n'

	(lcdctl print --for 1 Earlier &)
	sleep 0.3
	begin lcdctl menu Reboot Cancel
	sleep 1
	(lcdctl print --for 1 Later &)
	sleep 0.3
	press select
	sleep 1
	press down select
	ends "nor when a cover beneath it has gone meanwhile" 0 'Cancel\n'

	# The last menu ended with select down, so let the driver see that it is up.
	lcdctl menu --timeout 0.2 a
	panelctl i2c-panel silence 1
	(press select:5000 &)
	begin lcdctl menu Reboot Cancel
	panelctl i2c-panel silence 0
	sleep 5
	press down select
	ends "a button that was held while the bus was down chooses nothing" 0 'Cancel\n'
}

test_light() {
	lcdctl backlight --timeout 1
	for command in keys 'menu a'; do
		# shellcheck disable=SC2086 # a command and its item
		begin lcdctl $command
		sleep 2
		before=$(state backlight i2c-panel)
		press right
		expect "$command: a press wakes the light" "0 1" "$before $(state backlight i2c-panel)"
		lcdctl backlight off
		press right
		expect "but not one that is switched off" 0 "$(state backlight i2c-panel)"
		lcdctl backlight on
		stop_job
	done
	lcdctl backlight --timeout 0
}

test_long_items() {
	begin lcdctl menu x 'Radio station number one' 'Radio station number two'
	sees "another item is cut" ">x/ Radio station n/"
	press down
	sleep 1.35
	sees "the chosen one scrolls beside its mark" " x/>dio station num/"
	press down
	sees "the next starts from its beginning" " Radio station n/>Radio station n/"
	press select
	ends "all of it is printed" 0 'Radio station number two\n'
}

test_text_stays_text() {
	item=$(printf 'a\033[L-\fb\nc\377')
	begin lcdctl menu -- "$item" -żółw
	sees "no item is a command" ">a?b?c?/ -żółw/"
	expect "the light stays on" 1 "$(state backlight i2c-panel)"
	press select
	ends "an argument is printed as it came" 0 'a\033[L-\fb\nc\377\n'

	printf '\357\273\277one\r\n \n\n  \033[1mt\tw\033[m \r\n' >"$SCRATCH/items"
	begin lcdctl menu --file "$SCRATCH/items"
	sees "lines are items" ">one/   t w/"
	press down select
	ends "and so is a line" 0 '  \033[1mt\tw\033[m \n'

	begin encoded UTF-16 'Да\nНет' menu
	press up select
	ends "another encoding gives UTF-8" 0 'Нет\n'

	says "no items" 5 "no items" fed '\n\n' menu
	says "a wrong encoding" 5 "--encoding" fed 'caf\351\n' menu
}

test_long_list() {
	seq 10000 >"$SCRATCH/items"
	begin lcdctl menu -f "$SCRATCH/items"
	press up
	sees "the end of 10 000 items" " 9999/>10000/"
	press up select
	ends "one of them" 0 '9999\n'
}

test_sharing() {
	lcdctl keys >"$SCRATCH/keys" &
	listener=$!
	begin lcdctl menu a b
	says "a second menu is refused" 1 "another program" lcdctl menu c
	press down select
	ends "a menu has the buttons to itself" 0 'b\n'
	press right
	expect "and gives them back" right "$(cat "$SCRATCH/keys")"
	kill $listener
	wait $listener 2>/dev/null

	give_to_video /dev/lcd0
	says "a stranger" 4 "permission denied*group video" as_user lcdctl keys
}

test_removal() {
	for command in keys 'menu a'; do
		start_i2c plate-100
		# shellcheck disable=SC2086 # a command and its item
		begin lcdctl $command
		unbind_all
		wait $!
		expect "$command ends when the display goes" 3 $?
	done
}

test_other_devices() {
	keys=$(event_node keys) knob=$(event_node knob) dial=$(event_node dial)
	start wh1602b-4 wh1602b
	says "keys without buttons" 7 "lcd0 has no buttons*--input" lcdctl keys
	says "a menu without buttons" 7 "no buttons" lcdctl menu a
	says "a missing device" 5 "/dev/input/event99: No such" lcdctl keys -i /dev/input/event99
	says "another kind of file" 5 "no event device" lcdctl menu -i /dev/null a
	says "a device of others" 4 "group input" as_user lcdctl keys -i "$keys"

	begin lcdctl keys --input "$keys" --input "$knob" -i "$dial"
	tap 0 1 2 3 4 5
	move 0 up
	sleep 1
	move 0 down
	ends "arrows, Enter and Esc" 143 'up\ndown\nselect\nleft\nright\nup\n'

	begin lcdctl keys --input "$knob" -i "$dial"
	for lines in '6 7' '7 6' '8 9' '9 8' '9 8' '8 9'; do
		# shellcheck disable=SC2086 # two lines
		turn $lines
	done
	ends "knobs, also past the end of a range" 143 'down\nup\ndown\nup\nup\ndown\n'

	begin lcdctl menu -i "$keys" -i "$knob" Play Stop Reboot
	turn 6 7
	turn 6 7
	expect_glass "a knob moves" " Stop/>Reboot/"
	tap 2
	ends "and a key selects" 0 'Reboot\n'

	expect "the manual's knob has that key, and turns as this one does" "keycode=28 relative_axis=1" \
		"$(grep -h '^dtoverlay=\(gpio-key\|rotary\)' "$TOP/Documentation/wiring-i2c.md" |
			grep -o 'keycode=[0-9]*\|relative_axis=.' | sort | xargs)"

	begin lcdctl menu -i "$keys" a
	unbind_all
	wait $!
	expect "it ends when the display goes" 3 $?
}

start_i2c plate-100
run_tests test_keys test_menu test_options test_unseen test_light test_long_items \
	test_text_stays_text test_long_list test_sharing test_removal test_other_devices
finish
