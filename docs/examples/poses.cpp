// Prints every subject's position and the load on each force plate, for three seconds: poses [HOST]
#include <cstdio>
#include <string>

#include "DataStreamClient.h"

using namespace ViconDataStreamSDK::CPP;

int main(int argc, char** argv) {
  Client client;
  if (client.Connect(argc > 1 ? argv[1] : "localhost:8801").Result != Result::Success) {
    std::fprintf(stderr, "%s\n", client.GetLastError().Error.c_str());
    return 1;
  }
  client.EnableSegmentData();
  client.EnableDeviceData();
  client.SetStreamMode(StreamMode::ServerPush);

  for (int frame = 0; frame < 300; ++frame) {
    if (client.GetFrame().Result != Result::Success) {
      std::fprintf(stderr, "No frame came. %s\n", client.GetLastError().Error.c_str());
      return 1;
    }
    if (frame % 20 != 0) continue;

    std::printf("frame %4u", client.GetFrameNumber().FrameNumber);
    for (unsigned i = 0; i < client.GetSubjectCount().SubjectCount; ++i) {
      const std::string subject = client.GetSubjectName(i).SubjectName;
      const std::string root = client.GetSubjectRootSegmentName(subject).SegmentName;
      const Output_GetSegmentGlobalTranslation pose = client.GetSegmentGlobalTranslation(subject, root);
      const double* at = pose.Translation;
      if (pose.Occluded) {
        std::printf(" | %s %20s", subject.c_str(), "occluded");
      } else {
        std::printf(" | %s %5.0f %5.0f %5.0f mm", subject.c_str(), at[0], at[1], at[2]);
      }
    }
    std::printf(" | Fz");
    for (unsigned i = 0; i < client.GetForcePlateCount().ForcePlateCount; ++i) {
      std::printf(" %4.0f", client.GetGlobalForceVector(i).ForceVector[2]);
    }
    std::printf(" N\n");
  }
}
