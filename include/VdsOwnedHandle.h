#pragma once

#include <memory>

#include "ViconDataStreamSDK.h"

namespace ViconDataStreamSDK {
namespace CPP {
namespace vds_detail {

/// Owns a client of the C ABI, together with its copies. Moving copies, so no object is ever left without one.
class OwnedHandle {
public:
  OwnedHandle(const OwnedHandle&) = default;
  OwnedHandle& operator=(const OwnedHandle&) = default;

  /// The client as the C functions take it.
  VdsClient* NativeHandle() const { return m_Handle; }

protected:
  OwnedHandle(VdsClient* i_Handle, void (*i_Destroy)(VdsClient*))
      : m_Handle(i_Handle), m_Owner(i_Handle, i_Destroy) {}
  ~OwnedHandle() = default;

private:
  // Kept apart from its owner, so that a frame callback can still use it while the owner waits for that callback.
  VdsClient* m_Handle;
  std::shared_ptr<VdsClient> m_Owner;
};

}  // namespace vds_detail
}  // namespace CPP
}  // namespace ViconDataStreamSDK
