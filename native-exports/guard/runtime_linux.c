/* The runtime is written as if it owned the process. The linker sends its calls of each function F that
 * Guard.targets lists to __wrap_F here, and __real_F is the original. */
#include "host.h"

#ifdef __linux__
#include <pthread.h>
#include <stdlib.h>

#include "host_posix.h"

int __real_sigaction(int number, const struct sigaction* action, struct sigaction* before);
int __real_pthread_kill(pthread_t thread, int number);
int __real_pthread_sigmask(int how, const sigset_t* signals, sigset_t* before);
int __real_pthread_key_create(pthread_key_t* key, void (*destructor)(void*));

/* == Starting == */

static int (*initialize)(void);
static pthread_mutex_t initializing = PTHREAD_MUTEX_INITIALIZER;

/* The runtime would call this at the first managed call, and abort if it failed. */
void __wrap_RhSetRuntimeInitializationCallback(int (*callback)(void)) { initialize = callback; }

int host_start_runtime(void) {
  pthread_mutex_lock(&initializing);
  const int started = initialize() == 0;
  pthread_mutex_unlock(&initializing);
  return started;
}

void host_await_runtime(void) {
  pthread_mutex_lock(&initializing);
  pthread_mutex_unlock(&initializing);
}

/* == Signals == */

/* The runtime would ignore SIGPIPE for the whole process. Our own sends ask for no signal. */
void (*__wrap_signal(int number, void (*handler)(int)))(int) {
  (void)number, (void)handler;
  return SIG_DFL;
}

/* The collector would take SIGRTMIN, unblock it on every thread that calls us, and send it to hurry them to a stop.
 * Without it a thread stops when it leaves the library, allocates a new block, waits or makes a system call. So
 * managed code must never spin without doing one of those. */
int __wrap_sigaction(int number, const struct sigaction* action, struct sigaction* before) {
  return __real_sigaction(number, number == SIGRTMIN ? NULL : action, before);
}

int __wrap_pthread_sigmask(int how, const sigset_t* signals, sigset_t* before) {
  const int unblocks = how == SIG_UNBLOCK && signals && sigismember(signals, SIGRTMIN);
  return __real_pthread_sigmask(how, unblocks ? NULL : signals, before);
}

int __wrap_pthread_kill(pthread_t thread, int number) {
  return number == SIGRTMIN ? 0 : __real_pthread_kill(thread, number);
}

/* == Random numbers == */

/* The runtime would reseed, and draw from, the host's drand48 sequence. It only mixes this into /dev/urandom. */
static unsigned short sequence[3];

void __wrap_srand48(long seed) {
  sequence[1] = (unsigned short)seed;
  sequence[2] = (unsigned short)(seed >> 16);
}

long __wrap_lrand48(void) { return nrand48(sequence); }

/* == Forks == */

static void (*detach)(void*);

/* Detaching takes locks, which a thread that the fork left behind may hold. */
static void detach_unless_forked(void* thread) {
  if (!host_lost_runtime) detach(thread);
}

/* The runtime's first key tells it that a thread has ended. */
int __wrap_pthread_key_create(pthread_key_t* key, void (*destructor)(void*)) {
  if (detach || !destructor) return __real_pthread_key_create(key, destructor);
  detach = destructor;
  return __real_pthread_key_create(key, detach_unless_forked);
}
#endif
