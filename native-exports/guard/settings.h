/* Settings that a DLL's static constructor makes, where the runtime cannot start. Call with the guard's lock. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "guard.h"

/* Gives 0 when there is no room. */
INTERNAL int setting_keep(Setting setting, VdsClient* client, Arguments arguments);

INTERNAL void setting_forget_all_of(VdsClient* client);

/* Makes the kept calls in their order, once the runtime knows every client. */
INTERNAL void setting_apply_all(void);

#endif
