#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl setup with a line, and /etc/textlcd.conf, on a board that is no Pi. It tests ${LCDCTL:-lcdctl}.
# Machines: uml
# Overlays: setup

# shellcheck disable=SC2016 # the banners look like code on purpose

# shellcheck source=board-rig.sh
. "$STAGE/bin/board-rig.sh"

A=$(bus_of bus-a) B=$(bus_of bus-b)
SAVED_PINS=pin_rs=header:8,pin_en=header:10,pin_d4=header:4,pin_d5=header:5,pin_d6=header:6,pin_d7=header:7

two_displays() {
	start_afresh
	panelctl bus-a fit pcf8574 27 20 4
	panelctl header setup hd44780 16 2
	says "a backpack" 0 "lcd0 is ready*enable --now textlcd-status/*python3 -m textlcd app.py*Documentation/porting.md/" \
		lcdctl setup --bus "$A" dtoverlay=textlcd-i2c,size=20x4
	says "a display on pins" 0 "lcd1 is ready" lcdctl setup "textlcd,$ON_HEADER"
}

test_making() {
	two_displays
	expect "each is saved by lasting names, with its number" \
		"textlcd-i2c,size=20x4,number=0,bus=bus-a textlcd,$SAVED_PINS,number=1 " "$(saved)"
	expect "no boot file is made" "" "$(ls /boot)"
	echo One >/dev/lcd0
	echo Two >/dev/lcd1
	says "list --long" 0 "lcd0	20x4	hd44780	ok	i2c-$A 0x27/lcd1*	E=gpiochip*:10 RS=*DB7=gpiochip*:7/" \
		lcdctl list --long
	says "info" 0 "/attached: i2c-$A 0x27/" lcdctl info
	says "list keeps its columns" 0 "lcd1	16x2	hd44780	ok/" lcdctl list
	says "the doctor" 0 "lcdctl *, module *Linux *Simulated board*line 2 of $CONF*as lcd1*No problem" \
		lcdctl doctor

	before=$(ls -i $CONF)
	says "the same line again" 0 "saved already" lcdctl setup -b "$A" textlcd-i2c,size=20x4
	expect_glass "leaves the text" One//// bus-a
	expect "and the file" "$before" "$(ls -i $CONF)"

	lcdctl setup -b "$A" textlcd-i2c,size=20x2 >/dev/null 2>&1
	expect_glass "another line replaces the display" "lcd0 20x2/hd44780///" bus-a
	expect "and its line" "textlcd-i2c,size=20x2,number=0,bus=bus-a textlcd,$SAVED_PINS,number=1 " "$(saved)"
	expect_glass "and leaves the other" Two// header

	panelctl bus-b fit aip31068 3e 16 2
	says "an RGB board is warned of" 0 "light needs a device tree*lcd2 is ready" \
		lcdctl setup --try -b "$B" textlcd-i2c,board=grove-rgb
	says "the doctor knows that it will not last" 0 "no line is saved" lcdctl doctor -d lcd2
	says "a number that is taken" 0 "lcd0 is taken, so this display is lcd2" \
		lcdctl setup --try -b "$B" textlcd-i2c,board=aip31068,number=0
}

test_removing() {
	says "which of three" 2 "name one with --device" lcdctl setup --remove
	says "one that is not there" 3 "no display '7'" lcdctl setup --remove -d 7
	says "one that was only tried" 0 "Removed" lcdctl setup --remove -d lcd2
	says "by its line" 0 "Removed" lcdctl setup --remove -b "$A" textlcd-i2c
	expect "the other stays" "textlcd,$SAVED_PINS,number=1 " "$(saved)"
	forget_displays
	says "one that has not started" 0 "Removed" lcdctl setup --remove -d /dev/lcd1
	expect "the last takes the file with it" $CONF.textlcd-old "$(remains)$(find /etc -name 'textlcd*')"
	expect "but for a copy" "textlcd,$SAVED_PINS,number=1" "$(tail -n 1 $CONF.textlcd-old)"
	says "none is left" 3 "no display" lcdctl setup --remove
}

# refused STATUS PATTERN ARGUMENT...
refused() {
	code=$1 pattern=$2
	shift 2
	says "refused: $*" "$code" "$pattern" lcdctl setup "$@"
}

test_refusals() {
	two_displays
	echo One >/dev/lcd0
	before="$(cat $CONF) $(remains)"
	elsewhere=pin_rs=panel1:8,pin_en=panel1:10,pin_d4=panel1:4,pin_d5=panel1:5,pin_d6=panel1:6

	refused 2 "starts with textlcd-i2c" hd44780-lcd
	refused 2 "no parameter 'sizee'" -b "$A" textlcd-i2c,sizee=20x4
	refused 2 "no parameter 'audio'" -b "$A" textlcd-i2c,audio=on
	refused 2 "size=4x20 is unknown" -b "$A" textlcd-i2c,size=4x20
	refused 2 "no spaces" -b "$A" 'textlcd-i2c, size=20x4'
	refused 2 "is not 0x27" -b "$A" textlcd-i2c,addr=27
	refused 2 "from 0 to 255" -b "$A" textlcd-i2c,number=256
	refused 2 "has two controllers" -b "$A" textlcd-i2c,size=40x4
	refused 2 "--bus N" textlcd-i2c
	refused 2 "has no bus" -b "$A" "textlcd,$ON_HEADER"
	refused 2 "stream=off needs a device tree" -b "$A" textlcd-i2c,stream=off
	refused 2 "contrast_pwm needs a device tree" -b "$A" textlcd-i2c,contrast_pwm
	refused 2 "bl_pwm needs a device tree" "textlcd,$ON_HEADER,bl_pwm"
	refused 2 "is missing*name each" textlcd,size=16x2
	refused 2 "pin_en2 is missing" "textlcd,$ON_HEADER,size=40x4"
	refused 2 "Raspberry Pi's GPIO" "textlcd,$elsewhere,pin_d7=7"
	refused 2 "pin_d7 is the same pin as pin_d6" "textlcd,$elsewhere,pin_d7=panel1:6"
	refused 1 "no GPIO chip 'bank'" "textlcd,$elsewhere,pin_d7=bank:7"
	refused 1 "has no line 99" "textlcd,$elsewhere,pin_d7=panel1:99"
	refused 1 "no GPIO line is called 'P9'" "textlcd,$elsewhere,pin_d7=P9"
	refused 1 "two GPIO chips have the label 'twin'" "textlcd,$elsewhere,pin_d7=twin-b:7"
	refused 1 "pin_d7*taken by the display lcd1" "textlcd,$elsewhere,pin_d7=P8_7"
	refused 1 "no I2C bus 77" -b 77 textlcd-i2c
	refused 1 "I2C bus i2c3 is not there" textlcd-i2c,i2c3
	refused 1 "0x27 is taken by the device pcf8574" -b "$(bus_of backpack)" textlcd-i2c
	refused 6 "nothing answers at 0x26" -b "$A" textlcd-i2c,addr=0x26
	refused 6 "nothing answers at 0x3c" -b "$A" textlcd-i2c,board=rw1063
	says "without root" 4 "use sudo" as_user lcdctl setup -b "$A" textlcd-i2c

	# Without autoprobe, a write to live succeeds and the bind fails, as with the module of 1.3.0.
	panelctl backpack silence 1
	for autoprobe in 0 1; do
		echo $autoprobe >/sys/bus/platform/drivers_autoprobe
		echo "textlcd-configfs textlcd-configfs.2.auto: an old line" >/dev/kmsg
		refused 1 "the driver refuses the display: *data-gpios must name a usable line" \
			"textlcd,$elsewhere,pin_d7=pcf8574:7"
	done
	panelctl backpack silence 0

	panelctl bus-b fit pcf8574 27 16 2
	refused 6 "does not answer" -b "$B" textlcd-i2c,board=mjkdz,read
	echo textlcd-16x2 0x27 >"/sys/bus/i2c/devices/i2c-$B/new_device"
	refused 1 "from new_device*delete_device" -b "$B" textlcd-i2c
	refused 1 "neither made nor saved" --remove -d 2
	echo 0x27 >"/sys/bus/i2c/devices/i2c-$B/delete_device"

	expect "none has changed anything" "$before" "$(cat $CONF) $(remains)"
	expect_glass "nor touched the text" One//// bus-a
}

test_bad_partition() {
	before="$(cat $CONF) $(remains)"
	exec 3>/dev/lcd0
	busybox mount -o remount,ro /etc
	refused 1 "cannot write $CONF*Read-only" -b "$A" textlcd-i2c,size=16x2
	refused 1 "cannot write $CONF*Read-only" --remove -d 1
	busybox mount -o remount,rw /etc
	cat /dev/zero >/etc/filler 2>/dev/null
	refused 1 "cannot write $CONF*No space" -b "$B" textlcd-i2c
	rm /etc/filler
	expect "the file and the displays are as before" "$before" "$(cat $CONF) $(remains)"
	expect "with the old size" 20 "$(cat /sys/class/textlcd/lcd0/columns)"
	says "a program that has one open can go on" 0 "" sh -c 'echo Still >&3'
	exec 3>&-
	expect "and no draft is left" "" "$(find /etc -name '*.textlcd-new')"
}

test_failed_replacement() {
	settings=/sys/class/textlcd/lcd0
	echo "$HEART" >$settings/glyph1
	echo blink >$settings/cursor
	echo off >$settings/backlight
	printf '\f\001 23°C\n\n\n01234567890123456789\033[2;4H' >/dev/lcd0
	before="$(panelctl bus-a text) $(cat $settings/glyph1 $settings/cursor* $settings/backlight)"
	refused 6 "does not answer" -b "$A" textlcd-i2c,board=mjkdz,read
	expect "the old display is back with its text and its settings" "$before" \
		"$(panelctl bus-a text) $(cat $settings/glyph1 $settings/cursor* $settings/backlight)"
}

test_unplugged() {
	two_displays
	echo One >/dev/lcd0
	panelctl bus-a silence 1
	refused 6 "does not answer" -b "$A" textlcd-i2c,size=16x2
	says "--restore names a display that is unplugged" 1 "line 2 of*does not answer" lcdctl setup --restore
	sed -i s/20x4/20x2/ $CONF
	says "also if its line has changed" 1 "line 2 of*does not answer" lcdctl setup --restore
	panelctl bus-a silence 0
	sleep 5
	expect_glass "it has stayed, and mends when it is plugged in" One//// bus-a
}

test_other_line_ends() {
	start_afresh
	panelctl bus-a fit pcf8574 27 20 4
	printf '# Mine\rtextlcd-i2c,size=20x4,bus=bus-a # the shed\r# The end\r' >$CONF
	says "CR alone ends a line" 0 "" lcdctl setup --restore
	expect_glass "which starts" "lcd0 20x4/hd44780///" bus-a
	lcdctl setup -b "$A" textlcd-i2c,size=20x2 >/dev/null 2>&1
	expect "and can be changed" "# Mine/# the shed/textlcd-i2c,size=20x2,bus=bus-a/# The end/" \
		"$(tr '\r' / <$CONF)"

	printf '\377\376t\0e\0' >$CONF
	says "UTF-16 is named" 1 "$CONF*UTF-16" lcdctl setup --restore

	printf '%s\n' 'textlcd-i2c,size=20x4,banner=\o/ \x4a,bus=bus-a' >$CONF
	lcdctl setup --restore
	expect_glass "a backslash that begins no escape shows as it is" '\o/ J////' bus-a
}

# Files that owners have must mean the same to every release.
test_first_format() {
	start_afresh
	says "no file is no error" 0 "" lcdctl setup --restore
	panelctl bus-b fit adafruit 20 16 2
	panelctl i2c-panel plug bare-mux
	cp "$TOP/tests/selftests/setup/format-1.conf" $CONF
	says "each wrong line is named" 1 \
		"line 4 of $CONF: *colour*line 7 of $CONF: *no I2C bus 'gone'*line 10 of $CONF: line 3 is for" \
		lcdctl setup --restore
	expect_glass "a backpack" "lcd3 20x4/hd44780///" bus-a
	expect_glass "one with a banner" 'Room #1, $(id)/"a\b"/' bus-b
	expect_glass "a display on pins" "lcd0 16x2/wh1602b/" header
	expect_glass "one behind a switch" "lcd7 16x2/hd44780/" i2c-panel
	says "the doctor names them too" 1 "line 4 of $CONF*line 7 of $CONF*line 10 of $CONF" lcdctl doctor

	echo Kept >/dev/lcd3
	lcdctl setup --restore 2>/dev/null
	expect_glass "a second run leaves a display alone" Kept//// bus-a

	lcdctl setup -b "$B" textlcd-i2c,board=adafruit >/dev/null 2>&1
	expect "a change keeps every other byte" "" "$(
		sed '6s/^[^\r]*/textlcd-i2c,board=adafruit,number=2,bus=bus-b/' \
			"$TOP/tests/selftests/setup/format-1.conf" | cmp - $CONF)"
}

test_wrong_lines_stay_aside() {
	start_afresh
	panelctl bus-a fit pcf8574 27 16 2
	printf 'textlcd-i2c,%s,bus=bus-a\n' adr=0x3f size=40x4 number=2 >$CONF
	says "wrong lines are named" 1 "line 1 of*line 2 of" lcdctl setup --restore
	expect_glass "and the right one for their place starts" "lcd2 16x2/hd44780/" bus-a
	lcdctl setup --remove >/dev/null
	expect "one whose place is in doubt is not removed" "textlcd-i2c,adr=0x3f,bus=bus-a " "$(saved)"

	start_afresh
	lcdctl setup -b "$A" textlcd-i2c >/dev/null 2>&1
	mv $CONF /run/linked.conf
	ln -s /run/linked.conf $CONF
	lcdctl setup --remove >/dev/null
	expect "a link stays, and its file loses the line" /run/linked.conf "$(readlink $CONF)$(saved)"
	rm /run/linked.conf
	lcdctl setup -b "$A" textlcd-i2c >/dev/null 2>&1
	expect "so does one that leads to no file" "/run/linked.conf textlcd-i2c,number=0,bus=bus-a " \
		"$(readlink $CONF) $(saved)"
}

test_banner() {
	start_afresh
	lcdctl setup -b "$B" 'textlcd-i2c,board=adafruit,banner= #1 "%s" `a`;
textlcd\x2c\\ ' >/dev/null 2>&1
	expect_glass "a banner shows as typed" ' #1 "%s" `a`;/textlcd,\/' bus-b
	expect "it takes one line" 2 "$(wc -l <$CONF)"
	forget_displays
	panelctl bus-b fit adafruit 20 16 2
	says "which is restored" 0 "" lcdctl setup --restore
	expect_glass "as it was" ' #1 "%s" `a`;/textlcd,\/' bus-b
}

# replug PANEL...: all go, and come back in this order.
replug() {
	for action in unbind bind; do
		for panel; do echo "$panel" >"$DRIVERS/textlcd-panel/$action"; done
	done
}

test_returning_hardware() {
	two_displays
	echo bus-a >"$DRIVERS/textlcd-panel/unbind"
	says "a missing bus is named" 1 "no I2C bus 'bus-a'" lcdctl setup --restore
	echo bus-a >"$DRIVERS/textlcd-panel/bind"
	if [ "$A" -lt "$B" ]; then replug bus-b bus-a; else replug bus-a bus-b; fi
	replug twin-a header
	says "the doctor points to --restore" 1 "line 2 of*has given no display*--restore" lcdctl doctor
	panelctl bus-a fit pcf8574 27 20 4
	panelctl header setup hd44780 16 2
	says "both come back" 0 "" lcdctl setup --restore
	expect "though the bus has another number" "$B" "$(bus_of bus-a)"
	expect_glass "on I2C" "lcd0 20x4/hd44780///" bus-a
	expect_glass "and on pins" "lcd1 16x2/hd44780/" header
	expect "and no old item stays" 4 "$(remains | wc -w)"
}

test_walking_pins() {
	device=$(readlink -f /sys/class/textlcd/lcd1/device)
	name=$(cd /sys/kernel/config/textlcd && echo pins-*)
	says "no walk while it is bound" 1 "${device##*/} | sudo tee $DRIVERS/textlcd-configfs/unbind" \
		lcdctl doctor -W "$name"
	echo "${device##*/}" >"$DRIVERS/textlcd-configfs/unbind"
	says "a walk" 0 "E is high*DB7 is high*textlcd-configfs/bind" lcdctl doctor -W -s 1 "$name"
	says "--restore starts it again" 0 "" lcdctl setup --restore
	expect_glass "with its number" "lcd1 16x2/hd44780/" header
}

test_module() {
	start_afresh
	mkdir /run/old
	echo 1.2.0 >/run/old/version
	busybox mount -o bind /run/old /sys/module/textlcd
	says "the doctor notices an old module" 1 "module 1.2.0*PROBLEM  lcdctl is*running is 1.2.0*reboot" \
		lcdctl doctor
	busybox umount /sys/module/textlcd
	says "and points to setup" 1 "not been told*cure:  sudo lcdctl setup*serial port or on USB" lcdctl doctor
	says "with no item, the module unloads" 0 "" busybox rmmod textlcd
	refused 1 "module cannot be loaded" -b "$A" textlcd-i2c
	expect "and nothing is saved" "" "$(saved)"
}

run_tests test_making test_removing test_refusals test_bad_partition test_failed_replacement \
	test_unplugged test_other_line_ends test_first_format test_wrong_lines_stay_aside test_banner \
	test_returning_hardware test_walking_pins test_module
finish
