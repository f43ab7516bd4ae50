// Receives text and arrays of any size from the C calls. The compatibility libraries use this with classes of their
// own, so it names none.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "ViconDataStreamSDK.h"

namespace ViconDataStreamSDK {
namespace CPP {
namespace vds_detail {

/// Lets a C call write into a String. The C ABI cuts text to fit, so a full buffer means: grow, and call again.
template <class Text>
class TextSink {
public:
  explicit TextSink(Text& io_Text) : m_Text(io_Text) { Reserve(); }

  int Size() const { return m_Size; }
  char* Data() const { return m_Data; }

  bool GrowIfFull() {
    if (m_Data[m_Size - 2] == 0) return false;
    m_Size *= 4;
    Reserve();
    return true;
  }

private:
  void Reserve() {
    m_Data = m_Text.Reserve(static_cast<std::size_t>(m_Size));
    // The library writes only the text and its terminator, so the second of these changes only when the buffer is full.
    m_Data[0] = m_Data[m_Size - 2] = 0;
  }

  Text& m_Text;
  char* m_Data = nullptr;
  int m_Size = Text::UsualSize;
};

class ArraySizes {
protected:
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
};

class Images : ArraySizes {
public:
  template <class Output>
  static Output ReadGreyscaleBlob(VdsClient* i_Client, VdsText i_CameraName, unsigned int i_BlobIndex) {
    std::vector<unsigned int> lines;
    std::vector<unsigned char> pixels;
    ::COutput_GetGreyscaleBlob raw;
    bool grew;
    do {
      ::Client_GetGreyscaleBlob(i_Client, i_CameraName, i_BlobIndex, SizeOf(lines), lines.data(), SizeOf(pixels),
                                pixels.data(), &raw);
      grew = Fit(lines, 3 * raw.LineCount);
      grew |= Fit(pixels, raw.PixelCount);
    } while (grew);

    Output output;
    output.Result = static_cast<decltype(output.Result)>(raw.Result);
    const unsigned char* next = pixels.data();
    for (std::size_t i = 0; i < lines.size(); next += lines[i + 2], i += 3) {
      output.BlobLinePositionsX.push_back(lines[i]);
      output.BlobLinePositionsY.push_back(lines[i + 1]);
      output.BlobLinePixelValues.emplace_back(next, next + lines[i + 2]);
    }
    return output;
  }

  template <class Output>
  static Output ReadVideoFrame(VdsClient* i_Client, VdsText i_CameraName) {
    // Not make_shared, which would tie the compatibility libraries to a newer libstdc++.
    const std::shared_ptr<std::vector<unsigned char>> data(new std::vector<unsigned char>());
    ::COutput_GetVideoFrame raw;
    do {
      ::Client_GetVideoFrame(i_Client, i_CameraName, SizeOf(*data), data->data(), &raw);
    } while (Fit(*data, raw.DataSize));
    return Output{static_cast<decltype(Output::Result)>(raw.Result), raw.FrameID, raw.Width, raw.Height, raw.Format,
                  raw.OffsetX, raw.OffsetY, data};
  }
};

}  // namespace vds_detail
}  // namespace CPP
}  // namespace ViconDataStreamSDK
