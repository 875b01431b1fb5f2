/* SPDX-License-Identifier: GPL-2.0 */
/* Differences between the kernels from 6.1 on. The rest is written for the newest. */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/version.h>

/* hex_to_bin() moved out of kernel.h. */
#if __has_include(<linux/hex.h>)
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0) && defined(__LINUX_PWM_H)
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#endif
