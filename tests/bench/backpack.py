# SPDX-License-Identifier: GPL-2.0
"""A program that drives a 20x4's backpack by itself, at six port bytes a character.

For each line of its input, "PAUSE_MS LETTER", it fills the display with that letter. Unless the
pause is 0, it first clears the display and sleeps that long. At the end it prints the processor
time that a frame has taken, in milliseconds.
"""
import sys
import time

from smbus import SMBus

bus = SMBus(9)


def send(byte, rs=0):
    for port in byte & 0xF0 | 8 | rs, byte << 4 & 0xF0 | 8 | rs:
        for enable in 0, 4, 0:
            bus.write_byte(0x27, port | enable)


for instruction in 0x03, 0x03, 0x03, 0x02, 0x28, 0x0C, 0x06, 0x01:
    send(instruction)
    time.sleep(0.01)

start = time.process_time()
for count, line in enumerate(sys.stdin, 1):
    pause, letter = line.split()
    if int(pause):
        send(0x01)
        time.sleep(int(pause) / 1000)
    for address in 0x80, 0xC0, 0x94, 0xD4:
        send(address)
        for _ in range(20):
            send(ord(letter), rs=1)

print(f"{(time.process_time() - start) * 1000 / count:.2f}")
