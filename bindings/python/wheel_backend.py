#!/usr/bin/env python3
"""Builds the vicon_dssdk wheel, which carries the native library.

As a PEP 517 backend it takes the options below as config settings: pip wheel . --config-settings library=FILE
"""
import argparse
import base64
import csv
import hashlib
import io
import platform as host
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path
from typing import Dict, Mapping, Optional

ROOT = Path(__file__).resolve().parents[2]
NAME = "vicon_dssdk"
VERSION = (ROOT / "build/VERSION").read_text().strip()
DIST_INFO = f"{NAME}-{VERSION}.dist-info"
# What a source distribution needs to build the wheel.
SOURCES = ("CMakeLists.txt", "Directory.Build.props", ".editorconfig", "LICENSE", "global.json", "pyproject.toml",
           "bindings", "build", "docs", "include", "native-exports", "src")

Settings = Optional[Mapping[str, Optional[str]]]


def metadata() -> bytes:
    return f"""\
Metadata-Version: 2.1
Name: {NAME}
Version: {VERSION}
Summary: An open replacement for the Python interface of the Vicon DataStream SDK. Not a Vicon product.
License: MIT
Keywords: vicon,datastream,mocap,motion capture
Classifier: Typing :: Typed
Requires-Python: >=3.8
Provides-Extra: numpy
Requires-Dist: numpy>=1.17; extra == "numpy"
Description-Content-Type: text/markdown

""".encode() + (ROOT / "docs/python.md").read_bytes()


def own_platform() -> str:
    # On macOS, Python's tag tells how Python was built. The library is for one processor, and macOS 12 or later.
    if sys.platform == "darwin":
        return f"macosx_12_0_{host.machine()}"
    return re.sub(r"[-.]", "_", sysconfig.get_platform())


def platform_of(settings: Settings) -> str:
    platform = (settings or {}).get("platform") or own_platform()
    if not re.fullmatch(r"[a-z0-9_]+", platform):
        sys.exit(f"'{platform}' is not a platform tag, such as manylinux_2_27_x86_64")
    return platform


def library_name(platform: str) -> str:
    if platform.startswith("win"):
        return "ViconDataStreamSDK.dll"
    return "libViconDataStreamSDK.dylib" if platform.startswith("macosx") else "libViconDataStreamSDK.so"


def library_files(library: Path, name: str) -> Dict[str, bytes]:
    """The library, and the notices of the runtime in it, which a build folder or an install holds nearby."""
    files = {f"{NAME}/{name}": library.read_bytes()}
    notices = library.resolve().parent.parent / "share/doc/vicon-datastream-sdk/LICENSE.dotnet"
    if notices.is_file():
        files[f"{DIST_INFO}/{notices.name}"] = notices.read_bytes()
    return files


def compile_library(platform: str) -> Dict[str, bytes]:
    name = library_name(platform)
    # These two systems also run a Python that is for another processor than the machine's.
    processor = re.fullmatch(r"(?:win_|macosx_\d+_\d+_|(?=win32))(.+)", platform)
    options = [f"-DVDS_PROCESSOR={processor[1]}"] if processor else []
    if not shutil.which("cmake"):
        sys.exit(f"Building {NAME} from source needs CMake, a C++ compiler and the .NET 10 SDK; cmake is missing.")
    with tempfile.TemporaryDirectory() as folder:
        for arguments in (["-S", str(ROOT), "-B", folder, *options], ["--build", folder, "--target", "vds_library"]):
            if subprocess.run(["cmake", *arguments]).returncode:
                sys.exit("The native library did not build; the reason is above.")
        return library_files(Path(folder, "bin" if name.endswith(".dll") else "lib", name), name)


def dist_info(platform: str) -> Dict[str, bytes]:
    wheel = f"Wheel-Version: 1.0\nGenerator: {NAME}\nRoot-Is-Purelib: false\nTag: py3-none-{platform}\n"
    return {f"{DIST_INFO}/METADATA": metadata(), f"{DIST_INFO}/WHEEL": wheel.encode(),
            f"{DIST_INFO}/LICENSE": (ROOT / "LICENSE").read_bytes()}


def record(files: Mapping[str, bytes]) -> bytes:
    text = io.StringIO()
    rows = csv.writer(text, lineterminator="\n")
    for name, data in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
        rows.writerow((name, f"sha256={digest}", len(data)))
    rows.writerow((f"{DIST_INFO}/RECORD", "", ""))
    return text.getvalue().encode()


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: Settings = None) -> str:
    """Without this hook, pip would compile the library just to learn the version."""
    Path(metadata_directory, DIST_INFO).mkdir(parents=True, exist_ok=True)
    for name, data in dist_info(platform_of(config_settings)).items():
        Path(metadata_directory, name).write_bytes(data)
    return DIST_INFO


def build_wheel(wheel_directory: str, config_settings: Settings = None,
                metadata_directory: Optional[str] = None) -> str:
    platform, prebuilt = platform_of(config_settings), (config_settings or {}).get("library")
    if prebuilt and not Path(prebuilt).is_file():
        sys.exit(f"There is no file '{prebuilt}'.")
    package, library = ROOT / "bindings/python" / NAME, library_name(platform)
    sources = sorted([*package.glob("*.py"), package / "py.typed", package.parent / "ViconDataStream.py"])
    files = {path.relative_to(package.parent).as_posix(): path.read_bytes() for path in sources}
    files.update(library_files(Path(prebuilt), library) if prebuilt else compile_library(platform))
    files.update(dist_info(platform))
    files[f"{DIST_INFO}/RECORD"] = record(files)

    wheel = f"{NAME}-{VERSION}-py3-none-{platform}.whl"
    Path(wheel_directory).mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for name, data in files.items():
            # A ZipInfo has a fixed date, so the same inputs give the same wheel.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    top, info = f"{NAME}-{VERSION}", metadata()
    with tarfile.open(Path(sdist_directory, f"{top}.tar.gz"), "w:gz") as archive:
        for source in SOURCES:
            archive.add(ROOT / source, f"{top}/{source}", filter=lambda e: None if "__pycache__" in e.name else e)
        entry = tarfile.TarInfo(f"{top}/PKG-INFO")
        entry.size = len(info)
        archive.addfile(entry, io.BytesIO(info))
    return f"{top}.tar.gz"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", help="where the wheel goes")
    parser.add_argument("--library", help="the built native library; by default CMake builds it")
    parser.add_argument("--platform", help="the wheel's platform tag; by default this machine's")
    options = parser.parse_args()
    print(Path(options.folder, build_wheel(options.folder, vars(options))))
