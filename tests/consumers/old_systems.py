#!/usr/bin/env python3
"""Runs each release archive on glibc 2.31, another processor's under qemu-user: old_systems.py CONFORMANCE_KIT

The kit's probe must give the recorded answers, and a program must read a pose from the archive's vds.
It uses the archives and the system roots that `build/release.sh linux-x64 linux-arm64` leaves.
"""
import platform
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import recorded

ROOT = Path(__file__).resolve().parents[2]
PROCESSORS = {"linux-x64": "x86_64", "linux-arm64": "aarch64"}


class OldSystem:
    def __init__(self, name, scratch):
        self.scratch, self.processor = scratch, PROCESSORS[name]
        self.root = ROOT / ".out/release-work" / name / "sysroot"
        archive, = (ROOT / ".out/release").glob(f"*-{name}.tar.gz")
        subprocess.run(["tar", "-xf", archive, "-C", scratch, "--strip-components=1"], check=True)

    def command(self, program):
        """The old system's loader, given only the old system's libraries and the archive's."""
        libraries = f"lib/{self.processor}-linux-gnu"
        emulator = [] if self.processor == platform.machine() else [f"qemu-{self.processor}"]
        return [*emulator, f"{self.root}/{libraries}/ld-2.31.so", "--inhibit-cache", "--library-path",
                f"{self.root}/{libraries}:{self.root}/usr/{libraries}:{self.scratch}/lib", str(program)]

    def compile(self, source, *flags):
        program = self.scratch / source.stem
        subprocess.run(["clang++", f"--target={self.processor}-linux-gnu", f"--sysroot={self.root}", "-std=c++17",
                        "-pthread", *flags, f"-I{self.scratch}/include", source, "-o", program,
                        f"-L{self.scratch}/lib", "-lViconDataStreamSDK_CPP"], check=True)
        return self.command(program)


def check_answers(system, kit):
    for case, agreed, count in recorded.compare(kit, 12, system.compile(kit / "probe.cpp", "-DLEVEL=12")):
        yield agreed == count, f"{case}: {agreed} of {count} answers agree"


def check_tool(system):
    reader = system.compile(ROOT / "tests/consumers/cmake/pose.cpp")
    serve = [*system.command(system.scratch / "bin/vds"), "serve", "--port", "0", "--step"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as vds:
        try:
            host = vds.stdout.readline().strip().rpartition(" ")[2] or sys.exit("vds serve did not start.")
            pose = subprocess.run([*reader, host], stdout=subprocess.PIPE, text=True, timeout=60).stdout.strip()
        finally:
            vds.kill()
    yield bool(re.fullmatch(r"Walker at -?\d+ -?\d+ \d{3} mm", pose)), f"vds serve: {pose}"


def main(kit):
    results = []
    for name in PROCESSORS:
        with tempfile.TemporaryDirectory() as scratch:
            system = OldSystem(name, Path(scratch))
            for passed, text in (*check_answers(system, kit), *check_tool(system)):
                print("ok    " if passed else "FAILED", name, text, flush=True)
                results.append(passed)
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()) if len(sys.argv) == 2 else __doc__)
