# SPDX-License-Identifier: GPL-2.0
"""Shows each line of its input as a whole frame, through the class that its argument names."""
import sys

from textlcd import CharLCD, Display

if sys.argv[1] == "Display":
    display = Display()
    for frame in sys.stdin:
        display.show(*(frame[row * display.columns:][:display.columns] for row in range(4)))
else:
    lcd = CharLCD("PCF8574", 0x27)
    for frame in sys.stdin:
        lcd.clear()
        lcd.write_string(frame.rstrip("\n"))
