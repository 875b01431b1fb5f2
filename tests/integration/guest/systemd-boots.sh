#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The guest's side of ../systemd.sh. Each boot NAME has two functions: before_NAME runs
# before systemd does, and NAME as a service. usage: systemd-boots.sh FUNCTION
# shellcheck disable=SC2317 # the functions are called by name

UNITS=/etc/systemd/system

plug() {
	echo retained >/sys/bus/platform/drivers/textlcd/bind
}

unplug() {
	echo retained >/sys/bus/platform/drivers/textlcd/unbind
}

# install_and_enable UNIT...
install_and_enable() {
	cp /usr/local/share/doc/textlcd/examples/*.service $UNITS
	mkdir -p /opt/display
	# Otherwise this small system would have booted before udev had seen the display.
	printf '[Service]\nType=oneshot\nExecStart=sleep 15\n[Install]\nWantedBy=multi-user.target\n' \
		>$UNITS/long.service
	cat >/opt/display/app.py <<-END
		import time
		with open("/sys/class/textlcd/lcd0/cursor", "w") as cursor:
		    cursor.write("off")
		print("My program")
		time.sleep(9999)
	END
	systemctl -q --root=/ enable "$@"
}

# slow_down UNIT: so that it loses any race that its ordering leaves open
slow_down() {
	mkdir "$UNITS/$1.service.d"
	printf '[Service]\nExecStartPre=sleep 3\n' >"$UNITS/$1.service.d/slow.conf"
}

# shows NAME ROWS: once all that is due has happened
shows() {
	sleep 10
	expect_glass "$1" "$2" panel1
}

# state UNIT PROPERTY
state() {
	systemctl show --value -p "$2" "$1"
}

# end_with poweroff|halt|reboot: while a service that is slow to stop has a last word
end_with() {
	cat >$UNITS/last-word.service <<-'END'
		[Service]
		RemainAfterExit=yes
		ExecStop=sh -c 'sleep 5; lcdctl print --clear Last'
	END
	systemctl start last-word
	(finish) || journalctl -b --no-pager -n 50
	trap - EXIT
	systemctl --no-block "$1"
}

# The display is there before systemd.
before_early() {
	install_and_enable lcd-boot-message lcd-goodbye long
	plug
}

early() {
	shows "the boot message" "Starting up//"
	expect "the device is a unit" active "$(state dev-lcd0.device ActiveState)"
	for verb in start restart stop; do
		systemctl $verb lcd-goodbye 2>/dev/null
		shows "no goodbye at a $verb of its unit" "Starting up//"
	done
	systemctl -q enable --now display
	shows "the manual's service" "My program//"
	end_with poweroff
}

# The display appears after basic.target, while another service keeps the boot going.
before_midway() {
	install_and_enable lcd-boot-message lcd-goodbye display long
	slow_down lcd-boot-message
}

midway() {
	sleep 2
	plug
	shows "the boot message does not replace a service's text" "My program//"
	expect "though it was written" 1 "$(journalctl -u lcd-boot-message | grep -c Finished)"
	end_with halt
}

# The display appears when systemd's 90 seconds of waiting for a device would be over.
before_late() {
	install_and_enable lcd-boot-message lcd-goodbye display lcd-ip-address
}

# comes_and_goes UNIT ROWS
comes_and_goes() {
	plug
	shows "$1 starts when the display appears" "$2"
	expect "$1 has not had to retry" 0 "$(state "$1" NRestarts)"
	unplug
	sleep 10
	expect "$1 stops when the display goes" inactive "$(state "$1" ActiveState)"
}

late() {
	sleep 10
	expect "the boot does not wait for a display" active "$(state multi-user.target ActiveState)"
	sleep 100
	expect "no service has run without it" "0 0" \
		"$(state display ExecMainPID) $(state lcd-ip-address ExecMainPID)"

	systemctl -q disable lcd-ip-address
	comes_and_goes display "My program//"
	comes_and_goes display "My program//"
	systemctl -q disable display
	systemctl -q enable lcd-ip-address
	comes_and_goes lcd-ip-address "pi/no network/"
	systemctl -q disable lcd-ip-address

	plug
	printf '\fMine' >/dev/lcd0
	shows "no boot message once the boot is over" "Mine//"
	end_with reboot
}

# The manual's script in place of the unit
before_hook() {
	cp /etc/printed-hook /etc/hook
	plug
}

hook() {
	printf '\fMine' >/dev/lcd0
	/etc/hook reboot
	shows "the script says nothing at a reboot" "Mine//"
	end_with poweroff
}

# The status service, enabled before this boot
before_status() {
	[ ! -e $UNITS/dev-lcd0.device.wants/textlcd-status.service ]
	install_and_enable textlcd-status lcd-goodbye
	plug
}

# status_runs PATTERN: one of its screens matches.
status_runs() {
	screens=
	for _ in $(seq 30); do
		sleep 1
		screens=$screens$(panelctl panel1 text █)
	done
	says "the status comes up" 0 "$1" echo "$screens"
	says "as no privileged user" 0 "Uid:?6[0-9][0-9][0-9][0-9]*CapEff:?0000000000000000" \
		cat "/proc/$(state textlcd-status MainPID)/status"

	printf '\fMine' >/dev/lcd0
	lcdctl print --for 12 Alert &
	sleep 11
	says "an alert covers it" 0 "=Alert//" echo "=$(panelctl panel1 text)"
	wait $!
	sleep 0.1
	expect "and gives it back" 1 "$(panelctl panel1 text | grep -cE '^(pi|CPU|Memory|Disk|Up)')"

	systemctl stop textlcd-status
	sleep 1
	says "once it is stopped, no reading stays" 0 "=Mine//" echo "=$(panelctl panel1 text)"
	expect "and it has not failed" "inactive 0" \
		"$(state textlcd-status ActiveState) $(state textlcd-status NRestarts)"
	systemctl start textlcd-status
	sleep 1
	systemctl kill -s KILL textlcd-status
	sleep 1
	says "nor when it is killed" 0 "=Mine//" echo "=$(panelctl panel1 text)"
}

status() {
	status_runs "pi//*CPU*%/*Memory*%/*Up *0:00/"
	end_with poweroff
}

# The same on a 20x4, with the manual's options
before_tall() {
	install_and_enable textlcd-status lcd-goodbye
	install -D /etc/printed-options $UNITS/textlcd-status.service.d/override.conf
	"$STAGE/bin/panelctl" panel1 setup hd44780 20 4
	echo retained-20x4 >/sys/bus/platform/drivers/textlcd/bind
}

tall() {
	status_runs "pi/CPU *%/*/*/pi/CPU"
	end_with poweroff
}

case $1 in
before_*) set -e ;;
*)
	TMPDIR=/run
	# shellcheck source=rig.sh
	. "$STAGE/bin/rig.sh"
	;;
esac
"$1"
