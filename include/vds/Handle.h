#pragma once

#include <memory>

#include "../ViconDataStreamSDK.h"

namespace ViconDataStreamSDK {
namespace CPP {
namespace detail {

/// Owns a client of the C ABI, together with its copies. Moving copies, so no object is ever left without one.
class Handle {
public:
  Handle(const Handle&) = default;
  Handle& operator=(const Handle&) = default;

  /// The client as the C functions take it.
  VdsClient* NativeHandle() const { return m_Handle; }

protected:
  Handle(VdsClient* i_Handle, void (*i_Destroy)(VdsClient*)) : m_Handle(i_Handle), m_Owner(i_Handle, i_Destroy) {}
  ~Handle() = default;

private:
  // Kept apart from its owner, so that a frame callback can still use it while the owner waits for that callback.
  VdsClient* m_Handle;
  std::shared_ptr<VdsClient> m_Owner;
};

}  // namespace detail
}  // namespace CPP
}  // namespace ViconDataStreamSDK
