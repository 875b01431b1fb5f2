// SPDX-License-Identifier: GPL-2.0
/* The parts of the driver that touch no hardware, built again for tests to call. */

#include "../../driver/command.c"
#include "../../driver/ecma48.c"
#include "../../driver/encoding.c"
#include "../../driver/escape.c"
#include "../../driver/geometry.c"
#include "../../driver/glyph.c"
#include "../../driver/mapper.c"
#include "../../driver/parser.c"
#include "../../driver/plan.c"
#include "../../driver/readout.c"
#include "../../driver/rom.c"
#include "../../driver/screen.c"
#include "../../driver/unicode.c"
