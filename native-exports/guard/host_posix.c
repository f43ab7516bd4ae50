/* The lock, and what a fork does to the library. */
#include "host.h"

#ifndef _WIN32
#include <dlfcn.h>
#include <pthread.h>
#include <unistd.h>

#include "host_posix.h"

int host_lost_runtime;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static sigset_t holders_mask;

static sigset_t all_but_faults(void) {
  static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS};
  sigset_t signals;
  sigfillset(&signals);
  for (size_t i = 0; i < sizeof faults / sizeof *faults; ++i) sigdelset(&signals, faults[i]);
  return signals;
}

void host_block_signals(sigset_t* before) {
  const sigset_t blocked = all_but_faults();
  pthread_sigmask(SIG_BLOCK, &blocked, before);
}

/* The runtime starts under the lock, so off Linux its first threads inherit this mask. */
void host_lock(void) {
  sigset_t blocked = all_but_faults(), before;
#ifdef __linux__
  /* The holder may wait for our collector, on a thread that the host's has stopped until every other answers too. */
  for (int number = 1; number <= SIGRTMAX; ++number) {
    if (host_stops_threads_with(number)) sigdelset(&blocked, number);
  }
#endif
  pthread_sigmask(SIG_BLOCK, &blocked, &before);
  pthread_mutex_lock(&lock);
  holders_mask = before;
}

void host_unlock(void) {
  const sigset_t before = holders_mask;
  pthread_mutex_unlock(&lock);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
}

static void resume_child(void) {
  host_lost_runtime = guard_note_fork();
  host_unlock();
}

/* A fork waits for the lock, so a child never inherits a runtime that is half started. */
__attribute__((constructor)) static void watch_forks(void) { pthread_atfork(host_lock, host_unlock, resume_child); }

int host_is_loading(void) { return 0; }

void host_call_back(VdsFrameCallback callback, VdsClient* client, void* context) {
  host_admit_collectors();
  callback(client, context);
  /* The callback forked. This is the child's only thread, and it would go on to read the parent's socket. */
  if (host_lost_runtime) _exit(0);
}

#ifndef __linux__
int host_start_runtime(void) { return 1; }

void host_admit_collectors(void) {}

/* The fork handlers, and later the runtime's threads, outlive dlclose. On Linux a linker flag does this. */
__attribute__((constructor)) static void stay_loaded(void) {
  Dl_info self;
  if (dladdr(&lock, &self)) dlopen(self.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}
#endif
#endif
