/* The C interface as existing wrappers use it, against `vds serve --step` and its built-in scene: c_calls HOST */
#include <string.h>

#include "CClient.h"
#include "CRetimingClient.h"
#include "check.h"

static void dead_handles_are_errors(CClient* dead) {
  char name[8] = "x";
  COutput_GetFrameNumber number = {CSuccess, 7};
  CHECK(Client_Connect(dead, "127.0.0.1:1") == InvalidOperation && !Client_IsConnected(dead));
  CHECK(Client_GetSubjectName(dead, 0, sizeof name, name) == InvalidOperation && name[0] == 0);
  Client_GetFrameNumber(dead, &number);
  CHECK(number.Result == InvalidOperation && number.FrameNumber == 0);
  Client_Destroy(dead);
}

static void null_pointers_are_errors(CClient* client) {
  COutput_GetSegmentGlobalTranslation pose;
  COutput_GetDeviceOutputValue value;
  Client_GetSegmentGlobalTranslation(client, NULL, "Head", &pose);
  CHECK(pose.Result == InvalidSubjectName);
  Client_GetSegmentGlobalTranslation(client, "Walker", NULL, &pose);
  CHECK(pose.Result == InvalidSegmentName);
  Client_GetDeviceOutputComponentValue(client, "ForcePlate1", NULL, "Fz", &value);
  CHECK(value.Result == InvalidDeviceOutputName);
  Client_GetSegmentGlobalTranslation(client, "Walker", "Head", NULL);
  CHECK(Client_GetDeviceName(client, 0, 64, NULL, NULL) == CSuccess);
  CHECK(Client_AddToSubjectFilter(client, NULL) == InvalidSubjectName);
  CHECK(Client_SetTimingLogFile(client, NULL, NULL) == InvalidOperation);
  CHECK(Client_StartTransmittingMulticast(client, NULL, "239.1.2.3") == InvalidHostName);
  CHECK(Client_StartTransmittingMulticast(client, "127.0.0.1", NULL) == InvalidMulticastIP);
  CHECK(Client_SetStreamMode(client, 3) == ArgumentOutOfRange);
  CHECK(Client_SetAxisMapping(client, Up, Left, -1) == ArgumentOutOfRange);
}

static void text_is_cut_to_fit(CClient* client) {
  char name[8];
  memset(name, '#', sizeof name);
  CHECK(Client_GetSubjectName(client, 0, 4, name) == CSuccess && strcmp(name, "Wal") == 0 && name[4] == '#');
  CHECK(Client_GetSubjectName(client, 0, 0, name + 4) == CSuccess && name[4] == '#');
  CHECK(Client_GetSubjectName(client, 0, -1, name + 4) == CSuccess && name[4] == '#');
  strcpy(name, "Head");
  CHECK(Client_GetSegmentParentName(client, "Walker", name, sizeof name, name) == CSuccess);
  CHECK(strcmp(name, "Neck") == 0);
}

static void devices(CClient* client) {
  char channel[32], component[32];
  CEnum unit, type;
  COutput_GetDeviceOutputValue two, three;
  COutput_GetGlobalForceVector force;
  CHECK(Client_GetDeviceName(client, 0, sizeof channel, channel, &type) == CSuccess && type == ForcePlate);
  CHECK(Client_GetDeviceOutputComponentName(client, "ForcePlate1", 2, sizeof channel, channel, sizeof component,
                                            component, &unit) == CSuccess);
  CHECK(strcmp(component, "Fz") == 0 && unit == Newton);
  Client_GetDeviceOutputValueForSubsample(client, "ForcePlate1", component, 9, &two);
  Client_GetDeviceOutputComponentValueForSubsample(client, "ForcePlate1", channel, component, 9, &three);
  Client_GetGlobalForceVectorForSubsample(client, 0, 9, &force);
  CHECK(two.Value < -100 && two.Value == three.Value && fabs(force.ForceVector[2] - two.Value) < 1e-3);
}

static void arrays_report_the_size_needed(CClient* client) {
  double positions[3 * 23 + 1] = {0};
  unsigned char pixel = 7;
  COutput_ReadWholeFrame frame;
  COutput_GetVideoFrame video;
  COutput_GetSegmentGlobalTranslation drone;
  Client_GetVideoFrame(client, "Video (6)", 1, &pixel, &video);
  CHECK(video.Result == ArgumentOutOfRange && video.DataSize > 1 && pixel == 7);
  for (unsigned size = 3 * 23 - 1; size <= 3 * 23 + 1; size += 2) {
    CHECK(positions[0] == 0);
    Client_ReadWholeFrame(client, VdsWholeFrameUnit_Millimeters, size, positions, 0, NULL, 0, NULL, 0, NULL, 0, NULL, 0,
                          NULL, 0, NULL, 0, NULL, &frame);
    CHECK(frame.SegmentCount == 23 && frame.Result == (size < 3 * 23 ? ArgumentOutOfRange : CSuccess));
  }
  Client_GetSegmentGlobalTranslation(client, "Drone", "Drone", &drone);
  CHECK(positions[3 * 22 + 2] == drone.Translation[2] && drone.Translation[2] > 0 && positions[3 * 23] == 0);
}

/* Destroys its own client, which is allowed. */
static void last_frame(VdsClient* client, void* done) {
  Client_Destroy(client);
  __atomic_store_n((int*)done, 1, __ATOMIC_SEQ_CST);
}

static void retiming(const char* host) {
  char name[32];
  COutput_GetSegmentGlobalRotationQuaternion turn;
  CRetimingClient* client = RetimingClient_Create();
  dead_handles_are_errors(client);
  RetimingClient_SetMaximumPrediction(client, PATIENCE_MS);
  CHECK(RetimingClient_MaximumPrediction(client) == PATIENCE_MS);
  CHECK(RetimingClient_ConnectAndStart(client, host, 200) == CSuccess && RetimingClient_IsConnected(client) == 1);
  for (int tick = 0; RetimingClient_WaitForFrame(client) != CSuccess; ++tick) CHECK(tick < 10000);
  CHECK(RetimingClient_GetSubjectRootSegmentName(client, "Walker", sizeof name, name) == CSuccess);
  RetimingClient_GetSegmentGlobalRotationQuaternion(client, "Walker", name, &turn);
  CHECK_NEAR(hypot(hypot(turn.Rotation[0], turn.Rotation[1]), hypot(turn.Rotation[2], turn.Rotation[3])), 1);
  CHECK(RetimingClient_AddToSubjectFilter(client, "Drone") == CSuccess);
  RetimingClient_Destroy(client);
}

int main(int argc, char** argv) {
  int done = 0;
  CClient *destroyed = Client_Create(), *client;
  CHECK(argc == 2 && sizeof(COutput_GetFrameRate) == 12 && sizeof(COutput_Connect) == 4);
  Client_Destroy(destroyed);
  client = Client_Create();
  dead_handles_are_errors(NULL);
  dead_handles_are_errors(destroyed);
  dead_handles_are_errors(&done);

  CHECK(Client_Connect(client, NULL) == InvalidHostName);
  CHECK(Client_ConnectToMulticast(client, NULL, NULL) == InvalidHostName);
  CHECK(Client_Connect(client, argv[1]) == CSuccess && Client_IsConnected(client) == 1);
  CHECK(Client_EnableSegmentData(client) == CSuccess && Client_EnableDeviceData(client) == CSuccess);
  CHECK(Client_EnableVideoData(client) == CSuccess && Client_GetFrameWithTimeout(client, PATIENCE_MS) == CSuccess);
  null_pointers_are_errors(client);
  text_is_cut_to_fit(client);
  devices(client);
  arrays_report_the_size_needed(client);
  retiming(argv[1]);
  CHECK(Client_SetFrameCallback(client, last_frame, &done) == CSuccess);
  while (!__atomic_load_n(&done, __ATOMIC_SEQ_CST)) continue;
  dead_handles_are_errors(client);
  puts("passed");
  return 0;
}
