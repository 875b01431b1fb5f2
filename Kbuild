# SPDX-License-Identifier: GPL-2.0

obj-m := textlcd.o

textlcd-y := $(addprefix driver/, \
	backlight.o backpack.o bus.o command.o config.o contrast.o controller.o \
	display.o ecma48.o encoding.o escape.o geometry.o glyph.o main.o mapper.o \
	model.o painter.o parser.o plan.o readout.o rom.o screen.o stock.o sysfs.o \
	terminal.o unicode.o)

# For driver/compat.h
ccflags-y += $(shell grep -qs pwm_apply_might_sleep $(srctree)/include/linux/pwm.h && \
	echo -DHAVE_PWM_APPLY_MIGHT_SLEEP)

# The simulated panel and the unit tests
ifdef TEXTLCD_TESTS
obj-m += tests/
endif

ifdef TEXTLCD_COVERAGE
$(foreach object, $(textlcd-y), $(eval GCOV_PROFILE_$(object) := y))
endif
