"""The MATLAB binding, run in Octave."""
from pathlib import Path


def programs(prefix, scratch):
    folders = [prefix / "share/vicon-datastream-sdk/matlab", Path(__file__).resolve().parent]
    script = scratch / "run_dump.m"
    script.write_text("given = argv();\ndump(given{:});\n")
    return {"Octave": ["env", f"XDG_CACHE_HOME={scratch}", "octave-cli", "--norc", "--no-history", "--quiet",
                       *(f"--path={folder}" for folder in folders), str(script)]}
