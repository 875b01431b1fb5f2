# SPDX-License-Identifier: GPL-2.0

obj-m := textlcd.o

textlcd-y := $(patsubst $(src)/%.c,%.o,$(wildcard $(src)/driver/*.c $(src)/driver/*/*.c))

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
