/* What the files for POSIX systems share. */
#ifndef HOST_POSIX_H
#define HOST_POSIX_H

#include <signal.h>

#include "host.h"

/* Whether this process was forked from one whose runtime had started. */
INTERNAL extern int host_lost_runtime;

/* Blocks every signal on this thread, but for those that report its own faults. */
INTERNAL void host_block_signals(sigset_t* before);

/* On Linux, holds a new thread back while the runtime starts. If the thread has to malloc, glibc reserves up to
 * 128 MiB, which must not come out of the room just found for the runtime. */
INTERNAL void host_await_runtime(void);

/* Mono and Boehm's collector stop each thread that has run their code with a signal, and wait for its answer. This
 * tells those that they may use on Linux. */
INTERNAL int host_stops_threads_with(int number);

/* On Linux, lets such signals reach a thread of ours, if the host handles them and its starter had not blocked them. */
INTERNAL void host_admit_collectors(void);

#endif
