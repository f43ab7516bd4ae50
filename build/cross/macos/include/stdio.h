/* As much of macOS's <stdio.h> as native-exports/guard uses. */
#pragma once

#include <stddef.h>

int snprintf(char* text, size_t size, const char* format, ...);
