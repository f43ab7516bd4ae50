"""What both kinds of client have beyond the generated methods."""
import contextlib
from typing import List, Tuple, TypeVar

from ._caller import SUCCESS
from ._calls import SharedCalls
from ._errors import DataStreamException
from ._values import encode

C = TypeVar("C", bound="SharedClient")


class SharedClient(SharedCalls):

    def __enter__(self: C) -> C:
        return self

    def __exit__(self, *exception: object) -> None:
        """Disconnects, if it is connected or reconnecting."""
        with contextlib.suppress(DataStreamException):
            self.Disconnect()

    def GetVersion(self) -> Tuple[int, int, int]:
        """The level of the vendor's interface that this library offers: (1, 12, 0)."""
        return self._GetVersion()[:3]

    def Disconnect(self) -> None:
        """Ends the connection, wakes blocked calls, and cancels a pending Connect or reconnection."""
        self._spend_error()
        super().Disconnect()

    def GetSubjectNames(self) -> List[str]:
        """The subjects of the frame."""
        return self._list(self._GetSubjectCount, self._GetSubjectName)

    def GetSubjectRootSegmentName(self, subjectName: str) -> str:
        """The segment that has no parent; Unknown when there is none."""
        return self._kept(("root", subjectName), lambda: SharedCalls.GetSubjectRootSegmentName(self, subjectName))

    def GetSegmentNames(self, subjectName: str) -> List[str]:
        """A subject's segments."""
        return self._list(self._GetSegmentCount, self._GetSegmentName, subjectName)

    def GetSegmentChildren(self, subjectName: str, segmentName: str) -> List[str]:
        """The segments that have this one as their parent."""
        return self._list(self._GetSegmentChildCount, self._GetSegmentChildName, subjectName, segmentName)

    def GetSegmentParentName(self, subjectName: str, segmentName: str) -> str:
        """The name of a segment's parent; empty for a root."""
        return self._kept(("parent", subjectName, segmentName), lambda: self._parent_name(subjectName, segmentName))

    def _parent_name(self, subject: str, segment: str) -> str:
        names = encode(subject), encode(segment)
        result, parent = self._try_texts("GetSegmentParentName", *names)
        # The library fails this call for a scaled root, for the sake of game engines. Scripts need no such hint.
        if result != SUCCESS and not self._is_scaled(*names):
            raise self._failure(result)
        return str(parent)

    def _is_scaled(self, subject: bytes, segment: bytes) -> bool:
        result, *scale = self._try_read("GetSegmentStaticScale", subject, segment)
        return bool(result == SUCCESS and scale != [1, 1, 1])

    def _set_timing_log(self, client_log: str, stream_log: str) -> None:
        result = self._call("SetTimingLogFile", encode(client_log), encode(stream_log))
        if result != SUCCESS:
            raise self._failure(result, explained=True)
