// String as programs compiled on the vendor's headers have it. Their own inline code makes, copies, reads and frees
// these, so the three pointers and the factory's virtual table are fixed.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <new>
#include <string>

#define COMPAT_EXPORT __attribute__((visibility("default")))

namespace ViconDataStreamSDK {
namespace CPP {

namespace vds_detail {

template <class Text>
class TextSink;

/// Has the virtual table of the vendor's IStringFactory, as far as programs call it.
class TextHeap {
public:
  virtual char* Copy(const char* i_Text) { return std::strcpy(Allocate(std::strlen(i_Text) + 1), i_Text); }
  virtual void Free(char* i_Text) { std::free(i_Text); }

  /// It is never destroyed, so a String may outlive its client, and main.
  static TextHeap* Only() {
    static TextHeap heap;
    return &heap;
  }

  static char* Allocate(std::size_t i_Size) {
    if (void* bytes = std::malloc(i_Size)) return static_cast<char*>(bytes);
    throw std::bad_alloc();
  }
};

}  // namespace vds_detail

/// An argument borrows its text. A result owns it, through a factory.
class String {
public:
  String(const char* i_Text = nullptr) : m_Borrowed(i_Text) {}
  String(const std::string& i_Text) : m_Borrowed(i_Text.c_str()) {}
  String(const String& i_Other)
      : m_Owned(i_Other.m_Factory ? i_Other.m_Factory->Copy(i_Other.m_Owned) : nullptr),
        m_Borrowed(i_Other.m_Borrowed),
        m_Factory(i_Other.m_Factory) {}
  String& operator=(const String&) = delete;
  ~String() { Release(); }

  operator std::string() const { return c_str(); }
  const char* c_str() const { return m_Factory ? m_Owned : m_Borrowed; }

private:
  friend class vds_detail::TextSink<String>;
  enum { UsualSize = 56 };

  void Release() {
    if (m_Factory) m_Factory->Free(m_Owned);
  }

  /// Room for that many bytes, the terminator included. The old text is lost.
  char* Reserve(std::size_t i_Size) {
    char* room = vds_detail::TextHeap::Allocate(i_Size);
    Release();
    m_Factory = vds_detail::TextHeap::Only();
    return m_Owned = room;
  }

  char* m_Owned = nullptr;
  const char* m_Borrowed;
  vds_detail::TextHeap* m_Factory = nullptr;
};

}  // namespace CPP
}  // namespace ViconDataStreamSDK
