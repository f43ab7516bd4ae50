"""The ways of calling the library, on which the generated methods stand."""
import ctypes
import math
import threading
import time
from typing import Any, ClassVar, List, Optional, Tuple

from . import _library
from ._errors import DataStreamException, failure
from ._types import RESULTS
from ._values import decode

SUCCESS = RESULTS.index("Success")
TOO_SMALL = RESULTS.index("ArgumentOutOfRange")

# Python handles Ctrl-C only between native calls, so none of them waits for longer than this.
_SLICE_MILLISECONDS = 50

# The results that GetLastError can explain.
_EXPLAINED = {"Unknown", "InvalidHostName", "InvalidMulticastIP", "ClientConnectionFailed", "NotConnected"}


class Caller:
    _kind: ClassVar[str]
    _handle: Optional[_library.Handle] = None

    def _open(self) -> _library.Handle:
        """Makes the native client at the first call, so that a client made before a fork works in the child."""
        if _library.state.forked:
            raise _library.fork_error()
        if self._handle is None:
            _library.state.started = True
            with _library.lock:
                self._handle = self._handle or _library.Handle(self._kind)
        return self._handle

    def _call(self, name: str, *inputs: object) -> Any:
        handle = self._open()
        return handle.functions[name].call(handle.value, *inputs)

    def _do(self, name: str, *inputs: object) -> None:
        self._check(self._call(name, *inputs))

    def _try_read(self, name: str, *inputs: object) -> Tuple[Any, ...]:
        """The fields of the call's output struct, with its arrays spread out."""
        handle = self._open()
        function = handle.functions[name]
        output = function.output_type()
        function.call(handle.value, *inputs, output)
        return function.layout.unpack(output)

    def _read(self, name: str, *inputs: object) -> Tuple[Any, ...]:
        fields = self._try_read(name, *inputs)
        if fields[0] != SUCCESS:
            raise self._failure(fields[0])
        return fields

    def _try_texts(self, name: str, *inputs: object) -> Tuple[Any, ...]:
        """The result, the texts and the integers that a call gives. A full buffer may hold a cut text."""
        function, size = self._open().functions[name], 256
        integers = [ctypes.c_int() for _ in range(function.integers)]
        while True:
            buffers = [ctypes.create_string_buffer(size) for _ in range(function.texts)]
            result = self._call(name, *inputs, *[part for buffer in buffers for part in (size, buffer)], *integers)
            texts = [buffer.value for buffer in buffers]
            if max(map(len, texts)) < size - 1:
                return (result, *map(decode, texts), *[integer.value for integer in integers])
            size *= 4

    def _texts(self, name: str, *inputs: object) -> Tuple[Any, ...]:
        fields = self._try_texts(name, *inputs)
        self._check(fields[0])
        return fields

    def _check(self, result: int) -> None:
        if result != SUCCESS:
            raise self._failure(result)

    def _failure(self, result: int, explained: bool = False) -> DataStreamException:
        name = RESULTS[result]
        return failure(name, self._try_texts("GetLastError")[1] if explained or name in _EXPLAINED else "")

    def _wait(self, name: str, milliseconds: float, not_yet: int) -> int:
        """Makes a call that takes a timeout, in slices, for as long as it answers not_yet."""
        deadline = time.monotonic() + milliseconds / 1000
        while True:
            result: int = self._call(name, math.ceil(min(milliseconds, _SLICE_MILLISECONDS)))
            if result != not_yet:
                return result
            milliseconds = (deadline - time.monotonic()) * 1000
            if milliseconds <= 0:
                return result

    def _connect(self, name: str, *inputs: object) -> None:
        """Connecting cannot be sliced, so another thread does it, and Disconnect cancels it on Ctrl-C."""
        if self._call("IsConnected") or threading.current_thread() is not threading.main_thread():
            return self._do(name, *inputs)
        results: List[int] = []
        done, cancelled = threading.Event(), threading.Event()

        def connect() -> None:
            try:
                if not cancelled.is_set():
                    results.append(self._call(name, *inputs))
            finally:
                done.set()

        worker = threading.Thread(target=connect, name="vicon_dssdk connect", daemon=True)
        try:
            worker.start()
            while not done.wait(_SLICE_MILLISECONDS / 1000):
                pass
        except BaseException:
            cancelled.set()
            # Again and again, because the worker may not have begun to connect yet.
            while worker.is_alive() and not done.wait(0.005):
                self._call("Disconnect")
            self._call("Disconnect")
            raise
        self._check(results[0])
