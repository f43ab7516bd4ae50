/* Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit. */
#pragma once

// Programs rely on the vendor's header to bring this along.
#include <map>

#include "IDataStreamClientBase.h"
#include "VdsOwnedHandle.h"

namespace ViconDataStreamSDK {
namespace CPP {

/// Copies share one connection, which ends with the last of them.
class RetimingClient : public IDataStreamClientBase, public vds_detail::OwnedHandle {
public:
  VDS_LOCAL RetimingClient() : vds_detail::OwnedHandle(::RetimingClient_Create(), ::RetimingClient_Destroy) {}

  /// The level of the vendor's interface that this library offers: 1.12.
  VDS_LOCAL Output_GetVersion GetVersion() const override {
    Output_GetVersion output;
    ::COutput_GetVersion raw;
    ::RetimingClient_GetVersion(NativeHandle(), &raw);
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
    ::RetimingClient_GetProductVersion(NativeHandle(), &raw);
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
      output.Result = static_cast<Result::Enum>(::RetimingClient_GetLastError(NativeHandle(), textError.Size(), textError.Data()));
    } while (textError.GrowIfFull());
    return output;
  }

  /// Ends the connection, wakes blocked calls, and cancels a pending Connect or reconnection.
  VDS_LOCAL Output_Disconnect Disconnect() override {
    Output_Disconnect output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_Disconnect(NativeHandle()));
    return output;
  }

  /// Whether any route to the server is up.
  VDS_LOCAL Output_IsConnected IsConnected() const override {
    Output_IsConnected output;
    output.Connected = ::RetimingClient_IsConnected(NativeHandle()) != 0;
    return output;
  }

  /// How long Connect may take, in milliseconds; 5000 at first. Below 10 sets 10 and answers ArgumentOutOfRange.
  VDS_LOCAL Output_SetConnectionTimeout SetConnectionTimeout(unsigned int i_Timeout) override {
    Output_SetConnectionTimeout output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_SetConnectionTimeout(NativeHandle(), i_Timeout));
    return output;
  }

  /// Whether a lost connection, or route, is made again in the background, with pauses that grow from 0.1 s to 2 s.
  /// Until this is called, that is done for a dead link only.
  VDS_LOCAL Output_SetAutoReconnect SetAutoReconnect(bool i_On) {
    Output_SetAutoReconnect output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_SetAutoReconnect(NativeHandle(), i_On));
    return output;
  }

  /// Counts since the client was made: frames received; frames that the buffer dropped unread; frames missing from the
  /// server's numbering while pushed or multicast; connections restored; malformed datagrams dropped.
  VDS_LOCAL Output_GetStatistics GetStatistics() const {
    Output_GetStatistics output;
    ::COutput_GetStatistics raw;
    ::RetimingClient_GetStatistics(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.FramesReceived = raw.FramesReceived;
    output.FramesDropped = raw.FramesDropped;
    output.FramesMissing = raw.FramesMissing;
    output.Reconnects = raw.Reconnects;
    output.MalformedDatagrams = raw.MalformedDatagrams;
    return output;
  }

  /// Writes CSV logs of each frame fetched (ClientLog) and each frame received (StreamLog). An empty path ends that
  /// log. InvalidOperation when a file cannot be written.
  VDS_LOCAL Output_SetTimingLogFile SetTimingLogFile(const String& i_ClientLog, const String& i_StreamLog) override {
    Output_SetTimingLogFile output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_SetTimingLogFile(NativeHandle(), i_ClientLog.c_str(), i_StreamLog.c_str()));
    return output;
  }

  /// Subscribes to poses in a compact, single-precision form, and turns every other switch but camera calibration off.
  /// InvalidOperation when the server does not offer them.
  VDS_LOCAL Output_EnableLightweightSegmentData EnableLightweightSegmentData() override {
    Output_EnableLightweightSegmentData output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_EnableLightweightSegmentData(NativeHandle()));
    return output;
  }

  /// Unsubscribes from lightweight segments.
  VDS_LOCAL Output_DisableLightweightSegmentData DisableLightweightSegmentData() override {
    Output_DisableLightweightSegmentData output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_DisableLightweightSegmentData(NativeHandle()));
    return output;
  }

  /// Whether the client subscribes to lightweight segments.
  VDS_LOCAL Output_IsLightweightSegmentDataEnabled IsLightweightSegmentDataEnabled() const override {
    Output_IsLightweightSegmentDataEnabled output;
    output.Enabled = ::RetimingClient_IsLightweightSegmentDataEnabled(NativeHandle()) != 0;
    return output;
  }

  /// Limits poses and quality to the subjects added, from the next frame on. The subject must be in the fetched frame;
  /// from then on it is followed by name.
  VDS_LOCAL Output_AddToSubjectFilter AddToSubjectFilter(const String& i_SubjectName) override {
    Output_AddToSubjectFilter output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_AddToSubjectFilter(NativeHandle(), i_SubjectName.c_str()));
    return output;
  }

  /// Receives every subject again.
  VDS_LOCAL Output_ClearSubjectFilter ClearSubjectFilter() override {
    Output_ClearSubjectFilter output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_ClearSubjectFilter(NativeHandle()));
    return output;
  }

  /// Chooses where X, Y and Z point in every value read; Forward, Left, Up at first. A refused mapping leaves the old
  /// one.
  VDS_LOCAL Output_SetAxisMapping SetAxisMapping(Direction::Enum i_XAxis, Direction::Enum i_YAxis, Direction::Enum i_ZAxis) override {
    Output_SetAxisMapping output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_SetAxisMapping(NativeHandle(), i_XAxis, i_YAxis, i_ZAxis));
    return output;
  }

  /// The mapping in force.
  VDS_LOCAL Output_GetAxisMapping GetAxisMapping() const override {
    Output_GetAxisMapping output;
    ::COutput_GetAxisMapping raw;
    ::RetimingClient_GetAxisMapping(NativeHandle(), &raw);
    output.XAxis = static_cast<Direction::Enum>(raw.XAxis);
    output.YAxis = static_cast<Direction::Enum>(raw.YAxis);
    output.ZAxis = static_cast<Direction::Enum>(raw.ZAxis);
    return output;
  }

  /// How many subjects there are.
  VDS_LOCAL Output_GetSubjectCount GetSubjectCount() const override {
    Output_GetSubjectCount output;
    ::COutput_GetSubjectCount raw;
    ::RetimingClient_GetSubjectCount(NativeHandle(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.SubjectCount = raw.SubjectCount;
    return output;
  }

  /// The name of a subject.
  VDS_LOCAL Output_GetSubjectName GetSubjectName(unsigned int i_SubjectIndex) const override {
    Output_GetSubjectName output;
    vds_detail::TextSink<String> textSubjectName(output.SubjectName);
    do {
      output.Result = static_cast<Result::Enum>(::RetimingClient_GetSubjectName(NativeHandle(), i_SubjectIndex, textSubjectName.Size(), textSubjectName.Data()));
    } while (textSubjectName.GrowIfFull());
    return output;
  }

  /// The segment that has no parent; Unknown when there is none.
  VDS_LOCAL Output_GetSubjectRootSegmentName GetSubjectRootSegmentName(const String& i_SubjectName) const override {
    Output_GetSubjectRootSegmentName output;
    vds_detail::TextSink<String> textSegmentName(output.SegmentName);
    do {
      output.Result = static_cast<Result::Enum>(::RetimingClient_GetSubjectRootSegmentName(NativeHandle(), i_SubjectName.c_str(), textSegmentName.Size(), textSegmentName.Data()));
    } while (textSegmentName.GrowIfFull());
    return output;
  }

  /// How many segments a subject has.
  VDS_LOCAL Output_GetSegmentCount GetSegmentCount(const String& i_SubjectName) const override {
    Output_GetSegmentCount output;
    ::COutput_GetSegmentCount raw;
    ::RetimingClient_GetSegmentCount(NativeHandle(), i_SubjectName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.SegmentCount = raw.SegmentCount;
    return output;
  }

  /// The name of a segment.
  VDS_LOCAL Output_GetSegmentName GetSegmentName(const String& i_SubjectName, unsigned int i_SegmentIndex) const override {
    Output_GetSegmentName output;
    vds_detail::TextSink<String> textSegmentName(output.SegmentName);
    do {
      output.Result = static_cast<Result::Enum>(::RetimingClient_GetSegmentName(NativeHandle(), i_SubjectName.c_str(), i_SegmentIndex, textSegmentName.Size(), textSegmentName.Data()));
    } while (textSegmentName.GrowIfFull());
    return output;
  }

  /// How many segments have this one as their parent.
  VDS_LOCAL Output_GetSegmentChildCount GetSegmentChildCount(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentChildCount output;
    ::COutput_GetSegmentChildCount raw;
    ::RetimingClient_GetSegmentChildCount(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    output.SegmentCount = raw.SegmentCount;
    return output;
  }

  /// The name of a segment's child.
  VDS_LOCAL Output_GetSegmentChildName GetSegmentChildName(const String& i_SubjectName, const String& i_SegmentName, unsigned int i_SegmentIndex) const override {
    Output_GetSegmentChildName output;
    vds_detail::TextSink<String> textSegmentName(output.SegmentName);
    do {
      output.Result = static_cast<Result::Enum>(::RetimingClient_GetSegmentChildName(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), i_SegmentIndex, textSegmentName.Size(), textSegmentName.Data()));
    } while (textSegmentName.GrowIfFull());
    return output;
  }

  /// The name of a segment's parent; empty for a root. Client answers Unknown for a root whose static scale is not 1,
  /// which tells game-engine plug-ins not to divide its translation by that scale.
  VDS_LOCAL Output_GetSegmentParentName GetSegmentParentName(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentParentName output;
    vds_detail::TextSink<String> textSegmentName(output.SegmentName);
    do {
      output.Result = static_cast<Result::Enum>(::RetimingClient_GetSegmentParentName(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), textSegmentName.Size(), textSegmentName.Data()));
    } while (textSegmentName.GrowIfFull());
    return output;
  }

  /// A segment's position at rest, relative to its parent.
  VDS_LOCAL Output_GetSegmentStaticTranslation GetSegmentStaticTranslation(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentStaticTranslation output;
    ::COutput_GetSegmentStaticTranslation raw;
    ::RetimingClient_GetSegmentStaticTranslation(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
    return output;
  }

  /// A segment's rotation at rest, relative to its parent, as its axis times its angle.
  VDS_LOCAL Output_GetSegmentStaticRotationHelical GetSegmentStaticRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentStaticRotationHelical output;
    ::COutput_GetSegmentStaticRotationHelical raw;
    ::RetimingClient_GetSegmentStaticRotationHelical(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    return output;
  }

  /// A segment's rotation at rest, relative to its parent, as a matrix, row by row.
  VDS_LOCAL Output_GetSegmentStaticRotationMatrix GetSegmentStaticRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentStaticRotationMatrix output;
    ::COutput_GetSegmentStaticRotationMatrix raw;
    ::RetimingClient_GetSegmentStaticRotationMatrix(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
    return output;
  }

  /// A segment's rotation at rest, relative to its parent, as x, y, z, w.
  VDS_LOCAL Output_GetSegmentStaticRotationQuaternion GetSegmentStaticRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentStaticRotationQuaternion output;
    ::COutput_GetSegmentStaticRotationQuaternion raw;
    ::RetimingClient_GetSegmentStaticRotationQuaternion(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
    return output;
  }

  /// A segment's rotation at rest, relative to its parent, as the angles of Rx Ry Rz.
  VDS_LOCAL Output_GetSegmentStaticRotationEulerXYZ GetSegmentStaticRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentStaticRotationEulerXYZ output;
    ::COutput_GetSegmentStaticRotationEulerXYZ raw;
    ::RetimingClient_GetSegmentStaticRotationEulerXYZ(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    return output;
  }

  /// A segment's scale, which is not axis-mapped. NotSupported when the server offers no scale, NotPresent when this
  /// subject has none.
  VDS_LOCAL Output_GetSegmentStaticScale GetSegmentStaticScale(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentStaticScale output;
    ::COutput_GetSegmentStaticScale raw;
    ::RetimingClient_GetSegmentStaticScale(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Scale[i] = raw.Scale[i];
    return output;
  }

  /// A segment's position in the world; zeros when occluded.
  VDS_LOCAL Output_GetSegmentGlobalTranslation GetSegmentGlobalTranslation(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentGlobalTranslation output;
    ::COutput_GetSegmentGlobalTranslation raw;
    ::RetimingClient_GetSegmentGlobalTranslation(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation in the world, as its axis times its angle; zeros when occluded.
  VDS_LOCAL Output_GetSegmentGlobalRotationHelical GetSegmentGlobalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentGlobalRotationHelical output;
    ::COutput_GetSegmentGlobalRotationHelical raw;
    ::RetimingClient_GetSegmentGlobalRotationHelical(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation in the world, as a matrix, row by row; zeros when occluded.
  VDS_LOCAL Output_GetSegmentGlobalRotationMatrix GetSegmentGlobalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentGlobalRotationMatrix output;
    ::COutput_GetSegmentGlobalRotationMatrix raw;
    ::RetimingClient_GetSegmentGlobalRotationMatrix(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation in the world, as x, y, z, w; zeros when occluded.
  VDS_LOCAL Output_GetSegmentGlobalRotationQuaternion GetSegmentGlobalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentGlobalRotationQuaternion output;
    ::COutput_GetSegmentGlobalRotationQuaternion raw;
    ::RetimingClient_GetSegmentGlobalRotationQuaternion(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation in the world, as the angles of Rx Ry Rz; zeros when occluded.
  VDS_LOCAL Output_GetSegmentGlobalRotationEulerXYZ GetSegmentGlobalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentGlobalRotationEulerXYZ output;
    ::COutput_GetSegmentGlobalRotationEulerXYZ raw;
    ::RetimingClient_GetSegmentGlobalRotationEulerXYZ(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's position relative to its parent; zeros when occluded.
  VDS_LOCAL Output_GetSegmentLocalTranslation GetSegmentLocalTranslation(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentLocalTranslation output;
    ::COutput_GetSegmentLocalTranslation raw;
    ::RetimingClient_GetSegmentLocalTranslation(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Translation[i] = raw.Translation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation relative to its parent, as its axis times its angle; zeros when occluded.
  VDS_LOCAL Output_GetSegmentLocalRotationHelical GetSegmentLocalRotationHelical(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentLocalRotationHelical output;
    ::COutput_GetSegmentLocalRotationHelical raw;
    ::RetimingClient_GetSegmentLocalRotationHelical(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation relative to its parent, as a matrix, row by row; zeros when occluded.
  VDS_LOCAL Output_GetSegmentLocalRotationMatrix GetSegmentLocalRotationMatrix(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentLocalRotationMatrix output;
    ::COutput_GetSegmentLocalRotationMatrix raw;
    ::RetimingClient_GetSegmentLocalRotationMatrix(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 9; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation relative to its parent, as x, y, z, w; zeros when occluded.
  VDS_LOCAL Output_GetSegmentLocalRotationQuaternion GetSegmentLocalRotationQuaternion(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentLocalRotationQuaternion output;
    ::COutput_GetSegmentLocalRotationQuaternion raw;
    ::RetimingClient_GetSegmentLocalRotationQuaternion(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 4; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// A segment's rotation relative to its parent, as the angles of Rx Ry Rz; zeros when occluded.
  VDS_LOCAL Output_GetSegmentLocalRotationEulerXYZ GetSegmentLocalRotationEulerXYZ(const String& i_SubjectName, const String& i_SegmentName) const override {
    Output_GetSegmentLocalRotationEulerXYZ output;
    ::COutput_GetSegmentLocalRotationEulerXYZ raw;
    ::RetimingClient_GetSegmentLocalRotationEulerXYZ(NativeHandle(), i_SubjectName.c_str(), i_SegmentName.c_str(), &raw);
    output.Result = static_cast<Result::Enum>(raw.Result);
    for (int i = 0; i < 3; ++i) output.Rotation[i] = raw.Rotation[i];
    output.Occluded = raw.Occluded != 0;
    return output;
  }

  /// Connects, and with a positive FrameRate (at most 10,000 Hz) ticks at exactly that rate for WaitForFrame.
  VDS_LOCAL Output_Connect Connect(const String& i_HostName, double i_FrameRate = 0.0) {
    Output_Connect output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_ConnectAndStart(NativeHandle(), i_HostName.c_str(), i_FrameRate));
    return output;
  }

  /// Evaluates every subject Offset milliseconds from now.
  VDS_LOCAL Output_UpdateFrame UpdateFrame(double i_Offset = 0.0) {
    Output_UpdateFrame output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_UpdateFrameOffset(NativeHandle(), i_Offset));
    return output;
  }

  /// Waits for the next tick, and evaluates every subject at that tick less the output latency. InvalidOperation when
  /// not ticking.
  VDS_LOCAL Output_WaitForFrame WaitForFrame() {
    Output_WaitForFrame output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_WaitForFrame(NativeHandle()));
    return output;
  }

  /// WaitForFrame, but answers EarlyDataRequested when no tick falls within Timeout milliseconds.
  VDS_LOCAL Output_WaitForFrame WaitForFrame(unsigned int i_Timeout) {
    Output_WaitForFrame output;
    output.Result = static_cast<Result::Enum>(::RetimingClient_WaitForFrameWithTimeout(NativeHandle(), i_Timeout));
    return output;
  }

  /// How far behind each tick the poses are, in milliseconds; 0 at first. Only the last two poses are kept, so keep it
  /// within a frame period.
  VDS_LOCAL void SetOutputLatency(double i_OutputLatency) {
    return ::RetimingClient_SetOutputLatency(NativeHandle(), i_OutputLatency);
  }

  /// The output latency in milliseconds.
  VDS_LOCAL double OutputLatency() const {
    return ::RetimingClient_OutputLatency(NativeHandle());
  }

  /// How far past a subject's newest pose it is predicted, in milliseconds; 100 at first. Beyond that its poses answer
  /// LateDataRequested.
  VDS_LOCAL void SetMaximumPrediction(double i_MaxPrediction) {
    return ::RetimingClient_SetMaximumPrediction(NativeHandle(), i_MaxPrediction);
  }

  /// The maximum prediction in milliseconds.
  VDS_LOCAL double MaximumPrediction() const {
    return ::RetimingClient_MaximumPrediction(NativeHandle());
  }

  /// Writes a CSV log of each frame's arrival and estimated time. An empty path ends it. False when the file cannot be
  /// written.
  VDS_LOCAL bool SetDebugLogFile(const String& i_LogFile) {
    return ::RetimingClient_SetDebugLogFile(NativeHandle(), i_LogFile.c_str()) != 0;
  }

  /// Writes a CSV log of every pose evaluated. An empty path ends it. False when the file cannot be written.
  VDS_LOCAL bool SetOutputFile(const String& i_LogFile) {
    return ::RetimingClient_SetOutputFile(NativeHandle(), i_LogFile.c_str()) != 0;
  }
};

}  // namespace CPP
}  // namespace ViconDataStreamSDK

VDS_LOCAL_CLASS("14RetimingClient")
