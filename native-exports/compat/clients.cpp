// Every method that takes no std::string.
#include "calls.g.h"

namespace ViconDataStreamSDK {
namespace CPP {

// A program can copy a client, and then destroys one handle twice. The C calls allow that.
Client::Client() : m_Handle(::Client_Create()) {}
Client::~Client() { ::Client_Destroy(m_Handle); }

RetimingClient::RetimingClient() : m_Handle(::RetimingClient_Create()) {}
RetimingClient::~RetimingClient() { ::RetimingClient_Destroy(m_Handle); }

}  // namespace CPP
}  // namespace ViconDataStreamSDK
