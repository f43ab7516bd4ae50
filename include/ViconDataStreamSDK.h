/* The flat C interface of the Open DataStream SDK, and the single statement of its API.
 *
 * The C++ layer, the exports, the bindings and docs/api.md are generated from this file by build/generate.sh.
 *
 * - Every function can be called from any thread. A null or destroyed handle answers InvalidOperation, and a null
 *   name is an invalid name. The outputs of a call that fails are zero, false or empty.
 * - Names are bytes, compared exactly. Text comes back in the caller's buffer, cut to fit and always terminated.
 * - Positions are millimetres, angles radians and indices count from 0, unless a call says otherwise.
 *
 * The generator reads parameters by shape: `int size, char* X` gives the text X (`outX` where an input is named X);
 * `unsigned int sizeOfX, T* X` is an array of that many elements; any other pointer is an output. It reads these tags:
 *
 *   @frame     reads the fetched frame, so answers NotConnected or NoFrame before anything else
 *   @setting   needs no connection and takes up to three numbers, so it can wait until the runtime starts
 *   @tracks X  starts the tracking of Time or Motion, which goes on for every later frame
 *   @name X    is an overload of X in languages that have overloads
 *   @field X   the returned flag is the field X of an output object
 *   @output X  its output object is that of the call X
 *   @const     is const in C++, though not named Get or Is
 *   @raw       each language wraps it by hand
 *   @added     is not in the vendor's 1.12 interface
 */
#ifndef VICON_DATASTREAM_SDK_H
#define VICON_DATASTREAM_SDK_H

#ifdef __cplusplus
#define VDS_API extern "C"
#else
#define VDS_API extern
#endif

/* Declares a call that both kinds of client have: Client_name and RetimingClient_name. */
#define VDS_BOTH(type, name, parameters) \
  VDS_API type Client_##name parameters; \
  VDS_API type RetimingClient_##name parameters

typedef void VdsClient;
typedef const char* VdsText;
typedef int VdsBool;
typedef void (*VdsFrameCallback)(VdsClient* client, void* context);

/** How a call ended. */
typedef int VdsResult;
enum VdsResultValues {
  VdsResult_Unknown, /**< The data is missing, or the library failed; GetLastError tells of a failure. */
  VdsResult_NotImplemented, /**< The server did not send this value. */
  VdsResult_Success, /**< The call did what was asked. */
  VdsResult_InvalidHostName, /**< The text names no usable host. */
  VdsResult_InvalidMulticastIP, /**< The text is not a multicast address with an optional port. */
  VdsResult_ClientAlreadyConnected, /**< Disconnect first. */
  VdsResult_ClientConnectionFailed, /**< No DataStream server answered; GetLastError says why. */
  VdsResult_ServerAlreadyTransmittingMulticast, /**< This client has already started multicast. */
  VdsResult_ServerNotTransmittingMulticast, /**< This client has not started multicast. */
  VdsResult_NotConnected, /**< The call needs a connection. */
  VdsResult_NoFrame, /**< No frame has been fetched, or none came in time. */
  VdsResult_InvalidIndex, /**< The index is past the count. */
  VdsResult_InvalidCameraName, /**< The frame has no such camera. */
  VdsResult_InvalidSubjectName, /**< The frame has no such subject. */
  VdsResult_InvalidSegmentName, /**< The subject has no such segment. */
  VdsResult_InvalidMarkerName, /**< The subject has no such marker. */
  VdsResult_InvalidDeviceName, /**< The frame has no such device. */
  VdsResult_InvalidDeviceOutputName, /**< The device has no such output. */
  VdsResult_InvalidLatencySampleName, /**< The frame has no such latency sample. */
  VdsResult_CoLinearAxes, /**< Two of the directions lie on one line. */
  VdsResult_LeftHandedAxes, /**< The directions make a left-handed system. */
  VdsResult_HapticAlreadySet, /**< This client already has the device in that state. */
  VdsResult_EarlyDataRequested, /**< The time asked for is before the oldest pose kept. */
  VdsResult_LateDataRequested, /**< The time asked for is past the maximum prediction. */
  VdsResult_InvalidOperation, /**< The call does not fit the client's state, or the handle is not a live client. */
  VdsResult_NotSupported, /**< The server or this platform lacks the feature. */
  VdsResult_ConfigurationFailed, /**< The operating system refused a setting. */
  VdsResult_NotPresent, /**< The stream does not hold that data. */
  VdsResult_ArgumentOutOfRange /**< A number is outside its range, or an array is too small. */
};

/** A direction as an observer sees it, who faces +X of a Z-up server. */
typedef int VdsDirection;
enum VdsDirectionValues {
  VdsDirection_Up, VdsDirection_Down, VdsDirection_Left, VdsDirection_Right, VdsDirection_Forward, VdsDirection_Backward
};

/** The server's vertical axis. */
typedef int VdsServerOrientation;
enum VdsServerOrientationValues {
  VdsServerOrientation_Unknown, VdsServerOrientation_YUp, VdsServerOrientation_ZUp
};

/** How frames travel. */
typedef int VdsStreamMode;
enum VdsStreamModeValues {
  VdsStreamMode_ClientPull, /**< GetFrame asks for the latest frame and waits for it. */
  VdsStreamMode_ClientPullPreFetch, /**< The next frame is asked for as soon as one is fetched. */
  VdsStreamMode_ServerPush /**< The server sends every frame; the lowest delay. */
};

/** The standard of a timecode. */
typedef int VdsTimecodeStandard;
enum VdsTimecodeStandardValues {
  VdsTimecodeStandard_None, VdsTimecodeStandard_PAL, VdsTimecodeStandard_NTSC, VdsTimecodeStandard_NTSCDrop,
  VdsTimecodeStandard_Film, VdsTimecodeStandard_NTSCFilm, VdsTimecodeStandard_ATSC
};

/** What a device is. */
typedef int VdsDeviceType;
enum VdsDeviceTypeValues {
  VdsDeviceType_Unknown, VdsDeviceType_ForcePlate, VdsDeviceType_EyeTracker
};

/** The SI unit of a device output. */
typedef int VdsUnit;
enum VdsUnitValues {
  VdsUnit_Unknown, VdsUnit_Volt, VdsUnit_Newton, VdsUnit_NewtonMeter, VdsUnit_Meter, VdsUnit_Kilogram, VdsUnit_Second,
  VdsUnit_Ampere, VdsUnit_Kelvin, VdsUnit_Mole, VdsUnit_Candela, VdsUnit_Radian, VdsUnit_Steradian,
  VdsUnit_MeterSquared, VdsUnit_MeterCubed, VdsUnit_MeterPerSecond, VdsUnit_MeterPerSecondSquared,
  VdsUnit_RadianPerSecond, VdsUnit_RadianPerSecondSquared, VdsUnit_Hertz, VdsUnit_Joule, VdsUnit_Watt, VdsUnit_Pascal,
  VdsUnit_Lumen, VdsUnit_Lux, VdsUnit_Coulomb, VdsUnit_Ohm, VdsUnit_Farad, VdsUnit_Weber, VdsUnit_Tesla, VdsUnit_Henry,
  VdsUnit_Siemens, VdsUnit_Becquerel, VdsUnit_Gray, VdsUnit_Sievert, VdsUnit_Katal
};

/** The unit of the lengths in a whole frame. */
typedef int VdsWholeFrameUnit;
enum VdsWholeFrameUnitValues {
  VdsWholeFrameUnit_Millimeters, VdsWholeFrameUnit_Meters
};

/** The axes and the unit of length of a whole frame. Forward is the lab's X axis and left its Y, as by default. */
typedef int VdsWholeFrameConvention;
enum VdsWholeFrameConventionValues {
  VdsWholeFrameConvention_Mapped, /**< The axes of SetAxisMapping, in millimetres. */
  VdsWholeFrameConvention_MappedMeters, /**< The axes of SetAxisMapping, in metres. */
  VdsWholeFrameConvention_Ros, /**< East (the lab's X), north, up; bodies forward, left, up; metres. */
  VdsWholeFrameConvention_Ned, /**< North (the lab's Y), east, down; bodies forward, right, down; metres. */
  VdsWholeFrameConvention_OpenSim, /**< Forward, up, right; metres. */
  VdsWholeFrameConvention_Unity, /**< Right, up, forward, which is left-handed; metres. */
  VdsWholeFrameConvention_Unreal /**< Forward, right, up, which is left-handed; centimetres. */
};

#pragma pack(push, 1)

/* == Life cycle and versions == */

/** Makes a client, or gives null when memory has run out. It starts no thread. @raw */
VDS_BOTH(VdsClient*, Create, (void));

/** Disconnects and frees a client. Calls that other threads are blocked in return. @raw */
VDS_BOTH(void, Destroy, (VdsClient* client));

typedef struct {
  unsigned int Major; unsigned int Minor; unsigned int Point; unsigned int Revision;
} COutput_GetVersion;
/** The level of the vendor's interface that this library offers: 1.12. */
VDS_BOTH(void, GetVersion, (VdsClient* client, COutput_GetVersion* output));

typedef struct { unsigned int Major; unsigned int Minor; unsigned int Point; } COutput_GetProductVersion;
/** This library's own version. @added */
VDS_BOTH(void, GetProductVersion, (VdsClient* client, COutput_GetProductVersion* output));

/** The last failure in words: of an attempt to connect, a route, a log file, or an object that came cut short. Empty
 *  when nothing has failed since the last successful Connect began. @added */
VDS_BOTH(VdsResult, GetLastError, (VdsClient* client, int sizeOfBuffer, char* Error));

/* == Connecting == */

/** Connects to `name[:port]`, by default on port 801, and succeeds once the server has greeted.
 *  `name@address[:port]` chooses the local adapter, and `;` joins several routes to one server. Switches, stream
 *  mode and filters of an earlier connection are restored. */
VDS_API VdsResult Client_Connect(VdsClient* client, VdsText HostName);

/** Receives, on the adapter LocalIP, what another client had the server send to `group[:port]`; by default port
 *  44801. */
VDS_API VdsResult Client_ConnectToMulticast(VdsClient* client, VdsText LocalIP, VdsText MulticastIP);

/** Ends the connection, wakes blocked calls, and cancels a pending Connect or reconnection. */
VDS_BOTH(VdsResult, Disconnect, (VdsClient* client));

/** Whether any route to the server is up. @field Connected */
VDS_BOTH(VdsBool, IsConnected, (VdsClient* client));

/** How long Connect may take, in milliseconds; 5000 at first. Below 10 sets 10 and answers ArgumentOutOfRange.
 *  @setting */
VDS_BOTH(VdsResult, SetConnectionTimeout, (VdsClient* client, unsigned int Timeout));

/** Whether a lost connection, or route, is made again in the background, with pauses that grow from 0.1 s to 2 s.
 *  Until this is called, that is done for a dead link only. @setting @added */
VDS_BOTH(VdsResult, SetAutoReconnect, (VdsClient* client, VdsBool On));

/** Has the server also send what this client subscribes to from its adapter ServerIP to `group[:port]`. @const */
VDS_API VdsResult Client_StartTransmittingMulticast(VdsClient* client, VdsText ServerIP, VdsText MulticastIP);

/** Ends the multicast that this client started. @const */
VDS_API VdsResult Client_StopTransmittingMulticast(VdsClient* client);

typedef struct {
  VdsResult Result; unsigned long long FramesReceived; unsigned long long FramesDropped;
  unsigned long long FramesMissing; unsigned long long Reconnects; unsigned long long MalformedDatagrams;
} COutput_GetStatistics;
/** Counts since the client was made: frames received; frames that the buffer dropped unread; frames missing from the
 *  server's numbering while pushed or multicast; connections restored; malformed datagrams dropped. @added */
VDS_BOTH(void, GetStatistics, (VdsClient* client, COutput_GetStatistics* output));

typedef struct { VdsResult Result; unsigned long long FramesSkipped; } COutput_GetFramesSkipped;
/** How many of the server's frames the program never saw, since the client was made: those between one fetched frame
 *  and the next, in any stream mode, whether they were dropped here, lost on the way or never asked for. @added */
VDS_API void Client_GetFramesSkipped(VdsClient* client, COutput_GetFramesSkipped* output);

/** Writes CSV logs of each frame fetched (ClientLog) and each frame received (StreamLog). An empty path ends that
 *  log. InvalidOperation when a file cannot be written. */
VDS_BOTH(VdsResult, SetTimingLogFile, (VdsClient* client, VdsText ClientLog, VdsText StreamLog));

/** Answers NotSupported, with the reason: tuning a wireless adapter is left to the operating system. */
VDS_API VdsResult Client_ConfigureWireless(VdsClient* client, int sizeOfBuffer, char* Error);

/* == Choosing the data == */

/** Subscribes to global, local and static segment poses. Turns lightweight segments off. */
VDS_API VdsResult Client_EnableSegmentData(VdsClient* client);
/** Unsubscribes from global, local and static segment poses. */
VDS_API VdsResult Client_DisableSegmentData(VdsClient* client);
/** Whether the client subscribes to global, local and static segment poses. @field Enabled */
VDS_API VdsBool Client_IsSegmentDataEnabled(VdsClient* client);

/** Subscribes to poses in a compact, single-precision form, and turns every other switch but camera calibration off.
 *  InvalidOperation when the server does not offer them. */
VDS_BOTH(VdsResult, EnableLightweightSegmentData, (VdsClient* client));
/** Unsubscribes from lightweight segments. */
VDS_BOTH(VdsResult, DisableLightweightSegmentData, (VdsClient* client));
/** Whether the client subscribes to lightweight segments. @field Enabled */
VDS_BOTH(VdsBool, IsLightweightSegmentDataEnabled, (VdsClient* client));

/** Subscribes to labeled markers. */
VDS_API VdsResult Client_EnableMarkerData(VdsClient* client);
/** Unsubscribes from labeled markers. */
VDS_API VdsResult Client_DisableMarkerData(VdsClient* client);
/** Whether the client subscribes to labeled markers. @field Enabled */
VDS_API VdsBool Client_IsMarkerDataEnabled(VdsClient* client);

/** Subscribes to unlabeled markers. */
VDS_API VdsResult Client_EnableUnlabeledMarkerData(VdsClient* client);
/** Unsubscribes from unlabeled markers. */
VDS_API VdsResult Client_DisableUnlabeledMarkerData(VdsClient* client);
/** Whether the client subscribes to unlabeled markers. @field Enabled */
VDS_API VdsBool Client_IsUnlabeledMarkerDataEnabled(VdsClient* client);

/** Subscribes to the camera rays behind each labeled marker. */
VDS_API VdsResult Client_EnableMarkerRayData(VdsClient* client);
/** Unsubscribes from the camera rays behind each labeled marker. */
VDS_API VdsResult Client_DisableMarkerRayData(VdsClient* client);
/** Whether the client subscribes to the camera rays behind each labeled marker. @field Enabled */
VDS_API VdsBool Client_IsMarkerRayDataEnabled(VdsClient* client);

/** Subscribes to force plates, eye trackers and other devices. */
VDS_API VdsResult Client_EnableDeviceData(VdsClient* client);
/** Unsubscribes from force plates, eye trackers and other devices. */
VDS_API VdsResult Client_DisableDeviceData(VdsClient* client);
/** Whether the client subscribes to force plates, eye trackers and other devices. @field Enabled */
VDS_API VdsBool Client_IsDeviceDataEnabled(VdsClient* client);

/** Subscribes to cameras and their centroids. */
VDS_API VdsResult Client_EnableCentroidData(VdsClient* client);
/** Unsubscribes from cameras and their centroids. */
VDS_API VdsResult Client_DisableCentroidData(VdsClient* client);
/** Whether the client subscribes to cameras and their centroids. @field Enabled */
VDS_API VdsBool Client_IsCentroidDataEnabled(VdsClient* client);

/** Subscribes to cameras and their greyscale blobs. */
VDS_API VdsResult Client_EnableGreyscaleData(VdsClient* client);
/** Unsubscribes from cameras and their greyscale blobs. */
VDS_API VdsResult Client_DisableGreyscaleData(VdsClient* client);
/** Whether the client subscribes to cameras and their greyscale blobs. @field Enabled */
VDS_API VdsBool Client_IsGreyscaleDataEnabled(VdsClient* client);

/** Subscribes to cameras and their video. */
VDS_API VdsResult Client_EnableVideoData(VdsClient* client);
/** Unsubscribes from cameras and their video. */
VDS_API VdsResult Client_DisableVideoData(VdsClient* client);
/** Whether the client subscribes to cameras and their video. @field Enabled */
VDS_API VdsBool Client_IsVideoDataEnabled(VdsClient* client);

/** Subscribes to cameras and their calibration. */
VDS_API VdsResult Client_EnableCameraCalibrationData(VdsClient* client);
/** Unsubscribes from cameras and their calibration. */
VDS_API VdsResult Client_DisableCameraCalibrationData(VdsClient* client);
/** Whether the client subscribes to cameras and their calibration. @field Enabled */
VDS_API VdsBool Client_IsCameraCalibrationDataEnabled(VdsClient* client);

/** Subscribes to the hardware frame number. */
VDS_API VdsResult Client_EnableDebugData(VdsClient* client);
/** Unsubscribes from the hardware frame number. */
VDS_API VdsResult Client_DisableDebugData(VdsClient* client);
/** Whether the client subscribes to the hardware frame number. @field Enabled */
VDS_API VdsBool Client_IsDebugDataEnabled(VdsClient* client);

/** Limits poses and quality to the subjects added, from the next frame on. The subject must be in the fetched frame;
 *  from then on it is followed by name. */
VDS_BOTH(VdsResult, AddToSubjectFilter, (VdsClient* client, VdsText SubjectName));

/** Receives every subject again. */
VDS_BOTH(VdsResult, ClearSubjectFilter, (VdsClient* client));

/** Limits centroids, greyscale blobs and video to the listed camera ids. An empty list means no camera. */
VDS_API VdsResult Client_SetCameraFilter(VdsClient* client, unsigned int sizeOfCentroidIds,
    const unsigned int* CameraIdsForCentroids, unsigned int sizeOfBlobIds, const unsigned int* CameraIdsForBlobs,
    unsigned int sizeOfVideoIds, const unsigned int* CameraIdsForVideo);

/** Chooses where X, Y and Z point in every value read; Forward, Left, Up at first. A refused mapping leaves the old
 *  one. @setting */
VDS_BOTH(VdsResult, SetAxisMapping, (VdsClient* client, VdsDirection XAxis, VdsDirection YAxis, VdsDirection ZAxis));

typedef struct { VdsDirection XAxis; VdsDirection YAxis; VdsDirection ZAxis; } COutput_GetAxisMapping;
/** The mapping in force. */
VDS_BOTH(void, GetAxisMapping, (VdsClient* client, COutput_GetAxisMapping* output));

typedef struct { VdsResult Result; VdsServerOrientation Orientation; } COutput_GetServerOrientation;
/** The vertical axis that the last frame fetched stated, even after Disconnect; NotSupported when none did. */
VDS_API void Client_GetServerOrientation(VdsClient* client, COutput_GetServerOrientation* output);

/** Turns the buzzer of an Apex device in the fetched frame on or off. It buzzes while any client wants it to. */
VDS_API VdsResult Client_SetApexDeviceFeedback(VdsClient* client, VdsText DeviceName, VdsBool On);

/* == Fetching frames == */

/** Chooses how frames travel; ClientPull at first. */
VDS_API VdsResult Client_SetStreamMode(VdsClient* client, VdsStreamMode Mode);

/** How many frames wait for GetFrame; 1 at first. The oldest is handed out first, and is dropped when the buffer is
 *  full. @setting */
VDS_API void Client_SetBufferSize(VdsClient* client, unsigned int BufferSize);

/** How long GetFrame waits, in milliseconds; 1000 at first. 0 polls. @setting @added */
VDS_API VdsResult Client_SetFrameTimeout(VdsClient* client, unsigned int Timeout);

/** Whether GetFrame, or the frame callback's thread, waits by spinning. That takes a whole core, and saves the time
 *  that a sleeping thread needs to wake. Off at first. @setting @added */
VDS_API VdsResult Client_SetBusyWait(VdsClient* client, VdsBool On);

/** Fetches the frame that the getters read from now on. When none comes in time it answers NoFrame and keeps the old
 *  one. */
VDS_API VdsResult Client_GetFrame(VdsClient* client);

/** GetFrame, with a timeout in milliseconds for this call alone. @name GetFrame @added */
VDS_API VdsResult Client_GetFrameWithTimeout(VdsClient* client, unsigned int Timeout);

/** Has a thread of the library fetch each frame and call back, where the getters read that frame; GetFrame meanwhile
 *  answers InvalidOperation. Null ends it. It returns once the earlier callback has, unless called from that
 *  callback. @raw @added */
VDS_API VdsResult Client_SetFrameCallback(VdsClient* client, VdsFrameCallback callback, void* context);

/* == Time == */

typedef struct { VdsResult Result; unsigned int FrameNumber; } COutput_GetFrameNumber;
/** The frame's number, from 1. It can restart when the server does. @frame */
VDS_API void Client_GetFrameNumber(VdsClient* client, COutput_GetFrameNumber* output);

typedef struct { VdsResult Result; unsigned int HardwareFrameNumber; } COutput_GetHardwareFrameNumber;
/** The camera system's own frame number; 0 without debug data. @frame */
VDS_API void Client_GetHardwareFrameNumber(VdsClient* client, COutput_GetHardwareFrameNumber* output);

typedef struct { VdsResult Result; double Monotonic; double WallClock; } COutput_GetFrameArrivalTime;
/** When the frame reached this machine, in seconds: on the system's monotonic clock, and since 1970 UTC. On Linux the
 *  kernel says, so it is true however late the frame is fetched. @frame @added */
VDS_API void Client_GetFrameArrivalTime(VdsClient* client, COutput_GetFrameArrivalTime* output);

typedef struct { VdsResult Result; double Monotonic; double WallClock; } COutput_GetFrameCaptureTime;
/** When the cameras saw the frame, in seconds, on the clocks of GetFrameArrivalTime. It evens out the network's
 *  jitter and never runs backwards, but is late by the network's shortest delay. @frame @tracks Time @added */
VDS_API void Client_GetFrameCaptureTime(VdsClient* client, COutput_GetFrameCaptureTime* output);

typedef struct { VdsResult Result; unsigned int SceneVersion; } COutput_GetSceneVersion;
/** A number that changes when the subjects, devices or cameras do, and so when names must be read again. @frame
 *  @added */
VDS_API void Client_GetSceneVersion(VdsClient* client, COutput_GetSceneVersion* output);

typedef struct {
  VdsResult Result; unsigned int Hours; unsigned int Minutes; unsigned int Seconds; unsigned int Frames;
  unsigned int SubFrame; VdsBool FieldFlag; VdsTimecodeStandard Standard; unsigned int SubFramesPerFrame;
  unsigned int UserBits;
} COutput_GetTimecode;
/** The frame's timecode; the standard is None when there is none. @frame */
VDS_API void Client_GetTimecode(VdsClient* client, COutput_GetTimecode* output);

typedef struct { VdsResult Result; double FrameRateHz; } COutput_GetFrameRate;
/** The camera system's frame rate. @frame */
VDS_API void Client_GetFrameRate(VdsClient* client, COutput_GetFrameRate* output);

typedef struct { VdsResult Result; unsigned int Count; } COutput_GetFrameRateCount;
/** How many named rates the server reports. @frame */
VDS_API void Client_GetFrameRateCount(VdsClient* client, COutput_GetFrameRateCount* output);

/** The name of a rate; rates are in byte order of their names. @frame */
VDS_API VdsResult Client_GetFrameRateName(VdsClient* client, unsigned int FrameRateIndex, int sizeOfBuffer, char* Name);

typedef struct { VdsResult Result; double Value; } COutput_GetFrameRateValue;
/** A named rate in Hz; Unknown when there is none of that name. @frame */
VDS_API void Client_GetFrameRateValue(VdsClient* client, VdsText FrameRateName, COutput_GetFrameRateValue* output);

typedef struct { VdsResult Result; unsigned int Count; } COutput_GetLatencySampleCount;
/** How many stages report a latency. "Network Transmission" joins them once 20 pings have come back. @frame */
VDS_API void Client_GetLatencySampleCount(VdsClient* client, COutput_GetLatencySampleCount* output);

/** The name of a stage. @frame */
VDS_API VdsResult Client_GetLatencySampleName(VdsClient* client, unsigned int LatencySampleIndex, int sizeOfBuffer,
    char* Name);

typedef struct { VdsResult Result; double Value; } COutput_GetLatencySampleValue;
/** A stage's latency in seconds. @frame */
VDS_API void Client_GetLatencySampleValue(VdsClient* client, VdsText LatencySampleName,
    COutput_GetLatencySampleValue* output);

typedef struct { VdsResult Result; double Total; } COutput_GetLatencyTotal;
/** The sum of all stages, in seconds. @frame */
VDS_API void Client_GetLatencyTotal(VdsClient* client, COutput_GetLatencyTotal* output);

/* == Subjects and segments == */

typedef struct { VdsResult Result; unsigned int SubjectCount; } COutput_GetSubjectCount;
/** How many subjects there are. @frame */
VDS_BOTH(void, GetSubjectCount, (VdsClient* client, COutput_GetSubjectCount* output));

/** The name of a subject. @frame */
VDS_BOTH(VdsResult, GetSubjectName, (VdsClient* client, unsigned int SubjectIndex, int sizeOfBuffer,
    char* SubjectName));

/** The segment that has no parent; Unknown when there is none. @frame */
VDS_BOTH(VdsResult, GetSubjectRootSegmentName, (VdsClient* client, VdsText SubjectName, int sizeOfBuffer,
    char* SegmentName));

typedef struct { VdsResult Result; unsigned int SegmentCount; } COutput_GetSegmentCount;
/** How many segments a subject has. @frame */
VDS_BOTH(void, GetSegmentCount, (VdsClient* client, VdsText SubjectName, COutput_GetSegmentCount* output));

/** The name of a segment. @frame */
VDS_BOTH(VdsResult, GetSegmentName, (VdsClient* client, VdsText SubjectName, unsigned int SegmentIndex,
    int sizeOfBuffer, char* SegmentName));

typedef struct { VdsResult Result; unsigned int SegmentCount; } COutput_GetSegmentChildCount;
/** How many segments have this one as their parent. @frame */
VDS_BOTH(void, GetSegmentChildCount, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentChildCount* output));

/** The name of a segment's child. @frame */
VDS_BOTH(VdsResult, GetSegmentChildName, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    unsigned int SegmentIndex, int sizeOfBuffer, char* outSegmentName));

/** The name of a segment's parent; empty for a root. Client answers Unknown for a root whose static scale is not 1,
 *  which tells game-engine plug-ins not to divide its translation by that scale. @frame */
VDS_BOTH(VdsResult, GetSegmentParentName, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    int sizeOfBuffer, char* outSegmentName));

typedef struct { VdsResult Result; double Quality; } COutput_GetObjectQuality;
/** The server's measure of how well a subject fits its markers; NotImplemented when it sent none. @frame */
VDS_API void Client_GetObjectQuality(VdsClient* client, VdsText ObjectName, COutput_GetObjectQuality* output);

/* == Segment poses == */

typedef struct { VdsResult Result; double Translation[3]; } COutput_GetSegmentStaticTranslation;
/** A segment's position at rest, relative to its parent. @frame */
VDS_BOTH(void, GetSegmentStaticTranslation, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentStaticTranslation* output));

typedef struct { VdsResult Result; double Rotation[3]; } COutput_GetSegmentStaticRotationHelical;
/** A segment's rotation at rest, relative to its parent, as its axis times its angle. @frame */
VDS_BOTH(void, GetSegmentStaticRotationHelical, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentStaticRotationHelical* output));

typedef struct { VdsResult Result; double Rotation[9]; } COutput_GetSegmentStaticRotationMatrix;
/** A segment's rotation at rest, relative to its parent, as a matrix, row by row. @frame */
VDS_BOTH(void, GetSegmentStaticRotationMatrix, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentStaticRotationMatrix* output));

typedef struct { VdsResult Result; double Rotation[4]; } COutput_GetSegmentStaticRotationQuaternion;
/** A segment's rotation at rest, relative to its parent, as x, y, z, w. @frame */
VDS_BOTH(void, GetSegmentStaticRotationQuaternion, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentStaticRotationQuaternion* output));

typedef struct { VdsResult Result; double Rotation[3]; } COutput_GetSegmentStaticRotationEulerXYZ;
/** A segment's rotation at rest, relative to its parent, as the angles of Rx Ry Rz. @frame */
VDS_BOTH(void, GetSegmentStaticRotationEulerXYZ, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentStaticRotationEulerXYZ* output));

typedef struct { VdsResult Result; double Scale[3]; } COutput_GetSegmentStaticScale;
/** A segment's scale, which is not axis-mapped. NotSupported when the server offers no scale, NotPresent when this
 *  subject has none. */
VDS_BOTH(void, GetSegmentStaticScale, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentStaticScale* output));

typedef struct { VdsResult Result; double Translation[3]; VdsBool Occluded; } COutput_GetSegmentGlobalTranslation;
/** A segment's position in the world; zeros when occluded. @frame */
VDS_BOTH(void, GetSegmentGlobalTranslation, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentGlobalTranslation* output));

typedef struct { VdsResult Result; double Rotation[3]; VdsBool Occluded; } COutput_GetSegmentGlobalRotationHelical;
/** A segment's rotation in the world, as its axis times its angle; zeros when occluded. @frame */
VDS_BOTH(void, GetSegmentGlobalRotationHelical, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentGlobalRotationHelical* output));

typedef struct { VdsResult Result; double Rotation[9]; VdsBool Occluded; } COutput_GetSegmentGlobalRotationMatrix;
/** A segment's rotation in the world, as a matrix, row by row; zeros when occluded. @frame */
VDS_BOTH(void, GetSegmentGlobalRotationMatrix, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentGlobalRotationMatrix* output));

typedef struct { VdsResult Result; double Rotation[4]; VdsBool Occluded; } COutput_GetSegmentGlobalRotationQuaternion;
/** A segment's rotation in the world, as x, y, z, w; zeros when occluded. @frame */
VDS_BOTH(void, GetSegmentGlobalRotationQuaternion, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentGlobalRotationQuaternion* output));

typedef struct { VdsResult Result; double Rotation[3]; VdsBool Occluded; } COutput_GetSegmentGlobalRotationEulerXYZ;
/** A segment's rotation in the world, as the angles of Rx Ry Rz; zeros when occluded. @frame */
VDS_BOTH(void, GetSegmentGlobalRotationEulerXYZ, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentGlobalRotationEulerXYZ* output));

typedef struct {
  VdsResult Result; double Linear[3]; double Angular[3]; VdsBool Occluded;
} COutput_GetSegmentGlobalVelocity;
/** A segment's velocity in the world, in mm/s and rad/s. The first call starts the tracking. It is occluded, with
 *  zeros, until the segment has been seen for half of the velocity window. @frame @tracks Motion @added */
VDS_API void Client_GetSegmentGlobalVelocity(VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentGlobalVelocity* output);

/** How far back the poses go that a velocity is fitted to: 0 to 1000, and 80 at first. A longer window has less noise,
 *  and follows a sudden change later. @setting @added */
VDS_API VdsResult Client_SetVelocityWindow(VdsClient* client, double Milliseconds);

typedef struct { VdsResult Result; double Translation[3]; VdsBool Occluded; } COutput_GetSegmentLocalTranslation;
/** A segment's position relative to its parent; zeros when occluded. @frame */
VDS_BOTH(void, GetSegmentLocalTranslation, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentLocalTranslation* output));

typedef struct { VdsResult Result; double Rotation[3]; VdsBool Occluded; } COutput_GetSegmentLocalRotationHelical;
/** A segment's rotation relative to its parent, as its axis times its angle; zeros when occluded. @frame */
VDS_BOTH(void, GetSegmentLocalRotationHelical, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentLocalRotationHelical* output));

typedef struct { VdsResult Result; double Rotation[9]; VdsBool Occluded; } COutput_GetSegmentLocalRotationMatrix;
/** A segment's rotation relative to its parent, as a matrix, row by row; zeros when occluded. @frame */
VDS_BOTH(void, GetSegmentLocalRotationMatrix, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentLocalRotationMatrix* output));

typedef struct { VdsResult Result; double Rotation[4]; VdsBool Occluded; } COutput_GetSegmentLocalRotationQuaternion;
/** A segment's rotation relative to its parent, as x, y, z, w; zeros when occluded. @frame */
VDS_BOTH(void, GetSegmentLocalRotationQuaternion, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentLocalRotationQuaternion* output));

typedef struct { VdsResult Result; double Rotation[3]; VdsBool Occluded; } COutput_GetSegmentLocalRotationEulerXYZ;
/** A segment's rotation relative to its parent, as the angles of Rx Ry Rz; zeros when occluded. @frame */
VDS_BOTH(void, GetSegmentLocalRotationEulerXYZ, (VdsClient* client, VdsText SubjectName, VdsText SegmentName,
    COutput_GetSegmentLocalRotationEulerXYZ* output));

/* == Markers == */

typedef struct { VdsResult Result; unsigned int MarkerCount; } COutput_GetMarkerCount;
/** How many markers a subject has. @frame */
VDS_API void Client_GetMarkerCount(VdsClient* client, VdsText SubjectName, COutput_GetMarkerCount* output);

/** The name of a marker. @frame */
VDS_API VdsResult Client_GetMarkerName(VdsClient* client, VdsText SubjectName, unsigned int MarkerIndex,
    int sizeOfBuffer, char* MarkerName);

/** The segment that a marker is attached to; InvalidMarkerName when there is none. @frame */
VDS_API VdsResult Client_GetMarkerParentName(VdsClient* client, VdsText SubjectName, VdsText MarkerName,
    int sizeOfBuffer, char* SegmentName);

typedef struct { VdsResult Result; double Translation[3]; VdsBool Occluded; } COutput_GetMarkerGlobalTranslation;
/** A marker's position; zeros when occluded. @frame */
VDS_API void Client_GetMarkerGlobalTranslation(VdsClient* client, VdsText SubjectName, VdsText MarkerName,
    COutput_GetMarkerGlobalTranslation* output);

typedef struct { VdsResult Result; unsigned int RayContributionsCount; } COutput_GetMarkerRayContributionCount;
/** How many camera rays made a marker. @frame */
VDS_API void Client_GetMarkerRayContributionCount(VdsClient* client, VdsText SubjectName, VdsText MarkerName,
    COutput_GetMarkerRayContributionCount* output);

typedef struct {
  VdsResult Result; unsigned int CameraID; unsigned int CentroidIndex;
} COutput_GetMarkerRayContribution;
/** The camera and centroid of one of those rays. @frame */
VDS_API void Client_GetMarkerRayContribution(VdsClient* client, VdsText SubjectName, VdsText MarkerName,
    unsigned int MarkerRayContributionIndex, COutput_GetMarkerRayContribution* output);

typedef struct { VdsResult Result; unsigned int MarkerCount; } COutput_GetUnlabeledMarkerCount;
/** How many visible markers belong to no subject. @frame */
VDS_API void Client_GetUnlabeledMarkerCount(VdsClient* client, COutput_GetUnlabeledMarkerCount* output);

typedef struct {
  VdsResult Result; double Translation[3]; unsigned int MarkerID;
} COutput_GetUnlabeledMarkerGlobalTranslation;
/** An unlabeled marker's position and the id of its trajectory. @frame */
VDS_API void Client_GetUnlabeledMarkerGlobalTranslation(VdsClient* client, unsigned int MarkerIndex,
    COutput_GetUnlabeledMarkerGlobalTranslation* output);

typedef struct { VdsResult Result; unsigned int MarkerCount; } COutput_GetLabeledMarkerCount;
/** How many visible markers belong to a subject. @frame */
VDS_API void Client_GetLabeledMarkerCount(VdsClient* client, COutput_GetLabeledMarkerCount* output);

typedef struct {
  VdsResult Result; double Translation[3]; unsigned int MarkerID;
} COutput_GetLabeledMarkerGlobalTranslation;
/** A labeled marker's position and the id of its trajectory. @frame */
VDS_API void Client_GetLabeledMarkerGlobalTranslation(VdsClient* client, unsigned int MarkerIndex,
    COutput_GetLabeledMarkerGlobalTranslation* output);

typedef struct {
  VdsResult Result; double Translation[3]; unsigned int TrajectoryID; unsigned int SubjectID; unsigned int MarkerID;
} COutput_GetLabeledMarkerData;
/** A labeled marker's position with the server's ids of its trajectory, its subject and itself. @frame @added */
VDS_API void Client_GetLabeledMarkerData(VdsClient* client, unsigned int MarkerIndex,
    COutput_GetLabeledMarkerData* output);

/* == Devices == */

typedef struct { VdsResult Result; unsigned int DeviceCount; } COutput_GetDeviceCount;
/** How many devices there are. @frame */
VDS_API void Client_GetDeviceCount(VdsClient* client, COutput_GetDeviceCount* output);

/** The name and type of a device. @frame */
VDS_API VdsResult Client_GetDeviceName(VdsClient* client, unsigned int DeviceIndex, int sizeOfBuffer, char* DeviceName,
    VdsDeviceType* DeviceType);

typedef struct { VdsResult Result; unsigned int DeviceOutputCount; } COutput_GetDeviceOutputCount;
/** How many outputs a device has: one for each component of each channel. @frame */
VDS_API void Client_GetDeviceOutputCount(VdsClient* client, VdsText DeviceName, COutput_GetDeviceOutputCount* output);

/** An output's component name, such as Fx, and its unit. @frame */
VDS_API VdsResult Client_GetDeviceOutputName(VdsClient* client, VdsText DeviceName, unsigned int DeviceOutputIndex,
    int sizeOfBuffer, char* DeviceOutputName, VdsUnit* DeviceOutputUnit);

/** An output's channel name, component name and unit. @frame */
VDS_API VdsResult Client_GetDeviceOutputComponentName(VdsClient* client, VdsText DeviceName,
    unsigned int DeviceOutputIndex, int sizeOfOutputBuffer, char* DeviceOutputName, int sizeOfComponentBuffer,
    char* DeviceOutputComponentName, VdsUnit* DeviceOutputUnit);

typedef struct { VdsResult Result; double Value; VdsBool Occluded; } COutput_GetDeviceOutputValue;
/** The frame's first sample of the first output with that component name. @frame */
VDS_API void Client_GetDeviceOutputValue(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName,
    COutput_GetDeviceOutputValue* output);

typedef struct {
  VdsResult Result; unsigned int DeviceOutputSubsamples; VdsBool Occluded;
} COutput_GetDeviceOutputSubsamples;
/** How many samples of that output belong to this frame; the count can vary. @frame */
VDS_API void Client_GetDeviceOutputSubsamples(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName,
    COutput_GetDeviceOutputSubsamples* output);

/** One of those samples. @name GetDeviceOutputValue @frame */
VDS_API void Client_GetDeviceOutputValueForSubsample(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName,
    unsigned int Subsample, COutput_GetDeviceOutputValue* output);

/** The frame's first sample of the output with that channel and component name. @name GetDeviceOutputValue @frame */
VDS_API void Client_GetDeviceOutputComponentValue(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName,
    VdsText DeviceOutputComponentName, COutput_GetDeviceOutputValue* output);

/** How many samples of that channel and component belong to this frame. @name GetDeviceOutputSubsamples @frame */
VDS_API void Client_GetDeviceOutputComponentSubsamples(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName,
    VdsText DeviceOutputComponentName, COutput_GetDeviceOutputSubsamples* output);

/** One sample of that channel and component. @name GetDeviceOutputValue @frame */
VDS_API void Client_GetDeviceOutputComponentValueForSubsample(VdsClient* client, VdsText DeviceName,
    VdsText DeviceOutputName, VdsText DeviceOutputComponentName, unsigned int Subsample,
    COutput_GetDeviceOutputValue* output);

/* == Force plates == */

typedef struct { VdsResult Result; unsigned int ForcePlateCount; } COutput_GetForcePlateCount;
/** How many force plates there are. @frame */
VDS_API void Client_GetForcePlateCount(VdsClient* client, COutput_GetForcePlateCount* output);

typedef struct { VdsResult Result; unsigned int DeviceId; } COutput_GetForcePlateDeviceId;
/** The server's id of a plate's device. @frame @added */
VDS_API void Client_GetForcePlateDeviceId(VdsClient* client, unsigned int ForcePlateIndex,
    COutput_GetForcePlateDeviceId* output);

typedef struct { VdsResult Result; unsigned int ForcePlateSubsamples; } COutput_GetForcePlateSubsamples;
/** How many of a plate's samples belong to this frame; Unknown when none came. @frame */
VDS_API void Client_GetForcePlateSubsamples(VdsClient* client, unsigned int ForcePlateIndex,
    COutput_GetForcePlateSubsamples* output);

typedef struct { VdsResult Result; double ForceVector[3]; } COutput_GetGlobalForceVector;
/** The frame's first sample of the force on a plate, in N, in world axes. @frame */
VDS_API void Client_GetGlobalForceVector(VdsClient* client, unsigned int ForcePlateIndex,
    COutput_GetGlobalForceVector* output);

/** One sample of the force on a plate, in N, in world axes. @name GetGlobalForceVector @frame */
VDS_API void Client_GetGlobalForceVectorForSubsample(VdsClient* client, unsigned int ForcePlateIndex,
    unsigned int Subsample, COutput_GetGlobalForceVector* output);

typedef struct { VdsResult Result; double ForceVector[3]; } COutput_GetLocalForceVector;
/** One sample of the force on a plate, in N, in the plate's own axes, whatever the axis mapping. @frame @added */
VDS_API void Client_GetLocalForceVector(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample,
    COutput_GetLocalForceVector* output);

typedef struct { VdsResult Result; double MomentVector[3]; } COutput_GetGlobalMomentVector;
/** The frame's first sample of the moment on a plate about the centre of its top, in N m, in world axes. @frame */
VDS_API void Client_GetGlobalMomentVector(VdsClient* client, unsigned int ForcePlateIndex,
    COutput_GetGlobalMomentVector* output);

/** One sample of the moment on a plate about the centre of its top, in N m, in world axes.
 *  @name GetGlobalMomentVector @frame */
VDS_API void Client_GetGlobalMomentVectorForSubsample(VdsClient* client, unsigned int ForcePlateIndex,
    unsigned int Subsample, COutput_GetGlobalMomentVector* output);

typedef struct { VdsResult Result; double MomentVector[3]; } COutput_GetLocalMomentVector;
/** One sample of the moment on a plate about the centre of its top, in N m, in the plate's own axes, whatever the
 *  axis mapping. @frame @added */
VDS_API void Client_GetLocalMomentVector(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample,
    COutput_GetLocalMomentVector* output);

typedef struct { VdsResult Result; double CentreOfPressure[3]; } COutput_GetGlobalCentreOfPressure;
/** The frame's first sample of the centre of pressure, in metres, in world axes. @frame */
VDS_API void Client_GetGlobalCentreOfPressure(VdsClient* client, unsigned int ForcePlateIndex,
    COutput_GetGlobalCentreOfPressure* output);

/** One sample of the centre of pressure, in metres, in world axes. @name GetGlobalCentreOfPressure @frame */
VDS_API void Client_GetGlobalCentreOfPressureForSubsample(VdsClient* client, unsigned int ForcePlateIndex,
    unsigned int Subsample, COutput_GetGlobalCentreOfPressure* output);

typedef struct { VdsResult Result; double CentreOfPressure[3]; } COutput_GetLocalCentreOfPressure;
/** One sample of the centre of pressure, in metres, in the plate's own axes, whatever the axis mapping. @frame
 *  @added */
VDS_API void Client_GetLocalCentreOfPressure(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample,
    COutput_GetLocalCentreOfPressure* output);

typedef struct {
  VdsResult Result; unsigned int VoltageCount; unsigned int Subsamples;
} COutput_GetForcePlateVoltageCount;
/** How many raw outputs a plate has beside force, moment and centre of pressure, and how many samples the first of
 *  them has in this frame. @frame @added */
VDS_API void Client_GetForcePlateVoltageCount(VdsClient* client, unsigned int ForcePlateIndex,
    COutput_GetForcePlateVoltageCount* output);

typedef struct { VdsResult Result; double Value; VdsBool Occluded; } COutput_GetForcePlateVoltage;
/** One sample of one of a plate's raw outputs. @frame @added */
VDS_API void Client_GetForcePlateVoltage(VdsClient* client, unsigned int ForcePlateIndex, unsigned int VoltageIndex,
    unsigned int Subsample, COutput_GetForcePlateVoltage* output);

/* == Eye trackers == */

typedef struct { VdsResult Result; unsigned int EyeTrackerCount; } COutput_GetEyeTrackerCount;
/** How many eye trackers there are. @frame */
VDS_API void Client_GetEyeTrackerCount(VdsClient* client, COutput_GetEyeTrackerCount* output);

typedef struct { VdsResult Result; unsigned int DeviceId; } COutput_GetEyeTrackerDeviceId;
/** The server's id of an eye tracker's device. @frame @added */
VDS_API void Client_GetEyeTrackerDeviceId(VdsClient* client, unsigned int EyeTrackerIndex,
    COutput_GetEyeTrackerDeviceId* output);

typedef struct { VdsResult Result; double Position[3]; VdsBool Occluded; } COutput_GetEyeTrackerGlobalPosition;
/** Where the eye is; occluded without the head's pose, so it needs segment data. @frame */
VDS_API void Client_GetEyeTrackerGlobalPosition(VdsClient* client, unsigned int EyeTrackerIndex,
    COutput_GetEyeTrackerGlobalPosition* output);

typedef struct { VdsResult Result; double GazeVector[3]; VdsBool Occluded; } COutput_GetEyeTrackerGlobalGazeVector;
/** Where the eye looks; occluded without the head's pose or a gaze sample. @frame */
VDS_API void Client_GetEyeTrackerGlobalGazeVector(VdsClient* client, unsigned int EyeTrackerIndex,
    COutput_GetEyeTrackerGlobalGazeVector* output);

/* == Cameras == */

typedef struct { VdsResult Result; unsigned int CameraCount; } COutput_GetCameraCount;
/** How many cameras there are. @frame */
VDS_API void Client_GetCameraCount(VdsClient* client, COutput_GetCameraCount* output);

/** The name that the other camera calls take: "name (id)". @frame */
VDS_API VdsResult Client_GetCameraName(VdsClient* client, unsigned int CameraIndex, int sizeOfBuffer, char* CameraName);

/** How many moving cameras have a calibration in this frame. @frame */
VDS_API void Client_GetDynamicCameraCount(VdsClient* client, COutput_GetCameraCount* output);

/** The name of a moving camera. @output GetCameraName @frame */
VDS_API VdsResult Client_GetDynamicCameraName(VdsClient* client, unsigned int CameraIndex, int sizeOfBuffer,
    char* CameraName);

typedef struct { VdsResult Result; unsigned int CameraId; } COutput_GetCameraId;
/** The server's id of a camera, as rays and the camera filter use it. @frame */
VDS_API void Client_GetCameraId(VdsClient* client, VdsText CameraName, COutput_GetCameraId* output);

typedef struct { VdsResult Result; unsigned int CameraUserId; } COutput_GetCameraUserId;
/** The number that the operator gave a camera. @frame */
VDS_API void Client_GetCameraUserId(VdsClient* client, VdsText CameraName, COutput_GetCameraUserId* output);

/** A camera's model. @frame */
VDS_API VdsResult Client_GetCameraType(VdsClient* client, VdsText CameraName, int sizeOfBuffer, char* CameraType);

/** The name that the operator gave a camera; it can be empty. @frame */
VDS_API VdsResult Client_GetCameraDisplayName(VdsClient* client, VdsText CameraName, int sizeOfBuffer,
    char* CameraDisplayName);

typedef struct { VdsResult Result; unsigned int ResolutionX; unsigned int ResolutionY; } COutput_GetCameraResolution;
/** The sensor's size in pixels. @frame */
VDS_API void Client_GetCameraResolution(VdsClient* client, VdsText CameraName, COutput_GetCameraResolution* output);

typedef struct { VdsResult Result; VdsBool IsVideoCamera; } COutput_GetIsVideoCamera;
/** Whether a camera takes video. @frame */
VDS_API void Client_GetIsVideoCamera(VdsClient* client, VdsText CameraName, COutput_GetIsVideoCamera* output);

/** The sensor's mode; NotPresent when the server sent none. @frame */
VDS_API VdsResult Client_GetCameraSensorMode(VdsClient* client, VdsText CameraName, int sizeOfBuffer, char* SensorMode);

typedef struct {
  VdsResult Result; unsigned int WindowStartX; unsigned int WindowStartY; unsigned int WindowWidth;
  unsigned int WindowHeight;
} COutput_GetCameraWindowSize;
/** The part of the sensor in use, in pixels; NotPresent when the server sent none. @frame */
VDS_API void Client_GetCameraWindowSize(VdsClient* client, VdsText CameraName, COutput_GetCameraWindowSize* output);

typedef struct { VdsResult Result; double Translation[3]; } COutput_GetCameraGlobalTranslation;
/** A camera's position; NotPresent without calibration. @frame */
VDS_API void Client_GetCameraGlobalTranslation(VdsClient* client, VdsText CameraName,
    COutput_GetCameraGlobalTranslation* output);

typedef struct { VdsResult Result; double Rotation[3]; } COutput_GetCameraGlobalRotationHelical;
/** A camera's rotation, as its axis times its angle; NotPresent without calibration. @frame */
VDS_API void Client_GetCameraGlobalRotationHelical(VdsClient* client, VdsText CameraName,
    COutput_GetCameraGlobalRotationHelical* output);

typedef struct { VdsResult Result; double Rotation[9]; } COutput_GetCameraGlobalRotationMatrix;
/** A camera's rotation, as a matrix, row by row; NotPresent without calibration. @frame */
VDS_API void Client_GetCameraGlobalRotationMatrix(VdsClient* client, VdsText CameraName,
    COutput_GetCameraGlobalRotationMatrix* output);

typedef struct { VdsResult Result; double Rotation[4]; } COutput_GetCameraGlobalRotationQuaternion;
/** A camera's rotation, as x, y, z, w; NotPresent without calibration. @frame */
VDS_API void Client_GetCameraGlobalRotationQuaternion(VdsClient* client, VdsText CameraName,
    COutput_GetCameraGlobalRotationQuaternion* output);

typedef struct { VdsResult Result; double Rotation[3]; } COutput_GetCameraGlobalRotationEulerXYZ;
/** A camera's rotation, as the angles of Rx Ry Rz; NotPresent without calibration. @frame */
VDS_API void Client_GetCameraGlobalRotationEulerXYZ(VdsClient* client, VdsText CameraName,
    COutput_GetCameraGlobalRotationEulerXYZ* output);

typedef struct { VdsResult Result; double PrincipalPointX; double PrincipalPointY; } COutput_GetCameraPrincipalPoint;
/** The principal point in pixels; NotPresent without calibration. @frame */
VDS_API void Client_GetCameraPrincipalPoint(VdsClient* client, VdsText CameraName,
    COutput_GetCameraPrincipalPoint* output);

typedef struct { VdsResult Result; double FocalLength; } COutput_GetCameraFocalLength;
/** The focal length in pixels; NotPresent without calibration. @frame */
VDS_API void Client_GetCameraFocalLength(VdsClient* client, VdsText CameraName, COutput_GetCameraFocalLength* output);

typedef struct { VdsResult Result; double LensParameters[3]; } COutput_GetCameraLensParameters;
/** The three radial distortion terms; NotPresent without calibration. @frame */
VDS_API void Client_GetCameraLensParameters(VdsClient* client, VdsText CameraName,
    COutput_GetCameraLensParameters* output);

/* == Centroids, greyscale and video == */

typedef struct { VdsResult Result; unsigned int CentroidCount; } COutput_GetCentroidCount;
/** How many centroids a camera saw; InvalidIndex when the frame has no list for it. @frame */
VDS_API void Client_GetCentroidCount(VdsClient* client, VdsText CameraName, COutput_GetCentroidCount* output);

typedef struct { VdsResult Result; double CentroidPosition[2]; double Radius; } COutput_GetCentroidPosition;
/** A centroid's position and radius in pixels. @frame */
VDS_API void Client_GetCentroidPosition(VdsClient* client, VdsText CameraName, unsigned int CentroidIndex,
    COutput_GetCentroidPosition* output);

typedef struct { VdsResult Result; double Accuracy; } COutput_GetCentroidAccuracy;
/** The server's measure of a centroid's accuracy. @frame @added */
VDS_API void Client_GetCentroidAccuracy(VdsClient* client, VdsText CameraName, unsigned int CentroidIndex,
    COutput_GetCentroidAccuracy* output);

typedef struct { VdsResult Result; double Weight; } COutput_GetCentroidWeight;
/** A centroid's weight; InvalidIndex when the server sent none. @frame */
VDS_API void Client_GetCentroidWeight(VdsClient* client, VdsText CameraName, unsigned int CentroidIndex,
    COutput_GetCentroidWeight* output);

typedef struct { VdsResult Result; unsigned int BlobCount; } COutput_GetGreyscaleBlobCount;
/** How many greyscale blobs a camera saw; InvalidIndex when the frame has no list for it. @frame */
VDS_API void Client_GetGreyscaleBlobCount(VdsClient* client, VdsText CameraName, COutput_GetGreyscaleBlobCount* output);

typedef struct {
  VdsResult Result; unsigned short TwiceOffsetX; unsigned short TwiceOffsetY; unsigned char SensorPixelsPerImagePixelX;
  unsigned char SensorPixelsPerImagePixelY;
} COutput_GetGreyscaleBlobSubsampleInfo;
/** How a camera's blob pixels map to its sensor. @frame */
VDS_API void Client_GetGreyscaleBlobSubsampleInfo(VdsClient* client, VdsText CameraName,
    COutput_GetGreyscaleBlobSubsampleInfo* output);

typedef struct { VdsResult Result; unsigned int LineCount; unsigned int PixelCount; } COutput_GetGreyscaleBlob;
/** A blob as lines: the x, y and length of each in Lines, and their pixels end to end in Pixels. When an array is
 *  too small it answers ArgumentOutOfRange, with the counts. @raw @frame */
VDS_API void Client_GetGreyscaleBlob(VdsClient* client, VdsText CameraName, unsigned int BlobIndex,
    unsigned int sizeOfLines, unsigned int* Lines, unsigned int sizeOfPixels, unsigned char* Pixels,
    COutput_GetGreyscaleBlob* output);

typedef struct {
  VdsResult Result; unsigned int FrameID; unsigned short Width; unsigned short Height; unsigned int Format;
  unsigned int OffsetX; unsigned int OffsetY; unsigned int DataSize;
} COutput_GetVideoFrame;
/** A camera's picture. Format: 0 none, 1 Mono8, 2 BayerRG8, 3 BayerGB8, 4 BayerGR8, 5 BayerBG8, 6 RGB888, 7 BGR888.
 *  When Data is too small it answers ArgumentOutOfRange, with DataSize. @raw @frame */
VDS_API void Client_GetVideoFrame(VdsClient* client, VdsText CameraName, unsigned int sizeOfData, unsigned char* Data,
    COutput_GetVideoFrame* output);

/* == A whole frame in one call == */

typedef struct {
  VdsResult Result; unsigned int FrameNumber; unsigned int SceneVersion; double ArrivalMonotonic;
  double ArrivalWallClock; unsigned int SegmentCount; unsigned int MarkerCount; unsigned int UnlabeledCount;
  unsigned int AnalogCount; unsigned int AnalogSubsamples; unsigned int PlateCount; unsigned int PlateSubsamples;
} COutput_ReadWholeFrame;
/** Copies the fetched frame into the caller's arrays, row by row, axis-mapped, with NaN for whatever is missing.
 *
 *  - Positions: SegmentCount x 3, and Quaternions: SegmentCount x 4 (x, y, z, w), in the world.
 *  - Markers: MarkerCount x 3. Unlabeled: UnlabeledCount x 3.
 *  - Analog: AnalogCount x AnalogSubsamples, a row for each device output. AnalogLengths says how many samples of each
 *    row belong to this frame; NaN pads the rest.
 *  - Plates: PlateCount x PlateSubsamples x 9: force (N), moment (N m) and centre of pressure, in the world.
 *    PlateLengths is like AnalogLengths.
 *
 *  Unit applies to positions, markers and centres of pressure. A null array is skipped. When an array is too small it
 *  answers ArgumentOutOfRange, with the counts, and writes to none. @raw @frame @added */
VDS_API void Client_ReadWholeFrame(VdsClient* client, VdsWholeFrameUnit Unit,
    unsigned int sizeOfPositions, double* Positions, unsigned int sizeOfQuaternions, double* Quaternions,
    unsigned int sizeOfMarkers, double* Markers, unsigned int sizeOfUnlabeled, double* Unlabeled,
    unsigned int sizeOfAnalog, double* Analog, unsigned int sizeOfAnalogLengths, unsigned int* AnalogLengths,
    unsigned int sizeOfPlates, double* Plates, unsigned int sizeOfPlateLengths, unsigned int* PlateLengths,
    COutput_ReadWholeFrame* output);

typedef struct {
  VdsResult Result; unsigned int FrameNumber; unsigned int SceneVersion; double ArrivalMonotonic;
  double ArrivalWallClock; unsigned int SegmentCount; unsigned int MarkerCount; unsigned int UnlabeledCount;
  unsigned int AnalogCount; unsigned int AnalogSubsamples; unsigned int PlateCount; unsigned int PlateSubsamples;
  unsigned int SubjectCount; double CaptureMonotonic; double CaptureWallClock;
} COutput_ReadWholeFrameIn;
/** ReadWholeFrame in a convention, with quaternions that keep their sign from frame to frame, and with more:
 *
 *  - LocalPositions: SegmentCount x 3, and LocalQuaternions: SegmentCount x 4, relative to the parent.
 *  - Velocities and AngularVelocities: SegmentCount x 3, as GetSegmentGlobalVelocity gives them, per second.
 *  - Qualities: SubjectCount, in the order of GetSubjectName.
 *
 *  OutputSize is sizeof *output: a later version may add fields, and will write only those that fit. The convention
 *  applies to all but Analog and Qualities. @raw @frame @tracks Motion @added */
VDS_API void Client_ReadWholeFrameIn(VdsClient* client, VdsWholeFrameConvention Convention, unsigned int OutputSize,
    unsigned int sizeOfPositions, double* Positions, unsigned int sizeOfQuaternions, double* Quaternions,
    unsigned int sizeOfMarkers, double* Markers, unsigned int sizeOfUnlabeled, double* Unlabeled,
    unsigned int sizeOfAnalog, double* Analog, unsigned int sizeOfAnalogLengths, unsigned int* AnalogLengths,
    unsigned int sizeOfPlates, double* Plates, unsigned int sizeOfPlateLengths, unsigned int* PlateLengths,
    unsigned int sizeOfLocalPositions, double* LocalPositions, unsigned int sizeOfLocalQuaternions,
    double* LocalQuaternions, unsigned int sizeOfVelocities, double* Velocities,
    unsigned int sizeOfAngularVelocities, double* AngularVelocities, unsigned int sizeOfQualities, double* Qualities,
    COutput_ReadWholeFrameIn* output);

/** Names a row of Positions and Quaternions, and gives its parent's row, or -1 for a root. @frame @added */
VDS_API VdsResult Client_GetWholeFrameSegment(VdsClient* client, unsigned int RowIndex, int sizeOfSubjectName,
    char* SubjectName, int sizeOfSegmentName, char* SegmentName, int* ParentIndex);

/** Names a row of Markers, and gives the row of its segment, or -1 when it has none. @frame @added */
VDS_API VdsResult Client_GetWholeFrameMarker(VdsClient* client, unsigned int RowIndex, int sizeOfSubjectName,
    char* SubjectName, int sizeOfMarkerName, char* MarkerName, int* ParentIndex);

/** Names a row of Analog. @frame @added */
VDS_API VdsResult Client_GetWholeFrameAnalog(VdsClient* client, unsigned int RowIndex, int sizeOfDeviceName,
    char* DeviceName, int sizeOfOutputName, char* DeviceOutputName, int sizeOfComponentName,
    char* DeviceOutputComponentName, VdsUnit* DeviceOutputUnit);

/** Names a row of Plates. @frame @added */
VDS_API VdsResult Client_GetWholeFramePlate(VdsClient* client, unsigned int RowIndex, int sizeOfBuffer,
    char* DeviceName);

/* == Retiming == */

/** Connects as a Client does, and has segments pushed. Call UpdateFrame for poses. */
VDS_API VdsResult RetimingClient_Connect(VdsClient* client, VdsText HostName);

/** Connects, and with a positive FrameRate (at most 10,000 Hz) ticks at exactly that rate for WaitForFrame.
 *  @name Connect */
VDS_API VdsResult RetimingClient_ConnectAndStart(VdsClient* client, VdsText HostName, double FrameRate);

/** Evaluates every subject at the present moment. NoFrame when none is usable; InvalidOperation while ticking. */
VDS_API VdsResult RetimingClient_UpdateFrame(VdsClient* client);

/** Evaluates every subject Offset milliseconds from now. @name UpdateFrame */
VDS_API VdsResult RetimingClient_UpdateFrameOffset(VdsClient* client, double Offset);

/** Waits for the next tick, and evaluates every subject at that tick less the output latency. InvalidOperation when
 *  not ticking. */
VDS_API VdsResult RetimingClient_WaitForFrame(VdsClient* client);

/** WaitForFrame, but answers EarlyDataRequested when no tick falls within Timeout milliseconds. @name WaitForFrame
 *  @added */
VDS_API VdsResult RetimingClient_WaitForFrameWithTimeout(VdsClient* client, unsigned int Timeout);

/** How far behind each tick the poses are, in milliseconds; 0 at first. Only the last two poses are kept, so keep it
 *  within a frame period. @setting */
VDS_API void RetimingClient_SetOutputLatency(VdsClient* client, double OutputLatency);

/** The output latency in milliseconds. @const */
VDS_API double RetimingClient_OutputLatency(VdsClient* client);

/** How far past a subject's newest pose it is predicted, in milliseconds; 100 at first. Beyond that its poses answer
 *  LateDataRequested. @setting */
VDS_API void RetimingClient_SetMaximumPrediction(VdsClient* client, double MaxPrediction);

/** The maximum prediction in milliseconds. @const */
VDS_API double RetimingClient_MaximumPrediction(VdsClient* client);

/** Writes a CSV log of each frame's arrival and estimated time. An empty path ends it. False when the file cannot be
 *  written. */
VDS_API VdsBool RetimingClient_SetDebugLogFile(VdsClient* client, VdsText LogFile);

/** Writes a CSV log of every pose evaluated. An empty path ends it. False when the file cannot be written. */
VDS_API VdsBool RetimingClient_SetOutputFile(VdsClient* client, VdsText LogFile);

#pragma pack(pop)

#endif
