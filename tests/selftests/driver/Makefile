# SPDX-License-Identifier: GPL-2.0
# The driver's tests in kselftest's form; see Documentation/testing.md.

KDIR ?= /lib/modules/$(shell uname -r)/build
KERNEL_SOURCE ?= $(realpath $(firstword $(wildcard $(KDIR)/source) $(KDIR)))
LIB_MK := $(KERNEL_SOURCE)/tools/testing/selftests/lib.mk
ifeq ($(wildcard $(LIB_MK)),)
$(error KDIR must be a kernel that was built from its whole source, and $(KDIR) is not)
endif

TOP := $(abspath ../../..)
# The long tests also need lcdctl, and the scripts need the machines of tests/run.
NAMES := $(patsubst %_test.c,%,$(shell grep -L '^ \* Duration: long' *_test.c))

TEST_GEN_PROGS := $(NAMES)
TEST_GEN_FILES := stage
SRC = $(abspath $(OUTPUT))/src
EXTRA_CLEAN = $(OUTPUT)/obj $(SRC)
OVERRIDE_TARGETS := 1

include $(LIB_MK)

# kselftest's O= is not the kernel's.
MAKEOVERRIDES :=
unexport KBUILD_OUTPUT

# $(call header,FIELD,NAME): a line of a test's opening comment
header = $(shell sed -n '1,20s/^ \* $(1): //p' $(2)_test.c)

# Each test becomes a script that wires the panel before it runs the program.
$(TEST_GEN_PROGS): $(OUTPUT)/%: %_test.c $(OUTPUT)/stage/dts/%.dtbo
	$(call msg,GEN,,$@)
	$(Q)printf '#!/bin/sh\nexec "$$(dirname "$$0")/stage/bin/with-panel" %s\n' \
		'$* $(call header,Machines,$*)' >$@
	$(Q)chmod +x $@

# A running kernel refuses an overlay in which two fragments add to one new node.
# So all that a test needs goes into one fragment.
$(OUTPUT)/stage/dts/%.dtbo: %_test.c $(wildcard $(TOP)/tests/dts/*)
	$(Q)mkdir -p $(@D)
	$(Q)printf '#include "%s.dts"\n' displays $(call header,Overlays,$*) | \
		$(CC) -E -P -nostdinc -undef -I$(TOP)/tests/dts -x assembler-with-cpp - | \
		sed 's|&{/}|\&root|g; /^\/dts-v1\/;/d; /^\/plugin\/;/d' | \
		cat ../lib/fragment.dtsi - | dtc -q -I dts -O dtb -o $@

$(OUTPUT)/stage: FORCE
	$(Q)mkdir -p $@/bin $@/modules
	$(Q)TOP=$(TOP) bash -ec '. $(TOP)/tests/machine/stage.sh; mirror_sources $(SRC)'
	$(Q)$(MAKE) -C $(KDIR) M=$(SRC) TEXTLCD_TESTS=1 modules
	$(Q)cp $(SRC)/textlcd.ko $(SRC)/tests/textlcd-panel.ko $@/modules
	$(Q)$(MAKE) -s -C $(TOP)/tests OUT=$(abspath $(OUTPUT)) CC='$(CC)' \
		KERNEL_SOURCE=$(KERNEL_SOURCE) $(abspath $@)/dts/hotplug.dtb \
		$(NAMES:%=$(abspath $@)/selftests/driver/%_test)
	$(Q)cp ../lib/with-panel $@/bin
	$(Q)sed -n 's/^\(.*\) . time_travel_time$$/0x\1/p' $(KDIR)/System.map >$@/exact-clock

.PHONY: FORCE
