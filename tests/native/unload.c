/* Unloads the library again and again under a connected client: unload LIBRARY HOST */
#define _POSIX_C_SOURCE 200809L
#include <dlfcn.h>
#include <time.h>

#include "CClient.h"
#include "check.h"

#define CALL(library, name) ((__typeof__(&name))dlsym(library, #name))

int main(int argc, char** argv) {
  const struct timespec while_frames_arrive = {0, 30000000};
  CClient* client = NULL;
  CHECK(argc == 3);
  for (int round = 0; round < 10; ++round) {
    void* library = dlopen(argv[1], RTLD_NOW);
    CHECK(library != NULL);
    if (client == NULL) {
      client = CALL(library, Client_Create)();
      CHECK(CALL(library, Client_Connect)(client, argv[2]) == CSuccess);
      CHECK(CALL(library, Client_SetStreamMode)(client, ServerPush) == CSuccess);
    }
    CHECK(CALL(library, Client_GetFrameWithTimeout)(client, PATIENCE_MS) == CSuccess);
    CHECK(dlclose(library) == 0);
    nanosleep(&while_frames_arrive, NULL);
  }
  puts("passed");
  return 0;
}
