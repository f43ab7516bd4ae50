"""The DataStream clients. Calls give plain values, and raise DataStreamException when they fail.

Positions are millimetres, angles radians, and quaternions (x, y, z, w). A pose comes with a flag that is True when
it is occluded; its numbers are then zeros. Any thread may call a client.
"""
import ctypes
import math
import time
from typing import Dict, Iterator, List, Optional, Tuple

from ._caller import SUCCESS
from ._calls import RetimingCalls
from ._cameras import CameraLists, VideoFrame
from ._devices import DeviceLists
from ._errors import DataStreamException, failure
from ._library import Fetch
from ._shared import SharedClient
from ._types import (RESULTS, Enumerations, FrameArrivalTime, FrameCaptureTime, ProductVersion, SegmentGlobalVelocity,
                     Statistics)
from ._values import Vector3, encode, unsigned
from ._whole_frame import WholeFrame, WholeFrameReader

__all__ = ["Client", "DataStreamException", "FrameArrivalTime", "FrameCaptureTime", "ProductVersion", "RetimingClient",
           "SegmentGlobalVelocity", "Statistics", "VideoFrame", "WholeFrame"]

_NO_FRAME = RESULTS.index("NoFrame")
_NO_TICK = RESULTS.index("EarlyDataRequested")
_AT_ONCE_SECONDS = 0.02
_REPORTS_OF_A_LOSS = 4


class Client(SharedClient, DeviceLists, CameraLists, WholeFrameReader):
    """Receives frames. Connect, enable the data that you want, then call GetFrame before each round of getters."""

    _kind = "Client"
    _frame_timeout = 1000
    # True from Connect until Disconnect, False after that, and None before the first Connect.
    _wants_connection: Optional[bool] = None

    def Connect(self, hostname: str) -> None:
        """Connects to `name[:port]`, by default on port 801, and returns once the server has greeted."""
        self._connect("Connect", encode(hostname))
        self._wants_connection = True

    def ConnectToMulticast(self, localIP: str, multicastIP: str) -> None:
        """Receives, on the adapter localIP, what another client had the server send to `group[:port]`."""
        self._connect("ConnectToMulticast", encode(localIP), encode(multicastIP))
        self._wants_connection = True

    def Disconnect(self) -> None:
        """Ends the connection, wakes blocked calls, and cancels a pending Connect or reconnection."""
        self._wants_connection = self._wants_connection and False
        super().Disconnect()

    def Frames(
        self, convention: Enumerations.WholeFrameConvention = Enumerations.WholeFrameConvention.EMapped
    ) -> Iterator[WholeFrame]:
        """Fetches frame after frame, and gives each as a new WholeFrame from ReadWholeFrameIn, until Disconnect.

        It waits through a silence, and through a reconnection. A connection that is lost for good raises NotConnected.
        """
        refusals = 0
        while True:
            start = time.monotonic()
            try:
                frame = self.ReadWholeFrameIn(None, convention) if self.GetFrame(1000) else None
            except DataStreamException as error:
                if error.message not in ("NotConnected", "NoFrame"):
                    raise
                if self._wants_connection is False:
                    return
                # While the library is reconnecting, it may report the loss at once, but after that GetFrame waits.
                refusals = refusals + 1 if time.monotonic() - start < _AT_ONCE_SECONDS else 0
                if refusals > _REPORTS_OF_A_LOSS:
                    raise
            else:
                refusals = 0
                if frame is not None:
                    yield frame

    def SetTimingLog(self, clientLog: str, cgStreamLog: str) -> None:
        """Writes CSV logs of each frame fetched and of each frame received. An empty path ends that log."""
        self._set_timing_log(clientLog, cgStreamLog)

    def ConfigureWireless(self) -> None:
        """Raises NotSupported, with the reason: tuning a wireless adapter is left to the operating system."""
        result, reason = self._try_texts("ConfigureWireless")
        if result != SUCCESS:
            raise failure(RESULTS[result], reason)

    def SetFrameTimeout(self, timeout: int) -> None:
        """How long GetFrame waits, in milliseconds; 1000 at first. 0 polls."""
        self._frame_timeout = unsigned(timeout)

    def GetFrame(self, timeout: Optional[int] = None) -> bool:
        """Fetches the frame that the getters read from now on. False when none comes in time (milliseconds)."""
        milliseconds = self._frame_timeout if timeout is None else unsigned(timeout)
        handle = self._open()
        try:
            result = self._wait("GetFrameWithTimeout", milliseconds, _NO_FRAME, awaits_reconnection=True)
        finally:
            handle.fetch = Fetch()
        if result != _NO_FRAME:
            self._check_action(result)
        return result == SUCCESS

    def SetAxisMapping(
        self, xAxis: Enumerations.AxisMapping, yAxis: Enumerations.AxisMapping, zAxis: Enumerations.AxisMapping
    ) -> None:
        """Chooses where X, Y and Z point in every value read; Forward, Left, Up at first. A refusal changes nothing."""
        handle = self._open()
        try:
            super().SetAxisMapping(xAxis, yAxis, zAxis)
        finally:
            handle.fetch = Fetch()

    def GetFrameRates(self) -> Dict[str, float]:
        """The server's named rates, in Hz."""
        names = map(self._GetFrameRateName, range(self._GetFrameRateCount()))
        return {name: self._GetFrameRateValue(name) for name in names}

    def GetLatencySamples(self) -> Dict[str, float]:
        """The latency of each stage, in seconds."""
        names = map(self._GetLatencySampleName, range(self._GetLatencySampleCount()))
        return {name: self._GetLatencySampleValue(name) for name in names}

    def GetMarkerNames(self, subjectName: str) -> List[Tuple[str, str]]:
        """The name of each of a subject's markers, and of its segment, which is empty when it has none."""
        return self._list(self._GetMarkerCount, self._marker, subjectName)

    def _marker(self, subject: str, index: int) -> Tuple[str, str]:
        name = self._GetMarkerName(subject, index)
        return name, self._try_texts("GetMarkerParentName", encode(subject), encode(name))[1]

    def GetMarkerRayAssignments(self, subjectName: str, markerName: str) -> List[Tuple[int, int]]:
        """The camera ID and centroid index of each ray that made a marker."""
        count = self._GetMarkerRayContributionCount(subjectName, markerName)
        return [self._GetMarkerRayContribution(subjectName, markerName, i) for i in range(count)]

    def GetUnlabeledMarkers(self) -> List[Tuple[Vector3, int]]:
        """The position and trajectory ID of each visible marker that belongs to no subject."""
        return [self._GetUnlabeledMarkerGlobalTranslation(i) for i in range(self._GetUnlabeledMarkerCount())]

    def GetLabeledMarkers(self) -> List[Tuple[Vector3, int]]:
        """The position and trajectory ID of each visible marker that belongs to a subject."""
        return [self._GetLabeledMarkerGlobalTranslation(i) for i in range(self._GetLabeledMarkerCount())]

    def GetLabeledMarkerData(self) -> List[Tuple[Vector3, int, int, int]]:
        """As GetLabeledMarkers, followed by the server's IDs of the subject and of the marker."""
        return [self._GetLabeledMarkerData(i) for i in range(self._GetLabeledMarkerCount())]


class RetimingClient(SharedClient, RetimingCalls):
    """Gives segment poses at moments of your choosing, interpolated or predicted from the newest frames."""

    _kind = "RetimingClient"

    def Connect(self, hostname: str, frame_rate: float = 0.0) -> None:
        """Connects. With a positive frame_rate it ticks for WaitForFrame; otherwise call UpdateFrame."""
        self._connect("ConnectAndStart", encode(hostname), ctypes.c_double(frame_rate))

    def SetTimingLog(self, client_log: str, stream_log: str) -> None:
        """Writes CSV logs of each frame fetched and of each frame received. An empty path ends that log."""
        self._set_timing_log(client_log, stream_log)

    def UpdateFrame(self, offset: float = 0.0) -> None:
        """Evaluates every subject offset milliseconds from now. Raises NoFrame when none is usable."""
        self._UpdateFrameOffset(offset)

    def WaitForFrame(self, timeout: Optional[int] = None) -> None:
        """Waits for the next tick. Raises EarlyDataRequested when none falls within timeout milliseconds."""
        milliseconds = math.inf if timeout is None else unsigned(timeout)
        self._check_action(self._wait("WaitForFrameWithTimeout", milliseconds, _NO_TICK))

    def SetDebugLogFile(self, log_file: str) -> bool:
        """Writes a CSV log of each frame's arrival and estimated time. An empty path ends it. False on failure."""
        return self._opened(super().SetDebugLogFile(log_file))

    def SetOutputFile(self, log_file: str) -> bool:
        """Writes a CSV log of every pose evaluated. An empty path ends it. False on failure."""
        return self._opened(super().SetOutputFile(log_file))

    def _opened(self, opened: bool) -> bool:
        if not opened:
            self._spend_error()
        return opened
