"""The installed names that build lines and compiled programs refer to."""
import re

from .common import run


def describe(prefix):
    for folder in "bin", "include", "lib":
        yield from sorted(str(path.relative_to(prefix)) for path in (prefix / folder).rglob("*") if path.is_file())
    dynamic = run("readelf", "--dynamic", prefix / "lib/libViconDataStreamSDK.so")
    yield from (f"soname {name}" for name in re.findall(r"\(SONAME\).*\[(.*)\]", dynamic))
