/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_DIALECT_H
#define TEXTLCD_DIALECT_H

/**
 * enum textlcd_dialect - the rules by which written bytes are read
 * @TEXTLCD_DIALECT_TERMINAL: /dev/lcdN: UTF-8 text that wraps and scrolls
 * @TEXTLCD_DIALECT_CHARLCD: /dev/lcd: ROM codes, as for mainline's charlcd
 *
 * Documentation/migrating.md lists the differences.
 */
enum textlcd_dialect {
	TEXTLCD_DIALECT_TERMINAL,
	TEXTLCD_DIALECT_CHARLCD,
};

#endif
