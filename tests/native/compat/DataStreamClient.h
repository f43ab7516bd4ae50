// Stands in for the vendor's header, with the layouts that the compatibility libraries are built on.
#pragma once

#include "../../../native-exports/compat/classes.g.h"
