#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The example radio, with a real MPD and a plate's buttons.
# Machines: uml
# Duration: long
# Packages: python3 mpd mpc

# shellcheck source=python-rig.sh
. "$STAGE/bin/python-rig.sh"
# shellcheck source=keys-rig.sh
. "$STAGE/bin/keys-rig.sh"
# shellcheck source=mpd-rig.sh
. "$STAGE/bin/mpd-rig.sh"

expect "it has at most 25 lines, and no escape" "short 0" \
	"$([ "$(grep -cvE '^ *(#|$)' "$RADIO")" -gt 25 ] || echo short) $(grep -cE '033|x1b|\\[ef]' "$RADIO")"

start_i2c plate-100
start_mpd
python "$RADIO" &
radio=$!
sleep 1
press right
sees "nothing plays" Stopped//

mpc -q play
mpc -q seek 50
mpc -q pause
sleep 1.2
sees "a title, and how much has played" "Symphony No. 9:/████████/"
sleep 2
says "the title scrolls" 0 "No. 9: La*/████████/" panelctl i2c-panel text █

press up up
sees "the volume is an overlay" "Volume/█████████▋/"
expect "and MPD's own" "volume: 60%" "$(mpc volume)"
sleep 2.2
says "which goes again" 0 "/████████/" panelctl i2c-panel text █

press select
sees "the menu" ">Songs/ Volume/"
press select down
sees "has a sub-menu" "Songs/>2 Bolero/"
press select
sleep 0.2
sees "which plays a song" Bolero//

press select down select down
sees "and a value" "Volume        55/████████▊/"
expect "which MPD follows" "volume: 55%" "$(mpc volume)"
press select right
sleep 1.2
sees "right skips a song" Stopped//

kill $radio "$mpd"
finish
