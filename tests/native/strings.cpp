// String, and what programs lean on in the headers. Built in each C++ standard and each string ABI.
#include <cstring>
#include <type_traits>

#include "Client.h"
#include "ViconDataStreamSDK_CPP/DataStreamRetimingClient.h"
#include "check.h"
#include "vicon-datastream-sdk/DataStreamClient.h"

using namespace ViconDataStreamSDK::CPP;

// Names and operators that existing programs have for themselves.
struct CString {};
enum LengthUnit { Success, Up, None, Second };
namespace detail {
typedef int Handle;
}
using detail::Handle;
struct Derived : Client {
  Handle handle = LengthUnit::Up;
};
static bool operator!=(const String& left, const String& right) { return std::string(left) != std::string(right); }

static_assert(std::is_abstract<IDataStreamClientBase>::value, "");
static_assert(std::is_base_of<Output_SimpleResult, Output_Connect>::value, "");
static_assert(std::is_base_of<Output_EnabledFlag, Output_IsSegmentDataEnabled>::value, "");
static_assert(sizeof(String) == 64, "the layout must not depend on the string ABI");

static String from_temporary(std::size_t length) { return std::string(length, 'x'); }

int main() {
  CHECK(sleep(0) == 0);  // Client.h declares it.

  for (std::size_t length = 0; length < 130; ++length) {
    const String text = from_temporary(length);
    String copy = "other";
    copy = text;
    const String& same = copy;
    copy = same;
    CHECK(std::string(copy) == std::string(length, 'x'));
  }

  char buffer[] = "name";
  const String kept = buffer;
  std::strcpy(buffer, "gone");
  CHECK(kept == "name" && "name" == kept && kept == std::string("name") && std::string("name") == kept);
  CHECK(kept != "names" && kept == String("name") && kept < "o" && String(nullptr) == String());
  std::string assigned;
  assigned = kept;
  std::ostringstream printed;
  printed << kept;
  CHECK(assigned == "name" && printed.str() == "name");

  String outlives;
  {
    Derived client = Derived();
    CHECK(client.Connect(std::string(300, 'h') + ":port").Result == Result::InvalidHostName);
    outlives = client.GetLastError().Error;
  }
  CHECK(std::string(outlives).find(std::string(300, 'h') + ":port' is not a number") != std::string::npos);

  std::vector<std::shared_ptr<IDataStreamClientBase>> clients;
  clients.push_back(std::make_shared<Client>());
  clients.push_back(std::make_shared<RetimingClient>());
  for (const auto& client : clients) {
    CHECK(client->GetVersion().Major == 1 && client->GetVersion().Minor == 12);
    CHECK(client->GetSubjectCount().Result == Result::NotConnected);
  }
  puts("passed");
}
