// Loads and unloads plugin.dll. It does not link the library, which comes and goes with the plug-in.
#include <windows.h>

#include <thread>

#include "../cases.h"

template <class Function>
static Function* find(HMODULE module, const char* name) {
  const FARPROC address = GetProcAddress(module, name);
  CHECK(address);
  return reinterpret_cast<Function*>(reinterpret_cast<void (*)()>(address));
}

static HMODULE load_and(std::initializer_list<const char*> steps) {
  const HMODULE plugin = LoadLibraryA("plugin.dll");
  CHECK(plugin);
  for (const char* step : steps) find<void(const char*, const char*)>(plugin, step)(host.c_str(), argument.c_str());
  return plugin;
}

static void unload(HMODULE plugin) {
  load_and({"expect_unloading"});
  CHECK(FreeLibrary(plugin) && FreeLibrary(plugin) && !GetModuleHandleA("plugin.dll"));
}

CASE(loads_and_unloads_unused) {
  unload(load_and({}));
  CHECK(!GetModuleHandleA("ViconDataStreamSDK_CPP.dll"));
}

// The second time, the runtime is running already.
CASE(settings_from_a_constructor_hold) {
  for (int i = 0; i < 2; ++i) unload(load_and({"read_poses"}));
}

CASE(connecting_from_a_constructor_is_refused) {
  SetEnvironmentVariableA("CONNECT_AT_LOAD", host.c_str());
  SetEnvironmentVariableA("LOG_AT_LOAD", argument.c_str());
  for (int i = 0; i < 2; ++i) unload(load_and({"expect_refusal", "read_poses"}));
}

CASE(unloads_while_connected) {
  for (int i = 0; i < 10; ++i) unload(load_and({"read_poses"}));
  CHECK(DeleteFileA(argument.c_str()));
}

CASE(unloads_during_callbacks) {
  for (int i = 0; i < 10; ++i) unload(load_and({"read_poses", "call_back"}));
  unload(load_and({"read_poses", "disconnect_in_a_callback"}));
}

// The first pause between two attempts is 100 ms.
CASE(unloads_while_reconnecting) {
  for (int pause = 90; pause < 110; pause += 2) {
    const HMODULE plugin = load_and({"keep_dialing"});
    Sleep(pause);
    unload(plugin);
  }
}

CASE(loads_while_another_thread_starts_the_runtime) {
  const HMODULE library = LoadLibraryA("ViconDataStreamSDK_CPP.dll");
  VdsClient* client = find<VdsClient*()>(library, "Client_Create")();
  const auto set_timeout = find<VdsResult(VdsClient*, unsigned)>(library, "Client_SetFrameTimeout");
  volatile bool started = false;
  std::thread starting([&] { started = set_timeout(client, 1) == VdsResult_Success; });
  while (!started) unload(load_and({}));
  starting.join();
  unload(load_and({"read_poses"}));
}

CASE(each_copy_refuses_the_clients_of_another) {
  const HMODULE one = LoadLibraryA("ViconDataStreamSDK.dll"), other = LoadLibraryA("ViconDataStreamSDK_C.dll");
  VdsClient* client = find<VdsClient*()>(one, "Client_Create")();
  CHECK(client && find<VdsClient*()>(other, "Client_Create")());
  CHECK(find<VdsResult(VdsClient*)>(one, "Client_Disconnect")(client) == VdsResult_NotConnected);
  CHECK(find<VdsResult(VdsClient*)>(other, "Client_Disconnect")(client) == VdsResult_InvalidOperation);
}

CASE(exits_during_callbacks) { load_and({"read_poses", "call_back"}); }
