# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What the tests of the Python package add to lcdctl-rig.sh. They run ${PYTHON:-python3}.

# shellcheck source=lcdctl-rig.sh
. "$STAGE/bin/lcdctl-rig.sh"

# shellcheck disable=SC2034 # for the tests
BUS=/sys/bus/i2c/devices/i2c-9

# In a copy, Python can keep what it has compiled, and every user can read it.
mkdir "$SCRATCH/python"
cp -r "$TOP/userspace/python/textlcd" "$TOP"/tests/selftests/python/*.py \
	"$TOP/tests/selftests/python/board" "$SCRATCH/python"
export PYTHONPATH="$SCRATCH/python" PYTHONUTF8=1
cd "$SCRATCH" || exit

python() {
	${PYTHON:-python3} "$@"
}

# on_board COMMAND...: with an RPi.GPIO that drives the lines of panel0
on_board() (
	PYTHONPATH=$PYTHONPATH:$SCRATCH/python/board
	"$@"
)

# backpack SIZE [ADDRESS]: the only display, from new_device
backpack() {
	unbind_all
	panelctl i2c-panel plug "${BACKPACK_BUS:-unlisted-100}"
	panelctl i2c-panel fit pcf8574 "${2:-27}" "${1%x*}" "${1#*x}"
	echo "textlcd-$1 0x${2:-27}" >$BUS/new_device
}

# try_setup ARGUMENT...: lcdctl setup --try, with the overlays where it looks for them
try_setup() {
	if [ ! -e /usr/local/share/textlcd/for-tests ]; then
		busybox mount -t tmpfs tmpfs /usr/local/share
		mkdir -p /usr/local/share/textlcd/for-tests
		cp -r "$STAGE/overlays" /usr/local/share/textlcd
	fi
	# The tree has displays on the same lines, which setup would not replace.
	busybox mount -t tmpfs tmpfs /sys/firmware/devicetree/base
	lcdctl setup --try "$@" >/dev/null
	busybox umount /sys/firmware/devicetree/base
}

# on_chip LABEL: print the line for a display on the lines of panel0.
on_chip() {
	printf textlcd
	printf ",pin_%s=$1:%s" rs 8 en 10 d4 4 d5 5 d6 6 d7 7
}

# start_calls: run calls.py, to which the next three functions give lines of code.
start_calls() {
	mkfifo "$SCRATCH/calls" "$SCRATCH/answers"
	python -S "$SCRATCH/python/calls.py" <"$SCRATCH/calls" >"$SCRATCH/answers" &
	exec 3>"$SCRATCH/calls" 4<"$SCRATCH/answers"
}

# call CODE: set $answer.
call() {
	printf '%s\n' "$1" >&3
	IFS= read -r answer <&4
}

# gives NAME ROWS CODE
gives() {
	call "$3"
	look text "$2"
	expect "$1" "$2" "$answer$seen"
}

# answers NAME PATTERN CODE
answers() {
	call "$3"
	says "$1" 0 "$2" echo "$answer"
}
