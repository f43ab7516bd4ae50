// Hosts with global clients, signals of their own, forks and tight limits.
#include "hosts.h"

#include <sys/mman.h>

#include <atomic>
#include <cstring>
#include <thread>

static Client global;
static RetimingClient global_retiming;

// Each connection leaves garbage, and these are enough for several collections.
static void make_garbage() {
  for (int i = 0; i < 60; ++i) {
    Client client;
    stream(client);
  }
}

// Keeps threads inside the runtime, and inside the guard's lock.
class BusyThreads {
public:
  BusyThreads() {
    start([] { global.GetSegmentGlobalTranslation("Walker", "Head"); });
    start([] { Client().SetBufferSize(2); });
  }
  ~BusyThreads() {
    stop = true;
    for (std::thread& thread : all) thread.join();
  }

private:
  void start(void (*work)()) {
    all.emplace_back([this, work] {
      while (!stop) work();
      CHECK(std::stoull(status_of("/proc/thread-self", "SigPnd:"), nullptr, 16) == 0);
    });
  }

  std::atomic<bool> stop{false};
  std::vector<std::thread> all;
};

// == Starting late ==

CASE(unused_clients_start_nothing) {
  {
    std::vector<Client> clients(100), copies = clients;
    RetimingClient retiming;
    CHECK(global.GetVersion().Minor == 12 && retiming.GetVersion().Minor == 12 && !global.IsConnected().Connected);
    CHECK(*global.GetLastError().Error.c_str() == 0);
    CHECK_IS(NotConnected, global.GetSubjectCount());
    CHECK_IS(NotConnected, global.Disconnect());
    CHECK_IS(NotConnected, retiming.Disconnect());
  }
  CHECK(threads().size() == 1 && std::stol(status_of("/proc/self", "VmSize:")) < 64 * 1024);
  CHECK(std::stoull(status_of("/proc/self", "SigCgt:"), nullptr, 16) % (1u << 31) == 0);
  in_child([] {
    make_garbage();
    stream(global);
    OK(global_retiming.Connect(host));
  });
  stream(global);
}

CASE(handles_outlast_the_start) {
  std::vector<VdsClient*> clients;
  while (VdsClient* client = Client_Create()) clients.push_back(client);
  CHECK(clients.size() == 65536 - 2);
  for (size_t i = 0; i + 2 < clients.size(); ++i) Client_Destroy(clients[i]);
  VdsClient* reused = Client_Create();
  RetimingClient_Destroy(reused);
  CHECK(Client_Connect(clients.back(), host.c_str()) == VdsResult_Success);
  CHECK(!Client_IsConnected(clients.end()[-2]) && Client_SetFrameTimeout(reused, 1) == VdsResult_Success);
  CHECK(Client_SetFrameTimeout(clients[0], 1) == VdsResult_InvalidOperation);
  for (int i = 0; i < 70000; ++i) Client_Destroy(Client_Create());
  CHECK(Client_Create() != nullptr);
}

CASE(many_threads_make_the_first_call) {
  std::vector<std::thread> users;
  for (int i = 0; i < 8; ++i) {
    users.emplace_back([] {
      Client client;
      stream(client);
    });
  }
  for (std::thread& user : users) user.join();
}

CASE(the_hosts_random_sequence_is_kept) {
  srand48(1);
  const double first = drand48();
  srand48(1);
  stream(global);
  CHECK(drand48() == first);
}

// == Signals ==

static std::string own_mask() { return status_of("/proc/thread-self", "SigBlk:"); }

static sigset_t block_everything() {
  sigset_t all;
  sigfillset(&all);
  CHECK(pthread_sigmask(SIG_BLOCK, &all, nullptr) == 0);
  return all;
}

// The host blocks its signals only once our threads are running, so they have inherited nothing from it.
CASE(signals_reach_sigwait) {
  const std::string before = own_mask();
  stream(global);
  OK(global.SetFrameCallback([] {}));
  OK(global_retiming.Connect(host, 100));
  make_garbage();
  CHECK(own_mask() == before && threads().size() >= 5);

  const sigset_t all = block_everything();
  for (int number : {SIGINT, SIGTERM, SIGHUP, SIGUSR1, SIGUSR2, SIGALRM, SIGCHLD, SIGPIPE, SIGRTMIN, SIGRTMAX}) {
    for (const auto& thread : threads()) {
      const std::string mask = status_of(thread, "SigBlk:");
      CHECK(mask.empty() || (std::stoull(mask, nullptr, 16) >> (number - 1) & 1));
    }
    int taken = 0;
    CHECK(kill(getpid(), number) == 0 && sigwait(&all, &taken) == 0 && taken == number);
  }
}

// As Mono does, to stop each thread that has run its code.
CASE(a_collectors_signal_reaches_the_callback) {
  static std::atomic<int> answers;
  static std::atomic<pthread_t> attached;
  const int reserved = SIGRTMIN + 4;
  for (int number : {SIGPWR, SIGRTMIN + 3, reserved, SIGUSR1}) signal(number, [](int) { ++answers; });
  sigset_t one;
  sigemptyset(&one), sigaddset(&one, reserved);
  CHECK(pthread_sigmask(SIG_BLOCK, &one, nullptr) == 0);
  stream(global);
  OK(global.SetFrameCallback([] { attached = pthread_self(); }));
  await([] { return attached != 0; });

  for (int number : {reserved, SIGUSR1, SIGRTMIN + 5, SIGPWR, SIGRTMIN + 3}) CHECK(pthread_kill(attached, number) == 0);
  await([] { return answers >= 2; });
  OK(global.SetFrameCallback(nullptr));
  CHECK(answers == 2);
}

// A fork takes the library's lock. A handler that was there before the library's own then runs under it.
static sigset_t mask_under_the_lock;
static void watch_forks_first() {
  pthread_atfork([] { pthread_sigmask(SIG_BLOCK, nullptr, &mask_under_the_lock); }, nullptr, nullptr);
}
__attribute__((section(".preinit_array"), used)) static void (*const before_any_library)() = watch_forks_first;

CASE(a_collectors_signal_reaches_the_holder_of_the_lock) {
  in_child([] {});
  CHECK(sigismember(&mask_under_the_lock, SIGTERM));
  for (int number : {SIGPWR, SIGXCPU, SIGRTMIN + 1}) CHECK(!sigismember(&mask_under_the_lock, number));
}

CASE(collections_need_no_signal) {
  block_everything();
  const std::string before = own_mask();
  stream(global);
  {
    BusyThreads busy;
    make_garbage();
  }
  sigset_t pending;
  struct sigaction action;
  CHECK(own_mask() == before && sigpending(&pending) == 0 && sigisemptyset(&pending));
  CHECK(sigaction(SIGRTMIN, nullptr, &action) == 0 && action.sa_handler == SIG_DFL);
}

// == Forks ==

static void check_refused() {
  WholeFrame frame;
  CHECK_IS(Unknown, global.GetFrame());
  CHECK_IS(Unknown, global.ReadWholeFrame(frame));
  CHECK_IS(Unknown, global.SetFrameCallback([] {}));
  CHECK_IS(Unknown, global.Disconnect());
  CHECK_IS(Unknown, Client().Connect(host));
  CHECK(!global.IsConnected().Connected && says(global, "fork") && says(RetimingClient(), "fork"));
}

static void check_undisturbed() {
  const auto received = global.GetStatistics().FramesReceived;
  await([&] { return global.GetStatistics().FramesReceived > received + 5; });
  CHECK(global.GetStatistics().FramesMissing == 0 && *global.GetLastError().Error.c_str() == 0);
}

CASE(children_leave_a_busy_parent_alone) {
  stream(global);
  OK(global.SetFrameCallback([] {}));
  OK(global_retiming.Connect(host, 100));
  BusyThreads busy;
  for (int i = 0; i < 30; ++i) {
    in_child([] {});
    in_child(check_refused);
    in_child([] { in_child(check_refused); });
    in_child([] { pthread_exit(nullptr); });
  }
  check_undisturbed();
}

CASE(a_callback_forks) {
  static std::atomic<pid_t> child(0);
  stream(global);
  OK(global.SetFrameCallback([] {
    if (child) return;
    child = fork();
    if (!child) check_refused();
  }));
  await([] { return child != 0; });
  CHECK(status_when_done(child) == 0);
  check_undisturbed();
}

CASE(forks_during_the_start) {
  for (int delay = 0; delay < 4000; delay += 100) {
    in_child([delay] {
      std::thread starter([] { global.SetBufferSize(2); });
      usleep(delay);
      in_child([] { CHECK(global.Connect(host).Result == Result::Success || says(global, "fork")); });
      starter.join();
      connect(global);
    });
  }
}

// The test sends a frame only once it has seen the first connection end.
CASE(disconnects_while_a_child_lives) {
  connect(global);
  int lifeline[2];
  CHECK(pipe(lifeline) == 0);
  const pid_t child = start_child([&] {
    char nothing;
    CHECK(close(lifeline[1]) == 0 && read(lifeline[0], &nothing, 1) == 0);
  });
  OK(global.Disconnect());
  connect(global);
  fetch(global);
  CHECK(close(lifeline[1]) == 0 && status_when_done(child) == 0);
}

// == Limits ==

enum { Worked = 0, Refused = 2, FailedLater = 3 };

// The child allocates nothing of its own while the limit holds.
static int use_under(int resource, rlim_t value, const char* advice) {
  char error[300];
  VdsClient* client = global.NativeHandle();
  const rlim_t before = set_limit(resource, value);
  if (resource == RLIMIT_MEMLOCK) CHECK(mlockall(MCL_FUTURE) == 0);
  if (Client_Connect(client, host.c_str()) == VdsResult_Success &&
      Client_GetFrameWithTimeout(client, PATIENCE_MS) == VdsResult_Success)
    return Worked;
  CHECK(Client_GetLastError(client, sizeof error, error) == VdsResult_Success && *error);
  if (!strstr(error, advice)) return FailedLater;
  CHECK(munlockall() == 0);
  set_limit(resource, before);
  connect(global);
  CHECK(*global.GetLastError().Error.c_str() == 0);
  return Refused;
}

static int outcome_under(int resource, rlim_t value, const char* advice) {
  const int status = status_when_done(start_child([&] {
    give_up_root();
    exit(use_under(resource, value, advice));
  }));
  const bool fine = WIFEXITED(status) && WEXITSTATUS(status) != 1;
  if (!fine) fprintf(stderr, "status %#x under a limit of %llu\n", status, static_cast<unsigned long long>(value));
  CHECK(fine);
  return WEXITSTATUS(status);
}

// Goes up to `most` in 40 steps, and then in 60 small ones from the least limit at which the runtime is started.
static void sweep(int resource, rlim_t most, rlim_t small_step, const char* advice) {
  rlim_t refused = 1, started = most;
  CHECK(outcome_under(resource, refused, advice) == Refused && outcome_under(resource, most, advice) == Worked);
  for (rlim_t value = most / 40; value < most; value += most / 40) outcome_under(resource, value, advice);
  while (started - refused > small_step) {
    const rlim_t middle = (refused + started) / 2;
    (outcome_under(resource, middle, advice) == Refused ? refused : started) = middle;
  }
  for (int i = 0; i < 60; ++i) outcome_under(resource, started + i * small_step, advice);
}

CASE(any_limit_on_address_space) { sweep(RLIMIT_AS, 400000 << 10, 300 << 10, "ulimit -v"); }

CASE(any_limit_on_locked_memory) { sweep(RLIMIT_MEMLOCK, 64 << 20, 100 << 10, "ulimit -l"); }

CASE(any_limit_on_data) { sweep(RLIMIT_DATA, 100 << 20, 200 << 10, "raise ulimit"); }

CASE(any_limit_on_descriptors) {
  CHECK(outcome_under(RLIMIT_NOFILE, 0, "ulimit -n") == Refused);
  for (rlim_t most = 1; most < 20; ++most) outcome_under(RLIMIT_NOFILE, most, "ulimit -n");
  CHECK(outcome_under(RLIMIT_NOFILE, 64, "ulimit -n") == Worked);
}

CASE(any_limit_on_threads) {
  CHECK(outcome_under(RLIMIT_NPROC, 1, "ulimit -u") == Refused);
  for (rlim_t most = 2; most < 10; ++most) outcome_under(RLIMIT_NPROC, most, "ulimit -u");
}

CASE(a_small_limit_on_locked_memory) {
  for (rlim_t most : {4 << 10, 64 << 10, 8 << 20}) CHECK(outcome_under(RLIMIT_MEMLOCK, most, "ulimit -l") == Refused);
}

// No check foresees this one: the heap's address range is too small for its first regions.
CASE(a_runtime_that_fails_to_start) {
  setenv("DOTNET_GCRegionRange", "1000", 1);
  for (int i = 0; i < 2; ++i) CHECK_IS(Unknown, global.Connect(host));
  CHECK(says(global, "cannot start") && !global.IsConnected().Connected);
  CHECK_IS(NotConnected, global.GetFrameNumber());
}
