// SPDX-License-Identifier: GPL-2.0
/* Where the firmware looks for an overlay's file, and whether a sound one is there. */

#include <errno.h>
#include <string.h>

#include "base/file.h"
#include "base/words.h"
#include "doctor/report.h"
#include "overlays.h"

const char *overlay_path(const struct config *config, const char *name)
{
	const char *system = config_value(config, "os_prefix=");
	const char *prefix = config_value(config, "overlay_prefix=");

	if (!prefix)
		prefix = "overlays/";
	/* The firmware takes a README as the sign that a system has overlays of its own. */
	if (system && sysfs_has(config->folder, format("%s%sREADME", system, prefix)))
		prefix = format("%s%s", system, prefix);

	return format("%s/%s%s.dtbo", config->folder, prefix, name);
}

/* Reads the copy that was installed outside the boot partition. A failure leaves @dtbo empty. */
bool overlay_read_installed(struct dtbo *dtbo, const char *name)
{
	const char *path = file_installed(format("overlays/%s.dtbo", name));

	*dtbo = (struct dtbo){ 0 };
	return path && !dtbo_read(dtbo, path);
}

/* Without a sound file on the boot partition, it reads the one that will be copied there. */
bool overlay_read(struct dtbo *dtbo, const struct config *config, const char *name)
{
	return !dtbo_read(dtbo, overlay_path(config, name)) || overlay_read_installed(dtbo, name);
}

const char *overlay_copy_command(const struct config *config, const char *name)
{
	const char *installed = file_installed(format("overlays/%s.dtbo", name));

	if (!installed)
		return "run 'sudo make install' in textlcd's source, or reinstall textlcd-dkms";

	return format("sudo install -D %s %s", installed, overlay_path(config, name));
}

void check_overlay_file(const struct config *config, const char *name)
{
	const char *path = overlay_path(config, name);
	struct dtbo dtbo;
	int ret = dtbo_read(&dtbo, path);

	if (!ret)
		return;
	if (ret == -EACCES) {
		report_note("cannot read %s; try sudo", path);
		return;
	}

	report_problem("the overlay's file %s is %s", path, ret == -ENOENT ? "missing" : "damaged");
	if (starts_with(name, "textlcd"))
		report_cure("%s; then: sudo reboot", overlay_copy_command(config, name));
	else
		report_cure("use the textlcd or textlcd-i2c overlay, which take the same parameters");
}
