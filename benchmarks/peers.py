"""Times Splicebench beside Praat and Festival on festvox-ru, whole processes, in one run.

usage: peers.py FOLDER    the voice's folder, which holds wav, lab and etc/txt.done.data
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import wave
from pathlib import Path

SPLICEBENCH = Path(__file__).resolve().parent.parent / "splicebench"
SENTENCES = 100
PRAAT = """files = Create Strings as file list: "files", "{0}/*.wav"
count = Get number of strings
for i to count
  selectObject: files
  name$ = Get string: i
  sound = Read from file: "{0}/" + name$
  pitch = To Pitch: 0.005, 75, 600
  plusObject: sound
  marks = To PointProcess (cc)
  selectObject: sound
  mfcc = To MFCC: 18, 0.025, 0.005, 100, 100, 0
  selectObject: sound
  lpc = To LPC (burg): 16, 0.025, 0.005, 50
  removeObject: sound, pitch, marks, mfcc, lpc
endfor
"""


def timed(*command: object) -> float:
    start = time.perf_counter()
    subprocess.run([str(part) for part in command], check=True, capture_output=True)
    return time.perf_counter() - start


def speech(folder: Path) -> float:
    total = 0.0
    for file in folder.glob("*.wav"):
        with wave.open(str(file)) as sound:
            total += sound.getnframes() / sound.getframerate()
    return total


def compare(what: str, peer: str, ours: tuple[float, float], theirs: tuple[float, float]) -> None:
    for name, (seconds, took) in (("Splicebench", ours), (peer, theirs)):
        print(f"{what}, {name}: {seconds:.0f} s of speech in {took:.1f} s, {seconds / took:.0f} times real time")
    print(f"{what}: {ours[0] / ours[1] / (theirs[0] / theirs[1]):.1f} times as fast", flush=True)


def main(voice: Path, work: Path) -> None:
    os.environ["SPLICEBENCH_CACHE"] = str(work / "cache")
    timed(SPLICEBENCH, "--version")
    (work / "analyse.praat").write_text(PRAAT.format(voice / "wav"))
    seconds = speech(voice / "wav")
    ours = timed(SPLICEBENCH, "index", voice)
    compare("cold index", "Praat", (seconds, ours), (seconds, timed("praat_nogui", "--run", work / "analyse.praat")))

    prompts = re.findall(r'\(\s*(\S+)\s+(".*")', (voice / "etc/txt.done.data").read_text())
    for count in (1, SENTENCES, len(prompts)):
        synthesise(voice, prompts[:count], work / str(count))


def synthesise(voice: Path, prompts: list[tuple[str, str]], work: Path) -> None:
    for name in ("like", "ours", "theirs"):
        (work / name).mkdir(parents=True)
    # Copies, so that no target's analysis is in the cache.
    for name, _ in prompts:
        shutil.copy(voice / f"wav/{name}.wav", work / "like")
        shutil.copy(voice / f"lab/{name}.lab", work / "like")
    calls = [f'(utt.save.wave (SynthText {text}) "{work}/theirs/{name}.wav" \'riff)' for name, text in prompts]
    (work / "say.scm").write_text("\n".join([f"(voice_{voice.name})", *calls]))
    # Held out, or each sentence would simply be given its own recording back.
    ours = timed(SPLICEBENCH, "say", "--corpus", voice, "--like", work / "like", "--hold-out", "--out", work / "ours")
    theirs = timed("festival", "-b", work / "say.scm")
    compare(f"{len(prompts)} sentences", "Festival", (speech(work / "ours"), ours), (speech(work / "theirs"), theirs))


with tempfile.TemporaryDirectory() as scratch:
    main(Path(sys.argv[1]).resolve(), Path(scratch))
