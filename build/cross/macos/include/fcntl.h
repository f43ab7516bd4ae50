/* As much of macOS's <fcntl.h> as native-exports/guard uses. */
#pragma once

#define O_RDONLY 0
#define O_CLOEXEC 0x01000000

int open(const char* path, int flags, ...);
