"""The commands of vds, with the arguments, flags and defaults that their help gives."""
import re

from .common import forms, run


def section(text, title):
    found = re.search(rf"^{title}:\n((?:  .*\n)+)", text, re.M)
    return [line.strip() for line in found[1].splitlines()] if found else []


def describe(prefix, *command):
    text, name = run(prefix / "bin/vds", *command, "--help"), " ".join(["vds", *command])
    arguments = re.findall(r"\[?<.*?>\]?", section(text, "Usage")[0])
    for form in forms(arguments, sum(each.startswith("[") for each in arguments)):
        yield " ".join([name, *(each.strip("[]") for each in form)])
    for line in section(text, "Options"):
        flags, value = re.match(r"(-\S+(?: -\S+)*)( <.*?>)?", line).groups("")
        default = "".join(re.findall(r" \[default: .*\]| \(REQUIRED\)", line))
        yield from (f"{name} {flag}{value}{default}" for flag in flags.split(", "))
    for line in section(text, "Commands"):
        yield from describe(prefix, *command, line.split()[0])
