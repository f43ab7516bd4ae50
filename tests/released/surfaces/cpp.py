"""The C++ layer's public declarations. Fields have their places, on which braces and structured bindings depend."""
import re

from .common import children, forms, syntax_trees

HEADERS = '#include "DataStreamClient.h"\n#include "DataStreamRetimingClient.h"\n'
HIDDEN = "vds_detail"
FUNCTIONS = "FunctionDecl", "CXXMethodDecl", "CXXConstructorDecl", "CXXConversionDecl"

# Released as two overloads. Each is now one method with a default argument, which takes the same calls.
MERGED_OVERLOADS = "RetimingClient::Connect", "RetimingClient::UpdateFrame"


def spelling(node):
    """Without the qualifiers that some versions of clang add."""
    return re.sub(r"(ViconDataStreamSDK::CPP::|WholeFrame::|\b(class|struct|enum) )", "", node["type"]["qualType"])


def value_of(node):
    """The literals and names in a node's initializer."""
    own = node.get("value", node.get("referencedDecl", {}).get("name"))
    return str(own) if own is not None else " ".join(filter(None, map(value_of, node.get("inner", []))))


def signatures(function, scope):
    parameters = children(function, "ParmVarDecl")
    returned, qualifiers = re.fullmatch(r"(.*?) ?\(.*\)( const)?.*", spelling(function)).groups("")
    name = f"operator {returned}" if function["kind"] == "CXXConversionDecl" else function["name"]
    before = "static " * (function.get("storageClass") == "static") + "virtual " * function.get("pure", False)
    after = "" if function["kind"] == "CXXConstructorDecl" else f"{qualifiers} -> {returned}"
    texts = [f"{spelling(each)} {each.get('name', '')}".strip() + f" = {value_of(each)}" * ("init" in each)
             for each in parameters]
    for form in forms(texts, sum("init" in each for each in parameters)):
        yield f"{before}{scope}{name}({', '.join(form)}){after}"
        if f"{scope}{name}" in MERGED_OVERLOADS:
            yield f"{before}{scope}{name}({', '.join(text.split(' = ')[0] for text in form)}){after}"


def members(node, scope, hidden):
    public, place = node.get("tagUsed") != "class", 0
    for base in node.get("bases", []):
        name = spelling(base)
        # The hidden bases are free to change, but not what they give to a public class.
        if base["access"] == "public" and (found := hidden.get(re.sub(r"<.*|\w+::", "", name))):
            inherited = [member for member in found["inner"] if member["kind"] != "CXXConstructorDecl"
                         and member.get("name") != "operator="]
            yield from members({**found, "inner": inherited}, scope, hidden)
        elif base["access"] == "public":
            yield f"{scope[:-2]} : {name}"
    for member in node.get("inner", []):
        kind, name = member["kind"], member.get("name")
        if kind == "AccessSpecDecl":
            public = member["access"] == "public"
        elif member.get("isImplicit") or name == HIDDEN:
            continue
        elif kind in ("FriendDecl", "FunctionTemplateDecl"):
            yield from members(member, "" if kind == "FriendDecl" else scope, hidden)
        elif not public:
            continue
        elif kind == "NamespaceDecl":
            yield from members(member, f"{scope}{name}::", hidden)
        elif kind == "CXXRecordDecl" and member.get("completeDefinition"):
            yield f"class {scope}{name}"
            yield from members(member, f"{scope}{name}::", hidden)
        elif kind == "EnumDecl":
            value = -1
            for constant in children(member, "EnumConstantDecl"):
                value = int(value_of(constant) or value + 1)
                yield f"{scope}{name}::{constant['name']} = {value}"
        elif kind == "FieldDecl":
            yield f"{scope}{name}, field {place}: {spelling(member)}"
            place += 1
        elif kind in ("TypedefDecl", "TypeAliasDecl", "VarDecl"):
            yield f"{scope}{name}: {spelling(member)}"
        elif kind in FUNCTIONS:
            yield from signatures(member, scope)


def describe(prefix):
    trees = syntax_trees(HEADERS, "-x", "c++", "-std=c++17", f"-I{prefix}/include", "-Xclang", "-ast-dump-filter",
                         "-Xclang", "ViconDataStreamSDK::CPP")
    spaces = [tree for tree in trees if tree.get("name") == "CPP"]
    details = [detail for space in spaces for detail in children(space, "NamespaceDecl") if detail["name"] == HIDDEN]
    templates = [template for detail in details for template in children(detail, "ClassTemplateDecl")]
    hidden = {record["name"]: record for parent in details + templates for record in children(parent, "CXXRecordDecl")
              if record.get("completeDefinition")}
    for space in spaces:
        yield from members(space, "", hidden)
