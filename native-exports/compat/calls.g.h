/* Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit. */
#pragma once

#include "VdsBuffers.h"
#include "classes.g.h"

namespace ViconDataStreamSDK {
namespace CPP {

Output_GetVersion Client::GetVersion() const {
  Output_GetVersion output;
  ::COutput_GetVersion raw;
  ::Client_GetVersion(NativeHandle(), &raw);
  output.Major = raw.Major;
  output.Minor = raw.Minor;
  output.Point = raw.Point;
  output.Revision = raw.Revision;
  return output;
}

Output_GetVersion RetimingClient::GetVersion() const {
  Output_GetVersion output;
  ::COutput_GetVersion raw;
  ::RetimingClient_GetVersion(NativeHandle(), &raw);
  output.Major = raw.Major;
  output.Minor = raw.Minor;
  output.Point = raw.Point;
  output.Revision = raw.Revision;
  return output;
}

Output_Connect Client::Connect(const String& i_HostName) {
  Output_Connect output;
  output.Result = static_cast<Result::Enum>(::Client_Connect(NativeHandle(), i_HostName.c_str()));
  return output;
}

Output_ConnectToMulticast Client::ConnectToMulticast(const String& i_LocalIP, const String& i_MulticastIP) {
  Output_ConnectToMulticast output;
  output.Result = static_cast<Result::Enum>(::Client_ConnectToMulticast(NativeHandle(), i_LocalIP.c_str(), i_MulticastIP.c_str()));
  return output;
}

Output_Disconnect Client::Disconnect() {
  Output_Disconnect output;
  output.Result = static_cast<Result::Enum>(::Client_Disconnect(NativeHandle()));
  return output;
}

Output_Disconnect RetimingClient::Disconnect() {
  Output_Disconnect output;
  output.Result = static_cast<Result::Enum>(::RetimingClient_Disconnect(NativeHandle()));
  return output;
}

Output_IsConnected Client::IsConnected() const {
  Output_IsConnected output;
  output.Connected = ::Client_IsConnected(NativeHandle()) != 0;
  return output;
}

Output_IsConnected RetimingClient::IsConnected() const {
  Output_IsConnected output;
  output.Connected = ::RetimingClient_IsConnected(NativeHandle()) != 0;
  return output;
}

#if COMPAT_MINOR >= 12
Output_SetConnectionTimeout Client::SetConnectionTimeout(unsigned int i_Timeout) {
  Output_SetConnectionTimeout output;
  output.Result = static_cast<Result::Enum>(::Client_SetConnectionTimeout(NativeHandle(), i_Timeout));
  return output;
}
#endif

#if COMPAT_MINOR >= 12
Output_SetConnectionTimeout RetimingClient::SetConnectionTimeout(unsigned int i_Timeout) {
  Output_SetConnectionTimeout output;
  output.Result = static_cast<Result::Enum>(::RetimingClient_SetConnectionTimeout(NativeHandle(), i_Timeout));
  return output;
}
#endif

Output_StartTransmittingMulticast Client::StartTransmittingMulticast(const String& i_ServerIP, const String& i_MulticastIP) {
  Output_StartTransmittingMulticast output;
  output.Result = static_cast<Result::Enum>(::Client_StartTransmittingMulticast(NativeHandle(), i_ServerIP.c_str(), i_MulticastIP.c_str()));
  return output;
}

Output_StopTransmittingMulticast Client::StopTransmittingMulticast() {
  Output_StopTransmittingMulticast output;
  output.Result = static_cast<Result::Enum>(::Client_StopTransmittingMulticast(NativeHandle()));
  return output;
}

Output_SetTimingLogFile Client::SetTimingLogFile(const String& i_ClientLog, const String& i_StreamLog) {
  Output_SetTimingLogFile output;
  output.Result = static_cast<Result::Enum>(::Client_SetTimingLogFile(NativeHandle(), i_ClientLog.c_str(), i_StreamLog.c_str()));
  return output;
}

Output_SetTimingLogFile RetimingClient::SetTimingLogFile(const String& i_ClientLog, const String& i_StreamLog) {
  Output_SetTimingLogFile output;
  output.Result = static_cast<Result::Enum>(::RetimingClient_SetTimingLogFile(NativeHandle(), i_ClientLog.c_str(), i_StreamLog.c_str()));
  return output;
}

Output_ConfigureWireless Client::ConfigureWireless() {
  Output_ConfigureWireless output;
  vds_detail::TextSink<String> textError(output.Error);
  do {
    output.Result = static_cast<Result::Enum>(::Client_ConfigureWireless(NativeHandle(), textError.Size(), textError.Data()));
  } while (textError.GrowIfFull());
  return output;
}

Output_EnableSegmentData Client::EnableSegmentData() {
  Output_EnableSegmentData output;
  output.Result = static_cast<Result::Enum>(::Client_EnableSegmentData(NativeHandle()));
  return output;
}

Output_DisableSegmentData Client::DisableSegmentData() {
  Output_DisableSegmentData output;
  output.Result = static_cast<Result::Enum>(::Client_DisableSegmentData(NativeHandle()));
  return output;
}

Output_IsSegmentDataEnabled Client::IsSegmentDataEnabled() const {
  Output_IsSegmentDataEnabled output;
  output.Enabled = ::Client_IsSegmentDataEnabled(NativeHandle()) != 0;
  return output;
}

Output_EnableLightweightSegmentData Client::EnableLightweightSegmentData() {
  Output_EnableLightweightSegmentData output;
  output.Result = static_cast<Result::Enum>(::Client_EnableLightweightSegmentData(NativeHandle()));
  return output;
}

Output_EnableLightweightSegmentData RetimingClient::EnableLightweightSegmentData() {
  Output_EnableLightweightSegmentData output;
  output.Result = static_cast<Result::Enum>(::RetimingClient_EnableLightweightSegmentData(NativeHandle()));
  return output;
}

Output_DisableLightweightSegmentData Client::DisableLightweightSegmentData() {
  Output_DisableLightweightSegmentData output;
  output.Result = static_cast<Result::Enum>(::Client_DisableLightweightSegmentData(NativeHandle()));
  return output;
}

Output_DisableLightweightSegmentData RetimingClient::DisableLightweightSegmentData() {
  Output_DisableLightweightSegmentData output;
  output.Result = static_cast<Result::Enum>(::RetimingClient_DisableLightweightSegmentData(NativeHandle()));
  return output;
}

Output_IsLightweightSegmentDataEnabled Client::IsLightweightSegmentDataEnabled() const {
  Output_IsLightweightSegmentDataEnabled output;
  output.Enabled = ::Client_IsLightweightSegmentDataEnabled(NativeHandle()) != 0;
  return output;
}

Output_IsLightweightSegmentDataEnabled RetimingClient::IsLightweightSegmentDataEnabled() const {
  Output_IsLightweightSegmentDataEnabled output;
  output.Enabled = ::RetimingClient_IsLightweightSegmentDataEnabled(NativeHandle()) != 0;
  return output;
}

Output_EnableMarkerData Client::EnableMarkerData() {
  Output_EnableMarkerData output;
  output.Result = static_cast<Result::Enum>(::Client_EnableMarkerData(NativeHandle()));
  return output;
}

Output_DisableMarkerData Client::DisableMarkerData() {
  Output_DisableMarkerData output;
  output.Result = static_cast<Result::Enum>(::Client_DisableMarkerData(NativeHandle()));
  return output;
}

Output_IsMarkerDataEnabled Client::IsMarkerDataEnabled() const {
  Output_IsMarkerDataEnabled output;
  output.Enabled = ::Client_IsMarkerDataEnabled(NativeHandle()) != 0;
  return output;
}

Output_EnableUnlabeledMarkerData Client::EnableUnlabeledMarkerData() {
  Output_EnableUnlabeledMarkerData output;
  output.Result = static_cast<Result::Enum>(::Client_EnableUnlabeledMarkerData(NativeHandle()));
  return output;
}

Output_DisableUnlabeledMarkerData Client::DisableUnlabeledMarkerData() {
  Output_DisableUnlabeledMarkerData output;
  output.Result = static_cast<Result::Enum>(::Client_DisableUnlabeledMarkerData(NativeHandle()));
  return output;
}

Output_IsUnlabeledMarkerDataEnabled Client::IsUnlabeledMarkerDataEnabled() const {
  Output_IsUnlabeledMarkerDataEnabled output;
  output.Enabled = ::Client_IsUnlabeledMarkerDataEnabled(NativeHandle()) != 0;
  return output;
}

Output_EnableMarkerRayData Client::EnableMarkerRayData() {
  Output_EnableMarkerRayData output;
  output.Result = static_cast<Result::Enum>(::Client_EnableMarkerRayData(NativeHandle()));
  return output;
}

Output_DisableMarkerRayData Client::DisableMarkerRayData() {
  Output_DisableMarkerRayData output;
  output.Result = static_cast<Result::Enum>(::Client_DisableMarkerRayData(NativeHandle()));
  return output;
}

Output_IsMarkerRayDataEnabled Client::IsMarkerRayDataEnabled() const {
  Output_IsMarkerRayDataEnabled output;
  output.Enabled = ::Client_IsMarkerRayDataEnabled(NativeHandle()) != 0;
  return output;
}

Output_EnableDeviceData Client::EnableDeviceData() {
  Output_EnableDeviceData output;
  output.Result = static_cast<Result::Enum>(::Client_EnableDeviceData(NativeHandle()));
  return output;
}

Output_DisableDeviceData Client::DisableDeviceData() {
  Output_DisableDeviceData output;
  output.Result = static_cast<Result::Enum>(::Client_DisableDeviceData(NativeHandle()));
  return output;
}

Output_IsDeviceDataEnabled Client::IsDeviceDataEnabled() const {
  Output_IsDeviceDataEnabled output;
  output.Enabled = ::Client_IsDeviceDataEnabled(NativeHandle()) != 0;
  return output;
}

Output_EnableCentroidData Client::EnableCentroidData() {
  Output_EnableCentroidData output;
  output.Result = static_cast<Result::Enum>(::Client_EnableCentroidData(NativeHandle()));
  return output;
}

Output_DisableCentroidData Client::DisableCentroidData() {
  Output_DisableCentroidData output;
  output.Result = static_cast<Result::Enum>(::Client_DisableCentroidData(NativeHandle()));
  return output;
}

Output_IsCentroidDataEnabled Client::IsCentroidDataEnabled() const {
  Output_IsCentroidDataEnabled output;
  output.Enabled = ::Client_IsCentroidDataEnabled(NativeHandle()) != 0;
  return output;
}

Output_EnableGreyscaleData Client::EnableGreyscaleData() {
  Output_EnableGreyscaleData output;
  output.Result = static_cast<Result::Enum>(::Client_EnableGreyscaleData(NativeHandle()));
  return output;
}

Output_DisableGreyscaleData Client::DisableGreyscaleData() {
  Output_DisableGreyscaleData output;
  output.Result = static_cast<Result::Enum>(::Client_DisableGreyscaleData(NativeHandle()));
  return output;
}

Output_IsGreyscaleDataEnabled Client::IsGreyscaleDataEnabled() const {
  Output_IsGreyscaleDataEnabled output;
  output.Enabled = ::Client_IsGreyscaleDataEnabled(NativeHandle()) != 0;
  return output;
}

Output_EnableVideoData Client::EnableVideoData() {
  Output_EnableVideoData output;
  output.Result = static_cast<Result::Enum>(::Client_EnableVideoData(NativeHandle()));
  return output;
}

Output_DisableVideoData Client::DisableVideoData() {
  Output_DisableVideoData output;
  output.Result = static_cast<Result::Enum>(::Client_DisableVideoData(NativeHandle()));
  return output;
}

Output_IsVideoDataEnabled Client::IsVideoDataEnabled() const {
  Output_IsVideoDataEnabled output;
  output.Enabled = ::Client_IsVideoDataEnabled(NativeHandle()) != 0;
  return output;
}

Output_EnableCameraCalibrationData Client::EnableCameraCalibrationData() {
  Output_EnableCameraCalibrationData output;
  output.Result = static_cast<Result::Enum>(::Client_EnableCameraCalibrationData(NativeHandle()));
  return output;
}

Output_DisableCameraCalibrationData Client::DisableCameraCalibrationData() {
  Output_DisableCameraCalibrationData output;
  output.Result = static_cast<Result::Enum>(::Client_DisableCameraCalibrationData(NativeHandle()));
  return output;
}

Output_IsCameraCalibrationDataEnabled Client::IsCameraCalibrationDataEnabled() const {
  Output_IsCameraCalibrationDataEnabled output;
  output.Enabled = ::Client_IsCameraCalibrationDataEnabled(NativeHandle()) != 0;
  return output;
}

Output_EnableDebugData Client::EnableDebugData() {
  Output_EnableDebugData output;
  output.Result = static_cast<Result::Enum>(::Client_EnableDebugData(NativeHandle()));
  return output;
}

Output_DisableDebugData Client::DisableDebugData() {
  Output_DisableDebugData output;
  output.Result = static_cast<Result::Enum>(::Client_DisableDebugData(NativeHandle()));
  return output;
}

Output_IsDebugDataEnabled Client::IsDebugDataEnabled() const {
  Output_IsDebugDataEnabled output;
  output.Enabled = ::Client_IsDebugDataEnabled(NativeHandle()) != 0;
  return output;
}

Output_AddToSubjectFilter Client::AddToSubjectFilter(const String& i_SubjectName) {
  Output_AddToSubjectFilter output;
  output.Result = static_cast<Result::Enum>(::Client_AddToSubjectFilter(NativeHandle(), i_SubjectName.c_str()));
  return output;
}

Output_AddToSubjectFilter RetimingClient::AddToSubjectFilter(const String& i_SubjectName) {
  Output_AddToSubjectFilter output;
  output.Result = static_cast<Result::Enum>(::RetimingClient_AddToSubjectFilter(NativeHandle(), i_SubjectName.c_str()));
  return output;
}

Output_ClearSubjectFilter Client::ClearSubjectFilter() {
  Output_ClearSubjectFilter output;
  output.Result = static_cast<Result::Enum>(::Client_ClearSubjectFilter(NativeHandle()));
  return output;
}

Output_ClearSubjectFilter RetimingClient::ClearSubjectFilter() {
  Output_ClearSubjectFilter output;
  output.Result = static_cast<Result::Enum>(::RetimingClient_ClearSubjectFilter(NativeHandle()));
  return output;
}

Output_SetCameraFilter Client::SetCameraFilter(const std::vector<unsigned int>& i_CameraIdsForCentroids, const std::vector<unsigned int>& i_CameraIdsForBlobs, const std::vector<unsigned int>& i_CameraIdsForVideo) {
  Output_SetCameraFilter output;
  output.Result = static_cast<Result::Enum>(::Client_SetCameraFilter(NativeHandle(), static_cast<unsigned int>(i_CameraIdsForCentroids.size()), i_CameraIdsForCentroids.data(), static_cast<unsigned int>(i_CameraIdsForBlobs.size()), i_CameraIdsForBlobs.data(), static_cast<unsigned int>(i_CameraIdsForVideo.size()), i_CameraIdsForVideo.data()));
  return output;
}

Output_SetAxisMapping Client::SetAxisMapping(Direction::Enum i_XAxis, Direction::Enum i_YAxis, Direction::Enum i_ZAxis) {
  Output_SetAxisMapping output;
  output.Result = static_cast<Result::Enum>(::Client_SetAxisMapping(NativeHandle(), i_XAxis, i_YAxis, i_ZAxis));
  return output;
}

Output_SetAxisMapping RetimingClient::SetAxisMapping(Direction::Enum i_XAxis, Direction::Enum i_YAxis, Direction::Enum i_ZAxis) {
  Output_SetAxisMapping output;
  output.Result = static_cast<Result::Enum>(::RetimingClient_SetAxisMapping(NativeHandle(), i_XAxis, i_YAxis, i_ZAxis));
  return output;
}

Output_GetAxisMapping Client::GetAxisMapping() const {
  Output_GetAxisMapping output;
  ::COutput_GetAxisMapping raw;
  ::Client_GetAxisMapping(NativeHandle(), &raw);
  output.XAxis = static_cast<Direction::Enum>(raw.XAxis);
  output.YAxis = static_cast<Direction::Enum>(raw.YAxis);
  output.ZAxis = static_cast<Direction::Enum>(raw.ZAxis);
  return output;
}

Output_GetAxisMapping RetimingClient::GetAxisMapping() const {
  Output_GetAxisMapping output;
  ::COutput_GetAxisMapping raw;
  ::RetimingClient_GetAxisMapping(NativeHandle(), &raw);
  output.XAxis = static_cast<Direction::Enum>(raw.XAxis);
  output.YAxis = static_cast<Direction::Enum>(raw.YAxis);
  output.ZAxis = static_cast<Direction::Enum>(raw.ZAxis);
  return output;
}

Output_GetServerOrientation Client::GetServerOrientation() const {
  Output_GetServerOrientation output;
  ::COutput_GetServerOrientation raw;
  ::Client_GetServerOrientation(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.Orientation = static_cast<ServerOrientation::Enum>(raw.Orientation);
  return output;
}

Output_SetApexDeviceFeedback Client::SetApexDeviceFeedback(const String& i_DeviceName, bool i_On) {
  Output_SetApexDeviceFeedback output;
  output.Result = static_cast<Result::Enum>(::Client_SetApexDeviceFeedback(NativeHandle(), i_DeviceName.c_str(), i_On));
  return output;
}

Output_SetStreamMode Client::SetStreamMode(StreamMode::Enum i_Mode) {
  Output_SetStreamMode output;
  output.Result = static_cast<Result::Enum>(::Client_SetStreamMode(NativeHandle(), i_Mode));
  return output;
}

void Client::SetBufferSize(unsigned int i_BufferSize) {
  return ::Client_SetBufferSize(NativeHandle(), i_BufferSize);
}

Output_GetFrame Client::GetFrame() {
  Output_GetFrame output;
  output.Result = static_cast<Result::Enum>(::Client_GetFrame(NativeHandle()));
  return output;
}

Output_GetFrameNumber Client::GetFrameNumber() const {
  Output_GetFrameNumber output;
  ::COutput_GetFrameNumber raw;
  ::Client_GetFrameNumber(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.FrameNumber = raw.FrameNumber;
  return output;
}

Output_GetHardwareFrameNumber Client::GetHardwareFrameNumber() const {
  Output_GetHardwareFrameNumber output;
  ::COutput_GetHardwareFrameNumber raw;
  ::Client_GetHardwareFrameNumber(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.HardwareFrameNumber = raw.HardwareFrameNumber;
  return output;
}

Output_GetTimecode Client::GetTimecode() const {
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

Output_GetFrameRate Client::GetFrameRate() const {
  Output_GetFrameRate output;
  ::COutput_GetFrameRate raw;
  ::Client_GetFrameRate(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.FrameRateHz = raw.FrameRateHz;
  return output;
}

Output_GetFrameRateCount Client::GetFrameRateCount() const {
  Output_GetFrameRateCount output;
  ::COutput_GetFrameRateCount raw;
  ::Client_GetFrameRateCount(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.Count = raw.Count;
  return output;
}

Output_GetFrameRateName Client::GetFrameRateName(unsigned int i_FrameRateIndex) const {
  Output_GetFrameRateName output;
  vds_detail::TextSink<String> textName(output.Name);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetFrameRateName(NativeHandle(), i_FrameRateIndex, textName.Size(), textName.Data()));
  } while (textName.GrowIfFull());
  return output;
}

Output_GetFrameRateValue Client::GetFrameRateValue(const String& i_FrameRateName) const {
  Output_GetFrameRateValue output;
  ::COutput_GetFrameRateValue raw;
  ::Client_GetFrameRateValue(NativeHandle(), i_FrameRateName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.Value = raw.Value;
  return output;
}

Output_GetLatencySampleCount Client::GetLatencySampleCount() const {
  Output_GetLatencySampleCount output;
  ::COutput_GetLatencySampleCount raw;
  ::Client_GetLatencySampleCount(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.Count = raw.Count;
  return output;
}

Output_GetLatencySampleName Client::GetLatencySampleName(unsigned int i_LatencySampleIndex) const {
  Output_GetLatencySampleName output;
  vds_detail::TextSink<String> textName(output.Name);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetLatencySampleName(NativeHandle(), i_LatencySampleIndex, textName.Size(), textName.Data()));
  } while (textName.GrowIfFull());
  return output;
}

Output_GetLatencySampleValue Client::GetLatencySampleValue(const String& i_LatencySampleName) const {
  Output_GetLatencySampleValue output;
  ::COutput_GetLatencySampleValue raw;
  ::Client_GetLatencySampleValue(NativeHandle(), i_LatencySampleName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.Value = raw.Value;
  return output;
}

Output_GetLatencyTotal Client::GetLatencyTotal() const {
  Output_GetLatencyTotal output;
  ::COutput_GetLatencyTotal raw;
  ::Client_GetLatencyTotal(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.Total = raw.Total;
  return output;
}

Output_GetSubjectCount Client::GetSubjectCount() const {
  Output_GetSubjectCount output;
  ::COutput_GetSubjectCount raw;
  ::Client_GetSubjectCount(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.SubjectCount = raw.SubjectCount;
  return output;
}

Output_GetSubjectCount RetimingClient::GetSubjectCount() const {
  Output_GetSubjectCount output;
  ::COutput_GetSubjectCount raw;
  ::RetimingClient_GetSubjectCount(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.SubjectCount = raw.SubjectCount;
  return output;
}

Output_GetSubjectName Client::GetSubjectName(unsigned int i_SubjectIndex) const {
  Output_GetSubjectName output;
  vds_detail::TextSink<String> textSubjectName(output.SubjectName);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetSubjectName(NativeHandle(), i_SubjectIndex, textSubjectName.Size(), textSubjectName.Data()));
  } while (textSubjectName.GrowIfFull());
  return output;
}

Output_GetSubjectName RetimingClient::GetSubjectName(unsigned int i_SubjectIndex) const {
  Output_GetSubjectName output;
  vds_detail::TextSink<String> textSubjectName(output.SubjectName);
  do {
    output.Result = static_cast<Result::Enum>(::RetimingClient_GetSubjectName(NativeHandle(), i_SubjectIndex, textSubjectName.Size(), textSubjectName.Data()));
  } while (textSubjectName.GrowIfFull());
  return output;
}

Output_GetSubjectRootSegmentName Client::GetSubjectRootSegmentName(const String& i_SubjectName) const {
  Output_GetSubjectRootSegmentName output;
  vds_detail::TextSink<String> textSegmentName(output.SegmentName);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetSubjectRootSegmentName(NativeHandle(), i_SubjectName.c_str(), textSegmentName.Size(), textSegmentName.Data()));
  } while (textSegmentName.GrowIfFull());
  return output;
}

Output_GetSubjectRootSegmentName RetimingClient::GetSubjectRootSegmentName(const String& i_SubjectName) const {
  Output_GetSubjectRootSegmentName output;
  vds_detail::TextSink<String> textSegmentName(output.SegmentName);
  do {
    output.Result = static_cast<Result::Enum>(::RetimingClient_GetSubjectRootSegmentName(NativeHandle(), i_SubjectName.c_str(), textSegmentName.Size(), textSegmentName.Data()));
  } while (textSegmentName.GrowIfFull());
  return output;
}

Output_GetSegmentCount Client::GetSegmentCount(const String& i_SubjectName) const {
  Output_GetSegmentCount output;
  ::COutput_GetSegmentCount raw;
  ::Client_GetSegmentCount(NativeHandle(), i_SubjectName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.SegmentCount = raw.SegmentCount;
  return output;
}

Output_GetSegmentCount RetimingClient::GetSegmentCount(const String& i_SubjectName) const {
  Output_GetSegmentCount output;
  ::COutput_GetSegmentCount raw;
  ::RetimingClient_GetSegmentCount(NativeHandle(), i_SubjectName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.SegmentCount = raw.SegmentCount;
  return output;
}

Output_GetSegmentName Client::GetSegmentName(const String& i_SubjectName, unsigned int i_SegmentIndex) const {
  Output_GetSegmentName output;
  vds_detail::TextSink<String> textSegmentName(output.SegmentName);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetSegmentName(NativeHandle(), i_SubjectName.c_str(), i_SegmentIndex, textSegmentName.Size(), textSegmentName.Data()));
  } while (textSegmentName.GrowIfFull());
  return output;
}

Output_GetSegmentName RetimingClient::GetSegmentName(const String& i_SubjectName, unsigned int i_SegmentIndex) const {
  Output_GetSegmentName output;
  vds_detail::TextSink<String> textSegmentName(output.SegmentName);
  do {
    output.Result = static_cast<Result::Enum>(::RetimingClient_GetSegmentName(NativeHandle(), i_SubjectName.c_str(), i_SegmentIndex, textSegmentName.Size(), textSegmentName.Data()));
  } while (textSegmentName.GrowIfFull());
  return output;
}

Output_GetSegmentChildCount Client::GetSegmentChildCount(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentChildCount output;
  ::COutput_GetSegmentChildCount raw;
  ::Client_GetSegmentChildCount(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.SegmentCount = raw.SegmentCount;
  return output;
}

Output_GetSegmentChildCount RetimingClient::GetSegmentChildCount(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentChildCount output;
  ::COutput_GetSegmentChildCount raw;
  ::RetimingClient_GetSegmentChildCount(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.SegmentCount = raw.SegmentCount;
  return output;
}

Output_GetSegmentChildName Client::GetSegmentChildName(const String& i_SubjectName, const String& i_SegmentName, unsigned int i_SegmentIndex) const {
  Output_GetSegmentChildName output;
  vds_detail::TextSink<String> textSegmentName(output.SegmentName);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetSegmentChildName(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), i_SegmentIndex, textSegmentName.Size(), textSegmentName.Data()));
  } while (textSegmentName.GrowIfFull());
  return output;
}

Output_GetSegmentChildName RetimingClient::GetSegmentChildName(const String& i_SubjectName, const String& i_SegmentName, unsigned int i_SegmentIndex) const {
  Output_GetSegmentChildName output;
  vds_detail::TextSink<String> textSegmentName(output.SegmentName);
  do {
    output.Result = static_cast<Result::Enum>(::RetimingClient_GetSegmentChildName(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), i_SegmentIndex, textSegmentName.Size(), textSegmentName.Data()));
  } while (textSegmentName.GrowIfFull());
  return output;
}

Output_GetSegmentParentName Client::GetSegmentParentName(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentParentName output;
  vds_detail::TextSink<String> textSegmentName(output.SegmentName);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetSegmentParentName(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), textSegmentName.Size(), textSegmentName.Data()));
  } while (textSegmentName.GrowIfFull());
  return output;
}

Output_GetSegmentParentName RetimingClient::GetSegmentParentName(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentParentName output;
  vds_detail::TextSink<String> textSegmentName(output.SegmentName);
  do {
    output.Result = static_cast<Result::Enum>(::RetimingClient_GetSegmentParentName(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), textSegmentName.Size(), textSegmentName.Data()));
  } while (textSegmentName.GrowIfFull());
  return output;
}

Output_GetObjectQuality Client::GetObjectQuality(const String& i_ObjectName) const {
  Output_GetObjectQuality output;
  ::COutput_GetObjectQuality raw;
  ::Client_GetObjectQuality(NativeHandle(), i_ObjectName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.Quality = raw.Quality;
  return output;
}

Output_GetSegmentStaticTranslation Client::GetSegmentStaticTranslation(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentStaticTranslation output;
  ::COutput_GetSegmentStaticTranslation raw;
  ::Client_GetSegmentStaticTranslation(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
  return output;
}

Output_GetSegmentStaticTranslation RetimingClient::GetSegmentStaticTranslation(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentStaticTranslation output;
  ::COutput_GetSegmentStaticTranslation raw;
  ::RetimingClient_GetSegmentStaticTranslation(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
  return output;
}

Output_GetSegmentStaticRotationHelical Client::GetSegmentStaticRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentStaticRotationHelical output;
  ::COutput_GetSegmentStaticRotationHelical raw;
  ::Client_GetSegmentStaticRotationHelical(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  return output;
}

Output_GetSegmentStaticRotationHelical RetimingClient::GetSegmentStaticRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentStaticRotationHelical output;
  ::COutput_GetSegmentStaticRotationHelical raw;
  ::RetimingClient_GetSegmentStaticRotationHelical(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  return output;
}

Output_GetSegmentStaticRotationMatrix Client::GetSegmentStaticRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentStaticRotationMatrix output;
  ::COutput_GetSegmentStaticRotationMatrix raw;
  ::Client_GetSegmentStaticRotationMatrix(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
  return output;
}

Output_GetSegmentStaticRotationMatrix RetimingClient::GetSegmentStaticRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentStaticRotationMatrix output;
  ::COutput_GetSegmentStaticRotationMatrix raw;
  ::RetimingClient_GetSegmentStaticRotationMatrix(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
  return output;
}

Output_GetSegmentStaticRotationQuaternion Client::GetSegmentStaticRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentStaticRotationQuaternion output;
  ::COutput_GetSegmentStaticRotationQuaternion raw;
  ::Client_GetSegmentStaticRotationQuaternion(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
  return output;
}

Output_GetSegmentStaticRotationQuaternion RetimingClient::GetSegmentStaticRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentStaticRotationQuaternion output;
  ::COutput_GetSegmentStaticRotationQuaternion raw;
  ::RetimingClient_GetSegmentStaticRotationQuaternion(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
  return output;
}

Output_GetSegmentStaticRotationEulerXYZ Client::GetSegmentStaticRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentStaticRotationEulerXYZ output;
  ::COutput_GetSegmentStaticRotationEulerXYZ raw;
  ::Client_GetSegmentStaticRotationEulerXYZ(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  return output;
}

Output_GetSegmentStaticRotationEulerXYZ RetimingClient::GetSegmentStaticRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentStaticRotationEulerXYZ output;
  ::COutput_GetSegmentStaticRotationEulerXYZ raw;
  ::RetimingClient_GetSegmentStaticRotationEulerXYZ(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  return output;
}

Output_GetSegmentStaticScale Client::GetSegmentStaticScale(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentStaticScale output;
  ::COutput_GetSegmentStaticScale raw;
  ::Client_GetSegmentStaticScale(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Scale[i] = raw.Scale[i];
  return output;
}

Output_GetSegmentStaticScale RetimingClient::GetSegmentStaticScale(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentStaticScale output;
  ::COutput_GetSegmentStaticScale raw;
  ::RetimingClient_GetSegmentStaticScale(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Scale[i] = raw.Scale[i];
  return output;
}

Output_GetSegmentGlobalTranslation Client::GetSegmentGlobalTranslation(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentGlobalTranslation output;
  ::COutput_GetSegmentGlobalTranslation raw;
  ::Client_GetSegmentGlobalTranslation(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentGlobalTranslation RetimingClient::GetSegmentGlobalTranslation(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentGlobalTranslation output;
  ::COutput_GetSegmentGlobalTranslation raw;
  ::RetimingClient_GetSegmentGlobalTranslation(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentGlobalRotationHelical Client::GetSegmentGlobalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentGlobalRotationHelical output;
  ::COutput_GetSegmentGlobalRotationHelical raw;
  ::Client_GetSegmentGlobalRotationHelical(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentGlobalRotationHelical RetimingClient::GetSegmentGlobalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentGlobalRotationHelical output;
  ::COutput_GetSegmentGlobalRotationHelical raw;
  ::RetimingClient_GetSegmentGlobalRotationHelical(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentGlobalRotationMatrix Client::GetSegmentGlobalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentGlobalRotationMatrix output;
  ::COutput_GetSegmentGlobalRotationMatrix raw;
  ::Client_GetSegmentGlobalRotationMatrix(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentGlobalRotationMatrix RetimingClient::GetSegmentGlobalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentGlobalRotationMatrix output;
  ::COutput_GetSegmentGlobalRotationMatrix raw;
  ::RetimingClient_GetSegmentGlobalRotationMatrix(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentGlobalRotationQuaternion Client::GetSegmentGlobalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentGlobalRotationQuaternion output;
  ::COutput_GetSegmentGlobalRotationQuaternion raw;
  ::Client_GetSegmentGlobalRotationQuaternion(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentGlobalRotationQuaternion RetimingClient::GetSegmentGlobalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentGlobalRotationQuaternion output;
  ::COutput_GetSegmentGlobalRotationQuaternion raw;
  ::RetimingClient_GetSegmentGlobalRotationQuaternion(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentGlobalRotationEulerXYZ Client::GetSegmentGlobalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentGlobalRotationEulerXYZ output;
  ::COutput_GetSegmentGlobalRotationEulerXYZ raw;
  ::Client_GetSegmentGlobalRotationEulerXYZ(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentGlobalRotationEulerXYZ RetimingClient::GetSegmentGlobalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentGlobalRotationEulerXYZ output;
  ::COutput_GetSegmentGlobalRotationEulerXYZ raw;
  ::RetimingClient_GetSegmentGlobalRotationEulerXYZ(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentLocalTranslation Client::GetSegmentLocalTranslation(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentLocalTranslation output;
  ::COutput_GetSegmentLocalTranslation raw;
  ::Client_GetSegmentLocalTranslation(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentLocalTranslation RetimingClient::GetSegmentLocalTranslation(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentLocalTranslation output;
  ::COutput_GetSegmentLocalTranslation raw;
  ::RetimingClient_GetSegmentLocalTranslation(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentLocalRotationHelical Client::GetSegmentLocalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentLocalRotationHelical output;
  ::COutput_GetSegmentLocalRotationHelical raw;
  ::Client_GetSegmentLocalRotationHelical(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentLocalRotationHelical RetimingClient::GetSegmentLocalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentLocalRotationHelical output;
  ::COutput_GetSegmentLocalRotationHelical raw;
  ::RetimingClient_GetSegmentLocalRotationHelical(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentLocalRotationMatrix Client::GetSegmentLocalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentLocalRotationMatrix output;
  ::COutput_GetSegmentLocalRotationMatrix raw;
  ::Client_GetSegmentLocalRotationMatrix(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentLocalRotationMatrix RetimingClient::GetSegmentLocalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentLocalRotationMatrix output;
  ::COutput_GetSegmentLocalRotationMatrix raw;
  ::RetimingClient_GetSegmentLocalRotationMatrix(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentLocalRotationQuaternion Client::GetSegmentLocalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentLocalRotationQuaternion output;
  ::COutput_GetSegmentLocalRotationQuaternion raw;
  ::Client_GetSegmentLocalRotationQuaternion(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentLocalRotationQuaternion RetimingClient::GetSegmentLocalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentLocalRotationQuaternion output;
  ::COutput_GetSegmentLocalRotationQuaternion raw;
  ::RetimingClient_GetSegmentLocalRotationQuaternion(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentLocalRotationEulerXYZ Client::GetSegmentLocalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentLocalRotationEulerXYZ output;
  ::COutput_GetSegmentLocalRotationEulerXYZ raw;
  ::Client_GetSegmentLocalRotationEulerXYZ(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetSegmentLocalRotationEulerXYZ RetimingClient::GetSegmentLocalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const {
  Output_GetSegmentLocalRotationEulerXYZ output;
  ::COutput_GetSegmentLocalRotationEulerXYZ raw;
  ::RetimingClient_GetSegmentLocalRotationEulerXYZ(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetMarkerCount Client::GetMarkerCount(const String& i_SubjectName) const {
  Output_GetMarkerCount output;
  ::COutput_GetMarkerCount raw;
  ::Client_GetMarkerCount(NativeHandle(), i_SubjectName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.MarkerCount = raw.MarkerCount;
  return output;
}

Output_GetMarkerName Client::GetMarkerName(const String& i_SubjectName, unsigned int i_MarkerIndex) const {
  Output_GetMarkerName output;
  vds_detail::TextSink<String> textMarkerName(output.MarkerName);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetMarkerName(NativeHandle(), i_SubjectName.c_str(), i_MarkerIndex, textMarkerName.Size(), textMarkerName.Data()));
  } while (textMarkerName.GrowIfFull());
  return output;
}

Output_GetMarkerParentName Client::GetMarkerParentName(const String& i_SubjectName, const String& i_MarkerName) const {
  Output_GetMarkerParentName output;
  vds_detail::TextSink<String> textSegmentName(output.SegmentName);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetMarkerParentName(NativeHandle(), i_SubjectName.c_str(), i_MarkerName.c_str(), textSegmentName.Size(), textSegmentName.Data()));
  } while (textSegmentName.GrowIfFull());
  return output;
}

Output_GetMarkerGlobalTranslation Client::GetMarkerGlobalTranslation(const String& i_SubjectName, const String& i_MarkerName) const {
  Output_GetMarkerGlobalTranslation output;
  ::COutput_GetMarkerGlobalTranslation raw;
  ::Client_GetMarkerGlobalTranslation(NativeHandle(), i_SubjectName.c_str(), i_MarkerName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetMarkerRayContributionCount Client::GetMarkerRayContributionCount(const String& i_SubjectName, const String& i_MarkerName) const {
  Output_GetMarkerRayContributionCount output;
  ::COutput_GetMarkerRayContributionCount raw;
  ::Client_GetMarkerRayContributionCount(NativeHandle(), i_SubjectName.c_str(), i_MarkerName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.RayContributionsCount = raw.RayContributionsCount;
  return output;
}

Output_GetMarkerRayContribution Client::GetMarkerRayContribution(const String& i_SubjectName, const String& i_MarkerName, unsigned int i_MarkerRayContributionIndex) const {
  Output_GetMarkerRayContribution output;
  ::COutput_GetMarkerRayContribution raw;
  ::Client_GetMarkerRayContribution(NativeHandle(), i_SubjectName.c_str(), i_MarkerName.c_str(), i_MarkerRayContributionIndex, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.CameraID = raw.CameraID;
  output.CentroidIndex = raw.CentroidIndex;
  return output;
}

Output_GetUnlabeledMarkerCount Client::GetUnlabeledMarkerCount() const {
  Output_GetUnlabeledMarkerCount output;
  ::COutput_GetUnlabeledMarkerCount raw;
  ::Client_GetUnlabeledMarkerCount(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.MarkerCount = raw.MarkerCount;
  return output;
}

Output_GetUnlabeledMarkerGlobalTranslation Client::GetUnlabeledMarkerGlobalTranslation(unsigned int i_MarkerIndex) const {
  Output_GetUnlabeledMarkerGlobalTranslation output;
  ::COutput_GetUnlabeledMarkerGlobalTranslation raw;
  ::Client_GetUnlabeledMarkerGlobalTranslation(NativeHandle(), i_MarkerIndex, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
  output.MarkerID = raw.MarkerID;
  return output;
}

Output_GetLabeledMarkerCount Client::GetLabeledMarkerCount() const {
  Output_GetLabeledMarkerCount output;
  ::COutput_GetLabeledMarkerCount raw;
  ::Client_GetLabeledMarkerCount(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.MarkerCount = raw.MarkerCount;
  return output;
}

Output_GetLabeledMarkerGlobalTranslation Client::GetLabeledMarkerGlobalTranslation(unsigned int i_MarkerIndex) const {
  Output_GetLabeledMarkerGlobalTranslation output;
  ::COutput_GetLabeledMarkerGlobalTranslation raw;
  ::Client_GetLabeledMarkerGlobalTranslation(NativeHandle(), i_MarkerIndex, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
  output.MarkerID = raw.MarkerID;
  return output;
}

Output_GetDeviceCount Client::GetDeviceCount() const {
  Output_GetDeviceCount output;
  ::COutput_GetDeviceCount raw;
  ::Client_GetDeviceCount(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.DeviceCount = raw.DeviceCount;
  return output;
}

Output_GetDeviceName Client::GetDeviceName(unsigned int i_DeviceIndex) const {
  Output_GetDeviceName output;
  int rawDeviceType;
  vds_detail::TextSink<String> textDeviceName(output.DeviceName);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetDeviceName(NativeHandle(), i_DeviceIndex, textDeviceName.Size(), textDeviceName.Data(), &rawDeviceType));
  } while (textDeviceName.GrowIfFull());
  output.DeviceType = static_cast<DeviceType::Enum>(rawDeviceType);
  return output;
}

Output_GetDeviceOutputCount Client::GetDeviceOutputCount(const String& i_DeviceName) const {
  Output_GetDeviceOutputCount output;
  ::COutput_GetDeviceOutputCount raw;
  ::Client_GetDeviceOutputCount(NativeHandle(), i_DeviceName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.DeviceOutputCount = raw.DeviceOutputCount;
  return output;
}

Output_GetDeviceOutputName Client::GetDeviceOutputName(const String& i_DeviceName, unsigned int i_DeviceOutputIndex) const {
  Output_GetDeviceOutputName output;
  int rawDeviceOutputUnit;
  vds_detail::TextSink<String> textDeviceOutputName(output.DeviceOutputName);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetDeviceOutputName(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputIndex, textDeviceOutputName.Size(), textDeviceOutputName.Data(), &rawDeviceOutputUnit));
  } while (textDeviceOutputName.GrowIfFull());
  output.DeviceOutputUnit = static_cast<Unit::Enum>(rawDeviceOutputUnit);
  return output;
}

Output_GetDeviceOutputComponentName Client::GetDeviceOutputComponentName(const String& i_DeviceName, unsigned int i_DeviceOutputIndex) const {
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

Output_GetDeviceOutputValue Client::GetDeviceOutputValue(const String& i_DeviceName, const String& i_DeviceOutputName) const {
  Output_GetDeviceOutputValue output;
  ::COutput_GetDeviceOutputValue raw;
  ::Client_GetDeviceOutputValue(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.Value = raw.Value;
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetDeviceOutputSubsamples Client::GetDeviceOutputSubsamples(const String& i_DeviceName, const String& i_DeviceOutputName) const {
  Output_GetDeviceOutputSubsamples output;
  ::COutput_GetDeviceOutputSubsamples raw;
  ::Client_GetDeviceOutputSubsamples(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.DeviceOutputSubsamples = raw.DeviceOutputSubsamples;
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetDeviceOutputValue Client::GetDeviceOutputValue(const String& i_DeviceName, const String& i_DeviceOutputName, unsigned int i_Subsample) const {
  Output_GetDeviceOutputValue output;
  ::COutput_GetDeviceOutputValue raw;
  ::Client_GetDeviceOutputValueForSubsample(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputName.c_str(), i_Subsample, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.Value = raw.Value;
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetDeviceOutputValue Client::GetDeviceOutputValue(const String& i_DeviceName, const String& i_DeviceOutputName, const String& i_DeviceOutputComponentName) const {
  Output_GetDeviceOutputValue output;
  ::COutput_GetDeviceOutputValue raw;
  ::Client_GetDeviceOutputComponentValue(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputName.c_str(), i_DeviceOutputComponentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.Value = raw.Value;
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetDeviceOutputSubsamples Client::GetDeviceOutputSubsamples(const String& i_DeviceName, const String& i_DeviceOutputName, const String& i_DeviceOutputComponentName) const {
  Output_GetDeviceOutputSubsamples output;
  ::COutput_GetDeviceOutputSubsamples raw;
  ::Client_GetDeviceOutputComponentSubsamples(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputName.c_str(), i_DeviceOutputComponentName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.DeviceOutputSubsamples = raw.DeviceOutputSubsamples;
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetDeviceOutputValue Client::GetDeviceOutputValue(const String& i_DeviceName, const String& i_DeviceOutputName, const String& i_DeviceOutputComponentName, unsigned int i_Subsample) const {
  Output_GetDeviceOutputValue output;
  ::COutput_GetDeviceOutputValue raw;
  ::Client_GetDeviceOutputComponentValueForSubsample(NativeHandle(), i_DeviceName.c_str(), i_DeviceOutputName.c_str(), i_DeviceOutputComponentName.c_str(), i_Subsample, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.Value = raw.Value;
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetForcePlateCount Client::GetForcePlateCount() const {
  Output_GetForcePlateCount output;
  ::COutput_GetForcePlateCount raw;
  ::Client_GetForcePlateCount(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.ForcePlateCount = raw.ForcePlateCount;
  return output;
}

Output_GetForcePlateSubsamples Client::GetForcePlateSubsamples(unsigned int i_ForcePlateIndex) const {
  Output_GetForcePlateSubsamples output;
  ::COutput_GetForcePlateSubsamples raw;
  ::Client_GetForcePlateSubsamples(NativeHandle(), i_ForcePlateIndex, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.ForcePlateSubsamples = raw.ForcePlateSubsamples;
  return output;
}

Output_GetGlobalForceVector Client::GetGlobalForceVector(unsigned int i_ForcePlateIndex) const {
  Output_GetGlobalForceVector output;
  ::COutput_GetGlobalForceVector raw;
  ::Client_GetGlobalForceVector(NativeHandle(), i_ForcePlateIndex, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.ForceVector[i] = raw.ForceVector[i];
  return output;
}

Output_GetGlobalForceVector Client::GetGlobalForceVector(unsigned int i_ForcePlateIndex, unsigned int i_Subsample) const {
  Output_GetGlobalForceVector output;
  ::COutput_GetGlobalForceVector raw;
  ::Client_GetGlobalForceVectorForSubsample(NativeHandle(), i_ForcePlateIndex, i_Subsample, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.ForceVector[i] = raw.ForceVector[i];
  return output;
}

Output_GetGlobalMomentVector Client::GetGlobalMomentVector(unsigned int i_ForcePlateIndex) const {
  Output_GetGlobalMomentVector output;
  ::COutput_GetGlobalMomentVector raw;
  ::Client_GetGlobalMomentVector(NativeHandle(), i_ForcePlateIndex, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.MomentVector[i] = raw.MomentVector[i];
  return output;
}

Output_GetGlobalMomentVector Client::GetGlobalMomentVector(unsigned int i_ForcePlateIndex, unsigned int i_Subsample) const {
  Output_GetGlobalMomentVector output;
  ::COutput_GetGlobalMomentVector raw;
  ::Client_GetGlobalMomentVectorForSubsample(NativeHandle(), i_ForcePlateIndex, i_Subsample, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.MomentVector[i] = raw.MomentVector[i];
  return output;
}

Output_GetGlobalCentreOfPressure Client::GetGlobalCentreOfPressure(unsigned int i_ForcePlateIndex) const {
  Output_GetGlobalCentreOfPressure output;
  ::COutput_GetGlobalCentreOfPressure raw;
  ::Client_GetGlobalCentreOfPressure(NativeHandle(), i_ForcePlateIndex, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.CentreOfPressure[i] = raw.CentreOfPressure[i];
  return output;
}

Output_GetGlobalCentreOfPressure Client::GetGlobalCentreOfPressure(unsigned int i_ForcePlateIndex, unsigned int i_Subsample) const {
  Output_GetGlobalCentreOfPressure output;
  ::COutput_GetGlobalCentreOfPressure raw;
  ::Client_GetGlobalCentreOfPressureForSubsample(NativeHandle(), i_ForcePlateIndex, i_Subsample, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.CentreOfPressure[i] = raw.CentreOfPressure[i];
  return output;
}

Output_GetEyeTrackerCount Client::GetEyeTrackerCount() const {
  Output_GetEyeTrackerCount output;
  ::COutput_GetEyeTrackerCount raw;
  ::Client_GetEyeTrackerCount(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.EyeTrackerCount = raw.EyeTrackerCount;
  return output;
}

Output_GetEyeTrackerGlobalPosition Client::GetEyeTrackerGlobalPosition(unsigned int i_EyeTrackerIndex) const {
  Output_GetEyeTrackerGlobalPosition output;
  ::COutput_GetEyeTrackerGlobalPosition raw;
  ::Client_GetEyeTrackerGlobalPosition(NativeHandle(), i_EyeTrackerIndex, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Position[i] = raw.Position[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetEyeTrackerGlobalGazeVector Client::GetEyeTrackerGlobalGazeVector(unsigned int i_EyeTrackerIndex) const {
  Output_GetEyeTrackerGlobalGazeVector output;
  ::COutput_GetEyeTrackerGlobalGazeVector raw;
  ::Client_GetEyeTrackerGlobalGazeVector(NativeHandle(), i_EyeTrackerIndex, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.GazeVector[i] = raw.GazeVector[i];
  output.Occluded = raw.Occluded != 0;
  return output;
}

Output_GetCameraCount Client::GetCameraCount() const {
  Output_GetCameraCount output;
  ::COutput_GetCameraCount raw;
  ::Client_GetCameraCount(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.CameraCount = raw.CameraCount;
  return output;
}

Output_GetCameraName Client::GetCameraName(unsigned int i_CameraIndex) const {
  Output_GetCameraName output;
  vds_detail::TextSink<String> textCameraName(output.CameraName);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetCameraName(NativeHandle(), i_CameraIndex, textCameraName.Size(), textCameraName.Data()));
  } while (textCameraName.GrowIfFull());
  return output;
}

Output_GetCameraCount Client::GetDynamicCameraCount() const {
  Output_GetCameraCount output;
  ::COutput_GetCameraCount raw;
  ::Client_GetDynamicCameraCount(NativeHandle(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.CameraCount = raw.CameraCount;
  return output;
}

Output_GetCameraName Client::GetDynamicCameraName(unsigned int i_CameraIndex) const {
  Output_GetCameraName output;
  vds_detail::TextSink<String> textCameraName(output.CameraName);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetDynamicCameraName(NativeHandle(), i_CameraIndex, textCameraName.Size(), textCameraName.Data()));
  } while (textCameraName.GrowIfFull());
  return output;
}

Output_Connect RetimingClient::Connect(const String& i_HostName, double i_FrameRate) {
  Output_Connect output;
  output.Result = static_cast<Result::Enum>(::RetimingClient_ConnectAndStart(NativeHandle(), i_HostName.c_str(), i_FrameRate));
  return output;
}

Output_UpdateFrame RetimingClient::UpdateFrame(double i_Offset) {
  Output_UpdateFrame output;
  output.Result = static_cast<Result::Enum>(::RetimingClient_UpdateFrameOffset(NativeHandle(), i_Offset));
  return output;
}

Output_WaitForFrame RetimingClient::WaitForFrame() {
  Output_WaitForFrame output;
  output.Result = static_cast<Result::Enum>(::RetimingClient_WaitForFrame(NativeHandle()));
  return output;
}

void RetimingClient::SetOutputLatency(double i_OutputLatency) {
  return ::RetimingClient_SetOutputLatency(NativeHandle(), i_OutputLatency);
}

double RetimingClient::OutputLatency() const {
  return ::RetimingClient_OutputLatency(NativeHandle());
}

void RetimingClient::SetMaximumPrediction(double i_MaxPrediction) {
  return ::RetimingClient_SetMaximumPrediction(NativeHandle(), i_MaxPrediction);
}

double RetimingClient::MaximumPrediction() const {
  return ::RetimingClient_MaximumPrediction(NativeHandle());
}

bool RetimingClient::SetDebugLogFile(const String& i_LogFile) {
  return ::RetimingClient_SetDebugLogFile(NativeHandle(), i_LogFile.c_str()) != 0;
}

bool RetimingClient::SetOutputFile(const String& i_LogFile) {
  return ::RetimingClient_SetOutputFile(NativeHandle(), i_LogFile.c_str()) != 0;
}

}  // namespace CPP
}  // namespace ViconDataStreamSDK
