// Every method that takes a std::string. Its two ABIs give different symbols, so this is compiled once for each.
#include "string_calls.g.h"

namespace ViconDataStreamSDK {
namespace CPP {

Output_GetGreyscaleBlob Client::GetGreyscaleBlob(const std::string& i_CameraName, unsigned int i_BlobIndex) const {
  return vds_detail::Images::ReadGreyscaleBlob<Output_GetGreyscaleBlob>(m_Handle, i_CameraName.c_str(), i_BlobIndex);
}

Output_GetVideoFrame Client::GetVideoFrame(const std::string& i_CameraName) const {
  return vds_detail::Images::ReadVideoFrame<Output_GetVideoFrame>(m_Handle, i_CameraName.c_str());
}

}  // namespace CPP
}  // namespace ViconDataStreamSDK
