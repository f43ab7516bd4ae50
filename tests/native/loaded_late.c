/* Locks its memory and then loads the library, as Python and .NET do: loaded_late LIBRARY HOST */
#define _POSIX_C_SOURCE 200809L
#include <dlfcn.h>
#include <sys/mman.h>

#include "CClient.h"
#include "check.h"

#define CALL(library, name) ((__typeof__(&name))dlsym(library, #name))

static long locked_kib(void) {
  char line[256];
  long kib = -1;
  FILE* status = fopen("/proc/self/status", "r");
  while (fgets(line, sizeof line, status) && sscanf(line, "VmLck: %ld", &kib) != 1) continue;
  fclose(status);
  return kib;
}

int main(int argc, char** argv) {
  CHECK(argc == 3 && mlockall(MCL_CURRENT | MCL_FUTURE) == 0);
  void* library = dlopen(argv[1], RTLD_NOW);
  CHECK(library != NULL);
  CClient* client = CALL(library, Client_Create)();
  CHECK(CALL(library, Client_Connect)(client, argv[2]) == CSuccess);
  CHECK(CALL(library, Client_GetFrameWithTimeout)(client, PATIENCE_MS) == CSuccess);
  /* Less than one of malloc's arenas. */
  CHECK(locked_kib() > 0 && locked_kib() < 64 * 1024);
  puts("passed");
  return 0;
}
