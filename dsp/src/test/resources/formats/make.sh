#!/bin/bash
# Rewrites the files in this folder with other programs' encoders. Each sound is a constructed
# quarter of a second: 0.5 sin(2π 440 t) in the first channel and 0.25 sin(2π 1000 t) in the second.
# Needs Debian's sox, lame, vorbis-tools, flac and praat.
set -euo pipefail
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

for rate in 8000 44100; do
  sox -D -r $rate -c 2 -n -b 16 "$work/$rate.wav" synth 0.25 sine 440 sine 1000 remix 1v0.5 2v0.25
done
tone="$work/8000.wav"
sox -D "$tone" -e a-law a-law.wav
sox -D "$tone" -e u-law mu-law.wav
sox -D "$tone" -B -b 24 rifx-24.wav
sox -D "$tone" -b 8 signed-8.aiff
sox -D "$tone" -e float -b 32 float.aifc
sox -D "$tone" -B big-endian.sph
sox -D "$tone" -e u-law mu-law.sph
flac -s -f --no-padding -b 512 "$tone" -o tone.flac
lame --quiet -b 48 "$tone" low-rate.mp3
lame --quiet -V 2 --add-id3v2 --tt tone "$work/44100.wav" tagged.mp3
oggenc -Q -q 6 -s 1 "$work/44100.wav" -o tone.ogg

cat >"$work/grid.praat" <<END
Create TextGrid: 0, 1.5, "phones tones", "tones"
Insert boundary: 1, 0.25
Set interval text: 1, 1, "é"
Set interval text: 1, 2, "say ""a""" + newline\$ + "again"
Insert point: 2, 0.7, "H*"
Save as binary file: "$PWD/binary.TextGrid"
Save as chronological text file: "$PWD/chronological.TextGrid"
Save as text file: "$PWD/long.TextGrid"
END
praat_nogui --run "$work/grid.praat"
