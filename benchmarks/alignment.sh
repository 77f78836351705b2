#!/bin/bash
# Times the aligner on the first 30 minutes of a folder of WAV and xlabel files, such as
# festvox-ru's: as separate recordings, then joined into one, each in a heap of 1 GB. Needs sox.
set -euo pipefail
corpus=$1
splicebench=$(dirname "$0")/../splicebench
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/separate" "$work/joined"

seconds=0
for sound in "$corpus"/wav/*.wav; do
  name=$(basename "$sound" .wav)
  cp "$sound" "$work/separate/"
  awk 'NF == 3 { print $3 }' "$corpus/lab/$name.lab" >"$work/separate/$name.lab"
  seconds=$(awk "BEGIN { print $seconds + $(soxi -D "$sound") }")
  if [ "${seconds%.*}" -ge 1800 ]; then break; fi
done
sox "$work"/separate/*.wav "$work/joined/all.wav"
cat "$work"/separate/*.lab >"$work/joined/all.lab"

"$splicebench" --version >/dev/null
for form in separate joined; do
  TIMEFORMAT="$form: $seconds s of speech trained and aligned in %1R s"
  time JAVA_OPTS=-Xmx1g "$splicebench" align "$work/$form" --out "$work/out-$form" >/dev/null
done
