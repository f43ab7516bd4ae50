"""Loads the native library at the first call, and keeps a forked child away from it."""
import ctypes
import os
import struct
import sys
import threading
from typing import Any, Dict, Hashable, NamedTuple, Optional, Tuple

from ._prototypes import PROTOTYPES


class Function(NamedTuple):
    call: Any
    texts: int
    integers: int
    layout: struct.Struct
    output_type: Any


class _State:
    started = False
    forked = False


state = _State()
lock = threading.RLock()
_functions: Dict[str, Dict[str, Function]] = {}


def _note_fork() -> None:
    state.forked = state.started


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_note_fork)


def fork_error() -> RuntimeError:
    # Not a DataStreamException, which programs answer by trying again for ever.
    return RuntimeError(
        "vicon_dssdk was used before this process was forked, and its threads do not survive a fork. Use the spawn "
        "start method, with multiprocessing.set_start_method('spawn'), or make the first call after the fork.")


def _load() -> ctypes.CDLL:
    names = {"win32": "ViconDataStreamSDK.dll", "darwin": "libViconDataStreamSDK.dylib"}
    name = names.get(sys.platform, "libViconDataStreamSDK.so")
    beside = os.path.join(os.path.dirname(os.path.abspath(__file__)), name)
    try:
        return ctypes.CDLL(beside if os.path.exists(beside) else name)
    except OSError as error:
        raise OSError(f"vicon_dssdk cannot load {beside}, which its wheel carries: {error}") from None


def _bind(library: ctypes.CDLL, symbol: str) -> Function:
    returns, inputs, texts, integers, layout = PROTOTYPES[symbol]
    call, output = library[symbol], struct.Struct(layout)
    call.restype = returns
    # A call with an output struct takes only bytes, checked integers and arrays, which ctypes passes faster untold.
    if not output.size and not symbol.endswith("_Create"):
        call.argtypes = [ctypes.c_void_p, *inputs, *[ctypes.c_int, ctypes.c_char_p] * texts,
                         *[ctypes.POINTER(ctypes.c_int)] * integers]
    return Function(call, texts, integers, output, ctypes.c_char * output.size)


class Fetch:
    """Stands for the fetched frame in the present axes, and is replaced when either may have changed."""

    samples: Any = None


class Handle:
    """A native client, its kind's functions by name, and what is kept of its answers. Make one with the lock held."""

    value: object = None
    # The last error that is known to be no reason for a lost connection.
    spent_error = ""

    def __init__(self, kind: str) -> None:
        if kind not in _functions:
            library = _load()
            _functions[kind] = {symbol[len(kind) + 1:]: _bind(library, symbol)
                                for symbol in PROTOTYPES if symbol.startswith(kind + "_")}
        self.functions = _functions[kind]
        self.fetch = Fetch()
        # A scene's version, which the library never gives to another scene of this client, and answers about it.
        self.scene: Tuple[Optional[int], Dict[Hashable, Any]] = None, {}
        number = self.functions["Create"].call()
        if not number:
            raise MemoryError("the DataStream library has no room for another client")
        self.value = ctypes.c_void_p.from_param(number)

    # The default keeps the state within reach while the interpreter shuts down.
    def __del__(self, state: _State = state) -> None:
        if self.value is not None and not state.forked:
            self.functions["Destroy"].call(self.value)

    def __reduce__(self) -> str:
        raise TypeError("a client that has been used cannot be copied or sent to another process; make a new one there")
