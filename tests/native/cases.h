// Runs one named case of a C++ test program: PROGRAM CASE [HOST [ARGUMENT]]
#pragma once

#include <map>
#include <string>

#include "DataStreamClient.h"
#include "check.h"

using namespace ViconDataStreamSDK::CPP;

#define CHECK_IS(expected, call) CHECK((call).Result == Result::expected)
#define OK(call) CHECK_IS(Success, call)

static std::string host, argument;
static std::map<std::string, void (*)()> cases;

#define CASE(name)                                                    \
  static void name();                                                 \
  static const bool name##_listed = cases.emplace(#name, name).second; \
  static void name()

inline void connect(Client& client) {
  OK(client.SetConnectionTimeout(PATIENCE_MS));
  OK(client.SetFrameTimeout(PATIENCE_MS));
  OK(client.Connect(host));
}

inline unsigned fetch(Client& client) {
  OK(client.GetFrame());
  return client.GetFrameNumber().FrameNumber;
}

int main(int argc, char** argv) {
  CHECK(argc >= 2 && cases.count(argv[1]));
  host = argc > 2 ? argv[2] : "";
  argument = argc > 3 ? argv[3] : "";
  cases[argv[1]]();
  puts("passed");
}
