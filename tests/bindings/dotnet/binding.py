"""The .NET binding: one build of the dump program, run on .NET and on Mono."""
import shutil
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent


def programs(prefix, scratch):
    subprocess.run(["dotnet", "build", HERE, "--nologo", "--verbosity", "quiet", "-nodeReuse:false", "--output",
                    scratch], check=True)
    shutil.copy(prefix / "lib/libViconDataStreamSDK.so", scratch)
    return {runtime: [runtime, scratch / "DataStream.BindingChecks.dll", "Dump"] for runtime in ("dotnet", "mono")}
