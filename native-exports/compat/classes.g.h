/* Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit. */
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "borrowed_string.h"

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

class Output_Connect : public Output_SimpleResult {};

class Output_ConnectToMulticast : public Output_SimpleResult {};

class Output_Disconnect : public Output_SimpleResult {};

class Output_IsConnected {
public:
  bool Connected;
};

class Output_SetConnectionTimeout : public Output_SimpleResult {};

class Output_StartTransmittingMulticast : public Output_SimpleResult {};

class Output_StopTransmittingMulticast : public Output_SimpleResult {};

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

class Output_GetGlobalMomentVector {
public:
  Result::Enum Result;
  double MomentVector[3];
};

class Output_GetGlobalCentreOfPressure {
public:
  Result::Enum Result;
  double CentreOfPressure[3];
};

class Output_GetEyeTrackerCount {
public:
  Result::Enum Result;
  unsigned int EyeTrackerCount;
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

class Output_UpdateFrame : public Output_SimpleResult {};

class Output_WaitForFrame : public Output_SimpleResult {};

class COMPAT_EXPORT IDataStreamClientBase {
public:
  virtual Output_GetVersion GetVersion() const = 0;
  #if COMPAT_MINOR >= 12
  virtual Output_SetConnectionTimeout SetConnectionTimeout(unsigned int i_Timeout) = 0;
  #endif
  virtual Output_Disconnect Disconnect() = 0;
  virtual Output_IsConnected IsConnected() const = 0;
  virtual Output_EnableLightweightSegmentData EnableLightweightSegmentData() = 0;
  virtual Output_DisableLightweightSegmentData DisableLightweightSegmentData() = 0;
  virtual Output_IsLightweightSegmentDataEnabled IsLightweightSegmentDataEnabled() const = 0;
  virtual Output_SetAxisMapping SetAxisMapping(Direction::Enum i_XAxis, Direction::Enum i_YAxis, Direction::Enum i_ZAxis) = 0;
  virtual Output_GetAxisMapping GetAxisMapping() const = 0;
  virtual Output_GetSubjectCount GetSubjectCount() const = 0;
  virtual Output_GetSubjectName GetSubjectName(unsigned int i_SubjectIndex) const = 0;
  virtual Output_GetSubjectRootSegmentName GetSubjectRootSegmentName(const String& i_SubjectName) const = 0;
  virtual Output_GetSegmentCount GetSegmentCount(const String& i_SubjectName) const = 0;
  virtual Output_GetSegmentName GetSegmentName(const String& i_SubjectName, unsigned int i_SegmentIndex) const = 0;
  virtual Output_GetSegmentChildCount GetSegmentChildCount(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentChildName GetSegmentChildName(const String& i_SubjectName, const String& i_SegmentName, unsigned int i_SegmentIndex) const = 0;
  virtual Output_GetSegmentParentName GetSegmentParentName(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentStaticTranslation GetSegmentStaticTranslation(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentStaticRotationHelical GetSegmentStaticRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentStaticRotationMatrix GetSegmentStaticRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentStaticRotationQuaternion GetSegmentStaticRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentStaticRotationEulerXYZ GetSegmentStaticRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentStaticScale GetSegmentStaticScale(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentGlobalTranslation GetSegmentGlobalTranslation(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentGlobalRotationHelical GetSegmentGlobalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentGlobalRotationMatrix GetSegmentGlobalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentGlobalRotationQuaternion GetSegmentGlobalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentGlobalRotationEulerXYZ GetSegmentGlobalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentLocalTranslation GetSegmentLocalTranslation(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentLocalRotationHelical GetSegmentLocalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentLocalRotationMatrix GetSegmentLocalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentLocalRotationQuaternion GetSegmentLocalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_GetSegmentLocalRotationEulerXYZ GetSegmentLocalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const = 0;
  virtual Output_ClearSubjectFilter ClearSubjectFilter() = 0;
  virtual Output_AddToSubjectFilter AddToSubjectFilter(const String& i_SubjectName) = 0;
  virtual Output_SetTimingLogFile SetTimingLogFile(const String& i_ClientLog, const String& i_StreamLog) = 0;
};

class COMPAT_EXPORT Client : public IDataStreamClientBase {
public:
  Client();
  virtual ~Client();
  Output_GetVersion GetVersion() const override;
  Output_Connect Connect(const String& i_HostName);
  Output_ConnectToMulticast ConnectToMulticast(const String& i_LocalIP, const String& i_MulticastIP);
  Output_Disconnect Disconnect() override;
  Output_IsConnected IsConnected() const override;
  #if COMPAT_MINOR >= 12
  Output_SetConnectionTimeout SetConnectionTimeout(unsigned int i_Timeout) override;
  #endif
  Output_StartTransmittingMulticast StartTransmittingMulticast(const String& i_ServerIP, const String& i_MulticastIP);
  Output_StopTransmittingMulticast StopTransmittingMulticast();
  Output_SetTimingLogFile SetTimingLogFile(const String& i_ClientLog, const String& i_StreamLog) override;
  virtual Output_ConfigureWireless ConfigureWireless();
  Output_EnableSegmentData EnableSegmentData();
  Output_DisableSegmentData DisableSegmentData();
  Output_IsSegmentDataEnabled IsSegmentDataEnabled() const;
  Output_EnableLightweightSegmentData EnableLightweightSegmentData() override;
  Output_DisableLightweightSegmentData DisableLightweightSegmentData() override;
  Output_IsLightweightSegmentDataEnabled IsLightweightSegmentDataEnabled() const override;
  Output_EnableMarkerData EnableMarkerData();
  Output_DisableMarkerData DisableMarkerData();
  Output_IsMarkerDataEnabled IsMarkerDataEnabled() const;
  Output_EnableUnlabeledMarkerData EnableUnlabeledMarkerData();
  Output_DisableUnlabeledMarkerData DisableUnlabeledMarkerData();
  Output_IsUnlabeledMarkerDataEnabled IsUnlabeledMarkerDataEnabled() const;
  Output_EnableMarkerRayData EnableMarkerRayData();
  Output_DisableMarkerRayData DisableMarkerRayData();
  Output_IsMarkerRayDataEnabled IsMarkerRayDataEnabled() const;
  Output_EnableDeviceData EnableDeviceData();
  Output_DisableDeviceData DisableDeviceData();
  Output_IsDeviceDataEnabled IsDeviceDataEnabled() const;
  Output_EnableCentroidData EnableCentroidData();
  Output_DisableCentroidData DisableCentroidData();
  Output_IsCentroidDataEnabled IsCentroidDataEnabled() const;
  Output_EnableGreyscaleData EnableGreyscaleData();
  Output_DisableGreyscaleData DisableGreyscaleData();
  Output_IsGreyscaleDataEnabled IsGreyscaleDataEnabled() const;
  Output_EnableVideoData EnableVideoData();
  Output_DisableVideoData DisableVideoData();
  Output_IsVideoDataEnabled IsVideoDataEnabled() const;
  Output_EnableCameraCalibrationData EnableCameraCalibrationData();
  Output_DisableCameraCalibrationData DisableCameraCalibrationData();
  Output_IsCameraCalibrationDataEnabled IsCameraCalibrationDataEnabled() const;
  Output_EnableDebugData EnableDebugData();
  Output_DisableDebugData DisableDebugData();
  Output_IsDebugDataEnabled IsDebugDataEnabled() const;
  Output_AddToSubjectFilter AddToSubjectFilter(const String& i_SubjectName) override;
  Output_ClearSubjectFilter ClearSubjectFilter() override;
  Output_SetCameraFilter SetCameraFilter(const std::vector<unsigned int>& i_CameraIdsForCentroids, const std::vector<unsigned int>& i_CameraIdsForBlobs, const std::vector<unsigned int>& i_CameraIdsForVideo);
  Output_SetAxisMapping SetAxisMapping(Direction::Enum i_XAxis, Direction::Enum i_YAxis, Direction::Enum i_ZAxis) override;
  Output_GetAxisMapping GetAxisMapping() const override;
  Output_GetServerOrientation GetServerOrientation() const;
  Output_SetApexDeviceFeedback SetApexDeviceFeedback(const String& i_DeviceName, bool i_On);
  Output_SetStreamMode SetStreamMode(StreamMode::Enum i_Mode);
  void SetBufferSize(unsigned int i_BufferSize);
  Output_GetFrame GetFrame();
  Output_GetFrameNumber GetFrameNumber() const;
  Output_GetHardwareFrameNumber GetHardwareFrameNumber() const;
  Output_GetTimecode GetTimecode() const;
  Output_GetFrameRate GetFrameRate() const;
  Output_GetFrameRateCount GetFrameRateCount() const;
  Output_GetFrameRateName GetFrameRateName(unsigned int i_FrameRateIndex) const;
  Output_GetFrameRateValue GetFrameRateValue(const String& i_FrameRateName) const;
  Output_GetLatencySampleCount GetLatencySampleCount() const;
  Output_GetLatencySampleName GetLatencySampleName(unsigned int i_LatencySampleIndex) const;
  Output_GetLatencySampleValue GetLatencySampleValue(const String& i_LatencySampleName) const;
  Output_GetLatencyTotal GetLatencyTotal() const;
  Output_GetSubjectCount GetSubjectCount() const override;
  Output_GetSubjectName GetSubjectName(unsigned int i_SubjectIndex) const override;
  Output_GetSubjectRootSegmentName GetSubjectRootSegmentName(const String& i_SubjectName) const override;
  Output_GetSegmentCount GetSegmentCount(const String& i_SubjectName) const override;
  Output_GetSegmentName GetSegmentName(const String& i_SubjectName, unsigned int i_SegmentIndex) const override;
  Output_GetSegmentChildCount GetSegmentChildCount(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentChildName GetSegmentChildName(const String& i_SubjectName, const String& i_SegmentName, unsigned int i_SegmentIndex) const override;
  Output_GetSegmentParentName GetSegmentParentName(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetObjectQuality GetObjectQuality(const String& i_ObjectName) const;
  Output_GetSegmentStaticTranslation GetSegmentStaticTranslation(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentStaticRotationHelical GetSegmentStaticRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentStaticRotationMatrix GetSegmentStaticRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentStaticRotationQuaternion GetSegmentStaticRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentStaticRotationEulerXYZ GetSegmentStaticRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentStaticScale GetSegmentStaticScale(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentGlobalTranslation GetSegmentGlobalTranslation(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentGlobalRotationHelical GetSegmentGlobalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentGlobalRotationMatrix GetSegmentGlobalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentGlobalRotationQuaternion GetSegmentGlobalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentGlobalRotationEulerXYZ GetSegmentGlobalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentLocalTranslation GetSegmentLocalTranslation(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentLocalRotationHelical GetSegmentLocalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentLocalRotationMatrix GetSegmentLocalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentLocalRotationQuaternion GetSegmentLocalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentLocalRotationEulerXYZ GetSegmentLocalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetMarkerCount GetMarkerCount(const String& i_SubjectName) const;
  Output_GetMarkerName GetMarkerName(const String& i_SubjectName, unsigned int i_MarkerIndex) const;
  Output_GetMarkerParentName GetMarkerParentName(const String& i_SubjectName, const String& i_MarkerName) const;
  Output_GetMarkerGlobalTranslation GetMarkerGlobalTranslation(const String& i_SubjectName, const String& i_MarkerName) const;
  Output_GetMarkerRayContributionCount GetMarkerRayContributionCount(const String& i_SubjectName, const String& i_MarkerName) const;
  Output_GetMarkerRayContribution GetMarkerRayContribution(const String& i_SubjectName, const String& i_MarkerName, unsigned int i_MarkerRayContributionIndex) const;
  Output_GetUnlabeledMarkerCount GetUnlabeledMarkerCount() const;
  Output_GetUnlabeledMarkerGlobalTranslation GetUnlabeledMarkerGlobalTranslation(unsigned int i_MarkerIndex) const;
  Output_GetLabeledMarkerCount GetLabeledMarkerCount() const;
  Output_GetLabeledMarkerGlobalTranslation GetLabeledMarkerGlobalTranslation(unsigned int i_MarkerIndex) const;
  Output_GetDeviceCount GetDeviceCount() const;
  Output_GetDeviceName GetDeviceName(unsigned int i_DeviceIndex) const;
  Output_GetDeviceOutputCount GetDeviceOutputCount(const String& i_DeviceName) const;
  Output_GetDeviceOutputName GetDeviceOutputName(const String& i_DeviceName, unsigned int i_DeviceOutputIndex) const;
  Output_GetDeviceOutputComponentName GetDeviceOutputComponentName(const String& i_DeviceName, unsigned int i_DeviceOutputIndex) const;
  Output_GetDeviceOutputValue GetDeviceOutputValue(const String& i_DeviceName, const String& i_DeviceOutputName) const;
  Output_GetDeviceOutputSubsamples GetDeviceOutputSubsamples(const String& i_DeviceName, const String& i_DeviceOutputName) const;
  Output_GetDeviceOutputValue GetDeviceOutputValue(const String& i_DeviceName, const String& i_DeviceOutputName, unsigned int i_Subsample) const;
  Output_GetDeviceOutputValue GetDeviceOutputValue(const String& i_DeviceName, const String& i_DeviceOutputName, const String& i_DeviceOutputComponentName) const;
  Output_GetDeviceOutputSubsamples GetDeviceOutputSubsamples(const String& i_DeviceName, const String& i_DeviceOutputName, const String& i_DeviceOutputComponentName) const;
  Output_GetDeviceOutputValue GetDeviceOutputValue(const String& i_DeviceName, const String& i_DeviceOutputName, const String& i_DeviceOutputComponentName, unsigned int i_Subsample) const;
  Output_GetForcePlateCount GetForcePlateCount() const;
  Output_GetForcePlateSubsamples GetForcePlateSubsamples(unsigned int i_ForcePlateIndex) const;
  Output_GetGlobalForceVector GetGlobalForceVector(unsigned int i_ForcePlateIndex) const;
  Output_GetGlobalForceVector GetGlobalForceVector(unsigned int i_ForcePlateIndex, unsigned int i_Subsample) const;
  Output_GetGlobalMomentVector GetGlobalMomentVector(unsigned int i_ForcePlateIndex) const;
  Output_GetGlobalMomentVector GetGlobalMomentVector(unsigned int i_ForcePlateIndex, unsigned int i_Subsample) const;
  Output_GetGlobalCentreOfPressure GetGlobalCentreOfPressure(unsigned int i_ForcePlateIndex) const;
  Output_GetGlobalCentreOfPressure GetGlobalCentreOfPressure(unsigned int i_ForcePlateIndex, unsigned int i_Subsample) const;
  Output_GetEyeTrackerCount GetEyeTrackerCount() const;
  Output_GetEyeTrackerGlobalPosition GetEyeTrackerGlobalPosition(unsigned int i_EyeTrackerIndex) const;
  Output_GetEyeTrackerGlobalGazeVector GetEyeTrackerGlobalGazeVector(unsigned int i_EyeTrackerIndex) const;
  Output_GetCameraCount GetCameraCount() const;
  Output_GetCameraName GetCameraName(unsigned int i_CameraIndex) const;
  Output_GetCameraCount GetDynamicCameraCount() const;
  Output_GetCameraName GetDynamicCameraName(unsigned int i_CameraIndex) const;
  Output_GetCameraId GetCameraId(const std::string& i_CameraName) const;
  Output_GetCameraUserId GetCameraUserId(const std::string& i_CameraName) const;
  Output_GetCameraType GetCameraType(const std::string& i_CameraName) const;
  Output_GetCameraDisplayName GetCameraDisplayName(const std::string& i_CameraName) const;
  Output_GetCameraResolution GetCameraResolution(const std::string& i_CameraName) const;
  Output_GetIsVideoCamera GetIsVideoCamera(const std::string& i_CameraName) const;
  Output_GetCameraSensorMode GetCameraSensorMode(const std::string& i_CameraName) const;
  Output_GetCameraWindowSize GetCameraWindowSize(const std::string& i_CameraName) const;
  Output_GetCameraGlobalTranslation GetCameraGlobalTranslation(const std::string& i_CameraName) const;
  Output_GetCameraGlobalRotationHelical GetCameraGlobalRotationHelical(const std::string& i_CameraName) const;
  Output_GetCameraGlobalRotationMatrix GetCameraGlobalRotationMatrix(const std::string& i_CameraName) const;
  Output_GetCameraGlobalRotationQuaternion GetCameraGlobalRotationQuaternion(const std::string& i_CameraName) const;
  Output_GetCameraGlobalRotationEulerXYZ GetCameraGlobalRotationEulerXYZ(const std::string& i_CameraName) const;
  Output_GetCameraPrincipalPoint GetCameraPrincipalPoint(const std::string& i_CameraName) const;
  Output_GetCameraFocalLength GetCameraFocalLength(const std::string& i_CameraName) const;
  Output_GetCameraLensParameters GetCameraLensParameters(const std::string& i_CameraName) const;
  Output_GetCentroidCount GetCentroidCount(const std::string& i_CameraName) const;
  Output_GetCentroidPosition GetCentroidPosition(const std::string& i_CameraName, unsigned int i_CentroidIndex) const;
  Output_GetCentroidWeight GetCentroidWeight(const std::string& i_CameraName, unsigned int i_CentroidIndex) const;
  Output_GetGreyscaleBlobCount GetGreyscaleBlobCount(const std::string& i_CameraName) const;
  Output_GetGreyscaleBlobSubsampleInfo GetGreyscaleBlobSubsampleInfo(const std::string& i_CameraName) const;
  Output_GetGreyscaleBlob GetGreyscaleBlob(const std::string& i_CameraName, unsigned int i_BlobIndex) const;
  Output_GetVideoFrame GetVideoFrame(const std::string& i_CameraName) const;

private:
  void* NativeHandle() const { return m_Handle; }

  void* m_Handle;
};

class COMPAT_EXPORT RetimingClient : public IDataStreamClientBase {
public:
  RetimingClient();
  virtual ~RetimingClient();
  Output_GetVersion GetVersion() const override;
  Output_Disconnect Disconnect() override;
  Output_IsConnected IsConnected() const override;
  #if COMPAT_MINOR >= 12
  Output_SetConnectionTimeout SetConnectionTimeout(unsigned int i_Timeout) override;
  #endif
  Output_SetTimingLogFile SetTimingLogFile(const String& i_ClientLog, const String& i_StreamLog) override;
  Output_EnableLightweightSegmentData EnableLightweightSegmentData() override;
  Output_DisableLightweightSegmentData DisableLightweightSegmentData() override;
  Output_IsLightweightSegmentDataEnabled IsLightweightSegmentDataEnabled() const override;
  Output_AddToSubjectFilter AddToSubjectFilter(const String& i_SubjectName) override;
  Output_ClearSubjectFilter ClearSubjectFilter() override;
  Output_SetAxisMapping SetAxisMapping(Direction::Enum i_XAxis, Direction::Enum i_YAxis, Direction::Enum i_ZAxis) override;
  Output_GetAxisMapping GetAxisMapping() const override;
  Output_GetSubjectCount GetSubjectCount() const override;
  Output_GetSubjectName GetSubjectName(unsigned int i_SubjectIndex) const override;
  Output_GetSubjectRootSegmentName GetSubjectRootSegmentName(const String& i_SubjectName) const override;
  Output_GetSegmentCount GetSegmentCount(const String& i_SubjectName) const override;
  Output_GetSegmentName GetSegmentName(const String& i_SubjectName, unsigned int i_SegmentIndex) const override;
  Output_GetSegmentChildCount GetSegmentChildCount(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentChildName GetSegmentChildName(const String& i_SubjectName, const String& i_SegmentName, unsigned int i_SegmentIndex) const override;
  Output_GetSegmentParentName GetSegmentParentName(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentStaticTranslation GetSegmentStaticTranslation(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentStaticRotationHelical GetSegmentStaticRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentStaticRotationMatrix GetSegmentStaticRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentStaticRotationQuaternion GetSegmentStaticRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentStaticRotationEulerXYZ GetSegmentStaticRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentStaticScale GetSegmentStaticScale(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentGlobalTranslation GetSegmentGlobalTranslation(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentGlobalRotationHelical GetSegmentGlobalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentGlobalRotationMatrix GetSegmentGlobalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentGlobalRotationQuaternion GetSegmentGlobalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentGlobalRotationEulerXYZ GetSegmentGlobalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentLocalTranslation GetSegmentLocalTranslation(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentLocalRotationHelical GetSegmentLocalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentLocalRotationMatrix GetSegmentLocalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentLocalRotationQuaternion GetSegmentLocalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_GetSegmentLocalRotationEulerXYZ GetSegmentLocalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const override;
  Output_Connect Connect(const String& i_HostName, double i_FrameRate = 0.0);
  Output_UpdateFrame UpdateFrame(double i_Offset = 0.0);
  Output_WaitForFrame WaitForFrame();
  void SetOutputLatency(double i_OutputLatency);
  double OutputLatency() const;
  void SetMaximumPrediction(double i_MaxPrediction);
  double MaximumPrediction() const;
  bool SetDebugLogFile(const String& i_LogFile);
  bool SetOutputFile(const String& i_LogFile);

private:
  void* NativeHandle() const { return m_Handle; }

  void* m_Handle;
};

}  // namespace CPP
}  // namespace ViconDataStreamSDK
