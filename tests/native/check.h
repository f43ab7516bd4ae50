/* The assertions of the C and C++ test programs. The first failure ends the program. */
#ifndef CHECK_H
#define CHECK_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define CHECK(condition)                                                      \
  do {                                                                        \
    if (!(condition)) {                                                       \
      fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition); \
      exit(1);                                                                \
    }                                                                         \
  } while (0)

#define CHECK_NEAR(a, b) CHECK(fabs((a) - (b)) <= 1e-9 * (1 + fabs(a)))

/* How long a test waits for what must happen. It is no measure of speed. */
#define PATIENCE_MS 60000u

#endif
