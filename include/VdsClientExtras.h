#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "IDataStreamClientBase.h"
#include "VdsBuffers.h"
#include "VdsOwnedHandle.h"
#include "VdsWholeFrame.h"

namespace ViconDataStreamSDK {
namespace CPP {

class Output_ReadWholeFrame : public Output_SimpleResult {};

class Output_ReadWholeFrameIn : public Output_SimpleResult {};

class Output_SetFrameCallback : public Output_SimpleResult {};

namespace vds_detail {

/// Holds the user's frame callback. It is a base of its own so that it outlives the handle, and with it the calls.
class CallbackHolder {
protected:
  struct Slot {
    std::mutex Mutex;
    std::shared_ptr<std::function<void()>> Function;
  };

  static void Invoke(VdsClient*, void* i_Slot) {
    Slot& slot = *static_cast<Slot*>(i_Slot);
    std::unique_lock<std::mutex> lock(slot.Mutex);
    // A copy, because the callback may replace itself.
    const std::shared_ptr<std::function<void()>> function = slot.Function;
    lock.unlock();
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    try {
      if (*function) (*function)();
    } catch (...) {
      // Unwinding into the library would end the process.
    }
#else
    if (*function) (*function)();
#endif
  }

  std::shared_ptr<Slot> m_Slot = std::make_shared<Slot>();
};

/// The calls of Client that take or give more than the generator can express.
template <class Client>
class ClientExtras : private CallbackHolder, public OwnedHandle, public ArraySizes {
public:
  ClientExtras(const ClientExtras&) = default;

  ClientExtras& operator=(const ClientExtras& i_Other) {
    OwnedHandle::operator=(i_Other);
    CallbackHolder::operator=(i_Other);
    return *this;
  }

  /// A blob's lines: where each starts, and its pixels.
  Output_GetGreyscaleBlob GetGreyscaleBlob(const std::string& i_CameraName, unsigned int i_BlobIndex) const {
    return Images::ReadGreyscaleBlob<Output_GetGreyscaleBlob>(NativeHandle(), i_CameraName.c_str(), i_BlobIndex);
  }

  /// A camera's picture. m_Format is an EFormat.
  Output_GetVideoFrame GetVideoFrame(const std::string& i_CameraName) const {
    return Images::ReadVideoFrame<Output_GetVideoFrame>(NativeHandle(), i_CameraName.c_str());
  }

  /// Copies the fetched frame, axis-mapped. On failure the frame is left empty.
  Output_ReadWholeFrame ReadWholeFrame(WholeFrame& o_Frame,
                                       WholeFrameUnit::Enum i_Unit = WholeFrameUnit::Millimeters) const {
    WholeFrame& f = o_Frame;
    ::COutput_ReadWholeFrame raw;
    FitAdditions(f, 0, 0);
    f.CaptureMonotonic = f.CaptureWallClock = 0;
    do {
      ::Client_ReadWholeFrame(NativeHandle(), i_Unit, SizeOf(f.Positions), f.Positions.data(), SizeOf(f.Quaternions),
                              f.Quaternions.data(), SizeOf(f.Markers), f.Markers.data(), SizeOf(f.Unlabeled),
                              f.Unlabeled.data(), SizeOf(f.Analog), f.Analog.data(), SizeOf(f.AnalogLengths),
                              f.AnalogLengths.data(), SizeOf(f.Plates), f.Plates.data(), SizeOf(f.PlateLengths),
                              f.PlateLengths.data(), &raw);
    } while (FitArrays(f, raw) || !UpdateNames(f, raw));
    return Finish<Output_ReadWholeFrame>(f, raw);
  }

  /// ReadWholeFrame in a convention, with velocities, local poses, qualities and the capture time.
  Output_ReadWholeFrameIn ReadWholeFrameIn(WholeFrame& o_Frame, WholeFrameConvention::Enum i_Convention) const {
    WholeFrame& f = o_Frame;
    ::COutput_ReadWholeFrameIn raw;
    do {
      ::Client_ReadWholeFrameIn(
          NativeHandle(), i_Convention, sizeof raw, SizeOf(f.Positions), f.Positions.data(), SizeOf(f.Quaternions),
          f.Quaternions.data(), SizeOf(f.Markers), f.Markers.data(), SizeOf(f.Unlabeled), f.Unlabeled.data(),
          SizeOf(f.Analog), f.Analog.data(), SizeOf(f.AnalogLengths), f.AnalogLengths.data(), SizeOf(f.Plates),
          f.Plates.data(), SizeOf(f.PlateLengths), f.PlateLengths.data(), SizeOf(f.LocalPositions),
          f.LocalPositions.data(), SizeOf(f.LocalQuaternions), f.LocalQuaternions.data(), SizeOf(f.Velocities),
          f.Velocities.data(), SizeOf(f.AngularVelocities), f.AngularVelocities.data(), SizeOf(f.Qualities),
          f.Qualities.data(), &raw);
    } while (FitArrays(f, raw) || FitAdditions(f, raw.SegmentCount, raw.SubjectCount) || !UpdateNames(f, raw));
    f.CaptureMonotonic = raw.CaptureMonotonic;
    f.CaptureWallClock = raw.CaptureWallClock;
    return Finish<Output_ReadWholeFrameIn>(f, raw);
  }

  /// Has a thread of the library fetch each frame and call the function, in which the getters read that frame.
  /// An empty function ends that; so does destroying the client. An exception that it throws is discarded.
  Output_SetFrameCallback SetFrameCallback(std::function<void()> i_Callback) {
    Output_SetFrameCallback output;
    // After a fork every call fails, and the mutex may be held by a thread that was left behind.
    ::COutput_GetStatistics usable;
    ::Client_GetStatistics(NativeHandle(), &usable);
    output.Result = static_cast<Result::Enum>(usable.Result);
    if (output.Result != Result::Success) return output;

    const VdsFrameCallback invoke = i_Callback ? &Invoke : nullptr;
    auto function = std::make_shared<std::function<void()>>(std::move(i_Callback));
    // A frame that has been fetched must find a function: so a new one goes in first, and the last one goes out last.
    std::unique_lock<std::mutex> lock(m_Slot->Mutex);
    const std::shared_ptr<std::function<void()>> earlier = m_Slot->Function;
    if (invoke) m_Slot->Function = function;
    lock.unlock();
    output.Result = static_cast<Result::Enum>(::Client_SetFrameCallback(NativeHandle(), invoke, m_Slot.get()));
    lock.lock();
    if (m_Slot->Function == earlier) m_Slot->Function = function;
    lock.unlock();
    return output;
  }

protected:
  ClientExtras(VdsClient* i_Handle, void (*i_Destroy)(VdsClient*)) : OwnedHandle(i_Handle, i_Destroy) {}
  ~ClientExtras() = default;

private:
  template <class Output, class Raw>
  static Output Finish(WholeFrame& io_Frame, const Raw& i_Raw) {
    io_Frame.FrameNumber = i_Raw.FrameNumber;
    io_Frame.ArrivalMonotonic = i_Raw.ArrivalMonotonic;
    io_Frame.ArrivalWallClock = i_Raw.ArrivalWallClock;
    io_Frame.AnalogSubsamples = i_Raw.AnalogSubsamples;
    io_Frame.PlateSubsamples = i_Raw.PlateSubsamples;
    Output output;
    output.Result = static_cast<Result::Enum>(i_Raw.Result);
    return output;
  }

  static bool FitAdditions(WholeFrame& io_Frame, unsigned int i_Segments, unsigned int i_Subjects) {
    if (io_Frame.SubjectNames.size() != i_Subjects) io_Frame.m_NamedBy = nullptr;
    io_Frame.SubjectNames.resize(i_Subjects);
    bool grew = Fit(io_Frame.LocalPositions, 3 * i_Segments);
    grew |= Fit(io_Frame.LocalQuaternions, 4 * i_Segments);
    grew |= Fit(io_Frame.Velocities, 3 * i_Segments);
    grew |= Fit(io_Frame.AngularVelocities, 3 * i_Segments);
    grew |= Fit(io_Frame.Qualities, i_Subjects);
    return grew;
  }

  template <class Raw>
  static bool FitArrays(WholeFrame& io_Frame, const Raw& i_Raw) {
    bool grew = Fit(io_Frame.Positions, 3 * i_Raw.SegmentCount);
    grew |= Fit(io_Frame.Quaternions, 4 * i_Raw.SegmentCount);
    grew |= Fit(io_Frame.Markers, 3 * i_Raw.MarkerCount);
    grew |= Fit(io_Frame.Unlabeled, 3 * i_Raw.UnlabeledCount);
    grew |= Fit(io_Frame.Analog, i_Raw.AnalogCount * i_Raw.AnalogSubsamples);
    grew |= Fit(io_Frame.AnalogLengths, i_Raw.AnalogCount);
    grew |= Fit(io_Frame.Plates, 9 * i_Raw.PlateCount * i_Raw.PlateSubsamples);
    grew |= Fit(io_Frame.PlateLengths, i_Raw.PlateCount);
    return grew;
  }

  /// False when another thread fetched a different scene meanwhile.
  template <class Raw>
  bool UpdateNames(WholeFrame& io_Frame, const Raw& i_Raw) const {
    if (io_Frame.m_NamedBy == NativeHandle() && io_Frame.SceneVersion == i_Raw.SceneVersion) return true;
    io_Frame.m_NamedBy = nullptr;
    io_Frame.SceneVersion = i_Raw.SceneVersion;
    const Client& client = static_cast<const Client&>(*this);
    ReadNames(client, io_Frame, i_Raw);
    if (i_Raw.Result == Result::Success && client.GetSceneVersion().SceneVersion != i_Raw.SceneVersion) return false;
    io_Frame.m_NamedBy = NativeHandle();
    return true;
  }

  template <class Raw>
  static void ReadNames(const Client& i_Client, WholeFrame& o_Frame, const Raw& i_Raw) {
    for (unsigned int row = 0; row < o_Frame.SubjectNames.size(); ++row)
      o_Frame.SubjectNames[row] = i_Client.GetSubjectName(row).SubjectName.c_str();
    o_Frame.SegmentNames.resize(i_Raw.SegmentCount);
    for (unsigned int row = 0; row < i_Raw.SegmentCount; ++row) {
      const auto found = i_Client.GetWholeFrameSegment(row);
      o_Frame.SegmentNames[row] = WholeFrame::Item{found.SubjectName, found.SegmentName, found.ParentIndex};
    }
    o_Frame.MarkerNames.resize(i_Raw.MarkerCount);
    for (unsigned int row = 0; row < i_Raw.MarkerCount; ++row) {
      const auto found = i_Client.GetWholeFrameMarker(row);
      o_Frame.MarkerNames[row] = WholeFrame::Item{found.SubjectName, found.MarkerName, found.ParentIndex};
    }
    o_Frame.AnalogNames.resize(i_Raw.AnalogCount);
    for (unsigned int row = 0; row < i_Raw.AnalogCount; ++row) {
      const auto found = i_Client.GetWholeFrameAnalog(row);
      o_Frame.AnalogNames[row] = WholeFrame::Output{found.DeviceName, found.DeviceOutputName,
                                                    found.DeviceOutputComponentName, found.DeviceOutputUnit};
    }
    o_Frame.PlateNames.resize(i_Raw.PlateCount);
    for (unsigned int row = 0; row < i_Raw.PlateCount; ++row)
      o_Frame.PlateNames[row] = i_Client.GetWholeFramePlate(row).DeviceName.c_str();
  }
};

}  // namespace vds_detail
}  // namespace CPP
}  // namespace ViconDataStreamSDK
