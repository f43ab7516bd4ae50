#include "host.h"

#ifdef _WIN32
__declspec(dllimport) void __stdcall AcquireSRWLockExclusive(void** lock);
__declspec(dllimport) void __stdcall ReleaseSRWLockExclusive(void** lock);

static void* lock;

void host_lock(void) { AcquireSRWLockExclusive(&lock); }

void host_unlock(void) { ReleaseSRWLockExclusive(&lock); }

const char* host_obstacle(void) { return 0; }

int host_start_runtime(void) { return 1; }

void host_call_back(VdsFrameCallback callback, VdsClient* client, void* context) { callback(client, context); }
#endif
