#pragma once

#include <cstddef>
#include <cstring>
#include <ostream>
#include <string>

#include "VdsBuffers.h"
#include "VdsLinkage.h"

namespace ViconDataStreamSDK {
namespace CPP {

/// The vendor's way to say who frees a String's text.
class IStringFactory {
public:
  virtual char* AllocAndCopyString(const char* i_Text) = 0;
  virtual void FreeString(char* i_Text) = 0;

protected:
  virtual ~IStringFactory() {}
};

/// Text that owns its bytes, so it outlives whatever it was made from. It holds no std::string, so its layout is the
/// same under either libstdc++ string ABI, and a name of ordinary length needs no allocation.
class String {
public:
  VDS_LOCAL String() { m_Inline[0] = 0; }
  VDS_LOCAL String(const char* i_Text) { Assign(i_Text ? i_Text : "", i_Text ? std::strlen(i_Text) : 0); }
  VDS_LOCAL String(const std::string& i_Text) { Assign(i_Text.c_str(), i_Text.size()); }
  VDS_LOCAL String(const String& i_Other) { Assign(i_Other.c_str(), std::strlen(i_Other.c_str())); }
  VDS_LOCAL ~String() { delete[] m_Heap; }

  VDS_LOCAL String& operator=(const String& i_Other) {
    if (this != &i_Other) Assign(i_Other.c_str(), std::strlen(i_Other.c_str()));
    return *this;
  }

  /// Copies the text. A String needs no factory for that, so the factory is never called.
  VDS_LOCAL void Set(const char* i_Text, IStringFactory&) { *this = String(i_Text); }

  VDS_LOCAL operator std::string() const { return c_str(); }
  VDS_LOCAL const char* c_str() const { return m_Heap ? m_Heap : m_Inline; }

  // Templates, so that a program which defines these for itself keeps its own.
  template <class = void>
  friend bool operator==(const String& i_Left, const String& i_Right) { return Compare(i_Left, i_Right) == 0; }
  template <class = void>
  friend bool operator!=(const String& i_Left, const String& i_Right) { return Compare(i_Left, i_Right) != 0; }
  template <class = void>
  friend bool operator<(const String& i_Left, const String& i_Right) { return Compare(i_Left, i_Right) < 0; }
  VDS_LOCAL friend std::ostream& operator<<(std::ostream& io_Stream, const String& i_Text) {
    return io_Stream << i_Text.c_str();
  }

private:
  friend class vds_detail::TextSink<String>;
  enum { UsualSize = 56 };

  VDS_LOCAL static int Compare(const String& i_Left, const String& i_Right) {
    return std::strcmp(i_Left.c_str(), i_Right.c_str());
  }

  /// Room for that many bytes, the terminator included. The old text is lost.
  VDS_LOCAL char* Reserve(std::size_t i_Size) {
    char* heap = i_Size > UsualSize ? new char[i_Size] : nullptr;
    delete[] m_Heap;
    m_Heap = heap;
    return heap ? heap : m_Inline;
  }

  VDS_LOCAL void Assign(const char* i_Text, std::size_t i_Length) {
    std::memcpy(Reserve(i_Length + 1), i_Text, i_Length + 1);
  }

  char* m_Heap = nullptr;
  char m_Inline[UsualSize];
};

}  // namespace CPP
}  // namespace ViconDataStreamSDK
