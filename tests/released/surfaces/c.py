"""The C interface: exported functions, typedefs, and the layouts and values that the compiler finds."""
import re
import tempfile

from .common import children, run, syntax_trees

HEADERS = '#include "CClient.h"\n#include "CRetimingClient.h"\n'


def declaration(node):
    return f"{node['type']['qualType']} {node['name']}"


def measurements(tree, macros):
    """C statements that print each constant and layout. A struct is one fact, since callers allocate it."""
    for name in macros + [member["name"] for values in children(tree, "EnumDecl")
                          for member in children(values, "EnumConstantDecl")]:
        yield f'printf("{name} = %d\\n", {name});'
    for record, alias in zip(tree["inner"], tree["inner"][1:]):
        if record["kind"] == "RecordDecl":
            name = record.get("name") and f"struct {record['name']}" or alias["name"]
            yield f'printf("{name}, %zu bytes:", sizeof({name}));'
            for field in children(record, "FieldDecl"):
                yield f'printf(" {declaration(field)} @%zu;", offsetof({name}, {field["name"]}));'
            yield 'puts("");'


def describe(prefix):
    flags = "-x", "c", f"-I{prefix}/include"
    tree, = syntax_trees(HEADERS, *flags)
    exported = run("nm", "--dynamic", "--defined-only", prefix / "lib/libViconDataStreamSDK.so").split()
    for function in children(tree, "FunctionDecl"):
        if function["name"] in exported:
            returned = function["type"]["qualType"].partition("(")[0].strip()
            yield f"{returned} {function['name']}({', '.join(map(declaration, children(function, 'ParmVarDecl')))})"
    for alias in children(tree, "TypedefDecl"):
        kind = alias["type"]["qualType"]
        if not alias.get("isImplicit") and not kind.startswith("struct "):
            yield f"typedef {'enum' if kind.startswith('enum ') else kind} {alias['name']}"

    macros = re.findall(r"^#define ([A-Z]\w*) \d+$", run("clang", *flags, "-E", "-dM", "-", input=HEADERS), re.M)
    program = ["#include <stddef.h>", "#include <stdio.h>", HEADERS, "int main() {", *measurements(tree, macros), "}"]
    with tempfile.TemporaryDirectory() as scratch:
        run("clang", *flags, "-", "-o", f"{scratch}/measure", input="\n".join(program))
        yield from run(f"{scratch}/measure").splitlines()
