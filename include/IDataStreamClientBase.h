/* Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit. */
#pragma once

#include <memory>
#include <sstream>
#include <string>
#include <vector>

#include "VdsLinkage.h"
#include "VdsString.h"
#include "ViconDataStreamSDK.h"

namespace ViconDataStreamSDK {
namespace CPP {

/// How a call ended.
namespace Result {
enum Enum {
  Unknown,  ///< The data is missing, or the library failed; GetLastError tells of a failure.
  NotImplemented,  ///< The server did not send this value.
  Success,  ///< The call did what was asked.
  InvalidHostName,  ///< The text names no usable host.
  InvalidMulticastIP,  ///< The text is not a multicast address with an optional port.
  ClientAlreadyConnected,  ///< Disconnect first.
  ClientConnectionFailed,  ///< No DataStream server answered; GetLastError says why.
  ServerAlreadyTransmittingMulticast,  ///< This client has already started multicast.
  ServerNotTransmittingMulticast,  ///< This client has not started multicast.
  NotConnected,  ///< The call needs a connection.
  NoFrame,  ///< No frame has been fetched, or none came in time.
  InvalidIndex,  ///< The index is past the count.
  InvalidCameraName,  ///< The frame has no such camera.
  InvalidSubjectName,  ///< The frame has no such subject.
  InvalidSegmentName,  ///< The subject has no such segment.
  InvalidMarkerName,  ///< The subject has no such marker.
  InvalidDeviceName,  ///< The frame has no such device.
  InvalidDeviceOutputName,  ///< The device has no such output.
  InvalidLatencySampleName,  ///< The frame has no such latency sample.
  CoLinearAxes,  ///< Two of the directions lie on one line.
  LeftHandedAxes,  ///< The directions make a left-handed system.
  HapticAlreadySet,  ///< This client already has the device in that state.
  EarlyDataRequested,  ///< The time asked for is before the oldest pose kept.
  LateDataRequested,  ///< The time asked for is past the maximum prediction.
  InvalidOperation,  ///< The call does not fit the client's state, or the handle is not a live client.
  NotSupported,  ///< The server or this platform lacks the feature.
  ConfigurationFailed,  ///< The operating system refused a setting.
  NotPresent,  ///< The stream does not hold that data.
  ArgumentOutOfRange,  ///< A number is outside its range, or an array is too small.
};
}

/// A direction as an observer sees it, who faces +X of a Z-up server.
namespace Direction {
enum Enum {
  Up,
  Down,
  Left,
  Right,
  Forward,
  Backward,
};
}

/// The server's vertical axis.
namespace ServerOrientation {
enum Enum {
  Unknown,
  YUp,
  ZUp,
};
}

/// How frames travel.
namespace StreamMode {
enum Enum {
  ClientPull,  ///< GetFrame asks for the latest frame and waits for it.
  ClientPullPreFetch,  ///< The next frame is asked for as soon as one is fetched.
  ServerPush,  ///< The server sends every frame; the lowest delay.
};
}

/// The standard of a timecode.
namespace TimecodeStandard {
enum Enum {
  None,
  PAL,
  NTSC,
  NTSCDrop,
  Film,
  NTSCFilm,
  ATSC,
};
}

/// What a device is.
namespace DeviceType {
enum Enum {
  Unknown,
  ForcePlate,
  EyeTracker,
};
}

/// The SI unit of a device output.
namespace Unit {
enum Enum {
  Unknown,
  Volt,
  Newton,
  NewtonMeter,
  Meter,
  Kilogram,
  Second,
  Ampere,
  Kelvin,
  Mole,
  Candela,
  Radian,
  Steradian,
  MeterSquared,
  MeterCubed,
  MeterPerSecond,
  MeterPerSecondSquared,
  RadianPerSecond,
  RadianPerSecondSquared,
  Hertz,
  Joule,
  Watt,
  Pascal,
  Lumen,
  Lux,
  Coulomb,
  Ohm,
  Farad,
  Weber,
  Tesla,
  Henry,
  Siemens,
  Becquerel,
  Gray,
  Sievert,
  Katal,
};
}

/// The unit of the lengths in a whole frame.
namespace WholeFrameUnit {
enum Enum {
  Millimeters,
  Meters,
};
}

/// The axes and the unit of length of a whole frame. Forward is the lab's X axis and left its Y, as by default.
namespace WholeFrameConvention {
enum Enum {
  Mapped,  ///< The axes of SetAxisMapping, in millimetres.
  MappedMeters,  ///< The axes of SetAxisMapping, in metres.
  Ros,  ///< East (the lab's X), north, up; bodies forward, left, up; metres.
  Ned,  ///< North (the lab's Y), east, down; bodies forward, right, down; metres.
  OpenSim,  ///< Forward, up, right; metres.
  Unity,  ///< Right, up, forward, which is left-handed; metres.
  Unreal,  ///< Forward, right, up, which is left-handed; centimetres.
};
}

class Output_SimpleResult {
public:
  Result::Enum Result;
};

class Output_EnabledFlag {
public:
  bool Enabled;
};

class Output_GetGreyscaleBlob {
public:
  Result::Enum Result;
  std::vector<unsigned int> BlobLinePositionsX;
  std::vector<unsigned int> BlobLinePositionsY;
  std::vector<std::vector<unsigned char>> BlobLinePixelValues;
};

class Output_GetVideoFrame {
public:
  enum EFormat { ENoVideo, EMono8, EBayerRG8, EBayerGB8, EBayerGR8, EBayerBG8, ERGB888, EBGR888 };

  Result::Enum Result;
  unsigned int m_FrameID;
  unsigned short m_Width;
  unsigned short m_Height;
  unsigned int m_Format;
  unsigned int m_OffsetX;
  unsigned int m_OffsetY;
  std::shared_ptr<std::vector<unsigned char>> m_Data;
};

class Output_GetVersion {
public:
  unsigned int Major;
  unsigned int Minor;
  unsigned int Point;
  unsigned int Revision;
};

class Output_GetProductVersion {
public:
  unsigned int Major;
  unsigned int Minor;
  unsigned int Point;
};

class Output_GetLastError {
public:
  Result::Enum Result;
  String Error;
};

class Output_Connect : public Output_SimpleResult {};

class Output_ConnectToMulticast : public Output_SimpleResult {};

class Output_Disconnect : public Output_SimpleResult {};

class Output_IsConnected {
public:
  bool Connected;
};

class Output_SetConnectionTimeout : public Output_SimpleResult {};

class Output_SetAutoReconnect : public Output_SimpleResult {};

class Output_StartTransmittingMulticast : public Output_SimpleResult {};

class Output_StopTransmittingMulticast : public Output_SimpleResult {};

class Output_GetStatistics {
public:
  Result::Enum Result;
  unsigned long long FramesReceived;
  unsigned long long FramesDropped;
  unsigned long long FramesMissing;
  unsigned long long Reconnects;
  unsigned long long MalformedDatagrams;
};

class Output_GetFramesSkipped {
public:
  Result::Enum Result;
  unsigned long long FramesSkipped;
};

class Output_SetTimingLogFile : public Output_SimpleResult {};

class Output_ConfigureWireless {
public:
  Result::Enum Result;
  String Error;
};

class Output_EnableSegmentData : public Output_SimpleResult {};

class Output_DisableSegmentData : public Output_SimpleResult {};

class Output_IsSegmentDataEnabled : public Output_EnabledFlag {};

class Output_EnableLightweightSegmentData : public Output_SimpleResult {};

class Output_DisableLightweightSegmentData : public Output_SimpleResult {};

class Output_IsLightweightSegmentDataEnabled : public Output_EnabledFlag {};

class Output_EnableMarkerData : public Output_SimpleResult {};

class Output_DisableMarkerData : public Output_SimpleResult {};

class Output_IsMarkerDataEnabled : public Output_EnabledFlag {};

class Output_EnableUnlabeledMarkerData : public Output_SimpleResult {};

class Output_DisableUnlabeledMarkerData : public Output_SimpleResult {};

class Output_IsUnlabeledMarkerDataEnabled : public Output_EnabledFlag {};

class Output_EnableMarkerRayData : public Output_SimpleResult {};

class Output_DisableMarkerRayData : public Output_SimpleResult {};

class Output_IsMarkerRayDataEnabled : public Output_EnabledFlag {};

class Output_EnableDeviceData : public Output_SimpleResult {};

class Output_DisableDeviceData : public Output_SimpleResult {};

class Output_IsDeviceDataEnabled : public Output_EnabledFlag {};

class Output_EnableCentroidData : public Output_SimpleResult {};

class Output_DisableCentroidData : public Output_SimpleResult {};

class Output_IsCentroidDataEnabled : public Output_EnabledFlag {};

class Output_EnableGreyscaleData : public Output_SimpleResult {};

class Output_DisableGreyscaleData : public Output_SimpleResult {};

class Output_IsGreyscaleDataEnabled : public Output_EnabledFlag {};

class Output_EnableVideoData : public Output_SimpleResult {};

class Output_DisableVideoData : public Output_SimpleResult {};

class Output_IsVideoDataEnabled : public Output_EnabledFlag {};

class Output_EnableCameraCalibrationData : public Output_SimpleResult {};

class Output_DisableCameraCalibrationData : public Output_SimpleResult {};

class Output_IsCameraCalibrationDataEnabled : public Output_EnabledFlag {};

class Output_EnableDebugData : public Output_SimpleResult {};

class Output_DisableDebugData : public Output_SimpleResult {};

class Output_IsDebugDataEnabled : public Output_EnabledFlag {};

class Output_AddToSubjectFilter : public Output_SimpleResult {};

class Output_ClearSubjectFilter : public Output_SimpleResult {};

class Output_SetCameraFilter : public Output_SimpleResult {};

class Output_SetAxisMapping : public Output_SimpleResult {};

class Output_GetAxisMapping {
public:
  Direction::Enum XAxis;
  Direction::Enum YAxis;
  Direction::Enum ZAxis;
};

class Output_GetServerOrientation {
public:
  Result::Enum Result;
  ServerOrientation::Enum Orientation;
};

class Output_SetApexDeviceFeedback : public Output_SimpleResult {};

class Output_SetStreamMode : public Output_SimpleResult {};

class Output_SetFrameTimeout : public Output_SimpleResult {};

class Output_SetBusyWait : public Output_SimpleResult {};

class Output_GetFrame : public Output_SimpleResult {};

class Output_GetFrameNumber {
public:
  Result::Enum Result;
  unsigned int FrameNumber;
};

class Output_GetHardwareFrameNumber {
public:
  Result::Enum Result;
  unsigned int HardwareFrameNumber;
};

class Output_GetFrameArrivalTime {
public:
  Result::Enum Result;
  double Monotonic;
  double WallClock;
};

class Output_GetFrameCaptureTime {
public:
  Result::Enum Result;
  double Monotonic;
  double WallClock;
};

class Output_GetSceneVersion {
public:
  Result::Enum Result;
  unsigned int SceneVersion;
};

class Output_GetTimecode {
public:
  Result::Enum Result;
  unsigned int Hours;
  unsigned int Minutes;
  unsigned int Seconds;
  unsigned int Frames;
  unsigned int SubFrame;
  bool FieldFlag;
  TimecodeStandard::Enum Standard;
  unsigned int SubFramesPerFrame;
  unsigned int UserBits;
};

class Output_GetFrameRate {
public:
  Result::Enum Result;
  double FrameRateHz;
};

class Output_GetFrameRateCount {
public:
  Result::Enum Result;
  unsigned int Count;
};

class Output_GetFrameRateName {
public:
  Result::Enum Result;
  String Name;
};

class Output_GetFrameRateValue {
public:
  Result::Enum Result;
  double Value;
};

class Output_GetLatencySampleCount {
public:
  Result::Enum Result;
  unsigned int Count;
};

class Output_GetLatencySampleName {
public:
  Result::Enum Result;
  String Name;
};

class Output_GetLatencySampleValue {
public:
  Result::Enum Result;
  double Value;
};

class Output_GetLatencyTotal {
public:
  Result::Enum Result;
  double Total;
};

class Output_GetSubjectCount {
public:
  Result::Enum Result;
  unsigned int SubjectCount;
};

class Output_GetSubjectName {
public:
  Result::Enum Result;
  String SubjectName;
};

class Output_GetSubjectRootSegmentName {
public:
  Result::Enum Result;
  String SegmentName;
};

class Output_GetSegmentCount {
public:
  Result::Enum Result;
  unsigned int SegmentCount;
};

class Output_GetSegmentName {
public:
  Result::Enum Result;
  String SegmentName;
};

class Output_GetSegmentChildCount {
public:
  Result::Enum Result;
  unsigned int SegmentCount;
};

class Output_GetSegmentChildName {
public:
  Result::Enum Result;
  String SegmentName;
};

class Output_GetSegmentParentName {
public:
  Result::Enum Result;
  String SegmentName;
};

class Output_GetObjectQuality {
public:
  Result::Enum Result;
  double Quality;
};

class Output_GetSegmentStaticTranslation {
public:
  Result::Enum Result;
  double Translation[3];
};

class Output_GetSegmentStaticRotationHelical {
public:
  Result::Enum Result;
  double Rotation[3];
};

class Output_GetSegmentStaticRotationMatrix {
public:
  Result::Enum Result;
  double Rotation[9];
};

class Output_GetSegmentStaticRotationQuaternion {
public:
  Result::Enum Result;
  double Rotation[4];
};

class Output_GetSegmentStaticRotationEulerXYZ {
public:
  Result::Enum Result;
  double Rotation[3];
};

class Output_GetSegmentStaticScale {
public:
  Result::Enum Result;
  double Scale[3];
};

class Output_GetSegmentGlobalTranslation {
public:
  Result::Enum Result;
  double Translation[3];
  bool Occluded;
};

class Output_GetSegmentGlobalRotationHelical {
public:
  Result::Enum Result;
  double Rotation[3];
  bool Occluded;
};

class Output_GetSegmentGlobalRotationMatrix {
public:
  Result::Enum Result;
  double Rotation[9];
  bool Occluded;
};

class Output_GetSegmentGlobalRotationQuaternion {
public:
  Result::Enum Result;
  double Rotation[4];
  bool Occluded;
};

class Output_GetSegmentGlobalRotationEulerXYZ {
public:
  Result::Enum Result;
  double Rotation[3];
  bool Occluded;
};

class Output_GetSegmentGlobalVelocity {
public:
  Result::Enum Result;
  double Linear[3];
  double Angular[3];
  bool Occluded;
};

class Output_SetVelocityWindow : public Output_SimpleResult {};

class Output_GetSegmentLocalTranslation {
public:
  Result::Enum Result;
  double Translation[3];
  bool Occluded;
};

class Output_GetSegmentLocalRotationHelical {
public:
  Result::Enum Result;
  double Rotation[3];
  bool Occluded;
};

class Output_GetSegmentLocalRotationMatrix {
public:
  Result::Enum Result;
  double Rotation[9];
  bool Occluded;
};

class Output_GetSegmentLocalRotationQuaternion {
public:
  Result::Enum Result;
  double Rotation[4];
  bool Occluded;
};

class Output_GetSegmentLocalRotationEulerXYZ {
public:
  Result::Enum Result;
  double Rotation[3];
  bool Occluded;
};

class Output_GetMarkerCount {
public:
  Result::Enum Result;
  unsigned int MarkerCount;
};

class Output_GetMarkerName {
public:
  Result::Enum Result;
  String MarkerName;
};

class Output_GetMarkerParentName {
public:
  Result::Enum Result;
  String SegmentName;
};

class Output_GetMarkerGlobalTranslation {
public:
  Result::Enum Result;
  double Translation[3];
  bool Occluded;
};

class Output_GetMarkerRayContributionCount {
public:
  Result::Enum Result;
  unsigned int RayContributionsCount;
};

class Output_GetMarkerRayContribution {
public:
  Result::Enum Result;
  unsigned int CameraID;
  unsigned int CentroidIndex;
};

class Output_GetUnlabeledMarkerCount {
public:
  Result::Enum Result;
  unsigned int MarkerCount;
};

class Output_GetUnlabeledMarkerGlobalTranslation {
public:
  Result::Enum Result;
  double Translation[3];
  unsigned int MarkerID;
};

class Output_GetLabeledMarkerCount {
public:
  Result::Enum Result;
  unsigned int MarkerCount;
};

class Output_GetLabeledMarkerGlobalTranslation {
public:
  Result::Enum Result;
  double Translation[3];
  unsigned int MarkerID;
};

class Output_GetLabeledMarkerData {
public:
  Result::Enum Result;
  double Translation[3];
  unsigned int TrajectoryID;
  unsigned int SubjectID;
  unsigned int MarkerID;
};

class Output_GetDeviceCount {
public:
  Result::Enum Result;
  unsigned int DeviceCount;
};

class Output_GetDeviceName {
public:
  Result::Enum Result;
  String DeviceName;
  DeviceType::Enum DeviceType;
};

class Output_GetDeviceOutputCount {
public:
  Result::Enum Result;
  unsigned int DeviceOutputCount;
};

class Output_GetDeviceOutputName {
public:
  Result::Enum Result;
  String DeviceOutputName;
  Unit::Enum DeviceOutputUnit;
};

class Output_GetDeviceOutputComponentName {
public:
  Result::Enum Result;
  String DeviceOutputName;
  String DeviceOutputComponentName;
  Unit::Enum DeviceOutputUnit;
};

class Output_GetDeviceOutputValue {
public:
  Result::Enum Result;
  double Value;
  bool Occluded;
};

class Output_GetDeviceOutputSubsamples {
public:
  Result::Enum Result;
  unsigned int DeviceOutputSubsamples;
  bool Occluded;
};

class Output_GetForcePlateCount {
public:
  Result::Enum Result;
  unsigned int ForcePlateCount;
};

class Output_GetForcePlateDeviceId {
public:
  Result::Enum Result;
  unsigned int DeviceId;
};

class Output_GetForcePlateSubsamples {
public:
  Result::Enum Result;
  unsigned int ForcePlateSubsamples;
};

class Output_GetGlobalForceVector {
public:
  Result::Enum Result;
  double ForceVector[3];
};

class Output_GetLocalForceVector {
public:
  Result::Enum Result;
  double ForceVector[3];
};

class Output_GetGlobalMomentVector {
public:
  Result::Enum Result;
  double MomentVector[3];
};

class Output_GetLocalMomentVector {
public:
  Result::Enum Result;
  double MomentVector[3];
};

class Output_GetGlobalCentreOfPressure {
public:
  Result::Enum Result;
  double CentreOfPressure[3];
};

class Output_GetLocalCentreOfPressure {
public:
  Result::Enum Result;
  double CentreOfPressure[3];
};

class Output_GetForcePlateVoltageCount {
public:
  Result::Enum Result;
  unsigned int VoltageCount;
  unsigned int Subsamples;
};

class Output_GetForcePlateVoltage {
public:
  Result::Enum Result;
  double Value;
  bool Occluded;
};

class Output_GetEyeTrackerCount {
public:
  Result::Enum Result;
  unsigned int EyeTrackerCount;
};

class Output_GetEyeTrackerDeviceId {
public:
  Result::Enum Result;
  unsigned int DeviceId;
};

class Output_GetEyeTrackerGlobalPosition {
public:
  Result::Enum Result;
  double Position[3];
  bool Occluded;
};

class Output_GetEyeTrackerGlobalGazeVector {
public:
  Result::Enum Result;
  double GazeVector[3];
  bool Occluded;
};

class Output_GetCameraCount {
public:
  Result::Enum Result;
  unsigned int CameraCount;
};

class Output_GetCameraName {
public:
  Result::Enum Result;
  String CameraName;
};

class Output_GetCameraId {
public:
  Result::Enum Result;
  unsigned int CameraId;
};

class Output_GetCameraUserId {
public:
  Result::Enum Result;
  unsigned int CameraUserId;
};

class Output_GetCameraType {
public:
  Result::Enum Result;
  String CameraType;
};

class Output_GetCameraDisplayName {
public:
  Result::Enum Result;
  String CameraDisplayName;
};

class Output_GetCameraResolution {
public:
  Result::Enum Result;
  unsigned int ResolutionX;
  unsigned int ResolutionY;
};

class Output_GetIsVideoCamera {
public:
  Result::Enum Result;
  bool IsVideoCamera;
};

class Output_GetCameraSensorMode {
public:
  Result::Enum Result;
  String SensorMode;
};

class Output_GetCameraWindowSize {
public:
  Result::Enum Result;
  unsigned int WindowStartX;
  unsigned int WindowStartY;
  unsigned int WindowWidth;
  unsigned int WindowHeight;
};

class Output_GetCameraGlobalTranslation {
public:
  Result::Enum Result;
  double Translation[3];
};

class Output_GetCameraGlobalRotationHelical {
public:
  Result::Enum Result;
  double Rotation[3];
};

class Output_GetCameraGlobalRotationMatrix {
public:
  Result::Enum Result;
  double Rotation[9];
};

class Output_GetCameraGlobalRotationQuaternion {
public:
  Result::Enum Result;
  double Rotation[4];
};

class Output_GetCameraGlobalRotationEulerXYZ {
public:
  Result::Enum Result;
  double Rotation[3];
};

class Output_GetCameraPrincipalPoint {
public:
  Result::Enum Result;
  double PrincipalPointX;
  double PrincipalPointY;
};

class Output_GetCameraFocalLength {
public:
  Result::Enum Result;
  double FocalLength;
};

class Output_GetCameraLensParameters {
public:
  Result::Enum Result;
  double LensParameters[3];
};

class Output_GetCentroidCount {
public:
  Result::Enum Result;
  unsigned int CentroidCount;
};

class Output_GetCentroidPosition {
public:
  Result::Enum Result;
  double CentroidPosition[2];
  double Radius;
};

class Output_GetCentroidAccuracy {
public:
  Result::Enum Result;
  double Accuracy;
};

class Output_GetCentroidWeight {
public:
  Result::Enum Result;
  double Weight;
};

class Output_GetGreyscaleBlobCount {
public:
  Result::Enum Result;
  unsigned int BlobCount;
};

class Output_GetGreyscaleBlobSubsampleInfo {
public:
  Result::Enum Result;
  unsigned short TwiceOffsetX;
  unsigned short TwiceOffsetY;
  unsigned char SensorPixelsPerImagePixelX;
  unsigned char SensorPixelsPerImagePixelY;
};

class Output_GetWholeFrameSegment {
public:
  Result::Enum Result;
  String SubjectName;
  String SegmentName;
  int ParentIndex;
};

class Output_GetWholeFrameMarker {
public:
  Result::Enum Result;
  String SubjectName;
  String MarkerName;
  int ParentIndex;
};

class Output_GetWholeFrameAnalog {
public:
  Result::Enum Result;
  String DeviceName;
  String DeviceOutputName;
  String DeviceOutputComponentName;
  Unit::Enum DeviceOutputUnit;
};

class Output_GetWholeFramePlate {
public:
  Result::Enum Result;
  String DeviceName;
};

class Output_UpdateFrame : public Output_SimpleResult {};

class Output_WaitForFrame : public Output_SimpleResult {};

/// The calls that Client and RetimingClient have in common.
class IDataStreamClientBase {
public:
  virtual ~IDataStreamClientBase() {}

  /// The level of the vendor's interface that this library offers: 1.12.
  virtual Output_GetVersion GetVersion() const = 0;

  /// Ends the connection, wakes blocked calls, and cancels a pending Connect or reconnection.
  virtual Output_Disconnect Disconnect() = 0;

  /// Whether any route to the server is up.
  virtual Output_IsConnected IsConnected() const = 0;

  /// How long Connect may take, in milliseconds; 5000 at first. Below 10 sets 10 and answers ArgumentOutOfRange.
  virtual Output_SetConnectionTimeout SetConnectionTimeout(unsigned int i_Timeout) = 0;

  /// Writes CSV logs of each frame fetched (ClientLog) and each frame received (StreamLog). An empty path ends that
  /// log. InvalidOperation when a file cannot be written.
  virtual Output_SetTimingLogFile SetTimingLogFile(const String& i_ClientLog, const String& i_StreamLog) = 0;

  /// Subscribes to poses in a compact, single-precision form, and turns every other switch but camera calibration off.
  /// InvalidOperation when the server does not offer them.
  virtual Output_EnableLightweightSegmentData EnableLightweightSegmentData() = 0;

  /// Unsubscribes from lightweight segments.
  virtual Output_DisableLightweightSegmentData DisableLightweightSegmentData() = 0;

  /// Whether the client subscribes to lightweight segments.
  virtual Output_IsLightweightSegmentDataEnabled IsLightweightSegmentDataEnabled() const = 0;

  /// Limits poses and quality to the subjects added, from the next frame on. The subject must be in the fetched frame;
  /// from then on it is followed by name.
  virtual Output_AddToSubjectFilter AddToSubjectFilter(const String& i_SubjectName) = 0;

  /// Receives every subject again.
  virtual Output_ClearSubjectFilter ClearSubjectFilter() = 0;

  /// Chooses where X, Y and Z point in every value read; Forward, Left, Up at first. A refused mapping leaves the old
  /// one.
  virtual Output_SetAxisMapping SetAxisMapping(Direction::Enum i_XAxis, Direction::Enum i_YAxis, Direction::Enum i_ZAxis) = 0;

  /// The mapping in force.
  virtual Output_GetAxisMapping GetAxisMapping() const = 0;

  /// How many subjects there are.
  virtual Output_GetSubjectCount GetSubjectCount() const = 0;

  /// The name of a subject.
  virtual Output_GetSubjectName GetSubjectName(unsigned int i_SubjectIndex) const = 0;

  /// The segment that has no parent; Unknown when there is none.
  virtual Output_GetSubjectRootSegmentName GetSubjectRootSegmentName(const String& i_SubjectName) const = 0;

  /// How many segments a subject has.
  virtual Output_GetSegmentCount GetSegmentCount(const String& i_SubjectName) const = 0;

  /// The name of a segment.
  virtual Output_GetSegmentName GetSegmentName(const String& i_SubjectName, unsigned int i_SegmentIndex) const = 0;

  /// How many segments have this one as their parent.
  virtual Output_GetSegmentChildCount GetSegmentChildCount(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// The name of a segment's child.
  virtual Output_GetSegmentChildName GetSegmentChildName(const String& i_SubjectName, const String& i_SegmentName, unsigned int i_SegmentIndex) const = 0;

  /// The name of a segment's parent; empty for a root. Client answers Unknown for a root whose static scale is not 1,
  /// which tells game-engine plug-ins not to divide its translation by that scale.
  virtual Output_GetSegmentParentName GetSegmentParentName(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's position at rest, relative to its parent.
  virtual Output_GetSegmentStaticTranslation GetSegmentStaticTranslation(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's rotation at rest, relative to its parent, as its axis times its angle.
  virtual Output_GetSegmentStaticRotationHelical GetSegmentStaticRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's rotation at rest, relative to its parent, as a matrix, row by row.
  virtual Output_GetSegmentStaticRotationMatrix GetSegmentStaticRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's rotation at rest, relative to its parent, as x, y, z, w.
  virtual Output_GetSegmentStaticRotationQuaternion GetSegmentStaticRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's rotation at rest, relative to its parent, as the angles of Rx Ry Rz.
  virtual Output_GetSegmentStaticRotationEulerXYZ GetSegmentStaticRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's scale, which is not axis-mapped. NotSupported when the server offers no scale, NotPresent when this
  /// subject has none.
  virtual Output_GetSegmentStaticScale GetSegmentStaticScale(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's position in the world; zeros when occluded.
  virtual Output_GetSegmentGlobalTranslation GetSegmentGlobalTranslation(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's rotation in the world, as its axis times its angle; zeros when occluded.
  virtual Output_GetSegmentGlobalRotationHelical GetSegmentGlobalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's rotation in the world, as a matrix, row by row; zeros when occluded.
  virtual Output_GetSegmentGlobalRotationMatrix GetSegmentGlobalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's rotation in the world, as x, y, z, w; zeros when occluded.
  virtual Output_GetSegmentGlobalRotationQuaternion GetSegmentGlobalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's rotation in the world, as the angles of Rx Ry Rz; zeros when occluded.
  virtual Output_GetSegmentGlobalRotationEulerXYZ GetSegmentGlobalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's position relative to its parent; zeros when occluded.
  virtual Output_GetSegmentLocalTranslation GetSegmentLocalTranslation(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's rotation relative to its parent, as its axis times its angle; zeros when occluded.
  virtual Output_GetSegmentLocalRotationHelical GetSegmentLocalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's rotation relative to its parent, as a matrix, row by row; zeros when occluded.
  virtual Output_GetSegmentLocalRotationMatrix GetSegmentLocalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's rotation relative to its parent, as x, y, z, w; zeros when occluded.
  virtual Output_GetSegmentLocalRotationQuaternion GetSegmentLocalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const = 0;

  /// A segment's rotation relative to its parent, as the angles of Rx Ry Rz; zeros when occluded.
  virtual Output_GetSegmentLocalRotationEulerXYZ GetSegmentLocalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const = 0;
};

}  // namespace CPP
}  // namespace ViconDataStreamSDK

VDS_LOCAL_CLASS("21IDataStreamClientBase")
VDS_LOCAL_CLASS("24Output_ConfigureWireless")
VDS_LOCAL_CLASS("23Output_GetFrameRateName")
VDS_LOCAL_CLASS("27Output_GetLatencySampleName")
VDS_LOCAL_CLASS("21Output_GetSubjectName")
VDS_LOCAL_CLASS("32Output_GetSubjectRootSegmentName")
VDS_LOCAL_CLASS("21Output_GetSegmentName")
VDS_LOCAL_CLASS("26Output_GetSegmentChildName")
VDS_LOCAL_CLASS("27Output_GetSegmentParentName")
VDS_LOCAL_CLASS("20Output_GetMarkerName")
VDS_LOCAL_CLASS("26Output_GetMarkerParentName")
VDS_LOCAL_CLASS("20Output_GetDeviceName")
VDS_LOCAL_CLASS("26Output_GetDeviceOutputName")
VDS_LOCAL_CLASS("35Output_GetDeviceOutputComponentName")
VDS_LOCAL_CLASS("20Output_GetCameraName")
VDS_LOCAL_CLASS("20Output_GetCameraType")
VDS_LOCAL_CLASS("27Output_GetCameraDisplayName")
VDS_LOCAL_CLASS("26Output_GetCameraSensorMode")
