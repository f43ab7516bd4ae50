// A DLL that is written as MEX files, Simulink blocks and engine plug-ins are: its clients are static objects, so
// Windows makes and destroys them while it holds the loader's lock.
#include <windows.h>

#include <atomic>
#include <cstring>

#include "../check.h"
#include "DataStreamClient.h"
#include "DataStreamRetimingClient.h"

using namespace ViconDataStreamSDK::CPP;

#define EXPORT extern "C" __declspec(dllexport)
#define OK(call) CHECK((call).Result == Result::Success)

static std::atomic<int> callbacks{0}, running{0};

// Made before the clients, and so destroyed after them.
static struct Witness {
  bool unloads = false;
  ~Witness() { CHECK(!unloads || running == 0); }
} witness;

static struct Tracker {
  Client client;
  RetimingClient retimer;
  Result::Enum connected = Result::Success;

  Tracker() {
    OK(client.SetAxisMapping(Direction::Forward, Direction::Up, Direction::Right));
    retimer.SetMaximumPrediction(12.5);
    char host[100];
    if (!GetEnvironmentVariableA("CONNECT_AT_LOAD", host, sizeof host)) return;
    char log[MAX_PATH];
    CHECK(GetEnvironmentVariableA("LOG_AT_LOAD", log, sizeof log));
    CHECK(client.SetTimingLogFile(log, "").Result == Result::Unknown);
    connected = client.Connect(host).Result;
  }

  ~Tracker() {
    client.SetFrameCallback(nullptr);
    client.Disconnect();
    client.GetSubjectCount();
  }
} tracker;

EXPORT void expect_refusal(const char*, const char*) {
  CHECK(tracker.connected == Result::Unknown);
  CHECK(std::strstr(tracker.client.GetLastError().Error.c_str(), "DllMain"));
}

EXPORT void read_poses(const char* host, const char* log) {
  OK(tracker.client.SetConnectionTimeout(PATIENCE_MS));
  OK(tracker.client.SetTimingLogFile(log, ""));
  OK(tracker.client.Connect(host));
  OK(tracker.client.EnableSegmentData());
  OK(tracker.client.SetStreamMode(StreamMode::ServerPush));
  OK(tracker.client.GetFrame(PATIENCE_MS));
  // The head's height is along Y only if the constructor's mapping holds.
  CHECK(tracker.client.GetAxisMapping().YAxis == Direction::Up);
  const double height = tracker.client.GetSegmentGlobalTranslation("Walker", "Head").Translation[1];
  CHECK(height > 1300 && height < 2000 && tracker.retimer.MaximumPrediction() == 12.5);
  OK(tracker.retimer.Connect(host, 500));
}

// The callback takes longer than a frame, so it is nearly always running, and often holds the client's lock.
EXPORT void call_back(const char*, const char*) {
  OK(tracker.client.SetFrameCallback([] {
    ++running;
    for (const ULONGLONG end = GetTickCount64() + 20; GetTickCount64() < end;) tracker.client.GetStatistics();
    ++callbacks;
    --running;
  }));
  for (unsigned waited = 0; callbacks < 2; Sleep(1)) CHECK(++waited < PATIENCE_MS);
}

// By the time that this disconnects, the loader's lock is held, and the reader thread cannot exit.
EXPORT void disconnect_in_a_callback(const char*, const char*) {
  OK(tracker.client.SetFrameCallback([] {
    ++callbacks;
    Sleep(200);
    tracker.retimer.Disconnect();
  }));
  for (unsigned waited = 0; !callbacks; Sleep(1)) CHECK(++waited < PATIENCE_MS);
}

// Nothing listens on the second route, so a thread is started to dial it again and again.
EXPORT void keep_dialing(const char* host, const char*) {
  OK(tracker.client.SetAutoReconnect(true));
  OK(tracker.client.Connect(std::string(host) + ";127.0.0.1:1"));
}

EXPORT void expect_unloading(const char*, const char*) { witness.unloads = true; }
