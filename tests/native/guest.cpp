// The library as a guest in someone else's process.
#include <dirent.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

#include <atomic>
#include <csetjmp>
#include <fstream>
#include <thread>

#include "cases.h"

static long entries_in(const char* folder) {
  DIR* listing = opendir(folder);
  long count = 0;
  while (readdir(listing)) ++count;
  closedir(listing);
  return count;
}

static long status_kib(const std::string& key) {
  std::ifstream status("/proc/self/status");
  long kib = -1;
  for (std::string word; status >> word;) {
    if (word == key) status >> kib;
  }
  return kib;
}

static void read_a_pose(Client& client) {
  connect(client);
  OK(client.EnableSegmentData());
  fetch(client);
  CHECK(client.GetSegmentGlobalTranslation("Walker", "Head").Translation[2] > 1000);
}

static void cycle(int times) {
  for (int i = 0; i < times; ++i) {
    Client client;
    read_a_pose(client);
  }
}

// A joined thread can stay listed for a moment while the kernel takes it down.
static void check_threads_and_descriptors(long threads, long descriptors) {
  for (unsigned waited = 0; entries_in("/proc/self/task") > threads; usleep(1000)) CHECK(++waited < PATIENCE_MS);
  CHECK(entries_in("/proc/self/fd") <= descriptors);
}

CASE(cycles_leak_nothing) {
  cycle(1);
  const long first = status_kib("VmHWM:");
  cycle(300);
  const long threads = entries_in("/proc/self/task"), descriptors = entries_in("/proc/self/fd");
  const long peak = status_kib("VmHWM:");
  // Garbage is collected every 2 MiB.
  CHECK(peak < first + 10 * 1024);
  cycle(1000);
  check_threads_and_descriptors(threads, descriptors);
  printf("peak memory %ld KiB, then %ld KiB\n", peak, status_kib("VmHWM:"));
  // A client that stayed would hold more than 100 KiB.
  CHECK(status_kib("VmHWM:") < peak + 4096);
}

CASE(a_million_frames_leak_nothing) {
  Client client;
  client.SetBufferSize(64);
  connect(client);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  const auto read_up_to = [&](unsigned last) {
    while (fetch(client) < last) OK(client.GetObjectQuality("A"));
  };
  read_up_to(100000);
  const long threads = entries_in("/proc/self/task"), descriptors = entries_in("/proc/self/fd");
  const long resident = status_kib("VmRSS:");
  read_up_to(1100000);
  check_threads_and_descriptors(threads, descriptors);
  CHECK(client.GetStatistics().FramesReceived == 1100000 && status_kib("VmRSS:") < resident + 1024);
}

static void limit_address_space() {
  const rlimit gibibyte = {1 << 30, 1 << 30};
  CHECK(setrlimit(RLIMIT_AS, &gibibyte) == 0);
}

CASE(works_in_a_gibibyte_of_address_space) {
  limit_address_space();
  std::vector<Client> clients(20);
  for (Client& client : clients) read_a_pose(client);
}

CASE(reserves_little_address_space) {
  const long before = status_kib("VmSize:");
  Client client;
  client.SetBufferSize(1);  // Starts the runtime.
  CHECK(status_kib("VmSize:") - before < 16 * 1024);
}

// The server answers each request with a packet of the largest size.
CASE(reads_large_packets) {
  limit_address_space();
  Client client;
  connect(client);
  for (unsigned number = 1; number <= 6; ++number) CHECK(fetch(client) == number);
}

CASE(out_of_memory_is_a_result) {
  std::vector<Client> clients(12);
  size_t fitted = 0;
  for (; fitted < clients.size(); ++fitted) {
    connect(clients[fitted]);
    if (clients[fitted].GetFrame().Result != Result::Success) break;
  }
  CHECK(fitted > 0 && fitted < clients.size() && !clients[fitted].IsConnected().Connected);
  CHECK(std::string(clients[fitted].GetLastError().Error).find("out of memory") == 0);
  CHECK(clients[0].GetFrameNumber().FrameNumber == 1);
  for (size_t i = 0; i < fitted; ++i) OK(clients[i].Disconnect());
  connect(clients[fitted]);
  CHECK(fetch(clients[fitted]) == 1);
}

static sigjmp_buf recovery;
static std::atomic<int> alarms(0), others(0);

static void handle(int number, void (*handler)(int)) {
  struct sigaction action = {};
  action.sa_handler = handler;
  CHECK(sigaction(number, &action, nullptr) == 0);
}

static void fault_and_recover() {
  int* volatile nowhere = nullptr;
  if (sigsetjmp(recovery, 1) == 0) {
    *nowhere = 1;
    CHECK(!"the fault reached the host's handler");
  }
}

CASE(the_hosts_signal_handlers_keep_working) {
  const auto recover = [](int) { siglongjmp(recovery, 1); };
  handle(SIGSEGV, recover);
  // Without SA_RESTART, so every wait in the library is interrupted.
  handle(SIGALRM, [](int) { ++alarms; });
  handle(SIGINT, [](int) { ++others; });
  handle(SIGPIPE, [](int) { ++others; });
  const itimerval often = {{0, 500}, {0, 500}};
  CHECK(setitimer(ITIMER_REAL, &often, nullptr) == 0);

  Client client;
  read_a_pose(client);
  fault_and_recover();
  handle(SIGSEGV, recover);
  raise(SIGINT);
  raise(SIGPIPE);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  for (int i = 0; i < 20; ++i) fetch(client);
  cycle(100);
  fault_and_recover();
  CHECK(alarms > 20 && others == 2 && client.IsConnected().Connected);
}

CASE(exits_while_frames_flow) {
  Client& client = *new Client;
  read_a_pose(client);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  std::thread([&client] {
    for (;;) client.GetFrame();
  }).detach();
  static Client destroyed_at_exit;
  read_a_pose(destroyed_at_exit);
  OK(destroyed_at_exit.SetFrameCallback([] {}));
}

// The server hangs up at once, while requests keep going out.
CASE(sending_to_a_closed_server_raises_no_signal) {
  handle(SIGPIPE, SIG_DFL);
  Client client;
  for (int round = 0; round < 50; ++round) {
    connect(client);
    while (client.EnableMarkerData().Result == Result::Success) client.DisableMarkerData();
  }
  CHECK(std::string(client.GetLastError().Error).find("closed by the server") != std::string::npos);
}

// Not allowed, but common. It must at least not hang when the signal finds the thread waiting for a frame.
CASE(exits_from_a_signal_handler) {
  static Client client;
  connect(client);
  handle(SIGALRM, [](int) {
    puts("passed");
    exit(0);
  });
  OK(client.SetStreamMode(StreamMode::ServerPush));
  client.GetFrame(1);
  alarm(1);
  client.GetFrame();
  CHECK(!"the handler ended the process");
}

CASE(any_call_from_any_thread) {
  Client client;
  std::atomic<bool> stop(false);
  std::atomic<long> poses(0);
  const std::vector<std::function<void(unsigned)>> users = {
      [&](unsigned) { client.GetFrame(5); },
      [&](unsigned n) { client.GetFrame(n % 2); },
      [&](unsigned n) { client.SetStreamMode(n % 50 ? StreamMode::ServerPush : StreamMode::Enum(n / 50 % 3)); },
      [&](unsigned n) { n % 2 ? client.EnableDeviceData().Result : client.DisableDeviceData().Result; },
      [&](unsigned n) { n % 2 ? client.AddToSubjectFilter("Walker").Result : client.ClearSubjectFilter().Result; },
      [&](unsigned n) { n % 100 ? client.Connect(host).Result : client.Disconnect().Result; },
      [&](unsigned n) {
        client.SetBufferSize(n % 4);
        client.EnableSegmentData();
        WholeFrame frame;
        client.ReadWholeFrame(frame);
        CHECK(frame.SegmentNames.size() * 3 == frame.Positions.size());
        const auto head = client.GetSegmentGlobalTranslation("Walker", "Head");
        CHECK(head.Result != Result::Unknown);
        if (head.Result != Result::Success || head.Occluded) return;
        CHECK(head.Translation[2] > 1000 && head.Translation[2] < 2000);
        ++poses;
      }};
  std::vector<std::thread> threads;
  for (const auto& user : users) {
    threads.emplace_back([&] {
      for (unsigned n = 0; !stop; usleep(200)) user(n++);
    });
  }
  for (unsigned waited = 0; poses < 1000; usleep(1000)) CHECK(++waited < PATIENCE_MS);
  stop = true;
  for (std::thread& thread : threads) thread.join();
  CHECK(std::string(client.GetLastError().Error).find("internal error") == std::string::npos);
}
