#!/usr/bin/env python3
"""Holds each binding to the vendor's recorded answers: check.py PREFIX [BINDING...] [--kit FOLDER]

A binding is a folder beside this file with a binding.py, which defines:

    programs(prefix, scratch)   Builds what it must, and returns {label: command line} of its dump programs.
    SKIPS                       Optional: {reason: regular expression}, for questions that it cannot ask.
    AMENDS                      Optional: {reason: (regular expression, replacement)}, for deliberate differences.

A dump program takes the arguments of the kit's probe (MODE HOST:PORT FIRST COUNT) and prints the probe's lines, with
indices from 0. Lines that a SKIPS expression matches from their start are left out on both sides, and counted. All
others must agree, in order. A case also fails when fewer than half of its answers are compared.
"""
import argparse
import collections
import gzip
import importlib
import itertools
import re
import runpy
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
TIMEOUT_SECONDS = 300


class Kit:
    """The conformance kit: its cases, its server and its rule for equal answers."""

    def __init__(self, folder):
        sys.path.insert(0, str(folder))
        self.folder = folder
        self.server, self.wire = map(importlib.import_module, ("fixture_server", "wire"))
        check = runpy.run_path(str(folder / "check.py"))
        self.cases, self.agree = check["CASES"], check["agree"]

    def expected(self, case):
        with gzip.open(self.folder / "expected" / f"{case}.12.txt.gz", "rt") as file:
            return file.read().splitlines()

    def answers(self, command, case):
        """What a dump program prints, and what went wrong with it, if anything."""
        stream, mode, _ = self.cases[case]
        path = self.folder / "streams" / f"{stream}.stream.gz"
        frames = self.wire.read_stream(path)
        first = struct.unpack_from("<I", dict(frames[0])[5])[0] + 1
        listener, _ = self.server.start(path)
        with listener:
            arguments = [mode, f"127.0.0.1:{listener.getsockname()[1]}", str(first), str(len(frames))]
            try:
                run = subprocess.run([*command, *arguments], stdin=subprocess.DEVNULL, capture_output=True, text=True,
                                     errors="replace", timeout=TIMEOUT_SECONDS)
            except subprocess.TimeoutExpired:
                return [], [f"no end after {TIMEOUT_SECONDS} s"]
        return run.stdout.splitlines(), [f"exit status {run.returncode}\n{run.stderr[-2000:]}"] * bool(run.returncode)


def reason_to_skip(skips, line):
    return next((reason for reason, pattern in skips.items() if re.match(pattern, line)), None)


def check_case(kit, label, command, binding, case, tally):
    """Adds to the tally of answers, where None stands for those compared. True when the case passes."""
    recorded, skips = kit.expected(case), binding.get("SKIPS", {})
    for pattern, replacement in binding.get("AMENDS", {}).values():
        recorded = [re.sub(pattern, replacement, line) for line in recorded]
    reasons = [reason_to_skip(skips, line) for line in recorded]
    tally.update(reasons)
    want = [(number, line) for number, line in enumerate(recorded, 1) if reasons[number - 1] is None]
    printed, faults = kit.answers(command, case)
    got = [line for line in printed if reason_to_skip(skips, line) is None]
    if not want or 2 * len(want) < len(recorded):
        faults.append("fewer than half of the answers are compared")
    differing = []
    for entry, line in itertools.zip_longest(want, got):
        number, answer = entry or ("past the end", "")
        if entry is None or line is None or not kit.agree(answer, line):
            differing.append(f"line {number}\n    want {answer[:240]}\n    got  {(line or '')[:240]}")
    print(f"{label} {case}: {len(want)} of {len(recorded)} answers compared, {len(differing)} differ")
    for fault in faults + differing[:3]:
        print(f"  {fault}")
    return not faults and not differing


def check_binding(kit, name, prefix):
    """Yields the outcome of each case with each of the binding's programs."""
    binding = runpy.run_path(str(HERE / name / "binding.py"))
    with tempfile.TemporaryDirectory() as scratch:
        try:
            programs = binding["programs"](prefix, Path(scratch))
        except (OSError, subprocess.SubprocessError) as error:
            print(f"{name}: {error}")
            programs = {}
        if not programs:
            print(f"{name}: no dump program to run")
            yield False
        for label, command in programs.items():
            tally = collections.Counter()
            for case in kit.cases:
                yield check_case(kit, label, command, binding, case, tally)
            print(f"{label}: {tally.pop(None, 0)} answers compared in all")
            for reason, count in tally.items():
                print(f"  {count} skipped: {reason}")


def main():
    known = sorted(path.parent.name for path in HERE.glob("*/binding.py"))
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("prefix", type=Path, help="an install, with lib/")
    parser.add_argument("bindings", nargs="*", help=f"by default all: {', '.join(known)}")
    parser.add_argument("--kit", type=Path, default=HERE.parent / "conformance", help="by default tests/conformance")
    options = parser.parse_intermixed_args()
    for name in set(options.bindings) - set(known):
        parser.error(f"there is no {HERE / name / 'binding.py'}")
    sys.stdout.reconfigure(line_buffering=True)
    kit = Kit(options.kit.resolve())
    outcomes = [outcome for name in options.bindings or known
                for outcome in check_binding(kit, name, options.prefix.resolve())]
    print(f"{outcomes.count(True)} passed, {outcomes.count(False)} failed")
    return 0 if outcomes and all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
