#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
# A radio for MPD, through its client mpc. Up and down set the volume, right skips a song, and
# select opens the menu. To try it with no display: python3 -m textlcd --preview 20x4 radio.py
import subprocess

from textlcd import Display, bar


def mpc(*words: str) -> str:
    return subprocess.check_output(["mpc", *words], text=True).rstrip("\n")


def percent(name: str) -> int:
    return int("".join(filter(str.isdigit, mpc("status", f"%{name}%"))) or 0)


lcd = Display()
while True:
    lcd.show(mpc("current") or "Stopped", bar(percent("percenttime") / 100, lcd.columns))
    key = lcd.key(timeout=1)
    if key in ("up", "down"):
        mpc("volume", "+5" if key == "up" else "-5")
        lcd.alert("Volume", bar(percent("volume") / 100, lcd.columns), seconds=2)
    elif key == "right" and mpc("current"):
        mpc("next")
    elif key == "select":
        with lcd.cover() as top:
            choice = top.menu(["Songs", "Volume"], timeout=20)
            songs = mpc("playlist", "--format", "%position% [%title%|%name%|%file%]").splitlines()
            if choice == "Songs" and songs and (song := top.menu(songs, "Songs", timeout=20)):
                mpc("play", song.split()[0])
            elif choice == "Volume":
                top.adjust(choice, percent("volume"), 0, 100, 5, lambda it: mpc("volume", str(it)))
