#!/bin/bash
# Rewrites the reference numbers in this folder with Praat and SPTK, from one sample recording.
# Needs Debian's praat, sptk and sox.
set -euo pipefail
cd "$(dirname "$0")"
sound=$(realpath ../../../../../sample-sessions/voices/allison/agent-pass.flac)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

cat >"$work/measure.praat" <<END
sound = Read from file: "$sound"
pitch = To Pitch: 0.005, 75, 600
frames = Get number of frames
deleteFile: "$PWD/praat-f0.txt"
for i to frames
  time = Get time from frame number: i
  f0 = Get value in frame: i, "Hertz"
  appendFileLine: "$PWD/praat-f0.txt", fixed\$(time, 4), " ", if f0 = undefined then "0" else fixed\$(f0, 2) fi
endfor

selectObject: sound, pitch
To PointProcess (cc)
points = Get number of points
deleteFile: "$PWD/praat-pulses.txt"
for i to points
  time = Get time from index: i
  appendFileLine: "$PWD/praat-pulses.txt", fixed\$(time, 5)
endfor

selectObject: sound
formant = To Formant (burg): 0.01, 5, 5500, 0.025, 50
selectObject: sound
lpc = To LPC (burg): 16, 0.025, 0.01, 8000
matrix = Down to Matrix (lpc)
frames = Get number of columns
deleteFile: "$PWD/praat-formants.txt"
deleteFile: "$PWD/praat-burg.txt"
deleteFile: "$PWD/praat-power.txt"
for i to frames div 10
  selectObject: lpc
  time = Get time from frame number: 10 * i
  selectObject: pitch
  f0 = Get value at time: time, "Hertz", "linear"
  if f0 <> undefined
    line\$ = fixed\$(time, 6)
    selectObject: formant
    for n to 3
      hz = Get value at time: n, time, "hertz", "linear"
      line\$ = line\$ + " " + fixed\$(hz, 1)
    endfor
    appendFileLine: "$PWD/praat-formants.txt", line\$
    line\$ = fixed\$(time, 6)
    for n to 16
      line\$ = line\$ + " " + fixed\$(object[matrix, n, 10 * i], 5)
    endfor
    appendFileLine: "$PWD/praat-burg.txt", line\$
    selectObject: sound
    rms = Get root-mean-square: time - 0.025, time + 0.025
    appendFileLine: "$PWD/praat-power.txt", fixed\$(time, 6), " ", fixed\$(20 * log10(rms), 3)
  endif
endfor
END
praat_nogui --run "$work/measure.praat"

# Frames of 400 samples that start every 4000, with a Hamming window.
sox "$sound" -t raw -e signed -b 16 - | sptk x2x +sf | sptk frame -l 400 -p 4000 -n |
  sptk window -l 400 -w 1 -n 0 >"$work/frames"
sptk mfcc -a 0 -c 22 -l 400 -L 512 -m 18 -n 26 -s 16 -w 1 "$work/frames" | sptk x2x +fa18 %.5f >sptk-mfcc.txt
sptk lpc -l 400 -m 16 "$work/frames" | sptk lpc2lsp -m 16 -n 2048 -p 20 -d 1e-10 -k -o 0 |
  sptk x2x +fa16 %.6f >sptk-lsf.txt

# Mel-generalised cepstra of the same frames, for two values of gamma.
for gamma in 0 -0.5; do
  sptk window -l 400 -L 512 -w 5 -n 0 "$work/frames" |
    sptk mgcep -a 0.42 -g "$gamma" -m 24 -l 512 -e 1 -j 100 -d 1e-9 | tee "$work/mgc$gamma" |
    sptk x2x +fa25 %.6f >"sptk-mgc$gamma.txt"
done

# A pulse every 50 samples through the MLSA filter, as it moves from one cepstrum to the next.
sptk bcut +f -l 25 -s 1 -e 4 "$work/mgc0" >"$work/four"
sptk train -l 240 -p 50 -n 0 | sptk mlsadf -m 24 -a 0.42 -p 80 -P 5 "$work/four" |
  sptk x2x +fa240 %.3f >sptk-mlsa.txt

# Parameter generation: means of a value and its two deltas, then their variances.
awk 'BEGIN { for (t = 0; t < 40; t++) { s = int(t / 5); edge = (t == 0 || t == 39) ? 1e9 : 0
  print (s * s) % 5, (s % 3 - 1) / 4, 0, 1 + s % 2, 0.1 + edge, 0.05 + edge } }' >mlpg-input.txt
sptk x2x +af mlpg-input.txt | sptk mlpg -l 1 -d -0.5 0 0.5 -d 1 -2 1 -s 39 | sptk x2x +fa1 %.5f >sptk-mlpg.txt
