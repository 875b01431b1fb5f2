#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Measures textlcd beside mainline's driver; see Documentation/performance.md.
. "$(dirname "$0")/machine/all.sh"

status=0

show() {
	sed -n '/^begin$/,/^kernel: /{/^begin$/d;/^kernel: /d;p}' "$1"
	job_succeeded "$1" || status=1
}

need python3 python3-smbus
uml_prepare debug
pi_prepare selftests
pi_need_lcdctl
PI_FILES=$PI/bench
install -D -t "$PI_FILES/bin" "$PI/userspace/lcdctl"

printf '\n== Bus time: User Mode Linux, exact virtual clock ==\n'
uml_run "$BUILD/log/bench-bus.log" "echo begin; bench bus"
show "$BUILD/log/bench-bus.log"

printf '\n== I2C: User Mode Linux, exact virtual clock ==\n'
uml_run "$BUILD/log/bench-i2c.log" "echo begin; bench i2c" adapters
show "$BUILD/log/bench-i2c.log"

# The guests' clocks do not count processor time, so /dev/null stands for the display here.
printf '\n== The launcher: processor time on this machine, without the driver ==\n'
milliseconds=$(printf '0 A\n%.0s' {1..200} | PYTHONPATH=$TOP/userspace/python /usr/bin/python3 -Bc '
import os, runpy
os.get_terminal_size = lambda _: os.terminal_size((20, 4))
runpy.run_module("textlcd", run_name="__main__")' \
	--device /dev/null --address 0x27 "$TOP/tests/bench/backpack.py")
echo "  $milliseconds ms for the 20x4 frame, the program's own share included"

printf '\n== A menu in Python: processor time on this machine, in a Preview ==\n'
PYTHONPATH=$TOP/userspace/python /usr/bin/python3 -B "$TOP/tests/bench/screens.py" menu || status=1

printf '\n== CPU cost: emulated Raspberry Pi 3, counting instructions ==\n'
PI_QEMU="-icount shift=0,sleep=off" pi_run "$BUILD/log/bench-cpu.log" hd44780 \
	"mount -t tracefs tracefs /sys/kernel/tracing; echo begin; bench cpu" displays
show "$BUILD/log/bench-cpu.log"

for shift in 0 2; do
	printf '\n== Time with the code counted: emulated Pi 3, %d ns an instruction ==\n' $((1 << shift))
	PI_QEMU="-icount shift=$shift,sleep=off" pi_run "$BUILD/log/bench-latency-$shift.log" hd44780 \
		"echo begin; bench latency" displays bench
	show "$BUILD/log/bench-latency-$shift.log"
done

printf '\n== The wait at install: processor time on this machine ==\n'
"$TOP/tests/bench/install.sh" || status=1

exit $status
