"""The .NET binding, as tests/bindings/dotnet/Surface.cs finds it by reflection."""
import subprocess
import tempfile

from .common import ROOT, run


def describe(prefix):
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run(["dotnet", "build", ROOT / "tests/bindings/dotnet", "--nologo", "--verbosity", "quiet",
                        "-nodeReuse:false", "--output", scratch], check=True)
        return run("dotnet", f"{scratch}/DataStream.BindingChecks.dll", "Surface").splitlines()
