/* The runtime aborts when some of its needs are not met at start-up, so each is tried first, and given back. */
#include "host.h"

#ifndef _WIN32
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#include "heap_linux.h"

#define CANNOT_START "the library cannot start: "
#define MIB ((size_t)1 << 20)

/* The collector's tables take a hundredth of the heap's range. The rest is for stacks and the first allocations. */
#define WORKING_SPACE (8 * MIB)
#define TABLES ((size_t)HEAP_RANGE / 64)

/* The runtime has a thread for finalizers and one for sockets. */
enum { Threads = 2, Descriptors = 4 };

static const char* lacking(size_t bytes, const char* what) {
  static char text[200];
  snprintf(text, sizeof text, CANNOT_START "it needs %zu MiB of %s", bytes / MIB, what);
  return text;
}

static const char* room_obstacle(size_t bytes) {
  void* range = mmap(NULL, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0);
  if (range == MAP_FAILED) {
    return lacking(bytes, errno == EAGAIN ? "locked memory under mlockall; raise ulimit -l"
                                          : "free address space; raise ulimit -v");
  }
  const int writable = mprotect(range, WORKING_SPACE, PROT_READ | PROT_WRITE) == 0;
  munmap(range, bytes);
  return writable ? NULL : lacking(WORKING_SPACE, "free memory; raise ulimit -d");
}

static const char* memory_obstacle(void) {
#ifdef __linux__
  /* First, since the search for a place needs some room too. */
  const char* obstacle = room_obstacle(TABLES + WORKING_SPACE);
  if (obstacle || heap_find_place()) return obstacle;
#endif
  return room_obstacle(HEAP_RANGE + TABLES + 2 * WORKING_SPACE);
}

static pthread_mutex_t counting = PTHREAD_MUTEX_INITIALIZER;

static void* stay_until_counted(void* nothing) {
  pthread_mutex_lock(&counting);
  pthread_mutex_unlock(&counting);
  return nothing;
}

static const char* thread_obstacle(void) {
  pthread_t made[Threads];
  pthread_attr_t attributes;
  int count = 0;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, THREAD_STACK);
  pthread_mutex_lock(&counting);
  while (count < Threads && pthread_create(&made[count], &attributes, stay_until_counted, NULL) == 0) ++count;
  pthread_mutex_unlock(&counting);
  pthread_attr_destroy(&attributes);
  for (int i = 0; i < count; ++i) pthread_join(made[i], NULL);
  return count < Threads ? CANNOT_START "it cannot make a thread; raise ulimit -u or the container's limit" : NULL;
}

static const char* descriptor_obstacle(void) {
  int opened[Descriptors], count = 0;
  while (count < Descriptors && (opened[count] = open("/", O_RDONLY | O_CLOEXEC)) >= 0) ++count;
  const int exhausted = count < Descriptors && (errno == EMFILE || errno == ENFILE);
  while (count > 0) close(opened[--count]);
  return exhausted ? CANNOT_START "too few file descriptors are left; raise ulimit -n" : NULL;
}

const char* host_obstacle(void) {
  const char* obstacle = memory_obstacle();
  if (!obstacle) obstacle = thread_obstacle();
  /* Again, since those threads' stacks are kept for the runtime's. */
  if (!obstacle) obstacle = memory_obstacle();
  return obstacle ? obstacle : descriptor_obstacle();
}
#endif
