// The library in a control loop. Each case is its own server, so that it knows what has reached the socket and when.
#include <arpa/inet.h>
#include <fcntl.h>
#include <netinet/tcp.h>
#include <sched.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

#include <atomic>
#include <thread>
#include <vector>

#include "DataStreamRetimingClient.h"
#include "cases.h"

static double now() {
  timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec * 1e-9;
}

static void work_for(double seconds) {
  for (const double end = now() + seconds; now() < end;) continue;
}

static bool says(const Client& client, const char* words) {
  return std::string(client.GetLastError().Error).find(words) != std::string::npos;
}

// A server that sends what it is told to, and never reads.
class Server {
public:
  Server() {
    sockaddr_in address = {AF_INET, 0, {htonl(INADDR_LOOPBACK)}, {}};
    socklen_t size = sizeof address;
    CHECK(bind(m_Listener, (sockaddr*)&address, size) == 0 && listen(m_Listener, 1) == 0);
    CHECK(getsockname(m_Listener, (sockaddr*)&address, &size) == 0);
    host = "127.0.0.1:" + std::to_string(ntohs(address.sin_port));
  }

  template <class AnyClient>
  void Connect(AnyClient& client) {
    std::thread greeter([this] {
      const int on = 1;
      m_Peer = accept(m_Listener, nullptr, nullptr);
      setsockopt(m_Peer, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
      Send({100001, 8, 1, 5});
    });
    OK(client.SetConnectionTimeout(PATIENCE_MS));
    OK(client.Connect(host));
    greeter.join();
  }

  void Multicast(Client& client) {
    OK(client.ConnectToMulticast("127.0.0.1", "239.1.2.3"));
    const sockaddr_in group = {AF_INET, htons(44801), {inet_addr("239.1.2.3")}, {}};
    m_Peer = socket(AF_INET, SOCK_DGRAM, 0);
    CHECK(::connect(m_Peer, (const sockaddr*)&group, sizeof group) == 0);
  }

  // Padded, so that a few frames are more than one read.
  void SendFrame(uint32_t number) {
    std::vector<uint32_t> objects = {5, 4, number - 1, 900000, 4000};
    objects.resize(objects.size() + 1000);
    Send(objects);
  }

private:
  void Send(std::vector<uint32_t> words) {
    words.insert(words.begin(), {0x1A2B0001, uint32_t(4 * words.size())});
    CHECK(send(m_Peer, words.data(), 4 * words.size(), MSG_NOSIGNAL) == ssize_t(4 * words.size()));
  }

  int m_Listener = socket(AF_INET, SOCK_STREAM, 0), m_Peer = -1;
};

// Threads that start later inherit it.
static void keep_to_one_core() {
  cpu_set_t one;
  CPU_ZERO(&one);
  CPU_SET(sched_getcpu(), &one);
  CHECK(sched_setaffinity(0, sizeof one, &one) == 0);
}

// From here on no other thread of the process runs unless this one sleeps.
static void starve_the_library() {
  usleep(100000);
  const sched_param priority = {50};
  CHECK(sched_setscheduler(0, SCHED_FIFO, &priority) == 0);
}

static void check_newest_frames(Server& server, Client& client) {
  starve_the_library();
  unsigned number = 0;
  for (const unsigned timeout : {0, 1, 1000, 0, 1000}) {
    for (int i = 0; i < 8; ++i) server.SendFrame(++number);
    const double before = now();
    server.SendFrame(++number);
    const double after = now();
    work_for(0.01);

    OK(client.GetFrame(timeout));
    CHECK(client.GetFrameNumber().FrameNumber == number);
    // The margin is for reading two clocks one after the other. The time of the read would be 10 ms off.
    const double arrival = client.GetFrameArrivalTime().Monotonic;
    CHECK(arrival > before - 0.002 && arrival < after + 0.002);
  }
  CHECK(client.GetFramesSkipped().FramesSkipped == 4 * 8);
}

CASE(a_starved_reader_costs_no_freshness) {
  keep_to_one_core();
  Server server;
  Client client;
  server.Connect(client);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  check_newest_frames(server, client);
}

CASE(a_starved_reader_costs_no_freshness_in_multicast) {
  keep_to_one_core();
  Server server;
  Client client;
  server.Multicast(client);
  check_newest_frames(server, client);
}

CASE(a_starved_reader_costs_the_retimer_no_frame) {
  keep_to_one_core();
  Server server;
  RetimingClient client;
  server.Connect(client);
  starve_the_library();
  for (unsigned number = 1; number <= 5; ++number) {
    server.SendFrame(number);
    client.UpdateFrame();
    CHECK(client.GetStatistics().FramesReceived == number);
  }
}

CASE(a_starved_caller_costs_another_no_freshness) {
  keep_to_one_core();
  Server server;
  Client client;
  server.Connect(client);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  std::thread starved([&] {
    while (client.GetFrame().Result != Result::NotConnected) continue;
  });
  starve_the_library();
  for (unsigned number = 1; number <= 5; ++number) {
    server.SendFrame(number);
    client.GetFrame(0);
    CHECK(client.GetFrameNumber().FrameNumber == number);
  }
  OK(client.Disconnect());
  starved.join();
}

// A megabyte is eight times the buffer that a socket starts with.
CASE(a_pause_makes_the_server_hold_nothing_back) {
  keep_to_one_core();
  Server server;
  Client client;
  server.Connect(client);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  starve_the_library();
  for (unsigned number = 1; number <= 250; work_for(0.001)) server.SendFrame(number++);
  work_for(0.05);
  const double resumed = now();
  OK(client.GetFrame(0));
  CHECK(client.GetFrameNumber().FrameNumber == 250 && client.GetFrameArrivalTime().Monotonic < resumed);
}

CASE(a_busy_wait_lets_its_equals_run) {
  keep_to_one_core();
  Server server;
  Client client;
  std::atomic<unsigned> seen(0);
  server.Connect(client);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  OK(client.SetBusyWait(true));
  starve_the_library();
  OK(client.SetFrameCallback([&] { seen = client.GetFrameNumber().FrameNumber; }));
  server.SendFrame(1);
  while (seen != 1) usleep(1000);
  OK(client.SetFrameCallback(nullptr));
}

CASE(a_stalled_log_holds_up_no_call) {
  const std::string log = argument + "/stalled";
  CHECK(mkfifo(log.c_str(), 0600) == 0 && fcntl(open(log.c_str(), O_RDWR), F_SETPIPE_SZ, 4096) > 0);
  Server server;
  Client client;
  server.Connect(client);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  OK(client.SetTimingLogFile(log, ""));
  for (unsigned number = 1; number <= 1000; ++number) {
    server.SendFrame(number);
    CHECK(fetch(client) == number);
  }
  OK(client.Disconnect());
  CHECK(says(client, "the disk has stalled"));
  CHECK(client.Connect("127.0.0.1:port").Result != Result::Success && !says(client, "stalled"));
  OK(client.SetTimingLogFile("", ""));
  CHECK(says(client, "the disk has stalled"));
}

// Once the buffers are full, a send that waited would keep the one thread from ever sending the next frame.
CASE(a_server_that_stops_reading_holds_up_no_call) {
  Server server;
  Client client;
  server.Connect(client);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  std::vector<unsigned> cameras(10000);
  for (unsigned number = 1; client.IsConnected().Connected; ++number) {
    server.SendFrame(number);
    if (client.GetFrame().Result != Result::Success) break;
    CHECK(client.GetFrameNumber().FrameNumber == number && number < 10000);
    for (unsigned i = 0; i < cameras.size(); ++i) cameras[i] = number + i;
    client.SetCameraFilter(cameras, {}, {});
    client.GetFrame(0);
  }
  CHECK(says(client, "stopped reading requests"));
}

CASE(timeouts_hold_under_signals) {
  Server server;
  Client client;
  server.Connect(client);
  struct sigaction action = {};
  action.sa_handler = [](int) {};
  const itimerval often = {{0, 300}, {0, 300}};
  CHECK(sigaction(SIGALRM, &action, nullptr) == 0 && setitimer(ITIMER_REAL, &often, nullptr) == 0);

  for (const unsigned timeout : {20, 300}) {
    const double start = now();
    CHECK_IS(NoFrame, client.GetFrame(timeout));
    CHECK(now() >= start + timeout / 1000.0);
  }
  Client ungreeted;
  ungreeted.SetConnectionTimeout(300);
  const double start = now();
  CHECK_IS(ClientConnectionFailed, ungreeted.Connect(host));
  CHECK(now() >= start + 0.3 && says(ungreeted, "timed out"));
}

CASE(replacing_the_callback_loses_no_frame) {
  const unsigned frames = 3000;
  Server server;
  Client client;
  std::atomic<unsigned> seen(0);
  client.SetBufferSize(frames);
  server.Connect(client);
  OK(client.SetStreamMode(StreamMode::ServerPush));
  const auto count = [&] { CHECK(client.GetFrameNumber().FrameNumber == ++seen); };
  std::thread sender([&] {
    for (unsigned number = 1; number <= frames; usleep(50)) server.SendFrame(number++);
  });
  for (unsigned round = 0; seen < frames; usleep(300)) {
    CHECK(++round < PATIENCE_MS);
    OK(round % 3 ? client.SetFrameCallback(count) : client.SetFrameCallback(nullptr));
  }
  sender.join();
  OK(client.SetFrameCallback(nullptr));
}

static long sleeps_in_a_fetch(Server& server, Client& client, unsigned number) {
  std::thread sender([&] {
    usleep(100000);
    server.SendFrame(number);
  });
  rusage before, after;
  getrusage(RUSAGE_THREAD, &before);
  CHECK(fetch(client) == number);
  getrusage(RUSAGE_THREAD, &after);
  sender.join();
  return after.ru_nvcsw - before.ru_nvcsw;
}

CASE(only_a_busy_wait_spins) {
  Server server;
  Client client;
  server.Connect(client);
  OK(client.SetFrameTimeout(PATIENCE_MS));
  OK(client.SetStreamMode(StreamMode::ServerPush));
  CHECK(sleeps_in_a_fetch(server, client, 1) > 0);

  // A fetch can still meet the reader thread at the lock, but not every one.
  OK(client.SetBusyWait(true));
  for (unsigned number = 2; sleeps_in_a_fetch(server, client, number) > 0; ++number) CHECK(number < 20);
  CHECK_IS(NoFrame, client.GetFrame(20));
  std::thread ender([&] {
    usleep(50000);
    client.Disconnect();
  });
  CHECK_IS(NotConnected, client.GetFrame());
  ender.join();
}
