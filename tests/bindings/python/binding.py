"""The Python binding, run from its wheel."""
import subprocess
import sys
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent

SKIPS = {
    "Python gives lists, so it cannot ask for an index past the end": r"\w+ (.* )?\d+ -> InvalidIndex",
    "Python gives latencies as a dict, so it cannot ask for a name that is not there":
        r'GetLatencySampleValue "" -> InvalidLatencySampleName',
}

AMENDS = {
    "A scaled root has an empty parent, like any other root":
        (r'^(GetSegmentParentName ("Al" "Pelvis"|"Prop" "Prop") ->) Unknown', r"\1 Success"),
}


def programs(prefix, scratch):
    subprocess.run([sys.executable, HERE.parents[2] / "bindings/python/wheel_backend.py", scratch, "--library",
                    prefix / "lib/libViconDataStreamSDK.so"], check=True, stdout=subprocess.DEVNULL)
    with zipfile.ZipFile(next(scratch.glob("*.whl"))) as wheel:
        wheel.extractall(scratch)
    return {"python": ["env", f"PYTHONPATH={scratch}", sys.executable, HERE / "dump.py"]}
