#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "../IDataStreamClientBase.h"
#include "OwnedHandle.h"
#include "WholeFrame.h"

namespace ViconDataStreamSDK {
namespace CPP {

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

class Output_ReadWholeFrame : public Output_SimpleResult {};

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
class ClientExtras : private CallbackHolder, public OwnedHandle {
public:
  ClientExtras(const ClientExtras&) = default;

  ClientExtras& operator=(const ClientExtras& i_Other) {
    OwnedHandle::operator=(i_Other);
    CallbackHolder::operator=(i_Other);
    return *this;
  }

  /// A blob's lines: where each starts, and its pixels.
  Output_GetGreyscaleBlob GetGreyscaleBlob(const std::string& i_CameraName, unsigned int i_BlobIndex) const {
    std::vector<unsigned int> lines;
    std::vector<unsigned char> pixels;
    ::COutput_GetGreyscaleBlob raw;
    bool grew;
    do {
      ::Client_GetGreyscaleBlob(NativeHandle(), i_CameraName.c_str(), i_BlobIndex, SizeOf(lines), lines.data(),
                                SizeOf(pixels), pixels.data(), &raw);
      grew = Fit(lines, 3 * raw.LineCount);
      grew |= Fit(pixels, raw.PixelCount);
    } while (grew);

    Output_GetGreyscaleBlob output;
    output.Result = static_cast<Result::Enum>(raw.Result);
    const unsigned char* next = pixels.data();
    for (std::size_t i = 0; i < lines.size(); next += lines[i + 2], i += 3) {
      output.BlobLinePositionsX.push_back(lines[i]);
      output.BlobLinePositionsY.push_back(lines[i + 1]);
      output.BlobLinePixelValues.emplace_back(next, next + lines[i + 2]);
    }
    return output;
  }

  /// A camera's picture. m_Format is an EFormat.
  Output_GetVideoFrame GetVideoFrame(const std::string& i_CameraName) const {
    const auto data = std::make_shared<std::vector<unsigned char>>();
    ::COutput_GetVideoFrame raw;
    do {
      ::Client_GetVideoFrame(NativeHandle(), i_CameraName.c_str(), SizeOf(*data), data->data(), &raw);
    } while (Fit(*data, raw.DataSize));
    return Output_GetVideoFrame{static_cast<Result::Enum>(raw.Result), raw.FrameID, raw.Width, raw.Height, raw.Format,
                                raw.OffsetX, raw.OffsetY, data};
  }

  /// Copies the fetched frame, axis-mapped. On failure the frame is left empty.
  Output_ReadWholeFrame ReadWholeFrame(WholeFrame& o_Frame,
                                       WholeFrameUnit::Enum i_Unit = WholeFrameUnit::Millimeters) const {
    WholeFrame& f = o_Frame;
    ::COutput_ReadWholeFrame raw;
    do {
      ::Client_ReadWholeFrame(NativeHandle(), i_Unit, SizeOf(f.Positions), f.Positions.data(), SizeOf(f.Quaternions),
                              f.Quaternions.data(), SizeOf(f.Markers), f.Markers.data(), SizeOf(f.Unlabeled),
                              f.Unlabeled.data(), SizeOf(f.Analog), f.Analog.data(), SizeOf(f.AnalogLengths),
                              f.AnalogLengths.data(), SizeOf(f.Plates), f.Plates.data(), SizeOf(f.PlateLengths),
                              f.PlateLengths.data(), &raw);
    } while (FitArrays(f, raw) || !UpdateNames(f, raw));
    f.FrameNumber = raw.FrameNumber;
    f.ArrivalMonotonic = raw.ArrivalMonotonic;
    f.ArrivalWallClock = raw.ArrivalWallClock;
    f.AnalogSubsamples = raw.AnalogSubsamples;
    f.PlateSubsamples = raw.PlateSubsamples;
    Output_ReadWholeFrame output;
    output.Result = static_cast<Result::Enum>(raw.Result);
    return output;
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
  template <class T>
  static unsigned int SizeOf(const std::vector<T>& i_Array) {
    return static_cast<unsigned int>(i_Array.size());
  }

  /// Gives an array the size that a call reported. True when it grew, so that the call must be made again.
  template <class T>
  static bool Fit(std::vector<T>& io_Array, std::size_t i_Size) {
    const bool grows = i_Size > io_Array.size();
    io_Array.resize(i_Size);
    return grows;
  }

  static bool FitArrays(WholeFrame& io_Frame, const ::COutput_ReadWholeFrame& i_Raw) {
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
  bool UpdateNames(WholeFrame& io_Frame, const ::COutput_ReadWholeFrame& i_Raw) const {
    if (io_Frame.m_NamedBy == NativeHandle() && io_Frame.SceneVersion == i_Raw.SceneVersion) return true;
    io_Frame.m_NamedBy = nullptr;
    io_Frame.SceneVersion = i_Raw.SceneVersion;
    const Client& client = static_cast<const Client&>(*this);
    ReadNames(client, io_Frame, i_Raw);
    if (i_Raw.Result == Result::Success && client.GetSceneVersion().SceneVersion != i_Raw.SceneVersion) return false;
    io_Frame.m_NamedBy = NativeHandle();
    return true;
  }

  static void ReadNames(const Client& i_Client, WholeFrame& o_Frame, const ::COutput_ReadWholeFrame& i_Raw) {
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
