"""The MATLAB classes: their declarations, and the fields that each call gives in Octave when it is not connected."""
import os
import re
from pathlib import Path

from .common import ROOT, run

HERE = Path(__file__).resolve().parent


def argument(name, source):
    """A value that the parameter takes. A dotted name is a constant already."""
    return name if "." in name else "''" if f"textIn({name}," in source else "1"


def signatures(source):
    """Yields what each function returns, its name and its parameters. Overloads are listed in their help."""
    for returned, name, parameters in re.findall(r"^ *function (?:(\w+) = )?(\w+)\((.*)\)", source, re.M):
        overloads = re.findall(rf"(?:%| or) {name}\((.*?)\)(?=:| or)", source)
        for form in overloads if "varargin" in parameters else [parameters]:
            yield returned, name, [each for each in re.findall(r"[\w.]+", form) if each != "obj"]


def describe(prefix):
    folder = prefix / "share/vicon-datastream-sdk/matlab"
    script = []
    for file in sorted(folder.glob("*.m")):
        source, owner = file.read_text(), file.stem
        for block in re.findall(r"^    properties(?: \(Constant\))?\n(.*?)^    end", source, re.M | re.S):
            yield from (f"{owner}.{declaration}" for declaration in re.findall(r"^ +(\w.*?);", block, re.M))
        if owner.endswith("Client"):
            script.append(f"client = {owner}();")
        for returned, name, parameters in signatures(source):
            call = f"{owner}.{name}({', '.join(parameters)})".removeprefix(f"{name}.")
            if returned == "Output":
                arguments = ", ".join(argument(each, source) for each in parameters)
                script.append(f"printFields('{call}', client.{name}({arguments}));")
            else:
                yield call
    variables = {**os.environ, "XDG_CACHE_HOME": str(ROOT / ".out/octave")}
    yield from run("octave-cli", "--norc", "--no-history", "--quiet", f"--path={folder}", f"--path={HERE}",
                   input="\n".join(script), env=variables).splitlines()
