// Hosts that lock their memory, run out of it, or map their own where the heap would grow.
#include <sys/mman.h>

#include <atomic>
#include <cstring>
#include <thread>

#include "hosts.h"

constexpr size_t MiB = 1 << 20;

static size_t bytes_of(const char* key) { return std::stoul(status_of("/proc/self", key)) * 1024; }

static void lock_memory() { CHECK(mlockall(MCL_CURRENT | MCL_FUTURE) == 0); }

// == Locking ==

CASE(may_lock) {
  CHECK(mlockall(MCL_FUTURE) == 0);
  CHECK(mmap(nullptr, 256 * MiB, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != MAP_FAILED);
}

// Looking up a name costs one of malloc's arenas, and an address none.
static void check_locked() {
  const size_t locked = bytes_of("VmLck:");
  printf("%zu MiB locked\n", locked / MiB);
  CHECK(locked < (isdigit(host[0]) ? 64 : 128) * MiB);
  // All but the kernel's own few pages.
  CHECK(bytes_of("VmSize:") < locked + MiB);
}

static void use_locked(Client& client) {
  static std::atomic<int> calls(0);
  check_locked();
  // Enough for collections, and for the collector's lists to grow.
  for (int round = 0; round < 300; ++round) {
    OK(client.Disconnect());
    connect(client);
    fetch(client);
  }
  check_locked();
  OK(client.SetFrameCallback([] { ++calls; }));
  for (int round = 0; round < 5; ++round) {
    OK(client.Disconnect());
    connect(client);
    calls = 0;
    await([] { return calls > 1; });
  }
  check_locked();
}

CASE(locked_before_the_first_call) {
  lock_memory();
  Client client;
  stream(client);
  use_locked(client);
}

CASE(locked_after_connecting) {
  Client client;
  stream(client);
  lock_memory();
  use_locked(client);
}

static long faults() {
  rusage usage;
  CHECK(getrusage(RUSAGE_SELF, &usage) == 0);
  return usage.ru_minflt + usage.ru_majflt;
}

CASE(a_steady_frame_takes_no_page_fault) {
  lock_memory();
  Client client;
  WholeFrame frame;
  stream(client);
  const auto read = [&](int frames) {
    for (int i = 0; i < frames; ++i) {
      fetch(client);
      OK(client.GetSegmentGlobalTranslation("Walker", "Head"));
      OK(client.ReadWholeFrame(frame));
    }
  };
  // A backlog makes the buffers grow, and a busy machine could bring the first one at any time.
  for (int i = 0; i < 3; ++i) {
    usleep(100000);
    read(100);
  }
  const long before = faults();
  read(500);
  CHECK(faults() == before);
}

// == Running out ==

enum { Worked = 0, RanOut = 2 };

// Leaves `room` bytes once the runtime has started. The client must then work or say why not, and afterwards recover.
static int use_with_room(int resource, size_t room, int connections) {
  give_up_root();
  Client owner;
  OK(owner.SetConnectionTimeout(PATIENCE_MS));
  VdsClient* client = owner.NativeHandle();
  if (resource == RLIMIT_MEMLOCK) CHECK(mlockall(MCL_FUTURE) == 0);
  const rlim_t before = set_limit(resource, room + bytes_of(resource == RLIMIT_AS ? "VmSize:" : "VmLck:"));
  bool works = true;
  for (int i = 0; works && i < connections; ++i) {
    Client_Disconnect(client);
    works = Client_Connect(client, host.c_str()) == VdsResult_Success &&
            Client_GetFrameWithTimeout(client, PATIENCE_MS) == VdsResult_Success;
  }
  if (works) return Worked;
  char error[300];
  CHECK(Client_GetLastError(client, sizeof error, error) == VdsResult_Success);
  CHECK(munlockall() == 0);
  set_limit(resource, before);
  if (!strstr(error, "out of memory")) fprintf(stderr, "%s\n", error);
  CHECK(strstr(error, "out of memory"));
  owner.Disconnect();
  connect(owner);
  fetch(owner);
  return RanOut;
}

static int outcome_with_room(int resource, size_t room, int connections) {
  const int status = status_when_done(start_child([&] { exit(use_with_room(resource, room, connections)); }));
  const bool fine = WIFEXITED(status) && WEXITSTATUS(status) != 1;
  if (!fine) fprintf(stderr, "status %#x with room for %zu bytes\n", status, room);
  CHECK(fine);
  return WEXITSTATUS(status);
}

// Thirty connections leave enough garbage for a collection.
static void sweep(int resource) {
  CHECK(outcome_with_room(resource, 0, 30) == RanOut);
  for (size_t room = 4096; room < 5 * MiB; room += 100 << 10) outcome_with_room(resource, room, 30);
}

CASE(address_space_runs_out_later) {
  sweep(RLIMIT_AS);
  CHECK(outcome_with_room(RLIMIT_AS, 16 * MiB, 30) == Worked);
}

CASE(locked_memory_runs_out_later) { sweep(RLIMIT_MEMLOCK); }

// In pull mode, since a pushed frame could meet the limit first and end the connection.
CASE(a_threads_first_call_finds_no_room) {
  for (size_t room = 0; room < 40 << 10; room += 4 << 10) {
    in_child([room] {
      Client client;
      connect(client);
      OK(client.EnableSegmentData());
      fetch(client);
      std::atomic<bool> is_limited(false);
      std::thread late([&] {
        while (!is_limited) usleep(1000);
        const Result::Enum result = client.GetFrameNumber().Result;
        CHECK(result == Result::Success || result == Result::Unknown);
      });
      set_limit(RLIMIT_AS, bytes_of("VmSize:") + room);
      is_limited = true;
      late.join();
    });
  }
}

// The server answers each request with a packet of 64 MiB.
CASE(large_packets_under_any_limit) {
  for (int resource : {RLIMIT_AS, RLIMIT_MEMLOCK}) CHECK(outcome_with_room(resource, 6 * MiB, 1) == RanOut);
  for (size_t room = 30 * MiB; room < 300 * MiB; room += 45 * MiB) outcome_with_room(RLIMIT_AS, room, 2);
  CHECK(outcome_with_room(RLIMIT_AS, 400 * MiB, 2) == Worked);
}

// == Sharing addresses ==

// The heap starts on a whole GiB, after one page with no access.
static char* start_of_heap() {
  std::ifstream maps("/proc/self/maps");
  unsigned long first = 0, end = 0;
  for (std::string line; !end || end % (1024 * MiB) || long(end - first) != sysconf(_SC_PAGESIZE);)
    CHECK(getline(maps, line) && sscanf(line.c_str(), "%lx-%lx", &first, &end) == 2);
  return reinterpret_cast<char*>(end);
}

CASE(the_hosts_pages_among_the_heaps_are_kept) {
  Client client;
  connect(client);
  std::vector<char*> pages;
  for (char *heap = start_of_heap(), *at = heap + 3 * MiB; at < heap + 512 * MiB; at += 4 * MiB) {
    CHECK(mmap(at, 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) == at);
    pages.push_back(strcpy(at, "the host's"));
  }
  CHECK(client.GetFrame().Result != Result::Success && says(client, "out of memory"));
  for (char* page : pages) CHECK(strcmp(page, "the host's") == 0 && munmap(page, 1) == 0);
  connect(client);
  CHECK(fetch(client) == 1);
}
