// Serves streams to a client on loopback and prints the probe's answers for each frame, many streams a process.
// Each comes on stdin as five words (three axes, lightweight or not, byte count) and its packets; "end" follows its
// answers.
#define LEVEL 12
#include "../conformance/calls.h"

#include <arpa/inet.h>
#include <netinet/tcp.h>
#include <unistd.h>

#include <cstdint>
#include <future>
#include <thread>

using Words = std::vector<uint32_t>;

// Two frames that no stream holds: one tells that the greeting has been read, and one that the stream has.
static const uint32_t kFirstId = 0x5EED0000, kLastId = 0x5EED0001;
static const unsigned kMostSeconds = 10, kMostFrames = 1000;

static string packet(uint32_t type, const Words& body) {
  uint32_t size = 4 * body.size();
  Words words = {0x1A2B0001, size + 8, type, size};
  words.insert(words.end(), body.begin(), body.end());
  return string(reinterpret_cast<const char*>(words.data()), 4 * words.size());
}

static string greeting() {
  Words types = {0};
  for (uint32_t type = 1; type <= 43; ++type) types.push_back(type);
  types.insert(types.end(), {901, 1401, 1701, 28001, 100004});
  types[0] = types.size() - 1;
  return packet(100001, types);
}

static void send_all(int peer, const string& bytes) {
  if (send(peer, bytes.data(), bytes.size(), MSG_NOSIGNAL) < 0) puts("closed -> early");
}

static int greet(int listener) {
  int peer = accept(listener, nullptr, nullptr), on = 1;
  setsockopt(peer, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  send_all(peer, greeting());
  return peer;
}

static bool fetch(Client& c) {
  for (;;) {
    Result::Enum result = c.GetFrame().Result;
    if (result == Result::NoFrame && c.IsConnected().Connected) continue;
    return result == Result::Success;
  }
}

static void subscribe(Client& c, bool lightweight) {
  c.EnableSegmentData();
  if (lightweight) c.EnableLightweightSegmentData();
  c.EnableMarkerData(), c.EnableUnlabeledMarkerData(), c.EnableDeviceData(), c.EnableMarkerRayData();
  c.EnableCentroidData(), c.EnableGreyscaleData(), c.EnableVideoData(), c.EnableCameraCalibrationData();
  c.EnableDebugData();
}

static void read_stream(int listener, const string& host, const uint32_t* settings, const string& packets) {
  Client c;
  auto accepted = std::async(std::launch::async, greet, listener);
  c.Connect(host);
  int peer = accepted.get();
  c.SetBufferSize(kMostFrames);
  c.SetStreamMode(StreamMode::ServerPush);
  auto x = Direction::Enum(settings[0]), y = Direction::Enum(settings[1]), z = Direction::Enum(settings[2]);
  if (x != Direction::Forward || y != Direction::Left) c.SetAxisMapping(x, y, z);
  send_all(peer, packet(5, {kFirstId}));
  fetch(c);
  subscribe(c, settings[3] != 0);
  send_all(peer, packets + packet(5, {kLastId}));
  bool connected;
  while ((connected = fetch(c)) && c.GetFrameNumber().FrameNumber != kLastId + 1) {
    puts("frame");
    frame(c);
  }
  if (!connected) puts("lost");
  // A reset leaves no port waiting, of which a long run would use up all.
  linger reset = {1, 0};
  setsockopt(peer, SOL_SOCKET, SO_LINGER, &reset, sizeof reset);
  close(peer);
}

int main() {
  sockaddr_in address = {};
  socklen_t size = sizeof address;
  address.sin_family = AF_INET;
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  int listener = socket(AF_INET, SOCK_STREAM, 0);
  sockaddr* name = reinterpret_cast<sockaddr*>(&address);
  if (bind(listener, name, size) || listen(listener, 1) || getsockname(listener, name, &size)) return 1;
  string host = "127.0.0.1:" + std::to_string(ntohs(address.sin_port));

  for (uint32_t header[5]; fread(header, sizeof header, 1, stdin) == 1;) {
    string packets(header[4], '\0');
    if (fread(&packets[0], 1, packets.size(), stdin) != packets.size()) return 1;
    alarm(kMostSeconds);
    read_stream(listener, host, header, packets);
    alarm(0);
    puts("end");
    fflush(stdout);
  }
}
