#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The common screens in Documentation/programs.md, run as they are printed, with a real broker.
# Machines: uml
# Duration: long
# Packages: mosquitto-clients libdlt2 libwrap0
# Unpacked: mosquitto

# shellcheck source=lcdctl-rig.sh
. "$STAGE/bin/lcdctl-rig.sh"

TITLE='Dvořák: Symphony No. 9, Largo'

# begin COMMANDS: in a process group of their own, which end() stops
begin() {
	setsid sh -c "$1" &
	group=$!
	sleep 1
}

end() {
	kill -TERM -"$group"
	wait "$group" 2>/dev/null
}

# publish TOPIC MESSAGE NAME ROWS
publish() {
	mosquitto_pub -h 127.0.0.1 -t "$1" -m "$2"
	sleep 0.4
	expect_glass "$3" "$4"
}

test_titles_from_mqtt() {
	printf '\fRadio' >/dev/lcd0
	begin "$(recipe 'Titles from MQTT')"
	publish title "$TITLE" "a long title starts" 'Radio/Dvořák: Symphony/'
	comes_to "and scrolls" 'Radio/k: Symphony No./'
	publish title 'Clair de lune, by Debussy' "a new one replaces it" 'Radio/Clair de lune, b/'
	publish title Bolero "so does a short one" Radio/Bolero/
	sleep 3
	expect_glass "which stands" Radio/Bolero/
	publish title 'Aria
' "a payload that ends in a newline" Radio/Aria/
	publish title '' "an empty message changes nothing" Radio/Aria/
	publish title ' ' "but a space blanks the row" Radio//
	end
}

test_one_frame() {
	printf '\fStatus' >/dev/lcd0
	begin "$(recipe 'A bar in an alert')"
	expect_glass "a bar shows in an alert" "Volume/█████████▋/"
	end
	begin "$(recipe 'A big number')"
	expect_glass "a big number" "█▂█ █⚌█ °C/  █ █▃█/"
	end
}

test_two_feeds() {
	printf '\f' >/dev/lcd0
	begin "$(recipe 'Two feeds')"
	publish outside 'Out -3°C' "one feed" '/Out -3°C/'
	publish inside 'In 21.5°C' "the other" 'In 21.5°C/Out -3°C/'
	publish inside 'In 22°C' "keeps to its row" 'In 22°C/Out -3°C/'
	publish outside 'Out 0°C' "as does the first" 'In 22°C/Out 0°C/'
	end
}

test_alert() {
	echo before >/run/status
	begin 'while lcdctl print --clear --file /run/status; do sleep 1; done'
	expect_glass "a status loop" before//
	sh -c "$(recipe 'An alert')" &
	echo after >/run/status
	for second in 1 2 3 4; do
		sleep 1.1
		expect_glass "the alert in second $second" '    Doorbell//'
	done
	sleep 0.8
	expect_glass "then the latest status" after//
	wait $!
	end
}

test_light() {
	sh -c "$(recipe 'Dark when idle')"
	shows "whole words" "Good morning/everyone/" sh -c "$(recipe 'Whole words')"
	sleep 29
	expect_state "the light stays on" backlight 1
	sleep 2
	expect_state "goes off" backlight 0
	lcdctl print news
	expect_state "and returns" backlight 1
}

start wh1602b-4 wh1602b
busybox ip link set lo up
printf 'listener 1883 127.0.0.1\nallow_anonymous true\nlog_dest none\n' >/run/mosquitto.conf
"$CACHE/mosquitto/usr/sbin/mosquitto" -c /run/mosquitto.conf &
broker=$!
sleep 1
run_tests test_titles_from_mqtt test_two_feeds
kill $broker
run_tests test_one_frame test_alert test_light
finish
