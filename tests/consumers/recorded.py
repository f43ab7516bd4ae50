#!/usr/bin/env python3
"""Holds a probe that is built already to a conformance kit's answers: recorded.py KIT LEVEL [LAUNCHER...] PROBE"""
import gzip
import importlib
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace


def compare(kit, level, command):
    """Gives each case's name, how many answers agree, and how many were wanted or given."""
    sys.path.insert(0, str(kit))
    check = importlib.import_module("check")
    # The kit runs one file, and reads its output in the locale's encoding.
    check.subprocess = SimpleNamespace(
        TimeoutExpired=subprocess.TimeoutExpired,
        run=lambda line, **options: subprocess.run([*command, *line[1:]], encoding="utf-8", **options))
    for case, (_, _, lowest) in check.CASES.items():
        if lowest <= level:
            with gzip.open(Path(kit, "expected", f"{case}.{level}.txt.gz"), "rt", encoding="utf-8") as file:
                want = file.read().splitlines()
            got = check.answers("probe", kit, case)
            yield case, sum(map(check.agree, want, got)), max(len(want), len(got))


def report(kit, level, command):
    """Prints the outcome, and tells whether all agree."""
    agreed = total = 0
    for case, same, count in compare(kit, level, command):
        print(f"{case}: {same} of {count}", flush=True)
        agreed, total = agreed + same, total + count
    print(f"{agreed} of {total} answers agree")
    return agreed == total


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    sys.exit(0 if report(Path(sys.argv[1]).resolve(), int(sys.argv[2]), sys.argv[3:]) else 1)
