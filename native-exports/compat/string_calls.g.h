/* Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit. */
#pragma once

#include "VdsBuffers.h"
#include "classes.g.h"

namespace ViconDataStreamSDK {
namespace CPP {

Output_GetCameraId Client::GetCameraId(const std::string& i_CameraName) const {
  Output_GetCameraId output;
  ::COutput_GetCameraId raw;
  ::Client_GetCameraId(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.CameraId = raw.CameraId;
  return output;
}

Output_GetCameraUserId Client::GetCameraUserId(const std::string& i_CameraName) const {
  Output_GetCameraUserId output;
  ::COutput_GetCameraUserId raw;
  ::Client_GetCameraUserId(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.CameraUserId = raw.CameraUserId;
  return output;
}

Output_GetCameraType Client::GetCameraType(const std::string& i_CameraName) const {
  Output_GetCameraType output;
  vds_detail::TextSink<String> textCameraType(output.CameraType);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetCameraType(NativeHandle(), i_CameraName.c_str(), textCameraType.Size(), textCameraType.Data()));
  } while (textCameraType.GrowIfFull());
  return output;
}

Output_GetCameraDisplayName Client::GetCameraDisplayName(const std::string& i_CameraName) const {
  Output_GetCameraDisplayName output;
  vds_detail::TextSink<String> textCameraDisplayName(output.CameraDisplayName);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetCameraDisplayName(NativeHandle(), i_CameraName.c_str(), textCameraDisplayName.Size(), textCameraDisplayName.Data()));
  } while (textCameraDisplayName.GrowIfFull());
  return output;
}

Output_GetCameraResolution Client::GetCameraResolution(const std::string& i_CameraName) const {
  Output_GetCameraResolution output;
  ::COutput_GetCameraResolution raw;
  ::Client_GetCameraResolution(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.ResolutionX = raw.ResolutionX;
  output.ResolutionY = raw.ResolutionY;
  return output;
}

Output_GetIsVideoCamera Client::GetIsVideoCamera(const std::string& i_CameraName) const {
  Output_GetIsVideoCamera output;
  ::COutput_GetIsVideoCamera raw;
  ::Client_GetIsVideoCamera(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.IsVideoCamera = raw.IsVideoCamera != 0;
  return output;
}

Output_GetCameraSensorMode Client::GetCameraSensorMode(const std::string& i_CameraName) const {
  Output_GetCameraSensorMode output;
  vds_detail::TextSink<String> textSensorMode(output.SensorMode);
  do {
    output.Result = static_cast<Result::Enum>(::Client_GetCameraSensorMode(NativeHandle(), i_CameraName.c_str(), textSensorMode.Size(), textSensorMode.Data()));
  } while (textSensorMode.GrowIfFull());
  return output;
}

Output_GetCameraWindowSize Client::GetCameraWindowSize(const std::string& i_CameraName) const {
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

Output_GetCameraGlobalTranslation Client::GetCameraGlobalTranslation(const std::string& i_CameraName) const {
  Output_GetCameraGlobalTranslation output;
  ::COutput_GetCameraGlobalTranslation raw;
  ::Client_GetCameraGlobalTranslation(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
  return output;
}

Output_GetCameraGlobalRotationHelical Client::GetCameraGlobalRotationHelical(const std::string& i_CameraName) const {
  Output_GetCameraGlobalRotationHelical output;
  ::COutput_GetCameraGlobalRotationHelical raw;
  ::Client_GetCameraGlobalRotationHelical(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  return output;
}

Output_GetCameraGlobalRotationMatrix Client::GetCameraGlobalRotationMatrix(const std::string& i_CameraName) const {
  Output_GetCameraGlobalRotationMatrix output;
  ::COutput_GetCameraGlobalRotationMatrix raw;
  ::Client_GetCameraGlobalRotationMatrix(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
  return output;
}

Output_GetCameraGlobalRotationQuaternion Client::GetCameraGlobalRotationQuaternion(const std::string& i_CameraName) const {
  Output_GetCameraGlobalRotationQuaternion output;
  ::COutput_GetCameraGlobalRotationQuaternion raw;
  ::Client_GetCameraGlobalRotationQuaternion(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
  return output;
}

Output_GetCameraGlobalRotationEulerXYZ Client::GetCameraGlobalRotationEulerXYZ(const std::string& i_CameraName) const {
  Output_GetCameraGlobalRotationEulerXYZ output;
  ::COutput_GetCameraGlobalRotationEulerXYZ raw;
  ::Client_GetCameraGlobalRotationEulerXYZ(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
  return output;
}

Output_GetCameraPrincipalPoint Client::GetCameraPrincipalPoint(const std::string& i_CameraName) const {
  Output_GetCameraPrincipalPoint output;
  ::COutput_GetCameraPrincipalPoint raw;
  ::Client_GetCameraPrincipalPoint(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.PrincipalPointX = raw.PrincipalPointX;
  output.PrincipalPointY = raw.PrincipalPointY;
  return output;
}

Output_GetCameraFocalLength Client::GetCameraFocalLength(const std::string& i_CameraName) const {
  Output_GetCameraFocalLength output;
  ::COutput_GetCameraFocalLength raw;
  ::Client_GetCameraFocalLength(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.FocalLength = raw.FocalLength;
  return output;
}

Output_GetCameraLensParameters Client::GetCameraLensParameters(const std::string& i_CameraName) const {
  Output_GetCameraLensParameters output;
  ::COutput_GetCameraLensParameters raw;
  ::Client_GetCameraLensParameters(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 3; ++i) output.LensParameters[i] = raw.LensParameters[i];
  return output;
}

Output_GetCentroidCount Client::GetCentroidCount(const std::string& i_CameraName) const {
  Output_GetCentroidCount output;
  ::COutput_GetCentroidCount raw;
  ::Client_GetCentroidCount(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.CentroidCount = raw.CentroidCount;
  return output;
}

Output_GetCentroidPosition Client::GetCentroidPosition(const std::string& i_CameraName, unsigned int i_CentroidIndex) const {
  Output_GetCentroidPosition output;
  ::COutput_GetCentroidPosition raw;
  ::Client_GetCentroidPosition(NativeHandle(), i_CameraName.c_str(), i_CentroidIndex, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  for (int i = 0; i < 2; ++i) output.CentroidPosition[i] = raw.CentroidPosition[i];
  output.Radius = raw.Radius;
  return output;
}

Output_GetCentroidWeight Client::GetCentroidWeight(const std::string& i_CameraName, unsigned int i_CentroidIndex) const {
  Output_GetCentroidWeight output;
  ::COutput_GetCentroidWeight raw;
  ::Client_GetCentroidWeight(NativeHandle(), i_CameraName.c_str(), i_CentroidIndex, &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.Weight = raw.Weight;
  return output;
}

Output_GetGreyscaleBlobCount Client::GetGreyscaleBlobCount(const std::string& i_CameraName) const {
  Output_GetGreyscaleBlobCount output;
  ::COutput_GetGreyscaleBlobCount raw;
  ::Client_GetGreyscaleBlobCount(NativeHandle(), i_CameraName.c_str(), &raw);
  output.Result = static_cast<Result::Enum>(raw.Result);
  output.BlobCount = raw.BlobCount;
  return output;
}

Output_GetGreyscaleBlobSubsampleInfo Client::GetGreyscaleBlobSubsampleInfo(const std::string& i_CameraName) const {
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

}  // namespace CPP
}  // namespace ViconDataStreamSDK
