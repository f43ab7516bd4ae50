/* As much of macOS's <unistd.h> as native-exports/guard uses. */
#pragma once

int close(int descriptor);
_Noreturn void _exit(int status);
