#!/usr/bin/env python3
"""Plants one bug at a time in a copy of the client's state machine, and fails unless the simulation finds each."""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]

# What is wrong: the file in src/Core/Conversation, a piece of it, and what replaces that.
BUGS = {
    "a late answer is thrown away":
        ("FrameRequests.cs", "Ask(now);\n        _heldUntil", "Ask(now);\n        queue.Clear();\n        _heldUntil"),
    "a forgotten request is not repeated":
        ("FrameRequests.cs", "Ask(now, again: true);", "_askedAt = now;"),
    "every type list is answered": ("Settings.cs", "_offered?.IsSupersetOf(types) == true", "types.Count == 0"),
    "a restored route is not told to push":
        ("ClientMachine.cs", "_requests.Join(link.Outbox);", "Routes.HasLinkOutput = true;"),
    "the pause between attempts grows without bound":
        ("RouteTable.cs", "Math.Min(2 * slot.Pause, LongestPauseSeconds)", "4 * slot.Pause"),
    "frames outlive their connection":
        ("ClientMachine.Frames.cs", "_queue.Clear();\n        _pool.Clear();", "_pool.Clear();"),
}


def findings(tree):
    run = subprocess.run(["dotnet", "test", "tests/Unit", "--filter", "TheGuaranteesHold"], cwd=tree, text=True,
                         capture_output=True, env={**os.environ, "SIMULATION_SEEDS": "1000"})
    found = re.findall(r"SIMULATION_SEED=.*", run.stdout)
    if run.returncode and not found:
        sys.exit(run.stdout + run.stderr)
    return found


def main():
    missed = 0
    with tempfile.TemporaryDirectory() as scratch:
        tree = shutil.copytree(ROOT, Path(scratch, "tree"), ignore=shutil.ignore_patterns(".out", ".git"))
        for bug, (name, right, wrong) in BUGS.items():
            file = tree / "src/Core/Conversation" / name
            source = file.read_text()
            if source.count(right) != 1:
                sys.exit(f"{name} no longer has '{right}' once: bring this script up to date")
            file.write_text(source.replace(right, wrong))
            found = findings(tree)
            file.write_text(source)
            print(f"{bug}:", *found or ["NOT FOUND"], sep="\n  ", flush=True)
            missed += not found
    print(f"{len(BUGS) - missed} passed, {missed} failed")
    return missed > 0


if __name__ == "__main__":
    sys.exit(main())
