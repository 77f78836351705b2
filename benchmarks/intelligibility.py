"""Prints PocketSphinx's word error rate on sentences.tsv as spoken by one voice.

The argument "festival" takes Festival's kal_diphone. Any other arguments go to "splicebench say".
"""

import re
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

HERE = Path(__file__).resolve().parent
SCRIPT = HERE / "sentences.tsv"
MODEL = Path("/usr/share/pocketsphinx/model/en-us")


def speak(sentences: dict[str, str], folder: Path, options: list[str]) -> None:
    if options == ["festival"]:
        calls = [f'(utt.save.wave (SynthText "{text}") "{folder}/{name}.wav" \'riff)' for name, text in sentences.items()]
        subprocess.run(["festival", "--pipe"], input="(voice_kal_diphone)\n" + "\n".join(calls), text=True, check=True)
    else:
        command = [HERE.parent / "splicebench", "say", "--script", SCRIPT, "--out", folder, *options]
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)


def transcribe(names: list[str], folder: Path) -> dict[str, list[str]]:
    for name in names:
        # The recogniser needs silence at both ends, and some noise in that silence.
        effects = "pad 0.2 0.2 dither".split()
        subprocess.run(["sox", *"-R -V1".split(), f"{name}.wav", *"-r 16k -c 1 -b 16 -e signed".split(), f"{name}.raw", *effects], cwd=folder, check=True)
    (folder / "list").write_text("".join(f"{name}\n" for name in names))
    settings = {"hmm": MODEL / "en-us", "lm": MODEL / "en-us.lm.bin", "dict": MODEL / "cmudict-en-us.dict",
                "adcin": "yes", "cepdir": folder, "cepext": ".raw", "ctl": folder / "list",
                "hyp": folder / "transcripts", "logfn": folder / "log"}
    subprocess.run(["pocketsphinx_batch", *(part for key, value in settings.items() for part in (f"-{key}", value))], check=True)
    lines = (line.rpartition("(") for line in (folder / "transcripts").read_text().splitlines())
    return {tail.split()[0]: words.split() for words, _, tail in lines}


def errors(wanted: list[str], got: list[str]) -> int:
    """The fewest substitutions, insertions and deletions that turn one list into the other."""

    @cache
    def rest(w: int, g: int) -> int:
        if w == len(wanted) or g == len(got):
            return len(wanted) - w + len(got) - g
        return min(rest(w + 1, g + 1) + (wanted[w] != got[g]), rest(w + 1, g) + 1, rest(w, g + 1) + 1)

    return rest(0, 0)


def main() -> None:
    sentences = dict(line.split("\t") for line in SCRIPT.read_text().splitlines())
    with tempfile.TemporaryDirectory() as scratch:
        speak(sentences, Path(scratch), sys.argv[1:])
        heard = transcribe(list(sentences), Path(scratch))
    words = {name: re.findall("[a-z']+", text.lower()) for name, text in sentences.items()}
    wrong = sum(errors(words[name], heard[name]) for name in words)
    total = sum(map(len, words.values()))
    print(f"{wrong} errors in {total} words: {100 * wrong / total:.1f} %")


if __name__ == "__main__":
    main()
