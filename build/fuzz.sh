#!/usr/bin/env bash
# Fuzzes a parser with SharpFuzz and AFL++: fuzz.sh stream|requests|c3d [SECONDS [SEED_FILE...]]
# Fails if it found a crash or a hang; the inputs are then under .out/fuzz/TARGET/findings.
set -euo pipefail
cd "$(dirname "$0")/.."
source build/require.sh

target=${1:-} seconds=${2:-600}
[[ $target =~ ^(stream|requests|c3d)$ ]] || { echo "usage: $0 stream|requests|c3d [SECONDS [SEED...]]" >&2; exit 2; }
require afl-fuzz:afl++
require_dotnet
tools=.out/fuzz/tools work=.out/fuzz/$target
rm -rf "$work"
mkdir -p "$work/seeds"
[[ -x $tools/sharpfuzz ]] ||
  dotnet tool install SharpFuzz.CommandLine --version 2.3.0 --tool-path "$tools" --allow-roll-forward

dotnet publish tests/Fuzz --configuration Release --output "$work/bin" --verbosity quiet
harness=(dotnet "$work/bin/DataStream.Fuzz.dll")
"${harness[@]}" seeds "$target" "$work/seeds"
(($# <= 2)) || cp "${@:3}" "$work/seeds"
for part in Core Formats Server; do "$tools/sharpfuzz" "$work/bin/DataStream.$part.dll"; done

# The heap limit is the library's own, so that a small input that asks for much memory counts as a crash.
DOTNET_GCHeapHardLimit=18000000 AFL_SKIP_BIN_CHECK=1 AFL_NO_UI=1 AFL_NO_AFFINITY=1 AFL_SKIP_CPUFREQ=1 \
  AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 \
  afl-fuzz -i "$work/seeds" -o "$work/findings" -t 10000 -V "$seconds" -- "${harness[@]}" "$target" >"$work/log"
stats=$work/findings/default/fuzzer_stats
grep -E '^(run_time|execs_done|corpus_count|edges_found|saved_crashes|saved_hangs) ' "$stats"
! grep -qE '^saved_(crashes|hangs) +: [1-9]' "$stats"
