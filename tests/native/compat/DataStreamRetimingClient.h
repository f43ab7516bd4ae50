// Stands in for the vendor's header.
#pragma once

#include "DataStreamClient.h"
