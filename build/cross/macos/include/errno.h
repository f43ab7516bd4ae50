/* As much of macOS's <errno.h> as native-exports/guard uses. */
#pragma once

int* __error(void);
#define errno (*__error())

#define ENFILE 23
#define EMFILE 24
#define EAGAIN 35
