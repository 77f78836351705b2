"""Makes a ten-hour corpus of festvox-ru, by small changes of speed and gain. Needs sox.

usage: long_corpus.py FOLDER OUT
"""

import subprocess
import sys
from pathlib import Path

voice, out = map(Path, sys.argv[1:3])
out.mkdir(parents=True)
for copy, speed in enumerate((0.95, 0.97, 0.99, 1.01, 1.02, 1.03)):
    for sound in sorted(voice.glob("wav/*.wav")):
        stem = out / f"{sound.stem}-{copy}"
        effects = f"gain {-1 - copy / 2} speed {speed} rate -m 16k".split()
        subprocess.run(["sox", "-R", "-V1", sound, f"{stem}.wav", *effects], check=True)
        rows = [line.split() for line in (voice / "lab" / f"{sound.stem}.lab").read_text().splitlines()]
        lines = [f"{float(row[0]) / speed:.4f} 125 {row[2]}\n" for row in rows if len(row) == 3]
        Path(f"{stem}.lab").write_text("#\n" + "".join(lines))
