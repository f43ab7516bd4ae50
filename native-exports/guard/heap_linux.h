#ifndef HEAP_LINUX_H
#define HEAP_LINUX_H

#include "guard.h"

/* Finds addresses for the heap that need not be reserved. If it gives 0, the runtime reserves them as it would. */
INTERNAL int heap_find_place(void);

#endif
