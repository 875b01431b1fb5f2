#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Shells, tools and languages that treat the nodes as ordinary files.
#
# Machines: uml
# Packages: bash busybox gawk mawk python3
# shellcheck source=rig.sh
. "$STAGE/bin/rig.sh"

start wh1602b-4 wh1602b
echo hi >/run/hi

# writes NODE COMMAND: on a cleared display, COMMAND succeeds and shows "hi". NODE is its $0.
writes() {
	printf '\f' >/dev/lcd0
	sh -c "$2" "$1" >/dev/null
	expect "$1: $2" "0 hi//" "$? $(panelctl panel0 text)"
}

for node in /dev/lcd0 /dev/lcd; do
	while read -r command; do
		writes $node "$command" </dev/null
	done <<'END'
echo hi >>$0
echo hi | tee -a $0
echo hi | busybox tee -a $0
busybox cat /run/hi >$0
cp /run/hi $0
dd if=/run/hi of=$0 oflag=append conv=notrunc,fsync status=none
gawk -v node=$0 'BEGIN { print "hi" >>node }'
mawk -v node=$0 'BEGIN { print "hi" >>node }'
busybox awk -v node=$0 'BEGIN { print "hi" >>node }'
sed -n "w $0" /run/hi
END
done

printf '\fone\nżółć' >/dev/lcd0
first="one             "
second="żółć            "
expect "tail" "$second" "$(tail -n 1 /dev/lcd0)"
expect "busybox tail" "$second" "$(busybox tail -n 1 /dev/lcd0)"
expect "busybox cat" "$first/$second/" "$(busybox cat /dev/lcd0 | tr '\n' /)"
expect "tac" "$second/$first/" "$(tac /dev/lcd0 | tr '\n' /)"
expect "dd skip" "$second" "$(dd if=/dev/lcd0 bs=17 skip=1 status=none)"
# shellcheck disable=SC2016 # for bash to expand
expect "bash reads the rows of one screen" "one żółć" \
	"$(bash -c '{ read -r a; printf "\fnew" >/dev/lcd0; read -r b; echo $a $b; } </dev/lcd0')"

# One interpreter for all, since each takes a while to start
/usr/bin/python3 -S - >/run/python 2>&1 <<'END'
import asyncio, logging, os, shutil

def look():
    os.system("panelctl panel0 text; printf '\\f' >/dev/lcd0")

async def write_in_a_loop():
    node = open("/dev/lcd0", "wb", buffering=0)
    ready = asyncio.Event()
    asyncio.get_running_loop().add_writer(node, ready.set)
    await ready.wait()
    node.write(b"asyncio")
    os.fsync(node.fileno())

with open("/dev/lcd0", "a") as node:
    node.write("\fappend")
look()
logging.basicConfig(filename="/dev/lcd0", format="%(message)s")
logging.warning("logging")
logging.shutdown()
look()
with open("/dev/lcd0", "a", encoding="utf-16") as node:
    print("first", file=node, flush=True)
    print("second", file=node, flush=True)
look()
shutil.copyfile("/run/hi", "/dev/lcd0")
look()
asyncio.run(write_in_a_loop())
look()
END
expect "Python" "append// logging// first/second/ hi// asyncio//" "$(xargs </run/python)"

finish
