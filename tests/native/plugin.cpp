// A plug-in on our headers, for a host that has the vendor's classes. Unoptimised, it calls every inline member.
namespace ViconDataStreamSDK {
namespace CPP {
class Client;
class RetimingClient;
class IDataStreamClientBase;
class String;
class Output_GetSubjectName;
}  // namespace CPP
}  // namespace ViconDataStreamSDK

#include <utility>

#include "DataStreamClient.h"
#include "DataStreamRetimingClient.h"
#include "check.h"

using namespace ViconDataStreamSDK::CPP;

// GCC would warn of this if the classes themselves were hidden.
struct Plugin {
  Client client;
  RetimingClient retiming;
  Output_GetSegmentName name;
};

static void read_through(const IDataStreamClientBase& client, Output_GetSegmentName& name) {
  name = client.GetSegmentName("Walker", 0);
  Output_GetSegmentName copy = name, moved = std::move(copy);
  copy = moved;
  std::ostringstream printed;
  printed << copy.SegmentName;
  const double height = client.GetSegmentGlobalTranslation(std::string("Walker"), printed.str()).Translation[2];
  CHECK(height > 0 && std::string(name.SegmentName) == printed.str());
}

extern "C" CLASS_DECLSPEC void run_plugin(const char* host) {
  Plugin plugin;
  CHECK(plugin.client.Connect(host).Result == Result::Success);
  plugin.client.EnableSegmentData();
  while (plugin.client.GetSubjectCount().SubjectCount == 0) CHECK(plugin.client.GetFrame().Result == Result::Success);
  const std::shared_ptr<IDataStreamClientBase> copy = std::make_shared<Client>(plugin.client);
  read_through(*copy, plugin.name);
  const IDataStreamClientBase& retiming = plugin.retiming;
  CHECK(retiming.GetSubjectCount().Result == Result::NotConnected);
  puts("the plug-in read a pose");
}
