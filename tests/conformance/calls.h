// Asks a client everything about its frame, and prints one call a line. LEVEL is as in probe.cpp.
#pragma once
#if LEVEL == 4
#include "Client.h"
#else
#include "DataStreamClient.h"
#endif
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>
using namespace ViconDataStreamSDK::CPP;
using std::string;

static void put(double v) { printf(" %.17g", v); }
static void put(unsigned v) { printf(" %u", v); }
static void put(int v) { printf(" %d", v); }
static void put(bool v) { printf(" %d", v ? 1 : 0); }
static void put(const string& s) {
  printf(" \"");
  for (unsigned char c : s) printf(c > 32 && c < 127 && c != '"' && c != '%' ? "%c" : "%%%02X", c);
  printf("\"");
}
inline void put(const char* s) { put(string(s)); }
static void put(const String& s) { put(string(s)); }
template <size_t N>
static void put(const double (&a)[N]) {
  for (double v : a) put(v);
}
template <class T>
static void put(const std::vector<T>& a) {
  put(unsigned(a.size()));
  for (auto& v : a) put(v);
}
static void put(Result::Enum r) {
#define NAME(x) \
  if (r == Result::x) { \
    printf(" " #x); \
    return; \
  }
  NAME(Unknown)
  NAME(NotImplemented)
  NAME(Success)
  NAME(InvalidHostName)
  NAME(InvalidMulticastIP)
  NAME(ClientAlreadyConnected)
  NAME(ClientConnectionFailed)
  NAME(ServerAlreadyTransmittingMulticast)
  NAME(ServerNotTransmittingMulticast)
  NAME(NotConnected)
  NAME(NoFrame)
  NAME(InvalidIndex)
  NAME(InvalidSubjectName)
  NAME(InvalidSegmentName)
  NAME(InvalidMarkerName)
  NAME(InvalidDeviceName)
  NAME(InvalidDeviceOutputName)
  NAME(InvalidLatencySampleName)
  NAME(CoLinearAxes)
  NAME(LeftHandedAxes)
#ifndef BEFORE_1_4
  NAME(HapticAlreadySet)
#endif
#if LEVEL > 4
  NAME(InvalidCameraName)
  NAME(InvalidOperation)
  NAME(NotSupported)
  NAME(NotPresent)
  NAME(ArgumentOutOfRange)
#endif
  printf(" Result%d", int(r));
}
template <class... T>
static void all(const T&... v) {
  (put(v), ...);
}

// SHOW(Call, (arguments), fields of the output o...) prints the call and yields its output.
#define SHOW(call, args, ...) \
  [&] { \
    printf(#call); \
    all args; \
    printf(" ->"); \
    auto o = c.call args; \
    all(__VA_ARGS__); \
    puts(""); \
    return o; \
  }()
#define GET(call, args, ...) SHOW(call, args, o.Result, __VA_ARGS__)
#define DO(call, args) SHOW(call, args, o.Result)
#define POSE(space, args, ...) \
  GET(Get##space##Translation, args, o.Translation __VA_ARGS__); \
  GET(Get##space##RotationHelical, args, o.Rotation __VA_ARGS__); \
  GET(Get##space##RotationMatrix, args, o.Rotation __VA_ARGS__); \
  GET(Get##space##RotationQuaternion, args, o.Rotation __VA_ARGS__); \
  GET(Get##space##RotationEulerXYZ, args, o.Rotation __VA_ARGS__)

// Loops run one index past the count, so every InvalidIndex and Invalid...Name answer is seen too.
static void segment(Client& c, const string& s, const string& g) {
  GET(GetSegmentParentName, (s, g), o.SegmentName);
  unsigned children = GET(GetSegmentChildCount, (s, g), o.SegmentCount).SegmentCount;
  for (unsigned i = 0; i <= children; ++i) GET(GetSegmentChildName, (s, g, i), o.SegmentName);
  POSE(SegmentStatic, (s, g));
  POSE(SegmentGlobal, (s, g), , o.Occluded);
  POSE(SegmentLocal, (s, g), , o.Occluded);
#if LEVEL > 4
  GET(GetSegmentStaticScale, (s, g), o.Scale);
#endif
}

static void subject(Client& c, const string& s) {
  GET(GetSubjectRootSegmentName, (s), o.SegmentName);
  unsigned segments = GET(GetSegmentCount, (s), o.SegmentCount).SegmentCount;
  for (unsigned i = 0; i <= segments; ++i) segment(c, s, GET(GetSegmentName, (s, i), o.SegmentName).SegmentName);
  auto markers = GET(GetMarkerCount, (s), o.MarkerCount);
  for (unsigned i = 0; i <= (markers.Result == Result::Success ? markers.MarkerCount : 0); ++i) {
    string m = GET(GetMarkerName, (s, i), o.MarkerName).MarkerName;
    GET(GetMarkerParentName, (s, m), o.SegmentName);
    GET(GetMarkerGlobalTranslation, (s, m), o.Translation, o.Occluded);
#if LEVEL > 4
    unsigned rays = GET(GetMarkerRayContributionCount, (s, m), o.RayContributionsCount).RayContributionsCount;
    for (unsigned r = 0; r <= rays; ++r) GET(GetMarkerRayContribution, (s, m, r), o.CameraID, o.CentroidIndex);
#endif
  }
#if LEVEL > 4
  GET(GetObjectQuality, (s), o.Quality);
#endif
}

static void devices(Client& c) {
  unsigned count = GET(GetDeviceCount, (), o.DeviceCount).DeviceCount;
  for (unsigned i = 0; i <= count; ++i) {
    string d = GET(GetDeviceName, (i), o.DeviceName, int(o.DeviceType)).DeviceName;
    unsigned outputs = GET(GetDeviceOutputCount, (d), o.DeviceOutputCount).DeviceOutputCount;
    for (unsigned j = 0; j <= outputs; ++j) {
      string n = GET(GetDeviceOutputName, (d, j), o.DeviceOutputName, int(o.DeviceOutputUnit)).DeviceOutputName;
      GET(GetDeviceOutputValue, (d, n), o.Value, o.Occluded);
      unsigned samples =
          GET(GetDeviceOutputSubsamples, (d, n), o.DeviceOutputSubsamples, o.Occluded).DeviceOutputSubsamples;
      for (unsigned k = 0; k <= samples; ++k) GET(GetDeviceOutputValue, (d, n, k), o.Value, o.Occluded);
#if LEVEL > 4
      string channel = GET(GetDeviceOutputComponentName, (d, j), o.DeviceOutputName, o.DeviceOutputComponentName,
                           int(o.DeviceOutputUnit))
                           .DeviceOutputName;
      GET(GetDeviceOutputValue, (d, channel, n), o.Value, o.Occluded);
      GET(GetDeviceOutputSubsamples, (d, channel, n), o.DeviceOutputSubsamples, o.Occluded);
      GET(GetDeviceOutputValue, (d, channel, n, samples / 2), o.Value, o.Occluded);
#endif
    }
  }
  unsigned plates = GET(GetForcePlateCount, (), o.ForcePlateCount).ForcePlateCount;
  for (unsigned i = 0; i <= plates; ++i) {
    GET(GetGlobalForceVector, (i), o.ForceVector);
    GET(GetGlobalMomentVector, (i), o.MomentVector);
    GET(GetGlobalCentreOfPressure, (i), o.CentreOfPressure);
    unsigned samples = GET(GetForcePlateSubsamples, (i), o.ForcePlateSubsamples).ForcePlateSubsamples;
    for (unsigned k = 0; k <= samples; ++k) {
      GET(GetGlobalForceVector, (i, k), o.ForceVector);
      GET(GetGlobalMomentVector, (i, k), o.MomentVector);
      GET(GetGlobalCentreOfPressure, (i, k), o.CentreOfPressure);
    }
  }
  unsigned eyes = GET(GetEyeTrackerCount, (), o.EyeTrackerCount).EyeTrackerCount;
  for (unsigned i = 0; i <= eyes; ++i) {
    GET(GetEyeTrackerGlobalPosition, (i), o.Position, o.Occluded);
    GET(GetEyeTrackerGlobalGazeVector, (i), o.GazeVector, o.Occluded);
  }
}

#if LEVEL > 4
static void camera(Client& c, const string& n) {
  GET(GetCameraId, (n), o.CameraId);
  GET(GetCameraUserId, (n), o.CameraUserId);
  GET(GetCameraType, (n), o.CameraType);
  GET(GetCameraDisplayName, (n), o.CameraDisplayName);
  GET(GetCameraResolution, (n), o.ResolutionX, o.ResolutionY);
  GET(GetIsVideoCamera, (n), o.IsVideoCamera);
  GET(GetCameraSensorMode, (n), o.SensorMode);
  GET(GetCameraWindowSize, (n), o.WindowStartX, o.WindowStartY, o.WindowWidth, o.WindowHeight);
  POSE(CameraGlobal, (n));
  GET(GetCameraPrincipalPoint, (n), o.PrincipalPointX, o.PrincipalPointY);
  GET(GetCameraFocalLength, (n), o.FocalLength);
  GET(GetCameraLensParameters, (n), o.LensParameters);
  unsigned centroids = GET(GetCentroidCount, (n), o.CentroidCount).CentroidCount;
  for (unsigned i = 0; i <= centroids; ++i) {
    GET(GetCentroidPosition, (n, i), o.CentroidPosition, o.Radius);
    GET(GetCentroidWeight, (n, i), o.Weight);
  }
  GET(GetGreyscaleBlobSubsampleInfo, (n), o.TwiceOffsetX, o.TwiceOffsetY, o.SensorPixelsPerImagePixelX,
      o.SensorPixelsPerImagePixelY);
  unsigned blobs = GET(GetGreyscaleBlobCount, (n), o.BlobCount).BlobCount;
  for (unsigned i = 0; i <= blobs; ++i)
    GET(GetGreyscaleBlob, (n, i), o.BlobLinePositionsX, o.BlobLinePositionsY, o.BlobLinePixelValues);
  GET(GetVideoFrame, (n), o.m_FrameID, o.m_Width, o.m_Height, o.m_Format, o.m_OffsetX, o.m_OffsetY,
      o.m_Data ? *o.m_Data : std::vector<unsigned char>());
}

static void later_calls(Client& c, bool has_frame) {
  GET(GetServerOrientation, (), int(o.Orientation));
  GET(GetHardwareFrameNumber, (), o.HardwareFrameNumber);
  unsigned rates = GET(GetFrameRateCount, (), o.Count).Count;
  for (unsigned i = 0; i <= rates; ++i) {
    string n = GET(GetFrameRateName, (i), o.Name).Name;
    if (i < rates) GET(GetFrameRateValue, (n), o.Value);
  }
  unsigned markers = GET(GetLabeledMarkerCount, (), o.MarkerCount).MarkerCount;
  for (unsigned i = 0; i <= markers; ++i) GET(GetLabeledMarkerGlobalTranslation, (i), o.Translation, o.MarkerID);
  unsigned moving = GET(GetDynamicCameraCount, (), o.CameraCount).CameraCount;
  for (unsigned i = 0; i <= moving; ++i) GET(GetDynamicCameraName, (i), o.CameraName);
  unsigned cameras = GET(GetCameraCount, (), o.CameraCount).CameraCount;
  for (unsigned i = 0; i <= cameras && has_frame; ++i) camera(c, GET(GetCameraName, (i), o.CameraName).CameraName);
}
#endif

static void frame(Client& c) {
  [[maybe_unused]] auto number = GET(GetFrameNumber, (), o.FrameNumber);
  GET(GetFrameRate, (), o.FrameRateHz);
  GET(GetTimecode, (), o.Hours, o.Minutes, o.Seconds, o.Frames, o.SubFrame, o.FieldFlag, int(o.Standard),
      o.SubFramesPerFrame, o.UserBits);
  GET(GetLatencyTotal, (), o.Total);
  unsigned samples = GET(GetLatencySampleCount, (), o.Count).Count;
  for (unsigned i = 0; i <= samples; ++i) {
    string n = GET(GetLatencySampleName, (i), o.Name).Name;
    GET(GetLatencySampleValue, (n), o.Value);
  }
  unsigned subjects = GET(GetSubjectCount, (), o.SubjectCount).SubjectCount;
  for (unsigned i = 0; i <= subjects; ++i) subject(c, GET(GetSubjectName, (i), o.SubjectName).SubjectName);
  unsigned loose = GET(GetUnlabeledMarkerCount, (), o.MarkerCount).MarkerCount;
  for (unsigned i = 0; i <= loose; ++i) {
    GET(GetUnlabeledMarkerGlobalTranslation, (i), o.Translation);
#if LEVEL > 4
    GET(GetUnlabeledMarkerGlobalTranslation, (i), o.MarkerID);
#endif
  }
  devices(c);
#if LEVEL > 4
  later_calls(c, number.Result == Result::Success);
#endif
}
