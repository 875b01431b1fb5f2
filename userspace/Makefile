# SPDX-License-Identifier: GPL-2.0

OUT ?= ../build/userspace
PREFIX ?= /usr/local
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

PROGRAM := $(PREFIX)/bin/lcdctl
MANUAL := $(PREFIX)/share/man/man1/lcdctl.1
COMPLETION := $(PREFIX)/share/bash-completion/completions/lcdctl
EXAMPLES := $(PREFIX)/share/doc/textlcd/examples

GPIOD := $(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)
SOURCES := $(filter-out doctor/gpio-v%.c,$(wildcard *.c commands/*.c doctor/*.c)) \
	   doctor/gpio-v$(if $(filter 1.%,$(GPIOD)),1,2).c
OBJECTS := $(SOURCES:%.c=$(OUT)/%.o)

$(OUT)/lcdctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs libgpiod)

$(OUT)/%.o: %.c | libgpiod
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I. -MMD -MP \
		$(shell $(PKG_CONFIG) --cflags libgpiod 2>/dev/null) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

libgpiod:
	@test -n "$(GPIOD)" || { \
		echo "lcdctl needs libgpiod. Install it with"; \
		echo "    sudo apt install libgpiod-dev pkg-config"; \
		exit 1; } >&2

install: $(OUT)/lcdctl
	install -D -m 755 $< "$(DESTDIR)$(PROGRAM)"
	install -D -m 644 lcdctl.1 "$(DESTDIR)$(MANUAL)"
	install -D -m 644 completion.bash "$(DESTDIR)$(COMPLETION)"
	install -D -m 755 -t "$(DESTDIR)$(EXAMPLES)" examples/*.sh
	install -m 644 examples/*.service "$(DESTDIR)$(EXAMPLES)"
	sed -i 's|=/usr/local/|=$(PREFIX)/|' "$(DESTDIR)$(EXAMPLES)"/*.service

uninstall:
	rm -f "$(DESTDIR)$(PROGRAM)" "$(DESTDIR)$(MANUAL)" "$(DESTDIR)$(COMPLETION)" \
		$(patsubst examples/%,"$(DESTDIR)$(EXAMPLES)/%",$(wildcard examples/*))
	test ! -d "$(DESTDIR)$(EXAMPLES)" || rmdir --ignore-fail-on-non-empty \
		"$(DESTDIR)$(EXAMPLES)" "$(DESTDIR)$(dir $(EXAMPLES))"

-include $(OBJECTS:.o=.d)

.PHONY: libgpiod install uninstall
.DELETE_ON_ERROR:
