# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A real MPD, which plays two songs of silence to no sound card. It follows python-rig.sh.

export MPD_HOST="$SCRATCH/mpd.socket"
# shellcheck disable=SC2034 # for the tests
RADIO=$TOP/userspace/examples/radio.py

# Each song is a WAV file of 100 seconds, with its title in an INFO list.
make_songs() {
	mkdir music
	python - <<-'END'
		import struct

		def chunk(name, data):
		    return name + struct.pack("<I", len(data)) + data + bytes(len(data) % 2)

		for number, title in enumerate([b"Symphony No. 9: Largo, from the New World", b"Bolero"]):
		    with open(f"music/{number}.wav", "wb") as song:
		        song.write(chunk(b"RIFF", b"WAVE" +
		                         chunk(b"fmt ", struct.pack("<HHIIHH", 1, 1, 8000, 8000, 1, 8)) +
		                         chunk(b"LIST", b"INFO" + chunk(b"INAM", title + b"\0")) +
		                         chunk(b"data", b"\x80" * 800000)))
	END
}

# start_mpd: sets $mpd to its process.
start_mpd() {
	make_songs
	cat >mpd.conf <<-END
		music_directory "$SCRATCH/music"
		db_file "$SCRATCH/mpd.db"
		bind_to_address "$MPD_HOST"
		zeroconf_enabled "no"
		audio_output {
			type "null"
			name "nowhere"
			mixer_type "software"
		}
	END
	mpd --no-daemon --stderr mpd.conf 2>mpd.log &
	# shellcheck disable=SC2034 # for the tests
	mpd=$!

	for _ in $(seq 300); do
		mpc -q update --wait 2>/dev/null && break
		sleep 0.1
	done
	mpc -q add 0.wav 1.wav
	mpc -q volume 50
}
