#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The packages and "make install", from a clone of the last commit, on clean
# Debian 12 and 13: the two that Raspberry Pi OS is made from.
#
# usage: tests/integration/packages.sh [bookworm|trixie]... [GROUP]...
#
# The groups are packages, installer, releases and advice. The last two do not
# depend on the suite, so trixie runs them only if they are named.
. "$(dirname "$0")/../machine/all.sh"
. "$TOP/tests/machine/trixie.sh"
. "$TOP/tests/machine/clean.sh"
. "$TOP/tests/machine/released.sh"

BUILD_TOOLS=(build-essential debhelper device-tree-compiler dh-dkms libfdt-dev libgpiod-dev
	lintian pkgconf)
SECOND_KERNEL=6.99.0-second
# Raspberry Pi OS's name for 6.1.63
OLD_KERNEL=6.1.0-rpi7-rpi-v8
OLD_KERNEL_CODE=$((6 << 16 | 1 << 8 | 63))
NEXT=99.0.0

# Each file's name, less the package managers' own records and DKMS's key
list_files() {
	(cd "$ROOT" && find . -regextype egrep \
		-regex './(var/(log|cache|lib/(apt|dpkg))|var/lib/dkms/mok\..*)' -prune -o -print) | sort
}

added_files() {
	list_files | comm -13 "$WORK/before" -
}

is_as_before() {
	list_files | diff "$WORK/before" -
	if grep -w -m 1 textlcd "$ROOT"/lib/modules/*/modules.{dep,alias}; then return 1; fi
	diff "$CLEAN/boot/firmware/config.txt" "$ROOT/boot/firmware/config.txt"
}

# is_installed PREFIX RULES_DIR OUTPUT
is_installed() {
	local headers kernel

	for headers in "$ROOT"/lib/modules/*/build; do
		[ "$headers" != "$ROOT/lib/modules/$OLD_KERNEL/build" ] || continue
		kernel=$(basename "${headers%/build}")
		inside modinfo -k "$kernel" -F vermagic textlcd | grep -F "$kernel "
		[ "$(inside modinfo -k "$kernel" -F version textlcd)" = "$VERSION" ]
		grep textlcd-unit.o "$ROOT/var/lib/dkms/textlcd/$VERSION/$kernel"/*/log/make.log
		grep -E 'hit,hd44780 textlcd$' "$ROOT/lib/modules/$kernel/modules.alias"
	done
	[ "$(ls "$ROOT"/usr/src/textlcd-*/dkms.conf)" = "$ROOT/usr/src/textlcd-$VERSION/dkms.conf" ]
	[ "$(inside dkms status textlcd | grep -vc "^textlcd/$VERSION,.*: installed")" = 0 ]
	inside modprobe -S "$kernel" --showconfig | grep -x 'blacklist hd44780'
	[ "$(inside "$1/bin/lcdctl" --version)" = "lcdctl $VERSION" ]
	[ "$(inside tput -T textlcd clear | wc -c)" != 0 ]
	has_files "$ROOT" "$1" "$2" "$OVERLAYS"
	grep -F 'dtoverlay=textlcd-i2c,size=20x4 ' "$3"
	grep -F 'dtoverlay=textlcd,size=16x2 ' "$3"
	[ ! -e "$ROOT/var/lib/textlcd" ]
	diff "$CLEAN/boot/firmware/config.txt" "$ROOT/boot/firmware/config.txt"
	has_python_module inside python3
}

# has_python_module COMMAND...: there is no display in that system, so this is as far as it gets.
has_python_module() {
	{ "$@" -Ic 'import textlcd; textlcd.CharLCD()' 2>&1 || true; } |
		grep 'FileNotFoundError.*lcdctl setup'
}

# runs_released_program ROOT PYTHON: after an upgrade from 1.3.0, on the simulated panel
runs_released_program() {
	local names='from textlcd import *; print(*sorted(dir()))' log=$BUILD/log/released-python.log

	if find "$1"/{usr/lib/python3,opt} -name 'textlcd.*py*' | grep .; then return 1; fi
	git -C "$TOP" show "${RELEASE_COMMITS[1.3.0]}:userspace/python/textlcd.py" >"$WORK/textlcd.py"
	diff <(in_root "$1" env PYTHONPATH="$WORK" "$2" -Bc "$names") <(in_root "$1" "$2" -Ic "$names")

	uml_run "$log" "sh \$STAGE/bin/released-python.sh $1 $2"
	job_succeeded "$log" || { grep -av ^kernel: "$log" && false; }
}

# has_whole_manual FOLDER: each link to one of our own files leads somewhere.
has_whole_manual() {
	local page

	for page in "$1"/{README.md,Documentation/*.md}; do
		grep -oP '\]\(\K(?!https://)[^)#]+' "$page" | (cd "${page%/*}" && xargs -r ls -d) ||
			[ "${PIPESTATUS[1]}" = 0 ]
	done
	[ -e "$1/Documentation/install.md" ]
}

# has_files ROOT PREFIX RULES_DIR OVERLAY_FOLDER
has_files() {
	local overlay

	ls "$1$2"/{bin/lcdctl,share/{man/man1/lcdctl.1*,bash-completion/completions/lcdctl}} \
		"$1$2"/share/{doc/textlcd/examples/*,textlcd/{check-headers,overlays/README}} \
		"$1/usr/lib/$(gcc -print-multiarch)/lcdproc/textlcd.so"
	grep -x "ExecStart=$2/bin/lcdctl setup --restore" "$1$3/systemd/system/textlcd-restore.service"
	grep -F "PYTHONPATH=$2/lib/" "$1$3/systemd/system/textlcd-status.service"
	[ ! -L "$1/etc/systemd/system/dev-lcd0.device.wants/textlcd-status.service" ]
	[ -x "$1$2/share/doc/textlcd/examples/radio.py" ]
	has_whole_manual "$1$2/share/doc/textlcd"
	cmp "$CLONE/system/60-textlcd.rules" "$1$3/udev/rules.d/60-textlcd.rules"
	for overlay in textlcd textlcd-i2c; do
		fdtget "$4/$overlay.dtbo" /__overrides__ pin_rs
	done
}

# has_version VERSION [KERNEL]: DKMS can still build it, and modprobe would find it.
has_version() {
	local kernel=${2:-$KERNEL}

	inside dkms status textlcd | grep "^textlcd/$1, $kernel, .*: installed$"
	# The module of 1.0.0 does not state its version.
	cmp "$ROOT$(inside modinfo -k "$kernel" -n textlcd)" \
		"$ROOT/var/lib/dkms/textlcd/$1/$kernel"/*/module/textlcd.ko*
	inside test -e "/var/lib/dkms/textlcd/$1/source/Kbuild"
	if inside grep '^#error' "/var/lib/dkms/textlcd/$1/source/driver/module.c"; then return 1; fi
}

# has_no_trace_of VERSION
has_no_trace_of() {
	if added_files | grep "textlcd[-/]$1"; then return 1; fi
}

# break_sources FOLDER
break_sources() {
	sed -i '1i #error This version does not build' "$1/driver/module.c"
}

# with_more_kernels COMMAND...: one that will do, and one that is too old
with_more_kernels() {
	name_kernel "$ROOT" $SECOND_KERNEL
	name_kernel "$ROOT" $OLD_KERNEL $OLD_KERNEL_CODE
	"$@"
	grep -x "Left out Linux $OLD_KERNEL" "$WORK/output"
	grep 'Linux 6.1.63 is too old' "$WORK/output"
	# DKMS itself, as at a kernel update
	refuses BUILD_EXCLUSIVE inside dkms build "textlcd/$VERSION" -k $OLD_KERNEL
	forget_kernel "$ROOT" $OLD_KERNEL
}

# spares_second_kernel COMMAND...: that kernel's build fails, and it keeps its module.
spares_second_kernel() {
	echo '#error These headers are damaged' \
		>"$ROOT/usr/src/linux-headers-$SECOND_KERNEL/include/generated/autoconf.h"
	"$@"
	grep -x "Left out Linux $SECOND_KERNEL, which keeps textlcd $VERSION" "$WORK/output"
	inside dkms remove "textlcd/$VERSION" -k $SECOND_KERNEL
	forget_kernel "$ROOT" $SECOND_KERNEL
}

# on_other_board COMMAND...: uname -m changes, as when a card moves from a Pi Zero to a Pi 3.
on_other_board() (
	echo i686 >"$ROOT/etc/machine"
	trap 'rm "$ROOT/etc/machine"' EXIT
	"$@"
)

# as_32_bit_system COMMAND...: the running kernel has no headers, and is wider than
# the programs.
as_32_bit_system() (
	mv "$ROOT/usr/bin/getconf" "$WORK"
	trap 'mv "$WORK/getconf" "$ROOT/usr/bin"' EXIT
	printf '#!/bin/sh\necho 32\n' >"$ROOT/usr/bin/getconf"
	chmod +x "$ROOT/usr/bin/getconf"
	(while_running 6.1.0+rpt-rpi-v8 "$@")
)

# for_suite COMMAND...: where this suite's packages are built
for_suite() {
	if [ "$SUITE" = trixie ]; then in_trixie "$@"; else "$@"; fi
}

packages_build() {
	for_suite make -C "$CLONE" deb
	[ -z "$(git -C "$CLONE" status --porcelain)" ]
	# dpkg cannot unpack onto FAT.
	if dpkg-deb -c "$CLONE"/build/deb/textlcd-dkms*.deb | grep ' \./boot'; then return 1; fi
}

packages_pass_lintian() {
	for_suite lintian --allow-root --fail-on error "$CLONE"/build/deb/*.changes
}

# Only what the packages ask for, so that a missing dependency shows
install_dependencies() {
	local deb depends=()

	for deb in "$CLONE"/build/deb/*.deb; do
		depends+=("$(dpkg-deb -f "$deb" Depends)")
	done
	inside apt-get update
	inside apt-get satisfy -y --no-install-recommends "${depends[@]}" python3
	list_files >"$WORK/before"
}

packages_install() {
	inside dpkg -i "$CLONE"/build/deb/*.deb 2>&1 | tee "$WORK/output"
	is_installed /usr /usr/lib "$WORK/output"
	# shellcheck disable=SC2016 # for dpkg-query to expand
	[ "$(inside dpkg-query -W -f '${Version} ' textlcd-dkms lcdctl)" = "$VERSION $VERSION " ]
}

# broken_package VERSION [clashing]: broken.deb, whose module does not build. A clashing
# one has a file of another package's, and so fails to unpack.
broken_package() {
	local tree=$WORK/broken

	rm -rf "$tree"
	dpkg-deb -R "$CLONE"/build/deb/textlcd-dkms*.deb "$tree"
	break_sources "$tree/usr/src/textlcd-$VERSION"
	sed -i -E "/^(Version: |version=|PACKAGE_VERSION=)/s/$VERSION/$1/" \
		"$tree"/DEBIAN/{control,postinst} "$tree"/usr/src/*/dkms.conf
	[ "$1" = "$VERSION" ] || mv "$tree"/usr/src/textlcd-{"$VERSION","$1"}
	[ -z "${2:-}" ] || install -D /dev/null "$tree/usr/bin/make"
	dpkg-deb -Znone -b "$tree" "$WORK/broken.deb"
}

# packages_keep INSTALLED NEW: when the new one's build fails
packages_keep() {
	broken_package "$2"
	refuses "textlcd $1 stays installed" inside dpkg -i "$WORK/broken.deb"
	has_version "$1"
}

# packages_keep_when_aborted INSTALLED [NEW]
packages_keep_when_aborted() {
	broken_package "${2:-$NEXT}" clashing
	refuses 'trying to overwrite' inside dpkg -i "$WORK/broken.deb"
	has_version "$1"
	[ ! -e "$ROOT/var/lib/textlcd" ]
}

packages_install_release() {
	unpack_release "$1" "$OLD"
	for_suite env DEB_BUILD_OPTIONS=noopt make -C "$OLD" deb
	inside apt-get install -y --no-install-recommends "$OLD"/build/deb/*.deb
	has_version "$1"
}

# upgrades RELEASE COMMAND...
upgrades() {
	has_version "$1"
	[ "$1" != 1.3.0 ] || has_python_module inside python3
	"${@:2}"
	has_no_trace_of "$1"
	[ "$1" != 1.3.0 ] || runs_released_program "$ROOT" python3
}

packages_warn_32_bit_system() {
	as_32_bit_system packages_install
	grep 'Install the 64-bit edition' "$WORK/output"
}

packages_purge() {
	inside dpkg --purge textlcd-dkms lcdctl
	is_as_before
}

make_install() {
	inside make -C "${1:-$CLONE}" install CFLAGS=-O0
}

installer_names_missing_tools() {
	refuses 'sudo apt install .*device-tree-compiler.* libfdt-dev' make_install
	is_as_before
	# shellcheck disable=SC2046 # a list of names
	inside apt-get install -y --no-install-recommends \
		$(sed -n 's/^ *sudo apt install //p' "$WORK/output")
	list_files >"$WORK/before"
}

packages_name_missing_tools() {
	refuses 'sudo apt build-dep ./system' inside make -C "$CLONE" deb
	ls "$CLONE"/build/deb/*.deb
}

# installer_advises KERNEL MESSAGE
installer_advises() {
	(while_running "$1" refuses "$2" make_install)
	is_as_before
}

installer_refuses_old_kernel() {
	name_kernel "$ROOT" $OLD_KERNEL $OLD_KERNEL_CODE
	installer_advises $OLD_KERNEL 'too old: textlcd needs 6.5 or later, or a 6.1 from 6.1.79'
}

installer_stops_32_bit_system() {
	as_32_bit_system refuses 'Install the 64-bit edition' make_install
	is_as_before
}

installer_installs() {
	make_install 2>&1 | tee "$WORK/output"
	is_installed /usr/local /etc "$WORK/output"
	[ -z "$(git -C "$CLONE" status --porcelain)" ]
}

# installer_keeps INSTALLED NEW: when the new one's build fails, no file comes or goes.
installer_keeps() {
	local tree=$WORK/broken

	rm -rf "$tree"
	cp -a "$CLONE" "$tree"
	break_sources "$tree"
	list_files >"$WORK/installed"
	refuses "textlcd $1 stays installed" inside make -C "$tree" install CFLAGS=-O0 RELEASE="$2"
	list_files | diff "$WORK/installed" -
	has_version "$1"
}

# wrap_dkms LINE: in install_with_wrapper, each call of dkms runs this first.
wrap_dkms() {
	printf '#!/bin/sh\n%s\nexec /usr/sbin/dkms "$@"\n' "$1" >"$ROOT/usr/local/sbin/dkms"
	chmod +x "$ROOT/usr/local/sbin/dkms"
}

# In a process group of its own. cat waits for the programs that outlive make.
install_with_wrapper() {
	inside env PATH=/usr/local/sbin:/usr/lib/ccache:/usr/sbin:/usr/bin bash -o pipefail \
		-c "setsid -w make -C '$CLONE' install CFLAGS=-O0 2>&1 | cat"
}

# The build works, and then the first "dkms install" fails.
installer_rolls_back() {
	wrap_dkms "[ \$1 != install ] || ! mkdir $WORK/failed-once || exit 6"
	refuses 'Cannot install textlcd' install_with_wrapper
	has_version "$VERSION"
}

# The signal comes when the old module has gone, and the new one is not there yet.
installer_outlasts_signal() {
	wrap_dkms "[ \$1 != install ] || kill -TERM 0"
	refuses 'Installed .*/textlcd\.ko' install_with_wrapper
	has_version "$VERSION"
	[ ! -e "$ROOT/var/lib/textlcd" ]
	[ -z "$(find "$ROOT/var/lib/dkms/textlcd" -name 'kernel-*' -xtype l)" ]
}

# at_terminal KEYS COMMAND...: types KEYS once the questions have begun. With none, it hangs up.
at_terminal() {
	inside env --default-signal python3 -c '
import os, pty, subprocess, sys
subprocess.run("mount -t devpts devpts /dev/pts".split(), check=True)
child, terminal = pty.fork()
if not child:
    os.execvp(sys.argv[2], sys.argv[2:])
with open(terminal, errors="replace") as lines:
    try:
        for line in lines:
            print(line, end="")
            if line.startswith("asked with") and not os.write(terminal, sys.argv[1].encode()):
                break
    except OSError:
        pass
os.wait()' "$@"
}

# setup_builds_around_questions KEYS: a script stands in for lcdctl's questions, since no
# module can be loaded here. It says which kernels have a module, and fails at any answer.
setup_builds_around_questions() {
	local tree=$WORK/asking

	rm -rf "$tree"
	cp -a "$CLONE" "$tree"
	install /dev/stdin "$tree/questions" <<-END
		#!/bin/sh
		echo "asked with:" \$(ls /lib/modules/*/updates/dkms/textlcd.ko* | cut -d / -f 4)
		read -r answer
		exit 1
	END
	# shellcheck disable=SC2016 # that script's own variable
	sed -i 's,^\t"$PREFIX/bin/lcdctl" setup ,\t./questions ,' "$tree/system/install.sh"
	name_kernel "$ROOT" $SECOND_KERNEL

	at_terminal "$1" make -C "$tree" setup CFLAGS=-O0 | tee "$WORK/output"
	grep -x "asked with: $KERNEL" "$WORK/output"
	grep "Building lcdctl.*minutes" "$WORK/output"
	grep "Building the module for Linux $KERNEL.*minutes" "$WORK/output"
	has_version "$VERSION" $SECOND_KERNEL
	inside dkms remove "textlcd/$VERSION" -k $SECOND_KERNEL
	forget_kernel "$ROOT" $SECOND_KERNEL
}

installer_installs_release() {
	unpack_release "$1" "$OLD"
	make_install "$OLD"
	has_version "$1"
}

# The running kernel has no headers. As is usual for "make uninstall", shared
# folders such as man1 stay.
installer_uninstalls() {
	mkdir -p "$ROOT/etc/systemd/system/dev-lcd0.device.wants"
	ln -s ../textlcd-status.service "$ROOT/etc/systemd/system/dev-lcd0.device.wants"
	(while_running 6.18.40-v8+ inside make -C "$CLONE" uninstall)
	list_files | comm -13 "$WORK/before" - | grep -vE 'textlcd|lcdctl' | sort -r |
		(cd "$ROOT" && xargs -r rmdir)
	is_as_before
}

# With the older place for overlays
installer_honours_destdir() {
	local image=$WORK/image

	rm -rf "$image"
	mkdir -p "$image/boot/overlays"
	inside make -C "$CLONE" install DESTDIR="$image" CFLAGS=-O0
	has_files "$image" /usr/local /etc "$image/boot/overlays"
	ls "$image"/{etc/modprobe.d/textlcd.conf,usr/src/textlcd-"$VERSION"/{dkms.conf,Kbuild}}
	is_as_before

	inside make -C "$CLONE" uninstall DESTDIR="$image"
	[ -z "$(find "$image" ! -type d -o -name '*textlcd*' -o -name lcdproc)" ]
}

# The README's first commands, as root and at a terminal, in a system that has only make and a kernel.
# No module can be loaded there, so that is as far as setup gets.
readme_sets_up() {
	local root=$WORK/new-card

	copy_clean_system "$root"
	in_root "$root" apt-get -y purge "linux-headers-$KERNEL"
	# shellcheck disable=SC2016 # the backquotes are Markdown's
	sed -n '/^```sh$/,/^```$/{p;/^```$/q}' "$CLONE/README.md" | grep '^sudo ' | sed 's/^sudo //' \
		>"$WORK/commands"
	refuses 'lcdctl: the textlcd module cannot be loaded' env SHELL=/bin/bash script -qec "$(declare -f in_root)
		TOP='$TOP' BUILD='$BUILD' CACHE='$CACHE'
		in_root '$root' env -C '$CLONE' CFLAGS=-O0 sh -e '$WORK/commands'" /dev/null
	ROOT=$root has_version "$VERSION"
	has_files "$root" /usr/local /etc "$root/boot/firmware/overlays"
	rm -rf "$root"
}

# Debian's wheels stand in for the index, from which pip would fetch setuptools.
pip_installs() {
	local root=$WORK/with-pip pip=(/opt/venv/bin/pip install --no-index -f /usr/share/python-wheels)

	copy_clean_system "$root"
	install_in "$root" git python3-venv python3-wheel-whl
	in_root "$root" python3 -m venv /opt/venv
	in_root "$root" "${pip[@]}" "git+file://$CLONE#subdirectory=userspace/python"
	in_root "$root" /opt/venv/bin/pip list | grep -E "^textlcd +$VERSION"
	has_python_module in_root "$root" /opt/venv/bin/python
	# shellcheck disable=SC2016 # the backquotes are Markdown's
	sed -n '/^```python/,/^```$/{/^```/!p}' "$CLONE/README.md" >"$root/opt/app.py"
	printf '\n\033[B\n' | in_root "$root" setpriv --reuid nobody --regid nogroup --clear-groups \
		/opt/venv/bin/python -Im textlcd --preview 16x2 /opt/app.py | grep '│News  *│'

	# An upgrade, in a checkout where pip has built 1.3.0
	in_root "$root" /opt/venv/bin/pip uninstall -y textlcd
	unpack_release 1.3.0 "$OLD"
	in_root "$root" "${pip[@]}" "$OLD/userspace/python"
	has_python_module in_root "$root" /opt/venv/bin/python
	rm "$OLD/userspace/python/textlcd.py"
	cp -r "$CLONE"/userspace/python/{textlcd,pyproject.toml} "$OLD/userspace/python"
	in_root "$root" "${pip[@]}" "$OLD/userspace/python"
	runs_released_program "$root" /opt/venv/bin/python
	rm -rf "$root"
}

check_packages() {
	local name="packages, $SUITE"

	check "$name: lintian finds no error" packages_pass_lintian
	check "$name: they install for each kernel but an old one" with_more_kernels packages_install
	check "$name: they install again, though another kernel fails" \
		spares_second_kernel packages_install
	check "$name: make install leaves them alone" refuses 'apt purge' make_install
	check "$name: an aborted upgrade keeps the module" packages_keep_when_aborted "$VERSION"
	check "$name: so does an aborted downgrade" packages_keep_when_aborted "$VERSION" 1.1.99
	check "$name: so does the same version's failed build" packages_keep "$VERSION" "$VERSION"
	check "$name: so does a later version's" packages_keep "$VERSION" $NEXT
	check "$name: they recover, and warn a 32-bit system" packages_warn_32_bit_system
	check "$name: they purge without a trace" packages_purge
}

check_setup_order() {
	local name="make setup, $SUITE"

	check "$name: other kernels come after the questions, even if those fail" \
		setup_builds_around_questions $'no\n'
	check "$name: or are stopped with Ctrl-C" setup_builds_around_questions $'\003'
	check "$name: or lose their terminal" setup_builds_around_questions ''
}

check_installer() {
	local name="make install, $SUITE"

	check "make setup, $SUITE: the README's commands, on a new card" readme_sets_up
	check "pip, $SUITE: a git URL, into a virtual environment, and an upgrade" pip_installs
	check "$name: builds for each kernel but an old one" with_more_kernels installer_installs
	check "$name: works again, though another kernel fails" \
		spares_second_kernel installer_installs
	check "$name: a failed build keeps the module" installer_keeps "$VERSION" "$VERSION"
	check "$name: so does a failure after the build" on_other_board installer_rolls_back
	check "$name: so does a signal while it is replaced" \
		on_other_board installer_outlasts_signal
	rm -f "$ROOT/usr/local/sbin/dkms"
	[ "$SUITE" != bookworm ] || check_setup_order
	check "$name: uninstalls without headers, and without a trace" installer_uninstalls
}

check_releases() {
	local release name

	for release in "${RELEASES[@]}"; do
		name="$release's packages, $SUITE"
		check "$name: they install" packages_install_release "$release"
		# 1.1.0 has the maintainer scripts of 1.0.0.
		if [ "$release" != 1.1.0 ]; then
			check "$name: an aborted upgrade keeps the module" \
				packages_keep_when_aborted "$release"
			check "$name: so does a failed build" packages_keep "$release" $NEXT
		fi
		check "$name: they upgrade" upgrades "$release" packages_install
		check "$name: no trace of either version stays" packages_purge

		name="$release's make install, $SUITE"
		check "$name: it installs" installer_installs_release "$release"
		check "$name: a failed build keeps the module" installer_keeps "$release" "$VERSION"
		check "$name: it upgrades, on another board" \
			upgrades "$release" on_other_board installer_installs
		check "$name: no trace of either version stays" installer_uninstalls
	done
}

check_advice() {
	local name="advice, $SUITE"

	check "$name: what make deb needs" packages_name_missing_tools
	check "$name: which headers" installer_advises 6.1.0-99-arm64 'apt install linux-headers-6.1'
	check "$name: an unknown kernel" installer_advises 6.18.40-v8+ 'know this system'
	check "$name: a running kernel that is too old" installer_refuses_old_kernel
	check "$name: a 32-bit system with a 64-bit kernel" installer_stops_32_bit_system
	check "$name: DESTDIR is honoured" installer_honours_destdir
}

# test_suite GROUP...: in SUITE
test_suite() {
	local group

	WORK=$BUILD/packages-$SUITE
	CLONE=$WORK/clone
	OLD=$WORK/released
	ROOT=$WORK/root
	OVERLAYS=$ROOT/boot/firmware/overlays

	need_clean_system "$SUITE"
	[ "$SUITE" != trixie ] || { need_trixie && need_in_trixie "${BUILD_TOOLS[@]}"; }
	rm -rf "$WORK"
	mkdir -p "$WORK"
	copy_clean_system "$ROOT"
	git -c advice.detachedHead=false clone -q "file://$TOP" "$CLONE"
	VERSION=$(make -s -C "$CLONE" version)

	check "packages, $SUITE: they build" packages_build
	step "Installing their dependencies in $SUITE" install_dependencies
	# Before the installer's tools come
	[[ " $* " != *" packages "* ]] || check_packages
	check "make install, $SUITE: says which tools to install" installer_names_missing_tools
	for group; do
		[ "$group" = packages ] || "check_$group"
	done
	rm -rf "$ROOT"
}

suites=() groups=()
for word; do
	case $word in
	bookworm | trixie) suites+=("$word") ;;
	packages | installer | releases | advice) groups+=("$word") ;;
	*) die "usage: $0 [bookworm|trixie]... [packages|installer|releases|advice]..." ;;
	esac
done
[ ${#suites[@]} != 0 ] || suites=(bookworm trixie)

[ "$(id -u)" = 0 ] || die "only root can enter a clean system"
need bsdutils git debootstrap debian-archive-keyring "${BUILD_TOOLS[@]}"
uml_prepare systemd
for SUITE in "${suites[@]}"; do
	if [ ${#groups[@]} != 0 ]; then
		test_suite "${groups[@]}"
	elif [ "$SUITE" = bookworm ]; then
		test_suite packages installer releases advice
	else
		test_suite packages installer
	fi
done

summary
