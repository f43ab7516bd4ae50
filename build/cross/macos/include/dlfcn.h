/* As much of macOS's <dlfcn.h> as native-exports/guard uses. */
#pragma once

#define RTLD_LAZY 0x1
#define RTLD_NOLOAD 0x10
#define RTLD_NODELETE 0x80

typedef struct {
  const char* dli_fname;
  void* dli_fbase;
  const char* dli_sname;
  void* dli_saddr;
} Dl_info;

int dladdr(const void* address, Dl_info* info);
void* dlopen(const char* path, int mode);
