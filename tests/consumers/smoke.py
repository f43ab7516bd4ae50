#!/usr/bin/env python3
"""Reads a pose from an install's own server with C, C++ and Python, on any system. Other arguments go to CMake."""
import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import recorded

ROOT = Path(__file__).resolve().parents[2]
LIBRARIES = {"win32": "bin/ViconDataStreamSDK.dll", "darwin": "lib/libViconDataStreamSDK.dylib"}


def run(*command):
    return subprocess.run([str(word) for word in command], check=True, stdout=subprocess.PIPE, text=True,
                          timeout=300).stdout


def build(project, folder, arguments):
    for step in (["-S", ROOT / "tests/consumers" / project, "-B", folder, *arguments], ["--build", folder]):
        subprocess.run(["cmake", *map(str, step)], check=True)
    return folder


def read_poses(prefix, scratch, built):
    library = prefix / LIBRARIES.get(sys.platform, "lib/libViconDataStreamSDK.so")
    wheel = run(sys.executable, ROOT / "bindings/python/wheel_backend.py", scratch, "--library", library).strip()
    shutil.unpack_archive(wheel, scratch / "python", "zip")
    os.environ["PYTHONPATH"] = str(scratch / "python")
    programs = {"C": [built / "pose_c"], "C++": [built / "pose_cpp"],
                "Python": [sys.executable, ROOT / "docs/examples/poses.py"]}
    with subprocess.Popen([str(prefix / "bin/vds"), "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as vds:
        try:
            host = vds.stdout.readline().split()[-1]
            for language, program in programs.items():
                pose = re.search(r"Walker at -?\d+ -?\d+ \d{3,4} mm", run(*program, host))
                if not pose:
                    sys.exit(f"{language} read no pose.")
                print(f"{language}: {pose[0]}")
        finally:
            vds.kill()


def check_answers(built):
    if not all([recorded.report(ROOT / "tests/conformance", level, [built / f"probe{level}"]) for level in (4, 12)]):
        sys.exit("Some answers differ from the recorded ones.")


def main(scratch):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefix", type=Path)
    parser.add_argument("--answers", action="store_true", help="run the conformance kit too")
    options, arguments = parser.parse_known_args()
    prefix = options.prefix.resolve()
    arguments.append(f"-DCMAKE_PREFIX_PATH={prefix.as_posix()}")
    # Windows finds a DLL on the PATH.
    os.environ["PATH"] = f"{prefix / 'bin'}{os.pathsep}{os.environ['PATH']}"
    read_poses(prefix, scratch, build("cmake", scratch / "poses", arguments))
    if options.answers:
        check_answers(build("probe", scratch / "probes", arguments))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
