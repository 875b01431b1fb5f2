#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs a program for the Python module of 1.3.0, with the Python of an upgraded system.
# usage: released-python.sh ROOT PYTHON
set -e

for folder in dev sys; do
	busybox mount -o rbind /$folder "$1/$folder"
done
echo wh1602b-4 >/sys/bus/platform/drivers/textlcd/bind

chroot "$1" "$2" -IB - <<'END'
import textlcd as I2C_LCD_driver
from textlcd import *

I2C_LCD_driver.ADDRESS = 0x27
I2C_LCD_driver.lcd().lcd_write(LCD_DISPLAYCONTROL | LCD_DISPLAYON)
display = CharLCD("PCF8574", 0x27)
with cursor(display, 1, 2):
    display.write_string(f"23°C {Path(os.sep)} {Rs}")
display.close()
END

wanted="/  23°C / 1/"
panelctl panel0 text "$wanted" >/run/seen
cat /run/seen
grep -qxF "$wanted" /run/seen
