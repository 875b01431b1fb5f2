// SPDX-License-Identifier: GPL-2.0
/* The parts of the driver that touch no hardware, built again for tests to call. */

#include "../../driver/datasheet/geometry.c"
#include "../../driver/datasheet/rom.c"
#include "../../driver/render/mapper.c"
#include "../../driver/render/plan.c"
#include "../../driver/screen/cells.c"
#include "../../driver/screen/cursor.c"
#include "../../driver/screen/screen.c"
#include "../../driver/screen/view.c"
#include "../../driver/text/charlcd_escapes.c"
#include "../../driver/text/ecma48.c"
#include "../../driver/text/encoding.c"
#include "../../driver/text/escape.c"
#include "../../driver/text/glyph.c"
#include "../../driver/text/parser.c"
#include "../../driver/text/readout.c"
#include "../../driver/unicode/unicode.c"
