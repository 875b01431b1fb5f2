/* SPDX-License-Identifier: GPL-2.0 */
/* Shorthand for wiring a display node to a simulated panel's lines (enum panel_pin) */

#define PANEL(name)		name: name { PANEL_LINES; }
#define PANEL_LINES		compatible = "textlcd,simulated-panel"; gpio-controller; \
				#gpio-cells = <2>

#define DATA4(p)		data-gpios = <&p 4 0>, <&p 5 0>, <&p 6 0>, <&p 7 0>
#define DATA8(p)		data-gpios = <&p 0 0>, <&p 1 0>, <&p 2 0>, <&p 3 0>, \
					     <&p 4 0>, <&p 5 0>, <&p 6 0>, <&p 7 0>
#define RS(p)			rs-gpios = <&p 8 0>
#define RW(p)			rw-gpios = <&p 9 0>
#define E1(p)			enable-gpios = <&p 10 0>
#define E2(p)			enable-gpios = <&p 10 0>, <&p 11 0>
#define LIGHT(p)		backlight-gpios = <&p 12 0>

#define WIRE(p, data, enable)	data(p); enable(p); RS(p); RW(p)
#define SIZE(columns, rows)	display-width-chars = <columns>; display-height-chars = <rows>

#define BACKPACK(p)		DATA4(p); rs-gpios = <&p 0 0>; rw-gpios = <&p 1 0>; \
				enable-gpios = <&p 2 0>; backlight-gpios = <&p 3 0>
