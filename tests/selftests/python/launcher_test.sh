#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# python3 -m textlcd runs programs that drive a display through smbus or RPi.GPIO by themselves.
# Machines: uml
# Duration: long
# Packages: python3 python3-smbus python3-smbus2 python3-pigpio i2c-tools
# Overlays: header

# shellcheck source=python-rig.sh
. "$STAGE/bin/python-rig.sh"

# launch CODE [OPTION...]: with $FLAGS for Python itself
launch() {
	printf 'from wires import *\n%s\n' "$1" >app.py
	shift
	python ${FLAGS:+"$FLAGS"} -m textlcd "$@" app.py
}

# without_libraries COMMAND...
without_libraries() (
	FLAGS=-S
	"$@"
)

# leaves NAME PANEL ROWS COMMAND...: it succeeds in silence.
leaves() {
	leaves_name=$1 leaves_panel=$2 rows=$3
	shift 3
	capture "$@"
	expect "$leaves_name" "0 $rows" "$status$output $(panelctl "$leaves_panel" text "$rows")"
}

SMBUS='from smbus import SMBus; bus = SMBus(9)'
SMBUS2='from smbus2 import SMBus, i2c_msg; bus = SMBus(9)'
HELLO='Backpack(bus).start().write("Hello")'

test_backpack() {
	backpack 16x2
	printf '%s\n' "from wires import *; $SMBUS; $HELLO" >app.py
	says "without the launcher" 1 "Errno 16" python app.py
	leaves "with it" i2c-panel Hello// launch "$SMBUS; $HELLO"
	leaves "with no library installed" i2c-panel Bare// without_libraries launch \
		"$SMBUS; Backpack(bus).start().write('Bare')"
	leaves "a second run that does not start the display" i2c-panel Bare/again/ launch \
		"$SMBUS; it = Backpack(bus); it.instruct(0xc0); it.write('again')"
	leaves "a program that only switches the light" i2c-panel Bare/again/ launch \
		"$SMBUS; bus.write_byte(0x27, 0)"
	expect "does that" 0 "$(state backlight i2c-panel)"
	leaves "a long row is hidden, as with RPLCD itself" i2c-panel 0123456789abcdef// launch \
		"$SMBUS; Backpack(bus).start().write('0123456789abcdefgh')"

	leaves "a child process" i2c-panel Hello// launch "$SMBUS; import os
os.wait() if os.fork() else $HELLO"
	leaves "a daemon that closes its files" i2c-panel ab// launch "$SMBUS; import os
it = Backpack(bus).start(); it.write('a'); os.closerange(3, 99); log = open('log', 'w'); it.write('b')"
	expect "gets nothing of ours in its next file" "" "$(cat log)"
	launch "$SMBUS; it = Backpack(bus).start()
class Last:
	def __del__(self): it.write('Bye')
last = Last(); raise KeyboardInterrupt" 2>/dev/null
	expect_glass "a destructor after Ctrl-C" Bye// i2c-panel

	launch_ways='[lambda v: [bus.write_byte(0x27, it) for it in v[1:]],
		lambda v: [bus.write_byte_data(0x27, it, it) for it in v],
		lambda v: bus.write_word_data(0x27, v[0], v[1] | v[2] << 8),
		lambda v: bus.write_i2c_block_data(i2c_addr=0x27, register=v[0], data=v[1:]),
		lambda v: bus.write_block_data(0x27, v[0], v),
		lambda v: bus.i2c_rdwr(i2c_msg.write(0x27, v), i2c_msg.read(0x27, 1))]'
	for way in "" without_libraries; do
		leaves "each kind of write $way" i2c-panel 012345// $way launch "$SMBUS2
Backpack(bus).start()
for number, send in enumerate($launch_ways): Backpack(bus, send=send).write(str(number))"
	done

	says "reads give the port, a clear busy flag, the address and the memory" 0 "8 0 1 4 2/" \
		launch "$SMBUS; it = Backpack(bus).start(); it.write('AB'); it.instruct(0x81)
def nibble(rs):
	bus.write_byte(0x27, 0xfa | rs); bus.write_byte(0x27, 0xfe | rs)
	value = bus.read_byte(0x27); bus.write_byte(0x27, 0xfa | rs)
	return value >> 4
print(bus.read_byte(0x27) & 15, nibble(0), nibble(0), nibble(1), nibble(1))"

	give_to_video /dev/lcd0
	printf '%s\n' "from wires import *; $SMBUS" "try: $HELLO" "except OSError: pass" >app.py
	set -- python3 -m textlcd app.py
	leaves "a member of video needs no other right" i2c-panel Hello// as_member "$@"
	says "any other user is told, even if the program hides errors" 0 "group video" as_user "$@"
}

test_other_backpacks() {
	start_i2c stream-wh1602b-100
	leaves "one from the device tree" i2c-panel Hello// launch "$SMBUS; $HELLO"
	start_i2c mjkdz-20x4-100
	leaves "another pin map" i2c-panel mjkdz//// launch \
		"$SMBUS; Backpack(bus, rs=6, e=4, light=7, d4=0, dark=1).start().write('mjkdz')"
	expect "and its light" 1 "$(state backlight i2c-panel)"
	leaves "--address takes the common one" i2c-panel Hello//// launch "$SMBUS; $HELLO" --address 0x27
	start_i2c stream-40x4-100
	leaves "two controllers, and a clear of one" i2c-panel ab//new// launch "$SMBUS
top, bottom = Backpack(bus).start(), Backpack(bus, e=1).start()
top.write('ab'); bottom.write('old text'); bottom.instruct(1); bottom.write('new')"
	leaves "one is switched off, and the display is replaced" i2c-panel //cd!// launch "$SMBUS; import os
top, bottom = Backpack(bus).start(), Backpack(bus, e=1).start()
top.write('ab'); bottom.write('cd!'); top.instruct(8)
os.system('cd $DRIVERS/textlcd; echo stream-40x4-100 >unbind; echo stream-40x4-100 >bind'); top.write('x')"

	unbind_all
	panelctl i2c-panel plug unlisted-100
	panelctl i2c-panel fit pcf8574 27 16 4 wide
	try_setup --bus 9 textlcd-i2c,size=16x4,buffer_width=20
	leaves "one from setup, with its third row at 20" i2c-panel //third// launch \
		"$SMBUS; it = Backpack(bus).start(); it.instruct(0x94); it.write('third')"
	echo 0x27 >$BUS/delete_device
	rmdir /sys/kernel/config/textlcd/*
}

test_neighbours() {
	BACKPACK_BUS=with-dac backpack 16x2
	leaves "another chip on the bus" i2c-panel Hello// launch \
		"$SMBUS; bus.write_byte_data(0x60, 8, 0); $HELLO"
	expect "gets its bytes" 2500 "$(state pin3_mv i2c-panel)"
	says "and answers, through either library" 0 "192 [[]192, 128]/" launch "$SMBUS2; $HELLO
message = i2c_msg.read(0x60, 2); bus.i2c_rdwr(i2c_msg.write(0x27, [8]), message)
import smbus; print(smbus.SMBus(9).read_byte(0x60), list(message))"
	mkdir only-smbus
	cp "$(python -c 'import smbus; print(smbus.__file__)')" only-smbus
	says "also if the program prefers the library that is missing" 0 "192/" without_libraries \
		launch "import sys; sys.path.append('only-smbus'); $SMBUS2; $HELLO; print(bus.read_byte(0x60))"
	says "with neither, the error says so" 1 "OSError*needs the real smbus" without_libraries \
		launch "$SMBUS; bus.read_byte(0x60)"

	rm -f /dev/i2c-1
	leaves "a bus that this machine lacks" i2c-panel Hello// launch "from smbus import *; bus = SMBus(1); $HELLO"
	says "fails, if it is not a Pi's usual one" 1 FileNotFoundError launch "import smbus; smbus.SMBus(77)"
	relays=$(basename /sys/devices/platform/relays/i2c-*)
	panelctl relays fit relays 27 16 2
	launch "import smbus; smbus.SMBus(${relays#i2c-}).write_byte(0x27, 0x5a)" 2>/dev/null
	expect "a chip at that address on another bus keeps it" "5a 1" \
		"$(panelctl relays port) $(state backlight i2c-panel)"
	panelctl relays fit relays 20 16 2
	leaves "with none there, it leads to the display" i2c-panel Other// launch \
		"import smbus; Backpack(smbus.SMBus(${relays#i2c-})).start().write('Other')"

	ln -s i2c-9 /dev/i2c-78
	leaves "and so it does where Linux says that the driver has it" i2c-panel Busy// launch \
		"import smbus; Backpack(smbus.SMBus(78)).start().write('Busy')"

	says "i2cdetect shows the backpack" 0 "[[]'27', '60'] [[]'27', '60']/" launch "$SMBUS; $HELLO
import re, subprocess
found = lambda table: re.findall(r' ([0-9a-fU]{2}) ', table)
print(found(subprocess.check_output(['/usr/sbin/i2cdetect', '-y', '-r', '9'], text=True)),
	found(subprocess.getoutput('true; i2cdetect -y 9 | cat')))"
}

test_pins() {
	start wh1602b-4 wh1602b
	printf '%s\n' 'from wires import *; Pins()' >app.py
	says "without the launcher" 1 "Errno 16" on_board python app.py
	leaves "with it" panel0 Pins// on_board launch 'Pins().start().write("Pins")'
	leaves "with no RPi.GPIO, by the header's positions" panel0 Board// without_libraries launch \
		'Pins(24, 19, (7, 29, 31, 26), mode="BOARD").start().write("Board")'
	mkdir -p broken/RPi
	echo 'raise RuntimeError("only on a Raspberry Pi")' >broken/RPi/GPIO.py
	leaves "with one that cannot be imported" panel0 Lists// launch "import sys; sys.path.append('broken')
from RPi.GPIO import *
it = Pins().start(); setup([9, 12], OUT, initial=LOW)
it.nibble = lambda value, rs: output((8, 4, 5, 6, 7, 10, 10), [rs, *(value >> n & 1 for n in range(4)), 1, 0])
it.write('Lists'); cleanup()"
	expect_state "the light's pin" backlight 0
	says "another pin then says why it fails" 1 "RuntimeError: pin 2*only on a Raspberry Pi" launch \
		"import sys; sys.path.append('broken'); Pins().gpio.setup(2, 1)"

	says "buttons go to the real library" 0 "2/1 of the tests ?'setmode 11', 'setup 2', 'cleanup ?2?'?/" \
		on_board launch 'gpio = Pins().start().gpio; gpio.setup(2, gpio.IN, pull_up_down=gpio.PUD_UP)
gpio.add_event_detect(2, gpio.RISING, callback=print); level = gpio.input(2); gpio.cleanup([2, 8])
print(level, gpio.VERSION, gpio.calls)'
	leaves "cleanup() is silent, and leaves the text" panel0 Stays// on_board launch \
		'it = Pins().start(); it.write("Stays"); it.gpio.cleanup(); assert it.gpio.getmode() is None'
	says "also from a destructor at the exit" 0 "'cleanup None'?/" on_board launch 'import smbus
gpio = Pins().start().gpio; gpio.setup(2, gpio.IN)
class Last:
	def __del__(self): gpio.cleanup(); print(gpio.calls)
last = Last()'
	says "whose globals last, with no real library too" 0 "10/" without_libraries launch 'gpio = Pins().start().gpio
class Last:
	def __del__(self): gpio.cleanup(); print(gpio.BOARD)
last = Last()'
	mkdir Adafruit_GPIO
	printf 'RASPBERRY_PI = 1\nplatform_detect = lambda: 0\n' >Adafruit_GPIO/Platform.py
	says "Adafruit's library takes a new board for a Pi" 0 1/ launch \
		'from Adafruit_GPIO import Platform; print(Platform.platform_detect())'

	start wh4004a-4 wh4004a
	leaves "two controllers" panel0 top//bottom// launch \
		'Pins().start().write("top"); Pins(e=11).start().write("bottom")'
	unbind_all
	panelctl panel0 setup hd44780 16 2 8
	bind clone-16x2-8
	leaves "eight data pins" panel0 Hi// launch \
		'it = Pins(data=range(8)); [it.nibble(*each) for each in ((0x38, 0), (1, 0), (72, 1), (105, 1))]'
	start header-dimmed wh1602b
	launch 'gpio = Pins().gpio; gpio.setup(12, gpio.OUT); type("Own", (gpio.PWM,), {})(12, 100).start(40)'
	expect "a PWM on a light that can be dimmed" 40 "$(cat /sys/class/backlight/header-dimmer/brightness)"

	unbind_all
	panelctl panel0 setup hd44780 16 2
	try_setup "$(on_chip pinctrl-bcm2711)"
	leaves "one from setup" panel0 Made// launch 'Pins().start().write("Made")'
	rmdir /sys/kernel/config/textlcd/*
}

test_other_wiring() {
	start light-active-low wh1602b
	leaves "a backpack's program, on pins" panel0 Hello// without_libraries launch \
		'import smbus; bus = smbus.SMBus(1); Backpack(bus, 0x3f).start().write("Hello")' --address=0x3F
	says "where i2cdetect finds it, with no bus" 0 "30: *-- 3f /" launch \
		'import os; print(os.popen("i2cdetect -y 77 2>/dev/null").read())' --address 0x3f
	launch 'Pins(26, 19, (13, 16, 15, 21), light=14).start()' --pins 26,19,13,16,15,21,14
	expect "the light has the polarity of the display's own" 0 "$(cat /sys/class/textlcd/lcd0/backlight)"

	panelctl i2c-panel plug unlisted-100
	echo textlcd-16x2 0x27 >$BUS/new_device
	leaves "a program for pins, on the second display's backpack" i2c-panel Moved// launch \
		'Pins(37, 35, (33, 31, 29, 23), 12, "BOARD").start().write("Moved")' \
		--pins 37,35,33,31,29,23,/12 --device /dev/lcd1
	expect "with a light that is on while low" 0 "$(state backlight i2c-panel)"
	leaves "--device is Display()'s too" i2c-panel New// launch \
		'import textlcd; textlcd.Display().show("New")' --device /dev/lcd1
}

test_not_served() {
	start_i2c adafruit-20x4-100
	says "an MCP23008" 1 "textlcd: *no PCF8574*porting.md" launch "$SMBUS; bus.write_byte_data(0x20, 0, 0)"
	backpack 16x2
	says "the bus's own node" 1 "textlcd: *not served" launch \
		'import fcntl; fcntl.ioctl(open("/dev/i2c-9"), 0x0703, 0x27)'
	before=$(panelctl i2c-panel traffic)
	says "I2C_RDWR, which Linux would let through" 1 "textlcd: *not served" launch \
		'from smbus2.smbus2 import SMBus, i2c_msg; SMBus(9).i2c_rdwr(i2c_msg.write(0x27, [0]))'
	expect "sends nothing" "$before" "$(panelctl i2c-panel traffic)"
	printf '%s\n' "$SMBUS2; bus.i2c_rdwr(i2c_msg.write(0x27, [0x80]))" | python
	expect "as Linux does without the launcher" 80 "$(panelctl i2c-panel port)"
	says "another address" 1 "Errno 6*sent nothing*--address" launch "$SMBUS; Backpack(bus, 0x3f).start()"

	start wh1602b-4 wh1602b
	says "pigpio" 1 "textlcd: *pigpio, which is not served" launch \
		'import pigpio; pigpio.pi.set_mode(None, 8, pigpio.OUTPUT)'
	echo 'def lcdInit(*_): pass' >wiringpi.py
	says "WiringPi" 1 "textlcd: *WiringPi, which is not served" launch 'from wiringpi import *; lcdInit(2, 16)'
	says "a library that is missing stays so" 1 ModuleNotFoundError without_libraries launch 'import pigpio'
	says "some of the display's pins" 1 "textlcd: *only some*--pins" on_board launch 'Pins(0, 10, (1, 2, 3, 7)).start()'
	says "eight data pins, on a display with four" 0 "eight data pins, which is not served" launch \
		'it = Pins(); it.instruct(0x33); it.nibble(4, 1)'
	says "none of them" 0 "sent nothing*--pins" on_board launch 'Pins(0, 11, (1, 2, 3, 13)).start()'
	says "one of them, for another use" 1 "cannot have pin 4" on_board launch \
		'Pins(20, 21, (22, 23, 24, 25)).gpio.setup(4, 0)' --pins 20,21,22,23,24,25
	says "or as a button" 1 "watches pin 4" on_board launch 'Pins().gpio.add_event_detect(4, 31)'
}

test_gains() {
	backpack 16x2
	mkfifo orders
	launch "$SMBUS; it = Backpack(bus).start()
for line in open('orders'): it.instruct(0x80); it.write(line.strip())" &
	exec 5>orders
	echo Mine >&5
	sleep 1
	printf '\033[2HTheirs' >/dev/lcd0
	lcdctl print --for 2 Alert &
	sleep 1
	echo Ours >&5
	sleep 0.5
	expect_glass "an alert covers the program" Alert// i2c-panel
	sleep 1
	expect_glass "which shares the screen" Ours/Theirs/ i2c-panel

	lcdctl backlight --timeout 2
	for _ in 1 2 3; do
		echo Ours >&5
		sleep 1
	done
	expect "the light times out under the same text" 0 "$(state backlight i2c-panel)"
	echo News >&5
	sleep 0.5
	expect "and returns with another" 1 "$(state backlight i2c-panel)"

	panelctl i2c-panel fit pcf8574 27 16 2
	sleep 0.1
	echo 1 >/sys/class/textlcd/lcd0/refresh
	expect_glass "a display that lost its power is mended" News/Theirs/ i2c-panel
	exec 5>&-
	wait
}

run_tests test_backpack test_other_backpacks test_neighbours test_pins test_other_wiring \
	test_not_served test_gains
finish
