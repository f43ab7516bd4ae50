/* What the guard needs from the operating system. */
#ifndef HOST_H
#define HOST_H

#include "guard.h"

/* The guard's one lock. No fork can come between these two, nor any signal but those of the host's collector. */
INTERNAL void host_lock(void);
INTERNAL void host_unlock(void);

/* Why starting the runtime now would fail, or null. */
INTERNAL const char* host_obstacle(void);

/* Whether this thread holds Windows' loader lock, so that no other thread can begin or end. */
INTERNAL int host_is_loading(void);

/* Starts the runtime and gives 0 if that fails. It may let go of the lock meanwhile. On macOS it only gives 1, and
 * the first managed call starts it. */
INTERNAL int host_start_runtime(void);

/* Runs a frame callback for the managed code. */
INTERNAL void host_call_back(VdsFrameCallback callback, VdsClient* client, void* context);

/* The host calls this in the child of a fork, with the lock held. True when the runtime had started, and so is lost. */
INTERNAL int guard_note_fork(void);

#endif
