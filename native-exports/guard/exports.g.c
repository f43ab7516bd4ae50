/* Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit. */
#include "guard.h"

VdsClient* Client_Create(void) { return guard_Create(Kind_Client); }

VdsClient* RetimingClient_Create(void) { return guard_Create(Kind_RetimingClient); }

void Client_Destroy(VdsClient* client) { guard_Destroy(client, Kind_Client); }

void RetimingClient_Destroy(VdsClient* client) { guard_Destroy(client, Kind_RetimingClient); }

INTERNAL void managed_Client_GetVersion(VdsClient* client, COutput_GetVersion* output);
static COLD void early_Client_GetVersion(VdsClient* client, COutput_GetVersion* output) {
  guard_GetVersion(client, Kind_Client, output);
}
void Client_GetVersion(VdsClient* client, COutput_GetVersion* output) {
  IS_OPEN() ? managed_Client_GetVersion(client, output) : early_Client_GetVersion(client, output);
}

INTERNAL void managed_RetimingClient_GetVersion(VdsClient* client, COutput_GetVersion* output);
static COLD void early_RetimingClient_GetVersion(VdsClient* client, COutput_GetVersion* output) {
  guard_GetVersion(client, Kind_RetimingClient, output);
}
void RetimingClient_GetVersion(VdsClient* client, COutput_GetVersion* output) {
  IS_OPEN() ? managed_RetimingClient_GetVersion(client, output) : early_RetimingClient_GetVersion(client, output);
}

INTERNAL void managed_Client_GetProductVersion(VdsClient* client, COutput_GetProductVersion* output);
static COLD void early_Client_GetProductVersion(VdsClient* client, COutput_GetProductVersion* output) {
  guard_GetProductVersion(client, Kind_Client, output);
}
void Client_GetProductVersion(VdsClient* client, COutput_GetProductVersion* output) {
  IS_OPEN() ? managed_Client_GetProductVersion(client, output) : early_Client_GetProductVersion(client, output);
}

INTERNAL void managed_RetimingClient_GetProductVersion(VdsClient* client, COutput_GetProductVersion* output);
static COLD void early_RetimingClient_GetProductVersion(VdsClient* client, COutput_GetProductVersion* output) {
  guard_GetProductVersion(client, Kind_RetimingClient, output);
}
void RetimingClient_GetProductVersion(VdsClient* client, COutput_GetProductVersion* output) {
  IS_OPEN() ? managed_RetimingClient_GetProductVersion(client, output) : early_RetimingClient_GetProductVersion(client, output);
}

INTERNAL VdsResult managed_Client_GetLastError(VdsClient* client, int sizeOfError, char* Error);
static COLD VdsResult early_Client_GetLastError(VdsClient* client, int sizeOfError, char* Error) {
  return guard_GetLastError(client, Kind_Client, sizeOfError, Error);
}
VdsResult Client_GetLastError(VdsClient* client, int sizeOfError, char* Error) {
  return IS_OPEN() ? managed_Client_GetLastError(client, sizeOfError, Error) : early_Client_GetLastError(client, sizeOfError, Error);
}

INTERNAL VdsResult managed_RetimingClient_GetLastError(VdsClient* client, int sizeOfError, char* Error);
static COLD VdsResult early_RetimingClient_GetLastError(VdsClient* client, int sizeOfError, char* Error) {
  return guard_GetLastError(client, Kind_RetimingClient, sizeOfError, Error);
}
VdsResult RetimingClient_GetLastError(VdsClient* client, int sizeOfError, char* Error) {
  return IS_OPEN() ? managed_RetimingClient_GetLastError(client, sizeOfError, Error) : early_RetimingClient_GetLastError(client, sizeOfError, Error);
}

INTERNAL VdsResult managed_Client_Connect(VdsClient* client, VdsText HostName);
static COLD VdsResult early_Client_Connect(VdsClient* client, VdsText HostName) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_Connect(client, HostName);
  }
  return result;
}
VdsResult Client_Connect(VdsClient* client, VdsText HostName) {
  return IS_OPEN() ? managed_Client_Connect(client, HostName) : early_Client_Connect(client, HostName);
}

INTERNAL VdsResult managed_Client_ConnectToMulticast(VdsClient* client, VdsText LocalIP, VdsText MulticastIP);
static COLD VdsResult early_Client_ConnectToMulticast(VdsClient* client, VdsText LocalIP, VdsText MulticastIP) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_ConnectToMulticast(client, LocalIP, MulticastIP);
  }
  return result;
}
VdsResult Client_ConnectToMulticast(VdsClient* client, VdsText LocalIP, VdsText MulticastIP) {
  return IS_OPEN() ? managed_Client_ConnectToMulticast(client, LocalIP, MulticastIP) : early_Client_ConnectToMulticast(client, LocalIP, MulticastIP);
}

INTERNAL VdsResult managed_Client_Disconnect(VdsClient* client);
static COLD VdsResult early_Client_Disconnect(VdsClient* client) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  return result;
}
VdsResult Client_Disconnect(VdsClient* client) {
  return IS_OPEN() ? managed_Client_Disconnect(client) : early_Client_Disconnect(client);
}

INTERNAL VdsResult managed_RetimingClient_Disconnect(VdsClient* client);
static COLD VdsResult early_RetimingClient_Disconnect(VdsClient* client) {
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  return result;
}
VdsResult RetimingClient_Disconnect(VdsClient* client) {
  return IS_OPEN() ? managed_RetimingClient_Disconnect(client) : early_RetimingClient_Disconnect(client);
}

INTERNAL VdsBool managed_Client_IsConnected(VdsClient* client);
static COLD VdsBool early_Client_IsConnected(VdsClient* client) {
  (void)client;
  return 0;
}
VdsBool Client_IsConnected(VdsClient* client) {
  return IS_OPEN() ? managed_Client_IsConnected(client) : early_Client_IsConnected(client);
}

INTERNAL VdsBool managed_RetimingClient_IsConnected(VdsClient* client);
static COLD VdsBool early_RetimingClient_IsConnected(VdsClient* client) {
  (void)client;
  return 0;
}
VdsBool RetimingClient_IsConnected(VdsClient* client) {
  return IS_OPEN() ? managed_RetimingClient_IsConnected(client) : early_RetimingClient_IsConnected(client);
}

INTERNAL VdsResult managed_Client_SetConnectionTimeout(VdsClient* client, unsigned int Timeout);
static void deferred_Client_SetConnectionTimeout(VdsClient* client, Arguments arguments) {
  managed_Client_SetConnectionTimeout(client, (unsigned int)arguments.at[0]);
}
static COLD VdsResult early_Client_SetConnectionTimeout(VdsClient* client, unsigned int Timeout) {
  const Arguments arguments = {{Timeout}};
  if (guard_defer(client, Kind_Client, deferred_Client_SetConnectionTimeout, arguments)) return VdsResult_Success;
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_SetConnectionTimeout(client, Timeout);
  }
  return result;
}
VdsResult Client_SetConnectionTimeout(VdsClient* client, unsigned int Timeout) {
  return IS_OPEN() ? managed_Client_SetConnectionTimeout(client, Timeout) : early_Client_SetConnectionTimeout(client, Timeout);
}

INTERNAL VdsResult managed_RetimingClient_SetConnectionTimeout(VdsClient* client, unsigned int Timeout);
static void deferred_RetimingClient_SetConnectionTimeout(VdsClient* client, Arguments arguments) {
  managed_RetimingClient_SetConnectionTimeout(client, (unsigned int)arguments.at[0]);
}
static COLD VdsResult early_RetimingClient_SetConnectionTimeout(VdsClient* client, unsigned int Timeout) {
  const Arguments arguments = {{Timeout}};
  if (guard_defer(client, Kind_RetimingClient, deferred_RetimingClient_SetConnectionTimeout, arguments)) return VdsResult_Success;
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_SetConnectionTimeout(client, Timeout);
  }
  return result;
}
VdsResult RetimingClient_SetConnectionTimeout(VdsClient* client, unsigned int Timeout) {
  return IS_OPEN() ? managed_RetimingClient_SetConnectionTimeout(client, Timeout) : early_RetimingClient_SetConnectionTimeout(client, Timeout);
}

INTERNAL VdsResult managed_Client_SetAutoReconnect(VdsClient* client, VdsBool On);
static void deferred_Client_SetAutoReconnect(VdsClient* client, Arguments arguments) {
  managed_Client_SetAutoReconnect(client, (VdsBool)arguments.at[0]);
}
static COLD VdsResult early_Client_SetAutoReconnect(VdsClient* client, VdsBool On) {
  const Arguments arguments = {{On}};
  if (guard_defer(client, Kind_Client, deferred_Client_SetAutoReconnect, arguments)) return VdsResult_Success;
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_SetAutoReconnect(client, On);
  }
  return result;
}
VdsResult Client_SetAutoReconnect(VdsClient* client, VdsBool On) {
  return IS_OPEN() ? managed_Client_SetAutoReconnect(client, On) : early_Client_SetAutoReconnect(client, On);
}

INTERNAL VdsResult managed_RetimingClient_SetAutoReconnect(VdsClient* client, VdsBool On);
static void deferred_RetimingClient_SetAutoReconnect(VdsClient* client, Arguments arguments) {
  managed_RetimingClient_SetAutoReconnect(client, (VdsBool)arguments.at[0]);
}
static COLD VdsResult early_RetimingClient_SetAutoReconnect(VdsClient* client, VdsBool On) {
  const Arguments arguments = {{On}};
  if (guard_defer(client, Kind_RetimingClient, deferred_RetimingClient_SetAutoReconnect, arguments)) return VdsResult_Success;
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_SetAutoReconnect(client, On);
  }
  return result;
}
VdsResult RetimingClient_SetAutoReconnect(VdsClient* client, VdsBool On) {
  return IS_OPEN() ? managed_RetimingClient_SetAutoReconnect(client, On) : early_RetimingClient_SetAutoReconnect(client, On);
}

INTERNAL VdsResult managed_Client_StartTransmittingMulticast(VdsClient* client, VdsText ServerIP, VdsText MulticastIP);
static COLD VdsResult early_Client_StartTransmittingMulticast(VdsClient* client, VdsText ServerIP, VdsText MulticastIP) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_StartTransmittingMulticast(client, ServerIP, MulticastIP);
  }
  return result;
}
VdsResult Client_StartTransmittingMulticast(VdsClient* client, VdsText ServerIP, VdsText MulticastIP) {
  return IS_OPEN() ? managed_Client_StartTransmittingMulticast(client, ServerIP, MulticastIP) : early_Client_StartTransmittingMulticast(client, ServerIP, MulticastIP);
}

INTERNAL VdsResult managed_Client_StopTransmittingMulticast(VdsClient* client);
static COLD VdsResult early_Client_StopTransmittingMulticast(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_StopTransmittingMulticast(client);
  }
  return result;
}
VdsResult Client_StopTransmittingMulticast(VdsClient* client) {
  return IS_OPEN() ? managed_Client_StopTransmittingMulticast(client) : early_Client_StopTransmittingMulticast(client);
}

INTERNAL void managed_Client_GetStatistics(VdsClient* client, COutput_GetStatistics* output);
static COLD void early_Client_GetStatistics(VdsClient* client, COutput_GetStatistics* output) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    managed_Client_GetStatistics(client, output);
    return;
  }
  if (output) *output = (COutput_GetStatistics){.Result = result};
}
void Client_GetStatistics(VdsClient* client, COutput_GetStatistics* output) {
  IS_OPEN() ? managed_Client_GetStatistics(client, output) : early_Client_GetStatistics(client, output);
}

INTERNAL void managed_RetimingClient_GetStatistics(VdsClient* client, COutput_GetStatistics* output);
static COLD void early_RetimingClient_GetStatistics(VdsClient* client, COutput_GetStatistics* output) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    managed_RetimingClient_GetStatistics(client, output);
    return;
  }
  if (output) *output = (COutput_GetStatistics){.Result = result};
}
void RetimingClient_GetStatistics(VdsClient* client, COutput_GetStatistics* output) {
  IS_OPEN() ? managed_RetimingClient_GetStatistics(client, output) : early_RetimingClient_GetStatistics(client, output);
}

INTERNAL void managed_Client_GetFramesSkipped(VdsClient* client, COutput_GetFramesSkipped* output);
static COLD void early_Client_GetFramesSkipped(VdsClient* client, COutput_GetFramesSkipped* output) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    managed_Client_GetFramesSkipped(client, output);
    return;
  }
  if (output) *output = (COutput_GetFramesSkipped){.Result = result};
}
void Client_GetFramesSkipped(VdsClient* client, COutput_GetFramesSkipped* output) {
  IS_OPEN() ? managed_Client_GetFramesSkipped(client, output) : early_Client_GetFramesSkipped(client, output);
}

INTERNAL VdsResult managed_Client_SetTimingLogFile(VdsClient* client, VdsText ClientLog, VdsText StreamLog);
static COLD VdsResult early_Client_SetTimingLogFile(VdsClient* client, VdsText ClientLog, VdsText StreamLog) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_SetTimingLogFile(client, ClientLog, StreamLog);
  }
  return result;
}
VdsResult Client_SetTimingLogFile(VdsClient* client, VdsText ClientLog, VdsText StreamLog) {
  return IS_OPEN() ? managed_Client_SetTimingLogFile(client, ClientLog, StreamLog) : early_Client_SetTimingLogFile(client, ClientLog, StreamLog);
}

INTERNAL VdsResult managed_RetimingClient_SetTimingLogFile(VdsClient* client, VdsText ClientLog, VdsText StreamLog);
static COLD VdsResult early_RetimingClient_SetTimingLogFile(VdsClient* client, VdsText ClientLog, VdsText StreamLog) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_SetTimingLogFile(client, ClientLog, StreamLog);
  }
  return result;
}
VdsResult RetimingClient_SetTimingLogFile(VdsClient* client, VdsText ClientLog, VdsText StreamLog) {
  return IS_OPEN() ? managed_RetimingClient_SetTimingLogFile(client, ClientLog, StreamLog) : early_RetimingClient_SetTimingLogFile(client, ClientLog, StreamLog);
}

INTERNAL VdsResult managed_Client_ConfigureWireless(VdsClient* client, int sizeOfError, char* Error);
static COLD VdsResult early_Client_ConfigureWireless(VdsClient* client, int sizeOfError, char* Error) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_ConfigureWireless(client, sizeOfError, Error);
  }
  if (Error && sizeOfError > 0) *Error = 0;
  return result;
}
VdsResult Client_ConfigureWireless(VdsClient* client, int sizeOfError, char* Error) {
  return IS_OPEN() ? managed_Client_ConfigureWireless(client, sizeOfError, Error) : early_Client_ConfigureWireless(client, sizeOfError, Error);
}

INTERNAL VdsResult managed_Client_EnableSegmentData(VdsClient* client);
static COLD VdsResult early_Client_EnableSegmentData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_EnableSegmentData(client);
  }
  return result;
}
VdsResult Client_EnableSegmentData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_EnableSegmentData(client) : early_Client_EnableSegmentData(client);
}

INTERNAL VdsResult managed_Client_DisableSegmentData(VdsClient* client);
static COLD VdsResult early_Client_DisableSegmentData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_DisableSegmentData(client);
  }
  return result;
}
VdsResult Client_DisableSegmentData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_DisableSegmentData(client) : early_Client_DisableSegmentData(client);
}

INTERNAL VdsBool managed_Client_IsSegmentDataEnabled(VdsClient* client);
static COLD VdsBool early_Client_IsSegmentDataEnabled(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_IsSegmentDataEnabled(client);
  }
  return 0;
}
VdsBool Client_IsSegmentDataEnabled(VdsClient* client) {
  return IS_OPEN() ? managed_Client_IsSegmentDataEnabled(client) : early_Client_IsSegmentDataEnabled(client);
}

INTERNAL VdsResult managed_Client_EnableLightweightSegmentData(VdsClient* client);
static COLD VdsResult early_Client_EnableLightweightSegmentData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_EnableLightweightSegmentData(client);
  }
  return result;
}
VdsResult Client_EnableLightweightSegmentData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_EnableLightweightSegmentData(client) : early_Client_EnableLightweightSegmentData(client);
}

INTERNAL VdsResult managed_RetimingClient_EnableLightweightSegmentData(VdsClient* client);
static COLD VdsResult early_RetimingClient_EnableLightweightSegmentData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_EnableLightweightSegmentData(client);
  }
  return result;
}
VdsResult RetimingClient_EnableLightweightSegmentData(VdsClient* client) {
  return IS_OPEN() ? managed_RetimingClient_EnableLightweightSegmentData(client) : early_RetimingClient_EnableLightweightSegmentData(client);
}

INTERNAL VdsResult managed_Client_DisableLightweightSegmentData(VdsClient* client);
static COLD VdsResult early_Client_DisableLightweightSegmentData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_DisableLightweightSegmentData(client);
  }
  return result;
}
VdsResult Client_DisableLightweightSegmentData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_DisableLightweightSegmentData(client) : early_Client_DisableLightweightSegmentData(client);
}

INTERNAL VdsResult managed_RetimingClient_DisableLightweightSegmentData(VdsClient* client);
static COLD VdsResult early_RetimingClient_DisableLightweightSegmentData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_DisableLightweightSegmentData(client);
  }
  return result;
}
VdsResult RetimingClient_DisableLightweightSegmentData(VdsClient* client) {
  return IS_OPEN() ? managed_RetimingClient_DisableLightweightSegmentData(client) : early_RetimingClient_DisableLightweightSegmentData(client);
}

INTERNAL VdsBool managed_Client_IsLightweightSegmentDataEnabled(VdsClient* client);
static COLD VdsBool early_Client_IsLightweightSegmentDataEnabled(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_IsLightweightSegmentDataEnabled(client);
  }
  return 0;
}
VdsBool Client_IsLightweightSegmentDataEnabled(VdsClient* client) {
  return IS_OPEN() ? managed_Client_IsLightweightSegmentDataEnabled(client) : early_Client_IsLightweightSegmentDataEnabled(client);
}

INTERNAL VdsBool managed_RetimingClient_IsLightweightSegmentDataEnabled(VdsClient* client);
static COLD VdsBool early_RetimingClient_IsLightweightSegmentDataEnabled(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_IsLightweightSegmentDataEnabled(client);
  }
  return 0;
}
VdsBool RetimingClient_IsLightweightSegmentDataEnabled(VdsClient* client) {
  return IS_OPEN() ? managed_RetimingClient_IsLightweightSegmentDataEnabled(client) : early_RetimingClient_IsLightweightSegmentDataEnabled(client);
}

INTERNAL VdsResult managed_Client_EnableMarkerData(VdsClient* client);
static COLD VdsResult early_Client_EnableMarkerData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_EnableMarkerData(client);
  }
  return result;
}
VdsResult Client_EnableMarkerData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_EnableMarkerData(client) : early_Client_EnableMarkerData(client);
}

INTERNAL VdsResult managed_Client_DisableMarkerData(VdsClient* client);
static COLD VdsResult early_Client_DisableMarkerData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_DisableMarkerData(client);
  }
  return result;
}
VdsResult Client_DisableMarkerData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_DisableMarkerData(client) : early_Client_DisableMarkerData(client);
}

INTERNAL VdsBool managed_Client_IsMarkerDataEnabled(VdsClient* client);
static COLD VdsBool early_Client_IsMarkerDataEnabled(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_IsMarkerDataEnabled(client);
  }
  return 0;
}
VdsBool Client_IsMarkerDataEnabled(VdsClient* client) {
  return IS_OPEN() ? managed_Client_IsMarkerDataEnabled(client) : early_Client_IsMarkerDataEnabled(client);
}

INTERNAL VdsResult managed_Client_EnableUnlabeledMarkerData(VdsClient* client);
static COLD VdsResult early_Client_EnableUnlabeledMarkerData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_EnableUnlabeledMarkerData(client);
  }
  return result;
}
VdsResult Client_EnableUnlabeledMarkerData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_EnableUnlabeledMarkerData(client) : early_Client_EnableUnlabeledMarkerData(client);
}

INTERNAL VdsResult managed_Client_DisableUnlabeledMarkerData(VdsClient* client);
static COLD VdsResult early_Client_DisableUnlabeledMarkerData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_DisableUnlabeledMarkerData(client);
  }
  return result;
}
VdsResult Client_DisableUnlabeledMarkerData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_DisableUnlabeledMarkerData(client) : early_Client_DisableUnlabeledMarkerData(client);
}

INTERNAL VdsBool managed_Client_IsUnlabeledMarkerDataEnabled(VdsClient* client);
static COLD VdsBool early_Client_IsUnlabeledMarkerDataEnabled(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_IsUnlabeledMarkerDataEnabled(client);
  }
  return 0;
}
VdsBool Client_IsUnlabeledMarkerDataEnabled(VdsClient* client) {
  return IS_OPEN() ? managed_Client_IsUnlabeledMarkerDataEnabled(client) : early_Client_IsUnlabeledMarkerDataEnabled(client);
}

INTERNAL VdsResult managed_Client_EnableMarkerRayData(VdsClient* client);
static COLD VdsResult early_Client_EnableMarkerRayData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_EnableMarkerRayData(client);
  }
  return result;
}
VdsResult Client_EnableMarkerRayData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_EnableMarkerRayData(client) : early_Client_EnableMarkerRayData(client);
}

INTERNAL VdsResult managed_Client_DisableMarkerRayData(VdsClient* client);
static COLD VdsResult early_Client_DisableMarkerRayData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_DisableMarkerRayData(client);
  }
  return result;
}
VdsResult Client_DisableMarkerRayData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_DisableMarkerRayData(client) : early_Client_DisableMarkerRayData(client);
}

INTERNAL VdsBool managed_Client_IsMarkerRayDataEnabled(VdsClient* client);
static COLD VdsBool early_Client_IsMarkerRayDataEnabled(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_IsMarkerRayDataEnabled(client);
  }
  return 0;
}
VdsBool Client_IsMarkerRayDataEnabled(VdsClient* client) {
  return IS_OPEN() ? managed_Client_IsMarkerRayDataEnabled(client) : early_Client_IsMarkerRayDataEnabled(client);
}

INTERNAL VdsResult managed_Client_EnableDeviceData(VdsClient* client);
static COLD VdsResult early_Client_EnableDeviceData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_EnableDeviceData(client);
  }
  return result;
}
VdsResult Client_EnableDeviceData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_EnableDeviceData(client) : early_Client_EnableDeviceData(client);
}

INTERNAL VdsResult managed_Client_DisableDeviceData(VdsClient* client);
static COLD VdsResult early_Client_DisableDeviceData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_DisableDeviceData(client);
  }
  return result;
}
VdsResult Client_DisableDeviceData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_DisableDeviceData(client) : early_Client_DisableDeviceData(client);
}

INTERNAL VdsBool managed_Client_IsDeviceDataEnabled(VdsClient* client);
static COLD VdsBool early_Client_IsDeviceDataEnabled(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_IsDeviceDataEnabled(client);
  }
  return 0;
}
VdsBool Client_IsDeviceDataEnabled(VdsClient* client) {
  return IS_OPEN() ? managed_Client_IsDeviceDataEnabled(client) : early_Client_IsDeviceDataEnabled(client);
}

INTERNAL VdsResult managed_Client_EnableCentroidData(VdsClient* client);
static COLD VdsResult early_Client_EnableCentroidData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_EnableCentroidData(client);
  }
  return result;
}
VdsResult Client_EnableCentroidData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_EnableCentroidData(client) : early_Client_EnableCentroidData(client);
}

INTERNAL VdsResult managed_Client_DisableCentroidData(VdsClient* client);
static COLD VdsResult early_Client_DisableCentroidData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_DisableCentroidData(client);
  }
  return result;
}
VdsResult Client_DisableCentroidData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_DisableCentroidData(client) : early_Client_DisableCentroidData(client);
}

INTERNAL VdsBool managed_Client_IsCentroidDataEnabled(VdsClient* client);
static COLD VdsBool early_Client_IsCentroidDataEnabled(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_IsCentroidDataEnabled(client);
  }
  return 0;
}
VdsBool Client_IsCentroidDataEnabled(VdsClient* client) {
  return IS_OPEN() ? managed_Client_IsCentroidDataEnabled(client) : early_Client_IsCentroidDataEnabled(client);
}

INTERNAL VdsResult managed_Client_EnableGreyscaleData(VdsClient* client);
static COLD VdsResult early_Client_EnableGreyscaleData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_EnableGreyscaleData(client);
  }
  return result;
}
VdsResult Client_EnableGreyscaleData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_EnableGreyscaleData(client) : early_Client_EnableGreyscaleData(client);
}

INTERNAL VdsResult managed_Client_DisableGreyscaleData(VdsClient* client);
static COLD VdsResult early_Client_DisableGreyscaleData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_DisableGreyscaleData(client);
  }
  return result;
}
VdsResult Client_DisableGreyscaleData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_DisableGreyscaleData(client) : early_Client_DisableGreyscaleData(client);
}

INTERNAL VdsBool managed_Client_IsGreyscaleDataEnabled(VdsClient* client);
static COLD VdsBool early_Client_IsGreyscaleDataEnabled(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_IsGreyscaleDataEnabled(client);
  }
  return 0;
}
VdsBool Client_IsGreyscaleDataEnabled(VdsClient* client) {
  return IS_OPEN() ? managed_Client_IsGreyscaleDataEnabled(client) : early_Client_IsGreyscaleDataEnabled(client);
}

INTERNAL VdsResult managed_Client_EnableVideoData(VdsClient* client);
static COLD VdsResult early_Client_EnableVideoData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_EnableVideoData(client);
  }
  return result;
}
VdsResult Client_EnableVideoData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_EnableVideoData(client) : early_Client_EnableVideoData(client);
}

INTERNAL VdsResult managed_Client_DisableVideoData(VdsClient* client);
static COLD VdsResult early_Client_DisableVideoData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_DisableVideoData(client);
  }
  return result;
}
VdsResult Client_DisableVideoData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_DisableVideoData(client) : early_Client_DisableVideoData(client);
}

INTERNAL VdsBool managed_Client_IsVideoDataEnabled(VdsClient* client);
static COLD VdsBool early_Client_IsVideoDataEnabled(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_IsVideoDataEnabled(client);
  }
  return 0;
}
VdsBool Client_IsVideoDataEnabled(VdsClient* client) {
  return IS_OPEN() ? managed_Client_IsVideoDataEnabled(client) : early_Client_IsVideoDataEnabled(client);
}

INTERNAL VdsResult managed_Client_EnableCameraCalibrationData(VdsClient* client);
static COLD VdsResult early_Client_EnableCameraCalibrationData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_EnableCameraCalibrationData(client);
  }
  return result;
}
VdsResult Client_EnableCameraCalibrationData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_EnableCameraCalibrationData(client) : early_Client_EnableCameraCalibrationData(client);
}

INTERNAL VdsResult managed_Client_DisableCameraCalibrationData(VdsClient* client);
static COLD VdsResult early_Client_DisableCameraCalibrationData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_DisableCameraCalibrationData(client);
  }
  return result;
}
VdsResult Client_DisableCameraCalibrationData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_DisableCameraCalibrationData(client) : early_Client_DisableCameraCalibrationData(client);
}

INTERNAL VdsBool managed_Client_IsCameraCalibrationDataEnabled(VdsClient* client);
static COLD VdsBool early_Client_IsCameraCalibrationDataEnabled(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_IsCameraCalibrationDataEnabled(client);
  }
  return 0;
}
VdsBool Client_IsCameraCalibrationDataEnabled(VdsClient* client) {
  return IS_OPEN() ? managed_Client_IsCameraCalibrationDataEnabled(client) : early_Client_IsCameraCalibrationDataEnabled(client);
}

INTERNAL VdsResult managed_Client_EnableDebugData(VdsClient* client);
static COLD VdsResult early_Client_EnableDebugData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_EnableDebugData(client);
  }
  return result;
}
VdsResult Client_EnableDebugData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_EnableDebugData(client) : early_Client_EnableDebugData(client);
}

INTERNAL VdsResult managed_Client_DisableDebugData(VdsClient* client);
static COLD VdsResult early_Client_DisableDebugData(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_DisableDebugData(client);
  }
  return result;
}
VdsResult Client_DisableDebugData(VdsClient* client) {
  return IS_OPEN() ? managed_Client_DisableDebugData(client) : early_Client_DisableDebugData(client);
}

INTERNAL VdsBool managed_Client_IsDebugDataEnabled(VdsClient* client);
static COLD VdsBool early_Client_IsDebugDataEnabled(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_IsDebugDataEnabled(client);
  }
  return 0;
}
VdsBool Client_IsDebugDataEnabled(VdsClient* client) {
  return IS_OPEN() ? managed_Client_IsDebugDataEnabled(client) : early_Client_IsDebugDataEnabled(client);
}

INTERNAL VdsResult managed_Client_AddToSubjectFilter(VdsClient* client, VdsText SubjectName);
static COLD VdsResult early_Client_AddToSubjectFilter(VdsClient* client, VdsText SubjectName) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_AddToSubjectFilter(client, SubjectName);
  }
  return result;
}
VdsResult Client_AddToSubjectFilter(VdsClient* client, VdsText SubjectName) {
  return IS_OPEN() ? managed_Client_AddToSubjectFilter(client, SubjectName) : early_Client_AddToSubjectFilter(client, SubjectName);
}

INTERNAL VdsResult managed_RetimingClient_AddToSubjectFilter(VdsClient* client, VdsText SubjectName);
static COLD VdsResult early_RetimingClient_AddToSubjectFilter(VdsClient* client, VdsText SubjectName) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_AddToSubjectFilter(client, SubjectName);
  }
  return result;
}
VdsResult RetimingClient_AddToSubjectFilter(VdsClient* client, VdsText SubjectName) {
  return IS_OPEN() ? managed_RetimingClient_AddToSubjectFilter(client, SubjectName) : early_RetimingClient_AddToSubjectFilter(client, SubjectName);
}

INTERNAL VdsResult managed_Client_ClearSubjectFilter(VdsClient* client);
static COLD VdsResult early_Client_ClearSubjectFilter(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_ClearSubjectFilter(client);
  }
  return result;
}
VdsResult Client_ClearSubjectFilter(VdsClient* client) {
  return IS_OPEN() ? managed_Client_ClearSubjectFilter(client) : early_Client_ClearSubjectFilter(client);
}

INTERNAL VdsResult managed_RetimingClient_ClearSubjectFilter(VdsClient* client);
static COLD VdsResult early_RetimingClient_ClearSubjectFilter(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_ClearSubjectFilter(client);
  }
  return result;
}
VdsResult RetimingClient_ClearSubjectFilter(VdsClient* client) {
  return IS_OPEN() ? managed_RetimingClient_ClearSubjectFilter(client) : early_RetimingClient_ClearSubjectFilter(client);
}

INTERNAL VdsResult managed_Client_SetCameraFilter(VdsClient* client, unsigned int sizeOfCameraIdsForCentroids, const unsigned int* CameraIdsForCentroids, unsigned int sizeOfCameraIdsForBlobs, const unsigned int* CameraIdsForBlobs, unsigned int sizeOfCameraIdsForVideo, const unsigned int* CameraIdsForVideo);
static COLD VdsResult early_Client_SetCameraFilter(VdsClient* client, unsigned int sizeOfCameraIdsForCentroids, const unsigned int* CameraIdsForCentroids, unsigned int sizeOfCameraIdsForBlobs, const unsigned int* CameraIdsForBlobs, unsigned int sizeOfCameraIdsForVideo, const unsigned int* CameraIdsForVideo) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_SetCameraFilter(client, sizeOfCameraIdsForCentroids, CameraIdsForCentroids, sizeOfCameraIdsForBlobs, CameraIdsForBlobs, sizeOfCameraIdsForVideo, CameraIdsForVideo);
  }
  return result;
}
VdsResult Client_SetCameraFilter(VdsClient* client, unsigned int sizeOfCameraIdsForCentroids, const unsigned int* CameraIdsForCentroids, unsigned int sizeOfCameraIdsForBlobs, const unsigned int* CameraIdsForBlobs, unsigned int sizeOfCameraIdsForVideo, const unsigned int* CameraIdsForVideo) {
  return IS_OPEN() ? managed_Client_SetCameraFilter(client, sizeOfCameraIdsForCentroids, CameraIdsForCentroids, sizeOfCameraIdsForBlobs, CameraIdsForBlobs, sizeOfCameraIdsForVideo, CameraIdsForVideo) : early_Client_SetCameraFilter(client, sizeOfCameraIdsForCentroids, CameraIdsForCentroids, sizeOfCameraIdsForBlobs, CameraIdsForBlobs, sizeOfCameraIdsForVideo, CameraIdsForVideo);
}

INTERNAL VdsResult managed_Client_SetAxisMapping(VdsClient* client, VdsDirection XAxis, VdsDirection YAxis, VdsDirection ZAxis);
static void deferred_Client_SetAxisMapping(VdsClient* client, Arguments arguments) {
  managed_Client_SetAxisMapping(client, (VdsDirection)arguments.at[0], (VdsDirection)arguments.at[1], (VdsDirection)arguments.at[2]);
}
static COLD VdsResult early_Client_SetAxisMapping(VdsClient* client, VdsDirection XAxis, VdsDirection YAxis, VdsDirection ZAxis) {
  const Arguments arguments = {{XAxis, YAxis, ZAxis}};
  if (guard_defer(client, Kind_Client, deferred_Client_SetAxisMapping, arguments)) return VdsResult_Success;
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_SetAxisMapping(client, XAxis, YAxis, ZAxis);
  }
  return result;
}
VdsResult Client_SetAxisMapping(VdsClient* client, VdsDirection XAxis, VdsDirection YAxis, VdsDirection ZAxis) {
  return IS_OPEN() ? managed_Client_SetAxisMapping(client, XAxis, YAxis, ZAxis) : early_Client_SetAxisMapping(client, XAxis, YAxis, ZAxis);
}

INTERNAL VdsResult managed_RetimingClient_SetAxisMapping(VdsClient* client, VdsDirection XAxis, VdsDirection YAxis, VdsDirection ZAxis);
static void deferred_RetimingClient_SetAxisMapping(VdsClient* client, Arguments arguments) {
  managed_RetimingClient_SetAxisMapping(client, (VdsDirection)arguments.at[0], (VdsDirection)arguments.at[1], (VdsDirection)arguments.at[2]);
}
static COLD VdsResult early_RetimingClient_SetAxisMapping(VdsClient* client, VdsDirection XAxis, VdsDirection YAxis, VdsDirection ZAxis) {
  const Arguments arguments = {{XAxis, YAxis, ZAxis}};
  if (guard_defer(client, Kind_RetimingClient, deferred_RetimingClient_SetAxisMapping, arguments)) return VdsResult_Success;
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_SetAxisMapping(client, XAxis, YAxis, ZAxis);
  }
  return result;
}
VdsResult RetimingClient_SetAxisMapping(VdsClient* client, VdsDirection XAxis, VdsDirection YAxis, VdsDirection ZAxis) {
  return IS_OPEN() ? managed_RetimingClient_SetAxisMapping(client, XAxis, YAxis, ZAxis) : early_RetimingClient_SetAxisMapping(client, XAxis, YAxis, ZAxis);
}

INTERNAL void managed_Client_GetAxisMapping(VdsClient* client, COutput_GetAxisMapping* output);
static COLD void early_Client_GetAxisMapping(VdsClient* client, COutput_GetAxisMapping* output) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    managed_Client_GetAxisMapping(client, output);
    return;
  }
  if (output) *output = (COutput_GetAxisMapping){0};
}
void Client_GetAxisMapping(VdsClient* client, COutput_GetAxisMapping* output) {
  IS_OPEN() ? managed_Client_GetAxisMapping(client, output) : early_Client_GetAxisMapping(client, output);
}

INTERNAL void managed_RetimingClient_GetAxisMapping(VdsClient* client, COutput_GetAxisMapping* output);
static COLD void early_RetimingClient_GetAxisMapping(VdsClient* client, COutput_GetAxisMapping* output) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    managed_RetimingClient_GetAxisMapping(client, output);
    return;
  }
  if (output) *output = (COutput_GetAxisMapping){0};
}
void RetimingClient_GetAxisMapping(VdsClient* client, COutput_GetAxisMapping* output) {
  IS_OPEN() ? managed_RetimingClient_GetAxisMapping(client, output) : early_RetimingClient_GetAxisMapping(client, output);
}

INTERNAL void managed_Client_GetServerOrientation(VdsClient* client, COutput_GetServerOrientation* output);
static COLD void early_Client_GetServerOrientation(VdsClient* client, COutput_GetServerOrientation* output) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    managed_Client_GetServerOrientation(client, output);
    return;
  }
  if (output) *output = (COutput_GetServerOrientation){.Result = result};
}
void Client_GetServerOrientation(VdsClient* client, COutput_GetServerOrientation* output) {
  IS_OPEN() ? managed_Client_GetServerOrientation(client, output) : early_Client_GetServerOrientation(client, output);
}

INTERNAL VdsResult managed_Client_SetApexDeviceFeedback(VdsClient* client, VdsText DeviceName, VdsBool On);
static COLD VdsResult early_Client_SetApexDeviceFeedback(VdsClient* client, VdsText DeviceName, VdsBool On) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_SetApexDeviceFeedback(client, DeviceName, On);
  }
  return result;
}
VdsResult Client_SetApexDeviceFeedback(VdsClient* client, VdsText DeviceName, VdsBool On) {
  return IS_OPEN() ? managed_Client_SetApexDeviceFeedback(client, DeviceName, On) : early_Client_SetApexDeviceFeedback(client, DeviceName, On);
}

INTERNAL VdsResult managed_Client_SetStreamMode(VdsClient* client, VdsStreamMode Mode);
static COLD VdsResult early_Client_SetStreamMode(VdsClient* client, VdsStreamMode Mode) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_SetStreamMode(client, Mode);
  }
  return result;
}
VdsResult Client_SetStreamMode(VdsClient* client, VdsStreamMode Mode) {
  return IS_OPEN() ? managed_Client_SetStreamMode(client, Mode) : early_Client_SetStreamMode(client, Mode);
}

INTERNAL void managed_Client_SetBufferSize(VdsClient* client, unsigned int BufferSize);
static void deferred_Client_SetBufferSize(VdsClient* client, Arguments arguments) {
  managed_Client_SetBufferSize(client, (unsigned int)arguments.at[0]);
}
static COLD void early_Client_SetBufferSize(VdsClient* client, unsigned int BufferSize) {
  const Arguments arguments = {{BufferSize}};
  if (guard_defer(client, Kind_Client, deferred_Client_SetBufferSize, arguments)) return;
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    managed_Client_SetBufferSize(client, BufferSize);
    return;
  }
}
void Client_SetBufferSize(VdsClient* client, unsigned int BufferSize) {
  IS_OPEN() ? managed_Client_SetBufferSize(client, BufferSize) : early_Client_SetBufferSize(client, BufferSize);
}

INTERNAL VdsResult managed_Client_SetFrameTimeout(VdsClient* client, unsigned int Timeout);
static void deferred_Client_SetFrameTimeout(VdsClient* client, Arguments arguments) {
  managed_Client_SetFrameTimeout(client, (unsigned int)arguments.at[0]);
}
static COLD VdsResult early_Client_SetFrameTimeout(VdsClient* client, unsigned int Timeout) {
  const Arguments arguments = {{Timeout}};
  if (guard_defer(client, Kind_Client, deferred_Client_SetFrameTimeout, arguments)) return VdsResult_Success;
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_SetFrameTimeout(client, Timeout);
  }
  return result;
}
VdsResult Client_SetFrameTimeout(VdsClient* client, unsigned int Timeout) {
  return IS_OPEN() ? managed_Client_SetFrameTimeout(client, Timeout) : early_Client_SetFrameTimeout(client, Timeout);
}

INTERNAL VdsResult managed_Client_SetBusyWait(VdsClient* client, VdsBool On);
static void deferred_Client_SetBusyWait(VdsClient* client, Arguments arguments) {
  managed_Client_SetBusyWait(client, (VdsBool)arguments.at[0]);
}
static COLD VdsResult early_Client_SetBusyWait(VdsClient* client, VdsBool On) {
  const Arguments arguments = {{On}};
  if (guard_defer(client, Kind_Client, deferred_Client_SetBusyWait, arguments)) return VdsResult_Success;
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_SetBusyWait(client, On);
  }
  return result;
}
VdsResult Client_SetBusyWait(VdsClient* client, VdsBool On) {
  return IS_OPEN() ? managed_Client_SetBusyWait(client, On) : early_Client_SetBusyWait(client, On);
}

INTERNAL VdsResult managed_Client_GetFrame(VdsClient* client);
static COLD VdsResult early_Client_GetFrame(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_GetFrame(client);
  }
  return result;
}
VdsResult Client_GetFrame(VdsClient* client) {
  return IS_OPEN() ? managed_Client_GetFrame(client) : early_Client_GetFrame(client);
}

INTERNAL VdsResult managed_Client_GetFrameWithTimeout(VdsClient* client, unsigned int Timeout);
static COLD VdsResult early_Client_GetFrameWithTimeout(VdsClient* client, unsigned int Timeout) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_GetFrameWithTimeout(client, Timeout);
  }
  return result;
}
VdsResult Client_GetFrameWithTimeout(VdsClient* client, unsigned int Timeout) {
  return IS_OPEN() ? managed_Client_GetFrameWithTimeout(client, Timeout) : early_Client_GetFrameWithTimeout(client, Timeout);
}

INTERNAL VdsResult managed_Client_SetFrameCallback(VdsClient* client, VdsFrameCallback callback, void* context);
static COLD VdsResult early_Client_SetFrameCallback(VdsClient* client, VdsFrameCallback callback, void* context) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_SetFrameCallback(client, callback, context);
  }
  return result;
}
VdsResult Client_SetFrameCallback(VdsClient* client, VdsFrameCallback callback, void* context) {
  return IS_OPEN() ? managed_Client_SetFrameCallback(client, callback, context) : early_Client_SetFrameCallback(client, callback, context);
}

INTERNAL void managed_Client_GetFrameNumber(VdsClient* client, COutput_GetFrameNumber* output);
static COLD void early_Client_GetFrameNumber(VdsClient* client, COutput_GetFrameNumber* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetFrameNumber){.Result = result};
}
void Client_GetFrameNumber(VdsClient* client, COutput_GetFrameNumber* output) {
  IS_OPEN() ? managed_Client_GetFrameNumber(client, output) : early_Client_GetFrameNumber(client, output);
}

INTERNAL void managed_Client_GetHardwareFrameNumber(VdsClient* client, COutput_GetHardwareFrameNumber* output);
static COLD void early_Client_GetHardwareFrameNumber(VdsClient* client, COutput_GetHardwareFrameNumber* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetHardwareFrameNumber){.Result = result};
}
void Client_GetHardwareFrameNumber(VdsClient* client, COutput_GetHardwareFrameNumber* output) {
  IS_OPEN() ? managed_Client_GetHardwareFrameNumber(client, output) : early_Client_GetHardwareFrameNumber(client, output);
}

INTERNAL void managed_Client_GetFrameArrivalTime(VdsClient* client, COutput_GetFrameArrivalTime* output);
static COLD void early_Client_GetFrameArrivalTime(VdsClient* client, COutput_GetFrameArrivalTime* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetFrameArrivalTime){.Result = result};
}
void Client_GetFrameArrivalTime(VdsClient* client, COutput_GetFrameArrivalTime* output) {
  IS_OPEN() ? managed_Client_GetFrameArrivalTime(client, output) : early_Client_GetFrameArrivalTime(client, output);
}

INTERNAL void managed_Client_GetFrameCaptureTime(VdsClient* client, COutput_GetFrameCaptureTime* output);
static COLD void early_Client_GetFrameCaptureTime(VdsClient* client, COutput_GetFrameCaptureTime* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetFrameCaptureTime){.Result = result};
}
void Client_GetFrameCaptureTime(VdsClient* client, COutput_GetFrameCaptureTime* output) {
  IS_OPEN() ? managed_Client_GetFrameCaptureTime(client, output) : early_Client_GetFrameCaptureTime(client, output);
}

INTERNAL void managed_Client_GetSceneVersion(VdsClient* client, COutput_GetSceneVersion* output);
static COLD void early_Client_GetSceneVersion(VdsClient* client, COutput_GetSceneVersion* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSceneVersion){.Result = result};
}
void Client_GetSceneVersion(VdsClient* client, COutput_GetSceneVersion* output) {
  IS_OPEN() ? managed_Client_GetSceneVersion(client, output) : early_Client_GetSceneVersion(client, output);
}

INTERNAL void managed_Client_GetTimecode(VdsClient* client, COutput_GetTimecode* output);
static COLD void early_Client_GetTimecode(VdsClient* client, COutput_GetTimecode* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetTimecode){.Result = result};
}
void Client_GetTimecode(VdsClient* client, COutput_GetTimecode* output) {
  IS_OPEN() ? managed_Client_GetTimecode(client, output) : early_Client_GetTimecode(client, output);
}

INTERNAL void managed_Client_GetFrameRate(VdsClient* client, COutput_GetFrameRate* output);
static COLD void early_Client_GetFrameRate(VdsClient* client, COutput_GetFrameRate* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetFrameRate){.Result = result};
}
void Client_GetFrameRate(VdsClient* client, COutput_GetFrameRate* output) {
  IS_OPEN() ? managed_Client_GetFrameRate(client, output) : early_Client_GetFrameRate(client, output);
}

INTERNAL void managed_Client_GetFrameRateCount(VdsClient* client, COutput_GetFrameRateCount* output);
static COLD void early_Client_GetFrameRateCount(VdsClient* client, COutput_GetFrameRateCount* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetFrameRateCount){.Result = result};
}
void Client_GetFrameRateCount(VdsClient* client, COutput_GetFrameRateCount* output) {
  IS_OPEN() ? managed_Client_GetFrameRateCount(client, output) : early_Client_GetFrameRateCount(client, output);
}

INTERNAL VdsResult managed_Client_GetFrameRateName(VdsClient* client, unsigned int FrameRateIndex, int sizeOfName, char* Name);
static COLD VdsResult early_Client_GetFrameRateName(VdsClient* client, unsigned int FrameRateIndex, int sizeOfName, char* Name) {
  (void)FrameRateIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (Name && sizeOfName > 0) *Name = 0;
  return result;
}
VdsResult Client_GetFrameRateName(VdsClient* client, unsigned int FrameRateIndex, int sizeOfName, char* Name) {
  return IS_OPEN() ? managed_Client_GetFrameRateName(client, FrameRateIndex, sizeOfName, Name) : early_Client_GetFrameRateName(client, FrameRateIndex, sizeOfName, Name);
}

INTERNAL void managed_Client_GetFrameRateValue(VdsClient* client, VdsText FrameRateName, COutput_GetFrameRateValue* output);
static COLD void early_Client_GetFrameRateValue(VdsClient* client, VdsText FrameRateName, COutput_GetFrameRateValue* output) {
  (void)FrameRateName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetFrameRateValue){.Result = result};
}
void Client_GetFrameRateValue(VdsClient* client, VdsText FrameRateName, COutput_GetFrameRateValue* output) {
  IS_OPEN() ? managed_Client_GetFrameRateValue(client, FrameRateName, output) : early_Client_GetFrameRateValue(client, FrameRateName, output);
}

INTERNAL void managed_Client_GetLatencySampleCount(VdsClient* client, COutput_GetLatencySampleCount* output);
static COLD void early_Client_GetLatencySampleCount(VdsClient* client, COutput_GetLatencySampleCount* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetLatencySampleCount){.Result = result};
}
void Client_GetLatencySampleCount(VdsClient* client, COutput_GetLatencySampleCount* output) {
  IS_OPEN() ? managed_Client_GetLatencySampleCount(client, output) : early_Client_GetLatencySampleCount(client, output);
}

INTERNAL VdsResult managed_Client_GetLatencySampleName(VdsClient* client, unsigned int LatencySampleIndex, int sizeOfName, char* Name);
static COLD VdsResult early_Client_GetLatencySampleName(VdsClient* client, unsigned int LatencySampleIndex, int sizeOfName, char* Name) {
  (void)LatencySampleIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (Name && sizeOfName > 0) *Name = 0;
  return result;
}
VdsResult Client_GetLatencySampleName(VdsClient* client, unsigned int LatencySampleIndex, int sizeOfName, char* Name) {
  return IS_OPEN() ? managed_Client_GetLatencySampleName(client, LatencySampleIndex, sizeOfName, Name) : early_Client_GetLatencySampleName(client, LatencySampleIndex, sizeOfName, Name);
}

INTERNAL void managed_Client_GetLatencySampleValue(VdsClient* client, VdsText LatencySampleName, COutput_GetLatencySampleValue* output);
static COLD void early_Client_GetLatencySampleValue(VdsClient* client, VdsText LatencySampleName, COutput_GetLatencySampleValue* output) {
  (void)LatencySampleName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetLatencySampleValue){.Result = result};
}
void Client_GetLatencySampleValue(VdsClient* client, VdsText LatencySampleName, COutput_GetLatencySampleValue* output) {
  IS_OPEN() ? managed_Client_GetLatencySampleValue(client, LatencySampleName, output) : early_Client_GetLatencySampleValue(client, LatencySampleName, output);
}

INTERNAL void managed_Client_GetLatencyTotal(VdsClient* client, COutput_GetLatencyTotal* output);
static COLD void early_Client_GetLatencyTotal(VdsClient* client, COutput_GetLatencyTotal* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetLatencyTotal){.Result = result};
}
void Client_GetLatencyTotal(VdsClient* client, COutput_GetLatencyTotal* output) {
  IS_OPEN() ? managed_Client_GetLatencyTotal(client, output) : early_Client_GetLatencyTotal(client, output);
}

INTERNAL void managed_Client_GetSubjectCount(VdsClient* client, COutput_GetSubjectCount* output);
static COLD void early_Client_GetSubjectCount(VdsClient* client, COutput_GetSubjectCount* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSubjectCount){.Result = result};
}
void Client_GetSubjectCount(VdsClient* client, COutput_GetSubjectCount* output) {
  IS_OPEN() ? managed_Client_GetSubjectCount(client, output) : early_Client_GetSubjectCount(client, output);
}

INTERNAL void managed_RetimingClient_GetSubjectCount(VdsClient* client, COutput_GetSubjectCount* output);
static COLD void early_RetimingClient_GetSubjectCount(VdsClient* client, COutput_GetSubjectCount* output) {
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSubjectCount){.Result = result};
}
void RetimingClient_GetSubjectCount(VdsClient* client, COutput_GetSubjectCount* output) {
  IS_OPEN() ? managed_RetimingClient_GetSubjectCount(client, output) : early_RetimingClient_GetSubjectCount(client, output);
}

INTERNAL VdsResult managed_Client_GetSubjectName(VdsClient* client, unsigned int SubjectIndex, int sizeOfSubjectName, char* SubjectName);
static COLD VdsResult early_Client_GetSubjectName(VdsClient* client, unsigned int SubjectIndex, int sizeOfSubjectName, char* SubjectName) {
  (void)SubjectIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (SubjectName && sizeOfSubjectName > 0) *SubjectName = 0;
  return result;
}
VdsResult Client_GetSubjectName(VdsClient* client, unsigned int SubjectIndex, int sizeOfSubjectName, char* SubjectName) {
  return IS_OPEN() ? managed_Client_GetSubjectName(client, SubjectIndex, sizeOfSubjectName, SubjectName) : early_Client_GetSubjectName(client, SubjectIndex, sizeOfSubjectName, SubjectName);
}

INTERNAL VdsResult managed_RetimingClient_GetSubjectName(VdsClient* client, unsigned int SubjectIndex, int sizeOfSubjectName, char* SubjectName);
static COLD VdsResult early_RetimingClient_GetSubjectName(VdsClient* client, unsigned int SubjectIndex, int sizeOfSubjectName, char* SubjectName) {
  (void)SubjectIndex;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (SubjectName && sizeOfSubjectName > 0) *SubjectName = 0;
  return result;
}
VdsResult RetimingClient_GetSubjectName(VdsClient* client, unsigned int SubjectIndex, int sizeOfSubjectName, char* SubjectName) {
  return IS_OPEN() ? managed_RetimingClient_GetSubjectName(client, SubjectIndex, sizeOfSubjectName, SubjectName) : early_RetimingClient_GetSubjectName(client, SubjectIndex, sizeOfSubjectName, SubjectName);
}

INTERNAL VdsResult managed_Client_GetSubjectRootSegmentName(VdsClient* client, VdsText SubjectName, int sizeOfSegmentName, char* SegmentName);
static COLD VdsResult early_Client_GetSubjectRootSegmentName(VdsClient* client, VdsText SubjectName, int sizeOfSegmentName, char* SegmentName) {
  (void)SubjectName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (SegmentName && sizeOfSegmentName > 0) *SegmentName = 0;
  return result;
}
VdsResult Client_GetSubjectRootSegmentName(VdsClient* client, VdsText SubjectName, int sizeOfSegmentName, char* SegmentName) {
  return IS_OPEN() ? managed_Client_GetSubjectRootSegmentName(client, SubjectName, sizeOfSegmentName, SegmentName) : early_Client_GetSubjectRootSegmentName(client, SubjectName, sizeOfSegmentName, SegmentName);
}

INTERNAL VdsResult managed_RetimingClient_GetSubjectRootSegmentName(VdsClient* client, VdsText SubjectName, int sizeOfSegmentName, char* SegmentName);
static COLD VdsResult early_RetimingClient_GetSubjectRootSegmentName(VdsClient* client, VdsText SubjectName, int sizeOfSegmentName, char* SegmentName) {
  (void)SubjectName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (SegmentName && sizeOfSegmentName > 0) *SegmentName = 0;
  return result;
}
VdsResult RetimingClient_GetSubjectRootSegmentName(VdsClient* client, VdsText SubjectName, int sizeOfSegmentName, char* SegmentName) {
  return IS_OPEN() ? managed_RetimingClient_GetSubjectRootSegmentName(client, SubjectName, sizeOfSegmentName, SegmentName) : early_RetimingClient_GetSubjectRootSegmentName(client, SubjectName, sizeOfSegmentName, SegmentName);
}

INTERNAL void managed_Client_GetSegmentCount(VdsClient* client, VdsText SubjectName, COutput_GetSegmentCount* output);
static COLD void early_Client_GetSegmentCount(VdsClient* client, VdsText SubjectName, COutput_GetSegmentCount* output) {
  (void)SubjectName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentCount){.Result = result};
}
void Client_GetSegmentCount(VdsClient* client, VdsText SubjectName, COutput_GetSegmentCount* output) {
  IS_OPEN() ? managed_Client_GetSegmentCount(client, SubjectName, output) : early_Client_GetSegmentCount(client, SubjectName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentCount(VdsClient* client, VdsText SubjectName, COutput_GetSegmentCount* output);
static COLD void early_RetimingClient_GetSegmentCount(VdsClient* client, VdsText SubjectName, COutput_GetSegmentCount* output) {
  (void)SubjectName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentCount){.Result = result};
}
void RetimingClient_GetSegmentCount(VdsClient* client, VdsText SubjectName, COutput_GetSegmentCount* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentCount(client, SubjectName, output) : early_RetimingClient_GetSegmentCount(client, SubjectName, output);
}

INTERNAL VdsResult managed_Client_GetSegmentName(VdsClient* client, VdsText SubjectName, unsigned int SegmentIndex, int sizeOfSegmentName, char* SegmentName);
static COLD VdsResult early_Client_GetSegmentName(VdsClient* client, VdsText SubjectName, unsigned int SegmentIndex, int sizeOfSegmentName, char* SegmentName) {
  (void)SubjectName;
  (void)SegmentIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (SegmentName && sizeOfSegmentName > 0) *SegmentName = 0;
  return result;
}
VdsResult Client_GetSegmentName(VdsClient* client, VdsText SubjectName, unsigned int SegmentIndex, int sizeOfSegmentName, char* SegmentName) {
  return IS_OPEN() ? managed_Client_GetSegmentName(client, SubjectName, SegmentIndex, sizeOfSegmentName, SegmentName) : early_Client_GetSegmentName(client, SubjectName, SegmentIndex, sizeOfSegmentName, SegmentName);
}

INTERNAL VdsResult managed_RetimingClient_GetSegmentName(VdsClient* client, VdsText SubjectName, unsigned int SegmentIndex, int sizeOfSegmentName, char* SegmentName);
static COLD VdsResult early_RetimingClient_GetSegmentName(VdsClient* client, VdsText SubjectName, unsigned int SegmentIndex, int sizeOfSegmentName, char* SegmentName) {
  (void)SubjectName;
  (void)SegmentIndex;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (SegmentName && sizeOfSegmentName > 0) *SegmentName = 0;
  return result;
}
VdsResult RetimingClient_GetSegmentName(VdsClient* client, VdsText SubjectName, unsigned int SegmentIndex, int sizeOfSegmentName, char* SegmentName) {
  return IS_OPEN() ? managed_RetimingClient_GetSegmentName(client, SubjectName, SegmentIndex, sizeOfSegmentName, SegmentName) : early_RetimingClient_GetSegmentName(client, SubjectName, SegmentIndex, sizeOfSegmentName, SegmentName);
}

INTERNAL void managed_Client_GetSegmentChildCount(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentChildCount* output);
static COLD void early_Client_GetSegmentChildCount(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentChildCount* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentChildCount){.Result = result};
}
void Client_GetSegmentChildCount(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentChildCount* output) {
  IS_OPEN() ? managed_Client_GetSegmentChildCount(client, SubjectName, SegmentName, output) : early_Client_GetSegmentChildCount(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentChildCount(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentChildCount* output);
static COLD void early_RetimingClient_GetSegmentChildCount(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentChildCount* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentChildCount){.Result = result};
}
void RetimingClient_GetSegmentChildCount(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentChildCount* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentChildCount(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentChildCount(client, SubjectName, SegmentName, output);
}

INTERNAL VdsResult managed_Client_GetSegmentChildName(VdsClient* client, VdsText SubjectName, VdsText SegmentName, unsigned int SegmentIndex, int sizeOfoutSegmentName, char* outSegmentName);
static COLD VdsResult early_Client_GetSegmentChildName(VdsClient* client, VdsText SubjectName, VdsText SegmentName, unsigned int SegmentIndex, int sizeOfoutSegmentName, char* outSegmentName) {
  (void)SubjectName;
  (void)SegmentName;
  (void)SegmentIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (outSegmentName && sizeOfoutSegmentName > 0) *outSegmentName = 0;
  return result;
}
VdsResult Client_GetSegmentChildName(VdsClient* client, VdsText SubjectName, VdsText SegmentName, unsigned int SegmentIndex, int sizeOfoutSegmentName, char* outSegmentName) {
  return IS_OPEN() ? managed_Client_GetSegmentChildName(client, SubjectName, SegmentName, SegmentIndex, sizeOfoutSegmentName, outSegmentName) : early_Client_GetSegmentChildName(client, SubjectName, SegmentName, SegmentIndex, sizeOfoutSegmentName, outSegmentName);
}

INTERNAL VdsResult managed_RetimingClient_GetSegmentChildName(VdsClient* client, VdsText SubjectName, VdsText SegmentName, unsigned int SegmentIndex, int sizeOfoutSegmentName, char* outSegmentName);
static COLD VdsResult early_RetimingClient_GetSegmentChildName(VdsClient* client, VdsText SubjectName, VdsText SegmentName, unsigned int SegmentIndex, int sizeOfoutSegmentName, char* outSegmentName) {
  (void)SubjectName;
  (void)SegmentName;
  (void)SegmentIndex;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (outSegmentName && sizeOfoutSegmentName > 0) *outSegmentName = 0;
  return result;
}
VdsResult RetimingClient_GetSegmentChildName(VdsClient* client, VdsText SubjectName, VdsText SegmentName, unsigned int SegmentIndex, int sizeOfoutSegmentName, char* outSegmentName) {
  return IS_OPEN() ? managed_RetimingClient_GetSegmentChildName(client, SubjectName, SegmentName, SegmentIndex, sizeOfoutSegmentName, outSegmentName) : early_RetimingClient_GetSegmentChildName(client, SubjectName, SegmentName, SegmentIndex, sizeOfoutSegmentName, outSegmentName);
}

INTERNAL VdsResult managed_Client_GetSegmentParentName(VdsClient* client, VdsText SubjectName, VdsText SegmentName, int sizeOfoutSegmentName, char* outSegmentName);
static COLD VdsResult early_Client_GetSegmentParentName(VdsClient* client, VdsText SubjectName, VdsText SegmentName, int sizeOfoutSegmentName, char* outSegmentName) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (outSegmentName && sizeOfoutSegmentName > 0) *outSegmentName = 0;
  return result;
}
VdsResult Client_GetSegmentParentName(VdsClient* client, VdsText SubjectName, VdsText SegmentName, int sizeOfoutSegmentName, char* outSegmentName) {
  return IS_OPEN() ? managed_Client_GetSegmentParentName(client, SubjectName, SegmentName, sizeOfoutSegmentName, outSegmentName) : early_Client_GetSegmentParentName(client, SubjectName, SegmentName, sizeOfoutSegmentName, outSegmentName);
}

INTERNAL VdsResult managed_RetimingClient_GetSegmentParentName(VdsClient* client, VdsText SubjectName, VdsText SegmentName, int sizeOfoutSegmentName, char* outSegmentName);
static COLD VdsResult early_RetimingClient_GetSegmentParentName(VdsClient* client, VdsText SubjectName, VdsText SegmentName, int sizeOfoutSegmentName, char* outSegmentName) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (outSegmentName && sizeOfoutSegmentName > 0) *outSegmentName = 0;
  return result;
}
VdsResult RetimingClient_GetSegmentParentName(VdsClient* client, VdsText SubjectName, VdsText SegmentName, int sizeOfoutSegmentName, char* outSegmentName) {
  return IS_OPEN() ? managed_RetimingClient_GetSegmentParentName(client, SubjectName, SegmentName, sizeOfoutSegmentName, outSegmentName) : early_RetimingClient_GetSegmentParentName(client, SubjectName, SegmentName, sizeOfoutSegmentName, outSegmentName);
}

INTERNAL void managed_Client_GetObjectQuality(VdsClient* client, VdsText ObjectName, COutput_GetObjectQuality* output);
static COLD void early_Client_GetObjectQuality(VdsClient* client, VdsText ObjectName, COutput_GetObjectQuality* output) {
  (void)ObjectName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetObjectQuality){.Result = result};
}
void Client_GetObjectQuality(VdsClient* client, VdsText ObjectName, COutput_GetObjectQuality* output) {
  IS_OPEN() ? managed_Client_GetObjectQuality(client, ObjectName, output) : early_Client_GetObjectQuality(client, ObjectName, output);
}

INTERNAL void managed_Client_GetSegmentStaticTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticTranslation* output);
static COLD void early_Client_GetSegmentStaticTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticTranslation* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentStaticTranslation){.Result = result};
}
void Client_GetSegmentStaticTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticTranslation* output) {
  IS_OPEN() ? managed_Client_GetSegmentStaticTranslation(client, SubjectName, SegmentName, output) : early_Client_GetSegmentStaticTranslation(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentStaticTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticTranslation* output);
static COLD void early_RetimingClient_GetSegmentStaticTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticTranslation* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentStaticTranslation){.Result = result};
}
void RetimingClient_GetSegmentStaticTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticTranslation* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentStaticTranslation(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentStaticTranslation(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentStaticRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationHelical* output);
static COLD void early_Client_GetSegmentStaticRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationHelical* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentStaticRotationHelical){.Result = result};
}
void Client_GetSegmentStaticRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationHelical* output) {
  IS_OPEN() ? managed_Client_GetSegmentStaticRotationHelical(client, SubjectName, SegmentName, output) : early_Client_GetSegmentStaticRotationHelical(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentStaticRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationHelical* output);
static COLD void early_RetimingClient_GetSegmentStaticRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationHelical* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentStaticRotationHelical){.Result = result};
}
void RetimingClient_GetSegmentStaticRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationHelical* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentStaticRotationHelical(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentStaticRotationHelical(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentStaticRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationMatrix* output);
static COLD void early_Client_GetSegmentStaticRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationMatrix* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentStaticRotationMatrix){.Result = result};
}
void Client_GetSegmentStaticRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationMatrix* output) {
  IS_OPEN() ? managed_Client_GetSegmentStaticRotationMatrix(client, SubjectName, SegmentName, output) : early_Client_GetSegmentStaticRotationMatrix(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentStaticRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationMatrix* output);
static COLD void early_RetimingClient_GetSegmentStaticRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationMatrix* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentStaticRotationMatrix){.Result = result};
}
void RetimingClient_GetSegmentStaticRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationMatrix* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentStaticRotationMatrix(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentStaticRotationMatrix(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentStaticRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationQuaternion* output);
static COLD void early_Client_GetSegmentStaticRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationQuaternion* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentStaticRotationQuaternion){.Result = result};
}
void Client_GetSegmentStaticRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationQuaternion* output) {
  IS_OPEN() ? managed_Client_GetSegmentStaticRotationQuaternion(client, SubjectName, SegmentName, output) : early_Client_GetSegmentStaticRotationQuaternion(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentStaticRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationQuaternion* output);
static COLD void early_RetimingClient_GetSegmentStaticRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationQuaternion* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentStaticRotationQuaternion){.Result = result};
}
void RetimingClient_GetSegmentStaticRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationQuaternion* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentStaticRotationQuaternion(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentStaticRotationQuaternion(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentStaticRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationEulerXYZ* output);
static COLD void early_Client_GetSegmentStaticRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationEulerXYZ* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentStaticRotationEulerXYZ){.Result = result};
}
void Client_GetSegmentStaticRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationEulerXYZ* output) {
  IS_OPEN() ? managed_Client_GetSegmentStaticRotationEulerXYZ(client, SubjectName, SegmentName, output) : early_Client_GetSegmentStaticRotationEulerXYZ(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentStaticRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationEulerXYZ* output);
static COLD void early_RetimingClient_GetSegmentStaticRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationEulerXYZ* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentStaticRotationEulerXYZ){.Result = result};
}
void RetimingClient_GetSegmentStaticRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticRotationEulerXYZ* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentStaticRotationEulerXYZ(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentStaticRotationEulerXYZ(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentStaticScale(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticScale* output);
static COLD void early_Client_GetSegmentStaticScale(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticScale* output) {
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    managed_Client_GetSegmentStaticScale(client, SubjectName, SegmentName, output);
    return;
  }
  if (output) *output = (COutput_GetSegmentStaticScale){.Result = result};
}
void Client_GetSegmentStaticScale(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticScale* output) {
  IS_OPEN() ? managed_Client_GetSegmentStaticScale(client, SubjectName, SegmentName, output) : early_Client_GetSegmentStaticScale(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentStaticScale(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticScale* output);
static COLD void early_RetimingClient_GetSegmentStaticScale(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticScale* output) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    managed_RetimingClient_GetSegmentStaticScale(client, SubjectName, SegmentName, output);
    return;
  }
  if (output) *output = (COutput_GetSegmentStaticScale){.Result = result};
}
void RetimingClient_GetSegmentStaticScale(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentStaticScale* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentStaticScale(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentStaticScale(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentGlobalTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalTranslation* output);
static COLD void early_Client_GetSegmentGlobalTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalTranslation* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentGlobalTranslation){.Result = result};
}
void Client_GetSegmentGlobalTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalTranslation* output) {
  IS_OPEN() ? managed_Client_GetSegmentGlobalTranslation(client, SubjectName, SegmentName, output) : early_Client_GetSegmentGlobalTranslation(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentGlobalTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalTranslation* output);
static COLD void early_RetimingClient_GetSegmentGlobalTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalTranslation* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentGlobalTranslation){.Result = result};
}
void RetimingClient_GetSegmentGlobalTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalTranslation* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentGlobalTranslation(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentGlobalTranslation(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentGlobalRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationHelical* output);
static COLD void early_Client_GetSegmentGlobalRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationHelical* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentGlobalRotationHelical){.Result = result};
}
void Client_GetSegmentGlobalRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationHelical* output) {
  IS_OPEN() ? managed_Client_GetSegmentGlobalRotationHelical(client, SubjectName, SegmentName, output) : early_Client_GetSegmentGlobalRotationHelical(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentGlobalRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationHelical* output);
static COLD void early_RetimingClient_GetSegmentGlobalRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationHelical* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentGlobalRotationHelical){.Result = result};
}
void RetimingClient_GetSegmentGlobalRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationHelical* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentGlobalRotationHelical(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentGlobalRotationHelical(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentGlobalRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationMatrix* output);
static COLD void early_Client_GetSegmentGlobalRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationMatrix* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentGlobalRotationMatrix){.Result = result};
}
void Client_GetSegmentGlobalRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationMatrix* output) {
  IS_OPEN() ? managed_Client_GetSegmentGlobalRotationMatrix(client, SubjectName, SegmentName, output) : early_Client_GetSegmentGlobalRotationMatrix(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentGlobalRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationMatrix* output);
static COLD void early_RetimingClient_GetSegmentGlobalRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationMatrix* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentGlobalRotationMatrix){.Result = result};
}
void RetimingClient_GetSegmentGlobalRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationMatrix* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentGlobalRotationMatrix(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentGlobalRotationMatrix(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentGlobalRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationQuaternion* output);
static COLD void early_Client_GetSegmentGlobalRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationQuaternion* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentGlobalRotationQuaternion){.Result = result};
}
void Client_GetSegmentGlobalRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationQuaternion* output) {
  IS_OPEN() ? managed_Client_GetSegmentGlobalRotationQuaternion(client, SubjectName, SegmentName, output) : early_Client_GetSegmentGlobalRotationQuaternion(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentGlobalRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationQuaternion* output);
static COLD void early_RetimingClient_GetSegmentGlobalRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationQuaternion* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentGlobalRotationQuaternion){.Result = result};
}
void RetimingClient_GetSegmentGlobalRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationQuaternion* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentGlobalRotationQuaternion(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentGlobalRotationQuaternion(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentGlobalRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationEulerXYZ* output);
static COLD void early_Client_GetSegmentGlobalRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationEulerXYZ* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentGlobalRotationEulerXYZ){.Result = result};
}
void Client_GetSegmentGlobalRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationEulerXYZ* output) {
  IS_OPEN() ? managed_Client_GetSegmentGlobalRotationEulerXYZ(client, SubjectName, SegmentName, output) : early_Client_GetSegmentGlobalRotationEulerXYZ(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentGlobalRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationEulerXYZ* output);
static COLD void early_RetimingClient_GetSegmentGlobalRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationEulerXYZ* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentGlobalRotationEulerXYZ){.Result = result};
}
void RetimingClient_GetSegmentGlobalRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalRotationEulerXYZ* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentGlobalRotationEulerXYZ(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentGlobalRotationEulerXYZ(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentGlobalVelocity(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalVelocity* output);
static COLD void early_Client_GetSegmentGlobalVelocity(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalVelocity* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentGlobalVelocity){.Result = result};
}
void Client_GetSegmentGlobalVelocity(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentGlobalVelocity* output) {
  IS_OPEN() ? managed_Client_GetSegmentGlobalVelocity(client, SubjectName, SegmentName, output) : early_Client_GetSegmentGlobalVelocity(client, SubjectName, SegmentName, output);
}

INTERNAL VdsResult managed_Client_SetVelocityWindow(VdsClient* client, double Milliseconds);
static void deferred_Client_SetVelocityWindow(VdsClient* client, Arguments arguments) {
  managed_Client_SetVelocityWindow(client, (double)arguments.at[0]);
}
static COLD VdsResult early_Client_SetVelocityWindow(VdsClient* client, double Milliseconds) {
  const Arguments arguments = {{Milliseconds}};
  if (guard_defer(client, Kind_Client, deferred_Client_SetVelocityWindow, arguments)) return VdsResult_Success;
  const VdsResult result = guard_start(client, Kind_Client);
  if (result == VdsResult_Success) {
    return managed_Client_SetVelocityWindow(client, Milliseconds);
  }
  return result;
}
VdsResult Client_SetVelocityWindow(VdsClient* client, double Milliseconds) {
  return IS_OPEN() ? managed_Client_SetVelocityWindow(client, Milliseconds) : early_Client_SetVelocityWindow(client, Milliseconds);
}

INTERNAL void managed_Client_GetSegmentLocalTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalTranslation* output);
static COLD void early_Client_GetSegmentLocalTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalTranslation* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentLocalTranslation){.Result = result};
}
void Client_GetSegmentLocalTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalTranslation* output) {
  IS_OPEN() ? managed_Client_GetSegmentLocalTranslation(client, SubjectName, SegmentName, output) : early_Client_GetSegmentLocalTranslation(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentLocalTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalTranslation* output);
static COLD void early_RetimingClient_GetSegmentLocalTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalTranslation* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentLocalTranslation){.Result = result};
}
void RetimingClient_GetSegmentLocalTranslation(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalTranslation* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentLocalTranslation(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentLocalTranslation(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentLocalRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationHelical* output);
static COLD void early_Client_GetSegmentLocalRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationHelical* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentLocalRotationHelical){.Result = result};
}
void Client_GetSegmentLocalRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationHelical* output) {
  IS_OPEN() ? managed_Client_GetSegmentLocalRotationHelical(client, SubjectName, SegmentName, output) : early_Client_GetSegmentLocalRotationHelical(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentLocalRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationHelical* output);
static COLD void early_RetimingClient_GetSegmentLocalRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationHelical* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentLocalRotationHelical){.Result = result};
}
void RetimingClient_GetSegmentLocalRotationHelical(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationHelical* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentLocalRotationHelical(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentLocalRotationHelical(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentLocalRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationMatrix* output);
static COLD void early_Client_GetSegmentLocalRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationMatrix* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentLocalRotationMatrix){.Result = result};
}
void Client_GetSegmentLocalRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationMatrix* output) {
  IS_OPEN() ? managed_Client_GetSegmentLocalRotationMatrix(client, SubjectName, SegmentName, output) : early_Client_GetSegmentLocalRotationMatrix(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentLocalRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationMatrix* output);
static COLD void early_RetimingClient_GetSegmentLocalRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationMatrix* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentLocalRotationMatrix){.Result = result};
}
void RetimingClient_GetSegmentLocalRotationMatrix(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationMatrix* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentLocalRotationMatrix(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentLocalRotationMatrix(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentLocalRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationQuaternion* output);
static COLD void early_Client_GetSegmentLocalRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationQuaternion* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentLocalRotationQuaternion){.Result = result};
}
void Client_GetSegmentLocalRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationQuaternion* output) {
  IS_OPEN() ? managed_Client_GetSegmentLocalRotationQuaternion(client, SubjectName, SegmentName, output) : early_Client_GetSegmentLocalRotationQuaternion(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentLocalRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationQuaternion* output);
static COLD void early_RetimingClient_GetSegmentLocalRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationQuaternion* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentLocalRotationQuaternion){.Result = result};
}
void RetimingClient_GetSegmentLocalRotationQuaternion(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationQuaternion* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentLocalRotationQuaternion(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentLocalRotationQuaternion(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetSegmentLocalRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationEulerXYZ* output);
static COLD void early_Client_GetSegmentLocalRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationEulerXYZ* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetSegmentLocalRotationEulerXYZ){.Result = result};
}
void Client_GetSegmentLocalRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationEulerXYZ* output) {
  IS_OPEN() ? managed_Client_GetSegmentLocalRotationEulerXYZ(client, SubjectName, SegmentName, output) : early_Client_GetSegmentLocalRotationEulerXYZ(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_RetimingClient_GetSegmentLocalRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationEulerXYZ* output);
static COLD void early_RetimingClient_GetSegmentLocalRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationEulerXYZ* output) {
  (void)SubjectName;
  (void)SegmentName;
  const VdsResult result = guard_unconnected(client, Kind_RetimingClient);
  if (output) *output = (COutput_GetSegmentLocalRotationEulerXYZ){.Result = result};
}
void RetimingClient_GetSegmentLocalRotationEulerXYZ(VdsClient* client, VdsText SubjectName, VdsText SegmentName, COutput_GetSegmentLocalRotationEulerXYZ* output) {
  IS_OPEN() ? managed_RetimingClient_GetSegmentLocalRotationEulerXYZ(client, SubjectName, SegmentName, output) : early_RetimingClient_GetSegmentLocalRotationEulerXYZ(client, SubjectName, SegmentName, output);
}

INTERNAL void managed_Client_GetMarkerCount(VdsClient* client, VdsText SubjectName, COutput_GetMarkerCount* output);
static COLD void early_Client_GetMarkerCount(VdsClient* client, VdsText SubjectName, COutput_GetMarkerCount* output) {
  (void)SubjectName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetMarkerCount){.Result = result};
}
void Client_GetMarkerCount(VdsClient* client, VdsText SubjectName, COutput_GetMarkerCount* output) {
  IS_OPEN() ? managed_Client_GetMarkerCount(client, SubjectName, output) : early_Client_GetMarkerCount(client, SubjectName, output);
}

INTERNAL VdsResult managed_Client_GetMarkerName(VdsClient* client, VdsText SubjectName, unsigned int MarkerIndex, int sizeOfMarkerName, char* MarkerName);
static COLD VdsResult early_Client_GetMarkerName(VdsClient* client, VdsText SubjectName, unsigned int MarkerIndex, int sizeOfMarkerName, char* MarkerName) {
  (void)SubjectName;
  (void)MarkerIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (MarkerName && sizeOfMarkerName > 0) *MarkerName = 0;
  return result;
}
VdsResult Client_GetMarkerName(VdsClient* client, VdsText SubjectName, unsigned int MarkerIndex, int sizeOfMarkerName, char* MarkerName) {
  return IS_OPEN() ? managed_Client_GetMarkerName(client, SubjectName, MarkerIndex, sizeOfMarkerName, MarkerName) : early_Client_GetMarkerName(client, SubjectName, MarkerIndex, sizeOfMarkerName, MarkerName);
}

INTERNAL VdsResult managed_Client_GetMarkerParentName(VdsClient* client, VdsText SubjectName, VdsText MarkerName, int sizeOfSegmentName, char* SegmentName);
static COLD VdsResult early_Client_GetMarkerParentName(VdsClient* client, VdsText SubjectName, VdsText MarkerName, int sizeOfSegmentName, char* SegmentName) {
  (void)SubjectName;
  (void)MarkerName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (SegmentName && sizeOfSegmentName > 0) *SegmentName = 0;
  return result;
}
VdsResult Client_GetMarkerParentName(VdsClient* client, VdsText SubjectName, VdsText MarkerName, int sizeOfSegmentName, char* SegmentName) {
  return IS_OPEN() ? managed_Client_GetMarkerParentName(client, SubjectName, MarkerName, sizeOfSegmentName, SegmentName) : early_Client_GetMarkerParentName(client, SubjectName, MarkerName, sizeOfSegmentName, SegmentName);
}

INTERNAL void managed_Client_GetMarkerGlobalTranslation(VdsClient* client, VdsText SubjectName, VdsText MarkerName, COutput_GetMarkerGlobalTranslation* output);
static COLD void early_Client_GetMarkerGlobalTranslation(VdsClient* client, VdsText SubjectName, VdsText MarkerName, COutput_GetMarkerGlobalTranslation* output) {
  (void)SubjectName;
  (void)MarkerName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetMarkerGlobalTranslation){.Result = result};
}
void Client_GetMarkerGlobalTranslation(VdsClient* client, VdsText SubjectName, VdsText MarkerName, COutput_GetMarkerGlobalTranslation* output) {
  IS_OPEN() ? managed_Client_GetMarkerGlobalTranslation(client, SubjectName, MarkerName, output) : early_Client_GetMarkerGlobalTranslation(client, SubjectName, MarkerName, output);
}

INTERNAL void managed_Client_GetMarkerRayContributionCount(VdsClient* client, VdsText SubjectName, VdsText MarkerName, COutput_GetMarkerRayContributionCount* output);
static COLD void early_Client_GetMarkerRayContributionCount(VdsClient* client, VdsText SubjectName, VdsText MarkerName, COutput_GetMarkerRayContributionCount* output) {
  (void)SubjectName;
  (void)MarkerName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetMarkerRayContributionCount){.Result = result};
}
void Client_GetMarkerRayContributionCount(VdsClient* client, VdsText SubjectName, VdsText MarkerName, COutput_GetMarkerRayContributionCount* output) {
  IS_OPEN() ? managed_Client_GetMarkerRayContributionCount(client, SubjectName, MarkerName, output) : early_Client_GetMarkerRayContributionCount(client, SubjectName, MarkerName, output);
}

INTERNAL void managed_Client_GetMarkerRayContribution(VdsClient* client, VdsText SubjectName, VdsText MarkerName, unsigned int MarkerRayContributionIndex, COutput_GetMarkerRayContribution* output);
static COLD void early_Client_GetMarkerRayContribution(VdsClient* client, VdsText SubjectName, VdsText MarkerName, unsigned int MarkerRayContributionIndex, COutput_GetMarkerRayContribution* output) {
  (void)SubjectName;
  (void)MarkerName;
  (void)MarkerRayContributionIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetMarkerRayContribution){.Result = result};
}
void Client_GetMarkerRayContribution(VdsClient* client, VdsText SubjectName, VdsText MarkerName, unsigned int MarkerRayContributionIndex, COutput_GetMarkerRayContribution* output) {
  IS_OPEN() ? managed_Client_GetMarkerRayContribution(client, SubjectName, MarkerName, MarkerRayContributionIndex, output) : early_Client_GetMarkerRayContribution(client, SubjectName, MarkerName, MarkerRayContributionIndex, output);
}

INTERNAL void managed_Client_GetUnlabeledMarkerCount(VdsClient* client, COutput_GetUnlabeledMarkerCount* output);
static COLD void early_Client_GetUnlabeledMarkerCount(VdsClient* client, COutput_GetUnlabeledMarkerCount* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetUnlabeledMarkerCount){.Result = result};
}
void Client_GetUnlabeledMarkerCount(VdsClient* client, COutput_GetUnlabeledMarkerCount* output) {
  IS_OPEN() ? managed_Client_GetUnlabeledMarkerCount(client, output) : early_Client_GetUnlabeledMarkerCount(client, output);
}

INTERNAL void managed_Client_GetUnlabeledMarkerGlobalTranslation(VdsClient* client, unsigned int MarkerIndex, COutput_GetUnlabeledMarkerGlobalTranslation* output);
static COLD void early_Client_GetUnlabeledMarkerGlobalTranslation(VdsClient* client, unsigned int MarkerIndex, COutput_GetUnlabeledMarkerGlobalTranslation* output) {
  (void)MarkerIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetUnlabeledMarkerGlobalTranslation){.Result = result};
}
void Client_GetUnlabeledMarkerGlobalTranslation(VdsClient* client, unsigned int MarkerIndex, COutput_GetUnlabeledMarkerGlobalTranslation* output) {
  IS_OPEN() ? managed_Client_GetUnlabeledMarkerGlobalTranslation(client, MarkerIndex, output) : early_Client_GetUnlabeledMarkerGlobalTranslation(client, MarkerIndex, output);
}

INTERNAL void managed_Client_GetLabeledMarkerCount(VdsClient* client, COutput_GetLabeledMarkerCount* output);
static COLD void early_Client_GetLabeledMarkerCount(VdsClient* client, COutput_GetLabeledMarkerCount* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetLabeledMarkerCount){.Result = result};
}
void Client_GetLabeledMarkerCount(VdsClient* client, COutput_GetLabeledMarkerCount* output) {
  IS_OPEN() ? managed_Client_GetLabeledMarkerCount(client, output) : early_Client_GetLabeledMarkerCount(client, output);
}

INTERNAL void managed_Client_GetLabeledMarkerGlobalTranslation(VdsClient* client, unsigned int MarkerIndex, COutput_GetLabeledMarkerGlobalTranslation* output);
static COLD void early_Client_GetLabeledMarkerGlobalTranslation(VdsClient* client, unsigned int MarkerIndex, COutput_GetLabeledMarkerGlobalTranslation* output) {
  (void)MarkerIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetLabeledMarkerGlobalTranslation){.Result = result};
}
void Client_GetLabeledMarkerGlobalTranslation(VdsClient* client, unsigned int MarkerIndex, COutput_GetLabeledMarkerGlobalTranslation* output) {
  IS_OPEN() ? managed_Client_GetLabeledMarkerGlobalTranslation(client, MarkerIndex, output) : early_Client_GetLabeledMarkerGlobalTranslation(client, MarkerIndex, output);
}

INTERNAL void managed_Client_GetLabeledMarkerData(VdsClient* client, unsigned int MarkerIndex, COutput_GetLabeledMarkerData* output);
static COLD void early_Client_GetLabeledMarkerData(VdsClient* client, unsigned int MarkerIndex, COutput_GetLabeledMarkerData* output) {
  (void)MarkerIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetLabeledMarkerData){.Result = result};
}
void Client_GetLabeledMarkerData(VdsClient* client, unsigned int MarkerIndex, COutput_GetLabeledMarkerData* output) {
  IS_OPEN() ? managed_Client_GetLabeledMarkerData(client, MarkerIndex, output) : early_Client_GetLabeledMarkerData(client, MarkerIndex, output);
}

INTERNAL void managed_Client_GetDeviceCount(VdsClient* client, COutput_GetDeviceCount* output);
static COLD void early_Client_GetDeviceCount(VdsClient* client, COutput_GetDeviceCount* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetDeviceCount){.Result = result};
}
void Client_GetDeviceCount(VdsClient* client, COutput_GetDeviceCount* output) {
  IS_OPEN() ? managed_Client_GetDeviceCount(client, output) : early_Client_GetDeviceCount(client, output);
}

INTERNAL VdsResult managed_Client_GetDeviceName(VdsClient* client, unsigned int DeviceIndex, int sizeOfDeviceName, char* DeviceName, VdsDeviceType* DeviceType);
static COLD VdsResult early_Client_GetDeviceName(VdsClient* client, unsigned int DeviceIndex, int sizeOfDeviceName, char* DeviceName, VdsDeviceType* DeviceType) {
  (void)DeviceIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (DeviceName && sizeOfDeviceName > 0) *DeviceName = 0;
  if (DeviceType) *DeviceType = 0;
  return result;
}
VdsResult Client_GetDeviceName(VdsClient* client, unsigned int DeviceIndex, int sizeOfDeviceName, char* DeviceName, VdsDeviceType* DeviceType) {
  return IS_OPEN() ? managed_Client_GetDeviceName(client, DeviceIndex, sizeOfDeviceName, DeviceName, DeviceType) : early_Client_GetDeviceName(client, DeviceIndex, sizeOfDeviceName, DeviceName, DeviceType);
}

INTERNAL void managed_Client_GetDeviceOutputCount(VdsClient* client, VdsText DeviceName, COutput_GetDeviceOutputCount* output);
static COLD void early_Client_GetDeviceOutputCount(VdsClient* client, VdsText DeviceName, COutput_GetDeviceOutputCount* output) {
  (void)DeviceName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetDeviceOutputCount){.Result = result};
}
void Client_GetDeviceOutputCount(VdsClient* client, VdsText DeviceName, COutput_GetDeviceOutputCount* output) {
  IS_OPEN() ? managed_Client_GetDeviceOutputCount(client, DeviceName, output) : early_Client_GetDeviceOutputCount(client, DeviceName, output);
}

INTERNAL VdsResult managed_Client_GetDeviceOutputName(VdsClient* client, VdsText DeviceName, unsigned int DeviceOutputIndex, int sizeOfDeviceOutputName, char* DeviceOutputName, VdsUnit* DeviceOutputUnit);
static COLD VdsResult early_Client_GetDeviceOutputName(VdsClient* client, VdsText DeviceName, unsigned int DeviceOutputIndex, int sizeOfDeviceOutputName, char* DeviceOutputName, VdsUnit* DeviceOutputUnit) {
  (void)DeviceName;
  (void)DeviceOutputIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (DeviceOutputName && sizeOfDeviceOutputName > 0) *DeviceOutputName = 0;
  if (DeviceOutputUnit) *DeviceOutputUnit = 0;
  return result;
}
VdsResult Client_GetDeviceOutputName(VdsClient* client, VdsText DeviceName, unsigned int DeviceOutputIndex, int sizeOfDeviceOutputName, char* DeviceOutputName, VdsUnit* DeviceOutputUnit) {
  return IS_OPEN() ? managed_Client_GetDeviceOutputName(client, DeviceName, DeviceOutputIndex, sizeOfDeviceOutputName, DeviceOutputName, DeviceOutputUnit) : early_Client_GetDeviceOutputName(client, DeviceName, DeviceOutputIndex, sizeOfDeviceOutputName, DeviceOutputName, DeviceOutputUnit);
}

INTERNAL VdsResult managed_Client_GetDeviceOutputComponentName(VdsClient* client, VdsText DeviceName, unsigned int DeviceOutputIndex, int sizeOfDeviceOutputName, char* DeviceOutputName, int sizeOfDeviceOutputComponentName, char* DeviceOutputComponentName, VdsUnit* DeviceOutputUnit);
static COLD VdsResult early_Client_GetDeviceOutputComponentName(VdsClient* client, VdsText DeviceName, unsigned int DeviceOutputIndex, int sizeOfDeviceOutputName, char* DeviceOutputName, int sizeOfDeviceOutputComponentName, char* DeviceOutputComponentName, VdsUnit* DeviceOutputUnit) {
  (void)DeviceName;
  (void)DeviceOutputIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (DeviceOutputName && sizeOfDeviceOutputName > 0) *DeviceOutputName = 0;
  if (DeviceOutputComponentName && sizeOfDeviceOutputComponentName > 0) *DeviceOutputComponentName = 0;
  if (DeviceOutputUnit) *DeviceOutputUnit = 0;
  return result;
}
VdsResult Client_GetDeviceOutputComponentName(VdsClient* client, VdsText DeviceName, unsigned int DeviceOutputIndex, int sizeOfDeviceOutputName, char* DeviceOutputName, int sizeOfDeviceOutputComponentName, char* DeviceOutputComponentName, VdsUnit* DeviceOutputUnit) {
  return IS_OPEN() ? managed_Client_GetDeviceOutputComponentName(client, DeviceName, DeviceOutputIndex, sizeOfDeviceOutputName, DeviceOutputName, sizeOfDeviceOutputComponentName, DeviceOutputComponentName, DeviceOutputUnit) : early_Client_GetDeviceOutputComponentName(client, DeviceName, DeviceOutputIndex, sizeOfDeviceOutputName, DeviceOutputName, sizeOfDeviceOutputComponentName, DeviceOutputComponentName, DeviceOutputUnit);
}

INTERNAL void managed_Client_GetDeviceOutputValue(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, COutput_GetDeviceOutputValue* output);
static COLD void early_Client_GetDeviceOutputValue(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, COutput_GetDeviceOutputValue* output) {
  (void)DeviceName;
  (void)DeviceOutputName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetDeviceOutputValue){.Result = result};
}
void Client_GetDeviceOutputValue(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, COutput_GetDeviceOutputValue* output) {
  IS_OPEN() ? managed_Client_GetDeviceOutputValue(client, DeviceName, DeviceOutputName, output) : early_Client_GetDeviceOutputValue(client, DeviceName, DeviceOutputName, output);
}

INTERNAL void managed_Client_GetDeviceOutputSubsamples(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, COutput_GetDeviceOutputSubsamples* output);
static COLD void early_Client_GetDeviceOutputSubsamples(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, COutput_GetDeviceOutputSubsamples* output) {
  (void)DeviceName;
  (void)DeviceOutputName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetDeviceOutputSubsamples){.Result = result};
}
void Client_GetDeviceOutputSubsamples(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, COutput_GetDeviceOutputSubsamples* output) {
  IS_OPEN() ? managed_Client_GetDeviceOutputSubsamples(client, DeviceName, DeviceOutputName, output) : early_Client_GetDeviceOutputSubsamples(client, DeviceName, DeviceOutputName, output);
}

INTERNAL void managed_Client_GetDeviceOutputValueForSubsample(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, unsigned int Subsample, COutput_GetDeviceOutputValue* output);
static COLD void early_Client_GetDeviceOutputValueForSubsample(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, unsigned int Subsample, COutput_GetDeviceOutputValue* output) {
  (void)DeviceName;
  (void)DeviceOutputName;
  (void)Subsample;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetDeviceOutputValue){.Result = result};
}
void Client_GetDeviceOutputValueForSubsample(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, unsigned int Subsample, COutput_GetDeviceOutputValue* output) {
  IS_OPEN() ? managed_Client_GetDeviceOutputValueForSubsample(client, DeviceName, DeviceOutputName, Subsample, output) : early_Client_GetDeviceOutputValueForSubsample(client, DeviceName, DeviceOutputName, Subsample, output);
}

INTERNAL void managed_Client_GetDeviceOutputComponentValue(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, VdsText DeviceOutputComponentName, COutput_GetDeviceOutputValue* output);
static COLD void early_Client_GetDeviceOutputComponentValue(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, VdsText DeviceOutputComponentName, COutput_GetDeviceOutputValue* output) {
  (void)DeviceName;
  (void)DeviceOutputName;
  (void)DeviceOutputComponentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetDeviceOutputValue){.Result = result};
}
void Client_GetDeviceOutputComponentValue(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, VdsText DeviceOutputComponentName, COutput_GetDeviceOutputValue* output) {
  IS_OPEN() ? managed_Client_GetDeviceOutputComponentValue(client, DeviceName, DeviceOutputName, DeviceOutputComponentName, output) : early_Client_GetDeviceOutputComponentValue(client, DeviceName, DeviceOutputName, DeviceOutputComponentName, output);
}

INTERNAL void managed_Client_GetDeviceOutputComponentSubsamples(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, VdsText DeviceOutputComponentName, COutput_GetDeviceOutputSubsamples* output);
static COLD void early_Client_GetDeviceOutputComponentSubsamples(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, VdsText DeviceOutputComponentName, COutput_GetDeviceOutputSubsamples* output) {
  (void)DeviceName;
  (void)DeviceOutputName;
  (void)DeviceOutputComponentName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetDeviceOutputSubsamples){.Result = result};
}
void Client_GetDeviceOutputComponentSubsamples(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, VdsText DeviceOutputComponentName, COutput_GetDeviceOutputSubsamples* output) {
  IS_OPEN() ? managed_Client_GetDeviceOutputComponentSubsamples(client, DeviceName, DeviceOutputName, DeviceOutputComponentName, output) : early_Client_GetDeviceOutputComponentSubsamples(client, DeviceName, DeviceOutputName, DeviceOutputComponentName, output);
}

INTERNAL void managed_Client_GetDeviceOutputComponentValueForSubsample(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, VdsText DeviceOutputComponentName, unsigned int Subsample, COutput_GetDeviceOutputValue* output);
static COLD void early_Client_GetDeviceOutputComponentValueForSubsample(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, VdsText DeviceOutputComponentName, unsigned int Subsample, COutput_GetDeviceOutputValue* output) {
  (void)DeviceName;
  (void)DeviceOutputName;
  (void)DeviceOutputComponentName;
  (void)Subsample;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetDeviceOutputValue){.Result = result};
}
void Client_GetDeviceOutputComponentValueForSubsample(VdsClient* client, VdsText DeviceName, VdsText DeviceOutputName, VdsText DeviceOutputComponentName, unsigned int Subsample, COutput_GetDeviceOutputValue* output) {
  IS_OPEN() ? managed_Client_GetDeviceOutputComponentValueForSubsample(client, DeviceName, DeviceOutputName, DeviceOutputComponentName, Subsample, output) : early_Client_GetDeviceOutputComponentValueForSubsample(client, DeviceName, DeviceOutputName, DeviceOutputComponentName, Subsample, output);
}

INTERNAL void managed_Client_GetForcePlateCount(VdsClient* client, COutput_GetForcePlateCount* output);
static COLD void early_Client_GetForcePlateCount(VdsClient* client, COutput_GetForcePlateCount* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetForcePlateCount){.Result = result};
}
void Client_GetForcePlateCount(VdsClient* client, COutput_GetForcePlateCount* output) {
  IS_OPEN() ? managed_Client_GetForcePlateCount(client, output) : early_Client_GetForcePlateCount(client, output);
}

INTERNAL void managed_Client_GetForcePlateDeviceId(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetForcePlateDeviceId* output);
static COLD void early_Client_GetForcePlateDeviceId(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetForcePlateDeviceId* output) {
  (void)ForcePlateIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetForcePlateDeviceId){.Result = result};
}
void Client_GetForcePlateDeviceId(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetForcePlateDeviceId* output) {
  IS_OPEN() ? managed_Client_GetForcePlateDeviceId(client, ForcePlateIndex, output) : early_Client_GetForcePlateDeviceId(client, ForcePlateIndex, output);
}

INTERNAL void managed_Client_GetForcePlateSubsamples(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetForcePlateSubsamples* output);
static COLD void early_Client_GetForcePlateSubsamples(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetForcePlateSubsamples* output) {
  (void)ForcePlateIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetForcePlateSubsamples){.Result = result};
}
void Client_GetForcePlateSubsamples(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetForcePlateSubsamples* output) {
  IS_OPEN() ? managed_Client_GetForcePlateSubsamples(client, ForcePlateIndex, output) : early_Client_GetForcePlateSubsamples(client, ForcePlateIndex, output);
}

INTERNAL void managed_Client_GetGlobalForceVector(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetGlobalForceVector* output);
static COLD void early_Client_GetGlobalForceVector(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetGlobalForceVector* output) {
  (void)ForcePlateIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetGlobalForceVector){.Result = result};
}
void Client_GetGlobalForceVector(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetGlobalForceVector* output) {
  IS_OPEN() ? managed_Client_GetGlobalForceVector(client, ForcePlateIndex, output) : early_Client_GetGlobalForceVector(client, ForcePlateIndex, output);
}

INTERNAL void managed_Client_GetGlobalForceVectorForSubsample(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetGlobalForceVector* output);
static COLD void early_Client_GetGlobalForceVectorForSubsample(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetGlobalForceVector* output) {
  (void)ForcePlateIndex;
  (void)Subsample;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetGlobalForceVector){.Result = result};
}
void Client_GetGlobalForceVectorForSubsample(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetGlobalForceVector* output) {
  IS_OPEN() ? managed_Client_GetGlobalForceVectorForSubsample(client, ForcePlateIndex, Subsample, output) : early_Client_GetGlobalForceVectorForSubsample(client, ForcePlateIndex, Subsample, output);
}

INTERNAL void managed_Client_GetLocalForceVector(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetLocalForceVector* output);
static COLD void early_Client_GetLocalForceVector(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetLocalForceVector* output) {
  (void)ForcePlateIndex;
  (void)Subsample;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetLocalForceVector){.Result = result};
}
void Client_GetLocalForceVector(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetLocalForceVector* output) {
  IS_OPEN() ? managed_Client_GetLocalForceVector(client, ForcePlateIndex, Subsample, output) : early_Client_GetLocalForceVector(client, ForcePlateIndex, Subsample, output);
}

INTERNAL void managed_Client_GetGlobalMomentVector(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetGlobalMomentVector* output);
static COLD void early_Client_GetGlobalMomentVector(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetGlobalMomentVector* output) {
  (void)ForcePlateIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetGlobalMomentVector){.Result = result};
}
void Client_GetGlobalMomentVector(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetGlobalMomentVector* output) {
  IS_OPEN() ? managed_Client_GetGlobalMomentVector(client, ForcePlateIndex, output) : early_Client_GetGlobalMomentVector(client, ForcePlateIndex, output);
}

INTERNAL void managed_Client_GetGlobalMomentVectorForSubsample(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetGlobalMomentVector* output);
static COLD void early_Client_GetGlobalMomentVectorForSubsample(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetGlobalMomentVector* output) {
  (void)ForcePlateIndex;
  (void)Subsample;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetGlobalMomentVector){.Result = result};
}
void Client_GetGlobalMomentVectorForSubsample(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetGlobalMomentVector* output) {
  IS_OPEN() ? managed_Client_GetGlobalMomentVectorForSubsample(client, ForcePlateIndex, Subsample, output) : early_Client_GetGlobalMomentVectorForSubsample(client, ForcePlateIndex, Subsample, output);
}

INTERNAL void managed_Client_GetLocalMomentVector(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetLocalMomentVector* output);
static COLD void early_Client_GetLocalMomentVector(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetLocalMomentVector* output) {
  (void)ForcePlateIndex;
  (void)Subsample;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetLocalMomentVector){.Result = result};
}
void Client_GetLocalMomentVector(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetLocalMomentVector* output) {
  IS_OPEN() ? managed_Client_GetLocalMomentVector(client, ForcePlateIndex, Subsample, output) : early_Client_GetLocalMomentVector(client, ForcePlateIndex, Subsample, output);
}

INTERNAL void managed_Client_GetGlobalCentreOfPressure(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetGlobalCentreOfPressure* output);
static COLD void early_Client_GetGlobalCentreOfPressure(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetGlobalCentreOfPressure* output) {
  (void)ForcePlateIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetGlobalCentreOfPressure){.Result = result};
}
void Client_GetGlobalCentreOfPressure(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetGlobalCentreOfPressure* output) {
  IS_OPEN() ? managed_Client_GetGlobalCentreOfPressure(client, ForcePlateIndex, output) : early_Client_GetGlobalCentreOfPressure(client, ForcePlateIndex, output);
}

INTERNAL void managed_Client_GetGlobalCentreOfPressureForSubsample(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetGlobalCentreOfPressure* output);
static COLD void early_Client_GetGlobalCentreOfPressureForSubsample(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetGlobalCentreOfPressure* output) {
  (void)ForcePlateIndex;
  (void)Subsample;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetGlobalCentreOfPressure){.Result = result};
}
void Client_GetGlobalCentreOfPressureForSubsample(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetGlobalCentreOfPressure* output) {
  IS_OPEN() ? managed_Client_GetGlobalCentreOfPressureForSubsample(client, ForcePlateIndex, Subsample, output) : early_Client_GetGlobalCentreOfPressureForSubsample(client, ForcePlateIndex, Subsample, output);
}

INTERNAL void managed_Client_GetLocalCentreOfPressure(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetLocalCentreOfPressure* output);
static COLD void early_Client_GetLocalCentreOfPressure(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetLocalCentreOfPressure* output) {
  (void)ForcePlateIndex;
  (void)Subsample;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetLocalCentreOfPressure){.Result = result};
}
void Client_GetLocalCentreOfPressure(VdsClient* client, unsigned int ForcePlateIndex, unsigned int Subsample, COutput_GetLocalCentreOfPressure* output) {
  IS_OPEN() ? managed_Client_GetLocalCentreOfPressure(client, ForcePlateIndex, Subsample, output) : early_Client_GetLocalCentreOfPressure(client, ForcePlateIndex, Subsample, output);
}

INTERNAL void managed_Client_GetForcePlateVoltageCount(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetForcePlateVoltageCount* output);
static COLD void early_Client_GetForcePlateVoltageCount(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetForcePlateVoltageCount* output) {
  (void)ForcePlateIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetForcePlateVoltageCount){.Result = result};
}
void Client_GetForcePlateVoltageCount(VdsClient* client, unsigned int ForcePlateIndex, COutput_GetForcePlateVoltageCount* output) {
  IS_OPEN() ? managed_Client_GetForcePlateVoltageCount(client, ForcePlateIndex, output) : early_Client_GetForcePlateVoltageCount(client, ForcePlateIndex, output);
}

INTERNAL void managed_Client_GetForcePlateVoltage(VdsClient* client, unsigned int ForcePlateIndex, unsigned int VoltageIndex, unsigned int Subsample, COutput_GetForcePlateVoltage* output);
static COLD void early_Client_GetForcePlateVoltage(VdsClient* client, unsigned int ForcePlateIndex, unsigned int VoltageIndex, unsigned int Subsample, COutput_GetForcePlateVoltage* output) {
  (void)ForcePlateIndex;
  (void)VoltageIndex;
  (void)Subsample;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetForcePlateVoltage){.Result = result};
}
void Client_GetForcePlateVoltage(VdsClient* client, unsigned int ForcePlateIndex, unsigned int VoltageIndex, unsigned int Subsample, COutput_GetForcePlateVoltage* output) {
  IS_OPEN() ? managed_Client_GetForcePlateVoltage(client, ForcePlateIndex, VoltageIndex, Subsample, output) : early_Client_GetForcePlateVoltage(client, ForcePlateIndex, VoltageIndex, Subsample, output);
}

INTERNAL void managed_Client_GetEyeTrackerCount(VdsClient* client, COutput_GetEyeTrackerCount* output);
static COLD void early_Client_GetEyeTrackerCount(VdsClient* client, COutput_GetEyeTrackerCount* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetEyeTrackerCount){.Result = result};
}
void Client_GetEyeTrackerCount(VdsClient* client, COutput_GetEyeTrackerCount* output) {
  IS_OPEN() ? managed_Client_GetEyeTrackerCount(client, output) : early_Client_GetEyeTrackerCount(client, output);
}

INTERNAL void managed_Client_GetEyeTrackerDeviceId(VdsClient* client, unsigned int EyeTrackerIndex, COutput_GetEyeTrackerDeviceId* output);
static COLD void early_Client_GetEyeTrackerDeviceId(VdsClient* client, unsigned int EyeTrackerIndex, COutput_GetEyeTrackerDeviceId* output) {
  (void)EyeTrackerIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetEyeTrackerDeviceId){.Result = result};
}
void Client_GetEyeTrackerDeviceId(VdsClient* client, unsigned int EyeTrackerIndex, COutput_GetEyeTrackerDeviceId* output) {
  IS_OPEN() ? managed_Client_GetEyeTrackerDeviceId(client, EyeTrackerIndex, output) : early_Client_GetEyeTrackerDeviceId(client, EyeTrackerIndex, output);
}

INTERNAL void managed_Client_GetEyeTrackerGlobalPosition(VdsClient* client, unsigned int EyeTrackerIndex, COutput_GetEyeTrackerGlobalPosition* output);
static COLD void early_Client_GetEyeTrackerGlobalPosition(VdsClient* client, unsigned int EyeTrackerIndex, COutput_GetEyeTrackerGlobalPosition* output) {
  (void)EyeTrackerIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetEyeTrackerGlobalPosition){.Result = result};
}
void Client_GetEyeTrackerGlobalPosition(VdsClient* client, unsigned int EyeTrackerIndex, COutput_GetEyeTrackerGlobalPosition* output) {
  IS_OPEN() ? managed_Client_GetEyeTrackerGlobalPosition(client, EyeTrackerIndex, output) : early_Client_GetEyeTrackerGlobalPosition(client, EyeTrackerIndex, output);
}

INTERNAL void managed_Client_GetEyeTrackerGlobalGazeVector(VdsClient* client, unsigned int EyeTrackerIndex, COutput_GetEyeTrackerGlobalGazeVector* output);
static COLD void early_Client_GetEyeTrackerGlobalGazeVector(VdsClient* client, unsigned int EyeTrackerIndex, COutput_GetEyeTrackerGlobalGazeVector* output) {
  (void)EyeTrackerIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetEyeTrackerGlobalGazeVector){.Result = result};
}
void Client_GetEyeTrackerGlobalGazeVector(VdsClient* client, unsigned int EyeTrackerIndex, COutput_GetEyeTrackerGlobalGazeVector* output) {
  IS_OPEN() ? managed_Client_GetEyeTrackerGlobalGazeVector(client, EyeTrackerIndex, output) : early_Client_GetEyeTrackerGlobalGazeVector(client, EyeTrackerIndex, output);
}

INTERNAL void managed_Client_GetCameraCount(VdsClient* client, COutput_GetCameraCount* output);
static COLD void early_Client_GetCameraCount(VdsClient* client, COutput_GetCameraCount* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraCount){.Result = result};
}
void Client_GetCameraCount(VdsClient* client, COutput_GetCameraCount* output) {
  IS_OPEN() ? managed_Client_GetCameraCount(client, output) : early_Client_GetCameraCount(client, output);
}

INTERNAL VdsResult managed_Client_GetCameraName(VdsClient* client, unsigned int CameraIndex, int sizeOfCameraName, char* CameraName);
static COLD VdsResult early_Client_GetCameraName(VdsClient* client, unsigned int CameraIndex, int sizeOfCameraName, char* CameraName) {
  (void)CameraIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (CameraName && sizeOfCameraName > 0) *CameraName = 0;
  return result;
}
VdsResult Client_GetCameraName(VdsClient* client, unsigned int CameraIndex, int sizeOfCameraName, char* CameraName) {
  return IS_OPEN() ? managed_Client_GetCameraName(client, CameraIndex, sizeOfCameraName, CameraName) : early_Client_GetCameraName(client, CameraIndex, sizeOfCameraName, CameraName);
}

INTERNAL void managed_Client_GetDynamicCameraCount(VdsClient* client, COutput_GetCameraCount* output);
static COLD void early_Client_GetDynamicCameraCount(VdsClient* client, COutput_GetCameraCount* output) {
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraCount){.Result = result};
}
void Client_GetDynamicCameraCount(VdsClient* client, COutput_GetCameraCount* output) {
  IS_OPEN() ? managed_Client_GetDynamicCameraCount(client, output) : early_Client_GetDynamicCameraCount(client, output);
}

INTERNAL VdsResult managed_Client_GetDynamicCameraName(VdsClient* client, unsigned int CameraIndex, int sizeOfCameraName, char* CameraName);
static COLD VdsResult early_Client_GetDynamicCameraName(VdsClient* client, unsigned int CameraIndex, int sizeOfCameraName, char* CameraName) {
  (void)CameraIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (CameraName && sizeOfCameraName > 0) *CameraName = 0;
  return result;
}
VdsResult Client_GetDynamicCameraName(VdsClient* client, unsigned int CameraIndex, int sizeOfCameraName, char* CameraName) {
  return IS_OPEN() ? managed_Client_GetDynamicCameraName(client, CameraIndex, sizeOfCameraName, CameraName) : early_Client_GetDynamicCameraName(client, CameraIndex, sizeOfCameraName, CameraName);
}

INTERNAL void managed_Client_GetCameraId(VdsClient* client, VdsText CameraName, COutput_GetCameraId* output);
static COLD void early_Client_GetCameraId(VdsClient* client, VdsText CameraName, COutput_GetCameraId* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraId){.Result = result};
}
void Client_GetCameraId(VdsClient* client, VdsText CameraName, COutput_GetCameraId* output) {
  IS_OPEN() ? managed_Client_GetCameraId(client, CameraName, output) : early_Client_GetCameraId(client, CameraName, output);
}

INTERNAL void managed_Client_GetCameraUserId(VdsClient* client, VdsText CameraName, COutput_GetCameraUserId* output);
static COLD void early_Client_GetCameraUserId(VdsClient* client, VdsText CameraName, COutput_GetCameraUserId* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraUserId){.Result = result};
}
void Client_GetCameraUserId(VdsClient* client, VdsText CameraName, COutput_GetCameraUserId* output) {
  IS_OPEN() ? managed_Client_GetCameraUserId(client, CameraName, output) : early_Client_GetCameraUserId(client, CameraName, output);
}

INTERNAL VdsResult managed_Client_GetCameraType(VdsClient* client, VdsText CameraName, int sizeOfCameraType, char* CameraType);
static COLD VdsResult early_Client_GetCameraType(VdsClient* client, VdsText CameraName, int sizeOfCameraType, char* CameraType) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (CameraType && sizeOfCameraType > 0) *CameraType = 0;
  return result;
}
VdsResult Client_GetCameraType(VdsClient* client, VdsText CameraName, int sizeOfCameraType, char* CameraType) {
  return IS_OPEN() ? managed_Client_GetCameraType(client, CameraName, sizeOfCameraType, CameraType) : early_Client_GetCameraType(client, CameraName, sizeOfCameraType, CameraType);
}

INTERNAL VdsResult managed_Client_GetCameraDisplayName(VdsClient* client, VdsText CameraName, int sizeOfCameraDisplayName, char* CameraDisplayName);
static COLD VdsResult early_Client_GetCameraDisplayName(VdsClient* client, VdsText CameraName, int sizeOfCameraDisplayName, char* CameraDisplayName) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (CameraDisplayName && sizeOfCameraDisplayName > 0) *CameraDisplayName = 0;
  return result;
}
VdsResult Client_GetCameraDisplayName(VdsClient* client, VdsText CameraName, int sizeOfCameraDisplayName, char* CameraDisplayName) {
  return IS_OPEN() ? managed_Client_GetCameraDisplayName(client, CameraName, sizeOfCameraDisplayName, CameraDisplayName) : early_Client_GetCameraDisplayName(client, CameraName, sizeOfCameraDisplayName, CameraDisplayName);
}

INTERNAL void managed_Client_GetCameraResolution(VdsClient* client, VdsText CameraName, COutput_GetCameraResolution* output);
static COLD void early_Client_GetCameraResolution(VdsClient* client, VdsText CameraName, COutput_GetCameraResolution* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraResolution){.Result = result};
}
void Client_GetCameraResolution(VdsClient* client, VdsText CameraName, COutput_GetCameraResolution* output) {
  IS_OPEN() ? managed_Client_GetCameraResolution(client, CameraName, output) : early_Client_GetCameraResolution(client, CameraName, output);
}

INTERNAL void managed_Client_GetIsVideoCamera(VdsClient* client, VdsText CameraName, COutput_GetIsVideoCamera* output);
static COLD void early_Client_GetIsVideoCamera(VdsClient* client, VdsText CameraName, COutput_GetIsVideoCamera* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetIsVideoCamera){.Result = result};
}
void Client_GetIsVideoCamera(VdsClient* client, VdsText CameraName, COutput_GetIsVideoCamera* output) {
  IS_OPEN() ? managed_Client_GetIsVideoCamera(client, CameraName, output) : early_Client_GetIsVideoCamera(client, CameraName, output);
}

INTERNAL VdsResult managed_Client_GetCameraSensorMode(VdsClient* client, VdsText CameraName, int sizeOfSensorMode, char* SensorMode);
static COLD VdsResult early_Client_GetCameraSensorMode(VdsClient* client, VdsText CameraName, int sizeOfSensorMode, char* SensorMode) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (SensorMode && sizeOfSensorMode > 0) *SensorMode = 0;
  return result;
}
VdsResult Client_GetCameraSensorMode(VdsClient* client, VdsText CameraName, int sizeOfSensorMode, char* SensorMode) {
  return IS_OPEN() ? managed_Client_GetCameraSensorMode(client, CameraName, sizeOfSensorMode, SensorMode) : early_Client_GetCameraSensorMode(client, CameraName, sizeOfSensorMode, SensorMode);
}

INTERNAL void managed_Client_GetCameraWindowSize(VdsClient* client, VdsText CameraName, COutput_GetCameraWindowSize* output);
static COLD void early_Client_GetCameraWindowSize(VdsClient* client, VdsText CameraName, COutput_GetCameraWindowSize* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraWindowSize){.Result = result};
}
void Client_GetCameraWindowSize(VdsClient* client, VdsText CameraName, COutput_GetCameraWindowSize* output) {
  IS_OPEN() ? managed_Client_GetCameraWindowSize(client, CameraName, output) : early_Client_GetCameraWindowSize(client, CameraName, output);
}

INTERNAL void managed_Client_GetCameraGlobalTranslation(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalTranslation* output);
static COLD void early_Client_GetCameraGlobalTranslation(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalTranslation* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraGlobalTranslation){.Result = result};
}
void Client_GetCameraGlobalTranslation(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalTranslation* output) {
  IS_OPEN() ? managed_Client_GetCameraGlobalTranslation(client, CameraName, output) : early_Client_GetCameraGlobalTranslation(client, CameraName, output);
}

INTERNAL void managed_Client_GetCameraGlobalRotationHelical(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalRotationHelical* output);
static COLD void early_Client_GetCameraGlobalRotationHelical(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalRotationHelical* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraGlobalRotationHelical){.Result = result};
}
void Client_GetCameraGlobalRotationHelical(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalRotationHelical* output) {
  IS_OPEN() ? managed_Client_GetCameraGlobalRotationHelical(client, CameraName, output) : early_Client_GetCameraGlobalRotationHelical(client, CameraName, output);
}

INTERNAL void managed_Client_GetCameraGlobalRotationMatrix(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalRotationMatrix* output);
static COLD void early_Client_GetCameraGlobalRotationMatrix(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalRotationMatrix* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraGlobalRotationMatrix){.Result = result};
}
void Client_GetCameraGlobalRotationMatrix(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalRotationMatrix* output) {
  IS_OPEN() ? managed_Client_GetCameraGlobalRotationMatrix(client, CameraName, output) : early_Client_GetCameraGlobalRotationMatrix(client, CameraName, output);
}

INTERNAL void managed_Client_GetCameraGlobalRotationQuaternion(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalRotationQuaternion* output);
static COLD void early_Client_GetCameraGlobalRotationQuaternion(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalRotationQuaternion* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraGlobalRotationQuaternion){.Result = result};
}
void Client_GetCameraGlobalRotationQuaternion(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalRotationQuaternion* output) {
  IS_OPEN() ? managed_Client_GetCameraGlobalRotationQuaternion(client, CameraName, output) : early_Client_GetCameraGlobalRotationQuaternion(client, CameraName, output);
}

INTERNAL void managed_Client_GetCameraGlobalRotationEulerXYZ(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalRotationEulerXYZ* output);
static COLD void early_Client_GetCameraGlobalRotationEulerXYZ(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalRotationEulerXYZ* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraGlobalRotationEulerXYZ){.Result = result};
}
void Client_GetCameraGlobalRotationEulerXYZ(VdsClient* client, VdsText CameraName, COutput_GetCameraGlobalRotationEulerXYZ* output) {
  IS_OPEN() ? managed_Client_GetCameraGlobalRotationEulerXYZ(client, CameraName, output) : early_Client_GetCameraGlobalRotationEulerXYZ(client, CameraName, output);
}

INTERNAL void managed_Client_GetCameraPrincipalPoint(VdsClient* client, VdsText CameraName, COutput_GetCameraPrincipalPoint* output);
static COLD void early_Client_GetCameraPrincipalPoint(VdsClient* client, VdsText CameraName, COutput_GetCameraPrincipalPoint* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraPrincipalPoint){.Result = result};
}
void Client_GetCameraPrincipalPoint(VdsClient* client, VdsText CameraName, COutput_GetCameraPrincipalPoint* output) {
  IS_OPEN() ? managed_Client_GetCameraPrincipalPoint(client, CameraName, output) : early_Client_GetCameraPrincipalPoint(client, CameraName, output);
}

INTERNAL void managed_Client_GetCameraFocalLength(VdsClient* client, VdsText CameraName, COutput_GetCameraFocalLength* output);
static COLD void early_Client_GetCameraFocalLength(VdsClient* client, VdsText CameraName, COutput_GetCameraFocalLength* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraFocalLength){.Result = result};
}
void Client_GetCameraFocalLength(VdsClient* client, VdsText CameraName, COutput_GetCameraFocalLength* output) {
  IS_OPEN() ? managed_Client_GetCameraFocalLength(client, CameraName, output) : early_Client_GetCameraFocalLength(client, CameraName, output);
}

INTERNAL void managed_Client_GetCameraLensParameters(VdsClient* client, VdsText CameraName, COutput_GetCameraLensParameters* output);
static COLD void early_Client_GetCameraLensParameters(VdsClient* client, VdsText CameraName, COutput_GetCameraLensParameters* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCameraLensParameters){.Result = result};
}
void Client_GetCameraLensParameters(VdsClient* client, VdsText CameraName, COutput_GetCameraLensParameters* output) {
  IS_OPEN() ? managed_Client_GetCameraLensParameters(client, CameraName, output) : early_Client_GetCameraLensParameters(client, CameraName, output);
}

INTERNAL void managed_Client_GetCentroidCount(VdsClient* client, VdsText CameraName, COutput_GetCentroidCount* output);
static COLD void early_Client_GetCentroidCount(VdsClient* client, VdsText CameraName, COutput_GetCentroidCount* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCentroidCount){.Result = result};
}
void Client_GetCentroidCount(VdsClient* client, VdsText CameraName, COutput_GetCentroidCount* output) {
  IS_OPEN() ? managed_Client_GetCentroidCount(client, CameraName, output) : early_Client_GetCentroidCount(client, CameraName, output);
}

INTERNAL void managed_Client_GetCentroidPosition(VdsClient* client, VdsText CameraName, unsigned int CentroidIndex, COutput_GetCentroidPosition* output);
static COLD void early_Client_GetCentroidPosition(VdsClient* client, VdsText CameraName, unsigned int CentroidIndex, COutput_GetCentroidPosition* output) {
  (void)CameraName;
  (void)CentroidIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCentroidPosition){.Result = result};
}
void Client_GetCentroidPosition(VdsClient* client, VdsText CameraName, unsigned int CentroidIndex, COutput_GetCentroidPosition* output) {
  IS_OPEN() ? managed_Client_GetCentroidPosition(client, CameraName, CentroidIndex, output) : early_Client_GetCentroidPosition(client, CameraName, CentroidIndex, output);
}

INTERNAL void managed_Client_GetCentroidAccuracy(VdsClient* client, VdsText CameraName, unsigned int CentroidIndex, COutput_GetCentroidAccuracy* output);
static COLD void early_Client_GetCentroidAccuracy(VdsClient* client, VdsText CameraName, unsigned int CentroidIndex, COutput_GetCentroidAccuracy* output) {
  (void)CameraName;
  (void)CentroidIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCentroidAccuracy){.Result = result};
}
void Client_GetCentroidAccuracy(VdsClient* client, VdsText CameraName, unsigned int CentroidIndex, COutput_GetCentroidAccuracy* output) {
  IS_OPEN() ? managed_Client_GetCentroidAccuracy(client, CameraName, CentroidIndex, output) : early_Client_GetCentroidAccuracy(client, CameraName, CentroidIndex, output);
}

INTERNAL void managed_Client_GetCentroidWeight(VdsClient* client, VdsText CameraName, unsigned int CentroidIndex, COutput_GetCentroidWeight* output);
static COLD void early_Client_GetCentroidWeight(VdsClient* client, VdsText CameraName, unsigned int CentroidIndex, COutput_GetCentroidWeight* output) {
  (void)CameraName;
  (void)CentroidIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetCentroidWeight){.Result = result};
}
void Client_GetCentroidWeight(VdsClient* client, VdsText CameraName, unsigned int CentroidIndex, COutput_GetCentroidWeight* output) {
  IS_OPEN() ? managed_Client_GetCentroidWeight(client, CameraName, CentroidIndex, output) : early_Client_GetCentroidWeight(client, CameraName, CentroidIndex, output);
}

INTERNAL void managed_Client_GetGreyscaleBlobCount(VdsClient* client, VdsText CameraName, COutput_GetGreyscaleBlobCount* output);
static COLD void early_Client_GetGreyscaleBlobCount(VdsClient* client, VdsText CameraName, COutput_GetGreyscaleBlobCount* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetGreyscaleBlobCount){.Result = result};
}
void Client_GetGreyscaleBlobCount(VdsClient* client, VdsText CameraName, COutput_GetGreyscaleBlobCount* output) {
  IS_OPEN() ? managed_Client_GetGreyscaleBlobCount(client, CameraName, output) : early_Client_GetGreyscaleBlobCount(client, CameraName, output);
}

INTERNAL void managed_Client_GetGreyscaleBlobSubsampleInfo(VdsClient* client, VdsText CameraName, COutput_GetGreyscaleBlobSubsampleInfo* output);
static COLD void early_Client_GetGreyscaleBlobSubsampleInfo(VdsClient* client, VdsText CameraName, COutput_GetGreyscaleBlobSubsampleInfo* output) {
  (void)CameraName;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetGreyscaleBlobSubsampleInfo){.Result = result};
}
void Client_GetGreyscaleBlobSubsampleInfo(VdsClient* client, VdsText CameraName, COutput_GetGreyscaleBlobSubsampleInfo* output) {
  IS_OPEN() ? managed_Client_GetGreyscaleBlobSubsampleInfo(client, CameraName, output) : early_Client_GetGreyscaleBlobSubsampleInfo(client, CameraName, output);
}

INTERNAL void managed_Client_GetGreyscaleBlob(VdsClient* client, VdsText CameraName, unsigned int BlobIndex, unsigned int sizeOfLines, unsigned int* Lines, unsigned int sizeOfPixels, unsigned char* Pixels, COutput_GetGreyscaleBlob* output);
static COLD void early_Client_GetGreyscaleBlob(VdsClient* client, VdsText CameraName, unsigned int BlobIndex, unsigned int sizeOfLines, unsigned int* Lines, unsigned int sizeOfPixels, unsigned char* Pixels, COutput_GetGreyscaleBlob* output) {
  (void)CameraName;
  (void)BlobIndex;
  (void)sizeOfLines;
  (void)Lines;
  (void)sizeOfPixels;
  (void)Pixels;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetGreyscaleBlob){.Result = result};
}
void Client_GetGreyscaleBlob(VdsClient* client, VdsText CameraName, unsigned int BlobIndex, unsigned int sizeOfLines, unsigned int* Lines, unsigned int sizeOfPixels, unsigned char* Pixels, COutput_GetGreyscaleBlob* output) {
  IS_OPEN() ? managed_Client_GetGreyscaleBlob(client, CameraName, BlobIndex, sizeOfLines, Lines, sizeOfPixels, Pixels, output) : early_Client_GetGreyscaleBlob(client, CameraName, BlobIndex, sizeOfLines, Lines, sizeOfPixels, Pixels, output);
}

INTERNAL void managed_Client_GetVideoFrame(VdsClient* client, VdsText CameraName, unsigned int sizeOfData, unsigned char* Data, COutput_GetVideoFrame* output);
static COLD void early_Client_GetVideoFrame(VdsClient* client, VdsText CameraName, unsigned int sizeOfData, unsigned char* Data, COutput_GetVideoFrame* output) {
  (void)CameraName;
  (void)sizeOfData;
  (void)Data;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_GetVideoFrame){.Result = result};
}
void Client_GetVideoFrame(VdsClient* client, VdsText CameraName, unsigned int sizeOfData, unsigned char* Data, COutput_GetVideoFrame* output) {
  IS_OPEN() ? managed_Client_GetVideoFrame(client, CameraName, sizeOfData, Data, output) : early_Client_GetVideoFrame(client, CameraName, sizeOfData, Data, output);
}

INTERNAL void managed_Client_ReadWholeFrame(VdsClient* client, VdsWholeFrameUnit Unit, unsigned int sizeOfPositions, double* Positions, unsigned int sizeOfQuaternions, double* Quaternions, unsigned int sizeOfMarkers, double* Markers, unsigned int sizeOfUnlabeled, double* Unlabeled, unsigned int sizeOfAnalog, double* Analog, unsigned int sizeOfAnalogLengths, unsigned int* AnalogLengths, unsigned int sizeOfPlates, double* Plates, unsigned int sizeOfPlateLengths, unsigned int* PlateLengths, COutput_ReadWholeFrame* output);
static COLD void early_Client_ReadWholeFrame(VdsClient* client, VdsWholeFrameUnit Unit, unsigned int sizeOfPositions, double* Positions, unsigned int sizeOfQuaternions, double* Quaternions, unsigned int sizeOfMarkers, double* Markers, unsigned int sizeOfUnlabeled, double* Unlabeled, unsigned int sizeOfAnalog, double* Analog, unsigned int sizeOfAnalogLengths, unsigned int* AnalogLengths, unsigned int sizeOfPlates, double* Plates, unsigned int sizeOfPlateLengths, unsigned int* PlateLengths, COutput_ReadWholeFrame* output) {
  (void)Unit;
  (void)sizeOfPositions;
  (void)Positions;
  (void)sizeOfQuaternions;
  (void)Quaternions;
  (void)sizeOfMarkers;
  (void)Markers;
  (void)sizeOfUnlabeled;
  (void)Unlabeled;
  (void)sizeOfAnalog;
  (void)Analog;
  (void)sizeOfAnalogLengths;
  (void)AnalogLengths;
  (void)sizeOfPlates;
  (void)Plates;
  (void)sizeOfPlateLengths;
  (void)PlateLengths;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (output) *output = (COutput_ReadWholeFrame){.Result = result};
}
void Client_ReadWholeFrame(VdsClient* client, VdsWholeFrameUnit Unit, unsigned int sizeOfPositions, double* Positions, unsigned int sizeOfQuaternions, double* Quaternions, unsigned int sizeOfMarkers, double* Markers, unsigned int sizeOfUnlabeled, double* Unlabeled, unsigned int sizeOfAnalog, double* Analog, unsigned int sizeOfAnalogLengths, unsigned int* AnalogLengths, unsigned int sizeOfPlates, double* Plates, unsigned int sizeOfPlateLengths, unsigned int* PlateLengths, COutput_ReadWholeFrame* output) {
  IS_OPEN() ? managed_Client_ReadWholeFrame(client, Unit, sizeOfPositions, Positions, sizeOfQuaternions, Quaternions, sizeOfMarkers, Markers, sizeOfUnlabeled, Unlabeled, sizeOfAnalog, Analog, sizeOfAnalogLengths, AnalogLengths, sizeOfPlates, Plates, sizeOfPlateLengths, PlateLengths, output) : early_Client_ReadWholeFrame(client, Unit, sizeOfPositions, Positions, sizeOfQuaternions, Quaternions, sizeOfMarkers, Markers, sizeOfUnlabeled, Unlabeled, sizeOfAnalog, Analog, sizeOfAnalogLengths, AnalogLengths, sizeOfPlates, Plates, sizeOfPlateLengths, PlateLengths, output);
}

INTERNAL void managed_Client_ReadWholeFrameIn(VdsClient* client, VdsWholeFrameConvention Convention, unsigned int OutputSize, unsigned int sizeOfPositions, double* Positions, unsigned int sizeOfQuaternions, double* Quaternions, unsigned int sizeOfMarkers, double* Markers, unsigned int sizeOfUnlabeled, double* Unlabeled, unsigned int sizeOfAnalog, double* Analog, unsigned int sizeOfAnalogLengths, unsigned int* AnalogLengths, unsigned int sizeOfPlates, double* Plates, unsigned int sizeOfPlateLengths, unsigned int* PlateLengths, unsigned int sizeOfLocalPositions, double* LocalPositions, unsigned int sizeOfLocalQuaternions, double* LocalQuaternions, unsigned int sizeOfVelocities, double* Velocities, unsigned int sizeOfAngularVelocities, double* AngularVelocities, unsigned int sizeOfQualities, double* Qualities, COutput_ReadWholeFrameIn* output);
static COLD void early_Client_ReadWholeFrameIn(VdsClient* client, VdsWholeFrameConvention Convention, unsigned int OutputSize, unsigned int sizeOfPositions, double* Positions, unsigned int sizeOfQuaternions, double* Quaternions, unsigned int sizeOfMarkers, double* Markers, unsigned int sizeOfUnlabeled, double* Unlabeled, unsigned int sizeOfAnalog, double* Analog, unsigned int sizeOfAnalogLengths, unsigned int* AnalogLengths, unsigned int sizeOfPlates, double* Plates, unsigned int sizeOfPlateLengths, unsigned int* PlateLengths, unsigned int sizeOfLocalPositions, double* LocalPositions, unsigned int sizeOfLocalQuaternions, double* LocalQuaternions, unsigned int sizeOfVelocities, double* Velocities, unsigned int sizeOfAngularVelocities, double* AngularVelocities, unsigned int sizeOfQualities, double* Qualities, COutput_ReadWholeFrameIn* output) {
  (void)Convention;
  (void)OutputSize;
  (void)sizeOfPositions;
  (void)Positions;
  (void)sizeOfQuaternions;
  (void)Quaternions;
  (void)sizeOfMarkers;
  (void)Markers;
  (void)sizeOfUnlabeled;
  (void)Unlabeled;
  (void)sizeOfAnalog;
  (void)Analog;
  (void)sizeOfAnalogLengths;
  (void)AnalogLengths;
  (void)sizeOfPlates;
  (void)Plates;
  (void)sizeOfPlateLengths;
  (void)PlateLengths;
  (void)sizeOfLocalPositions;
  (void)LocalPositions;
  (void)sizeOfLocalQuaternions;
  (void)LocalQuaternions;
  (void)sizeOfVelocities;
  (void)Velocities;
  (void)sizeOfAngularVelocities;
  (void)AngularVelocities;
  (void)sizeOfQualities;
  (void)Qualities;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  const COutput_ReadWholeFrameIn whole = {.Result = result};
  for (unsigned int i = 0; output && i < OutputSize && i < sizeof whole; ++i)
    ((char*)output)[i] = ((const char*)&whole)[i];
}
void Client_ReadWholeFrameIn(VdsClient* client, VdsWholeFrameConvention Convention, unsigned int OutputSize, unsigned int sizeOfPositions, double* Positions, unsigned int sizeOfQuaternions, double* Quaternions, unsigned int sizeOfMarkers, double* Markers, unsigned int sizeOfUnlabeled, double* Unlabeled, unsigned int sizeOfAnalog, double* Analog, unsigned int sizeOfAnalogLengths, unsigned int* AnalogLengths, unsigned int sizeOfPlates, double* Plates, unsigned int sizeOfPlateLengths, unsigned int* PlateLengths, unsigned int sizeOfLocalPositions, double* LocalPositions, unsigned int sizeOfLocalQuaternions, double* LocalQuaternions, unsigned int sizeOfVelocities, double* Velocities, unsigned int sizeOfAngularVelocities, double* AngularVelocities, unsigned int sizeOfQualities, double* Qualities, COutput_ReadWholeFrameIn* output) {
  IS_OPEN() ? managed_Client_ReadWholeFrameIn(client, Convention, OutputSize, sizeOfPositions, Positions, sizeOfQuaternions, Quaternions, sizeOfMarkers, Markers, sizeOfUnlabeled, Unlabeled, sizeOfAnalog, Analog, sizeOfAnalogLengths, AnalogLengths, sizeOfPlates, Plates, sizeOfPlateLengths, PlateLengths, sizeOfLocalPositions, LocalPositions, sizeOfLocalQuaternions, LocalQuaternions, sizeOfVelocities, Velocities, sizeOfAngularVelocities, AngularVelocities, sizeOfQualities, Qualities, output) : early_Client_ReadWholeFrameIn(client, Convention, OutputSize, sizeOfPositions, Positions, sizeOfQuaternions, Quaternions, sizeOfMarkers, Markers, sizeOfUnlabeled, Unlabeled, sizeOfAnalog, Analog, sizeOfAnalogLengths, AnalogLengths, sizeOfPlates, Plates, sizeOfPlateLengths, PlateLengths, sizeOfLocalPositions, LocalPositions, sizeOfLocalQuaternions, LocalQuaternions, sizeOfVelocities, Velocities, sizeOfAngularVelocities, AngularVelocities, sizeOfQualities, Qualities, output);
}

INTERNAL VdsResult managed_Client_GetWholeFrameSegment(VdsClient* client, unsigned int RowIndex, int sizeOfSubjectName, char* SubjectName, int sizeOfSegmentName, char* SegmentName, int* ParentIndex);
static COLD VdsResult early_Client_GetWholeFrameSegment(VdsClient* client, unsigned int RowIndex, int sizeOfSubjectName, char* SubjectName, int sizeOfSegmentName, char* SegmentName, int* ParentIndex) {
  (void)RowIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (SubjectName && sizeOfSubjectName > 0) *SubjectName = 0;
  if (SegmentName && sizeOfSegmentName > 0) *SegmentName = 0;
  if (ParentIndex) *ParentIndex = 0;
  return result;
}
VdsResult Client_GetWholeFrameSegment(VdsClient* client, unsigned int RowIndex, int sizeOfSubjectName, char* SubjectName, int sizeOfSegmentName, char* SegmentName, int* ParentIndex) {
  return IS_OPEN() ? managed_Client_GetWholeFrameSegment(client, RowIndex, sizeOfSubjectName, SubjectName, sizeOfSegmentName, SegmentName, ParentIndex) : early_Client_GetWholeFrameSegment(client, RowIndex, sizeOfSubjectName, SubjectName, sizeOfSegmentName, SegmentName, ParentIndex);
}

INTERNAL VdsResult managed_Client_GetWholeFrameMarker(VdsClient* client, unsigned int RowIndex, int sizeOfSubjectName, char* SubjectName, int sizeOfMarkerName, char* MarkerName, int* ParentIndex);
static COLD VdsResult early_Client_GetWholeFrameMarker(VdsClient* client, unsigned int RowIndex, int sizeOfSubjectName, char* SubjectName, int sizeOfMarkerName, char* MarkerName, int* ParentIndex) {
  (void)RowIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (SubjectName && sizeOfSubjectName > 0) *SubjectName = 0;
  if (MarkerName && sizeOfMarkerName > 0) *MarkerName = 0;
  if (ParentIndex) *ParentIndex = 0;
  return result;
}
VdsResult Client_GetWholeFrameMarker(VdsClient* client, unsigned int RowIndex, int sizeOfSubjectName, char* SubjectName, int sizeOfMarkerName, char* MarkerName, int* ParentIndex) {
  return IS_OPEN() ? managed_Client_GetWholeFrameMarker(client, RowIndex, sizeOfSubjectName, SubjectName, sizeOfMarkerName, MarkerName, ParentIndex) : early_Client_GetWholeFrameMarker(client, RowIndex, sizeOfSubjectName, SubjectName, sizeOfMarkerName, MarkerName, ParentIndex);
}

INTERNAL VdsResult managed_Client_GetWholeFrameAnalog(VdsClient* client, unsigned int RowIndex, int sizeOfDeviceName, char* DeviceName, int sizeOfDeviceOutputName, char* DeviceOutputName, int sizeOfDeviceOutputComponentName, char* DeviceOutputComponentName, VdsUnit* DeviceOutputUnit);
static COLD VdsResult early_Client_GetWholeFrameAnalog(VdsClient* client, unsigned int RowIndex, int sizeOfDeviceName, char* DeviceName, int sizeOfDeviceOutputName, char* DeviceOutputName, int sizeOfDeviceOutputComponentName, char* DeviceOutputComponentName, VdsUnit* DeviceOutputUnit) {
  (void)RowIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (DeviceName && sizeOfDeviceName > 0) *DeviceName = 0;
  if (DeviceOutputName && sizeOfDeviceOutputName > 0) *DeviceOutputName = 0;
  if (DeviceOutputComponentName && sizeOfDeviceOutputComponentName > 0) *DeviceOutputComponentName = 0;
  if (DeviceOutputUnit) *DeviceOutputUnit = 0;
  return result;
}
VdsResult Client_GetWholeFrameAnalog(VdsClient* client, unsigned int RowIndex, int sizeOfDeviceName, char* DeviceName, int sizeOfDeviceOutputName, char* DeviceOutputName, int sizeOfDeviceOutputComponentName, char* DeviceOutputComponentName, VdsUnit* DeviceOutputUnit) {
  return IS_OPEN() ? managed_Client_GetWholeFrameAnalog(client, RowIndex, sizeOfDeviceName, DeviceName, sizeOfDeviceOutputName, DeviceOutputName, sizeOfDeviceOutputComponentName, DeviceOutputComponentName, DeviceOutputUnit) : early_Client_GetWholeFrameAnalog(client, RowIndex, sizeOfDeviceName, DeviceName, sizeOfDeviceOutputName, DeviceOutputName, sizeOfDeviceOutputComponentName, DeviceOutputComponentName, DeviceOutputUnit);
}

INTERNAL VdsResult managed_Client_GetWholeFramePlate(VdsClient* client, unsigned int RowIndex, int sizeOfDeviceName, char* DeviceName);
static COLD VdsResult early_Client_GetWholeFramePlate(VdsClient* client, unsigned int RowIndex, int sizeOfDeviceName, char* DeviceName) {
  (void)RowIndex;
  const VdsResult result = guard_unconnected(client, Kind_Client);
  if (DeviceName && sizeOfDeviceName > 0) *DeviceName = 0;
  return result;
}
VdsResult Client_GetWholeFramePlate(VdsClient* client, unsigned int RowIndex, int sizeOfDeviceName, char* DeviceName) {
  return IS_OPEN() ? managed_Client_GetWholeFramePlate(client, RowIndex, sizeOfDeviceName, DeviceName) : early_Client_GetWholeFramePlate(client, RowIndex, sizeOfDeviceName, DeviceName);
}

INTERNAL VdsResult managed_RetimingClient_Connect(VdsClient* client, VdsText HostName);
static COLD VdsResult early_RetimingClient_Connect(VdsClient* client, VdsText HostName) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_Connect(client, HostName);
  }
  return result;
}
VdsResult RetimingClient_Connect(VdsClient* client, VdsText HostName) {
  return IS_OPEN() ? managed_RetimingClient_Connect(client, HostName) : early_RetimingClient_Connect(client, HostName);
}

INTERNAL VdsResult managed_RetimingClient_ConnectAndStart(VdsClient* client, VdsText HostName, double FrameRate);
static COLD VdsResult early_RetimingClient_ConnectAndStart(VdsClient* client, VdsText HostName, double FrameRate) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_ConnectAndStart(client, HostName, FrameRate);
  }
  return result;
}
VdsResult RetimingClient_ConnectAndStart(VdsClient* client, VdsText HostName, double FrameRate) {
  return IS_OPEN() ? managed_RetimingClient_ConnectAndStart(client, HostName, FrameRate) : early_RetimingClient_ConnectAndStart(client, HostName, FrameRate);
}

INTERNAL VdsResult managed_RetimingClient_UpdateFrame(VdsClient* client);
static COLD VdsResult early_RetimingClient_UpdateFrame(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_UpdateFrame(client);
  }
  return result;
}
VdsResult RetimingClient_UpdateFrame(VdsClient* client) {
  return IS_OPEN() ? managed_RetimingClient_UpdateFrame(client) : early_RetimingClient_UpdateFrame(client);
}

INTERNAL VdsResult managed_RetimingClient_UpdateFrameOffset(VdsClient* client, double Offset);
static COLD VdsResult early_RetimingClient_UpdateFrameOffset(VdsClient* client, double Offset) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_UpdateFrameOffset(client, Offset);
  }
  return result;
}
VdsResult RetimingClient_UpdateFrameOffset(VdsClient* client, double Offset) {
  return IS_OPEN() ? managed_RetimingClient_UpdateFrameOffset(client, Offset) : early_RetimingClient_UpdateFrameOffset(client, Offset);
}

INTERNAL VdsResult managed_RetimingClient_WaitForFrame(VdsClient* client);
static COLD VdsResult early_RetimingClient_WaitForFrame(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_WaitForFrame(client);
  }
  return result;
}
VdsResult RetimingClient_WaitForFrame(VdsClient* client) {
  return IS_OPEN() ? managed_RetimingClient_WaitForFrame(client) : early_RetimingClient_WaitForFrame(client);
}

INTERNAL VdsResult managed_RetimingClient_WaitForFrameWithTimeout(VdsClient* client, unsigned int Timeout);
static COLD VdsResult early_RetimingClient_WaitForFrameWithTimeout(VdsClient* client, unsigned int Timeout) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_WaitForFrameWithTimeout(client, Timeout);
  }
  return result;
}
VdsResult RetimingClient_WaitForFrameWithTimeout(VdsClient* client, unsigned int Timeout) {
  return IS_OPEN() ? managed_RetimingClient_WaitForFrameWithTimeout(client, Timeout) : early_RetimingClient_WaitForFrameWithTimeout(client, Timeout);
}

INTERNAL void managed_RetimingClient_SetOutputLatency(VdsClient* client, double OutputLatency);
static void deferred_RetimingClient_SetOutputLatency(VdsClient* client, Arguments arguments) {
  managed_RetimingClient_SetOutputLatency(client, (double)arguments.at[0]);
}
static COLD void early_RetimingClient_SetOutputLatency(VdsClient* client, double OutputLatency) {
  const Arguments arguments = {{OutputLatency}};
  if (guard_defer(client, Kind_RetimingClient, deferred_RetimingClient_SetOutputLatency, arguments)) return;
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    managed_RetimingClient_SetOutputLatency(client, OutputLatency);
    return;
  }
}
void RetimingClient_SetOutputLatency(VdsClient* client, double OutputLatency) {
  IS_OPEN() ? managed_RetimingClient_SetOutputLatency(client, OutputLatency) : early_RetimingClient_SetOutputLatency(client, OutputLatency);
}

INTERNAL double managed_RetimingClient_OutputLatency(VdsClient* client);
static COLD double early_RetimingClient_OutputLatency(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_OutputLatency(client);
  }
  return 0;
}
double RetimingClient_OutputLatency(VdsClient* client) {
  return IS_OPEN() ? managed_RetimingClient_OutputLatency(client) : early_RetimingClient_OutputLatency(client);
}

INTERNAL void managed_RetimingClient_SetMaximumPrediction(VdsClient* client, double MaxPrediction);
static void deferred_RetimingClient_SetMaximumPrediction(VdsClient* client, Arguments arguments) {
  managed_RetimingClient_SetMaximumPrediction(client, (double)arguments.at[0]);
}
static COLD void early_RetimingClient_SetMaximumPrediction(VdsClient* client, double MaxPrediction) {
  const Arguments arguments = {{MaxPrediction}};
  if (guard_defer(client, Kind_RetimingClient, deferred_RetimingClient_SetMaximumPrediction, arguments)) return;
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    managed_RetimingClient_SetMaximumPrediction(client, MaxPrediction);
    return;
  }
}
void RetimingClient_SetMaximumPrediction(VdsClient* client, double MaxPrediction) {
  IS_OPEN() ? managed_RetimingClient_SetMaximumPrediction(client, MaxPrediction) : early_RetimingClient_SetMaximumPrediction(client, MaxPrediction);
}

INTERNAL double managed_RetimingClient_MaximumPrediction(VdsClient* client);
static COLD double early_RetimingClient_MaximumPrediction(VdsClient* client) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_MaximumPrediction(client);
  }
  return 0;
}
double RetimingClient_MaximumPrediction(VdsClient* client) {
  return IS_OPEN() ? managed_RetimingClient_MaximumPrediction(client) : early_RetimingClient_MaximumPrediction(client);
}

INTERNAL VdsBool managed_RetimingClient_SetDebugLogFile(VdsClient* client, VdsText LogFile);
static COLD VdsBool early_RetimingClient_SetDebugLogFile(VdsClient* client, VdsText LogFile) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_SetDebugLogFile(client, LogFile);
  }
  return 0;
}
VdsBool RetimingClient_SetDebugLogFile(VdsClient* client, VdsText LogFile) {
  return IS_OPEN() ? managed_RetimingClient_SetDebugLogFile(client, LogFile) : early_RetimingClient_SetDebugLogFile(client, LogFile);
}

INTERNAL VdsBool managed_RetimingClient_SetOutputFile(VdsClient* client, VdsText LogFile);
static COLD VdsBool early_RetimingClient_SetOutputFile(VdsClient* client, VdsText LogFile) {
  const VdsResult result = guard_start(client, Kind_RetimingClient);
  if (result == VdsResult_Success) {
    return managed_RetimingClient_SetOutputFile(client, LogFile);
  }
  return 0;
}
VdsBool RetimingClient_SetOutputFile(VdsClient* client, VdsText LogFile) {
  return IS_OPEN() ? managed_RetimingClient_SetOutputFile(client, LogFile) : early_RetimingClient_SetOutputFile(client, LogFile);
}
