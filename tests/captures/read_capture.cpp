// Prints what a client sees of a stepped server, using only calls of the 1.4 manual. check.py reads the output.
// Usage: read_capture HOST FRAME_COUNT INDEX...
// Plates are printed for every frame, and markers and device outputs for the listed ones. Names are in hex, after an x.
#include <cstdio>
#include <cstdlib>
#include <set>
#include <string>

#include "Client.h"

using namespace ViconDataStreamSDK::CPP;

namespace {

template <typename Output>
Output Checked(const Output& output, const char* call) {
  if (output.Result != Result::Success) {
    std::fprintf(stderr, "%s answered %d\n", call, static_cast<int>(output.Result));
    std::exit(1);
  }
  return output;
}

#define CALL(call) Checked(client.call, #call)

void PrintName(const std::string& name) {
  std::printf(" x");
  for (unsigned char byte : name) std::printf("%02x", byte);
}

void PrintVector(const double* v) { std::printf(" %.17g %.17g %.17g", v[0], v[1], v[2]); }

void PrintMarkers(const Client& client) {
  for (unsigned s = 0; s < CALL(GetSubjectCount()).SubjectCount; ++s) {
    const std::string subject = CALL(GetSubjectName(s)).SubjectName;
    for (unsigned m = 0; m < CALL(GetMarkerCount(subject)).MarkerCount; ++m) {
      const std::string name = CALL(GetMarkerName(subject, m)).MarkerName;
      const Output_GetMarkerGlobalTranslation marker = CALL(GetMarkerGlobalTranslation(subject, name));
      std::printf("marker");
      PrintName(subject);
      PrintName(name);
      if (!marker.Occluded) PrintVector(marker.Translation);
      std::printf("\n");
    }
    for (unsigned g = 0; g < CALL(GetSegmentCount(subject)).SegmentCount; ++g) {
      const std::string name = CALL(GetSegmentName(subject, g)).SegmentName;
      const Output_GetSegmentGlobalTranslation at = CALL(GetSegmentGlobalTranslation(subject, name));
      std::printf("segment");
      PrintName(name);
      if (!at.Occluded) PrintVector(at.Translation);
      std::printf("\n");
    }
    const std::string root = CALL(GetSubjectRootSegmentName(subject)).SegmentName;
    const Output_GetSegmentGlobalTranslation pose = CALL(GetSegmentGlobalTranslation(subject, root));
    std::printf("root");
    PrintName(subject);
    if (!pose.Occluded) PrintVector(pose.Translation);
    std::printf("\n");
  }
  for (unsigned m = 0; m < CALL(GetUnlabeledMarkerCount()).MarkerCount; ++m) {
    std::printf("unlabeled");
    PrintVector(CALL(GetUnlabeledMarkerGlobalTranslation(m)).Translation);
    std::printf("\n");
  }
}

void PrintOutputs(const Client& client) {
  for (unsigned d = 0; d < CALL(GetDeviceCount()).DeviceCount; ++d) {
    const Output_GetDeviceName device = CALL(GetDeviceName(d));
    const std::string deviceName = device.DeviceName;
    if (device.DeviceType == DeviceType::ForcePlate) continue;
    for (unsigned o = 0; o < CALL(GetDeviceOutputCount(deviceName)).DeviceOutputCount; ++o) {
      const std::string name = CALL(GetDeviceOutputName(deviceName, o)).DeviceOutputName;
      std::printf("output");
      PrintName(name);
      std::printf(" %u %.17g\n", CALL(GetDeviceOutputSubsamples(deviceName, name)).DeviceOutputSubsamples,
                  CALL(GetDeviceOutputValue(deviceName, name)).Value);
    }
  }
}

void PrintPlates(const Client& client) {
  for (unsigned plate = 0; plate < CALL(GetForcePlateCount()).ForcePlateCount; ++plate) {
    for (unsigned sample = 0; sample < CALL(GetForcePlateSubsamples(plate)).ForcePlateSubsamples; ++sample) {
      std::printf("plate %u", plate);
      PrintVector(CALL(GetGlobalForceVector(plate, sample)).ForceVector);
      PrintVector(CALL(GetGlobalMomentVector(plate, sample)).MomentVector);
      PrintVector(CALL(GetGlobalCentreOfPressure(plate, sample)).CentreOfPressure);
      std::printf("\n");
    }
  }
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 3) {
    std::fprintf(stderr, "usage: read_capture HOST FRAME_COUNT INDEX...\n");
    return 2;
  }
  std::set<long> detailed;
  for (int i = 3; i < argc; ++i) detailed.insert(std::atol(argv[i]));

  Client client;
  CALL(Connect(argv[1]));
  CALL(EnableSegmentData());
  CALL(EnableMarkerData());
  CALL(EnableUnlabeledMarkerData());
  CALL(EnableDeviceData());
  for (long index = 0; index < std::atol(argv[2]); ++index) {
    CALL(GetFrame());
    std::printf("frame %u %.17g\n", CALL(GetFrameNumber()).FrameNumber, CALL(GetFrameRate()).FrameRateHz);
    PrintPlates(client);
    if (detailed.count(index) != 0) {
      PrintMarkers(client);
      PrintOutputs(client);
    }
  }
  CALL(Disconnect());
}
