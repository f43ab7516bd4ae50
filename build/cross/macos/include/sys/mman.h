/* As much of macOS's <sys/mman.h> as native-exports/guard uses. */
#pragma once

#include <stddef.h>

#define PROT_NONE 0
#define PROT_READ 1
#define PROT_WRITE 2
#define MAP_PRIVATE 0x2
#define MAP_ANON 0x1000
#define MAP_FAILED ((void*)-1)

void* mmap(void* address, size_t size, int protection, int flags, int file, long long offset);
int mprotect(void* address, size_t size, int protection);
int munmap(void* address, size_t size);
