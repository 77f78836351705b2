#!/usr/bin/env python3
"""Has Festival's kal_diphone say sentences, and keeps the phone boundaries that it used.

usage: festival_corpus.py TEXTGRIDS FIRST COUNT OUT
The sentences are the word tiers of COUNT TextGrids in a folder, from number FIRST in order of name.
OUT gets NAME.wav and NAME.lab (xlabel) for each. Needs Debian's festival and festvox-kallpc16k.
"""
import re
import subprocess
import sys
from pathlib import Path


def sentence(grid: Path) -> str:
    words = grid.read_text().split("item [")[2]
    return " ".join(word for word in re.findall(r'text = "(.*)"', words) if word)


def main() -> None:
    source, first, count, out = Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]), Path(sys.argv[4])
    out.mkdir(parents=True, exist_ok=True)
    script = ["(voice_kal_diphone)"]
    for grid in sorted(source.glob("*.TextGrid"))[first - 1 : first - 1 + count]:
        script.append(f'(set! said (utt.synth (Utterance Text "{sentence(grid)}.")))')
        script.append(f'(utt.save.wave said "{grid.stem}.wav" (quote riff)) (utt.save.segs said "{grid.stem}.lab")')
    subprocess.run(["festival", "--pipe"], input="\n".join(script), text=True, cwd=out, check=True)


if __name__ == "__main__":
    main()
