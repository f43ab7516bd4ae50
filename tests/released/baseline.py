#!/usr/bin/env python3
"""Holds an install to what has been released: baseline.py check|append PREFIX [SURFACE...]

surfaces/NAME.py describes a surface as it is now, a fact a line, and NAME.txt holds the facts that were released.
`check` fails when one of those no longer holds. `append` does the same, and otherwise adds the new facts at the end.
The .NET and Python bindings, which are not installed, are read from this checkout.
"""
import argparse
import difflib
import importlib
import sys
from pathlib import Path

from surfaces.common import ROOT

SURFACES = "c", "cpp", "dotnet", "python", "matlab", "vds", "files"


def compare(name, baseline, prefix):
    """Prints the released facts that no longer hold. Returns those, and the facts that are new."""
    lines = baseline.read_text().splitlines() if baseline.exists() else []
    released = dict.fromkeys(line for line in lines if not line.startswith("#"))
    present = dict.fromkeys(importlib.import_module(f"surfaces.{name}").describe(prefix))
    broken = [fact for fact in released if fact not in present]
    added = [fact for fact in present if fact not in released]
    for fact in broken:
        print(f"released: {fact}")
        for nearest in difflib.get_close_matches(fact, added, 1):
            print(f"     now: {nearest}")
    print(f"{name}: {len(released) - len(broken)} of {len(released)} released facts hold, {len(added)} are new")
    return broken, added


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("action", choices=("check", "append"))
    parser.add_argument("prefix", type=Path, help="an install")
    parser.add_argument("surfaces", nargs="*", help=f"by default all: {', '.join(SURFACES)}")
    parser.add_argument("--folder", type=Path, default=Path(__file__).parent, help="where the NAME.txt files are")
    options = parser.parse_intermixed_args()
    for name in set(options.surfaces) - set(SURFACES):
        parser.error(f"there is no surface '{name}'")
    files = {name: options.folder / f"{name}.txt" for name in options.surfaces or SURFACES}
    for file in files.values():
        if options.action == "check" and not file.exists():
            parser.error(f"there is no {file}")
    outcomes = {file: compare(name, file, options.prefix.resolve()) for name, file in files.items()}
    if any(broken for broken, _ in outcomes.values()):
        print("What has been released must not change. Restore it, and add beside it.")
        return 1
    version = (ROOT / "build/VERSION").read_text().strip()
    for file, (_, added) in outcomes.items():
        if options.action == "append" and added:
            with file.open("a") as end:
                print(f"# Released in {version}", *added, sep="\n", file=end)
    return 0


if __name__ == "__main__":
    sys.exit(main())
