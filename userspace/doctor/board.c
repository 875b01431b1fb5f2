// SPDX-License-Identifier: GPL-2.0
/* Why a display that the driver has may still be blank or unlit. None of it is a problem. */

#include <string.h>

#include "base/file.h"
#include "base/words.h"
#include "checks.h"
#include "machine/drivers.h"
#include "overlay/plan.h"
#include "report.h"

static void note_dark_light(struct node led)
{
	struct node chip = node_parent(led);

	if (!node_is(chip, "nxp,pca9633"))
		report_note("its light is dark, since no driver is bound to its LEDs, such as %s",
			    node_path(led));
	else if (kernel_lacks("leds-pca963x"))
		report_note("its light is dark, since this kernel lacks the driver leds-pca963x; "
			    "Raspberry Pi OS has it");
	else
		report_note("its light is dark, since leds-pca963x is not bound at 0x%02x; if "
			    "'sudo modprobe leds-pca963x' does not help, no PCA9633 answered "
			    "there, as on a Grove v5 or a DFRobot V2.0", node_cell(chip, "reg", 0));
}

void note_board(const struct subject *subject)
{
	struct node led = subject->wiring.led;

	/* The driver makes a device of the light, and binds it once the LEDs exist. */
	if (led.tree && !file_matches(format("%s/textlcd-light.*/driver", subject->device)).count)
		note_dark_light(led);

	/* Both chips answer at 0x3e, and neither can be read. */
	if (!strcmp(subject->kind, "aip,aip31068"))
		report_note("if it is blank, it may be an ST7032, which needs board=st7032, and "
			    "supply_5v on 5 V%s", led.tree ? "" : "; an RGB light needs its "
			    "maker's board: grove-rgb, waveshare-rgb or dfrobot-rgb");
	else if (!strcmp(subject->kind, ST7032))
		report_note("an ST7032 sets its own contrast, with 'lcdctl contrast'; on 5 V it "
			    "must have supply_5v, and on 3.3 V that leaves it blank");
}
