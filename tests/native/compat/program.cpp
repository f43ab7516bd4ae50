// A program for the vendor's binary interface: program HOST [PLUGIN]
// Its numbers were measured on the vendor's headers, and it compiles on those too. COMPAT_MINOR is 11 or 12.
#include <dlfcn.h>

#include <cstddef>
#include <cstring>
#include <typeinfo>

#include <DataStreamClient.h>
#include <DataStreamRetimingClient.h>

#include "../check.h"

using namespace ViconDataStreamSDK::CPP;

static_assert(sizeof(Client) == 16 && sizeof(RetimingClient) == 16 && sizeof(String) == 24, "");
static_assert(sizeof(Output_GetVersion) == 16 && sizeof(Output_IsConnected) == 1, "");
static_assert(sizeof(Output_GetSubjectName) == 32 && sizeof(Output_GetDeviceOutputComponentName) == 64, "");
static_assert(sizeof(Output_GetSegmentGlobalTranslation) == 40, "");
static_assert(offsetof(Output_GetSegmentGlobalTranslation, Occluded) == 32, "");
static_assert(sizeof(Output_GetGreyscaleBlob) == 80 && sizeof(Output_GetVideoFrame) == 40, "");

// The vendor's C library has this name too, and calls the C++ library, which must not call it back.
#if COMPAT_MINOR == 11
extern "C" void* Client_Create() { abort(); }
#endif

template <class Method>
static std::size_t slot_of(Method method) {
  std::size_t words[2];
  std::memcpy(words, &method, sizeof words);
  return words[0] / sizeof(void*);
}

static void virtual_methods_have_their_places() {
  std::size_t next = 0;
#define NEXT(name) CHECK(slot_of(&IDataStreamClientBase::name) == next++);
#define NEXT_FIVE(name) \
  NEXT(name##Translation) NEXT(name##RotationHelical) NEXT(name##RotationMatrix) NEXT(name##RotationQuaternion) \
  NEXT(name##RotationEulerXYZ)
  NEXT(GetVersion)
#if COMPAT_MINOR == 12
  NEXT(SetConnectionTimeout)
#endif
  NEXT(Disconnect) NEXT(IsConnected) NEXT(EnableLightweightSegmentData) NEXT(DisableLightweightSegmentData)
  NEXT(IsLightweightSegmentDataEnabled) NEXT(SetAxisMapping) NEXT(GetAxisMapping) NEXT(GetSubjectCount)
  NEXT(GetSubjectName) NEXT(GetSubjectRootSegmentName) NEXT(GetSegmentCount) NEXT(GetSegmentName)
  NEXT(GetSegmentChildCount) NEXT(GetSegmentChildName) NEXT(GetSegmentParentName)
  NEXT_FIVE(GetSegmentStatic) NEXT(GetSegmentStaticScale) NEXT_FIVE(GetSegmentGlobal) NEXT_FIVE(GetSegmentLocal)
  NEXT(ClearSubjectFilter) NEXT(AddToSubjectFilter) NEXT(SetTimingLogFile)
  CHECK(slot_of(&Client::ConfigureWireless) == next + 2);  // After the two destructors.
}

// What the vendor's inline code does with a String that the library made.
static void a_string_has_the_vendors_layout(const String& text, const char* expected) {
  struct Factory {
    struct Table {
      char* (*copy)(Factory*, const char*);
      void (*free)(Factory*, char*);
    }* table;
  };
  struct {
    char* owned;
    const char* borrowed;
    Factory* factory;
  } raw;
  std::memcpy(&raw, static_cast<const void*>(&text), sizeof raw);
  char* copy = raw.factory->table->copy(raw.factory, raw.owned);
  CHECK(copy != raw.owned && std::strcmp(copy, expected) == 0 && !raw.borrowed);
  raw.factory->table->free(raw.factory, copy);
}

static double height_of_the_walker(const IDataStreamClientBase& client) {
  CHECK(client.IsConnected().Connected && client.GetVersion().Major == 1);
  const std::string root = client.GetSubjectRootSegmentName("Walker").SegmentName;
  const Output_GetSegmentGlobalTranslation pose = client.GetSegmentGlobalTranslation("Walker", root);
  CHECK(pose.Result == Result::Success && !pose.Occluded && pose.Translation[2] > 500 && pose.Translation[2] < 1500);
  CHECK(client.GetSegmentCount(String()).Result == Result::InvalidSubjectName);
  CHECK(std::string(client.GetSubjectName(1000).SubjectName).empty());
  return pose.Translation[2];
}

struct Derived : Client {
  int own = 7;
};

static Output_GetSegmentName read_with_a_client(const char* host) {
  const std::unique_ptr<Client> client(new Derived);
  CHECK(client->Connect(host).Result == Result::Success);
  client->EnableSegmentData();
  while (client->GetSubjectCount().SubjectCount == 0) CHECK(client->GetFrame().Result == Result::Success);
  height_of_the_walker(*client);

  // It is longer than a String's first buffer.
  const Output_ConfigureWireless wireless = client->ConfigureWireless();
  CHECK(wireless.Result == Result::NotSupported && std::string(wireless.Error).size() > 56);
  IDataStreamClientBase& base = *client;
  CHECK(dynamic_cast<Derived&>(base).own == 7 && !dynamic_cast<RetimingClient*>(&base));
  return client->GetSegmentName("Walker", 0);
}

static void read_with_a_retiming_client(const char* host) {
  RetimingClient on_demand, ticking;
  on_demand.SetMaximumPrediction(PATIENCE_MS);
  ticking.SetMaximumPrediction(PATIENCE_MS);
  CHECK(on_demand.MaximumPrediction() == PATIENCE_MS);
  CHECK(on_demand.Connect(host).Result == Result::Success && ticking.Connect(host, 200).Result == Result::Success);
  while (ticking.WaitForFrame().Result != Result::Success || on_demand.UpdateFrame().Result != Result::Success) {}
  CHECK(on_demand.WaitForFrame().Result == Result::InvalidOperation);
  height_of_the_walker(on_demand);
  height_of_the_walker(ticking);
}

int main(int argc, char** argv) {
  virtual_methods_have_their_places();
  const Output_GetSegmentName outlives = read_with_a_client(argv[1]);
  CHECK(!std::string(outlives.SegmentName).empty());
  a_string_has_the_vendors_layout(outlives.SegmentName, std::string(outlives.SegmentName).c_str());
  read_with_a_retiming_client(argv[1]);
  {
    const Client original, copy = original;
    CHECK(typeid(copy) == typeid(Client) && copy.GetSubjectCount().Result == Result::NotConnected);
  }
  if (argc > 2) {
    void* plugin = dlopen(argv[2], RTLD_NOW);
    CHECK(plugin || !puts(dlerror()));
    reinterpret_cast<void (*)(const char*)>(dlsym(plugin, "run_plugin"))(argv[1]);
  }
  puts("passed");
}
