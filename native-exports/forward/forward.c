/* The C functions of each library that is named libViconDataStreamSDK_CPP.so. They pass every call on to the main
 * library, so that a process has one runtime and one set of handles, whichever names its parts were linked against.
 *
 * With STANDS_ALONE the file is linked with a whole copy of the library, which serves when the main one is not there.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ViconDataStreamSDK.h"

/* The header's functions give up their symbols to the forwarders. */
#define CALL(name, type, parameters, body) type name parameters __asm__("own_" #name);
#include "calls.g.h"
#undef CALL

#ifdef STANDS_ALONE
#include "../guard/exports.g.c"
#define FALLBACK(name) name
#else
/* As the loader would on a missing symbol. Most calls have no way to return this. */
static void no_main_library(void) {
  fputs("libViconDataStreamSDK_CPP.so: " MAIN_LIBRARY " is older than this file, or was overwritten\n", stderr);
  abort();
}
#define FALLBACK(name) (__typeof__(name)*)no_main_library
#endif

typedef struct {
#define CALL(name, type, parameters, body) __typeof__(name)* name;
#include "calls.g.h"
#undef CALL
} Functions;

static Functions target = {
#define CALL(name, type, parameters, body) FALLBACK(name),
#include "calls.g.h"
#undef CALL
};

#define CALL(name, type, parameters, body)       \
  type forward_##name parameters __asm__(#name); \
  type forward_##name parameters { body; }
#include "calls.g.h"
#undef CALL

/* The one that is loaded already, or else the one beside this file. One that lies elsewhere may be of any age. */
static void* open_main_library(const char* own_path) {
  void* loaded = dlopen(MAIN_LIBRARY, RTLD_NOW | RTLD_NOLOAD);
  const char* slash = strrchr(own_path, '/');
  char path[PATH_MAX];
  if (loaded) return loaded;
  if (!slash) return dlopen("./" MAIN_LIBRARY, RTLD_NOW);
  const int length = snprintf(path, sizeof path, "%.*s/" MAIN_LIBRARY, (int)(slash - own_path), own_path);
  return length < PATH_MAX ? dlopen(path, RTLD_NOW) : 0;
}

/* By handle, not by the loader's search: that would find this file, or the vendor's C library, which calls this one. */
static int find_all(void* library, Functions* found) {
#define CALL(name, type, parameters, body) \
  if (!(found->name = dlsym(library, #name))) return 0;
#include "calls.g.h"
#undef CALL
  return 1;
}

__attribute__((constructor)) static void choose_target(void) {
  Dl_info own, other;
  Functions found;
  void* library = dladdr(&target, &own) ? open_main_library(own.dli_fname) : 0;
  /* A copy onto a link can have put this very file under the main library's name. */
  if (library && find_all(library, &found) && dladdr(found.Client_Create, &other) && other.dli_fbase != own.dli_fbase)
    target = found;
  dlerror(); /* Leaves the host no error that it did not cause. */
}
