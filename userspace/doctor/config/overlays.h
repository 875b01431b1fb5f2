/* SPDX-License-Identifier: GPL-2.0 */
/* Where the firmware looks for an overlay's file, and whether a sound one is there. */
#ifndef LCDCTL_CONFIG_OVERLAYS_H
#define LCDCTL_CONFIG_OVERLAYS_H

#include "doctor/dtbo.h"
#include "read.h"

const char *overlay_path(const struct config *config, const char *name);
bool overlay_read(struct dtbo *dtbo, const struct config *config, const char *name);
bool overlay_read_installed(struct dtbo *dtbo, const char *name);
const char *overlay_copy_command(const struct config *config, const char *name);
void check_overlay_file(const struct config *config, const char *name);

#endif
