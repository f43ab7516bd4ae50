#pragma once

#include <cstddef>
#include <cstring>
#include <ostream>
#include <string>

namespace ViconDataStreamSDK {
namespace CPP {

namespace vds_detail {
class TextSink;
}

/// Text that owns its bytes, so it outlives whatever it was made from. It holds no std::string, so its layout is the
/// same under either libstdc++ string ABI, and a name of ordinary length needs no allocation.
class String {
public:
  String() { m_Inline[0] = 0; }
  String(const char* i_Text) { Assign(i_Text ? i_Text : "", i_Text ? std::strlen(i_Text) : 0); }
  String(const std::string& i_Text) { Assign(i_Text.c_str(), i_Text.size()); }
  String(const String& i_Other) { Assign(i_Other.c_str(), std::strlen(i_Other.c_str())); }
  ~String() { delete[] m_Heap; }

  String& operator=(const String& i_Other) {
    if (this != &i_Other) Assign(i_Other.c_str(), std::strlen(i_Other.c_str()));
    return *this;
  }

  operator std::string() const { return c_str(); }
  const char* c_str() const { return m_Heap ? m_Heap : m_Inline; }

  // Templates, so that a program which defines these for itself keeps its own.
  template <class = void>
  friend bool operator==(const String& i_Left, const String& i_Right) { return Compare(i_Left, i_Right) == 0; }
  template <class = void>
  friend bool operator!=(const String& i_Left, const String& i_Right) { return Compare(i_Left, i_Right) != 0; }
  template <class = void>
  friend bool operator<(const String& i_Left, const String& i_Right) { return Compare(i_Left, i_Right) < 0; }
  friend std::ostream& operator<<(std::ostream& io_Stream, const String& i_Text) { return io_Stream << i_Text.c_str(); }

private:
  friend class vds_detail::TextSink;
  enum { InlineSize = 56 };

  static int Compare(const String& i_Left, const String& i_Right) {
    return std::strcmp(i_Left.c_str(), i_Right.c_str());
  }

  /// Room for that many bytes, the terminator included. The old text is lost.
  char* Reserve(std::size_t i_Size) {
    char* heap = i_Size > InlineSize ? new char[i_Size] : nullptr;
    delete[] m_Heap;
    m_Heap = heap;
    return heap ? heap : m_Inline;
  }

  void Assign(const char* i_Text, std::size_t i_Length) { std::memcpy(Reserve(i_Length + 1), i_Text, i_Length + 1); }

  char* m_Heap = nullptr;
  char m_Inline[InlineSize];
};

namespace vds_detail {

/// Lets a C call write into a String. The C ABI cuts text to fit, so a full buffer means: grow, and call again.
class TextSink {
public:
  explicit TextSink(String& io_Text) : m_Text(io_Text), m_Data(io_Text.m_Inline) { Mark(); }

  int Size() const { return m_Size; }
  char* Data() const { return m_Data; }

  bool GrowIfFull() {
    if (m_Data[m_Size - 2] == 0) return false;
    m_Size *= 4;
    m_Data = m_Text.Reserve(static_cast<std::size_t>(m_Size));
    Mark();
    return true;
  }

private:
  // The library writes only the text and its terminator, so this byte changes only when the buffer is full.
  void Mark() { m_Data[0] = m_Data[m_Size - 2] = 0; }

  String& m_Text;
  char* m_Data;
  int m_Size = String::InlineSize;
};

}  // namespace vds_detail
}  // namespace CPP
}  // namespace ViconDataStreamSDK
