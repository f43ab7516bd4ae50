/* What must be decided before a call may enter the .NET runtime.
 * Only the files for one system include system headers, so that Windows needs no more than a compiler. */
#ifndef GUARD_H
#define GUARD_H

#include "ViconDataStreamSDK.h"

#if defined(__GNUC__) && !defined(_WIN32)
#define INTERNAL __attribute__((visibility("hidden")))
#else
#define INTERNAL
#endif

#if defined(__GNUC__) || defined(__clang__)
#define COLD __attribute__((cold, noinline))
#define LOAD(flag) __atomic_load_n(&(flag), __ATOMIC_ACQUIRE)
#define STORE(flag, value) __atomic_store_n(&(flag), value, __ATOMIC_RELEASE)
#else
/* Ordered by /volatile:ms. */
#define COLD __declspec(noinline)
#define LOAD(flag) (*(volatile int*)&(flag))
#define STORE(flag, value) (*(volatile int*)&(flag) = (value))
#endif

typedef enum { Kind_Client, Kind_RetimingClient } Kind;

/* Whether the runtime has started, in this process, and knows every client. */
INTERNAL extern int guard_open;

/* When a process ends, Windows kills its other threads, whatever locks they hold, and then runs each DLL's static
 * destructors. Those of a DLL that uses ours run before we are told. */
#ifdef _WIN32
INTERNAL int host_is_exiting(void);
#else
#define host_is_exiting() 0
#endif

/* Whether calls go straight to the runtime. */
#define IS_OPEN() (LOAD(guard_open) && !host_is_exiting())

/* Starts the runtime. Success when the call may go on, and otherwise what it must answer. */
INTERNAL VdsResult guard_start(VdsClient* client, Kind kind);

/* A call tagged @setting. Every argument that one takes fits a double. */
typedef struct { double at[3]; } Arguments;
typedef void (*Setting)(VdsClient* client, Arguments arguments);

/* Whether the setting has been kept for when the runtime can start, which it cannot while a DLL is being loaded. */
INTERNAL int guard_defer(VdsClient* client, Kind kind, Setting setting, Arguments arguments);

/* What a call that needs a connection answers while the guard is not open. */
INTERNAL VdsResult guard_unconnected(VdsClient* client, Kind kind);

/* The calls that need no runtime. The last three are used only while the guard is not open. */
INTERNAL VdsClient* guard_Create(Kind kind);
INTERNAL void guard_Destroy(VdsClient* client, Kind kind);
INTERNAL void guard_GetVersion(VdsClient* client, Kind kind, COutput_GetVersion* output);
INTERNAL void guard_GetProductVersion(VdsClient* client, Kind kind, COutput_GetProductVersion* output);
INTERNAL VdsResult guard_GetLastError(VdsClient* client, Kind kind, int size, char* error);

#endif
