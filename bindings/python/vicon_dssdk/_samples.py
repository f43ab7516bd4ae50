"""Takes all of a frame's analog and plate samples in one call, where the getters would need one for each."""
import collections
import ctypes
import math
from typing import Any, Dict, List, NamedTuple, Optional, Tuple

from ._caller import SUCCESS, TOO_SMALL
from ._keeper import Keeper
from ._types import Enumerations, WholeFrameUnits
from ._values import Vector3

OutputName = Tuple[str, str, str]

# Where each vector starts among the numbers of a plate's sample.
FORCE, MOMENT, CENTRE_OF_PRESSURE, _PER_PLATE_SAMPLE = 0, 3, 6, 9

# The getters give the centre of pressure in metres.
_METRES = WholeFrameUnits.index(Enumerations.WholeFrameUnit.EMeters)
_SKIP = (0, None)


class _Rows(NamedTuple):
    """A scene's rows of samples."""

    outputs: Dict[OutputName, int]
    plate_ids: List[int]


class _Table:
    """A row of numbers for each output or plate, and how many samples each has."""

    def __init__(self, rows: int, samples: int, per_sample: int = 1) -> None:
        self.width, self.per_sample = samples * per_sample, per_sample
        self.numbers, self.lengths = (ctypes.c_double * (rows * self.width))(), (ctypes.c_uint * rows)()

    def arguments(self) -> Tuple[object, ...]:
        return len(self.numbers), self.numbers, len(self.lengths), self.lengths

    def row(self, index: int) -> Optional[List[float]]:
        """None unless it is complete. A NaN may be a sample or a gap, and only the getters can tell which."""
        start = index * self.width
        numbers: List[float] = self.numbers[start:start + self.lengths[index] * self.per_sample]
        return numbers if numbers and not math.isnan(sum(numbers)) else None


class _Samples(NamedTuple):
    frame_number: int
    rows: _Rows
    analog: _Table
    plates: _Table


class SampleReader(Keeper):
    """Each method gives None for whatever is not plain, such as a gap or a wrong name: ask the getters then."""

    # Analog rows and their samples, plates and their samples, in the last frame read.
    _sample_counts: Tuple[int, ...] = (0, 0, 0, 0)

    def _output_samples(self, name: OutputName) -> Optional[List[float]]:
        samples = self._samples()
        row = samples.rows.outputs.get(name)
        return None if row is None else samples.analog.row(row)

    def _global_plate_samples(self, device_id: int, vector: int) -> Optional[List[Vector3]]:
        samples = self._samples()
        ids = samples.rows.plate_ids
        numbers = samples.plates.row(ids.index(device_id)) if device_id in ids else None
        if numbers is None:
            return None
        step = _PER_PLATE_SAMPLE
        return list(zip(numbers[vector::step], numbers[vector + 1::step], numbers[vector + 2::step]))

    def _samples(self) -> _Samples:
        # The frame's number shows a lost connection, and a GetFrame that has yet to return on another thread.
        fetch, number = self._open().fetch, self._read("GetFrameNumber")[1]
        samples: Optional[_Samples] = fetch.samples
        if samples is None or samples.frame_number != number:
            samples = fetch.samples = self._read_samples()
        return samples

    def _read_samples(self) -> _Samples:
        counts = self._sample_counts
        while True:
            # New memory each time, since another thread may still be reading the last.
            analog, plates = _Table(counts[0], counts[1]), _Table(counts[2], counts[3], _PER_PLATE_SAMPLE)
            fields = self._read_devices(*analog.arguments(), *plates.arguments())
            if fields[0] not in (SUCCESS, TOO_SMALL) or fields[-4:] == counts:
                break
            counts = self._sample_counts = fields[-4:]
        result, number, scene_version = fields[:3]
        rows = self._kept("rows", self._read_rows)
        fits = result == SUCCESS and self.GetSceneVersion() == scene_version
        return _Samples(number, rows if fits else _Rows({}, []), analog, plates)

    def _read_devices(self, *arrays: object) -> Tuple[Any, ...]:
        return self._try_read("ReadWholeFrame", _METRES, *_SKIP * 4, *arrays)

    def _read_rows(self) -> _Rows:
        """As in the getters, the first of a name counts, and a blank output name stands for any."""
        count, _, plates, _ = self._read_devices(*_SKIP * 4)[-4:]
        devices = collections.Counter(self._GetDeviceName(i)[0] for i in range(self._GetDeviceCount()))
        outputs: Dict[OutputName, int] = {}
        for row in range(count):
            device, output, component, _ = self._GetWholeFrameAnalog(row)
            if devices[device] == 1:
                outputs.setdefault((device, output, component), row)
                outputs.setdefault((device, "", component), row)
        return _Rows(outputs, [self._GetForcePlateDeviceId(i) for i in range(plates)])
