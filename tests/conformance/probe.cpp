// Calls the public C++ API and prints every answer, one call a line.
// Usage: probe MODE HOST:PORT FIRST_FRAME_NUMBER FRAME_COUNT
// Built with -DLEVEL=4 it uses Client.h and the 1.4 calls; with -DLEVEL=12, DataStreamClient.h and all calls.
#include "calls.h"

static void switches(Client& c) {
#define SWITCH(kind) \
  DO(Enable##kind##Data, ()); \
  SHOW(Is##kind##DataEnabled, (), o.Enabled); \
  DO(Disable##kind##Data, ()); \
  SHOW(Is##kind##DataEnabled, (), o.Enabled)
  SWITCH(Segment);
  SWITCH(Marker);
  SWITCH(UnlabeledMarker);
  SWITCH(Device);
#if LEVEL > 4
  SWITCH(MarkerRay);
  SWITCH(Centroid);
  SWITCH(Greyscale);
  SWITCH(Video);
  SWITCH(CameraCalibration);
  SWITCH(Debug);
#endif
}

// Fetches until the stream's first frame is current, after a few frames in which settings take effect.
static void rewind_to(Client& c, unsigned first) {
  for (int i = 0; i < 100; ++i)
    if (c.GetFrame().Result == Result::Success && i > 3 && c.GetFrameNumber().FrameNumber == first) return;
  puts("the first frame never came");
  exit(1);
}

static void states(Client& c, const string& host, unsigned first) {
  SHOW(IsConnected, (), o.Connected);
  SHOW(GetAxisMapping, (), int(o.XAxis), int(o.YAxis), int(o.ZAxis));
  DO(GetFrame, ());
  DO(Disconnect, ());
  DO(SetStreamMode, (StreamMode::ServerPush));
  DO(StartTransmittingMulticast, ("127.0.0.1", "224.0.0.0"));
  DO(StopTransmittingMulticast, ());
  switches(c);
  frame(c);
  for (const char* bad : {"", ":801", "127.0.0.1:", "127.0.0.1:port", "127.0.0.1:70000"}) DO(Connect, (bad));
  DO(ConnectToMulticast, ("", "224.0.0.0"));
  for (const char* bad : {"127.0.0.1", "240.0.0.1", "224.0.0.0:port"}) DO(ConnectToMulticast, ("127.0.0.1", bad));
  printf("Connect ->");
  put(c.Connect(host).Result);
  puts("");
  SHOW(IsConnected, (), o.Connected);
  switches(c);
  frame(c);
  DO(StopTransmittingMulticast, ());
  DO(StartTransmittingMulticast, ("127.0.0.1", "127.0.0.1"));
  DO(StartTransmittingMulticast, ("127.0.0.1", "224.0.0.0"));
  DO(StartTransmittingMulticast, ("127.0.0.1", "224.0.0.0"));
  DO(StopTransmittingMulticast, ());
#ifndef BEFORE_1_4
  DO(SetApexDeviceFeedback, ("ViconAP_001", true));
#endif
  rewind_to(c, first);
  frame(c);
  c.EnableDeviceData();
  rewind_to(c, first);
#ifndef BEFORE_1_4
  for (bool on : {false, true, true, false}) DO(SetApexDeviceFeedback, ("ViconAP_001", on));
  DO(SetApexDeviceFeedback, ("nobody", true));
#endif
  printf("Connect again ->");
  put(c.Connect(host).Result);
  puts("");
  DO(Disconnect, ());
  DO(Disconnect, ());
  DO(GetFrame, ());
  frame(c);
}

static void axes(Client& c) {
  for (int i = 0; i < 216; ++i) {
    auto x = Direction::Enum(i / 36), y = Direction::Enum(i / 6 % 6), z = Direction::Enum(i % 6);
    auto set = DO(SetAxisMapping, (x, y, z));
    SHOW(GetAxisMapping, (), int(o.XAxis), int(o.YAxis), int(o.ZAxis));
    if (set.Result != Result::Success) continue;
    segment(c, "Al", "Head");
    GET(GetMarkerGlobalTranslation, ("Al", "C7"), o.Translation, o.Occluded);
    GET(GetUnlabeledMarkerGlobalTranslation, (0u), o.Translation);
    for (const char* n : {"Fy", "Mz", "Cx", "Pin1"}) GET(GetDeviceOutputValue, ("AMTI #1", n), o.Value, o.Occluded);
    GET(GetGlobalForceVector, (1u), o.ForceVector);
    GET(GetGlobalMomentVector, (1u), o.MomentVector);
    GET(GetGlobalCentreOfPressure, (1u), o.CentreOfPressure);
    GET(GetEyeTrackerGlobalPosition, (0u), o.Position, o.Occluded);
    GET(GetEyeTrackerGlobalGazeVector, (0u), o.GazeVector, o.Occluded);
  }
}

int main(int, char** argv) {
  string mode = argv[1], host = argv[2];
  unsigned first = strtoul(argv[3], nullptr, 10), count = strtoul(argv[4], nullptr, 10);
  Client c;
  if (mode == "states") return states(c, host, first), 0;
  if (c.Connect(host).Result != Result::Success) return puts("cannot connect"), 1;
  c.GetFrame();  // the server's greeting has arrived after this
  c.EnableSegmentData();
  c.EnableMarkerData();
  c.EnableUnlabeledMarkerData();
  c.EnableDeviceData();
#if LEVEL > 4
  c.EnableMarkerRayData();
  c.EnableCentroidData();
  c.EnableGreyscaleData();
  c.EnableVideoData();
  c.EnableCameraCalibrationData();
  c.EnableDebugData();
  if (mode == "lightweight") {
    DO(EnableLightweightSegmentData, ());
    SHOW(IsSegmentDataEnabled, (), o.Enabled);
  }
#endif
  if (mode == "prefetch") c.SetStreamMode(StreamMode::ClientPullPreFetch);
  rewind_to(c, first);
#if LEVEL > 4
  if (mode == "filter") {
    DO(AddToSubjectFilter, ("Bob"));
    DO(AddToSubjectFilter, ("nobody"));
    c.EnableSegmentData();
    rewind_to(c, first);
    frame(c);
    DO(ClearSubjectFilter, ());
    c.EnableSegmentData();
    rewind_to(c, first);
    count = 1;
  }
#endif
  if (mode == "axes") return axes(c), 0;
  for (unsigned i = 0; i < count; ++i) {
    if (i) DO(GetFrame, ());
    frame(c);
  }
}
