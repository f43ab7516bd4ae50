// The library in a Windows program. The system's header comes first, as it does in users' code, with all its macros.
#include <windows.h>

#include <tlhelp32.h>

#include <atomic>
#include <thread>

#include "../cases.h"
#include "DataStreamRetimingClient.h"

static void read_a_pose(Client& client) {
  fetch(client);
  CHECK(client.GetSegmentGlobalTranslation("Walker", "Head").Translation[2] > 1000);
}

static void start(Client& client) {
  connect(client);
  OK(client.EnableSegmentData());
  read_a_pose(client);
}

// The runtime must find its way through every stack for both, by tables that the linker lays out.
CASE(collections_and_exceptions_beside_readers) {
  std::atomic<bool> done{false};
  Client steady;
  start(steady);
  std::thread reader([&] {
    WholeFrame frame;
    while (!done) OK(steady.ReadWholeFrame(frame));
  });
  for (int i = 0; i < 100; ++i) {
    Client client;
    CHECK_IS(InvalidOperation, client.SetTimingLogFile("Q:\\no\\such\\folder\\log.csv", ""));
    start(client);
  }
  done = true;
  reader.join();
}

static std::vector<HANDLE> suspend_other_threads(DWORD spared) {
  std::vector<HANDLE> suspended;
  const HANDLE all = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
  THREADENTRY32 entry = {};
  entry.dwSize = sizeof entry;
  suspended.reserve(100);
  for (BOOL more = Thread32First(all, &entry); more; more = Thread32Next(all, &entry)) {
    const DWORD id = entry.th32ThreadID;
    if (entry.th32OwnerProcessID != GetCurrentProcessId() || id == GetCurrentThreadId() || id == spared) continue;
    suspended.push_back(OpenThread(THREAD_SUSPEND_RESUME, FALSE, id));
    SuspendThread(suspended.back());
  }
  CloseHandle(all);
  return suspended;
}

// A thread that is suspended while it holds a lock stops everyone. That is rare, so such a round is tried again.
CASE(a_caller_needs_no_other_thread) {
  Client client;
  start(client);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  for (int round = 0;; ++round) {
    CHECK(round < 10);
    std::atomic<DWORD> caller{0};
    std::atomic<bool> go{false};
    std::atomic<int> frames{0};
    std::thread calling([&] {
      read_a_pose(client);
      for (caller = GetCurrentThreadId(); !go;) Sleep(1);
      for (; frames < 50; ++frames) read_a_pose(client);
    });
    while (!caller) Sleep(1);
    const std::vector<HANDLE> suspended = suspend_other_threads(caller);
    CHECK(!suspended.empty());
    go = true;
    for (int waited = 0; frames < 50 && waited < 500; ++waited) Sleep(10);
    const bool read_alone = frames == 50;
    for (HANDLE thread : suspended) ResumeThread(thread);
    calling.join();
    if (read_alone) return;
  }
}

static volatile char* guarded;

static LONG WINAPI make_writable(EXCEPTION_POINTERS*) {
  DWORD before;
  return VirtualProtect(const_cast<char*>(guarded), 1, PAGE_READWRITE, &before) ? EXCEPTION_CONTINUE_EXECUTION : 0;
}

// MATLAB's Java and the .NET Framework both fault on purpose, and the runtime's handler sees each fault first.
CASE(the_hosts_own_faults_reach_its_handler) {
  AddVectoredExceptionHandler(0, make_writable);
  Client client;
  start(client);
  guarded = static_cast<char*>(VirtualAlloc(nullptr, 1, MEM_COMMIT, PAGE_NOACCESS));
  *guarded = 7;
  CHECK(*guarded == 7);
  read_a_pose(client);
}

static size_t addresses_in_use_mib() {
  size_t total = 0;
  MEMORY_BASIC_INFORMATION region;
  for (char* at = nullptr; VirtualQuery(at, &region, sizeof region); at += region.RegionSize) {
    if (region.State != MEM_FREE) total += region.RegionSize >> 10;
  }
  return total >> 10;
}

// A 32-bit host has 2 GiB in all.
CASE(reserves_a_bounded_share_of_addresses) {
  const size_t before = addresses_in_use_mib();
  Client client;
  start(client);
  printf("%u MiB\n", static_cast<unsigned>(addresses_in_use_mib() - before));
  CHECK(addresses_in_use_mib() - before < 600);
}

// Only for 32 bits, where a process can run out.
CASE(starts_once_there_is_room) {
  // Each hole is filled, from the largest down, and then 16 MiB are given back.
  std::vector<void*> taken;
  taken.reserve(10000);
  void* spare = VirtualAlloc(nullptr, 16 << 20, MEM_RESERVE, PAGE_NOACCESS);
  for (size_t size = 1 << 30; size >= 16 << 20; size /= 2) {
    while (void* range = VirtualAlloc(nullptr, size, MEM_RESERVE, PAGE_NOACCESS)) taken.push_back(range);
  }
  VirtualFree(spare, 0, MEM_RELEASE);
  Client client;
  CHECK_IS(Unknown, client.Connect(host));
  CHECK(std::string(client.GetLastError().Error).find("address space") != std::string::npos);
  for (void* range : taken) VirtualFree(range, 0, MEM_RELEASE);
  start(client);
}

static std::atomic<bool> in_a_call{false};
static std::atomic<int> messages{0};

static LRESULT CALLBACK take_message(HWND window, UINT message, WPARAM first, LPARAM second) {
  if (message != WM_USER) return DefWindowProcA(window, message, first, second);
  CHECK(!in_a_call);
  return ++messages;
}

// A window's handler could destroy the client that is being called.
CASE(no_call_dispatches_a_windows_messages) {
  CHECK(SUCCEEDED(CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED)));
  WNDCLASSA kind = {};
  kind.lpfnWndProc = take_message;
  kind.lpszClassName = "guest";
  CHECK(RegisterClassA(&kind));
  const HWND window = CreateWindowA("guest", "", 0, 0, 0, 0, 0, HWND_MESSAGE, nullptr, nullptr, nullptr);
  CHECK(window);
  in_a_call = true;
  std::thread sending([&] { SendMessageA(window, WM_USER, 0, 0); });
  for (int i = 0; i < 5; ++i) {
    Client client;
    start(client);
    OK(client.SetFrameCallback([] { Sleep(20); }));
    Sleep(20);
  }
  in_a_call = false;
  for (MSG message; !messages; Sleep(1)) PeekMessageA(&message, nullptr, 0, 0, PM_REMOVE);
  sending.join();
}

// The server answers each request with a packet of 64 MiB.
CASE(out_of_memory_is_a_result) {
  std::vector<Client> clients(20);
  size_t served = 0;
  for (; served < clients.size(); ++served) {
    connect(clients[served]);
    if (clients[served].GetFrame().Result != Result::Success) break;
  }
  printf("%u clients\n", static_cast<unsigned>(served));
  CHECK(served >= 1 && served < clients.size());
  CHECK(std::string(clients[served].GetLastError().Error).find("out of memory") != std::string::npos);
}

CASE(logs_with_accents) {
  CHECK(GetACP() == 1252);
  Client client;
  OK(client.SetTimingLogFile(argument + "\\m\xE4rz.csv", argument + "\\ao\xC3\xBBt.csv"));
  start(client);
}

CASE(reconnects) {
  Client client;
  OK(client.SetAutoReconnect(true));
  start(client);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  puts("reading");
  fflush(stdout);
  while (client.IsConnected().Connected) client.GetFrame(50);
  puts("lost");
  fflush(stdout);
  read_a_pose(client);
  CHECK(client.GetStatistics().Reconnects == 1);
}

CASE(exits_during_callbacks) {
  static std::atomic<int> frames{0};
  static Client client;
  start(client);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  OK(client.SetFrameCallback([] { ++frames; }));
  for (unsigned waited = 0; frames < 10; Sleep(1)) CHECK(++waited < PATIENCE_MS);
}
