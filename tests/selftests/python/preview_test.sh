#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Preview and --preview, on a machine with no driver, and the radio at a real terminal.
# Machines: host
# Duration: long
# Packages: python3 mpd mpc tmux iproute2

# shellcheck source=python-rig.sh
. "$STAGE/bin/python-rig.sh"
# shellcheck source=mpd-rig.sh
. "$STAGE/bin/mpd-rig.sh"

PYTHON=/usr/bin/python3
export LC_ALL=C.UTF-8
MANUAL=$TOP/Documentation/python.md

# previews NAME PICTURE CODE [OPTION...]: the last picture ends so.
previews() {
	previews_name=$1 picture=$2
	printf 'from wires import *\n%s\n' "$3" >app.py
	shift 3
	says "$previews_name" 0 "$picture/" python -S -m textlcd --preview 8x2 "$@" app.py </dev/null
}

test_preview() {
	says "each public name has an example, and it holds" 0 "24 names, 0 failed" python -c '
import doctest, inspect, textlcd
from textlcd import Display, Preview, bar, big
names = [it for name, it in inspect.getmembers(Preview) if name[0] != "_"] + [Display, Preview, bar, big]
runner = doctest.DocTestRunner()
for it in names:
    assert ">>>" in it.__doc__, it
    scope = dict(lcd=Preview(16, 2), Display=lambda: Preview(16, 2), Preview=Preview, bar=bar, big=big)
    runner.run(doctest.DocTestParser().get_doctest(it.__doc__, scope, str(it), None, 0))
print(len(names), "names,", runner.failures, "failed")'

	says "it needs nothing of Unix" 0 "b 2 None [[]'Hi  ']" python -Sc '
import os, sys
sys.modules.update(dict.fromkeys(["fcntl", "termios", "tty", "pty", "grp", "pwd", "resource"]))
del os.register_at_fork, os.fork, os.O_NOCTTY, os.O_NONBLOCK, os.major
from textlcd import Preview
lcd = Preview(4, 1)
lcd.press("down", "select", "up", "select"); lcd.alert("x", seconds=0); lcd.close(); lcd.fileno()
print(lcd.menu("ab"), lcd.adjust("", 1, 0, 9), lcd.key(), lcd.show("Hi") or lcd.text)'
	says "a key that is none" 1 "ValueError*select" python -c 'import textlcd; textlcd.Preview(8, 1).press("ok")'
	says "a size that is none" 1 "ValueError*4 rows" python -c 'import textlcd; textlcd.Preview(2, 16)'
	recipe test_menu python.md >test_menu.py
	says "the manual's unit test" 0 "Ran 1 test*OK" python -m unittest test_menu
}

test_every_interface() {
	previews Display "│Too long│/│é□═     │/└────────┘" \
		'from textlcd import Display; Display(1).show("Too long a row", "é🔊⚌")'
	previews "another Display's end does not end a wait" "│1       │*┘" 'import textlcd, threading
lcd, start = textlcd.Display(), time.monotonic()
threading.Timer(0.1, lambda: textlcd.Display().close()).start()
lcd.key(1); lcd.show(int(time.monotonic() - start >= 1))'
	previews CharLCD "│RPLCD wr│/│aps     │/└────────┘ light off" \
		'from textlcd import CharLCD; CharLCD(backlight_enabled=False).write_string("RPLCD wraps")'
	previews "lcd()" "│⣿5°█    │/│        │/└────────┘" \
		'import textlcd; it = textlcd.lcd(); it.lcd_load_custom_chars([[31] * 8]); it.lcd_display_string("\x005\xdf\xff")'
	for address in 0x27 0x3f; do
		previews "a backpack at $address" "│Hello   │*┘" \
			"import smbus; Backpack(smbus.SMBus(1), $address).start().write('Hello')"
	done
	previews "another" "│Hello   │*┘" \
		"import smbus; Backpack(smbus.SMBus(0), 0x20).start().write('Hello')" --address 0x20
	previews pins "│Hello   │*┘" "Pins().start().write('Hello')" --pins 8,10,4,5,6,7
	# The guests have no network card, so the status screen's addresses are tested here.
	running=$(ip -o link show up | awk -F '[:@ ]+' '/LOWER_UP/ && !/LOOPBACK/ { print $2 }')
	capture timeout 3 "$PYTHON" -m textlcd --preview 80x4 -m textlcd.status --pages host --seconds 0.2
	expect "the host's name and IPv4 addresses" "$({
		uname -n
		for link in $running; do ip -4 -o address show dev "$link" | awk -F '[ /]+' 'NR == 1 { print $4 }'; done
	} | sort -u)" "$(sed -n 's/^│\([^ :]\+\) *│$/\1/p' "$SCRATCH/output" | sort -u)"

	for size in 20 0x2 20x5 81x1; do
		says "--preview $size" 2 "as in 20x4" python -m textlcd --preview $size app.py
	done
}

terminal() {
	tmux -S "$SCRATCH/tmux" -u "$@"
}

# comes_to_show NAME PATTERN: within 20 seconds. The terminal's lines each end in a slash.
comes_to_show() {
	for _ in $(seq 200); do
		shown=$(terminal capture-pane -p | tr '\n' /)
		# shellcheck disable=SC2254 # a pattern on purpose
		case $shown in
		*$2*) shown=$2 && break ;;
		esac
		sleep 0.1
	done
	expect "$1" "$2" "$shown"
}

test_terminal() {
	start_mpd
	mpc -q play
	mpc -q seek 50
	mpc -q pause
	terminal -f /dev/null new-session -d -x 80 -y 12 env PS1='ready$ ' sh
	terminal send-keys "stty -g >before; $PYTHON -m textlcd --preview 16x2 $RADIO" Enter
	comes_to_show "the radio" "│████████        │/└────────────────┘/"
	comes_to_show "whose title scrolls" "│*New World*│"
	terminal send-keys Up
	comes_to_show "an arrow key" "│Volume          │/│████████▊       │"
	terminal send-keys Enter
	comes_to_show "Enter, as in the manual's picture" "$(sed -n '/^┌/,/^└/p' "$MANUAL" | tr '\n' /)"
	terminal send-keys Enter Down Enter
	comes_to_show "a song from the sub-menu" "│Bolero          │"
	terminal send-keys Enter Down Enter Down Down
	comes_to_show "a value" "│Volume        45│"
	terminal send-keys C-c
	comes_to_show "Ctrl-C" "KeyboardInterrupt*ready$"
	kill "$mpd"

	cat >app.py <<-'END'
		import os, textlcd
		lcd = textlcd.Display()
		lcd.show(input("Name? "))
		print(*range(50), sep="\n")
		lcd.key()
		os.kill(os.getpid(), 15)
	END
	terminal send-keys "$PYTHON -m textlcd --preview 8x1 app.py" Enter
	comes_to_show "input() still works" "Name?"
	terminal send-keys Typed Enter
	comes_to_show "and the program's output goes on below" "┌────────┐/│Typed   │/└────────┘/*/49/"
	terminal send-keys Left
	comes_to_show "a signal ends it" "Terminated*ready$"
	terminal send-keys 'seq 100 120; stty -g | cmp - before && echo same modes' Enter
	comes_to_show "the terminal is as it was" "111/112/*120/same modes"
	terminal kill-server
}

run_tests test_preview test_every_interface test_terminal
finish
