#!/bin/bash
# Kills an index half-way, damages its cache and shares one between two processes. After each, the
# same sentence must give the same samples. usage: mishaps.sh FOLDER RECORDING
set -euo pipefail
splicebench=$(cd "$(dirname "$0")/.." && pwd)/splicebench
voice=$1
target=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

analysed() { "$splicebench" index "$voice" 2>/dev/null | sed -n 's/.*"analysed": \([0-9]*\).*/\1/p'; }
entries() { find "$SPLICEBENCH_CACHE" -name '*.cuts-0' 2>/dev/null | wc -l; }
say() { "$splicebench" say --corpus "$voice" --like "$target" --hold-out --out "$work/$1.wav" >/dev/null 2>&1; }
same() { say "$1" && cmp "$work/plain.wav" "$work/$1.wav" && echo "  the same samples"; }

export SPLICEBENCH_CACHE=$work/plain
total=$(analysed)
say plain

export SPLICEBENCH_CACHE=$work/killed
"$splicebench" index "$voice" >/dev/null 2>&1 &
while [ "$(entries)" -lt $((total / 2)) ]; do sleep 0.1; done
kill -KILL $!
wait $! 2>/dev/null || true
echo "killed half-way: the next index analyses $(analysed) of $total recordings"
same killed

find "$SPLICEBENCH_CACHE" -type f | sort | awk 'NR % 3' | xargs truncate -s -9
echo "two entries in three cut short: the next index analyses $(analysed)"
same damaged

export SPLICEBENCH_CACHE=$work/shared
analysed >"$work/first" &
second=$(analysed)
wait $!
echo "two at once analyse $(cat "$work/first") and $second, and a third $(analysed)"
same shared
