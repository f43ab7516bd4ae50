/* Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit. */
#pragma once

#include "../VdsOwnedHandle.h"
