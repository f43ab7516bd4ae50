/* Starts every thread of the library, whoever asks for it: with the host's signals blocked, and with no call of
 * glibc's malloc on the new thread, for the reason in malloc_linux.c. */
#include "host.h"

#ifdef __linux__
#include <errno.h>
#include <pthread.h>
#include <stdlib.h>

#include "host_posix.h"

int __real_pthread_create(pthread_t* thread, const pthread_attr_t* attributes, void* (*body)(void*), void* argument);
int __real_pthread_getattr_np(pthread_t thread, pthread_attr_t* attributes);

enum { UsualStack = 8 << 20 };

typedef struct {
  void* (*body)(void*);
  void* argument;
  size_t stack_size;
  sigset_t starters_mask;
} Start;

/* Zero on the host's threads. */
static __thread size_t own_stack_size;
static __thread char* own_stack_top;

/* Null on the host's threads, and once it has been used. */
static __thread const sigset_t* starters_mask;

static void* run(void* argument) {
  const Start start = *(Start*)argument;
  free(argument);
  own_stack_size = start.stack_size;
  own_stack_top = __builtin_frame_address(0);
  starters_mask = &start.starters_mask;
  host_await_runtime();
  void* result = start.body(start.argument);
  /* This also keeps the call above from replacing this frame. */
  own_stack_size = 0;
  return result;
}

int __wrap_pthread_create(pthread_t* thread, const pthread_attr_t* attributes, void* (*body)(void*), void* argument) {
  Start* start = malloc(sizeof *start);
  if (!start) return EAGAIN;
  *start = (Start){.body = body, .argument = argument};
  if (attributes) pthread_attr_getstacksize(attributes, &start->stack_size);
  sigset_t before;
  host_block_signals(&before);
  start->starters_mask = before;
  const int error = __real_pthread_create(thread, attributes, run, start);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  if (error) free(start);
  return error;
}

int host_stops_threads_with(int number) { return number == SIGPWR || number == SIGXCPU || number >= SIGRTMIN; }

void host_admit_collectors(void) {
  if (!starters_mask) return;
  sigset_t mask;
  pthread_sigmask(SIG_BLOCK, NULL, &mask);
  for (int number = 1; number <= SIGRTMAX; ++number) {
    struct sigaction action;
    if (!host_stops_threads_with(number) || sigismember(starters_mask, number)) continue;
    if (sigaction(number, NULL, &action) != 0) continue;
    if (action.sa_handler != SIG_DFL && action.sa_handler != SIG_IGN) sigdelset(&mask, number);
  }
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  starters_mask = NULL;
}

/* At its first call each thread asks this for the bounds of its own stack. glibc's answer allocates, and the runtime
 * crashes if that fails. Rough bounds do: they matter only to code that recurses until the stack is nearly full. */
int __wrap_pthread_getattr_np(pthread_t thread, pthread_attr_t* attributes) {
  if (!own_stack_size && __real_pthread_getattr_np(thread, attributes) == 0) return 0;
  pthread_attr_init(attributes);
  if (own_stack_size) return pthread_attr_setstack(attributes, own_stack_top - own_stack_size, own_stack_size);
  return pthread_attr_setstack(attributes, (char*)__builtin_frame_address(0) - UsualStack, 2 * UsualStack);
}

#ifdef __x86_64__
/* After dlopen, each thread would malloc the library's thread-local variables. One TLS descriptor, as arm64 always
 * has, makes the loader use its spare static room instead. Unlike initial-exec, it still loads when there is none. */
__attribute__((constructor)) static void prefer_static_tls(void) {
  static __thread char marker __asm__("static_tls_marker") __attribute__((used));
  __asm__ volatile("leaq static_tls_marker@tlsdesc(%%rip), %%rax" ::: "rax");
}
#endif
#endif
