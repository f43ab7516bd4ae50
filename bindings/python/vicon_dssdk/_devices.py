"""Devices, force plates and eye trackers, as lists and by device ID."""
from typing import Callable, List, Tuple

from ._errors import failure
from ._samples import CENTRE_OF_PRESSURE, FORCE, MOMENT, OutputName, SampleReader
from ._types import Enumerations
from ._values import Vector3


def _index_of(device_id: int, known: List[int], kind: str) -> int:
    if device_id not in known:
        raise failure("InvalidIndex", f"no {kind} has the ID {device_id!r}; the IDs are {known}")
    return known.index(device_id)


class DeviceLists(SampleReader):

    def GetDeviceNames(self) -> List[Tuple[str, Enumerations.DeviceType]]:
        """The name and type of each device."""
        return self._list(self._GetDeviceCount, self._GetDeviceName)

    def GetDeviceOutputDetails(self, deviceName: str) -> List[Tuple[str, str, Enumerations.Unit]]:
        """The name, component name and unit of each of a device's outputs."""
        return self._list(self._GetDeviceOutputCount, self._GetDeviceOutputComponentName, deviceName)

    def GetDeviceOutputValues(
        self, deviceName: str, deviceOutputName: str, deviceComponentName: str
    ) -> Tuple[List[float], bool]:
        """The frame's samples of an output, and whether the last of them is occluded."""
        names = deviceName, deviceOutputName, deviceComponentName
        if values := self._output_samples(names):
            return values, False
        return self._read_in_one_frame(lambda: self._output_values(names))

    def _output_values(self, names: OutputName) -> Tuple[List[float], bool]:
        count, occluded = self._GetDeviceOutputComponentSubsamples(*names)
        samples = [self._GetDeviceOutputComponentValueForSubsample(*names, i) for i in range(count)]
        return [value for value, _ in samples], samples[-1][1] if samples else occluded

    def GetForcePlates(self) -> List[int]:
        """The device ID of each force plate."""
        return self._list(self._GetForcePlateCount, self._GetForcePlateDeviceId)

    def GetGlobalForceVector(self, plateID: int) -> List[Vector3]:
        """The frame's samples of the force on a plate, in N, in world axes."""
        return (self._global_plate_samples(plateID, FORCE)
                or self._plate_samples(plateID, self._GetGlobalForceVectorForSubsample))

    def GetGlobalMomentVector(self, plateID: int) -> List[Vector3]:
        """The frame's samples of the moment on a plate, in N m, in world axes."""
        return (self._global_plate_samples(plateID, MOMENT)
                or self._plate_samples(plateID, self._GetGlobalMomentVectorForSubsample))

    def GetGlobalCentreOfPressure(self, plateID: int) -> List[Vector3]:
        """The frame's samples of the centre of pressure, in metres, in world axes."""
        return (self._global_plate_samples(plateID, CENTRE_OF_PRESSURE)
                or self._plate_samples(plateID, self._GetGlobalCentreOfPressureForSubsample))

    def GetForceVector(self, plateID: int) -> List[Vector3]:
        """The frame's samples of the force on a plate, in N, in the plate's own axes."""
        return self._plate_samples(plateID, self._GetLocalForceVector)

    def GetMomentVector(self, plateID: int) -> List[Vector3]:
        """The frame's samples of the moment on a plate, in N m, in the plate's own axes."""
        return self._plate_samples(plateID, self._GetLocalMomentVector)

    def GetCentreOfPressure(self, plateID: int) -> List[Vector3]:
        """The frame's samples of the centre of pressure, in metres, in the plate's own axes."""
        return self._plate_samples(plateID, self._GetLocalCentreOfPressure)

    GetGlobalCenterOfPressure = GetGlobalCentreOfPressure
    GetCenterOfPressure = GetCentreOfPressure

    def GetAnalogChannelVoltage(self, plateID: int) -> List[List[float]]:
        """For each of the frame's samples, the value of each of a plate's raw outputs."""
        return self._read_in_one_frame(lambda: self._voltages(self._plate(plateID)))

    def _voltages(self, plate: int) -> List[List[float]]:
        outputs, samples = self._GetForcePlateVoltageCount(plate)
        return [[self._GetForcePlateVoltage(plate, output, i)[0] for output in range(outputs)] for i in range(samples)]

    def GetEyeTrackers(self) -> List[int]:
        """The device ID of each eye tracker."""
        return self._list(self._GetEyeTrackerCount, self._GetEyeTrackerDeviceId)

    def GetEyeTrackerGlobalPosition(self, eyeTrackerID: int) -> Tuple[Vector3, bool]:
        """Where the eye is, and whether it is occluded. It needs segment data."""
        return self._read_in_one_frame(lambda: self._GetEyeTrackerGlobalPosition(self._eye_tracker(eyeTrackerID)))

    def GetEyeTrackerGlobalGazeVector(self, eyeTrackerID: int) -> Tuple[Vector3, bool]:
        """Where the eye looks, and whether that is occluded. It needs segment data."""
        return self._read_in_one_frame(lambda: self._GetEyeTrackerGlobalGazeVector(self._eye_tracker(eyeTrackerID)))

    def _plate(self, device_id: int) -> int:
        return _index_of(device_id, self.GetForcePlates(), "force plate")

    def _eye_tracker(self, device_id: int) -> int:
        return _index_of(device_id, self.GetEyeTrackers(), "eye tracker")

    def _plate_samples(self, device_id: int, read: Callable[[int, int], Vector3]) -> List[Vector3]:
        def samples() -> List[Vector3]:
            plate = self._plate(device_id)
            return [read(plate, i) for i in range(self._GetForcePlateSubsamples(plate))]

        return self._read_in_one_frame(samples)
