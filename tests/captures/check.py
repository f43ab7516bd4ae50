#!/usr/bin/env python3
"""Replays each NAME.c3d in FOLDER, reads it through the C++ API and compares it with NAME.expected.json."""

import argparse
import json
import math
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

Vector = list[float]
MILLIMETRES = {"": 1.0, "mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4}
TIMEOUT_SECONDS = 300


class Mismatch(Exception):
    """The replay differs from what is expected."""


@dataclass
class Frame:
    number: int
    rate: float
    markers: dict[str, dict[str, Vector]] = field(default_factory=dict)  # by subject; empty when occluded
    roots: dict[str, Vector] = field(default_factory=dict)
    segments: dict[str, Vector] = field(default_factory=dict)
    unlabeled: list[Vector] = field(default_factory=list)
    outputs: list[tuple[str, int, float]] = field(default_factory=list)  # name, subsamples, first value
    plates: dict[int, list[Vector]] = field(default_factory=dict)  # force, moment and centre of each subsample


def require(condition: bool, message: str) -> None:
    if not condition:
        raise Mismatch(message)


def require_close(what: str, actual: Sequence[float], expected: Sequence[float], slack: float = 1e-9) -> None:
    """The file and the wire hold 32-bit floats, which leaves about six digits of a vector's length."""
    require(len(actual) == len(expected) and math.dist(actual, expected) <= slack + 2e-6 * math.hypot(*expected),
            f"{what} is {list(actual)}, not {list(expected)}")


def scaled(vector: Sequence[float], factor: float) -> Vector:
    return [value * factor for value in vector]


def decode(word: str) -> str:
    name = bytes.fromhex(word[1:])
    try:
        return name.decode()
    except UnicodeDecodeError:
        return name.decode("latin-1")


def parse(text: str) -> list[Frame]:
    frames: list[Frame] = []
    for kind, *words in map(str.split, text.splitlines()):
        names = [decode(word) for word in words if word.startswith("x")]
        values = [float(word) for word in words[len(names):]]
        if kind == "frame":
            frames.append(Frame(int(values[0]), values[1]))
        elif kind == "marker":
            frames[-1].markers.setdefault(names[0], {})[names[1]] = values
        elif kind == "root":
            frames[-1].roots[names[0]] = values
        elif kind == "segment":
            frames[-1].segments[names[0]] = values
        elif kind == "unlabeled":
            frames[-1].unlabeled.append(values)
        elif kind == "output":
            frames[-1].outputs.append((names[0], int(values[0]), values[1]))
        elif kind == "plate":
            frames[-1].plates.setdefault(int(values[0]), []).append(values[1:])
    return frames


def replay(vds: Path, reader: Path, capture: Path, count: int, detailed: Sequence[int],
           options: Sequence[str] = ()) -> tuple[list[Frame], str]:
    """Gives the frames, and the server's warnings."""
    command = [str(vds), "serve", str(capture), "--step", "--port", "0", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        assert server.stdout is not None and server.stderr is not None
        try:
            greeting = server.stdout.readline()
            if not greeting.startswith("listening on "):
                raise Mismatch(f"the server did not start: {server.stderr.read().strip()}")
            client = subprocess.run([str(reader), greeting.split()[-1], str(count), *map(str, detailed)],
                                    capture_output=True, text=True, timeout=TIMEOUT_SECONDS)
        finally:
            server.kill()
        warnings = server.stderr.read()
    require(client.returncode == 0, f"the client ended with {client.returncode}: {client.stderr.strip()}")
    return parse(client.stdout), warnings


def is_named(name: str, label: str, earlier: Sequence[str], fallback: str) -> bool:
    """A label is served as it is, unless it is empty or a repeat."""
    if label and label not in earlier:
        return name == label
    return re.fullmatch(re.escape(label or fallback) + r"(_\d+)?", name) is not None


def listed_again(capture: bytes, label: str) -> bool:
    """The expected values do not say which points are model outputs, but the file lists those a second time."""
    return len(re.findall(re.escape(label.encode()), capture)) > 1


def match_markers(frame: Frame, labels: list[str], capture: bytes) -> dict[int, tuple[str, str]]:
    """Pairs the served markers with the file's points, which must come in the same order within each subject."""
    waiting = {subject: list(markers) for subject, markers in frame.markers.items()}
    prefixes = {label.partition(":")[0] for label in labels if ":" in label}
    unprefixed = next((subject for subject in waiting if subject not in prefixes), "")
    matched: dict[int, tuple[str, str]] = {}
    for point, whole in enumerate(labels):
        subject, label = whole.split(":", 1) if ":" in whole else (unprefixed, whole)
        earlier = [name for owner, name in matched.values() if owner == subject]
        if waiting.get(subject) and is_named(waiting[subject][0], label, earlier, f"Point{point + 1}"):
            matched[point] = (subject, waiting[subject].pop(0))
        else:
            require(label.startswith("*") or listed_again(capture, whole), f"point {whole!r} is not served")
    require(not any(waiting.values()), f"markers that the file does not have: {waiting}")
    require(not any(name.startswith("*") for _, name in matched.values()), "an unlabeled point is served as a marker")
    return matched


def check_points(frames: list[Frame], expected: dict[str, Any], capture: bytes) -> None:
    labels = [label.strip() for label in expected["point_labels"]]
    matched = match_markers(frames[0], labels, capture)
    for sample in expected["frames"]:
        frame = frames[sample["index"]]
        for point, stored in enumerate(sample["points"]):
            what = f"point {labels[point]!r} in frame {sample['index']}"
            position = scaled(stored or [], MILLIMETRES[expected["units"]])
            if point in matched:
                subject, name = matched[point]
                require_close(what, frame.markers[subject][name], position)
            else:
                require(labels[point].startswith("*"), f"{what} is not a marker")
                if position:
                    nearest = min(frame.unlabeled or [[]], key=lambda other: math.dist(other or position, position))
                    require_close(what, nearest, position)
        for subject, markers in frame.markers.items():
            visible = sum(map(bool, markers.values()))
            require(bool(frame.roots[subject]) == (visible >= 3),
                    f"the root of {subject!r} is {frame.roots[subject]} with {visible} markers visible")


def check_analog(frames: list[Frame], expected: dict[str, Any]) -> None:
    labels = [label.strip() for label in expected["analog_labels"]]
    for sample in expected["frames"]:
        outputs = frames[sample["index"]].outputs
        require(len(outputs) == expected["analog_count"], f"{len(outputs)} outputs, not {expected['analog_count']}")
        for i, ((name, subsamples, _), label) in enumerate(zip(outputs, labels)):
            require(is_named(name, label, labels[:i], f"Channel{i + 1}"), f"channel {label!r} is served as {name!r}")
            require(subsamples == expected["analog_samples_per_frame"], f"{name!r} has {subsamples} subsamples")
        for (name, _, value), stored in zip(outputs, sample["analog"]):
            require_close(f"channel {name!r} in frame {sample['index']}", [value], [stored])


def check_plates(frames: list[Frame], expected: dict[str, Any]) -> None:
    """The expected values are reactions in the file's units; the API gives the load, in N, N·m and m."""
    plates = expected["force_platforms"]
    shape = {index: expected["analog_samples_per_frame"] for index in range(len(plates))}
    for frame in frames:
        counts = {index: len(samples) for index, samples in frame.plates.items()}
        require(counts == shape, f"frame {frame.number} has subsamples {counts} for its plates, not {shape}")
    for index, plate in enumerate(plates):
        metres = MILLIMETRES[expected["units"]] / 1000
        samples = [sample for frame in frames for sample in frame.plates[index]]
        require(all(math.isfinite(value) for sample in samples for value in sample), f"plate {index} is not finite")
        peak, what = plate["peak"], f"plate {index}'s peak"
        found = max(range(len(samples)), key=lambda i: abs(samples[i][2]))
        require(found == peak["sample_index"], f"{what} is at sample {found}, not {peak['sample_index']}")
        require_close(f"{what} force", samples[found][:3], scaled(peak["force"], -1))
        require_close(f"{what} moment", samples[found][3:6], scaled(peak["moment"], -metres))
        if plate["loaded"]:
            require_close(f"{what} centre", samples[found][6:], scaled(peak["centre_of_pressure"], metres), 1e-7)


def check_capture(vds: Path, reader: Path, capture: Path, expected: dict[str, Any]) -> None:
    count, first = expected["frame_count"], max(expected["first_frame"], 1)
    indices = [sample["index"] for sample in expected["frames"]]
    frames, warnings = replay(vds, reader, capture, 2 * count, indices + [count + index for index in indices])
    # These captures are ordinary, though some have devices to restore.
    require(all("--captured-devices" in line for line in warnings.splitlines()), f"it warns: {warnings.strip()}")
    require([frame.number for frame in frames] == list(range(first, first + 2 * count)),
            f"frame numbers run from {frames[0].number} to {frames[-1].number}; {2 * count} from {first} are expected")
    # The period is a whole number of 135 MHz ticks for each analog sample.
    rate = expected["point_rate"]
    require_close("the rate", [frames[0].rate], [rate], rate * max(rate, expected["analog_rate"]) / 135e6)
    for one_pass in frames[:count], frames[count:]:
        check_points(one_pass, expected, capture.read_bytes())
        check_analog(one_pass, expected)
        check_plates(one_pass, expected)


def build_reader(prefix: Path, folder: Path) -> Path:
    reader = folder / "read_capture"
    subprocess.run([os.environ.get("CXX", "g++"), "-std=c++11", "-Wall", "-Wextra", "-Werror",
                    str(Path(__file__).with_name("read_capture.cpp")), "-o", str(reader), f"-I{prefix}/include",
                    f"-L{prefix}/lib", f"-Wl,--disable-new-dtags,-rpath,{prefix}/lib", "-lViconDataStreamSDK_CPP"],
                   check=True)
    return reader


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefix", type=Path, metavar="PREFIX", help="an installation, with bin, include and lib")
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    prefix, paths = arguments.prefix.resolve(), sorted(arguments.folder.glob("*.expected.json"))
    if not paths:
        parser.error(f"no NAME.expected.json in {arguments.folder}")
    failed = 0
    with tempfile.TemporaryDirectory() as scratch:
        reader = build_reader(prefix, Path(scratch))
        for path in paths:
            capture = path.with_name(path.name.removesuffix(".expected.json") + ".c3d")
            try:
                check_capture(prefix / "bin" / "vds", reader, capture, json.loads(path.read_bytes()))
                print(f"ok   {capture.name}", flush=True)
            except (Mismatch, subprocess.TimeoutExpired) as error:
                failed += 1
                print(f"FAIL {capture.name}: {error}", flush=True)
    print(f"{len(paths) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
