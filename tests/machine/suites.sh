# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Which tests run on which machine, and running them there.

. "$TOP/tests/machine/poweroff.sh"

# The tests to run, as FOLDER/NAME. With none: those of LENGTH, which is short or long.
ONLY=()
LENGTH=short
IN_LANES=()
# The tests that are functions below, and not files in tests/selftests
declare -A BUILT_IN=(
	[driver/kunit]="uml The text and render layers and the simulated panel, in KUnit."
	[driver/shutdown]="uml What a shutdown leaves on a display on GPIO lines."
	[driver/poweroff]="uml What a poweroff leaves on I2C displays, and that no bus holds it up."
	[setup/power_cuts]="uml A power cut after any write to a FAT boot partition loses nothing."
	[driver/properties]="host Seeded random streams keep the properties that the fuzzer checks."
)
# Where each machine that is User Mode Linux was built
declare -A BUILT=()

# header FILE FIELD
header() {
	sed -n "1,20s/^[ #*]*$2: //p" "$1"
}

# subject FILE: the first sentence of its opening comment
subject() {
	sed -n '/SPDX/,20s/^ \?[#*] //p' "$1" | sed /^SPDX/d | tr '\n' ' ' | sed 's/\. .*/./'
}

# test_name FILE: FOLDER/NAME
test_name() {
	local path=${1#"$TOP"/tests/selftests/}

	echo "${path%_test.*}"
}

# log_of MACHINE FILE
log_of() {
	local name

	name=$(test_name "$2")
	echo "$BUILD/log/$1-${name/\//-}.log"
}

test_command() {
	local path=\$STAGE/${1#"$TOP"/tests/}

	case $1 in
	*.c) echo "${path%.c}" ;;
	*) echo "sh $path" ;;
	esac
}

is_machine() {
	[[ $1 =~ ^(host|uml|minimal|pi|pi-6\.1)$ ]]
}

# Sets NAMES to all the tests, and FILE, MACHINES and LENGTH_OF for each.
find_tests() {
	local name file machine

	declare -gA FILE=() MACHINES=() LENGTH_OF=()
	for name in "${!BUILT_IN[@]}"; do
		MACHINES[$name]=${BUILT_IN[$name]%% *}
	done
	for file in "$TOP"/tests/selftests/*/*_test.{c,sh}; do
		name=$(test_name "$file")
		[ -z "${MACHINES[$name]:-}" ] || die "two tests are called $name"
		FILE[$name]=$file
		MACHINES[$name]=$(header "$file" Machines)
		LENGTH_OF[$name]=$(header "$file" Duration)
		# Either slip would keep the test from ever running.
		[[ ${LENGTH_OF[$name]} =~ ^(long)?$ ]] || die "$file: Duration can only be long"
		for machine in ${MACHINES[$name]:-none}; do
			if [[ $machine = pi-* ]] || ! is_machine "$machine"; then
				die "$file does not say which machines it runs on"
			fi
		done
	done
	mapfile -t NAMES < <(printf '%s\n' "${!MACHINES[@]}" | LC_ALL=C sort)
}
find_tests

list_tests() {
	local name about

	for name in "${NAMES[@]}"; do
		about=${BUILT_IN[$name]:-}
		about=${about#* }
		printf '%-25s %-15s %s\n' "$name" "${MACHINES[$name]}${LENGTH_OF[$name]:+, long}" \
			"${about:-$(subject "${FILE[$name]}")}"
	done
}

is_wanted() {
	if [ ${#ONLY[@]} = 0 ]; then
		[ "${LENGTH_OF[$1]:-short}" = "$LENGTH" ]
	else
		[[ " ${ONLY[*]} " = *" $1 "* ]]
	fi
}

# runs_on NAME MACHINE
runs_on() {
	[[ " ${MACHINES[$1]} " = *" ${2%-*} "* ]]
}

# tests_for MACHINE: the source files of those that are wanted
tests_for() {
	local name

	for name in "${NAMES[@]}"; do
		if [ -n "${FILE[$name]:-}" ] && runs_on "$name" "$1" && is_wanted "$name"; then
			echo "${FILE[$name]}"
		fi
	done
}

run_one_on_uml() {
	local name log

	name=$(test_name "$2")
	log=$(log_of "$1" "$2")
	SECONDS=0
	# shellcheck disable=SC2046 # a list of names
	UML_OPTIONS=$(header "$2" Kernel) \
		uml_run "$log" "$(test_command "$2") && { ${AFTER_TEST:-true}; }" $(header "$2" Overlays)
	echo $SECONDS >"$log.seconds"
	record_ktap "$1: $name, $SECONDS s" <"$log"
	check_guest "$1: $name" "$log"
}

# in_lane COMMAND...: start it in the background once a lane is free. The guests of
# both machines share the lanes: one for each core, and one more since guests also sleep.
in_lane() {
	local lane=0 job=$*

	until exec 8>"$BUILD/lane.$lane" && flock -n 8; do
		lane=$(((lane + 1) % (JOBS + 1)))
		[ "$lane" != 0 ] || sleep 0.3
	done
	{
		trap '[ $? = 0 ] || record "$job ended early" 0 1' EXIT
		"$@"
	} &
	IN_LANES+=($!)
	exec 8>&-
}

# Bash forgets a finished job once another child gets its process number, and "wait" then gives
# 127. So each lane records its own failure.
wait_for_lanes() {
	local pid

	for pid in "${IN_LANES[@]}"; do
		wait "$pid" 2>/dev/null || [ $? = 127 ]
	done
	IN_LANES=()
}

# longest_first MACHINE: sort files by their last run, so that no long one is left alone at the end.
longest_first() {
	local file seconds

	while read -r file; do
		seconds=$(log_of "$1" "$file").seconds
		echo "$(cat "$seconds" 2>/dev/null || echo 0) $file"
	done | sort -s -k 1,1nr | cut -d ' ' -f 2-
}

# One boot for each, so that none depends on another
run_on_uml() {
	local files file

	files=$(tests_for "$1" | longest_first "$1")
	for file in $files; do
		in_lane run_one_on_uml "$1" "$file"
	done
	wait_for_lanes
}

# run_one_on_host TITLE FILE
run_one_on_host() {
	local log scratch

	log=$(log_of "$1" "$2")
	scratch=$(mktemp -d)
	SECONDS=0
	STAGE=$UML/stage TOP=$TOP CACHE=$CACHE TMPDIR=$scratch PATH=$UML/stage/bin:$PATH \
		sh -c "$(test_command "$2")" >"$log" 2>&1 </dev/null || true
	rm -rf "$scratch"
	record_ktap "$1: $(test_name "$2"), $SECONDS s" <"$log"
}

# Those that need no kernel, since a guest starts programs slowly
run_on_host() {
	local files file

	files=$(tests_for host)
	for file in $files; do
		in_lane run_one_on_host host "$file"
	done
	wait_for_lanes
}

run_kunit() {
	local log=$BUILD/log/uml-kunit.log suite

	# shellcheck disable=SC2016 # for the guest to expand
	uml_run "$log" 'busybox insmod $STAGE/modules/textlcd-kunit.ko &&
		cat /sys/kernel/debug/kunit/*/results'
	for suite in textlcd-text textlcd-render textlcd-panel; do
		sed -n "/^    # Subtest: $suite\$/,/ok [0-9]* $suite\$/s/^    //p" "$log" |
			record_ktap "uml: KUnit $suite"
	done
	check_guest "uml: KUnit" "$log"
}

check_properties() {
	make -C "$TOP/tests/fuzz" OUT="$BUILD/fuzz" "$BUILD/fuzz/seeded"
	"$BUILD/fuzz/seeded" 5000
}

# Only the log can tell what a panel showed once the kernel had shut down.
run_shutdown() {
	local log=$BUILD/log/uml-shutdown.log

	# shellcheck disable=SC2016
	uml_run "$log" 'for node in wh1602b-4 retained; do
			echo $node >/sys/bus/platform/drivers/textlcd/bind
		done
		echo Gone >/dev/lcd0; echo Kept >/dev/lcd1; touch /run/show-shutdown'
	check "uml: shutdown turns a display off" \
		grep -a 'panel0: at shutdown: display 0 backlight 0' "$log"
	check "uml: shutdown leaves a retained display on" \
		grep -a 'panel1: at shutdown: display 1 backlight 1 text Kept' "$log"
	check_guest "uml: shutdown" "$log"
}

# The guest only records the writes, since the host repairs hundreds of cards much sooner.
# POWER_CUT_CARDS gives the number of other files on each card; from 0 to 15, all differ.
run_power_cuts() {
	local log=$BUILD/log/uml-power-cuts.log cards=$BUILD/power-cuts

	rm -rf "$cards"
	mkdir "$cards"
	uml_run "$log" "sh \$STAGE/bin/power-cuts.sh $cards ${POWER_CUT_CARDS:-3 10}"
	check_guest "uml: power cuts" "$log"
	check "uml: power cuts on vfat" \
		/usr/bin/python3 -B "$TOP/tests/selftests/setup/power_cuts.py" "$cards"/*
}

# run_share_on_pi MACHINE NUMBER FILE...: in one boot, since a boot takes a while
run_share_on_pi() {
	local log=$BUILD/log/$1-boot$2.log file name job=

	for file in "${@:3}"; do
		job+="echo 'begin $(test_name "$file")'; $(test_command "$file"); echo end; "
	done
	pi_run "$log" hd44780 "$job" displays

	for file in "${@:3}"; do
		name=$(test_name "$file")
		sed -n "\|^begin $name\$|,/^end\$/p" "$log" | record_ktap "$1: $name"
	done
	check_guest "$1" "$log"
}

# The emulator uses one core, so two of them take alternate tests.
run_on_pi() {
	local files share number

	files=$(tests_for pi)
	for number in 1 2; do
		share=$(sed -n "$number~2p" <<<"$files")
		# shellcheck disable=SC2086 # a list of files
		[ -z "$share" ] || in_lane run_share_on_pi "$1" "$number" $share
	done
	wait_for_lanes
}

fetch_package() {
	update_lists "$HOST_ARCH"
	unpack "$HOST_ARCH" "$1"
}

# need_test_packages uml|host
need_test_packages() {
	local files file package

	files=$(tests_for "$1")
	# shellcheck disable=SC2046 # a list of names
	need $(for file in $files; do header "$file" Packages; done)
	for package in $(for file in $files; do header "$file" Unpacked; done); do
		cached "$CACHE/$package" "Fetching $package" fetch_package "$package"
	done
}

prepare_machine() {
	case $1 in
	host) need_test_packages host; uml_prepare_programs ;;
	uml)
		if is_wanted setup/power_cuts; then need dmsetup dosfstools mtools; fi
		need_test_packages uml
		uml_prepare debug
		;;
	minimal) uml_prepare minimal ;;
	pi) pi_prepare selftests ;;
	pi-*) pi_prepare selftests "${1#pi-}" ;;
	esac
	BUILT[$1]="${UML:-}:${UML_KERNEL:-}"
}

run_machine() {
	IFS=: read -r UML UML_KERNEL <<<"${BUILT[$1]}"

	case $1 in
	host)
		if is_wanted driver/properties; then check "host: seeded properties" check_properties; fi
		run_on_host
		;;
	uml)
		if is_wanted setup/power_cuts; then in_lane run_power_cuts; fi
		if is_wanted driver/kunit; then in_lane run_kunit; fi
		if is_wanted driver/shutdown; then in_lane run_shutdown; fi
		if is_wanted driver/poweroff; then in_lane run_poweroff; fi
		run_on_uml uml
		;;
	minimal) run_on_uml minimal ;;
	*) run_on_pi "$1" ;;
	esac
}
