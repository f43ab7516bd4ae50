#!/usr/bin/env python3
"""Compares a DataStream SDK's answers with the recorded ones. Exits 0 when all agree.

check.py PREFIX [--level 4|12] [CASE...]      PREFIX holds include/ and lib/
"""
import argparse
import gzip
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

import fixture_server
import wire

HERE = Path(__file__).resolve().parent
WARNINGS = "-Wall", "-Wextra", "-Werror"
# case: (stream, probe mode, lowest level)
CASES = {
    "states": ("lab", "states", 4), "tracker": ("tracker", "frames", 4), "lab": ("lab", "frames", 4),
    "prefetch": ("lab", "prefetch", 4), "rotations": ("rotations", "frames", 4), "odd": ("odd", "frames", 4),
    "axes": ("lab", "axes", 4), "axes_y_up": ("lab_y_up", "axes", 4), "cameras": ("cameras", "frames", 12),
    "lightweight": ("lightweight", "lightweight", 12), "filter": ("lab", "filter", 12),
}


def compile_against(prefix, source, program, *flags):
    include, lib = Path(prefix).resolve() / "include", Path(prefix).resolve() / "lib"
    folders = {f"-I{header.parent}" for header in include.rglob("*Client.h")}
    subprocess.run(["g++", "-std=c++17", "-pthread", *flags, *folders, source, "-o", program, f"-L{lib}",
                    f"-Wl,--disable-new-dtags,-rpath,{lib}", "-lViconDataStreamSDK_CPP"], check=True)


def answers(probe, data, case, responder=fixture_server.Responder):
    stream, mode, _ = CASES[case]
    path = Path(data) / "streams" / f"{stream}.stream.gz"
    frames = wire.read_stream(path)
    first = struct.unpack_from("<I", dict(frames[0])[5])[0] + 1
    server, _ = fixture_server.start(path, responder=responder)
    with server:
        command = [probe, mode, f"127.0.0.1:{server.getsockname()[1]}", str(first), str(len(frames))]
        try:
            run = subprocess.run(command, capture_output=True, text=True, timeout=30)
        except subprocess.TimeoutExpired:
            return ["(no end after 30 s)"]
    return run.stdout.splitlines() + ([f"(exit status {run.returncode})"] if run.returncode else [])


def agree(want, got):
    def close(a, b):
        try:
            return abs(float(a) - float(b)) <= 1e-10 * max(1.0, abs(float(a)))
        except ValueError:
            return False

    a, b = want.split(), got.split()
    return len(a) == len(b) and all(x == y or close(x, y) for x, y in zip(a, b))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefix")
    parser.add_argument("cases", nargs="*")
    parser.add_argument("--level", type=int, choices=(4, 12), default=12)
    parser.add_argument("--data", default=HERE, help="folder with streams/ and expected/")
    options = parser.parse_intermixed_args()
    total = wrong = 0
    with tempfile.TemporaryDirectory() as scratch:
        probe = f"{scratch}/probe"
        compile_against(options.prefix, HERE / "probe.cpp", probe, f"-DLEVEL={options.level}", *WARNINGS)
        for case in options.cases or [c for c in CASES if CASES[c][2] <= options.level]:
            with gzip.open(Path(options.data) / "expected" / f"{case}.{options.level}.txt.gz", "rt") as file:
                want = file.read().splitlines()
            got = answers(probe, options.data, case)
            size = max(len(want), len(got))
            pairs = zip(want + [""] * (size - len(want)), got + [""] * (size - len(got)))
            differing = [(line, w, g) for line, (w, g) in enumerate(pairs, 1) if not agree(w, g)]
            print(f"{case}: {size - len(differing)} of {size}")
            for line, w, g in differing[:3]:
                print(f"  line {line}\n    want {w[:240]}\n    got  {g[:240]}")
            total, wrong = total + size, wrong + len(differing)
    print(f"{total - wrong} of {total} answers agree")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
