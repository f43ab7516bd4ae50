/* A handle is a serial number, a kind and a slot, never an address. The caller holds host_lock. */
#ifndef HANDLES_H
#define HANDLES_H

#include "guard.h"

/* Null when every slot is taken. */
INTERNAL VdsClient* handle_issue(Kind kind);
INTERNAL int handle_is_live(VdsClient* client, Kind kind);
INTERNAL void handle_retire(VdsClient* client, Kind kind);

/* Stops, and gives 0, at the first live handle for which `visit` does. */
INTERNAL int handle_visit_all(VdsBool (*visit)(VdsClient* client, Kind kind));

#endif
