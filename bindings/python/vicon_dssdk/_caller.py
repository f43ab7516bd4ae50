"""The ways of calling the library, on which the generated methods stand."""
import ctypes
import math
import threading
import time
from typing import Any, Callable, ClassVar, Hashable, List, Optional, Tuple, TypeVar

from . import _library
from ._errors import DataStreamException, failure
from ._types import RESULTS
from ._values import decode

T = TypeVar("T")

SUCCESS = RESULTS.index("Success")
TOO_SMALL = RESULTS.index("ArgumentOutOfRange")
_UNKNOWN = RESULTS.index("Unknown")
_NOT_CONNECTED = RESULTS.index("NotConnected")

# Python handles Ctrl-C only between native calls, so none of them waits for longer than this.
_SLICE_MILLISECONDS = 50

# A call that answers one of these has just left its reason for GetLastError.
_EXPLAINED = {"InvalidHostName", "InvalidMulticastIP", "ClientConnectionFailed"}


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

    def _kept(self, key: Hashable, read: Callable[[], T]) -> T:
        """Keeper keeps the answer. Without it, as in a RetimingClient, nothing tells when the scene changes."""
        return read()

    def _call(self, name: str, *inputs: object) -> Any:
        handle = self._open()
        return handle.functions[name].call(handle.value, *inputs)

    def _do(self, name: str, *inputs: object) -> None:
        self._check_action(self._call(name, *inputs))

    def _try_read(self, name: str, *inputs: object) -> Tuple[Any, ...]:
        """The fields of the call's output struct, with its arrays spread out."""
        handle = self._open()
        function = handle.functions[name]
        output = function.output_type()
        function.call(handle.value, *inputs, ctypes.byref(output))
        return function.layout.unpack(output)

    def _read(self, name: str, *inputs: object) -> Tuple[Any, ...]:
        """As _try_read, but raises on failure. Nearly every getter comes here, so it spares every call it can."""
        handle = self._handle
        if handle is None or _library.state.forked:
            handle = self._open()
        call, _, _, layout, output_type = handle.functions[name]
        output = output_type()
        call(handle.value, *inputs, ctypes.byref(output))
        fields = layout.unpack(output)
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

    def _list(self, count: Callable[..., int], item: Callable[..., T], *names: str) -> List[T]:
        """A list that the scene alone decides, from a call that counts its items and one that gives each."""
        return self._kept((item.__name__, names), lambda: [item(*names, i) for i in range(count(*names))]).copy()

    def _check(self, result: int) -> None:
        if result != SUCCESS:
            raise self._failure(result)

    def _check_action(self, result: int) -> None:
        """From a getter, Unknown means missing data. From any other call it is a failure, and has a reason."""
        if result != SUCCESS:
            raise self._failure(result, explained=result == _UNKNOWN)

    def _failure(self, result: int, explained: bool = False) -> DataStreamException:
        """The library keeps its last error for good, so that text goes only with the failure that it is about."""
        name = RESULTS[result]
        if explained or name in _EXPLAINED:
            return failure(name, self._spend_error())
        if result != _NOT_CONNECTED:
            return failure(name)
        loss = self._try_texts("GetLastError")[1]
        return failure(name, "" if loss == self._open().spent_error else loss)

    def _spend_error(self) -> str:
        """Gives the library's last error, and notes that it does not explain a later NotConnected."""
        error = self._open().spent_error = str(self._try_texts("GetLastError")[1])
        return error

    def _wait(self, name: str, milliseconds: float, not_yet: int, awaits_reconnection: bool = False) -> int:
        """Makes a call that takes a timeout, in slices, for as long as it answers not_yet."""
        start = time.perf_counter() * 1000
        deadline = start + milliseconds
        while True:
            timeout = math.ceil(min(deadline - start, milliseconds, _SLICE_MILLISECONDS))
            result: int = self._call(name, timeout)
            end = time.perf_counter() * 1000
            # NotConnected comes at once, unless the library spent the whole slice waiting for a lost server.
            restoring = awaits_reconnection and result == _NOT_CONNECTED and end - start >= 0.9 * timeout
            if (result != not_yet and not restoring) or end >= deadline:
                return result
            # As in the library, a call that has met a connection ends with it.
            start, awaits_reconnection = end, restoring

    def _connect(self, name: str, *inputs: object) -> None:
        if self._call("IsConnected") or threading.current_thread() is not threading.main_thread():
            self._do(name, *inputs)
        else:
            self._connect_interruptibly(name, *inputs)
        self._open().spent_error = ""

    def _connect_interruptibly(self, name: str, *inputs: object) -> None:
        """Connecting cannot be sliced, so another thread does it, and Disconnect cancels it on Ctrl-C."""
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
            self._spend_error()
            raise
        self._check_action(results[0])
