# SPDX-License-Identifier: GPL-2.0
"""What the status screen says of this machine. A reading that the machine lacks gives no rows."""
from __future__ import annotations

import contextlib
import fcntl
import os
import re
import socket
import struct
from pathlib import Path
from typing import NamedTuple

_SIOCGIFFLAGS, _SIOCGIFADDR = 0x8913, 0x8915
_IFF_LOOPBACK, _IFF_RUNNING = 0x08, 0x40
_PROCESSOR_SENSORS = "coretemp", "k10temp"


class Reading(NamedTuple):
    label: str
    value: str = ""
    fraction: float | None = None  # For a bar beneath


def _text(path: str | Path) -> str:
    try:
        return Path(path).read_text(errors="replace")
    except OSError:
        return ""


def _share(label: str, used: float, total: float) -> list[Reading]:
    return [Reading(label, f"{used / total:.0%}", used / total)] if total > 0 else []


def _ipv4_addresses() -> list[str]:
    addresses = []
    with contextlib.suppress(OSError), socket.socket(type=socket.SOCK_DGRAM) as probe:
        for _, name in socket.if_nameindex():
            request = os.fsencode(name).ljust(40, b"\0")  # struct ifreq
            with contextlib.suppress(OSError):
                flags, = struct.unpack_from("H", fcntl.ioctl(probe, _SIOCGIFFLAGS, request), 16)
                if flags & (_IFF_RUNNING | _IFF_LOOPBACK) == _IFF_RUNNING:
                    answer = fcntl.ioctl(probe, _SIOCGIFADDR, request)
                    addresses.append(socket.inet_ntoa(answer[20:24]))
    return addresses


def _ipv6_addresses() -> list[str]:
    """The fourth field is the scope, and 00 is global."""
    lines = (line.split() for line in _text("/proc/net/if_inet6").splitlines())
    return [socket.inet_ntop(socket.AF_INET6, bytes.fromhex(fields[0]))
            for fields in lines if fields[3] == "00"]


def host() -> list[Reading]:
    return [Reading(it) for it in [socket.gethostname(), *(_ipv4_addresses() or _ipv6_addresses())]]


class Processor:
    """The share of the time that the processors were busy since the last call, or since boot."""

    def __init__(self) -> None:
        self._busy = self._total = 0
        self._last: list[Reading] = []

    def __call__(self) -> list[Reading]:
        # The fourth and fifth numbers are idle time. Those after the eighth are counted twice.
        ticks = [int(word) for word in _text("/proc/stat").partition("\n")[0].split()[1:9]]
        busy, total = sum(ticks) - sum(ticks[3:5]), sum(ticks)
        if total > self._total:
            self._last = _share("CPU", max(busy - self._busy, 0), total - self._total)
            self._busy, self._total = busy, total
        return self._last


def temperature() -> list[Reading]:
    """The hottest of a PC's processor sensors, or else of the thermal zones."""
    files = [file for name in Path("/sys/class/hwmon").glob("*/name")
             if _text(name).strip() in _PROCESSOR_SENSORS
             for file in name.parent.glob("temp*_input")]
    texts = map(_text, files or Path("/sys/class/thermal").glob("thermal_zone*/temp"))
    values = [int(text) for text in texts if re.fullmatch(r"-?\d+\n?", text)]
    return [Reading("Temp", f"{max(values) / 1000:.0f}°C")] if values else []


def memory() -> list[Reading]:
    sizes = dict(re.findall(r"^(MemTotal|MemAvailable): *(\d+)", _text("/proc/meminfo"), re.M))
    if len(sizes) < 2:
        return []
    total = int(sizes["MemTotal"])
    return _share("Memory", total - int(sizes["MemAvailable"]), total)


def disks() -> list[Reading]:
    """The root, and each other disk once. No network's file system is asked, since it may hang."""
    mounts = [line.split()[:3] for line in _text("/proc/self/mounts").splitlines()]
    places = {source: "/" for source, place, _ in mounts if place == "/"}
    for source, place, kind in mounts:
        if source.startswith("/dev/") and kind not in ("squashfs", "iso9660"):
            places.setdefault(source, re.sub(r"\\([0-7]{3})", lambda it: chr(int(it[1], 8)), place))

    readings = []
    for place in dict.fromkeys(["/", *places.values()]):
        with contextlib.suppress(OSError):
            sizes = os.statvfs(place)
            name, used = os.path.basename(place) or "/", sizes.f_blocks - sizes.f_bfree
            readings += _share(f"Disk {name}", used, used + sizes.f_bavail)
    return readings


def uptime() -> list[Reading]:
    seconds = _text("/proc/uptime").partition(".")[0]
    if not seconds.isdecimal():
        return []
    days, minutes = divmod(int(seconds) // 60, 24 * 60)
    return [Reading("Up", f"{f'{days}d ' if days else ''}{minutes // 60}:{minutes % 60:02}")]
