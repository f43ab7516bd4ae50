"""The Python binding's public names, with the parameters that callers may pass by name or by place."""
import enum
import importlib
import inspect
import itertools
import sys
import typing

from .common import ROOT, forms


def spelling(annotation):
    """The same on every version of Python."""
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is None:
        return getattr(annotation, "__name__", str(annotation)).replace("NoneType", "None")
    return f"{'Union' if origin is typing.Union else origin.__name__}[{', '.join(map(spelling, arguments))}]"


def signatures(name, function):
    signature = inspect.signature(function)
    parameters = [each.replace(annotation=each.empty) for each in signature.parameters.values() if each.name != "self"]
    returned = "" if signature.return_annotation is signature.empty else f" -> {spelling(signature.return_annotation)}"
    for form in forms(parameters, sum(each.default is not each.empty for each in parameters)):
        yield f"{name}{inspect.Signature(form)}{returned}"


def facts(name, thing):
    if inspect.isfunction(thing):
        yield from signatures(name, thing)
    elif not inspect.isclass(thing):
        yield name
    elif issubclass(thing, enum.Enum):
        yield from (f"{name}.{key} = {member.value!r}" for key, member in thing.__members__.items())
    elif issubclass(thing, tuple):
        yield f"{name} is the tuple ({', '.join(thing._fields)})"
    else:
        yield f"class {name}" + " is an Exception" * issubclass(thing, Exception)
        constructors = signatures(name, thing.__init__) if inspect.isfunction(thing.__init__) else [f"{name}()"]
        yield from (constructor.removesuffix(" -> None") for constructor in constructors)
        for key in sorted({*dir(thing), *getattr(thing, "__annotations__", ())} - set(dir(Exception))):
            if not key.startswith("_"):
                yield from facts(f"{name}.{key}", getattr(thing, key, None))


def describe(prefix):
    sys.path.insert(0, str(ROOT / "bindings/python"))
    module = importlib.import_module("vicon_dssdk").ViconDataStream
    for name in module.__all__:
        yield from facts(name, getattr(module, name))
    yield from (f"DataStreamException.{key}" for key in vars(module.DataStreamException(0)))
    for number in itertools.count():
        message = module.DataStreamException(number).message
        if number > 0 and message == "Unknown":
            break
        yield f"DataStreamException({number}).message = {message}"
