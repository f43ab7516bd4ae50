/* The lock, and the two times at which Windows runs a host's code while other threads cannot: under the loader's
 * lock, and at the end of the process. */
#include "host.h"

#ifdef _WIN32
#define WINDOWS(type) __declspec(dllimport) type __stdcall
typedef void(__stdcall* Function)(void);
WINDOWS(void) AcquireSRWLockExclusive(void** lock);
WINDOWS(void) ReleaseSRWLockExclusive(void** lock);
WINDOWS(void*) GetModuleHandleA(const char* name);
WINDOWS(Function) GetProcAddress(void* module, const char* name);

INTERNAL void managed_Client_Destroy(VdsClient* client);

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

const char* host_obstacle(void) {
  if (!host_is_loading()) return 0;
  return "the library cannot start while a DLL is being loaded or unloaded: make this call outside DllMain and the "
         "constructors of static objects";
}

/* Any managed call starts the runtime, which also pins the DLL. That waits for a new thread, and so for the loader's
 * lock, whose holder may be waiting for ours to make a static client. */
int host_start_runtime(void) {
  host_unlock();
  managed_Client_Destroy(0);
  host_lock();
  return 1;
}

void host_call_back(VdsFrameCallback callback, VdsClient* client, void* context) { callback(client, context); }
#endif
