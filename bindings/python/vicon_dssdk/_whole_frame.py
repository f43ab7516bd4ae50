"""A whole frame in one call, as NumPy arrays."""
from __future__ import annotations

import ctypes
import struct
from typing import TYPE_CHECKING, Any, Dict, List, NamedTuple, Optional, Tuple

from ._caller import SUCCESS, TOO_SMALL
from ._calls import ClientCalls
from ._errors import DataStreamException
from ._prototypes import PROTOTYPES
from ._types import Enumerations, WholeFrameConventions, WholeFrameUnits
from ._values import number_of

if TYPE_CHECKING:
    from numpy import float64, uint32
    from numpy.typing import NDArray

# Segments, markers, unlabeled markers, analog rows and their samples, plates and their samples; and, where
# there is a convention, subjects.
_Counts = Tuple[int, ...]
_EMPTY: _Counts = (0,) * 7
_OUTPUT_SIZE = struct.calcsize(PROTOTYPES["Client_ReadWholeFrameIn"][-1])
_ADDITIONS = ("CaptureMonotonic", "CaptureWallClock", "SubjectNames", "LocalPositions", "LocalQuaternions",
              "Velocities", "AngularVelocities", "Qualities")


class _Names(NamedTuple):
    scene_version: int = -1
    segments: Tuple[Tuple[str, str, int], ...] = ()
    markers: Tuple[Tuple[str, str, int], ...] = ()
    analog: Tuple[Tuple[str, str, str, Enumerations.Unit], ...] = ()
    plates: Tuple[str, ...] = ()
    subjects: Tuple[str, ...] = ()


class WholeFrame:
    """All the numbers of a frame, with NaN for whatever is missing. Client.ReadWholeFrame fills it."""

    FrameNumber = 0
    SceneVersion = 0
    ArrivalMonotonic = 0.0
    """When the frame reached this process, in seconds on the system's monotonic clock."""
    ArrivalWallClock = 0.0
    """The same moment in seconds since 1970 UTC."""

    Positions: NDArray[float64]
    """(segments, 3), in the world."""
    Quaternions: NDArray[float64]
    """(segments, 4): x, y, z, w."""
    Markers: NDArray[float64]
    """(markers, 3)."""
    Unlabeled: NDArray[float64]
    """(unlabeled markers, 3)."""
    Analog: NDArray[float64]
    """(device outputs, subsamples)."""
    AnalogLengths: NDArray[uint32]
    """How many samples of each row of Analog belong to this frame; NaN pads the rest."""
    Plates: NDArray[float64]
    """(plates, subsamples, 9): force, moment and centre of pressure, in the world."""
    PlateLengths: NDArray[uint32]
    """How many samples of each plate belong to this frame."""

    SegmentNames: Tuple[Tuple[str, str, int], ...] = ()
    """For each row of Positions: subject, segment, and the parent's row or -1."""
    MarkerNames: Tuple[Tuple[str, str, int], ...] = ()
    """For each row of Markers: subject, marker, and its segment's row or -1."""
    AnalogNames: Tuple[Tuple[str, str, str, Enumerations.Unit], ...] = ()
    """For each row of Analog: device, output, component and unit."""
    PlateNames: Tuple[str, ...] = ()

    # Only a frame from Client.ReadWholeFrameIn has these.
    CaptureMonotonic: float
    """When the cameras saw the frame, in seconds on the system's monotonic clock."""
    CaptureWallClock: float
    """The same moment in seconds since 1970 UTC."""
    LocalPositions: NDArray[float64]
    """(segments, 3), relative to the parent."""
    LocalQuaternions: NDArray[float64]
    """(segments, 4), relative to the parent."""
    Velocities: NDArray[float64]
    """(segments, 3), in the world."""
    AngularVelocities: NDArray[float64]
    """(segments, 3), in the world, in rad/s."""
    Qualities: NDArray[float64]
    """(subjects,): what GetObjectQuality gives for each of SubjectNames."""
    SubjectNames: Tuple[str, ...]

    # The arrays that the library writes to, and their sizes and addresses as it takes them. The attributes above are
    # set from these at each read, so that nothing a user does to an attribute can misdirect a write.
    _counts: Optional[_Counts] = None
    _arrays: Dict[str, Any] = {}
    _arguments: Tuple[object, ...] = ()

    def __init__(self) -> None:
        self._fit(_EMPTY)

    def __getstate__(self) -> Dict[str, Any]:
        """A copy must not write to this frame's memory."""
        return {name: value for name, value in vars(self).items() if not name.startswith("_")}

    def _fit(self, counts: _Counts) -> None:
        try:
            import numpy
        except ImportError as error:
            raise ImportError("Whole frames need NumPy, which nothing else in vicon_dssdk does: "
                              "python -m pip install numpy", name="numpy") from error
        segments, markers, unlabeled, outputs, output_samples, plates, plate_samples = counts[:7]
        shapes = dict(Positions=(segments, 3), Quaternions=(segments, 4), Markers=(markers, 3),
                      Unlabeled=(unlabeled, 3), Analog=(outputs, output_samples), AnalogLengths=(outputs,),
                      Plates=(plates, plate_samples, 9), PlateLengths=(plates,))
        if counts[7:]:
            shapes.update(LocalPositions=(segments, 3), LocalQuaternions=(segments, 4), Velocities=(segments, 3),
                          AngularVelocities=(segments, 3), Qualities=counts[7:])
        for name in _ADDITIONS:
            vars(self).pop(name, None)
        arrays: Dict[str, Any] = {}
        arguments: List[object] = []
        for name, shape in shapes.items():
            array: Any = self._arrays.get(name)
            if array is None or array.shape != shape:
                array = numpy.empty(shape, numpy.uint32 if name.endswith("Lengths") else numpy.float64)
            arrays[name] = array
            # The view keeps the memory in place for as long as its address is in use.
            arguments += array.size, (ctypes.c_char * array.nbytes).from_buffer(array)
        self._counts, self._arrays, self._arguments = counts, arrays, tuple(arguments)
        vars(self).update(arrays)


class WholeFrameReader(ClientCalls):
    _counts = _EMPTY
    _names = _Names()

    def ReadWholeFrame(
        self, frame: Optional[WholeFrame] = None,
        unit: Enumerations.WholeFrameUnit = Enumerations.WholeFrameUnit.EMillimeters
    ) -> WholeFrame:
        """Copies the fetched frame, axis-mapped, into a new WholeFrame or, which is faster, into the one given."""
        return self._fill(frame, 7, "ReadWholeFrame", number_of(unit, WholeFrameUnits))

    def ReadWholeFrameIn(
        self, frame: Optional[WholeFrame] = None,
        convention: Enumerations.WholeFrameConvention = Enumerations.WholeFrameConvention.EMapped
    ) -> WholeFrame:
        """ReadWholeFrame in a convention, with velocities, local poses, qualities and the capture time."""
        return self._fill(frame, 8, "ReadWholeFrameIn", number_of(convention, WholeFrameConventions), _OUTPUT_SIZE)

    def _fill(self, frame: Optional[WholeFrame], count_count: int, call: str, *inputs: int) -> WholeFrame:
        if frame is None:
            frame = WholeFrame.__new__(WholeFrame)
        # The number of counts decides how many arrays are passed, so it must be the call's own.
        if frame._counts is None or len(frame._counts) != count_count:
            frame._fit((self._counts + (0,))[:count_count])
        while True:
            fields = self._try_read(call, *inputs, *frame._arguments)
            if fields[0] != SUCCESS and fields[0] != TOO_SMALL:
                raise self._failure(fields[0])
            counts, names = fields[5:13], self._names
            if counts != frame._counts:
                self._counts = counts
                frame._fit(counts)
            elif names.scene_version != fields[2]:
                self._read_names(fields[2], counts)
            else:
                break
        vars(frame).update(frame._arrays)
        frame.FrameNumber, frame.SceneVersion, frame.ArrivalMonotonic, frame.ArrivalWallClock = fields[1:5]
        frame.SegmentNames, frame.MarkerNames, frame.AnalogNames, frame.PlateNames = names[1:5]
        if fields[13:]:
            frame.SubjectNames, frame.CaptureMonotonic, frame.CaptureWallClock = names.subjects, fields[13], fields[14]
        return frame

    def _read_names(self, scene_version: int, counts: _Counts) -> None:
        """Keeps nothing if another thread fetched a different scene meanwhile."""
        segments, markers, _, outputs, _, plates, _ = counts[:7]
        try:
            names = _Names(scene_version, tuple(map(self._GetWholeFrameSegment, range(segments))),
                           tuple(map(self._GetWholeFrameMarker, range(markers))),
                           tuple(map(self._GetWholeFrameAnalog, range(outputs))),
                           tuple(map(self._GetWholeFramePlate, range(plates))),
                           tuple(map(self._GetSubjectName, range(self._GetSubjectCount()))))
        except DataStreamException as error:
            if error.message != "InvalidIndex":
                raise
        else:
            if self.GetSceneVersion() == scene_version:
                self._names = names
