# SPDX-License-Identifier: GPL-2.0
"""Drives a display's wires as owners' own programs do. It knows nothing of textlcd."""
import time

# What programs send first, as the nibbles of instructions
START_UPS = {
    "datasheet": "3332" "28",
    "two bytes": "33" "32" "28",
    "late function set": "33" "32" "06" "0c" "28",
    "whole bytes": "03" "03" "03" "02" "28",
    "one whole byte": "02" "28",
    "twice short": "332" "28",
    "power-on reset": "2" "28",
    "zeros": "00000" "2" "28",
}


class Wires:
    light = True

    def nibbles(self, digits, rs=0):
        for digit in digits:
            self.nibble(int(digit, 16), rs)

    def start(self, nibbles=START_UPS["two bytes"]):
        for digit in nibbles:
            self.nibbles(digit)
            time.sleep(0.005)
        self.instruct(0x0C, 0x06, 0x01)
        return self

    def instruct(self, *instructions):
        for instruction in instructions:
            self.nibbles(f"{instruction:02x}")
            time.sleep(0.003 if instruction < 4 else 0)

    def write(self, codes):
        self.nibbles((codes.encode() if isinstance(codes, str) else bytes(codes)).hex(), rs=1)


class Backpack(Wires):
    """`send` takes the three bytes of a strobe. The other numbers are bits of the port."""

    def __init__(self, bus, address=0x27, send=None, rs=0, e=2, light=3, d4=4, dark=0):
        self.send = send or (lambda values: [bus.write_byte(address, it) for it in values])
        self.bits, self.dark = (rs, e, light, d4), dark
        self.e = e

    def nibble(self, value, rs):
        port = rs << self.bits[0] | (self.light ^ self.dark) << self.bits[2] | value << self.bits[3]
        self.send([port, port | 1 << self.e, port])


class Pins(Wires):
    def __init__(self, rs=8, e=10, data=(4, 5, 6, 7), light=None, mode="BCM"):
        import RPi.GPIO as GPIO

        self.gpio, self.rs, self.e, self.data, self.light_pin = GPIO, rs, e, data, light
        GPIO.setwarnings(False)
        GPIO.setmode(getattr(GPIO, mode))
        for pin in rs, e, *data, *([] if light is None else [light]):
            GPIO.setup(pin, GPIO.OUT)

    def nibble(self, value, rs):
        if self.light_pin is not None:
            self.gpio.output(self.light_pin, self.light)
        self.gpio.output(self.rs, rs)
        for bit, pin in enumerate(self.data):
            self.gpio.output(pin, value & 1 << bit)
        self.gpio.output(self.e, True)
        self.gpio.output(self.e, False)
