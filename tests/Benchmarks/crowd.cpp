// Many clients of one `vds serve`, in push mode: crowd HOST CLIENTS FRAMES
// Prints the frames that any client missed, then how long after the first client each had a frame: median and 99th
// percentile, in microseconds.
#include <map>
#include <thread>

#include "DataStreamClient.h"
#include "common.h"

using namespace ViconDataStreamSDK::CPP;

static void read(Client& client, size_t frames, std::map<unsigned, double>& had) {
  WholeFrame frame;
  client.SetStreamMode(StreamMode::ServerPush);
  while (had.size() < frames) {
    require(client.GetFrame().Result == Result::Success, "GetFrame");
    client.ReadWholeFrame(frame);
    had[frame.FrameNumber] = seconds_on();
  }
}

int main(int argc, char** argv) {
  require(argc == 4, "reading the arguments");
  std::vector<Client> clients(std::atoi(argv[2]));
  for (Client& client : clients) {
    require(client.Connect(argv[1]).Result == Result::Success, "Connect");
    client.SetBufferSize(100);
    client.EnableSegmentData();
    client.EnableMarkerData();
    client.EnableDeviceData();
  }
  std::vector<std::map<unsigned, double>> times(clients.size());
  std::vector<std::thread> threads;
  for (size_t i = 0; i < clients.size(); ++i)
    threads.emplace_back(read, std::ref(clients[i]), std::atoi(argv[3]), std::ref(times[i]));
  for (std::thread& thread : threads) thread.join();

  std::map<unsigned, double> first;
  size_t missed = 0;
  for (const auto& had : times) {
    missed += had.rbegin()->first - had.begin()->first + 1 - had.size();
    for (const auto& [number, time] : had) first[number] = std::min(first.emplace(number, time).first->second, time);
  }
  std::vector<double> lags;
  for (const auto& had : times) {
    for (const auto& [number, time] : had) lags.push_back((time - first[number]) * 1e6);
  }
  std::printf("%zu %f %f\n", missed, percentile(lags, 0.5), percentile(lags, 0.99));
}
