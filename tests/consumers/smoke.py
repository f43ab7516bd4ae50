#!/usr/bin/env python3
"""Reads a pose from an install's own server with C, C++ and Python, on any system: smoke.py PREFIX"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LIBRARIES = {"win32": "bin/ViconDataStreamSDK.dll", "darwin": "lib/libViconDataStreamSDK.dylib"}


def run(*command, **variables):
    return subprocess.run([str(word) for word in command], check=True, stdout=subprocess.PIPE, text=True, timeout=300,
                          env={**os.environ, **variables}).stdout


def main(prefix, scratch):
    shutil.copytree(ROOT / "tests/consumers/cmake", scratch / "source")
    for step in (["-S", scratch / "source", "-B", scratch / "build", f"-DCMAKE_PREFIX_PATH={prefix.as_posix()}"],
                 ["--build", scratch / "build"]):
        subprocess.run(["cmake", *map(str, step)], check=True)
    library = prefix / LIBRARIES.get(sys.platform, "lib/libViconDataStreamSDK.so")
    wheel = run(sys.executable, ROOT / "bindings/python/wheel_backend.py", scratch, "--library", library).strip()
    shutil.unpack_archive(wheel, scratch / "python", "zip")

    # Windows finds a DLL on the PATH.
    variables = {"PATH": f"{prefix / 'bin'}{os.pathsep}{os.environ['PATH']}", "PYTHONPATH": str(scratch / "python")}
    programs = {"C": [scratch / "build/pose_c"], "C++": [scratch / "build/pose_cpp"],
                "Python": [sys.executable, ROOT / "docs/examples/poses.py"]}
    with subprocess.Popen([str(prefix / "bin/vds"), "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as vds:
        try:
            host = vds.stdout.readline().split()[-1]
            for language, program in programs.items():
                pose = re.search(r"Walker at -?\d+ -?\d+ \d{3,4} mm", run(*program, host, **variables))
                if not pose:
                    sys.exit(f"{language} read no pose.")
                print(f"{language}: {pose[0]}")
        finally:
            vds.kill()


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        main(Path(sys.argv[1]).resolve(), Path(folder))
