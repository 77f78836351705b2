"""Swaps /t/ and /k/ in a corpus's words, and asks PocketSphinx which of the two each begins with.

usage: onsets.py FOLDER [options of "splicebench swap"]

Words of fewer than three phones are left out: most are a reduced "to".
"""

import csv
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

HERE = Path(__file__).resolve().parent
MODEL = "/usr/share/pocketsphinx/model/en-us/en-us"


def is_heard_as_meant(folder: Path, row: dict[str, str]) -> bool:
    stem = folder / row["file"]
    Path(f"{stem}.dict").write_text(f"t T {row['rest']}\nk K {row['rest']}\n")
    subprocess.run(["sox", "-R", "-V1", stem, "-r", "16k", f"{stem}.wav", "pad", "0.2", "0.2", "dither"], check=True)
    options = ["-hmm", MODEL, "-dict", f"{stem}.dict", "-jsgf", folder / "two.gram", "-infile", f"{stem}.wav"]
    exact = ["-remove_silence", "no", "-beam", "1e-100", "-wbeam", "1e-80", "-pbeam", "1e-100", "-bestpath", "no"]
    heard = subprocess.run(["pocketsphinx_continuous", *options, *exact], capture_output=True, text=True, check=True)
    return heard.stdout.split() == [row["onset"].lower()]


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        swap = [HERE.parent / "splicebench", "swap", sys.argv[1], "--from", "K", "--to", "T", "--out", folder]
        subprocess.run([*swap, *sys.argv[2:]], check=True, stdout=subprocess.DEVNULL)
        (folder / "two.gram").write_text("#JSGF V1.0;\ngrammar two;\npublic <word> = t | k;\n")
        with open(folder / "stimuli.csv", encoding="utf-8-sig") as table:
            rows = [row for row in csv.DictReader(table) if " " in row["rest"]]
        with ThreadPoolExecutor(2) as pool:
            right = list(pool.map(lambda row: is_heard_as_meant(folder, row), rows))
    before, after = right[0::2], right[1::2]
    both = sum(a and b for a, b in zip(before, after))
    distances = [float(row["mcd"]) for row in rows[1::2]]
    print(f"unmodified: {sum(before)} of {len(before)} heard right ({100 * sum(before) / len(before):.1f} %)")
    print(f"swapped: {sum(after)} of {len(after)} heard with the new onset ({100 * sum(after) / len(after):.1f} %)")
    print(f"of those heard right unmodified: {both} of {sum(before)} ({100 * both / sum(before):.1f} %)")
    print(f"mean mel-cepstral distance over the vowel: {sum(distances) / len(distances):.2f} dB")


main()
