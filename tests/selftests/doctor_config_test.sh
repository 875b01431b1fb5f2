#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl doctor on the mistakes that people make in config.txt: each one's cause and cure.
# Machines: slow
# Overlays: doctor-pi

# shellcheck source=doctor-rig.sh
. "$STAGE/bin/doctor-rig.sh"

LINE1="line 1 of $CONFIG"

# finds NAME PATTERN
finds() {
	says "$1" 1 "PROBLEM  *$2" lcdctl doctor
}

# passes NAME [PATTERN]
passes() {
	says "$1" 0 "${2:-}*No problem found" lcdctl doctor
}

# corrects LINE CAUSE CORRECTED...: and doctor finds no fault with the corrected lines.
corrects() {
	line=$1
	config "$line"
	finds "$line: the cause" "$LINE1*$2*cure:  change $LINE1 to/*then: sudo reboot"
	shift 2
	printed_lines >$CONFIG
	cure=
	while read -r printed; do
		cure="$cure$printed "
	done <$CONFIG
	lcdctl doctor --config $CONFIG >/dev/null
	expect "$line: the cure" "$* 0" "$cure$?"
}

test_correct_files() {
	booted pi functions auxdisplay
	bind auxdisplay
	config dtoverlay=textlcd
	passes "a correct set-up" "ok       $LINE1: dtoverlay=textlcd/"

	config '# dtoverlay=textlcd,model=none' dtparam=audio=on dtoverlay=vc4-kms-v3d '[cm4]' \
		dtoverlay=textlcd,pin_rs=4 '[all]' '' '  dtoverlay=textlcd:size=16x2 ' \
		'# Continued' dtparam=pin_rs=20,pin_en=0x15,read=off dtparam=i2c_arm=on
	sed -i 's/$/\r/' $CONFIG
	passes "CR LF, comments, filters and continuation lines" "ok       line 8 of"

	config dtoverlay=textlcd,pin_rs=4 dtparam=pin_rs=20,display_width=8,size=16x2
	passes "a later parameter replaces an earlier one"
	config dtoverlay=textlcd dtoverlay=textlcd
	passes "a line that was added twice" "note     $LINE1 is repeated at line 2"
	config 'dtoverlay=textlcd,size=16x2 # the display'
	passes "a slip that did no harm" "note     $LINE1 may be misread"
	config dtoverlay=textlcd dtparam=pciex1_gen=3
	passes "a dtparam for another board" "note*no parameter 'pciex1_gen'"

	mkdir $TREE/__overrides__
	touch $TREE/__overrides__/act_led_trigger
	config dtoverlay=textlcd,act_led_trigger=none
	passes "a parameter of the board's own"
}

test_every_parameter() {
	for overlay in textlcd textlcd-i2c; do
		config dtoverlay=$overlay
		for name in $(fdtget -p $BOOT/overlays/$overlay.dtbo /__overrides__); do
			case $name in
			addr) echo dtparam=addr=0x3f dtparam=addr=39 ;;
			board) printf 'dtparam=board=%s ' pcf8574 mjkdz adafruit aip31068 rw1063 ;;
			model) printf 'dtparam=model=%s ' hd44780 wh1602b WH4004A WP2002A ;;
			rom) printf 'dtparam=rom=%s ' japanese cyrillic ;;
			size) printf 'dtparam=size=%s ' 8x1 20x4 40x4 ;;
			*) echo "dtparam=$name=1" ;;
			esac
		done | tr ' ' '\n' >>$CONFIG
		expect "$overlay has parameters" 1 "$(grep -c size=20x4 $CONFIG)"
		says "and doctor takes them all" 0 "No problem found in" lcdctl doctor -c $CONFIG
	done
}

test_names() {
	booted
	corrects dtoverlay=textlcd,modle=wh1602b "no parameter 'modle'; the nearest is model" \
		dtoverlay=textlcd,model=wh1602b
	corrects dtoverlay=textlcd-i2c,address=3f,cols=20,rs=1,16x2,colour=red \
		"'address'*'cols'*'rs'*'16x2'*'colour'/*addr=3f" \
		dtoverlay=textlcd-i2c,addr=0x3f,display_width=20,pin_rs=1,size=16x2
	corrects dtoverlay=textlcd,addr=0x27 "whose overlay is textlcd-i2c" \
		dtoverlay=textlcd-i2c,addr=0x27
	corrects dtoverlay=textlcd_i2c "called textlcd-i2c, not textlcd_i2c" dtoverlay=textlcd-i2c
	corrects 'dtoverlay = textlcd, size=20x4 pin_bl=18' "no spaces" \
		dtoverlay=textlcd,size=20x4,pin_bl=18
	corrects 'dtoverlay=textlcd # display' "a comment needs a line of its own" dtoverlay=textlcd

	config dtoverlay=textlcd dtparam=pin_b=18
	finds "a continuation line" "line 2 of*nearest is pin_bl*change line 2*dtparam=pin_bl=18/"
	config dtoverlay=textlcd dtoverlay=vc4-kms-v3d dtparam=size=20x4
	finds "dtparam after another overlay" "line 3 of*does not reach the display*just below $LINE1"
	config dtoverlay=textlcd dtoverlay=textlcd-i2c
	finds "two lines for one node" "the same display*node=second"
}

test_values() {
	corrects dtoverlay=textlcd,model=wh2004a "model=wh2004a is unknown*wh1602b, wh2002l" \
		dtoverlay=textlcd,size=20x4
	corrects dtoverlay=textlcd-i2c,model=LCD0802 "is unknown" dtoverlay=textlcd-i2c,size=8x2
	corrects dtoverlay=textlcd,model=wh1620b "is unknown" dtoverlay=textlcd,model=wh1602b
	corrects dtoverlay=textlcd,model=WH2002L-YYH-CT "is unknown" dtoverlay=textlcd,model=wh2002l
	corrects dtoverlay=textlcd,model=2004,size=20x4 "is unknown" dtoverlay=textlcd,size=20x4
	corrects dtoverlay=textlcd,model=blue "is unknown*size=20x4" dtoverlay=textlcd
	corrects dtoverlay=textlcd,size=4X20,rom=cyrilic "size=4X20 is unknown*rom=cyrilic" \
		dtoverlay=textlcd,size=20x4,rom=cyrillic
	corrects dtoverlay=textlcd-i2c,board=adafriut "is unknown" dtoverlay=textlcd-i2c,board=adafruit

	corrects dtoverlay=textlcd-i2c,addr=27 "addr=27 means 0x1b" dtoverlay=textlcd-i2c,addr=0x27
	corrects dtoverlay=textlcd-i2c,addr=3f "addr=3f is not a number" dtoverlay=textlcd-i2c,addr=0x3f
	corrects dtoverlay=textlcd-i2c,addr=0x4e "8-bit address" dtoverlay=textlcd-i2c,addr=0x27
	corrects dtoverlay=textlcd-i2c,pin_rs=20 "backpack's own pins" dtoverlay=textlcd-i2c
	corrects dtoverlay=textlcd,pin_rs=GPIO17,pin_en=022 "not a pin's number*pin_en=022 means 18" \
		dtoverlay=textlcd,pin_rs=17,pin_en=22
}

test_line_length() {
	pins=dtoverlay=textlcd,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=22,pin_rs=27,pin_en=17,size=20x4
	corrects $pins,pin_bl=18,retain "too long: it has 104 characters" $pins,pin_bl=18 dtparam=retain

	config $pins,clock=20000
	sed -i 's/pin_rs=27/pin_rs=7/; s/$/\r/' $CONFIG
	says "98 characters and a CR fit" 0 "No problem" lcdctl doctor -c $CONFIG
	config $pins,clock=20000
	says "99 do not" 1 "it has 99 characters" lcdctl doctor -c $CONFIG
}

test_header_positions() {
	corrects dtoverlay=textlcd,pin_rs=37,pin_en=35,pin_d4=13 \
		"pin_rs=37 looks like a header position; the pin there is GPIO26*Wi-Fi" \
		dtoverlay=textlcd,pin_rs=26,pin_en=19,pin_d4=27
	corrects dtoverlay=textlcd,pin_rs=38,pin_en=17 "pin_rs=38 looks like" \
		dtoverlay=textlcd,pin_rs=20,pin_en=17

	unbind_all
	booted pi positions
	bind positions
	config dtoverlay=textlcd,pin_rs=38,pin_en=40
	finds "a display that works on Wi-Fi's pins" \
		"dtoverlay=textlcd,pin_rs=20,pin_en=21/*RS is on GPIO38*Wi-Fi*drives it as lcd0"
	board 4-compute-module
	passes "a Compute Module has those pins"

	board 4-model-b
	rm $CONFIG
	finds "the same with no config.txt" "RS is on GPIO38*Wi-Fi*give pin_en=21,pin_rs=20"
	unbind_all
	says "a walk leaves them alone" 1 "Wi-Fi*no pin was driven" lcdctl doctor -W -s 1
}

test_shared_pins() {
	booted pi functions auxdisplay
	bind auxdisplay
	config dtoverlay=textlcd
	printf 'okay\0' >$TREE/functions/i2s@7e203000/status
	finds "I2S has the default pins" \
		"RS is on GPIO20, which I2S audio*GPIO19*dtoverlay=textlcd,pin_en=17,pin_rs=27,pin_d6=22/"

	booted pi functions auxdisplay
	printf 'okay\0' >$TREE/functions/serial@7e201600/status
	finds "a serial port has one, and the first spare" \
		"DB4 is on GPIO6, which the serial port*dtoverlay=textlcd,pin_d4=27/"

	booted pi functions auxdisplay
	config dtparam=i2s=on dtoverlay=textlcd
	finds "I2S from the next boot on" "which I2S audio (dtparam=i2s=on, $LINE1) has too"
	config dtparam=i2s=on dtparam=i2s=off dtoverlay=textlcd
	passes "I2S turned off again"

	echo '/dts-v1/; /plugin/; &i2s_clk_producer { status = "okay"; }; &sound { status = "okay"; };' |
		dtc -q -@ -o $BOOT/overlays/some-dac.dtbo
	config dtoverlay=some-dac dtoverlay=textlcd
	finds "a sound card's overlay" "which I2S audio (dtoverlay=some-dac, $LINE1) has too"
}

test_reboot() {
	booted pi auxdisplay
	for parameter in size=20x4 model=wh1602b pin_d7=5 pin_bl=18 display_height=4 retain rom=european; do
		config dtoverlay=textlcd dtparam=$parameter
		finds "$parameter is new" "booted without $parameter*no reboot yet/  cure:  sudo reboot"
	done
	config dtoverlay=textlcd-i2c
	finds "another overlay" "that booted is not on I2C*sudo reboot"
	config dtoverlay=textlcd
	passes "a change elsewhere in the file" "note*changed since boot"

	booted
	finds "a new line" "not loaded; the file has changed*no reboot yet/  cure:  sudo reboot"
	old_config dtoverlay=textlcd
	finds "an old line" "or the firmware refused*sudo reboot*sudo vclog --msg"
}

test_filters() {
	config '[pi5]' dtoverlay=nospi10 dtoverlay=textlcd dtparam=size=20x4
	finds "another model's filter" \
		"line 3 of*under the filter ?pi5?*below ?all?*  ?all?/*dtoverlay=textlcd/*dtparam=size=20x4/"

	booted pi auxdisplay
	printf '10000000abcd1234\0' >$TREE/serial-number
	mkdir $TREE/system
	printf '\0\300\061\021' >$TREE/system/linux,revision
	for filters in '[pi4]' '[pi5] [pi4]' '[none] [all]' '[0xabcd1234]' '[board-type=0x11]' \
		'[HDMI:1]' '[gpio4=1]'; do
		config "${filters% *}" "${filters#* }" dtoverlay=textlcd
		passes "$filters applies to this Pi 4"
	done
	for filters in '[pi400]' '[pi4] [cm4]' '[none] [pi4]' '[0x12345678] [pi4]' \
		'[board-type=0x14]' '[tryboot]'; do
		config "${filters% *}" "${filters#* }" dtoverlay=textlcd
		finds "$filters does not" "does not apply to this Pi"
	done
	board model-zero-2-w
	config '[pi0w]' dtoverlay=textlcd '[pi4]' dtoverlay=other dtparam=pin_rs=4 '[all]'
	passes "a Zero 2 W sees a Zero W's lines"
	config dtoverlay=textlcd '[pi4]' dtparam=pin_rs=4 '[all]' dtparam=pin_en=21
	passes "a parameter for another model" "line 3 of*is skipped"

	booted
	old_config '[EDID=DEL-U2422H]' dtoverlay=textlcd
	finds "a filter that only the firmware can judge" "?EDID=DEL-U2422H?, which may not apply*?all?"
}

test_includes() {
	echo dtparam=addr=27 >$BOOT/extra.txt
	config 'include missing.txt' dtoverlay=textlcd-i2c 'include extra.txt'
	finds "an included line" "line 1 of $BOOT/extra.txt: addr=27*dtparam=addr=0x27/"
	printf '[all]\ndtoverlay=textlcd\n' >$BOOT/extra.txt
	config '[pi3]' 'include extra.txt'
	finds "an include under a filter" "line 2 of $BOOT/extra.txt is under the filter ?pi3?"
	echo '[pi5]' >$BOOT/extra.txt
	config 'include extra.txt' dtoverlay=textlcd
	finds "a filter that an include leaves open" "under the filter ?pi5?"
}

test_refusals() {
	echo 'include config.txt' >$BOOT/extra.txt
	config 'include extra.txt'
	finds "an include loop" "includes itself*remove the include line in $BOOT/extra.txt"
	echo arm_boost=1 >$BOOT/extra.txt
	yes 'include extra.txt' | head -n 100 >$CONFIG
	finds "too many includes" "includes over 64 files"
	truncate -s 1T $CONFIG
	finds "an oversized file" "is too large*cure:  put a plain text file"
	yes dtoverlay=textlcd | head -n 5000 >$CONFIG
	finds "thousands of displays" "asks for 5000 displays"
	cp $BOOT/overlays/textlcd.dtbo $CONFIG
	finds "a binary file" "is not plain text"
	echo dtoverlay=textlcd | iconv -t UTF-16 >$CONFIG
	finds "UTF-16" "is not plain text*UTF-16"
	rm $CONFIG
	mkfifo $CONFIG
	finds "a FIFO" "is not an ordinary file"
	rm $CONFIG
	config "$(printf 'dtoverlay=textlcd,\033c')"
	finds "a control character is not printed" "no parameter '[?]c'"
	says "a file that is not there" 1 "/run/none cannot be read" lcdctl doctor -c /run/none
	says "--config with a display" 2 "takes no display" lcdctl doctor -c $CONFIG auxdisplay
}

test_no_line() {
	config dtparam=audio=on
	finds "no line" "$CONFIG has no line for a display*dtoverlay=textlcd,*sudo reboot"
	config '#dtoverlay=textlcd,size=20x4'
	finds "a line that is a comment" "$LINE1 is a comment*  dtoverlay=textlcd,size=20x4/"
	config arm_boost=1dtoverlay=textlcd-i2c
	finds "a line joined to the one before" "not a line that loads it*  dtoverlay=textlcd-i2c/"
}

test_overlay_files() {
	installed=/usr/local/share/textlcd/overlays
	busybox mount -t tmpfs tmpfs /usr/local/share
	mkdir -p $installed
	mv $BOOT/overlays/textlcd.dtbo $installed
	config dtoverlay=textlcd,model=wh2004a
	finds "a missing overlay" \
		"textlcd.dtbo is missing*sudo install -D $installed/textlcd.dtbo $BOOT/overlays/*size=20x4"

	head -c 500 $installed/textlcd.dtbo >$BOOT/overlays/textlcd.dtbo
	finds "half an overlay" "textlcd.dtbo is damaged*sudo install -D"

	cp $installed/textlcd.dtbo $BOOT/overlays
	fdtput -d $BOOT/overlays/textlcd.dtbo /__overrides__ size
	config dtoverlay=textlcd,size=20x4
	finds "an old overlay" "from an older release*'size'*sudo install -D"

	mkdir -p $BOOT/current/overlays
	touch $BOOT/current/overlays/README
	config os_prefix=current/ dtoverlay=textlcd
	finds "os_prefix" "$BOOT/current/overlays/textlcd.dtbo is missing"

	cp $installed/textlcd.dtbo $BOOT/overlays
	busybox umount /usr/local/share
}

test_old_place() {
	printf 'DO NOT EDIT THIS FILE\n\ndtoverlay=textlcd,size=20x4\n' >/boot/config.txt
	config dtparam=audio=on
	finds "a line in /boot/config.txt" \
		"line 3 of /boot/config.txt is in the wrong file*end of $CONFIG*dtoverlay=textlcd,size=20x4/"
	rm $CONFIG
	finds "a boot partition that is not mounted" "$CONFIG cannot be read*is mounted"

	booted pi auxdisplay
	echo dtoverlay=textlcd >/boot/config.txt
	ln -s firmware/overlays /boot/overlays
	passes "an older system, where that is the place" "ok       line 1 of /boot/config.txt"
	rm /boot/config.txt
}

test_debian() {
	custom=/etc/default/raspi-firmware-custom
	heading="# It is automatically generated. See $custom."
	busybox mount -t tmpfs tmpfs /etc/default

	config "$heading" dtoverlay=textlcd
	finds "a line that Debian will drop" \
		"line 2 of $CONFIG will be lost*put this in $custom*dpkg-reconfigure*  dtoverlay=textlcd/"
	echo dtoverlay=textlcd >$custom
	passes "a line that Debian will keep"

	echo dtoverlay=textlcd,pin_rs=x4 >$custom
	finds "config.txt has not been generated" "line 1 of $custom has not been copied*dpkg-reconfigure"
	config "$heading" dtoverlay=textlcd,pin_rs=x4
	finds "a correction on Debian" "change that line in $custom*pin_rs=4/*dpkg-reconfigure"
	busybox umount /etc/default
}

test_plain_file() {
	unbind_all
	booted
	config dtoverlay=textlcd
	echo Hello >/dev/lcd0
	before=$(find /boot /dev/lcd0 -printf '%p %s %T@\n' | cksum)
	finds "an early echo" "/dev/lcd0 is an ordinary file*cure:  sudo rm /dev/lcd0/"
	expect "doctor changes no file" "$before" "$(find /boot /dev/lcd0 -printf '%p %s %T@\n' | cksum)"
}

make_boot_partition
test_correct_files
test_every_parameter
test_names
test_values
test_line_length
test_header_positions
test_shared_pins
test_reboot
test_filters
test_includes
test_refusals
test_no_line
test_overlay_files
test_old_place
test_debian
test_plain_file
finish
