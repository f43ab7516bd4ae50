"""Keeps a Client's lists of names for as long as its scene lasts, and makes one answer of several calls."""
from typing import Any, Callable, Hashable, Optional, Tuple

from ._caller import T
from ._calls import ClientCalls
from ._errors import DataStreamException

# Frames may be fetched faster than a long list is read, so one frame cannot be insisted on.
_TRIES_FOR_ONE_FRAME = 3


class Keeper(ClientCalls):

    def _kept(self, key: Hashable, read: Callable[[], T]) -> T:
        """What read gives, which must depend on nothing but the key and the scene. Copy it before a user sees it."""
        # The library is asked every time: only it knows of a lost connection, or of another thread's GetFrame.
        version = self._read("GetSceneVersion")[1]
        kept_version, answers = self._open().scene
        answer: Optional[T] = answers.get(key) if kept_version == version else None
        return self._read_and_keep(key, read) if answer is None else answer

    def _read_and_keep(self, key: Hashable, read: Callable[[], T]) -> T:
        answer, version = self._read_in_one_scene(read)
        if version is not None:
            handle = self._open()
            kept_version, answers = handle.scene
            if kept_version != version:
                answers = {}
                handle.scene = version, answers
            answers[key] = answer
        return answer

    def _read_in_one_scene(self, read: Callable[[], T]) -> Tuple[T, Optional[int]]:
        """A list takes many calls, and another thread may fetch between them. Then it must come out the same twice."""
        handle = self._open()
        earlier: Any = None
        while True:
            fetch, version = handle.fetch, self.GetSceneVersion()
            try:
                answer = read()
            except DataStreamException as error:
                # The list may have become shorter since it was counted.
                if error.message != "InvalidIndex" or (self.GetSceneVersion() == version and handle.fetch is fetch):
                    raise
                continue
            same_scene = self.GetSceneVersion() == version
            if answer == earlier or (same_scene and handle.fetch is fetch):
                return answer, version if same_scene else None
            earlier = answer

    def _read_in_one_frame(self, read: Callable[[], T]) -> T:
        """Reads again if another thread fetched meanwhile: in another scene, an index stands for another device.

        The answer is always of one scene, and of one frame unless fetches keep coming faster than it is read.
        """
        tries = 0
        while True:
            tries += 1
            version, number = self.GetSceneVersion(), self.GetFrameNumber()

            def holds() -> bool:
                return self.GetSceneVersion() == version and (
                    tries >= _TRIES_FOR_ONE_FRAME or self.GetFrameNumber() == number)

            try:
                answer = read()
            except DataStreamException:
                if holds():
                    raise
            else:
                if holds():
                    return answer
