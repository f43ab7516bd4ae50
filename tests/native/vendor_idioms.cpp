// What source for the vendor's headers does beyond calling them.
#include "DataStreamRetimingClient.h"

// Before any other header can bring <map> along.
static std::map<std::string, int> counts;

#include "DataStreamClient.h"
#include "check.h"

using namespace ViconDataStreamSDK::CPP;

class CLASS_DECLSPEC Wired : public Client {
public:
  Output_ConfigureWireless ConfigureWireless() override {
    Output_ConfigureWireless output;
    output.Result = Result::Success;
    return output;
  }
};

// It counts the copies that are not yet freed.
struct Factory : IStringFactory {
  char* AllocAndCopyString(const char* text) override {
    ++counts["copies"];
    const std::string whole = text;
    char* copy = new char[whole.size() + 1]();
    whole.copy(copy, whole.size());
    return copy;
  }
  void FreeString(char* text) override {
    --counts["copies"];
    delete[] text;
  }
};

int main() {
  Wired wired;
  Client& client = wired;
  CHECK(client.ConfigureWireless().Result == Result::Success);

  RetimingClient retiming;
  const auto connect = &RetimingClient::Connect;
  const auto update = &RetimingClient::UpdateFrame;
  CHECK((retiming.*connect)("", 0).Result == Result::InvalidHostName);
  CHECK((retiming.*update)(0).Result == Result::NotConnected);

  Factory factory;
  {
    String text;
    text.Set(std::string(100, 'x').c_str(), factory);
    CHECK(std::string(text) == std::string(100, 'x'));
  }
  CHECK(counts["copies"] == 0);
  puts("passed");
}
