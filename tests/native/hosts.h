// What the programs that play a host have in common.
#pragma once

#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <functional>
#include <vector>

#include "DataStreamRetimingClient.h"
#include "cases.h"

inline std::vector<std::filesystem::path> threads() {
  return {std::filesystem::directory_iterator("/proc/self/task"), {}};
}

inline std::string status_of(const std::filesystem::path& task, const std::string& key) {
  std::ifstream status(task / "status");
  std::string word, value;
  while (status >> word && word != key) {}
  status >> value;
  return value;
}

template <class AnyClient>
bool says(const AnyClient& client, const char* words) {
  return std::string(client.GetLastError().Error).find(words) != std::string::npos;
}

inline void stream(Client& client) {
  connect(client);
  OK(client.EnableSegmentData());
  OK(client.SetStreamMode(StreamMode::ServerPush));
  fetch(client);
}

// The child leaves through exit(), so that its global clients are destroyed.
template <class Body>
pid_t start_child(Body body) {
  fflush(stdout);
  const pid_t child = fork();
  CHECK(child >= 0);
  if (child) return child;
  body();
  exit(0);
}

// A child that hangs is killed, and so has no exit code.
inline int status_when_done(pid_t child) {
  int status;
  for (unsigned waited = 0; waitpid(child, &status, WNOHANG) != child; usleep(1000)) {
    if (++waited == PATIENCE_MS) kill(child, SIGKILL);
  }
  return status;
}

template <class Body>
void in_child(Body body) {
  CHECK(status_when_done(start_child(body)) == 0);
}

inline void await(const std::function<bool()>& condition) {
  for (unsigned waited = 0; !condition(); usleep(1000)) CHECK(++waited < PATIENCE_MS);
}

inline rlim_t set_limit(int resource, rlim_t value) {
  rlimit limit;
  CHECK(getrlimit(resource, &limit) == 0);
  const rlim_t before = limit.rlim_cur;
  limit.rlim_cur = std::min(value, limit.rlim_max);
  CHECK(setrlimit(resource, &limit) == 0);
  return before;
}

// Root is exempt from the limits on threads and locked memory.
inline void give_up_root() { CHECK(geteuid() != 0 || setuid(65533) == 0); }
