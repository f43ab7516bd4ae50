/* Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit. */
#pragma once

// Programs of this header's age call sleep(), which the standard headers of their day brought along.
#ifndef _WIN32
#include <unistd.h>
#endif

#include "DataStreamClient.h"
