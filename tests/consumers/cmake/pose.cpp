// Prints where the demo scene's walker is: pose_cpp HOST
#include <cstdio>
#include <string>

#include <vicon-datastream-sdk/DataStreamClient.h>

using namespace ViconDataStreamSDK::CPP;

int main(int argc, char** argv) {
  Client client;
  if (argc != 2 || client.Connect(argv[1]).Result != Result::Success) return 1;
  client.EnableSegmentData();
  for (int frame = 0; frame < 100 && client.GetFrame().Result == Result::Success; ++frame) {
    const std::string root = client.GetSubjectRootSegmentName("Walker").SegmentName;
    const Output_GetSegmentGlobalTranslation pose = client.GetSegmentGlobalTranslation("Walker", root);
    if (pose.Result != Result::Success || pose.Occluded) continue;
    std::printf("Walker at %.0f %.0f %.0f mm\n", pose.Translation[0], pose.Translation[1], pose.Translation[2]);
    return 0;
  }
  return 1;
}
