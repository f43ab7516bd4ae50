# Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
from enum import Enum
from typing import NamedTuple

from ._values import Vector3

RESULTS = (
    "Unknown",
    "NotImplemented",
    "Success",
    "InvalidHostName",
    "InvalidMulticastIP",
    "ClientAlreadyConnected",
    "ClientConnectionFailed",
    "ServerAlreadyTransmittingMulticast",
    "ServerNotTransmittingMulticast",
    "NotConnected",
    "NoFrame",
    "InvalidIndex",
    "InvalidCameraName",
    "InvalidSubjectName",
    "InvalidSegmentName",
    "InvalidMarkerName",
    "InvalidDeviceName",
    "InvalidDeviceOutputName",
    "InvalidLatencySampleName",
    "CoLinearAxes",
    "LeftHandedAxes",
    "HapticAlreadySet",
    "EarlyDataRequested",
    "LateDataRequested",
    "InvalidOperation",
    "NotSupported",
    "ConfigurationFailed",
    "NotPresent",
    "ArgumentOutOfRange",
)


class Enumerations:
    """The enumerations that both kinds of client have as nested classes."""

    class AxisMapping(Enum):
        """A direction as an observer sees it, who faces +X of a Z-up server."""

        EUp = 0
        EDown = 1
        ELeft = 2
        ERight = 3
        EForward = 4
        EBackward = 5

    class ServerOrientation(Enum):
        """The server's vertical axis."""

        EServerOrientationUnknown = 0
        EYUp = 1
        EZUp = 2

    class StreamMode(Enum):
        """How frames travel."""

        EClientPull = 0
        EClientPullPreFetch = 1
        EServerPush = 2

    class TimecodeStandard(Enum):
        """The standard of a timecode."""

        ETimecodeStandardNone = 0
        EPAL = 1
        ENTSC = 2
        ENTSCDrop = 3
        EFilm = 4
        ENTSCFilm = 5
        EATSC = 6

    class DeviceType(Enum):
        """What a device is."""

        EUnknownDevice = 0
        EForceplate = 1
        EEyeTracker = 2

    class Unit(Enum):
        """The SI unit of a device output."""

        EUnitUnknown = 0
        EVolt = 1
        ENewton = 2
        ENewtonMeter = 3
        EMeter = 4
        EKilogram = 5
        ESecond = 6
        EAmpere = 7
        EKelvin = 8
        EMole = 9
        ECandela = 10
        ESteradian = 11
        EMeterSquared = 12
        EMeterCubed = 13
        EMeterPerSecond = 14
        EMeterPerSecondSquared = 15
        ERadianPerSecond = 16
        ERadianPerSecondSquared = 17
        EHertz = 18
        EJoule = 19
        EWatt = 20
        EPascal = 21
        ELumen = 22
        ELux = 23
        ECoulomb = 24
        EOhm = 25
        EFarad = 26
        EWeber = 27
        ETesla = 28
        EHenry = 29
        ESiemens = 30
        EBecquerel = 31
        EGray = 32
        ESievert = 33
        EKatal = 34
        ERadian = 35

    class WholeFrameUnit(Enum):
        """The unit of the lengths in a whole frame."""

        EMillimeters = 0
        EMeters = 1

    class WholeFrameConvention(Enum):
        """The axes and the unit of length of a whole frame. Forward is the lab's X axis and left its Y, as by
        default."""

        EMapped = 0
        EMappedMeters = 1
        ERos = 2
        ENed = 3
        EOpenSim = 4
        EUnity = 5
        EUnreal = 6


# Each enumeration's members, in the order of their numbers in C.
AxisMappings = (
    Enumerations.AxisMapping.EUp,
    Enumerations.AxisMapping.EDown,
    Enumerations.AxisMapping.ELeft,
    Enumerations.AxisMapping.ERight,
    Enumerations.AxisMapping.EForward,
    Enumerations.AxisMapping.EBackward,
)
ServerOrientations = (
    Enumerations.ServerOrientation.EServerOrientationUnknown,
    Enumerations.ServerOrientation.EYUp,
    Enumerations.ServerOrientation.EZUp,
)
StreamModes = (
    Enumerations.StreamMode.EClientPull,
    Enumerations.StreamMode.EClientPullPreFetch,
    Enumerations.StreamMode.EServerPush,
)
TimecodeStandards = (
    Enumerations.TimecodeStandard.ETimecodeStandardNone,
    Enumerations.TimecodeStandard.EPAL,
    Enumerations.TimecodeStandard.ENTSC,
    Enumerations.TimecodeStandard.ENTSCDrop,
    Enumerations.TimecodeStandard.EFilm,
    Enumerations.TimecodeStandard.ENTSCFilm,
    Enumerations.TimecodeStandard.EATSC,
)
DeviceTypes = (
    Enumerations.DeviceType.EUnknownDevice,
    Enumerations.DeviceType.EForceplate,
    Enumerations.DeviceType.EEyeTracker,
)
Units = (
    Enumerations.Unit.EUnitUnknown,
    Enumerations.Unit.EVolt,
    Enumerations.Unit.ENewton,
    Enumerations.Unit.ENewtonMeter,
    Enumerations.Unit.EMeter,
    Enumerations.Unit.EKilogram,
    Enumerations.Unit.ESecond,
    Enumerations.Unit.EAmpere,
    Enumerations.Unit.EKelvin,
    Enumerations.Unit.EMole,
    Enumerations.Unit.ECandela,
    Enumerations.Unit.ERadian,
    Enumerations.Unit.ESteradian,
    Enumerations.Unit.EMeterSquared,
    Enumerations.Unit.EMeterCubed,
    Enumerations.Unit.EMeterPerSecond,
    Enumerations.Unit.EMeterPerSecondSquared,
    Enumerations.Unit.ERadianPerSecond,
    Enumerations.Unit.ERadianPerSecondSquared,
    Enumerations.Unit.EHertz,
    Enumerations.Unit.EJoule,
    Enumerations.Unit.EWatt,
    Enumerations.Unit.EPascal,
    Enumerations.Unit.ELumen,
    Enumerations.Unit.ELux,
    Enumerations.Unit.ECoulomb,
    Enumerations.Unit.EOhm,
    Enumerations.Unit.EFarad,
    Enumerations.Unit.EWeber,
    Enumerations.Unit.ETesla,
    Enumerations.Unit.EHenry,
    Enumerations.Unit.ESiemens,
    Enumerations.Unit.EBecquerel,
    Enumerations.Unit.EGray,
    Enumerations.Unit.ESievert,
    Enumerations.Unit.EKatal,
)
WholeFrameUnits = (Enumerations.WholeFrameUnit.EMillimeters, Enumerations.WholeFrameUnit.EMeters)
WholeFrameConventions = (
    Enumerations.WholeFrameConvention.EMapped,
    Enumerations.WholeFrameConvention.EMappedMeters,
    Enumerations.WholeFrameConvention.ERos,
    Enumerations.WholeFrameConvention.ENed,
    Enumerations.WholeFrameConvention.EOpenSim,
    Enumerations.WholeFrameConvention.EUnity,
    Enumerations.WholeFrameConvention.EUnreal,
)


class ProductVersion(NamedTuple):
    """This library's own version."""

    Major: int
    Minor: int
    Point: int


class Statistics(NamedTuple):
    """Counts since the client was made: frames received; frames that the buffer dropped unread; frames missing from the
    server's numbering while pushed or multicast; connections restored; malformed datagrams dropped."""

    FramesReceived: int
    FramesDropped: int
    FramesMissing: int
    Reconnects: int
    MalformedDatagrams: int


class FrameArrivalTime(NamedTuple):
    """When the frame reached this machine, in seconds: on the system's monotonic clock, and since 1970 UTC. On Linux
    the kernel says, so it is true however late the frame is fetched."""

    Monotonic: float
    WallClock: float


class FrameCaptureTime(NamedTuple):
    """When the cameras saw the frame, in seconds, on the clocks of GetFrameArrivalTime. It evens out the network's
    jitter and never runs backwards, but is late by the network's shortest delay."""

    Monotonic: float
    WallClock: float


class SegmentGlobalVelocity(NamedTuple):
    """A segment's velocity in the world, in mm/s and rad/s. The first call starts the tracking. It is occluded, with
    zeros, until the segment has been seen for half of the velocity window."""

    Linear: Vector3
    Angular: Vector3
    Occluded: bool
