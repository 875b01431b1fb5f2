# SPDX-License-Identifier: GPL-2.0
"""An RPi.GPIO whose pins are the lines of panel0's GPIO chip, by their offsets.

As on a Pi 5, a line that the driver has is refused.
"""
import fcntl
import glob
import os
import struct
import time
import warnings

LOW, HIGH, OUT, IN, BOARD, BCM, PUD_UP, RISING = 0, 1, 0, 1, 10, 11, 22, 31
VERSION = "of the tests"
GET_LINEHANDLE, GET_VALUES, SET_VALUES = 0xC16CB403, 0xC040B408, 0xC040B409

_chip = os.open("/dev/" + os.path.basename(*glob.glob("/sys/devices/platform/panel0/gpiochip*")), 0)
_handles = {}
calls = []


def setmode(mode):
    calls.append(f"setmode {mode}")


def setwarnings(state):
    pass


def setup(channel, direction, pull_up_down=None, initial=0):
    calls.append(f"setup {channel}")
    if channel in _handles:
        os.close(_handles.pop(channel))
    flags = 1 if direction == IN else 2
    request = bytearray(struct.pack("I252xIB63x32xIi", channel, flags, initial, 1, 0))
    fcntl.ioctl(_chip, GET_LINEHANDLE, request)
    _handles[channel], = struct.unpack_from("i", request, 360)


def output(channel, value):
    fcntl.ioctl(_handles[channel], SET_VALUES, bytes([bool(value)] * 64))
    time.sleep(20e-6)  # The virtual clock stands still while Python computes.


def input(channel):
    return fcntl.ioctl(_handles[channel], GET_VALUES, bytes(64))[0]


def add_event_detect(channel, edge, callback=None):
    callback(channel)


def cleanup(channel=None):
    calls.append(f"cleanup {channel}")
    if not _handles:
        warnings.warn("No channels have been set up yet", RuntimeWarning)
