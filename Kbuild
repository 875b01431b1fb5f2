# SPDX-License-Identifier: GPL-2.0

obj-m := textlcd.o

textlcd-y := $(patsubst $(src)/%.c,%.o,$(filter-out $(src)/driver/bus/%,$(wildcard $(src)/driver/*.c $(src)/driver/*/*.c)))
textlcd-y += $(addprefix driver/bus/, gpio.o lines.o)
ifdef CONFIG_I2C
textlcd-y += $(addprefix driver/bus/, address_hint.o backpack.o expander.o i2c.o native.o stream.o)
endif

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
