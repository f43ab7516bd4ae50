"""What the descriptions of several surfaces need."""
import json
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]


def run(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def forms(parameters, optional):
    """Each list that a caller may pass, so that a new optional parameter adds a fact and changes none."""
    return [parameters[:count] for count in range(len(parameters) - optional, len(parameters) + 1)]


def syntax_trees(source, *flags):
    """The trees that clang prints for the source, one after another."""
    text = run("clang", *flags, "-fsyntax-only", "-Xclang", "-ast-dump=json", "-", input=source)
    while text := text.lstrip():
        tree, end = json.JSONDecoder().raw_decode(text)
        yield tree
        text = text[end:]


def children(node, *kinds):
    return [child for child in node.get("inner", []) if child.get("kind") in kinds]
