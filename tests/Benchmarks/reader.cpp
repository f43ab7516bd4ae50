// Reads frames from the sender in one way: reader socket|getters|whole|spinning PORT FRAMES
// Prints the delay's median and 99th percentile and the CPU time, in microseconds a frame; peak MiB; the 99.9th
// percentile and the maximum of the lateness; a checksum.
#include <fstream>
#include <functional>

#include "DataStreamClient.h"
#include "common.h"

using namespace ViconDataStreamSDK::CPP;

static double checksum;

/// How much earlier than the frame just read the oldest one that it replaced was sent. A reader that stalls and then
/// gets the newest frame would otherwise seem never to be later than one period.
static double skipped_seconds;

/// `read` takes one frame in full, and returns when that was sent.
static void measure(int frames, const std::function<double()>& read) {
  for (int warming = 0; warming < 30; ++warming) read();
  std::vector<double> delays(frames), lateness(frames);
  const double cpu_before = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
  for (int i = 0; i < frames; ++i) {
    const double sent = read();
    delays[i] = (seconds_on() - sent) * 1e6;
    lateness[i] = delays[i] + skipped_seconds * 1e6;
  }
  const double cpu = (seconds_on(CLOCK_PROCESS_CPUTIME_ID) - cpu_before) * 1e6 / frames;
  std::ifstream status("/proc/self/status");
  double peak = 0;
  for (std::string word; status >> word && word != "VmHWM:";) continue;
  status >> peak;
  std::printf("%f %f %f %f %f %f %f\n", percentile(delays, 0.5), percentile(delays, 0.99), cpu, peak / 1024,
              percentile(lateness, 0.999), percentile(lateness, 1), checksum);
}

// The least that a sleeping client can cost: one blocking receive of a known size, and nothing read.
static void bare_socket(int port, int frames) {
  const sockaddr_in address = loopback(port);
  const int server = socket(AF_INET, SOCK_STREAM, 0);
  require(connect(server, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0, "connecting");
  std::string packet;
  for (int i = 0; i < 3; ++i) {
    packet.resize(8);
    recv(server, &packet[0], 8, MSG_WAITALL);
    packet.resize(8 + word_at(packet, 4));
    recv(server, &packet[8], packet.size() - 8, MSG_WAITALL);
  }
  // Some AMD processors copy ten times slower to just past the start of a page, where malloc puts a large block.
  char* const bytes = static_cast<char*>(std::aligned_alloc(4096, (packet.size() / 4096 + 2) * 4096)) + 2048;
  measure(frames, [&] {
    double sent;
    require(recv(server, bytes, packet.size(), MSG_WAITALL) > 0, "receiving");
    std::memcpy(&sent, bytes + packet.size() - sizeof sent, sizeof sent);
    return sent;
  });
}

static double subject_by_getters(const Client& client, const std::string& subject) {
  double sum = 0;
  const unsigned segments = client.GetSegmentCount(subject).SegmentCount;
  for (unsigned i = 0; i < segments; ++i) {
    const std::string segment = client.GetSegmentName(subject, i).SegmentName;
    sum += client.GetSegmentGlobalTranslation(subject, segment).Translation[0];
    sum += client.GetSegmentGlobalRotationQuaternion(subject, segment).Rotation[3];
  }
  const unsigned markers = client.GetMarkerCount(subject).MarkerCount;
  for (unsigned i = 0; i < markers; ++i) {
    const std::string marker = client.GetMarkerName(subject, i).MarkerName;
    sum += client.GetMarkerGlobalTranslation(subject, marker).Translation[0];
  }
  return sum;
}

static double device_by_getters(const Client& client, const std::string& device) {
  double sum = 0;
  const unsigned outputs = client.GetDeviceOutputCount(device).DeviceOutputCount;
  for (unsigned i = 0; i < outputs; ++i) {
    const std::string output = client.GetDeviceOutputName(device, i).DeviceOutputName;
    const unsigned samples = client.GetDeviceOutputSubsamples(device, output).DeviceOutputSubsamples;
    for (unsigned k = 0; k < samples; ++k) sum += client.GetDeviceOutputValue(device, output, k).Value;
  }
  return sum;
}

static double by_getters(const Client& client) {
  double sum = 0;
  for (unsigned i = 0, n = client.GetSubjectCount().SubjectCount; i < n; ++i)
    sum += subject_by_getters(client, client.GetSubjectName(i).SubjectName);
  for (unsigned i = 0, n = client.GetDeviceCount().DeviceCount; i < n; ++i)
    sum += device_by_getters(client, client.GetDeviceName(i).DeviceName);
  for (unsigned i = 0, n = client.GetForcePlateCount().ForcePlateCount; i < n; ++i) {
    const unsigned samples = client.GetForcePlateSubsamples(i).ForcePlateSubsamples;
    for (unsigned k = 0; k < samples; ++k) sum += client.GetGlobalForceVector(i, k).ForceVector[0];
  }
  return sum;
}

#ifndef PEER
static double sum_of(const std::vector<double>& values, size_t first, size_t step) {
  double sum = 0;
  for (size_t i = first; i < values.size(); i += step) sum += values[i];
  return sum;
}

static double by_whole_frame(const Client& client) {
  static WholeFrame frame;
  require(client.ReadWholeFrame(frame).Result == Result::Success, "ReadWholeFrame");
  // The caller has every value by now; adding them up is for the check, and once is enough.
  static const double sum = sum_of(frame.Positions, 0, 3) + sum_of(frame.Quaternions, 3, 4) +
                            sum_of(frame.Markers, 0, 3) + sum_of(frame.Analog, 0, 1) + sum_of(frame.Plates, 0, 9);
  return sum;
}
#endif

int main(int argc, char** argv) {
  require(argc == 4, "reading the arguments");
  const std::string way = argv[1];
  if (way == "socket") return bare_socket(std::atoi(argv[2]), std::atoi(argv[3])), 0;
  double (*read)(const Client&) = by_getters;
  Client client;
#ifndef PEER
  if (way != "getters") read = by_whole_frame;
  client.SetBusyWait(way == "spinning");
#endif

  require(client.Connect(std::string("127.0.0.1:") + argv[2]).Result == Result::Success, "Connect");
  client.EnableSegmentData();
  client.EnableMarkerData();
  client.EnableDeviceData();
  client.SetStreamMode(StreamMode::ServerPush);
  unsigned expected = 0;
  measure(std::atoi(argv[3]), [&] {
    require(client.GetFrame().Result == Result::Success, "GetFrame");
    checksum = read(client);
    const unsigned number = client.GetFrameNumber().FrameNumber;
    skipped_seconds = number == expected ? 0 : (number - expected) / client.GetFrameRate().FrameRateHz;
    expected = number + 1;
    return client.GetLatencySampleValue("sent").Value;
  });
}
