#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The launcher starts and ends a program as python3 itself does, and refuses bad options.
# Machines: host
# Duration: long
# Packages: python3

# shellcheck source=python-rig.sh
. "$STAGE/bin/python-rig.sh"

PYTHON=${PYTHON:-/usr/bin/python3}

# alike NAME STATUS ARGUMENT...: with $FLAGS for Python itself
alike() {
	alike_name=$1 alike_status=$2
	shift 2
	capture python ${FLAGS:+"$FLAGS"} "$@"
	plain=$output
	capture python ${FLAGS:+"$FLAGS"} -m textlcd "$@"
	expect "$alike_name" "$alike_status $plain" "$status $output"
}

# program STATUS CODE
program() {
	printf '%s\n' "$2" >app.py
	alike "$2" "$1" app.py
}

test_starting() {
	mkdir -p real/package
	cat >real/look.py <<-'END'
		import atexit, pickle, signal, sys
		class Own: pass
		def report():
		    print(sys.argv, sys.path, __name__, __package__, __spec__ and __spec__.name)
		    print(type(__loader__), type(__builtins__), type(pickle.loads(pickle.dumps(Own()))))
		    print([signal.getsignal(it) for it in (signal.SIGINT, signal.SIGTERM, signal.SIGPIPE)])
		atexit.register(report)
		print(__file__, __cached__)
	END
	cp real/look.py real/package/__main__.py
	cp real/look.py real/__main__.py
	ln -s real/look.py link.py

	alike "a script, with options of its own" 0 real/look.py --address 'a b' -m -- -h
	alike "through a link" 0 ./link.py
	alike "after --" 0 -- link.py
	alike "a folder" 0 real x
	alike "a module" 0 -m real.look --pins 1
	alike "a package" 0 -mreal.package
	python -m compileall -qb real/look.py
	alike "a compiled script" 0 real/look.pyc
	FLAGS=-P alike "with a safe path" 0 real/look.py
}

test_ending() {
	program 3 'raise SystemExit(3)'
	program 1 'import sys; sys.exit("words")'
	program 1 '(lambda: 1 / 0)()'
	program 1 'print "two"'
	program 1 'import sys; sys.excepthook = lambda *it: print(it[2].tb_lineno); 1 / 0'
	# A shell ignores SIGINT in a job that it starts in the background.
	program 130 'from signal import *; signal(SIGINT, default_int_handler); raise_signal(SIGINT)'
	program 0 'import time; it = type("Last", (), {"__del__": lambda _: print(time.sleep(0))})(); exit()'
	program 0 'import threading; threading.Timer(0.1, lambda: print(__name__)).start()'
	program 0 'import subprocess, fcntl; print(subprocess.__spec__.origin, subprocess.getoutput("echo i2cdetect -y"))'
}

test_misuse() {
	says "no program" 2 "name a program" python -m textlcd
	says "a missing file" 2 "can't open file*none.py" python -m textlcd none.py
	says "a missing module" 1 "No module named none" python -m textlcd -m none
	mkdir broken
	echo 'import broke' >broken/__init__.py
	says "a package that fails" 1 "Traceback*No module named 'broke'" python -m textlcd -m broken
	says "--help" 0 "--address*--pins*--device" python -m textlcd --help
	for option in --address=27 --address=0x80 --address= --pins=1,2,3,4,5 --pins=1,2,3,4,5,5 \
		--pins=/1,2,3,4,5,6 --pins=1,2,3,4,5,6,7,8 --adress=0x27; do
		says "$option" 2 "error: *${option%=*}" python -m textlcd "$option" app.py
	done
	says "no such display" 1 "/dev/none: *lcdctl setup" python -m textlcd --device /dev/none app.py
}

run_tests test_starting test_ending test_misuse
finish
