/* Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit. */
#pragma once

#include "IDataStreamClientBase.h"
#include "VdsClientExtras.h"

namespace ViconDataStreamSDK {
namespace CPP {

/// Copies share one connection, which ends with the last of them.
class Client : public IDataStreamClientBase, public vds_detail::ClientExtras<Client> {
public:
  VDS_LOCAL Client() : vds_detail::ClientExtras<Client>(::Client_Create(), ::Client_Destroy) {}

  /// The level of the vendor's interface that this library offers: 1.12.
  VDS_LOCAL Output_GetVersion GetVersion() const override {
    Output_GetVersion output;
    ::COutput_GetVersion raw;
    ::Client_GetVersion(NativeHandle(), &raw);
    output.Major = raw.Major;
    output.Minor = raw.Minor;
    output.Point = raw.Point;
    output.Revision = raw.Revision;
    return output;
  }

  /// This library's own version.
  VDS_LOCAL Output_GetProductVersion GetProductVersion() const {
    Output_GetProductVersion output;
    ::COutput_GetProductVersion raw;
    ::Client_GetProductVersion(NativeHandle(), &raw);
    output.Major = raw.Major;
    output.Minor = raw.Minor;
    output.Point = raw.Point;
    return output;
  }

  /// The last failure in words: of an attempt to connect, a route, a log file, or an object that came cut short. Empty
  /// when nothing has failed since the last successful Connect began.
  VDS_LOCAL Output_GetLastError GetLastError() const {
    Output_GetLastError output;
    vds_detail::TextSink<String> textError(output.Error);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetLastError(NativeHandle(), textError.Size(), textError.Data()));
    } while (textError.GrowIfFull());
    return output;
  }

  /// Connects to `name[:port]`, by default on port 801, and succeeds once the server has greeted. `name@address[:port]`
  /// chooses the local adapter, and `;` joins several routes to one server. Switches, stream mode and filters of an
  /// earlier connection are restored.
  VDS_LOCAL Output_Connect Connect(const String& i_HostName) {
    Output_Connect output;
    output.Result = static_cast<Result::Enum>(::Client_Connect(NativeHandle(), i_HostName.c_str()));
    return output;
  }

  /// Receives, on the adapter LocalIP, what another client had the server send to `group[:port]`; by default port
  /// 44801.
  VDS_LOCAL Output_ConnectToMulticast ConnectToMulticast(const String& i_LocalIP, const String& i_MulticastIP) {
    Output_ConnectToMulticast output;
    output.Result = static_cast<Result::Enum>(::Client_ConnectToMulticast(NativeHandle(), i_LocalIP.c_str(), i_MulticastIP.c_str()));
    return output;
  }

  /// Ends the connection, wakes blocked calls, and cancels a pending Connect or reconnection.
  VDS_LOCAL Output_Disconnect Disconnect() override {
    Output_Disconnect output;
    output.Result = static_cast<Result::Enum>(::Client_Disconnect(NativeHandle()));
    return output;
  }

  /// Whether any route to the server is up.
  VDS_LOCAL Output_IsConnected IsConnected() const override {
    Output_IsConnected output;
    output.Connected = ::Client_IsConnected(NativeHandle()) != 0;
    return output;
  }

  /// How long Connect may take, in milliseconds; 5000 at first. Below 10 sets 10 and answers ArgumentOutOfRange.
  VDS_LOCAL Output_SetConnectionTimeout SetConnectionTimeout(unsigned int i_Timeout) override {
    Output_SetConnectionTimeout output;
    output.Result = static_cast<Result::Enum>(::Client_SetConnectionTimeout(NativeHandle(), i_Timeout));
    return output;
  }

  /// Whether a lost connection, or route, is made again in the background, with pauses that grow from 0.1 s to 2 s.
  /// Until this is called, that is done for a dead link only.
  VDS_LOCAL Output_SetAutoReconnect SetAutoReconnect(bool i_On) {
    Output_SetAutoReconnect output;
    output.Result = static_cast<Result::Enum>(::Client_SetAutoReconnect(NativeHandle(), i_On));
    return output;
  }

  /// Has the server also send what this client subscribes to from its adapter ServerIP to `group[:port]`.
  VDS_LOCAL Output_StartTransmittingMulticast StartTransmittingMulticast(const String& i_ServerIP, const String& i_MulticastIP) const {
    Output_StartTransmittingMulticast output;
    output.Result = static_cast<Result::Enum>(::Client_StartTransmittingMulticast(NativeHandle(), i_ServerIP.c_str(), i_MulticastIP.c_str()));
    return output;
  }

  /// Ends the multicast that this client started.
  VDS_LOCAL Output_StopTransmittingMulticast StopTransmittingMulticast() const {
    Output_StopTransmittingMulticast output;
    output.Result = static_cast<Result::Enum>(::Client_StopTransmittingMulticast(NativeHandle()));
    return output;
  }

  /// Counts since the client was made: frames received; frames that the buffer dropped unread; frames missing from the
  /// server's numbering while pushed or multicast; connections restored; malformed datagrams dropped.
  VDS_LOCAL Output_GetStatistics GetStatistics() const {
    Output_GetStatistics output;
    ::COutput_GetStatistics raw;
    ::Client_GetStatistics(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.FramesReceived = raw.FramesReceived;
    output.FramesDropped = raw.FramesDropped;
    output.FramesMissing = raw.FramesMissing;
    output.Reconnects = raw.Reconnects;
    output.MalformedDatagrams = raw.MalformedDatagrams;
    return output;
  }

  /// How many of the server's frames the program never saw, since the client was made: those between one fetched frame
  /// and the next, in any stream mode, whether they were dropped here, lost on the way or never asked for.
  VDS_LOCAL Output_GetFramesSkipped GetFramesSkipped() const {
    Output_GetFramesSkipped output;
    ::COutput_GetFramesSkipped raw;
    ::Client_GetFramesSkipped(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.FramesSkipped = raw.FramesSkipped;
    return output;
  }

  /// Writes CSV logs of each frame fetched (ClientLog) and each frame received (StreamLog). An empty path ends that
  /// log. InvalidOperation when a file cannot be written.
  VDS_LOCAL Output_SetTimingLogFile SetTimingLogFile(const String& i_ClientLog, const String& i_StreamLog) override {
    Output_SetTimingLogFile output;
    output.Result = static_cast<Result::Enum>(::Client_SetTimingLogFile(NativeHandle(), i_ClientLog.c_str(), i_StreamLog.c_str()));
    return output;
  }

  /// Answers NotSupported, with the reason: tuning a wireless adapter is left to the operating system.
  VDS_LOCAL virtual Output_ConfigureWireless ConfigureWireless() {
    Output_ConfigureWireless output;
    vds_detail::TextSink<String> textError(output.Error);
    do {
      output.Result = static_cast<Result::Enum>(::Client_ConfigureWireless(NativeHandle(), textError.Size(), textError.Data()));
    } while (textError.GrowIfFull());
    return output;
  }

  /// Subscribes to global, local and static segment poses. Turns lightweight segments off.
  VDS_LOCAL Output_EnableSegmentData EnableSegmentData() {
    Output_EnableSegmentData output;
    output.Result = static_cast<Result::Enum>(::Client_EnableSegmentData(NativeHandle()));
    return output;
  }

  /// Unsubscribes from global, local and static segment poses.
  VDS_LOCAL Output_DisableSegmentData DisableSegmentData() {
    Output_DisableSegmentData output;
    output.Result = static_cast<Result::Enum>(::Client_DisableSegmentData(NativeHandle()));
    return output;
  }

  /// Whether the client subscribes to global, local and static segment poses.
  VDS_LOCAL Output_IsSegmentDataEnabled IsSegmentDataEnabled() const {
    Output_IsSegmentDataEnabled output;
    output.Enabled = ::Client_IsSegmentDataEnabled(NativeHandle()) != 0;
    return output;
  }

  /// Subscribes to poses in a compact, single-precision form, and turns every other switch but camera calibration off.
  /// InvalidOperation when the server does not offer them.
  VDS_LOCAL Output_EnableLightweightSegmentData EnableLightweightSegmentData() override {
    Output_EnableLightweightSegmentData output;
    output.Result = static_cast<Result::Enum>(::Client_EnableLightweightSegmentData(NativeHandle()));
    return output;
  }

  /// Unsubscribes from lightweight segments.
  VDS_LOCAL Output_DisableLightweightSegmentData DisableLightweightSegmentData() override {
    Output_DisableLightweightSegmentData output;
    output.Result = static_cast<Result::Enum>(::Client_DisableLightweightSegmentData(NativeHandle()));
    return output;
  }

  /// Whether the client subscribes to lightweight segments.
  VDS_LOCAL Output_IsLightweightSegmentDataEnabled IsLightweightSegmentDataEnabled() const override {
    Output_IsLightweightSegmentDataEnabled output;
    output.Enabled = ::Client_IsLightweightSegmentDataEnabled(NativeHandle()) != 0;
    return output;
  }

  /// Subscribes to labeled markers.
  VDS_LOCAL Output_EnableMarkerData EnableMarkerData() {
    Output_EnableMarkerData output;
    output.Result = static_cast<Result::Enum>(::Client_EnableMarkerData(NativeHandle()));
    return output;
  }

  /// Unsubscribes from labeled markers.
  VDS_LOCAL Output_DisableMarkerData DisableMarkerData() {
    Output_DisableMarkerData output;
    output.Result = static_cast<Result::Enum>(::Client_DisableMarkerData(NativeHandle()));
    return output;
  }

  /// Whether the client subscribes to labeled markers.
  VDS_LOCAL Output_IsMarkerDataEnabled IsMarkerDataEnabled() const {
    Output_IsMarkerDataEnabled output;
    output.Enabled = ::Client_IsMarkerDataEnabled(NativeHandle()) != 0;
    return output;
  }

  /// Subscribes to unlabeled markers.
  VDS_LOCAL Output_EnableUnlabeledMarkerData EnableUnlabeledMarkerData() {
    Output_EnableUnlabeledMarkerData output;
    output.Result = static_cast<Result::Enum>(::Client_EnableUnlabeledMarkerData(NativeHandle()));
    return output;
  }

  /// Unsubscribes from unlabeled markers.
  VDS_LOCAL Output_DisableUnlabeledMarkerData DisableUnlabeledMarkerData() {
    Output_DisableUnlabeledMarkerData output;
    output.Result = static_cast<Result::Enum>(::Client_DisableUnlabeledMarkerData(NativeHandle()));
    return output;
  }

  /// Whether the client subscribes to unlabeled markers.
  VDS_LOCAL Output_IsUnlabeledMarkerDataEnabled IsUnlabeledMarkerDataEnabled() const {
    Output_IsUnlabeledMarkerDataEnabled output;
    output.Enabled = ::Client_IsUnlabeledMarkerDataEnabled(NativeHandle()) != 0;
    return output;
  }

  /// Subscribes to the camera rays behind each labeled marker.
  VDS_LOCAL Output_EnableMarkerRayData EnableMarkerRayData() {
    Output_EnableMarkerRayData output;
    output.Result = static_cast<Result::Enum>(::Client_EnableMarkerRayData(NativeHandle()));
    return output;
  }

  /// Unsubscribes from the camera rays behind each labeled marker.
  VDS_LOCAL Output_DisableMarkerRayData DisableMarkerRayData() {
    Output_DisableMarkerRayData output;
    output.Result = static_cast<Result::Enum>(::Client_DisableMarkerRayData(NativeHandle()));
    return output;
  }

  /// Whether the client subscribes to the camera rays behind each labeled marker.
  VDS_LOCAL Output_IsMarkerRayDataEnabled IsMarkerRayDataEnabled() const {
    Output_IsMarkerRayDataEnabled output;
    output.Enabled = ::Client_IsMarkerRayDataEnabled(NativeHandle()) != 0;
    return output;
  }

  /// Subscribes to force plates, eye trackers and other devices.
  VDS_LOCAL Output_EnableDeviceData EnableDeviceData() {
    Output_EnableDeviceData output;
    output.Result = static_cast<Result::Enum>(::Client_EnableDeviceData(NativeHandle()));
    return output;
  }

  /// Unsubscribes from force plates, eye trackers and other devices.
  VDS_LOCAL Output_DisableDeviceData DisableDeviceData() {
    Output_DisableDeviceData output;
    output.Result = static_cast<Result::Enum>(::Client_DisableDeviceData(NativeHandle()));
    return output;
  }

  /// Whether the client subscribes to force plates, eye trackers and other devices.
  VDS_LOCAL Output_IsDeviceDataEnabled IsDeviceDataEnabled() const {
    Output_IsDeviceDataEnabled output;
    output.Enabled = ::Client_IsDeviceDataEnabled(NativeHandle()) != 0;
    return output;
  }

  /// Subscribes to cameras and their centroids.
  VDS_LOCAL Output_EnableCentroidData EnableCentroidData() {
    Output_EnableCentroidData output;
    output.Result = static_cast<Result::Enum>(::Client_EnableCentroidData(NativeHandle()));
    return output;
  }

  /// Unsubscribes from cameras and their centroids.
  VDS_LOCAL Output_DisableCentroidData DisableCentroidData() {
    Output_DisableCentroidData output;
    output.Result = static_cast<Result::Enum>(::Client_DisableCentroidData(NativeHandle()));
    return output;
  }

  /// Whether the client subscribes to cameras and their centroids.
  VDS_LOCAL Output_IsCentroidDataEnabled IsCentroidDataEnabled() const {
    Output_IsCentroidDataEnabled output;
    output.Enabled = ::Client_IsCentroidDataEnabled(NativeHandle()) != 0;
    return output;
  }

  /// Subscribes to cameras and their greyscale blobs.
  VDS_LOCAL Output_EnableGreyscaleData EnableGreyscaleData() {
    Output_EnableGreyscaleData output;
    output.Result = static_cast<Result::Enum>(::Client_EnableGreyscaleData(NativeHandle()));
    return output;
  }

  /// Unsubscribes from cameras and their greyscale blobs.
  VDS_LOCAL Output_DisableGreyscaleData DisableGreyscaleData() {
    Output_DisableGreyscaleData output;
    output.Result = static_cast<Result::Enum>(::Client_DisableGreyscaleData(NativeHandle()));
    return output;
  }

  /// Whether the client subscribes to cameras and their greyscale blobs.
  VDS_LOCAL Output_IsGreyscaleDataEnabled IsGreyscaleDataEnabled() const {
    Output_IsGreyscaleDataEnabled output;
    output.Enabled = ::Client_IsGreyscaleDataEnabled(NativeHandle()) != 0;
    return output;
  }

  /// Subscribes to cameras and their video.
  VDS_LOCAL Output_EnableVideoData EnableVideoData() {
    Output_EnableVideoData output;
    output.Result = static_cast<Result::Enum>(::Client_EnableVideoData(NativeHandle()));
    return output;
  }

  /// Unsubscribes from cameras and their video.
  VDS_LOCAL Output_DisableVideoData DisableVideoData() {
    Output_DisableVideoData output;
    output.Result = static_cast<Result::Enum>(::Client_DisableVideoData(NativeHandle()));
    return output;
  }

  /// Whether the client subscribes to cameras and their video.
  VDS_LOCAL Output_IsVideoDataEnabled IsVideoDataEnabled() const {
    Output_IsVideoDataEnabled output;
    output.Enabled = ::Client_IsVideoDataEnabled(NativeHandle()) != 0;
    return output;
  }

  /// Subscribes to cameras and their calibration.
  VDS_LOCAL Output_EnableCameraCalibrationData EnableCameraCalibrationData() {
    Output_EnableCameraCalibrationData output;
    output.Result = static_cast<Result::Enum>(::Client_EnableCameraCalibrationData(NativeHandle()));
    return output;
  }

  /// Unsubscribes from cameras and their calibration.
  VDS_LOCAL Output_DisableCameraCalibrationData DisableCameraCalibrationData() {
    Output_DisableCameraCalibrationData output;
    output.Result = static_cast<Result::Enum>(::Client_DisableCameraCalibrationData(NativeHandle()));
    return output;
  }

  /// Whether the client subscribes to cameras and their calibration.
  VDS_LOCAL Output_IsCameraCalibrationDataEnabled IsCameraCalibrationDataEnabled() const {
    Output_IsCameraCalibrationDataEnabled output;
    output.Enabled = ::Client_IsCameraCalibrationDataEnabled(NativeHandle()) != 0;
    return output;
  }

  /// Subscribes to the hardware frame number.
  VDS_LOCAL Output_EnableDebugData EnableDebugData() {
    Output_EnableDebugData output;
    output.Result = static_cast<Result::Enum>(::Client_EnableDebugData(NativeHandle()));
    return output;
  }

  /// Unsubscribes from the hardware frame number.
  VDS_LOCAL Output_DisableDebugData DisableDebugData() {
    Output_DisableDebugData output;
    output.Result = static_cast<Result::Enum>(::Client_DisableDebugData(NativeHandle()));
    return output;
  }

  /// Whether the client subscribes to the hardware frame number.
  VDS_LOCAL Output_IsDebugDataEnabled IsDebugDataEnabled() const {
    Output_IsDebugDataEnabled output;
    output.Enabled = ::Client_IsDebugDataEnabled(NativeHandle()) != 0;
    return output;
  }

  /// Limits poses and quality to the subjects added, from the next frame on. The subject must be in the fetched frame;
  /// from then on it is followed by name.
  VDS_LOCAL Output_AddToSubjectFilter AddToSubjectFilter(const String& i_SubjectName) override {
    Output_AddToSubjectFilter output;
    output.Result = static_cast<Result::Enum>(::Client_AddToSubjectFilter(NativeHandle(), i_SubjectName.c_str()));
    return output;
  }

  /// Receives every subject again.
  VDS_LOCAL Output_ClearSubjectFilter ClearSubjectFilter() override {
    Output_ClearSubjectFilter output;
    output.Result = static_cast<Result::Enum>(::Client_ClearSubjectFilter(NativeHandle()));
    return output;
  }

  /// Limits centroids, greyscale blobs and video to the listed camera ids. An empty list means no camera.
  VDS_LOCAL Output_SetCameraFilter SetCameraFilter(const std::vector<unsigned int>& i_CameraIdsForCentroids, const std::vector<unsigned int>& i_CameraIdsForBlobs, const std::vector<unsigned int>& i_CameraIdsForVideo) {
    Output_SetCameraFilter output;
    output.Result = static_cast<Result::Enum>(::Client_SetCameraFilter(NativeHandle(), static_cast<unsigned int>(i_CameraIdsForCentroids.size()), i_CameraIdsForCentroids.data(), static_cast<unsigned int>(i_CameraIdsForBlobs.size()), i_CameraIdsForBlobs.data(), static_cast<unsigned int>(i_CameraIdsForVideo.size()), i_CameraIdsForVideo.data()));
    return output;
  }

  /// Chooses where X, Y and Z point in every value read; Forward, Left, Up at first. A refused mapping leaves the old
  /// one.
  VDS_LOCAL Output_SetAxisMapping SetAxisMapping(Direction::Enum i_XAxis, Direction::Enum i_YAxis, Direction::Enum i_ZAxis) override {
    Output_SetAxisMapping output;
    output.Result = static_cast<Result::Enum>(::Client_SetAxisMapping(NativeHandle(), i_XAxis, i_YAxis, i_ZAxis));
    return output;
  }

  /// The mapping in force.
  VDS_LOCAL Output_GetAxisMapping GetAxisMapping() const override {
    Output_GetAxisMapping output;
    ::COutput_GetAxisMapping raw;
    ::Client_GetAxisMapping(NativeHandle(), &raw);
    output.XAxis = static_cast<Direction::Enum>(raw.XAxis);
    output.YAxis = static_cast<Direction::Enum>(raw.YAxis);
    output.ZAxis = static_cast<Direction::Enum>(raw.ZAxis);
    return output;
  }

  /// The vertical axis that the last frame fetched stated, even after Disconnect; NotSupported when none did.
  VDS_LOCAL Output_GetServerOrientation GetServerOrientation() const {
    Output_GetServerOrientation output;
    ::COutput_GetServerOrientation raw;
    ::Client_GetServerOrientation(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Orientation = static_cast<ServerOrientation::Enum>(raw.Orientation);
    return output;
  }

  /// Turns the buzzer of an Apex device in the fetched frame on or off. It buzzes while any client wants it to.
  VDS_LOCAL Output_SetApexDeviceFeedback SetApexDeviceFeedback(const String& i_DeviceName, bool i_On) {
    Output_SetApexDeviceFeedback output;
    output.Result = static_cast<Result::Enum>(::Client_SetApexDeviceFeedback(NativeHandle(), i_DeviceName.c_str(), i_On));
    return output;
  }

  /// Chooses how frames travel; ClientPull at first.
  VDS_LOCAL Output_SetStreamMode SetStreamMode(StreamMode::Enum i_Mode) {
    Output_SetStreamMode output;
    output.Result = static_cast<Result::Enum>(::Client_SetStreamMode(NativeHandle(), i_Mode));
    return output;
  }

  /// How many frames wait for GetFrame; 1 at first. The oldest is handed out first, and is dropped when the buffer is
  /// full.
  VDS_LOCAL void SetBufferSize(unsigned int i_BufferSize) {
    return ::Client_SetBufferSize(NativeHandle(), i_BufferSize);
  }

  /// How long GetFrame waits, in milliseconds; 1000 at first. 0 polls.
  VDS_LOCAL Output_SetFrameTimeout SetFrameTimeout(unsigned int i_Timeout) {
    Output_SetFrameTimeout output;
    output.Result = static_cast<Result::Enum>(::Client_SetFrameTimeout(NativeHandle(), i_Timeout));
    return output;
  }

  /// Whether GetFrame, or the frame callback's thread, waits by spinning. That takes a whole core, and saves the time
  /// that a sleeping thread needs to wake. Off at first.
  VDS_LOCAL Output_SetBusyWait SetBusyWait(bool i_On) {
    Output_SetBusyWait output;
    output.Result = static_cast<Result::Enum>(::Client_SetBusyWait(NativeHandle(), i_On));
    return output;
  }

  /// Fetches the frame that the getters read from now on. When none comes in time it answers NoFrame and keeps the old
  /// one.
  VDS_LOCAL Output_GetFrame GetFrame() {
    Output_GetFrame output;
    output.Result = static_cast<Result::Enum>(::Client_GetFrame(NativeHandle()));
    return output;
  }

  /// GetFrame, with a timeout in milliseconds for this call alone.
  VDS_LOCAL Output_GetFrame GetFrame(unsigned int i_Timeout) {
    Output_GetFrame output;
    output.Result = static_cast<Result::Enum>(::Client_GetFrameWithTimeout(NativeHandle(), i_Timeout));
    return output;
  }

  /// The frame's number, from 1. It can restart when the server does.
  VDS_LOCAL Output_GetFrameNumber GetFrameNumber() const {
    Output_GetFrameNumber output;
    ::COutput_GetFrameNumber raw;
    ::Client_GetFrameNumber(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.FrameNumber = raw.FrameNumber;
    return output;
  }

  /// The camera system's own frame number; 0 without debug data.
  VDS_LOCAL Output_GetHardwareFrameNumber GetHardwareFrameNumber() const {
    Output_GetHardwareFrameNumber output;
    ::COutput_GetHardwareFrameNumber raw;
    ::Client_GetHardwareFrameNumber(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.HardwareFrameNumber = raw.HardwareFrameNumber;
    return output;
  }

  /// When the frame reached this machine, in seconds: on the system's monotonic clock, and since 1970 UTC. On Linux the
  /// kernel says, so it is true however late the frame is fetched.
  VDS_LOCAL Output_GetFrameArrivalTime GetFrameArrivalTime() const {
    Output_GetFrameArrivalTime output;
    ::COutput_GetFrameArrivalTime raw;
    ::Client_GetFrameArrivalTime(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Monotonic = raw.Monotonic;
    output.WallClock = raw.WallClock;
    return output;
  }

  /// When the cameras saw the frame, in seconds, on the clocks of GetFrameArrivalTime. It evens out the network's
  /// jitter and never runs backwards, but is late by the network's shortest delay.
  VDS_LOCAL Output_GetFrameCaptureTime GetFrameCaptureTime() const {
    Output_GetFrameCaptureTime output;
    ::COutput_GetFrameCaptureTime raw;
    ::Client_GetFrameCaptureTime(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Monotonic = raw.Monotonic;
    output.WallClock = raw.WallClock;
    return output;
  }

  /// A number that changes when the subjects, devices or cameras do, and so when names must be read again.
  VDS_LOCAL Output_GetSceneVersion GetSceneVersion() const {
    Output_GetSceneVersion output;
    ::COutput_GetSceneVersion raw;
    ::Client_GetSceneVersion(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.SceneVersion = raw.SceneVersion;
    return output;
  }

  /// The frame's timecode; the standard is None when there is none.
  VDS_LOCAL Output_GetTimecode GetTimecode() const {
    Output_GetTimecode output;
    ::COutput_GetTimecode raw;
    ::Client_GetTimecode(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Hours = raw.Hours;
    output.Minutes = raw.Minutes;
    output.Seconds = raw.Seconds;
    output.Frames = raw.Frames;
    output.SubFrame = raw.SubFrame;
    output.FieldFlag = raw.FieldFlag != 0;
    output.Standard = static_cast<TimecodeStandard::Enum>(raw.Standard);
    output.SubFramesPerFrame = raw.SubFramesPerFrame;
    output.UserBits = raw.UserBits;
    return output;
  }

  /// The camera system's frame rate.
  VDS_LOCAL Output_GetFrameRate GetFrameRate() const {
    Output_GetFrameRate output;
    ::COutput_GetFrameRate raw;
    ::Client_GetFrameRate(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.FrameRateHz = raw.FrameRateHz;
    return output;
  }

  /// How many named rates the server reports.
  VDS_LOCAL Output_GetFrameRateCount GetFrameRateCount() const {
    Output_GetFrameRateCount output;
    ::COutput_GetFrameRateCount raw;
    ::Client_GetFrameRateCount(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Count = raw.Count;
    return output;
  }

  /// The name of a rate; rates are in byte order of their names.
  VDS_LOCAL Output_GetFrameRateName GetFrameRateName(unsigned int i_FrameRateIndex) const {
    Output_GetFrameRateName output;
    vds_detail::TextSink<String> textName(output.Name);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetFrameRateName(NativeHandle(), i_FrameRateIndex, textName.Size(), textName.Data()));
    } while (textName.GrowIfFull());
    return output;
  }

  /// A named rate in Hz; Unknown when there is none of that name.
  VDS_LOCAL Output_GetFrameRateValue GetFrameRateValue(const String& i_FrameRateName) const {
    Output_GetFrameRateValue output;
    ::COutput_GetFrameRateValue raw;
    ::Client_GetFrameRateValue(NativeHandle(), i_FrameRateName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Value = raw.Value;
    return output;
  }

  /// How many stages report a latency. "Network Transmission" joins them once 20 pings have come back.
  VDS_LOCAL Output_GetLatencySampleCount GetLatencySampleCount() const {
    Output_GetLatencySampleCount output;
    ::COutput_GetLatencySampleCount raw;
    ::Client_GetLatencySampleCount(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Count = raw.Count;
    return output;
  }

  /// The name of a stage.
  VDS_LOCAL Output_GetLatencySampleName GetLatencySampleName(unsigned int i_LatencySampleIndex) const {
    Output_GetLatencySampleName output;
    vds_detail::TextSink<String> textName(output.Name);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetLatencySampleName(NativeHandle(), i_LatencySampleIndex, textName.Size(), textName.Data()));
    } while (textName.GrowIfFull());
    return output;
  }

  /// A stage's latency in seconds.
  VDS_LOCAL Output_GetLatencySampleValue GetLatencySampleValue(const String& i_LatencySampleName) const {
    Output_GetLatencySampleValue output;
    ::COutput_GetLatencySampleValue raw;
    ::Client_GetLatencySampleValue(NativeHandle(), i_LatencySampleName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Value = raw.Value;
    return output;
  }

  /// The sum of all stages, in seconds.
  VDS_LOCAL Output_GetLatencyTotal GetLatencyTotal() const {
    Output_GetLatencyTotal output;
    ::COutput_GetLatencyTotal raw;
    ::Client_GetLatencyTotal(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Total = raw.Total;
    return output;
  }

  /// How many subjects there are.
  VDS_LOCAL Output_GetSubjectCount GetSubjectCount() const override {
    Output_GetSubjectCount output;
    ::COutput_GetSubjectCount raw;
    ::Client_GetSubjectCount(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.SubjectCount = raw.SubjectCount;
    return output;
  }

  /// The name of a subject.
  VDS_LOCAL Output_GetSubjectName GetSubjectName(unsigned int i_SubjectIndex) const override {
    Output_GetSubjectName output;
    vds_detail::TextSink<String> textSubjectName(output.SubjectName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetSubjectName(NativeHandle(), i_SubjectIndex, textSubjectName.Size(), textSubjectName.Data()));
    } while (textSubjectName.GrowIfFull());
    return output;
  }

  /// The segment that has no parent; Unknown when there is none.
  VDS_LOCAL Output_GetSubjectRootSegmentName GetSubjectRootSegmentName(const String& i_SubjectName) const override {
    Output_GetSubjectRootSegmentName output;
    vds_detail::TextSink<String> textSegmentName(output.SegmentName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetSubjectRootSegmentName(NativeHandle(), i_SubjectName.c_str(), textSegmentName.Size(), textSegmentName.Data()));
    } while (textSegmentName.GrowIfFull());
    return output;
  }

  /// How many segments a subject has.
  VDS_LOCAL Output_GetSegmentCount GetSegmentCount(const String& i_SubjectName) const override {
    Output_GetSegmentCount output;
    ::COutput_GetSegmentCount raw;
    ::Client_GetSegmentCount(NativeHandle(), i_SubjectName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.SegmentCount = raw.SegmentCount;
    return output;
  }

  /// The name of a segment.
  VDS_LOCAL Output_GetSegmentName GetSegmentName(const String& i_SubjectName, unsigned int i_SegmentIndex) const override {
    Output_GetSegmentName output;
    vds_detail::TextSink<String> textSegmentName(output.SegmentName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetSegmentName(NativeHandle(), i_SubjectName.c_str(), i_SegmentIndex, textSegmentName.Size(), textSegmentName.Data()));
    } while (textSegmentName.GrowIfFull());
    return output;
  }

  /// How many segments have this one as their parent.
  VDS_LOCAL Output_GetSegmentChildCount GetSegmentChildCount(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentChildCount output;
    ::COutput_GetSegmentChildCount raw;
    ::Client_GetSegmentChildCount(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.SegmentCount = raw.SegmentCount;
    return output;
  }

  /// The name of a segment's child.
  VDS_LOCAL Output_GetSegmentChildName GetSegmentChildName(const String& i_SubjectName, const String& i_SegmentName, unsigned int i_SegmentIndex) const override {
    Output_GetSegmentChildName output;
    vds_detail::TextSink<String> textSegmentName(output.SegmentName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetSegmentChildName(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), i_SegmentIndex, textSegmentName.Size(), textSegmentName.Data()));
    } while (textSegmentName.GrowIfFull());
    return output;
  }

  /// The name of a segment's parent; empty for a root. Client answers Unknown for a root whose static scale is not 1,
  /// which tells game-engine plug-ins not to divide its translation by that scale.
  VDS_LOCAL Output_GetSegmentParentName GetSegmentParentName(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentParentName output;
    vds_detail::TextSink<String> textSegmentName(output.SegmentName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetSegmentParentName(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), textSegmentName.Size(), textSegmentName.Data()));
    } while (textSegmentName.GrowIfFull());
    return output;
  }

  /// The server's measure of how well a subject fits its markers; NotImplemented when it sent none.
  VDS_LOCAL Output_GetObjectQuality GetObjectQuality(const String& i_ObjectName) const {
    Output_GetObjectQuality output;
    ::COutput_GetObjectQuality raw;
    ::Client_GetObjectQuality(NativeHandle(), i_ObjectName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Quality = raw.Quality;
    return output;
  }

  /// A segment's position at rest, relative to its parent.
  VDS_LOCAL Output_GetSegmentStaticTranslation GetSegmentStaticTranslation(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentStaticTranslation output;
    ::COutput_GetSegmentStaticTranslation raw;
    ::Client_GetSegmentStaticTranslation(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
    return output;
  }

  /// A segment's rotation at rest, relative to its parent, as its axis times its angle.
  VDS_LOCAL Output_GetSegmentStaticRotationHelical GetSegmentStaticRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentStaticRotationHelical output;
    ::COutput_GetSegmentStaticRotationHelical raw;
    ::Client_GetSegmentStaticRotationHelical(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    return output;
  }

  /// A segment's rotation at rest, relative to its parent, as a matrix, row by row.
  VDS_LOCAL Output_GetSegmentStaticRotationMatrix GetSegmentStaticRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentStaticRotationMatrix output;
    ::COutput_GetSegmentStaticRotationMatrix raw;
    ::Client_GetSegmentStaticRotationMatrix(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
    return output;
  }

  /// A segment's rotation at rest, relative to its parent, as x, y, z, w.
  VDS_LOCAL Output_GetSegmentStaticRotationQuaternion GetSegmentStaticRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentStaticRotationQuaternion output;
    ::COutput_GetSegmentStaticRotationQuaternion raw;
    ::Client_GetSegmentStaticRotationQuaternion(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
    return output;
  }

  /// A segment's rotation at rest, relative to its parent, as the angles of Rx Ry Rz.
  VDS_LOCAL Output_GetSegmentStaticRotationEulerXYZ GetSegmentStaticRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentStaticRotationEulerXYZ output;
    ::COutput_GetSegmentStaticRotationEulerXYZ raw;
    ::Client_GetSegmentStaticRotationEulerXYZ(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    return output;
  }

  /// A segment's scale, which is not axis-mapped. NotSupported when the server offers no scale, NotPresent when this
  /// subject has none.
  VDS_LOCAL Output_GetSegmentStaticScale GetSegmentStaticScale(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentStaticScale output;
    ::COutput_GetSegmentStaticScale raw;
    ::Client_GetSegmentStaticScale(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Scale[i] = raw.Scale[i];
    return output;
  }

  /// A segment's position in the world; zeros when occluded.
  VDS_LOCAL Output_GetSegmentGlobalTranslation GetSegmentGlobalTranslation(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentGlobalTranslation output;
    ::COutput_GetSegmentGlobalTranslation raw;
    ::Client_GetSegmentGlobalTranslation(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation in the world, as its axis times its angle; zeros when occluded.
  VDS_LOCAL Output_GetSegmentGlobalRotationHelical GetSegmentGlobalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentGlobalRotationHelical output;
    ::COutput_GetSegmentGlobalRotationHelical raw;
    ::Client_GetSegmentGlobalRotationHelical(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation in the world, as a matrix, row by row; zeros when occluded.
  VDS_LOCAL Output_GetSegmentGlobalRotationMatrix GetSegmentGlobalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentGlobalRotationMatrix output;
    ::COutput_GetSegmentGlobalRotationMatrix raw;
    ::Client_GetSegmentGlobalRotationMatrix(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation in the world, as x, y, z, w; zeros when occluded.
  VDS_LOCAL Output_GetSegmentGlobalRotationQuaternion GetSegmentGlobalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentGlobalRotationQuaternion output;
    ::COutput_GetSegmentGlobalRotationQuaternion raw;
    ::Client_GetSegmentGlobalRotationQuaternion(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation in the world, as the angles of Rx Ry Rz; zeros when occluded.
  VDS_LOCAL Output_GetSegmentGlobalRotationEulerXYZ GetSegmentGlobalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentGlobalRotationEulerXYZ output;
    ::COutput_GetSegmentGlobalRotationEulerXYZ raw;
    ::Client_GetSegmentGlobalRotationEulerXYZ(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's velocity in the world, in mm/s and rad/s. The first call starts the tracking. It is occluded, with
  /// zeros, until the segment has been seen for half of the velocity window.
  VDS_LOCAL Output_GetSegmentGlobalVelocity GetSegmentGlobalVelocity(const String& i_SubjectName, const String& i_SegmentName) const {
    Output_GetSegmentGlobalVelocity output;
    ::COutput_GetSegmentGlobalVelocity raw;
    ::Client_GetSegmentGlobalVelocity(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Linear[i] = raw.Linear[i];
    for (int i = 0; i < 3; ++i) output.Angular[i] = raw.Angular[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// How far back the poses go that a velocity is fitted to: 0 to 1000, and 80 at first. A longer window has less
  /// noise, and follows a sudden change later.
  VDS_LOCAL Output_SetVelocityWindow SetVelocityWindow(double i_Milliseconds) {
    Output_SetVelocityWindow output;
    output.Result = static_cast<Result::Enum>(::Client_SetVelocityWindow(NativeHandle(), i_Milliseconds));
    return output;
  }

  /// A segment's position relative to its parent; zeros when occluded.
  VDS_LOCAL Output_GetSegmentLocalTranslation GetSegmentLocalTranslation(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentLocalTranslation output;
    ::COutput_GetSegmentLocalTranslation raw;
    ::Client_GetSegmentLocalTranslation(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation relative to its parent, as its axis times its angle; zeros when occluded.
  VDS_LOCAL Output_GetSegmentLocalRotationHelical GetSegmentLocalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentLocalRotationHelical output;
    ::COutput_GetSegmentLocalRotationHelical raw;
    ::Client_GetSegmentLocalRotationHelical(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation relative to its parent, as a matrix, row by row; zeros when occluded.
  VDS_LOCAL Output_GetSegmentLocalRotationMatrix GetSegmentLocalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentLocalRotationMatrix output;
    ::COutput_GetSegmentLocalRotationMatrix raw;
    ::Client_GetSegmentLocalRotationMatrix(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation relative to its parent, as x, y, z, w; zeros when occluded.
  VDS_LOCAL Output_GetSegmentLocalRotationQuaternion GetSegmentLocalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentLocalRotationQuaternion output;
    ::COutput_GetSegmentLocalRotationQuaternion raw;
    ::Client_GetSegmentLocalRotationQuaternion(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation relative to its parent, as the angles of Rx Ry Rz; zeros when occluded.
  VDS_LOCAL Output_GetSegmentLocalRotationEulerXYZ GetSegmentLocalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentLocalRotationEulerXYZ output;
    ::COutput_GetSegmentLocalRotationEulerXYZ raw;
    ::Client_GetSegmentLocalRotationEulerXYZ(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// How many markers a subject has.
  VDS_LOCAL Output_GetMarkerCount GetMarkerCount(const String& i_SubjectName) const {
    Output_GetMarkerCount output;
    ::COutput_GetMarkerCount raw;
    ::Client_GetMarkerCount(NativeHandle(), i_SubjectName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.MarkerCount = raw.MarkerCount;
    return output;
  }

  /// The name of a marker.
  VDS_LOCAL Output_GetMarkerName GetMarkerName(const String& i_SubjectName, unsigned int i_MarkerIndex) const {
    Output_GetMarkerName output;
    vds_detail::TextSink<String> textMarkerName(output.MarkerName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetMarkerName(NativeHandle(), i_SubjectName.c_str(), i_MarkerIndex, textMarkerName.Size(), textMarkerName.Data()));
    } while (textMarkerName.GrowIfFull());
    return output;
  }

  /// The segment that a marker is attached to; InvalidMarkerName when there is none.
  VDS_LOCAL Output_GetMarkerParentName GetMarkerParentName(const String& i_SubjectName, const String& i_MarkerName) const {
    Output_GetMarkerParentName output;
    vds_detail::TextSink<String> textSegmentName(output.SegmentName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetMarkerParentName(NativeHandle(), i_SubjectName.c_str(), i_MarkerName.c_str(), textSegmentName.Size(), textSegmentName.Data()));
    } while (textSegmentName.GrowIfFull());
    return output;
  }

  /// A marker's position; zeros when occluded.
  VDS_LOCAL Output_GetMarkerGlobalTranslation GetMarkerGlobalTranslation(const String& i_SubjectName, const String& i_MarkerName) const {
    Output_GetMarkerGlobalTranslation output;
    ::COutput_GetMarkerGlobalTranslation raw;
    ::Client_GetMarkerGlobalTranslation(NativeHandle(), i_SubjectName.c_str(), i_MarkerName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// How many camera rays made a marker.
  VDS_LOCAL Output_GetMarkerRayContributionCount GetMarkerRayContributionCount(const String& i_SubjectName, const String& i_MarkerName) const {
    Output_GetMarkerRayContributionCount output;
    ::COutput_GetMarkerRayContributionCount raw;
    ::Client_GetMarkerRayContributionCount(NativeHandle(), i_SubjectName.c_str(), i_MarkerName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.RayContributionsCount = raw.RayContributionsCount;
    return output;
  }

  /// The camera and centroid of one of those rays.
  VDS_LOCAL Output_GetMarkerRayContribution GetMarkerRayContribution(const String& i_SubjectName, const String& i_MarkerName, unsigned int i_MarkerRayContributionIndex) const {
    Output_GetMarkerRayContribution output;
    ::COutput_GetMarkerRayContribution raw;
    ::Client_GetMarkerRayContribution(NativeHandle(), i_SubjectName.c_str(), i_MarkerName.c_str(), i_MarkerRayContributionIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.CameraID = raw.CameraID;
    output.CentroidIndex = raw.CentroidIndex;
    return output;
  }

  /// How many visible markers belong to no subject.
  VDS_LOCAL Output_GetUnlabeledMarkerCount GetUnlabeledMarkerCount() const {
    Output_GetUnlabeledMarkerCount output;
    ::COutput_GetUnlabeledMarkerCount raw;
    ::Client_GetUnlabeledMarkerCount(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.MarkerCount = raw.MarkerCount;
    return output;
  }

  /// An unlabeled marker's position and the id of its trajectory.
  VDS_LOCAL Output_GetUnlabeledMarkerGlobalTranslation GetUnlabeledMarkerGlobalTranslation(unsigned int i_MarkerIndex) const {
    Output_GetUnlabeledMarkerGlobalTranslation output;
    ::COutput_GetUnlabeledMarkerGlobalTranslation raw;
    ::Client_GetUnlabeledMarkerGlobalTranslation(NativeHandle(), i_MarkerIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
    output.MarkerID = raw.MarkerID;
    return output;
  }

  /// How many visible markers belong to a subject.
  VDS_LOCAL Output_GetLabeledMarkerCount GetLabeledMarkerCount() const {
    Output_GetLabeledMarkerCount output;
    ::COutput_GetLabeledMarkerCount raw;
    ::Client_GetLabeledMarkerCount(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.MarkerCount = raw.MarkerCount;
    return output;
  }

  /// A labeled marker's position and the id of its trajectory.
  VDS_LOCAL Output_GetLabeledMarkerGlobalTranslation GetLabeledMarkerGlobalTranslation(unsigned int i_MarkerIndex) const {
    Output_GetLabeledMarkerGlobalTranslation output;
    ::COutput_GetLabeledMarkerGlobalTranslation raw;
    ::Client_GetLabeledMarkerGlobalTranslation(NativeHandle(), i_MarkerIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
    output.MarkerID = raw.MarkerID;
    return output;
  }

  /// A labeled marker's position with the server's ids of its trajectory, its subject and itself.
  VDS_LOCAL Output_GetLabeledMarkerData GetLabeledMarkerData(unsigned int i_MarkerIndex) const {
    Output_GetLabeledMarkerData output;
    ::COutput_GetLabeledMarkerData raw;
    ::Client_GetLabeledMarkerData(NativeHandle(), i_MarkerIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
    output.TrajectoryID = raw.TrajectoryID;
    output.SubjectID = raw.SubjectID;
    output.MarkerID = raw.MarkerID;
    return output;
  }

  /// How many devices there are.
  VDS_LOCAL Output_GetDeviceCount GetDeviceCount() const {
    Output_GetDeviceCount output;
    ::COutput_GetDeviceCount raw;
    ::Client_GetDeviceCount(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.DeviceCount = raw.DeviceCount;
    return output;
  }

  /// The name and type of a device.
  VDS_LOCAL Output_GetDeviceName GetDeviceName(unsigned int i_DeviceIndex) const {
    Output_GetDeviceName output;
    int rawDeviceType;
    vds_detail::TextSink<String> textDeviceName(output.DeviceName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetDeviceName(NativeHandle(), i_DeviceIndex, textDeviceName.Size(), textDeviceName.Data(), &rawDeviceType));
    } while (textDeviceName.GrowIfFull());
    output.DeviceType = static_cast<DeviceType::Enum>(rawDeviceType);
    return output;
  }

  /// How many outputs a device has: one for each component of each channel.
  VDS_LOCAL Output_GetDeviceOutputCount GetDeviceOutputCount(const String& i_DeviceName) const {
    Output_GetDeviceOutputCount output;
    ::COutput_GetDeviceOutputCount raw;
    ::Client_GetDeviceOutputCount(NativeHandle(), i_DeviceName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.DeviceOutputCount = raw.DeviceOutputCount;
    return output;
  }

  /// An output's component name, such as Fx, and its unit.
  VDS_LOCAL Output_GetDeviceOutputName GetDeviceOutputName(const String& i_DeviceName, unsigned int i_DeviceOutputIndex) const {
    Output_GetDeviceOutputName output;
    int rawDeviceOutputUnit;
    vds_detail::TextSink<String> textDeviceOutputName(output.DeviceOutputName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetDeviceOutputName(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputIndex, textDeviceOutputName.Size(), textDeviceOutputName.Data(), &rawDeviceOutputUnit));
    } while (textDeviceOutputName.GrowIfFull());
    output.DeviceOutputUnit = static_cast<Unit::Enum>(rawDeviceOutputUnit);
    return output;
  }

  /// An output's channel name, component name and unit.
  VDS_LOCAL Output_GetDeviceOutputComponentName GetDeviceOutputComponentName(const String& i_DeviceName, unsigned int i_DeviceOutputIndex) const {
    Output_GetDeviceOutputComponentName output;
    int rawDeviceOutputUnit;
    vds_detail::TextSink<String> textDeviceOutputName(output.DeviceOutputName);
    vds_detail::TextSink<String> textDeviceOutputComponentName(output.DeviceOutputComponentName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetDeviceOutputComponentName(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputIndex, textDeviceOutputName.Size(), textDeviceOutputName.Data(), textDeviceOutputComponentName.Size(), textDeviceOutputComponentName.Data(), &rawDeviceOutputUnit));
    } while (textDeviceOutputName.GrowIfFull() || textDeviceOutputComponentName.GrowIfFull());
    output.DeviceOutputUnit = static_cast<Unit::Enum>(rawDeviceOutputUnit);
    return output;
  }

  /// The frame's first sample of the first output with that component name.
  VDS_LOCAL Output_GetDeviceOutputValue GetDeviceOutputValue(const String& i_DeviceName, const String& i_DeviceOutputName) const {
    Output_GetDeviceOutputValue output;
    ::COutput_GetDeviceOutputValue raw;
    ::Client_GetDeviceOutputValue(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Value = raw.Value;
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// How many samples of that output belong to this frame; the count can vary.
  VDS_LOCAL Output_GetDeviceOutputSubsamples GetDeviceOutputSubsamples(const String& i_DeviceName, const String& i_DeviceOutputName) const {
    Output_GetDeviceOutputSubsamples output;
    ::COutput_GetDeviceOutputSubsamples raw;
    ::Client_GetDeviceOutputSubsamples(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.DeviceOutputSubsamples = raw.DeviceOutputSubsamples;
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// One of those samples.
  VDS_LOCAL Output_GetDeviceOutputValue GetDeviceOutputValue(const String& i_DeviceName, const String& i_DeviceOutputName, unsigned int i_Subsample) const {
    Output_GetDeviceOutputValue output;
    ::COutput_GetDeviceOutputValue raw;
    ::Client_GetDeviceOutputValueForSubsample(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputName.c_str(), i_Subsample, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Value = raw.Value;
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// The frame's first sample of the output with that channel and component name.
  VDS_LOCAL Output_GetDeviceOutputValue GetDeviceOutputValue(const String& i_DeviceName, const String& i_DeviceOutputName, const String& i_DeviceOutputComponentName) const {
    Output_GetDeviceOutputValue output;
    ::COutput_GetDeviceOutputValue raw;
    ::Client_GetDeviceOutputComponentValue(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputName.c_str(), i_DeviceOutputComponentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Value = raw.Value;
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// How many samples of that channel and component belong to this frame.
  VDS_LOCAL Output_GetDeviceOutputSubsamples GetDeviceOutputSubsamples(const String& i_DeviceName, const String& i_DeviceOutputName, const String& i_DeviceOutputComponentName) const {
    Output_GetDeviceOutputSubsamples output;
    ::COutput_GetDeviceOutputSubsamples raw;
    ::Client_GetDeviceOutputComponentSubsamples(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputName.c_str(), i_DeviceOutputComponentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.DeviceOutputSubsamples = raw.DeviceOutputSubsamples;
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// One sample of that channel and component.
  VDS_LOCAL Output_GetDeviceOutputValue GetDeviceOutputValue(const String& i_DeviceName, const String& i_DeviceOutputName, const String& i_DeviceOutputComponentName, unsigned int i_Subsample) const {
    Output_GetDeviceOutputValue output;
    ::COutput_GetDeviceOutputValue raw;
    ::Client_GetDeviceOutputComponentValueForSubsample(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputName.c_str(), i_DeviceOutputComponentName.c_str(), i_Subsample, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Value = raw.Value;
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// How many force plates there are.
  VDS_LOCAL Output_GetForcePlateCount GetForcePlateCount() const {
    Output_GetForcePlateCount output;
    ::COutput_GetForcePlateCount raw;
    ::Client_GetForcePlateCount(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.ForcePlateCount = raw.ForcePlateCount;
    return output;
  }

  /// The server's id of a plate's device.
  VDS_LOCAL Output_GetForcePlateDeviceId GetForcePlateDeviceId(unsigned int i_ForcePlateIndex) const {
    Output_GetForcePlateDeviceId output;
    ::COutput_GetForcePlateDeviceId raw;
    ::Client_GetForcePlateDeviceId(NativeHandle(), i_ForcePlateIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.DeviceId = raw.DeviceId;
    return output;
  }

  /// How many of a plate's samples belong to this frame; Unknown when none came.
  VDS_LOCAL Output_GetForcePlateSubsamples GetForcePlateSubsamples(unsigned int i_ForcePlateIndex) const {
    Output_GetForcePlateSubsamples output;
    ::COutput_GetForcePlateSubsamples raw;
    ::Client_GetForcePlateSubsamples(NativeHandle(), i_ForcePlateIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.ForcePlateSubsamples = raw.ForcePlateSubsamples;
    return output;
  }

  /// The frame's first sample of the force on a plate, in N, in world axes.
  VDS_LOCAL Output_GetGlobalForceVector GetGlobalForceVector(unsigned int i_ForcePlateIndex) const {
    Output_GetGlobalForceVector output;
    ::COutput_GetGlobalForceVector raw;
    ::Client_GetGlobalForceVector(NativeHandle(), i_ForcePlateIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.ForceVector[i] = raw.ForceVector[i];
    return output;
  }

  /// One sample of the force on a plate, in N, in world axes.
  VDS_LOCAL Output_GetGlobalForceVector GetGlobalForceVector(unsigned int i_ForcePlateIndex, unsigned int i_Subsample) const {
    Output_GetGlobalForceVector output;
    ::COutput_GetGlobalForceVector raw;
    ::Client_GetGlobalForceVectorForSubsample(NativeHandle(), i_ForcePlateIndex, i_Subsample, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.ForceVector[i] = raw.ForceVector[i];
    return output;
  }

  /// One sample of the force on a plate, in N, in the plate's own axes, whatever the axis mapping.
  VDS_LOCAL Output_GetLocalForceVector GetLocalForceVector(unsigned int i_ForcePlateIndex, unsigned int i_Subsample) const {
    Output_GetLocalForceVector output;
    ::COutput_GetLocalForceVector raw;
    ::Client_GetLocalForceVector(NativeHandle(), i_ForcePlateIndex, i_Subsample, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.ForceVector[i] = raw.ForceVector[i];
    return output;
  }

  /// The frame's first sample of the moment on a plate about the centre of its top, in N m, in world axes.
  VDS_LOCAL Output_GetGlobalMomentVector GetGlobalMomentVector(unsigned int i_ForcePlateIndex) const {
    Output_GetGlobalMomentVector output;
    ::COutput_GetGlobalMomentVector raw;
    ::Client_GetGlobalMomentVector(NativeHandle(), i_ForcePlateIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.MomentVector[i] = raw.MomentVector[i];
    return output;
  }

  /// One sample of the moment on a plate about the centre of its top, in N m, in world axes.
  VDS_LOCAL Output_GetGlobalMomentVector GetGlobalMomentVector(unsigned int i_ForcePlateIndex, unsigned int i_Subsample) const {
    Output_GetGlobalMomentVector output;
    ::COutput_GetGlobalMomentVector raw;
    ::Client_GetGlobalMomentVectorForSubsample(NativeHandle(), i_ForcePlateIndex, i_Subsample, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.MomentVector[i] = raw.MomentVector[i];
    return output;
  }

  /// One sample of the moment on a plate about the centre of its top, in N m, in the plate's own axes, whatever the
  /// axis mapping.
  VDS_LOCAL Output_GetLocalMomentVector GetLocalMomentVector(unsigned int i_ForcePlateIndex, unsigned int i_Subsample) const {
    Output_GetLocalMomentVector output;
    ::COutput_GetLocalMomentVector raw;
    ::Client_GetLocalMomentVector(NativeHandle(), i_ForcePlateIndex, i_Subsample, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.MomentVector[i] = raw.MomentVector[i];
    return output;
  }

  /// The frame's first sample of the centre of pressure, in metres, in world axes.
  VDS_LOCAL Output_GetGlobalCentreOfPressure GetGlobalCentreOfPressure(unsigned int i_ForcePlateIndex) const {
    Output_GetGlobalCentreOfPressure output;
    ::COutput_GetGlobalCentreOfPressure raw;
    ::Client_GetGlobalCentreOfPressure(NativeHandle(), i_ForcePlateIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.CentreOfPressure[i] = raw.CentreOfPressure[i];
    return output;
  }

  /// One sample of the centre of pressure, in metres, in world axes.
  VDS_LOCAL Output_GetGlobalCentreOfPressure GetGlobalCentreOfPressure(unsigned int i_ForcePlateIndex, unsigned int i_Subsample) const {
    Output_GetGlobalCentreOfPressure output;
    ::COutput_GetGlobalCentreOfPressure raw;
    ::Client_GetGlobalCentreOfPressureForSubsample(NativeHandle(), i_ForcePlateIndex, i_Subsample, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.CentreOfPressure[i] = raw.CentreOfPressure[i];
    return output;
  }

  /// One sample of the centre of pressure, in metres, in the plate's own axes, whatever the axis mapping.
  VDS_LOCAL Output_GetLocalCentreOfPressure GetLocalCentreOfPressure(unsigned int i_ForcePlateIndex, unsigned int i_Subsample) const {
    Output_GetLocalCentreOfPressure output;
    ::COutput_GetLocalCentreOfPressure raw;
    ::Client_GetLocalCentreOfPressure(NativeHandle(), i_ForcePlateIndex, i_Subsample, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.CentreOfPressure[i] = raw.CentreOfPressure[i];
    return output;
  }

  /// How many raw outputs a plate has beside force, moment and centre of pressure, and how many samples the first of
  /// them has in this frame.
  VDS_LOCAL Output_GetForcePlateVoltageCount GetForcePlateVoltageCount(unsigned int i_ForcePlateIndex) const {
    Output_GetForcePlateVoltageCount output;
    ::COutput_GetForcePlateVoltageCount raw;
    ::Client_GetForcePlateVoltageCount(NativeHandle(), i_ForcePlateIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.VoltageCount = raw.VoltageCount;
    output.Subsamples = raw.Subsamples;
    return output;
  }

  /// One sample of one of a plate's raw outputs.
  VDS_LOCAL Output_GetForcePlateVoltage GetForcePlateVoltage(unsigned int i_ForcePlateIndex, unsigned int i_VoltageIndex, unsigned int i_Subsample) const {
    Output_GetForcePlateVoltage output;
    ::COutput_GetForcePlateVoltage raw;
    ::Client_GetForcePlateVoltage(NativeHandle(), i_ForcePlateIndex, i_VoltageIndex, i_Subsample, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Value = raw.Value;
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// How many eye trackers there are.
  VDS_LOCAL Output_GetEyeTrackerCount GetEyeTrackerCount() const {
    Output_GetEyeTrackerCount output;
    ::COutput_GetEyeTrackerCount raw;
    ::Client_GetEyeTrackerCount(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.EyeTrackerCount = raw.EyeTrackerCount;
    return output;
  }

  /// The server's id of an eye tracker's device.
  VDS_LOCAL Output_GetEyeTrackerDeviceId GetEyeTrackerDeviceId(unsigned int i_EyeTrackerIndex) const {
    Output_GetEyeTrackerDeviceId output;
    ::COutput_GetEyeTrackerDeviceId raw;
    ::Client_GetEyeTrackerDeviceId(NativeHandle(), i_EyeTrackerIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.DeviceId = raw.DeviceId;
    return output;
  }

  /// Where the eye is; occluded without the head's pose, so it needs segment data.
  VDS_LOCAL Output_GetEyeTrackerGlobalPosition GetEyeTrackerGlobalPosition(unsigned int i_EyeTrackerIndex) const {
    Output_GetEyeTrackerGlobalPosition output;
    ::COutput_GetEyeTrackerGlobalPosition raw;
    ::Client_GetEyeTrackerGlobalPosition(NativeHandle(), i_EyeTrackerIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Position[i] = raw.Position[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// Where the eye looks; occluded without the head's pose or a gaze sample.
  VDS_LOCAL Output_GetEyeTrackerGlobalGazeVector GetEyeTrackerGlobalGazeVector(unsigned int i_EyeTrackerIndex) const {
    Output_GetEyeTrackerGlobalGazeVector output;
    ::COutput_GetEyeTrackerGlobalGazeVector raw;
    ::Client_GetEyeTrackerGlobalGazeVector(NativeHandle(), i_EyeTrackerIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.GazeVector[i] = raw.GazeVector[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// How many cameras there are.
  VDS_LOCAL Output_GetCameraCount GetCameraCount() const {
    Output_GetCameraCount output;
    ::COutput_GetCameraCount raw;
    ::Client_GetCameraCount(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.CameraCount = raw.CameraCount;
    return output;
  }

  /// The name that the other camera calls take: "name (id)".
  VDS_LOCAL Output_GetCameraName GetCameraName(unsigned int i_CameraIndex) const {
    Output_GetCameraName output;
    vds_detail::TextSink<String> textCameraName(output.CameraName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetCameraName(NativeHandle(), i_CameraIndex, textCameraName.Size(), textCameraName.Data()));
    } while (textCameraName.GrowIfFull());
    return output;
  }

  /// How many moving cameras have a calibration in this frame.
  VDS_LOCAL Output_GetCameraCount GetDynamicCameraCount() const {
    Output_GetCameraCount output;
    ::COutput_GetCameraCount raw;
    ::Client_GetDynamicCameraCount(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.CameraCount = raw.CameraCount;
    return output;
  }

  /// The name of a moving camera.
  VDS_LOCAL Output_GetCameraName GetDynamicCameraName(unsigned int i_CameraIndex) const {
    Output_GetCameraName output;
    vds_detail::TextSink<String> textCameraName(output.CameraName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetDynamicCameraName(NativeHandle(), i_CameraIndex, textCameraName.Size(), textCameraName.Data()));
    } while (textCameraName.GrowIfFull());
    return output;
  }

  /// The server's id of a camera, as rays and the camera filter use it.
  VDS_LOCAL Output_GetCameraId GetCameraId(const std::string& i_CameraName) const {
    Output_GetCameraId output;
    ::COutput_GetCameraId raw;
    ::Client_GetCameraId(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.CameraId = raw.CameraId;
    return output;
  }

  /// The number that the operator gave a camera.
  VDS_LOCAL Output_GetCameraUserId GetCameraUserId(const std::string& i_CameraName) const {
    Output_GetCameraUserId output;
    ::COutput_GetCameraUserId raw;
    ::Client_GetCameraUserId(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.CameraUserId = raw.CameraUserId;
    return output;
  }

  /// A camera's model.
  VDS_LOCAL Output_GetCameraType GetCameraType(const std::string& i_CameraName) const {
    Output_GetCameraType output;
    vds_detail::TextSink<String> textCameraType(output.CameraType);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetCameraType(NativeHandle(), i_CameraName.c_str(), textCameraType.Size(), textCameraType.Data()));
    } while (textCameraType.GrowIfFull());
    return output;
  }

  /// The name that the operator gave a camera; it can be empty.
  VDS_LOCAL Output_GetCameraDisplayName GetCameraDisplayName(const std::string& i_CameraName) const {
    Output_GetCameraDisplayName output;
    vds_detail::TextSink<String> textCameraDisplayName(output.CameraDisplayName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetCameraDisplayName(NativeHandle(), i_CameraName.c_str(), textCameraDisplayName.Size(), textCameraDisplayName.Data()));
    } while (textCameraDisplayName.GrowIfFull());
    return output;
  }

  /// The sensor's size in pixels.
  VDS_LOCAL Output_GetCameraResolution GetCameraResolution(const std::string& i_CameraName) const {
    Output_GetCameraResolution output;
    ::COutput_GetCameraResolution raw;
    ::Client_GetCameraResolution(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.ResolutionX = raw.ResolutionX;
    output.ResolutionY = raw.ResolutionY;
    return output;
  }

  /// Whether a camera takes video.
  VDS_LOCAL Output_GetIsVideoCamera GetIsVideoCamera(const std::string& i_CameraName) const {
    Output_GetIsVideoCamera output;
    ::COutput_GetIsVideoCamera raw;
    ::Client_GetIsVideoCamera(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.IsVideoCamera = raw.IsVideoCamera != 0;
    return output;
  }

  /// The sensor's mode; NotPresent when the server sent none.
  VDS_LOCAL Output_GetCameraSensorMode GetCameraSensorMode(const std::string& i_CameraName) const {
    Output_GetCameraSensorMode output;
    vds_detail::TextSink<String> textSensorMode(output.SensorMode);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetCameraSensorMode(NativeHandle(), i_CameraName.c_str(), textSensorMode.Size(), textSensorMode.Data()));
    } while (textSensorMode.GrowIfFull());
    return output;
  }

  /// The part of the sensor in use, in pixels; NotPresent when the server sent none.
  VDS_LOCAL Output_GetCameraWindowSize GetCameraWindowSize(const std::string& i_CameraName) const {
    Output_GetCameraWindowSize output;
    ::COutput_GetCameraWindowSize raw;
    ::Client_GetCameraWindowSize(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.WindowStartX = raw.WindowStartX;
    output.WindowStartY = raw.WindowStartY;
    output.WindowWidth = raw.WindowWidth;
    output.WindowHeight = raw.WindowHeight;
    return output;
  }

  /// A camera's position; NotPresent without calibration.
  VDS_LOCAL Output_GetCameraGlobalTranslation GetCameraGlobalTranslation(const std::string& i_CameraName) const {
    Output_GetCameraGlobalTranslation output;
    ::COutput_GetCameraGlobalTranslation raw;
    ::Client_GetCameraGlobalTranslation(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
    return output;
  }

  /// A camera's rotation, as its axis times its angle; NotPresent without calibration.
  VDS_LOCAL Output_GetCameraGlobalRotationHelical GetCameraGlobalRotationHelical(const std::string& i_CameraName) const {
    Output_GetCameraGlobalRotationHelical output;
    ::COutput_GetCameraGlobalRotationHelical raw;
    ::Client_GetCameraGlobalRotationHelical(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    return output;
  }

  /// A camera's rotation, as a matrix, row by row; NotPresent without calibration.
  VDS_LOCAL Output_GetCameraGlobalRotationMatrix GetCameraGlobalRotationMatrix(const std::string& i_CameraName) const {
    Output_GetCameraGlobalRotationMatrix output;
    ::COutput_GetCameraGlobalRotationMatrix raw;
    ::Client_GetCameraGlobalRotationMatrix(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
    return output;
  }

  /// A camera's rotation, as x, y, z, w; NotPresent without calibration.
  VDS_LOCAL Output_GetCameraGlobalRotationQuaternion GetCameraGlobalRotationQuaternion(const std::string& i_CameraName) const {
    Output_GetCameraGlobalRotationQuaternion output;
    ::COutput_GetCameraGlobalRotationQuaternion raw;
    ::Client_GetCameraGlobalRotationQuaternion(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
    return output;
  }

  /// A camera's rotation, as the angles of Rx Ry Rz; NotPresent without calibration.
  VDS_LOCAL Output_GetCameraGlobalRotationEulerXYZ GetCameraGlobalRotationEulerXYZ(const std::string& i_CameraName) const {
    Output_GetCameraGlobalRotationEulerXYZ output;
    ::COutput_GetCameraGlobalRotationEulerXYZ raw;
    ::Client_GetCameraGlobalRotationEulerXYZ(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    return output;
  }

  /// The principal point in pixels; NotPresent without calibration.
  VDS_LOCAL Output_GetCameraPrincipalPoint GetCameraPrincipalPoint(const std::string& i_CameraName) const {
    Output_GetCameraPrincipalPoint output;
    ::COutput_GetCameraPrincipalPoint raw;
    ::Client_GetCameraPrincipalPoint(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.PrincipalPointX = raw.PrincipalPointX;
    output.PrincipalPointY = raw.PrincipalPointY;
    return output;
  }

  /// The focal length in pixels; NotPresent without calibration.
  VDS_LOCAL Output_GetCameraFocalLength GetCameraFocalLength(const std::string& i_CameraName) const {
    Output_GetCameraFocalLength output;
    ::COutput_GetCameraFocalLength raw;
    ::Client_GetCameraFocalLength(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.FocalLength = raw.FocalLength;
    return output;
  }

  /// The three radial distortion terms; NotPresent without calibration.
  VDS_LOCAL Output_GetCameraLensParameters GetCameraLensParameters(const std::string& i_CameraName) const {
    Output_GetCameraLensParameters output;
    ::COutput_GetCameraLensParameters raw;
    ::Client_GetCameraLensParameters(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.LensParameters[i] = raw.LensParameters[i];
    return output;
  }

  /// How many centroids a camera saw; InvalidIndex when the frame has no list for it.
  VDS_LOCAL Output_GetCentroidCount GetCentroidCount(const std::string& i_CameraName) const {
    Output_GetCentroidCount output;
    ::COutput_GetCentroidCount raw;
    ::Client_GetCentroidCount(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.CentroidCount = raw.CentroidCount;
    return output;
  }

  /// A centroid's position and radius in pixels.
  VDS_LOCAL Output_GetCentroidPosition GetCentroidPosition(const std::string& i_CameraName, unsigned int i_CentroidIndex) const {
    Output_GetCentroidPosition output;
    ::COutput_GetCentroidPosition raw;
    ::Client_GetCentroidPosition(NativeHandle(), i_CameraName.c_str(), i_CentroidIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 2; ++i) output.CentroidPosition[i] = raw.CentroidPosition[i];
    output.Radius = raw.Radius;
    return output;
  }

  /// The server's measure of a centroid's accuracy.
  VDS_LOCAL Output_GetCentroidAccuracy GetCentroidAccuracy(const std::string& i_CameraName, unsigned int i_CentroidIndex) const {
    Output_GetCentroidAccuracy output;
    ::COutput_GetCentroidAccuracy raw;
    ::Client_GetCentroidAccuracy(NativeHandle(), i_CameraName.c_str(), i_CentroidIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Accuracy = raw.Accuracy;
    return output;
  }

  /// A centroid's weight; InvalidIndex when the server sent none.
  VDS_LOCAL Output_GetCentroidWeight GetCentroidWeight(const std::string& i_CameraName, unsigned int i_CentroidIndex) const {
    Output_GetCentroidWeight output;
    ::COutput_GetCentroidWeight raw;
    ::Client_GetCentroidWeight(NativeHandle(), i_CameraName.c_str(), i_CentroidIndex, &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.Weight = raw.Weight;
    return output;
  }

  /// How many greyscale blobs a camera saw; InvalidIndex when the frame has no list for it.
  VDS_LOCAL Output_GetGreyscaleBlobCount GetGreyscaleBlobCount(const std::string& i_CameraName) const {
    Output_GetGreyscaleBlobCount output;
    ::COutput_GetGreyscaleBlobCount raw;
    ::Client_GetGreyscaleBlobCount(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.BlobCount = raw.BlobCount;
    return output;
  }

  /// How a camera's blob pixels map to its sensor.
  VDS_LOCAL Output_GetGreyscaleBlobSubsampleInfo GetGreyscaleBlobSubsampleInfo(const std::string& i_CameraName) const {
    Output_GetGreyscaleBlobSubsampleInfo output;
    ::COutput_GetGreyscaleBlobSubsampleInfo raw;
    ::Client_GetGreyscaleBlobSubsampleInfo(NativeHandle(), i_CameraName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.TwiceOffsetX = raw.TwiceOffsetX;
    output.TwiceOffsetY = raw.TwiceOffsetY;
    output.SensorPixelsPerImagePixelX = raw.SensorPixelsPerImagePixelX;
    output.SensorPixelsPerImagePixelY = raw.SensorPixelsPerImagePixelY;
    return output;
  }

  /// Names a row of Positions and Quaternions, and gives its parent's row, or -1 for a root.
  VDS_LOCAL Output_GetWholeFrameSegment GetWholeFrameSegment(unsigned int i_RowIndex) const {
    Output_GetWholeFrameSegment output;
    int rawParentIndex;
    vds_detail::TextSink<String> textSubjectName(output.SubjectName);
    vds_detail::TextSink<String> textSegmentName(output.SegmentName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetWholeFrameSegment(NativeHandle(), i_RowIndex, textSubjectName.Size(), textSubjectName.Data(), textSegmentName.Size(), textSegmentName.Data(), &rawParentIndex));
    } while (textSubjectName.GrowIfFull() || textSegmentName.GrowIfFull());
    output.ParentIndex = rawParentIndex;
    return output;
  }

  /// Names a row of Markers, and gives the row of its segment, or -1 when it has none.
  VDS_LOCAL Output_GetWholeFrameMarker GetWholeFrameMarker(unsigned int i_RowIndex) const {
    Output_GetWholeFrameMarker output;
    int rawParentIndex;
    vds_detail::TextSink<String> textSubjectName(output.SubjectName);
    vds_detail::TextSink<String> textMarkerName(output.MarkerName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetWholeFrameMarker(NativeHandle(), i_RowIndex, textSubjectName.Size(), textSubjectName.Data(), textMarkerName.Size(), textMarkerName.Data(), &rawParentIndex));
    } while (textSubjectName.GrowIfFull() || textMarkerName.GrowIfFull());
    output.ParentIndex = rawParentIndex;
    return output;
  }

  /// Names a row of Analog.
  VDS_LOCAL Output_GetWholeFrameAnalog GetWholeFrameAnalog(unsigned int i_RowIndex) const {
    Output_GetWholeFrameAnalog output;
    int rawDeviceOutputUnit;
    vds_detail::TextSink<String> textDeviceName(output.DeviceName);
    vds_detail::TextSink<String> textDeviceOutputName(output.DeviceOutputName);
    vds_detail::TextSink<String> textDeviceOutputComponentName(output.DeviceOutputComponentName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetWholeFrameAnalog(NativeHandle(), i_RowIndex, textDeviceName.Size(), textDeviceName.Data(), textDeviceOutputName.Size(), textDeviceOutputName.Data(), textDeviceOutputComponentName.Size(), textDeviceOutputComponentName.Data(), &rawDeviceOutputUnit));
    } while (textDeviceName.GrowIfFull() || textDeviceOutputName.GrowIfFull() || textDeviceOutputComponentName.GrowIfFull());
    output.DeviceOutputUnit = static_cast<Unit::Enum>(rawDeviceOutputUnit);
    return output;
  }

  /// Names a row of Plates.
  VDS_LOCAL Output_GetWholeFramePlate GetWholeFramePlate(unsigned int i_RowIndex) const {
    Output_GetWholeFramePlate output;
    vds_detail::TextSink<String> textDeviceName(output.DeviceName);
    do {
      output.Result = static_cast<Result::Enum>(::Client_GetWholeFramePlate(NativeHandle(), i_RowIndex, textDeviceName.Size(), textDeviceName.Data()));
    } while (textDeviceName.GrowIfFull());
    return output;
  }
};

}  // namespace CPP
}  // namespace ViconDataStreamSDK

VDS_LOCAL_CLASS("6Client")
