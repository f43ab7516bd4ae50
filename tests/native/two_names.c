/* Opens the library under two names, as two plug-ins would, and finds that they are one: two_names FIRST SECOND */
#include <dlfcn.h>

#include "ViconDataStreamSDK.h"
#include "check.h"

#define CALL(library, name) ((__typeof__(name)*)dlsym(library, #name))

int main(int argc, char** argv) {
  CHECK(argc == 3);
  void* first = dlopen(argv[1], RTLD_NOW | RTLD_LOCAL);
  CHECK(first && !dlerror());
  VdsClient* client = CALL(first, RetimingClient_Create)();
  CALL(first, RetimingClient_SetMaximumPrediction)(client, 42);

  void* second = dlopen(argv[2], RTLD_NOW | RTLD_LOCAL);
  CHECK(second && CALL(second, RetimingClient_Create)() != client);
  CHECK(CALL(second, RetimingClient_MaximumPrediction)(client) == 42);
  puts("passed");
  return 0;
}
