# SPDX-License-Identifier: GPL-2.0

OUT ?= ../build/userspace
PREFIX ?= /usr/local
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

PROGRAM := $(PREFIX)/bin/lcdctl
MANUAL := $(PREFIX)/share/man/man1/lcdctl.1
COMPLETION := $(PREFIX)/share/bash-completion/completions/lcdctl
EXAMPLES := $(PREFIX)/share/doc/textlcd/examples
# ncurses does not search /usr/local; /etc/terminfo is its place for local entries.
TERMINFO_DIR ?= $(if $(filter /usr/local /usr/local/,$(PREFIX)),/etc,$(PREFIX)/share)/terminfo
TERMINFO_ENTRY := $(TERMINFO_DIR)/t/textlcd
# LCDd does not search /usr/local either: it has one folder for all its drivers. On Debian that
# folder's path has the architecture in it.
SYSTEM_LIB := $(if $(filter /usr/local /usr/local/,$(PREFIX)),/usr,$(PREFIX))/lib
LCDPROC_DIR ?= $(SYSTEM_LIB)$(addprefix /,$(shell $(CC) -print-multiarch 2>/dev/null))/lcdproc
# Every version of Debian's python3 searches this folder. /usr/local has no such common folder.
DIST_PACKAGES := $(SYSTEM_LIB)/python3/dist-packages
# Other systems have a folder for each version of Python, so their Python is asked.
SYSTEM_PYTHON ?= /usr/bin/python3
ifeq ($(SYSTEM_LIB)$(wildcard $(DESTDIR)/etc/debian_version),/usr/lib)
SITE_PACKAGES = $(lastword $(filter %/site-packages, \
	$(shell $(SYSTEM_PYTHON) -Ic 'import site; print(*site.getsitepackages())' 2>/dev/null)))
endif
ifndef PYTHON_DIR
PYTHON_DIR := $(or $(SITE_PACKAGES),$(DIST_PACKAGES))
# An earlier release, or an install for an earlier Python, may have left its copy in
# these folders.
OLD_PYTHON_DIRS := "$(DESTDIR)$(DIST_PACKAGES)" "$(DESTDIR)$(SYSTEM_LIB)"/python3.*/site-packages
endif
PYTHON_FILES := python/textlcd/py.typed $(wildcard python/textlcd/*.py python/textlcd/*/*.py)

GPIOD := $(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)
GPIOD_CFLAGS := $(shell $(PKG_CONFIG) --cflags libgpiod 2>/dev/null)
SOURCES := $(filter-out machine/gpio-v%.c lcdproc/%,$(wildcard *.c */*.c)) \
	   machine/gpio-v$(if $(filter 1.%,$(GPIOD)),1,2).c
OBJECTS := $(SOURCES:%.c=$(OUT)/%.o)
MODULE_OBJECTS := $(patsubst %.c,$(OUT)/pic/%.o,$(wildcard lcdproc/*.c) glyph/big_font.c)
# A static build has no shared C library to link LCDproc's module with.
MODULE := $(if $(filter -static -static-pie --static,$(CC) $(CFLAGS) $(LDFLAGS)),,$(OUT)/textlcd.so)
COMMON_FLAGS := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I. -MMD -MP

all: $(OUT)/lcdctl $(MODULE)

$(OUT)/lcdctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs libgpiod) -lfdt

$(OUT)/%.o: %.c | libgpiod libfdt
	@mkdir -p $(@D)
	$(CC) $(COMMON_FLAGS) -I$(OUT) $(GPIOD_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(OUT)/textlcd.so: $(MODULE_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -o $@ $^ -ldl

# LCDd dictates the parameters of the module's functions, needed or not.
$(MODULE_OBJECTS): $(OUT)/pic/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(COMMON_FLAGS) -Wno-unused-parameter $(CPPFLAGS) $(CFLAGS) \
		-fPIC -fvisibility=hidden -c -o $@ $<

$(OUT)/terminfo/t/textlcd: textlcd.terminfo
	@mkdir -p $(@D)
	tic -x -o $(OUT)/terminfo $<

# lcdctl has the terminfo entry built in, so that "lcdctl run" works even if it is not installed.
$(OUT)/terminfo.h: $(OUT)/terminfo/t/textlcd
	entry=$$(infocmp -x -0 -q -Q1 -A $(OUT)/terminfo textlcd) && \
		echo "#define TERMINFO_ENTRY \"$$entry\"" >$@

$(OUT)/run/child.o: $(OUT)/terminfo.h

# lcdctl must know the driver's compatible strings even where the module is not installed, so they
# are taken from the driver's source.
compatibles = $$(sed -n 's/.*\.compatible = \("[^"]*"\).*/\1,/p' $(1) | tr '\n' ' ')NULL

$(OUT)/compatibles.h: ../driver/hd44780/models.c ../driver/bus/native.c
	@mkdir -p $(@D)
	echo "#define WIRED_COMPATIBLES $(call compatibles,$<)" >$@
	echo "#define NATIVE_COMPATIBLES $(call compatibles,$(word 2,$^))" >>$@

$(OUT)/setup/attachment.o: $(OUT)/compatibles.h

# Debian 12 has no pkg-config file for libfdt, so look for the header.
libfdt:
	@$(CC) $(CPPFLAGS) -E -include libfdt.h -x c /dev/null >/dev/null 2>&1 || { \
		echo "lcdctl needs libfdt. Install it with"; \
		echo "    sudo apt install libfdt-dev"; \
		exit 1; } >&2

libgpiod:
	@test -n "$(GPIOD)" || { \
		echo "lcdctl needs libgpiod. Install it with"; \
		echo "    sudo apt install libgpiod-dev pkg-config"; \
		exit 1; } >&2

# Removes the package, or the textlcd.py of version 1.3.0. Any folder that is then empty goes too,
# except the installed Python's own folder.
define remove_python_package
for folder in "$(DESTDIR)$(PYTHON_DIR)" $(OLD_PYTHON_DIRS); do \
	if test -e "$$folder/textlcd/py.typed"; then rm -r "$$folder/textlcd" || exit; \
	else test -e "$$folder/textlcd.py" || continue; fi; \
	rm -f "$$folder/textlcd.py" "$$folder"/__pycache__/textlcd.*.pyc || exit; \
	rmdir "$$folder/__pycache__" 2>/dev/null; \
	test "$$folder" = "$(DESTDIR)$(PYTHON_DIR)" && test -e "$(DESTDIR)/usr/bin/python3" && continue; \
	rmdir "$$folder" 2>/dev/null; \
	case $$folder in */python3*/*-packages) rmdir "$${folder%/*}" 2>/dev/null ;; esac; \
done; true
endef

install: $(OUT)/lcdctl $(MODULE) $(OUT)/terminfo/t/textlcd
	$(remove_python_package)
	install -D -m 755 $< "$(DESTDIR)$(PROGRAM)"
	$(if $(MODULE),install -D -m 644 -t "$(DESTDIR)$(LCDPROC_DIR)" $(MODULE))
	for file in $(PYTHON_FILES:python/%=%); do \
		install -D -m 644 python/$$file "$(DESTDIR)$(PYTHON_DIR)/$$file" || exit; \
	done
	install -D -m 644 lcdctl.1 "$(DESTDIR)$(MANUAL)"
	install -D -m 644 completion.bash "$(DESTDIR)$(COMPLETION)"
	install -D -m 644 $(OUT)/terminfo/t/textlcd "$(DESTDIR)$(TERMINFO_ENTRY)"
	install -D -m 755 -t "$(DESTDIR)$(EXAMPLES)" examples/*.sh examples/*.py
	install -m 644 examples/*.service "$(DESTDIR)$(EXAMPLES)"
	sed -i 's|=/usr/local/|=$(PREFIX)/|' "$(DESTDIR)$(EXAMPLES)"/*.service

# The compiler that named the architecture may be gone, so look for textlcd.so under every one.
uninstall:
	rm -f "$(DESTDIR)$(PROGRAM)" "$(DESTDIR)$(MANUAL)" "$(DESTDIR)$(COMPLETION)" \
		"$(DESTDIR)$(TERMINFO_ENTRY)" \
		$(patsubst examples/%,"$(DESTDIR)$(EXAMPLES)/%",$(wildcard examples/*))
	$(remove_python_package)
	test ! -d "$(DESTDIR)$(TERMINFO_DIR)/t" || \
		rmdir --ignore-fail-on-non-empty "$(DESTDIR)$(TERMINFO_DIR)/t"
	test ! -d "$(DESTDIR)$(EXAMPLES)" || rmdir --ignore-fail-on-non-empty \
		"$(DESTDIR)$(EXAMPLES)" "$(DESTDIR)$(dir $(EXAMPLES))"
	for folder in "$(DESTDIR)$(LCDPROC_DIR)" "$(DESTDIR)$(SYSTEM_LIB)"/*/lcdproc; do \
		test -e "$$folder/textlcd.so" || continue; \
		rm "$$folder/textlcd.so" && rmdir --ignore-fail-on-non-empty "$$folder" || exit; \
	done

-include $(OBJECTS:.o=.d) $(MODULE_OBJECTS:.o=.d)

.PHONY: all libgpiod libfdt install uninstall
.DELETE_ON_ERROR:
