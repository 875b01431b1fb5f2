// SPDX-License-Identifier: GPL-2.0
/* The parts of the driver that touch no hardware, built again for tests to call. */

#include "../../driver/datasheet/geometry.c"
#include "../../driver/datasheet/rom.c"
#include "../../driver/render/mapper.c"
#include "../../driver/render/plan.c"
#include "../../driver/screen/edit.c"
#include "../../driver/screen/marquee.c"
#include "../../driver/screen/view.c"
#include "../../driver/text/commands.c"
#include "../../driver/text/encoding.c"
#include "../../driver/text/escape.c"
#include "../../driver/text/glyph.c"
#include "../../driver/text/parser.c"
#include "../../driver/text/readout.c"
#include "../../driver/unicode/unicode.c"
