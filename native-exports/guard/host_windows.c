/* The lock, and the two times at which Windows runs a host's code while other threads cannot: under the loader's
 * lock, and at the end of the process. */
#include "host.h"

#include "handles.h"

#ifdef _WIN32
#include <stddef.h>

#define WINDOWS(type) __declspec(dllimport) type __stdcall
typedef void(__stdcall* Function)(void);
WINDOWS(void) AcquireSRWLockExclusive(void** lock);
WINDOWS(void) ReleaseSRWLockExclusive(void** lock);
WINDOWS(void*) GetModuleHandleA(const char* name);
WINDOWS(Function) GetProcAddress(void* module, const char* name);
WINDOWS(void*) VirtualAlloc(void* address, size_t size, unsigned long how, unsigned long protection);
WINDOWS(int) VirtualFree(void* address, size_t size, unsigned long how);

INTERNAL VdsBool managed_RetimingClient_Create(VdsClient* client);
INTERNAL void managed_RetimingClient_Destroy(VdsClient* client);

static void* lock;

/* Not every Windows SDK can link to these, so they are looked up. Threads that race here store the same values. */
static unsigned char(__stdcall* is_shutting_down)(void);
static char*(__stdcall* process_block)(void);
static int(__stdcall* is_ours)(void* critical_section);
static int is_looked_up;

static void look_up(void) {
  void* ntdll = GetModuleHandleA("ntdll.dll");
  is_shutting_down = (unsigned char(__stdcall*)(void))GetProcAddress(ntdll, "RtlDllShutdownInProgress");
  process_block = (char*(__stdcall*)(void))GetProcAddress(ntdll, "RtlGetCurrentPeb");
  is_ours = (int(__stdcall*)(void*))GetProcAddress(ntdll, "RtlIsCriticalSectionLockedByThread");
  STORE(is_looked_up, 1);
}

int host_is_exiting(void) {
  if (!LOAD(is_looked_up)) look_up();
  return is_shutting_down && is_shutting_down();
}

int host_is_loading(void) {
  /* Where the process's environment block has pointed to the loader's lock since Windows XP. */
  const int offset = sizeof(void*) == 8 ? 0x110 : 0xA0;
  if (!LOAD(is_looked_up)) look_up();
  return process_block && is_ours && is_ours(*(void**)(process_block() + offset));
}

/* At the end of the process this thread is the only one, and one that was killed may hold the lock. */
void host_lock(void) {
  if (!host_is_exiting()) AcquireSRWLockExclusive(&lock);
}

void host_unlock(void) {
  if (!host_is_exiting()) ReleaseSRWLockExclusive(&lock);
}

/* The runtime would end the process if it lacked these. On 32 bits its heap starts small, and grows in pieces. */
static int has_room(void) {
  enum { Commit = 0x1000, Reserve = 0x2000, Release = 0x8000, ReadWrite = 4, MiB = 1 << 20 };
  void* range = VirtualAlloc(0, sizeof(void*) == 8 ? HEAP_RANGE + 32 * MiB : 80 * MiB, Reserve, ReadWrite);
  const int fits = range && VirtualAlloc(range, 8 * MiB, Commit, ReadWrite);
  if (range) VirtualFree(range, 0, Release);
  return fits;
}

const char* host_obstacle(void) {
  if (host_is_loading()) {
    return "the library cannot start while a DLL is being loaded or unloaded: make this call outside DllMain and the "
           "constructors of static objects";
  }
  return has_room() ? 0 : "the library cannot start: the process has too little memory or address space left";
}

/* Any managed call starts the runtime, which also pins the DLL. That, and making the first client, start threads and
 * load DLLs. Both wait for the loader's lock, whose holder may be waiting for ours to make a static client. So a trial
 * client is made without ours; a retiming one holds the other kind too. */
int host_start_runtime(void) {
  VdsClient* trial = handle_issue(Kind_RetimingClient);
  host_unlock();
  if (trial) managed_RetimingClient_Create(trial);
  managed_RetimingClient_Destroy(trial);
  host_lock();
  handle_retire(trial, Kind_RetimingClient);
  return 1;
}

void host_call_back(VdsFrameCallback callback, VdsClient* client, void* context) { callback(client, context); }
#endif
