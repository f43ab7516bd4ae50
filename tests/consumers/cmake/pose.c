/* Prints where the demo scene's walker is: pose_c HOST */
#include <stdio.h>

#include <CClient.h>

int main(int argc, char** argv) {
  CClient* client = Client_Create();
  COutput_GetSegmentGlobalTranslation pose;
  char root[128];
  int frame, status = 1;
  if (argc == 2) Client_Connect(client, argv[1]);
  Client_EnableSegmentData(client);
  for (frame = 0; status != 0 && frame < 100 && Client_GetFrame(client) == CSuccess; ++frame) {
    Client_GetSubjectRootSegmentName(client, "Walker", sizeof root, root);
    Client_GetSegmentGlobalTranslation(client, "Walker", root, &pose);
    if (pose.Result != CSuccess || pose.Occluded) continue;
    printf("Walker at %.0f %.0f %.0f mm\n", pose.Translation[0], pose.Translation[1], pose.Translation[2]);
    status = 0;
  }
  Client_Destroy(client);
  return status;
}
