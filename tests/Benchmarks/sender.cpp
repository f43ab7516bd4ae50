// Pushes frames to one client at a fixed rate, whatever it asks: sender PACKETS_FILE HZ. Prints its port.
// The file holds a greeting, a first frame and a steady frame. Each goes with the time of its send() in its last bytes.
#include <netinet/tcp.h>

#include <fstream>
#include <iterator>

#include "common.h"

static void number(std::string& packet, uint32_t id) {
  for (size_t object = 8; object < packet.size(); object += 8 + word_at(packet, object + 4)) {
    const uint32_t type = word_at(packet, object);
    const bool is_frame_id_or_sample_block = type == 5 || (type >= 10 && type <= 13);
    if (is_frame_id_or_sample_block) std::memcpy(&packet[object + 8], &id, sizeof id);
  }
}

static int accept_one() {
  sockaddr_in address = loopback(0);
  socklen_t size = sizeof address;
  sockaddr* const generic = reinterpret_cast<sockaddr*>(&address);
  const int listener = socket(AF_INET, SOCK_STREAM, 0), on = 1;
  require(!bind(listener, generic, size) && !listen(listener, 1) && !getsockname(listener, generic, &size), "listen");
  std::printf("%d\n", ntohs(address.sin_port));
  std::fflush(stdout);
  const int client = accept(listener, nullptr, nullptr);
  setsockopt(client, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  return client;
}

int main(int argc, char** argv) {
  require(argc == 3, "reading the arguments");
  std::ifstream file(argv[1], std::ios::binary);
  std::string bytes(std::istreambuf_iterator<char>(file), {}), packets[3];
  for (std::string& packet : packets) {
    packet = bytes.substr(0, 8 + word_at(bytes, 4));
    bytes.erase(0, packet.size());
  }

  const int client = accept_one();
  bool open = send(client, packets[0].data(), packets[0].size(), MSG_NOSIGNAL) > 0;
  const double start = seconds_on() + 0.2, hz = std::atof(argv[2]);
  for (uint32_t id = 0; open && id < 1000000; ++id) {
    std::string& packet = packets[id == 0 ? 1 : 2];
    number(packet, id);
    for (char ignored[4096]; recv(client, ignored, sizeof ignored, MSG_DONTWAIT) > 0;) continue;
    const double due = start + id / hz;
    const timespec wake = {time_t(due), long((due - time_t(due)) * 1e9)};
    clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &wake, nullptr);
    const double now = seconds_on();
    std::memcpy(&packet[packet.size() - sizeof now], &now, sizeof now);
    open = send(client, packet.data(), packet.size(), MSG_NOSIGNAL) > 0;
  }
}
