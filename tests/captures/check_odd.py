#!/usr/bin/env python3
"""Replays the five odd captures that docs/c3d-faults.md lists, with and without their options."""

import argparse
import math
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from check import TIMEOUT_SECONDS, Frame, Mismatch, Vector, build_reader, replay, require, require_close


@dataclass
class Capture:
    vds: Path
    reader: Path
    path: Path
    scratch: Path

    def replay(self, count: int, *options: str) -> tuple[list[Frame], str]:
        return replay(self.vds, self.reader, self.path, count, range(count), options)

    def exported(self, *options: str) -> "Capture":
        output = self.scratch / f"{len(options)}-{self.path.name}"
        done = subprocess.run([str(self.vds), "export", str(self.path), str(output), *options],
                              capture_output=True, text=True, timeout=TIMEOUT_SECONDS)
        require(done.returncode == 0, f"the export failed: {done.stderr.strip()}")
        return Capture(self.vds, self.reader, output, self.scratch)


def markers_of(frames: list[Frame]) -> list[Vector]:
    return [marker for frame in frames for subject in frame.markers.values() for marker in subject.values()]


def check_unsigned_residual(capture: Capture) -> None:
    frames, warnings = capture.replay(672)
    markers = markers_of(frames)
    require((len(markers), markers.count([])) == (16_800, 3_902), f"{markers.count([])} of {len(markers)} are occluded")
    require([0, 0, 0] not in markers, "a marker is at the origin")
    require(warnings == "", f"it warns: {warnings}")


def check_cut_short(capture: Capture) -> None:
    frames, warnings = capture.replay(30)
    require("1149" in warnings and "29 whole frames" in warnings, f"the warning is {warnings!r}")
    require(len(markers_of(frames[:1])) == 54 and frames[0].rate == 30, "it is not 54 markers at 30 Hz")
    require([frame.markers == frames[0].markers for frame in frames[1:]] == [False] * 28 + [True],
            "it does not loop after 29 frames")


def check_rotations_only(capture: Capture) -> None:
    for each in capture, capture.exported():
        frames, warnings = each.replay(441)
        require(warnings == "", f"it warns: {warnings}")
        require_close("the rate", [frames[0].rate], [85])
        require(all(len(frame.segments) == 21 for frame in frames), "there are not 21 segments")
        require(frames[440].segments == frames[100].segments != frames[99].segments, "it does not have 340 frames")
        require(frames[0].segments["pelvis_4X4"] == [], "the pelvis is seen before the subject is")
        require_close("the pelvis", frames[100].segments["pelvis_4X4"], [-273.230, 693.906, 922.757], 1e-3)


def require_upright(frames: list[Frame]) -> None:
    heights = [marker[2] for marker in markers_of(frames) if marker]
    require(0 < min(heights) < 100 and 1300 < max(heights) < 1500, f"heights are {min(heights)} to {max(heights)} mm")
    peak = min((sample for frame in frames for plate in frame.plates.values() for sample in plate), key=lambda s: s[2])
    require(peak[2] < -400 and math.hypot(*peak[:2]) < -peak[2] / 3, f"the peak load is {peak[:3]}")
    require(abs(peak[8]) < 0.01, f"the centre of pressure is {peak[8]} m above the floor")


def check_y_up(capture: Capture) -> None:
    count = 600
    stored, warnings = capture.replay(count)
    require("--up-axis y" in warnings, f"the warning is {warnings!r}")
    turned, kept = capture.exported("--up-axis", "y"), capture.exported()
    for frames, warnings in capture.replay(count, "--up-axis", "y"), turned.replay(count):
        require_upright(frames)
        require(warnings == "", f"it warns: {warnings}")
    require(markers_of(kept.replay(count)[0]) == markers_of(stored), "an export without the option changes the numbers")
    for export, up in (kept, b"Y"), (turned, b"Z"):
        require(re.search(rb"Y_SCREEN.{5}\+" + up, export.path.read_bytes(), re.DOTALL) is not None,
                f"{export.path.name} does not state that {up.decode()} is up")


def check_plate_baseline(capture: Capture) -> None:
    frames, warnings = capture.replay(280)
    require("plate 3 reads Fz = +212 N" in warnings and "--zero-plates" in warnings, f"the warning is {warnings!r}")
    require_close("the stored Fz", frames[-1].plates[2][0][2:3], [-515.3], 0.05)
    for frames, warnings in capture.replay(280, "--zero-plates"), capture.exported("--zero-plates").replay(280):
        sample = frames[-1].plates[2][0]
        require_close("the zeroed Fz", sample[2:3], [-727.1], 0.05)
        require_close("the centre of pressure", sample[6:8], [1.7278, 0.4545], 1e-4)
        require(warnings == "", f"it warns: {warnings}")


CHECKS: list[Callable[[Capture], None]] = [
    check_unsigned_residual, check_cut_short, check_rotations_only, check_y_up, check_plate_baseline]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefix", type=Path, metavar="PREFIX", help="an installation, with bin, include and lib")
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    prefix, failed = arguments.prefix.resolve(), 0
    with tempfile.TemporaryDirectory() as scratch:
        reader = build_reader(prefix, Path(scratch))
        for check in CHECKS:
            path = arguments.folder / f"{check.__name__.removeprefix('check_')}.c3d"
            try:
                check(Capture(prefix / "bin" / "vds", reader, path, Path(scratch)))
                print(f"ok   {path.name}", flush=True)
            except (Mismatch, subprocess.TimeoutExpired) as error:
                failed += 1
                print(f"FAIL {path.name}: {error}", flush=True)
    print(f"{len(CHECKS) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
