/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PICTURE_H
#define PICTURE_H

#include "glass.h"

void picture_in_terminal(const struct panel_view *view, int terminal_width, bool colour);
void picture_as_svg(const struct panel_view *view);

#endif
