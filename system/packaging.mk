# SPDX-License-Identifier: GPL-2.0
# Installing and packaging; see Documentation/install.md.

RELEASE := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)
DEB_SOURCE := build/deb/textlcd-$(RELEASE)

PREFIX ?= /usr/local
# Holds udev/rules.d and modprobe.d, which do not follow PREFIX.
RULES_DIR ?= /etc

install uninstall:
	@DESTDIR='$(abspath $(DESTDIR))' PREFIX='$(PREFIX)' RULES_DIR='$(RULES_DIR)' \
		system/install.sh $@ $(RELEASE)

# From a copy, since dpkg-buildpackage cleans its tree and writes above it
deb:
	@dpkg-checkbuilddeps || { \
		echo "Install what the packages need to build with"; \
		echo "    sudo apt build-dep ."; \
		exit 1; } >&2
	rm -rf build/deb
	mkdir -p $(DEB_SOURCE)
	cp -R $(filter-out build textlcd.% Module.symvers modules.order, $(wildcard *)) $(DEB_SOURCE)
	cd $(DEB_SOURCE) && MAKEFLAGS= dpkg-buildpackage --no-sign
	rm -r $(DEB_SOURCE)
	@echo "Install the packages with"
	@echo "    sudo apt install ./build/deb/*.deb"

.PHONY: install uninstall deb
