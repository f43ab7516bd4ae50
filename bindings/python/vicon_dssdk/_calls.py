# Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
from typing import Iterable, Tuple

from . import _types
from ._caller import Caller
from ._types import Enumerations
from ._values import Matrix, Vector2, Vector3, Vector4, encode, number_of, unsigned, unsigned_array


class SharedCalls(Caller, Enumerations):

    def _GetVersion(self) -> Tuple[int, int, int, int]:
        v = self._try_read("GetVersion")
        return (int(v[0]), int(v[1]), int(v[2]), int(v[3]))

    def GetProductVersion(self) -> _types.ProductVersion:
        """This library's own version."""
        v = self._try_read("GetProductVersion")
        return _types.ProductVersion(int(v[0]), int(v[1]), int(v[2]))

    def GetLastError(self) -> str:
        """The last failure in words: of an attempt to connect, a route, a log file, or an object that came cut short.
        Empty when nothing has failed since the last successful Connect began."""
        v = self._texts("GetLastError")
        return str(v[1])

    def Disconnect(self) -> None:
        """Ends the connection, wakes blocked calls, and cancels a pending Connect or reconnection."""
        self._do("Disconnect")

    def IsConnected(self) -> bool:
        """Whether any route to the server is up."""
        return bool(self._call("IsConnected"))

    def SetConnectionTimeout(self, timeout: int) -> None:
        """How long Connect may take, in milliseconds; 5000 at first. Below 10 sets 10 and answers
        ArgumentOutOfRange."""
        self._do("SetConnectionTimeout", unsigned(timeout))

    def SetAutoReconnect(self, on: bool) -> None:
        """Whether a lost connection, or route, is made again in the background, with pauses that grow from 0.1 s to 2
        s. Until this is called, that is done for a dead link only."""
        self._do("SetAutoReconnect", bool(on))

    def GetStatistics(self) -> _types.Statistics:
        """Counts since the client was made: frames received; frames that the buffer dropped unread; frames missing from
        the server's numbering while pushed or multicast; connections restored; malformed datagrams dropped."""
        v = self._read("GetStatistics")
        return _types.Statistics(int(v[1]), int(v[2]), int(v[3]), int(v[4]), int(v[5]))

    def EnableLightweightSegmentData(self) -> None:
        """Subscribes to poses in a compact, single-precision form, and turns every other switch but camera calibration
        off. InvalidOperation when the server does not offer them."""
        self._do("EnableLightweightSegmentData")

    def DisableLightweightSegmentData(self) -> None:
        """Unsubscribes from lightweight segments."""
        self._do("DisableLightweightSegmentData")

    def IsLightweightSegmentDataEnabled(self) -> bool:
        """Whether the client subscribes to lightweight segments."""
        return bool(self._call("IsLightweightSegmentDataEnabled"))

    def AddToSubjectFilter(self, subjectName: str) -> None:
        """Limits poses and quality to the subjects added, from the next frame on. The subject must be in the fetched
        frame; from then on it is followed by name."""
        self._do("AddToSubjectFilter", encode(subjectName))

    def ClearSubjectFilter(self) -> None:
        """Receives every subject again."""
        self._do("ClearSubjectFilter")

    def SetAxisMapping(
        self,
        xAxis: Enumerations.AxisMapping,
        yAxis: Enumerations.AxisMapping,
        zAxis: Enumerations.AxisMapping,
    ) -> None:
        """Chooses where X, Y and Z point in every value read; Forward, Left, Up at first. A refused mapping leaves the
        old one."""
        self._do(
            "SetAxisMapping",
            number_of(xAxis, _types.AxisMappings),
            number_of(yAxis, _types.AxisMappings),
            number_of(zAxis, _types.AxisMappings),
        )

    def GetAxisMapping(self) -> Tuple[Enumerations.AxisMapping, Enumerations.AxisMapping, Enumerations.AxisMapping]:
        """The mapping in force."""
        v = self._try_read("GetAxisMapping")
        return (_types.AxisMappings[int(v[0])], _types.AxisMappings[int(v[1])], _types.AxisMappings[int(v[2])])

    def _GetSubjectCount(self) -> int:
        v = self._read("GetSubjectCount")
        return int(v[1])

    def _GetSubjectName(self, subjectIndex: int) -> str:
        v = self._texts("GetSubjectName", unsigned(subjectIndex))
        return str(v[1])

    def GetSubjectRootSegmentName(self, subjectName: str) -> str:
        """The segment that has no parent; Unknown when there is none."""
        v = self._texts("GetSubjectRootSegmentName", encode(subjectName))
        return str(v[1])

    def _GetSegmentCount(self, subjectName: str) -> int:
        v = self._read("GetSegmentCount", encode(subjectName))
        return int(v[1])

    def _GetSegmentName(self, subjectName: str, segmentIndex: int) -> str:
        v = self._texts("GetSegmentName", encode(subjectName), unsigned(segmentIndex))
        return str(v[1])

    def _GetSegmentChildCount(self, subjectName: str, segmentName: str) -> int:
        v = self._read("GetSegmentChildCount", encode(subjectName), encode(segmentName))
        return int(v[1])

    def _GetSegmentChildName(self, subjectName: str, segmentName: str, segmentIndex: int) -> str:
        v = self._texts("GetSegmentChildName", encode(subjectName), encode(segmentName), unsigned(segmentIndex))
        return str(v[1])

    def GetSegmentStaticTranslation(self, subjectName: str, segmentName: str) -> Vector3:
        """A segment's position at rest, relative to its parent."""
        v = self._read("GetSegmentStaticTranslation", encode(subjectName), encode(segmentName))
        return (v[1], v[2], v[3])

    def GetSegmentStaticRotationHelical(self, subjectName: str, segmentName: str) -> Vector3:
        """A segment's rotation at rest, relative to its parent, as its axis times its angle."""
        v = self._read("GetSegmentStaticRotationHelical", encode(subjectName), encode(segmentName))
        return (v[1], v[2], v[3])

    def GetSegmentStaticRotationMatrix(self, subjectName: str, segmentName: str) -> Matrix:
        """A segment's rotation at rest, relative to its parent, as a matrix, row by row."""
        v = self._read("GetSegmentStaticRotationMatrix", encode(subjectName), encode(segmentName))
        return ((v[1], v[2], v[3]), (v[4], v[5], v[6]), (v[7], v[8], v[9]))

    def GetSegmentStaticRotationQuaternion(self, subjectName: str, segmentName: str) -> Vector4:
        """A segment's rotation at rest, relative to its parent, as x, y, z, w."""
        v = self._read("GetSegmentStaticRotationQuaternion", encode(subjectName), encode(segmentName))
        return (v[1], v[2], v[3], v[4])

    def GetSegmentStaticRotationEulerXYZ(self, subjectName: str, segmentName: str) -> Vector3:
        """A segment's rotation at rest, relative to its parent, as the angles of Rx Ry Rz."""
        v = self._read("GetSegmentStaticRotationEulerXYZ", encode(subjectName), encode(segmentName))
        return (v[1], v[2], v[3])

    def GetSegmentStaticScale(self, subjectName: str, segmentName: str) -> Vector3:
        """A segment's scale, which is not axis-mapped. NotSupported when the server offers no scale, NotPresent when
        this subject has none."""
        v = self._read("GetSegmentStaticScale", encode(subjectName), encode(segmentName))
        return (v[1], v[2], v[3])

    def GetSegmentGlobalTranslation(self, subjectName: str, segmentName: str) -> Tuple[Vector3, bool]:
        """A segment's position in the world; zeros when occluded."""
        v = self._read("GetSegmentGlobalTranslation", encode(subjectName), encode(segmentName))
        return ((v[1], v[2], v[3]), bool(v[4]))

    def GetSegmentGlobalRotationHelical(self, subjectName: str, segmentName: str) -> Tuple[Vector3, bool]:
        """A segment's rotation in the world, as its axis times its angle; zeros when occluded."""
        v = self._read("GetSegmentGlobalRotationHelical", encode(subjectName), encode(segmentName))
        return ((v[1], v[2], v[3]), bool(v[4]))

    def GetSegmentGlobalRotationMatrix(self, subjectName: str, segmentName: str) -> Tuple[Matrix, bool]:
        """A segment's rotation in the world, as a matrix, row by row; zeros when occluded."""
        v = self._read("GetSegmentGlobalRotationMatrix", encode(subjectName), encode(segmentName))
        return (((v[1], v[2], v[3]), (v[4], v[5], v[6]), (v[7], v[8], v[9])), bool(v[10]))

    def GetSegmentGlobalRotationQuaternion(self, subjectName: str, segmentName: str) -> Tuple[Vector4, bool]:
        """A segment's rotation in the world, as x, y, z, w; zeros when occluded."""
        v = self._read("GetSegmentGlobalRotationQuaternion", encode(subjectName), encode(segmentName))
        return ((v[1], v[2], v[3], v[4]), bool(v[5]))

    def GetSegmentGlobalRotationEulerXYZ(self, subjectName: str, segmentName: str) -> Tuple[Vector3, bool]:
        """A segment's rotation in the world, as the angles of Rx Ry Rz; zeros when occluded."""
        v = self._read("GetSegmentGlobalRotationEulerXYZ", encode(subjectName), encode(segmentName))
        return ((v[1], v[2], v[3]), bool(v[4]))

    def GetSegmentLocalTranslation(self, subjectName: str, segmentName: str) -> Tuple[Vector3, bool]:
        """A segment's position relative to its parent; zeros when occluded."""
        v = self._read("GetSegmentLocalTranslation", encode(subjectName), encode(segmentName))
        return ((v[1], v[2], v[3]), bool(v[4]))

    def GetSegmentLocalRotationHelical(self, subjectName: str, segmentName: str) -> Tuple[Vector3, bool]:
        """A segment's rotation relative to its parent, as its axis times its angle; zeros when occluded."""
        v = self._read("GetSegmentLocalRotationHelical", encode(subjectName), encode(segmentName))
        return ((v[1], v[2], v[3]), bool(v[4]))

    def GetSegmentLocalRotationMatrix(self, subjectName: str, segmentName: str) -> Tuple[Matrix, bool]:
        """A segment's rotation relative to its parent, as a matrix, row by row; zeros when occluded."""
        v = self._read("GetSegmentLocalRotationMatrix", encode(subjectName), encode(segmentName))
        return (((v[1], v[2], v[3]), (v[4], v[5], v[6]), (v[7], v[8], v[9])), bool(v[10]))

    def GetSegmentLocalRotationQuaternion(self, subjectName: str, segmentName: str) -> Tuple[Vector4, bool]:
        """A segment's rotation relative to its parent, as x, y, z, w; zeros when occluded."""
        v = self._read("GetSegmentLocalRotationQuaternion", encode(subjectName), encode(segmentName))
        return ((v[1], v[2], v[3], v[4]), bool(v[5]))

    def GetSegmentLocalRotationEulerXYZ(self, subjectName: str, segmentName: str) -> Tuple[Vector3, bool]:
        """A segment's rotation relative to its parent, as the angles of Rx Ry Rz; zeros when occluded."""
        v = self._read("GetSegmentLocalRotationEulerXYZ", encode(subjectName), encode(segmentName))
        return ((v[1], v[2], v[3]), bool(v[4]))


class ClientCalls(SharedCalls):

    def StartTransmittingMulticast(self, serverIP: str, multicastIP: str) -> None:
        """Has the server also send what this client subscribes to from its adapter ServerIP to `group[:port]`."""
        self._do("StartTransmittingMulticast", encode(serverIP), encode(multicastIP))

    def StopTransmittingMulticast(self) -> None:
        """Ends the multicast that this client started."""
        self._do("StopTransmittingMulticast")

    def GetFramesSkipped(self) -> int:
        """How many of the server's frames the program never saw, since the client was made: those between one fetched
        frame and the next, in any stream mode, whether they were dropped here, lost on the way or never asked for."""
        v = self._read("GetFramesSkipped")
        return int(v[1])

    def EnableSegmentData(self) -> None:
        """Subscribes to global, local and static segment poses. Turns lightweight segments off."""
        self._do("EnableSegmentData")

    def DisableSegmentData(self) -> None:
        """Unsubscribes from global, local and static segment poses."""
        self._do("DisableSegmentData")

    def IsSegmentDataEnabled(self) -> bool:
        """Whether the client subscribes to global, local and static segment poses."""
        return bool(self._call("IsSegmentDataEnabled"))

    def EnableMarkerData(self) -> None:
        """Subscribes to labeled markers."""
        self._do("EnableMarkerData")

    def DisableMarkerData(self) -> None:
        """Unsubscribes from labeled markers."""
        self._do("DisableMarkerData")

    def IsMarkerDataEnabled(self) -> bool:
        """Whether the client subscribes to labeled markers."""
        return bool(self._call("IsMarkerDataEnabled"))

    def EnableUnlabeledMarkerData(self) -> None:
        """Subscribes to unlabeled markers."""
        self._do("EnableUnlabeledMarkerData")

    def DisableUnlabeledMarkerData(self) -> None:
        """Unsubscribes from unlabeled markers."""
        self._do("DisableUnlabeledMarkerData")

    def IsUnlabeledMarkerDataEnabled(self) -> bool:
        """Whether the client subscribes to unlabeled markers."""
        return bool(self._call("IsUnlabeledMarkerDataEnabled"))

    def EnableMarkerRayData(self) -> None:
        """Subscribes to the camera rays behind each labeled marker."""
        self._do("EnableMarkerRayData")

    def DisableMarkerRayData(self) -> None:
        """Unsubscribes from the camera rays behind each labeled marker."""
        self._do("DisableMarkerRayData")

    def IsMarkerRayDataEnabled(self) -> bool:
        """Whether the client subscribes to the camera rays behind each labeled marker."""
        return bool(self._call("IsMarkerRayDataEnabled"))

    def EnableDeviceData(self) -> None:
        """Subscribes to force plates, eye trackers and other devices."""
        self._do("EnableDeviceData")

    def DisableDeviceData(self) -> None:
        """Unsubscribes from force plates, eye trackers and other devices."""
        self._do("DisableDeviceData")

    def IsDeviceDataEnabled(self) -> bool:
        """Whether the client subscribes to force plates, eye trackers and other devices."""
        return bool(self._call("IsDeviceDataEnabled"))

    def EnableCentroidData(self) -> None:
        """Subscribes to cameras and their centroids."""
        self._do("EnableCentroidData")

    def DisableCentroidData(self) -> None:
        """Unsubscribes from cameras and their centroids."""
        self._do("DisableCentroidData")

    def IsCentroidDataEnabled(self) -> bool:
        """Whether the client subscribes to cameras and their centroids."""
        return bool(self._call("IsCentroidDataEnabled"))

    def EnableGreyscaleData(self) -> None:
        """Subscribes to cameras and their greyscale blobs."""
        self._do("EnableGreyscaleData")

    def DisableGreyscaleData(self) -> None:
        """Unsubscribes from cameras and their greyscale blobs."""
        self._do("DisableGreyscaleData")

    def IsGreyscaleDataEnabled(self) -> bool:
        """Whether the client subscribes to cameras and their greyscale blobs."""
        return bool(self._call("IsGreyscaleDataEnabled"))

    def EnableVideoData(self) -> None:
        """Subscribes to cameras and their video."""
        self._do("EnableVideoData")

    def DisableVideoData(self) -> None:
        """Unsubscribes from cameras and their video."""
        self._do("DisableVideoData")

    def IsVideoDataEnabled(self) -> bool:
        """Whether the client subscribes to cameras and their video."""
        return bool(self._call("IsVideoDataEnabled"))

    def EnableCameraCalibrationData(self) -> None:
        """Subscribes to cameras and their calibration."""
        self._do("EnableCameraCalibrationData")

    def DisableCameraCalibrationData(self) -> None:
        """Unsubscribes from cameras and their calibration."""
        self._do("DisableCameraCalibrationData")

    def IsCameraCalibrationDataEnabled(self) -> bool:
        """Whether the client subscribes to cameras and their calibration."""
        return bool(self._call("IsCameraCalibrationDataEnabled"))

    def EnableDebugData(self) -> None:
        """Subscribes to the hardware frame number."""
        self._do("EnableDebugData")

    def DisableDebugData(self) -> None:
        """Unsubscribes from the hardware frame number."""
        self._do("DisableDebugData")

    def IsDebugDataEnabled(self) -> bool:
        """Whether the client subscribes to the hardware frame number."""
        return bool(self._call("IsDebugDataEnabled"))

    def SetCameraFilter(
        self,
        cameraIdsForCentroids: Iterable[int],
        cameraIdsForBlobs: Iterable[int],
        cameraIdsForVideo: Iterable[int],
    ) -> None:
        """Limits centroids, greyscale blobs and video to the listed camera ids. An empty list means no camera."""
        self._do(
            "SetCameraFilter",
            *unsigned_array(cameraIdsForCentroids),
            *unsigned_array(cameraIdsForBlobs),
            *unsigned_array(cameraIdsForVideo),
        )

    def GetServerOrientation(self) -> Enumerations.ServerOrientation:
        """The vertical axis that the last frame fetched stated, even after Disconnect; NotSupported when none did."""
        v = self._read("GetServerOrientation")
        return _types.ServerOrientations[int(v[1])]

    def SetApexDeviceFeedback(self, deviceName: str, on: bool) -> None:
        """Turns the buzzer of an Apex device in the fetched frame on or off. It buzzes while any client wants it to."""
        self._do("SetApexDeviceFeedback", encode(deviceName), bool(on))

    def SetStreamMode(self, streamMode: Enumerations.StreamMode) -> None:
        """Chooses how frames travel; ClientPull at first."""
        self._do("SetStreamMode", number_of(streamMode, _types.StreamModes))

    def SetBufferSize(self, size: int) -> None:
        """How many frames wait for GetFrame; 1 at first. The oldest is handed out first, and is dropped when the buffer
        is full."""
        self._call("SetBufferSize", unsigned(size))

    def SetBusyWait(self, on: bool) -> None:
        """Whether GetFrame, or the frame callback's thread, waits by spinning. That takes a whole core, and saves the
        time that a sleeping thread needs to wake. Off at first."""
        self._do("SetBusyWait", bool(on))

    def GetFrameNumber(self) -> int:
        """The frame's number, from 1. It can restart when the server does."""
        v = self._read("GetFrameNumber")
        return int(v[1])

    def GetHardwareFrameNumber(self) -> int:
        """The camera system's own frame number; 0 without debug data."""
        v = self._read("GetHardwareFrameNumber")
        return int(v[1])

    def GetFrameArrivalTime(self) -> _types.FrameArrivalTime:
        """When the frame reached this machine, in seconds: on the system's monotonic clock, and since 1970 UTC. On
        Linux the kernel says, so it is true however late the frame is fetched."""
        v = self._read("GetFrameArrivalTime")
        return _types.FrameArrivalTime(float(v[1]), float(v[2]))

    def GetFrameCaptureTime(self) -> _types.FrameCaptureTime:
        """When the cameras saw the frame, in seconds, on the clocks of GetFrameArrivalTime. It evens out the network's
        jitter and never runs backwards, but is late by the network's shortest delay."""
        v = self._read("GetFrameCaptureTime")
        return _types.FrameCaptureTime(float(v[1]), float(v[2]))

    def GetSceneVersion(self) -> int:
        """A number that changes when the subjects, devices or cameras do, and so when names must be read again."""
        v = self._read("GetSceneVersion")
        return int(v[1])

    def GetTimecode(self) -> Tuple[int, int, int, int, int, bool, Enumerations.TimecodeStandard, int, int]:
        """The frame's timecode; the standard is None when there is none."""
        v = self._read("GetTimecode")
        return (
            int(v[1]),
            int(v[2]),
            int(v[3]),
            int(v[4]),
            int(v[5]),
            bool(v[6]),
            _types.TimecodeStandards[int(v[7])],
            int(v[8]),
            int(v[9]),
        )

    def GetFrameRate(self) -> float:
        """The camera system's frame rate."""
        v = self._read("GetFrameRate")
        return float(v[1])

    def _GetFrameRateCount(self) -> int:
        v = self._read("GetFrameRateCount")
        return int(v[1])

    def _GetFrameRateName(self, frameRateIndex: int) -> str:
        v = self._texts("GetFrameRateName", unsigned(frameRateIndex))
        return str(v[1])

    def _GetFrameRateValue(self, frameRateName: str) -> float:
        v = self._read("GetFrameRateValue", encode(frameRateName))
        return float(v[1])

    def _GetLatencySampleCount(self) -> int:
        v = self._read("GetLatencySampleCount")
        return int(v[1])

    def _GetLatencySampleName(self, latencySampleIndex: int) -> str:
        v = self._texts("GetLatencySampleName", unsigned(latencySampleIndex))
        return str(v[1])

    def _GetLatencySampleValue(self, latencySampleName: str) -> float:
        v = self._read("GetLatencySampleValue", encode(latencySampleName))
        return float(v[1])

    def GetLatencyTotal(self) -> float:
        """The sum of all stages, in seconds."""
        v = self._read("GetLatencyTotal")
        return float(v[1])

    def GetObjectQuality(self, subjectName: str) -> float:
        """The server's measure of how well a subject fits its markers; NotImplemented when it sent none."""
        v = self._read("GetObjectQuality", encode(subjectName))
        return float(v[1])

    def GetSegmentGlobalVelocity(self, subjectName: str, segmentName: str) -> _types.SegmentGlobalVelocity:
        """A segment's velocity in the world, in mm/s and rad/s. The first call starts the tracking. It is occluded,
        with zeros, until the segment has been seen for half of the velocity window."""
        v = self._read("GetSegmentGlobalVelocity", encode(subjectName), encode(segmentName))
        return _types.SegmentGlobalVelocity((v[1], v[2], v[3]), (v[4], v[5], v[6]), bool(v[7]))

    def SetVelocityWindow(self, milliseconds: float) -> None:
        """How far back the poses go that a velocity is fitted to: 0 to 1000, and 80 at first. A longer window has less
        noise, and follows a sudden change later."""
        self._do("SetVelocityWindow", milliseconds)

    def _GetMarkerCount(self, subjectName: str) -> int:
        v = self._read("GetMarkerCount", encode(subjectName))
        return int(v[1])

    def _GetMarkerName(self, subjectName: str, markerIndex: int) -> str:
        v = self._texts("GetMarkerName", encode(subjectName), unsigned(markerIndex))
        return str(v[1])

    def GetMarkerParentName(self, subjectName: str, markerName: str) -> str:
        """The segment that a marker is attached to; InvalidMarkerName when there is none."""
        v = self._texts("GetMarkerParentName", encode(subjectName), encode(markerName))
        return str(v[1])

    def GetMarkerGlobalTranslation(self, subjectName: str, markerName: str) -> Tuple[Vector3, bool]:
        """A marker's position; zeros when occluded."""
        v = self._read("GetMarkerGlobalTranslation", encode(subjectName), encode(markerName))
        return ((v[1], v[2], v[3]), bool(v[4]))

    def _GetMarkerRayContributionCount(self, subjectName: str, markerName: str) -> int:
        v = self._read("GetMarkerRayContributionCount", encode(subjectName), encode(markerName))
        return int(v[1])

    def _GetMarkerRayContribution(
        self,
        subjectName: str,
        markerName: str,
        markerRayContributionIndex: int,
    ) -> Tuple[int, int]:
        v = self._read(
            "GetMarkerRayContribution",
            encode(subjectName),
            encode(markerName),
            unsigned(markerRayContributionIndex),
        )
        return (int(v[1]), int(v[2]))

    def _GetUnlabeledMarkerCount(self) -> int:
        v = self._read("GetUnlabeledMarkerCount")
        return int(v[1])

    def _GetUnlabeledMarkerGlobalTranslation(self, markerIndex: int) -> Tuple[Vector3, int]:
        v = self._read("GetUnlabeledMarkerGlobalTranslation", unsigned(markerIndex))
        return ((v[1], v[2], v[3]), int(v[4]))

    def _GetLabeledMarkerCount(self) -> int:
        v = self._read("GetLabeledMarkerCount")
        return int(v[1])

    def _GetLabeledMarkerGlobalTranslation(self, markerIndex: int) -> Tuple[Vector3, int]:
        v = self._read("GetLabeledMarkerGlobalTranslation", unsigned(markerIndex))
        return ((v[1], v[2], v[3]), int(v[4]))

    def _GetLabeledMarkerData(self, markerIndex: int) -> Tuple[Vector3, int, int, int]:
        v = self._read("GetLabeledMarkerData", unsigned(markerIndex))
        return ((v[1], v[2], v[3]), int(v[4]), int(v[5]), int(v[6]))

    def _GetDeviceCount(self) -> int:
        v = self._read("GetDeviceCount")
        return int(v[1])

    def _GetDeviceName(self, deviceIndex: int) -> Tuple[str, Enumerations.DeviceType]:
        v = self._texts("GetDeviceName", unsigned(deviceIndex))
        return (str(v[1]), _types.DeviceTypes[int(v[2])])

    def _GetDeviceOutputCount(self, deviceName: str) -> int:
        v = self._read("GetDeviceOutputCount", encode(deviceName))
        return int(v[1])

    def _GetDeviceOutputName(self, deviceName: str, deviceOutputIndex: int) -> Tuple[str, Enumerations.Unit]:
        v = self._texts("GetDeviceOutputName", encode(deviceName), unsigned(deviceOutputIndex))
        return (str(v[1]), _types.Units[int(v[2])])

    def _GetDeviceOutputComponentName(
        self,
        deviceName: str,
        deviceOutputIndex: int,
    ) -> Tuple[str, str, Enumerations.Unit]:
        v = self._texts("GetDeviceOutputComponentName", encode(deviceName), unsigned(deviceOutputIndex))
        return (str(v[1]), str(v[2]), _types.Units[int(v[3])])

    def _GetDeviceOutputValue(self, deviceName: str, deviceOutputName: str) -> Tuple[float, bool]:
        v = self._read("GetDeviceOutputValue", encode(deviceName), encode(deviceOutputName))
        return (float(v[1]), bool(v[2]))

    def _GetDeviceOutputSubsamples(self, deviceName: str, deviceOutputName: str) -> Tuple[int, bool]:
        v = self._read("GetDeviceOutputSubsamples", encode(deviceName), encode(deviceOutputName))
        return (int(v[1]), bool(v[2]))

    def _GetDeviceOutputValueForSubsample(
        self,
        deviceName: str,
        deviceOutputName: str,
        subsample: int,
    ) -> Tuple[float, bool]:
        v = self._read(
            "GetDeviceOutputValueForSubsample",
            encode(deviceName),
            encode(deviceOutputName),
            unsigned(subsample),
        )
        return (float(v[1]), bool(v[2]))

    def _GetDeviceOutputComponentValue(
        self,
        deviceName: str,
        deviceOutputName: str,
        deviceOutputComponentName: str,
    ) -> Tuple[float, bool]:
        v = self._read(
            "GetDeviceOutputComponentValue",
            encode(deviceName),
            encode(deviceOutputName),
            encode(deviceOutputComponentName),
        )
        return (float(v[1]), bool(v[2]))

    def _GetDeviceOutputComponentSubsamples(
        self,
        deviceName: str,
        deviceOutputName: str,
        deviceOutputComponentName: str,
    ) -> Tuple[int, bool]:
        v = self._read(
            "GetDeviceOutputComponentSubsamples",
            encode(deviceName),
            encode(deviceOutputName),
            encode(deviceOutputComponentName),
        )
        return (int(v[1]), bool(v[2]))

    def _GetDeviceOutputComponentValueForSubsample(
        self,
        deviceName: str,
        deviceOutputName: str,
        deviceOutputComponentName: str,
        subsample: int,
    ) -> Tuple[float, bool]:
        v = self._read(
            "GetDeviceOutputComponentValueForSubsample",
            encode(deviceName),
            encode(deviceOutputName),
            encode(deviceOutputComponentName),
            unsigned(subsample),
        )
        return (float(v[1]), bool(v[2]))

    def _GetForcePlateCount(self) -> int:
        v = self._read("GetForcePlateCount")
        return int(v[1])

    def _GetForcePlateDeviceId(self, forcePlateIndex: int) -> int:
        v = self._read("GetForcePlateDeviceId", unsigned(forcePlateIndex))
        return int(v[1])

    def _GetForcePlateSubsamples(self, forcePlateIndex: int) -> int:
        v = self._read("GetForcePlateSubsamples", unsigned(forcePlateIndex))
        return int(v[1])

    def _GetGlobalForceVector(self, forcePlateIndex: int) -> Vector3:
        v = self._read("GetGlobalForceVector", unsigned(forcePlateIndex))
        return (v[1], v[2], v[3])

    def _GetGlobalForceVectorForSubsample(self, forcePlateIndex: int, subsample: int) -> Vector3:
        v = self._read("GetGlobalForceVectorForSubsample", unsigned(forcePlateIndex), unsigned(subsample))
        return (v[1], v[2], v[3])

    def _GetLocalForceVector(self, forcePlateIndex: int, subsample: int) -> Vector3:
        v = self._read("GetLocalForceVector", unsigned(forcePlateIndex), unsigned(subsample))
        return (v[1], v[2], v[3])

    def _GetGlobalMomentVector(self, forcePlateIndex: int) -> Vector3:
        v = self._read("GetGlobalMomentVector", unsigned(forcePlateIndex))
        return (v[1], v[2], v[3])

    def _GetGlobalMomentVectorForSubsample(self, forcePlateIndex: int, subsample: int) -> Vector3:
        v = self._read("GetGlobalMomentVectorForSubsample", unsigned(forcePlateIndex), unsigned(subsample))
        return (v[1], v[2], v[3])

    def _GetLocalMomentVector(self, forcePlateIndex: int, subsample: int) -> Vector3:
        v = self._read("GetLocalMomentVector", unsigned(forcePlateIndex), unsigned(subsample))
        return (v[1], v[2], v[3])

    def _GetGlobalCentreOfPressure(self, forcePlateIndex: int) -> Vector3:
        v = self._read("GetGlobalCentreOfPressure", unsigned(forcePlateIndex))
        return (v[1], v[2], v[3])

    def _GetGlobalCentreOfPressureForSubsample(self, forcePlateIndex: int, subsample: int) -> Vector3:
        v = self._read("GetGlobalCentreOfPressureForSubsample", unsigned(forcePlateIndex), unsigned(subsample))
        return (v[1], v[2], v[3])

    def _GetLocalCentreOfPressure(self, forcePlateIndex: int, subsample: int) -> Vector3:
        v = self._read("GetLocalCentreOfPressure", unsigned(forcePlateIndex), unsigned(subsample))
        return (v[1], v[2], v[3])

    def _GetForcePlateVoltageCount(self, forcePlateIndex: int) -> Tuple[int, int]:
        v = self._read("GetForcePlateVoltageCount", unsigned(forcePlateIndex))
        return (int(v[1]), int(v[2]))

    def _GetForcePlateVoltage(self, forcePlateIndex: int, voltageIndex: int, subsample: int) -> Tuple[float, bool]:
        v = self._read("GetForcePlateVoltage", unsigned(forcePlateIndex), unsigned(voltageIndex), unsigned(subsample))
        return (float(v[1]), bool(v[2]))

    def _GetEyeTrackerCount(self) -> int:
        v = self._read("GetEyeTrackerCount")
        return int(v[1])

    def _GetEyeTrackerDeviceId(self, eyeTrackerIndex: int) -> int:
        v = self._read("GetEyeTrackerDeviceId", unsigned(eyeTrackerIndex))
        return int(v[1])

    def _GetEyeTrackerGlobalPosition(self, eyeTrackerIndex: int) -> Tuple[Vector3, bool]:
        v = self._read("GetEyeTrackerGlobalPosition", unsigned(eyeTrackerIndex))
        return ((v[1], v[2], v[3]), bool(v[4]))

    def _GetEyeTrackerGlobalGazeVector(self, eyeTrackerIndex: int) -> Tuple[Vector3, bool]:
        v = self._read("GetEyeTrackerGlobalGazeVector", unsigned(eyeTrackerIndex))
        return ((v[1], v[2], v[3]), bool(v[4]))

    def _GetCameraCount(self) -> int:
        v = self._read("GetCameraCount")
        return int(v[1])

    def _GetCameraName(self, cameraIndex: int) -> str:
        v = self._texts("GetCameraName", unsigned(cameraIndex))
        return str(v[1])

    def _GetDynamicCameraCount(self) -> int:
        v = self._read("GetDynamicCameraCount")
        return int(v[1])

    def _GetDynamicCameraName(self, cameraIndex: int) -> str:
        v = self._texts("GetDynamicCameraName", unsigned(cameraIndex))
        return str(v[1])

    def GetCameraID(self, cameraName: str) -> int:
        """The server's id of a camera, as rays and the camera filter use it."""
        v = self._read("GetCameraId", encode(cameraName))
        return int(v[1])

    def GetCameraUserID(self, cameraName: str) -> int:
        """The number that the operator gave a camera."""
        v = self._read("GetCameraUserId", encode(cameraName))
        return int(v[1])

    def GetCameraType(self, cameraName: str) -> str:
        """A camera's model."""
        v = self._texts("GetCameraType", encode(cameraName))
        return str(v[1])

    def GetCameraDisplayName(self, cameraName: str) -> str:
        """The name that the operator gave a camera; it can be empty."""
        v = self._texts("GetCameraDisplayName", encode(cameraName))
        return str(v[1])

    def GetCameraResolution(self, cameraName: str) -> Tuple[int, int]:
        """The sensor's size in pixels."""
        v = self._read("GetCameraResolution", encode(cameraName))
        return (int(v[1]), int(v[2]))

    def GetIsVideoCamera(self, cameraName: str) -> bool:
        """Whether a camera takes video."""
        v = self._read("GetIsVideoCamera", encode(cameraName))
        return bool(v[1])

    def GetCameraSensorMode(self, cameraName: str) -> str:
        """The sensor's mode; NotPresent when the server sent none."""
        v = self._texts("GetCameraSensorMode", encode(cameraName))
        return str(v[1])

    def GetCameraWindowSize(self, cameraName: str) -> Tuple[int, int, int, int]:
        """The part of the sensor in use, in pixels; NotPresent when the server sent none."""
        v = self._read("GetCameraWindowSize", encode(cameraName))
        return (int(v[1]), int(v[2]), int(v[3]), int(v[4]))

    def GetCameraGlobalTranslation(self, cameraName: str) -> Vector3:
        """A camera's position; NotPresent without calibration."""
        v = self._read("GetCameraGlobalTranslation", encode(cameraName))
        return (v[1], v[2], v[3])

    def GetCameraGlobalRotationHelical(self, cameraName: str) -> Vector3:
        """A camera's rotation, as its axis times its angle; NotPresent without calibration."""
        v = self._read("GetCameraGlobalRotationHelical", encode(cameraName))
        return (v[1], v[2], v[3])

    def GetCameraGlobalRotationMatrix(self, cameraName: str) -> Matrix:
        """A camera's rotation, as a matrix, row by row; NotPresent without calibration."""
        v = self._read("GetCameraGlobalRotationMatrix", encode(cameraName))
        return ((v[1], v[2], v[3]), (v[4], v[5], v[6]), (v[7], v[8], v[9]))

    def GetCameraGlobalRotationQuaternion(self, cameraName: str) -> Vector4:
        """A camera's rotation, as x, y, z, w; NotPresent without calibration."""
        v = self._read("GetCameraGlobalRotationQuaternion", encode(cameraName))
        return (v[1], v[2], v[3], v[4])

    def GetCameraGlobalRotationEulerXYZ(self, cameraName: str) -> Vector3:
        """A camera's rotation, as the angles of Rx Ry Rz; NotPresent without calibration."""
        v = self._read("GetCameraGlobalRotationEulerXYZ", encode(cameraName))
        return (v[1], v[2], v[3])

    def GetCameraPrincipalPoint(self, cameraName: str) -> Tuple[float, float]:
        """The principal point in pixels; NotPresent without calibration."""
        v = self._read("GetCameraPrincipalPoint", encode(cameraName))
        return (float(v[1]), float(v[2]))

    def GetCameraFocalLength(self, cameraName: str) -> float:
        """The focal length in pixels; NotPresent without calibration."""
        v = self._read("GetCameraFocalLength", encode(cameraName))
        return float(v[1])

    def GetCameraLensParameters(self, cameraName: str) -> Vector3:
        """The three radial distortion terms; NotPresent without calibration."""
        v = self._read("GetCameraLensParameters", encode(cameraName))
        return (v[1], v[2], v[3])

    def _GetCentroidCount(self, cameraName: str) -> int:
        v = self._read("GetCentroidCount", encode(cameraName))
        return int(v[1])

    def _GetCentroidPosition(self, cameraName: str, centroidIndex: int) -> Tuple[Vector2, float]:
        v = self._read("GetCentroidPosition", encode(cameraName), unsigned(centroidIndex))
        return ((v[1], v[2]), float(v[3]))

    def _GetCentroidAccuracy(self, cameraName: str, centroidIndex: int) -> float:
        v = self._read("GetCentroidAccuracy", encode(cameraName), unsigned(centroidIndex))
        return float(v[1])

    def _GetCentroidWeight(self, cameraName: str, centroidIndex: int) -> float:
        v = self._read("GetCentroidWeight", encode(cameraName), unsigned(centroidIndex))
        return float(v[1])

    def _GetGreyscaleBlobCount(self, cameraName: str) -> int:
        v = self._read("GetGreyscaleBlobCount", encode(cameraName))
        return int(v[1])

    def GetGreyscaleBlobSubsampleInfo(self, cameraName: str) -> Tuple[int, int, int, int]:
        """How a camera's blob pixels map to its sensor."""
        v = self._read("GetGreyscaleBlobSubsampleInfo", encode(cameraName))
        return (int(v[1]), int(v[2]), int(v[3]), int(v[4]))

    def _GetWholeFrameSegment(self, rowIndex: int) -> Tuple[str, str, int]:
        v = self._texts("GetWholeFrameSegment", unsigned(rowIndex))
        return (str(v[1]), str(v[2]), int(v[3]))

    def _GetWholeFrameMarker(self, rowIndex: int) -> Tuple[str, str, int]:
        v = self._texts("GetWholeFrameMarker", unsigned(rowIndex))
        return (str(v[1]), str(v[2]), int(v[3]))

    def _GetWholeFrameAnalog(self, rowIndex: int) -> Tuple[str, str, str, Enumerations.Unit]:
        v = self._texts("GetWholeFrameAnalog", unsigned(rowIndex))
        return (str(v[1]), str(v[2]), str(v[3]), _types.Units[int(v[4])])

    def _GetWholeFramePlate(self, rowIndex: int) -> str:
        v = self._texts("GetWholeFramePlate", unsigned(rowIndex))
        return str(v[1])


class RetimingCalls(SharedCalls):

    def _UpdateFrame(self) -> None:
        self._do("UpdateFrame")

    def _UpdateFrameOffset(self, offset: float) -> None:
        self._do("UpdateFrameOffset", offset)

    def SetOutputLatency(self, output_latency: float) -> None:
        """How far behind each tick the poses are, in milliseconds; 0 at first. Only the last two poses are kept, so
        keep it within a frame period."""
        self._call("SetOutputLatency", output_latency)

    def OutputLatency(self) -> float:
        """The output latency in milliseconds."""
        return float(self._call("OutputLatency"))

    def SetMaximumPrediction(self, max_prediction: float) -> None:
        """How far past a subject's newest pose it is predicted, in milliseconds; 100 at first. Beyond that its poses
        answer LateDataRequested."""
        self._call("SetMaximumPrediction", max_prediction)

    def MaximumPrediction(self) -> float:
        """The maximum prediction in milliseconds."""
        return float(self._call("MaximumPrediction"))

    def SetDebugLogFile(self, log_file: str) -> bool:
        """Writes a CSV log of each frame's arrival and estimated time. An empty path ends it. False when the file
        cannot be written."""
        return bool(self._call("SetDebugLogFile", encode(log_file)))

    def SetOutputFile(self, log_file: str) -> bool:
        """Writes a CSV log of every pose evaluated. An empty path ends it. False when the file cannot be written."""
        return bool(self._call("SetOutputFile", encode(log_file)))
