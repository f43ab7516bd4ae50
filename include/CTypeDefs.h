/* Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit. */
#pragma once

#include "ViconDataStreamSDK.h"

typedef void CClient;
typedef void CRetimingClient;
typedef const char* CString;
typedef int CEnum;
typedef int CBool;
typedef double CReal;

#define CSuccess 2

typedef enum {
  UnknownResult, NotImplemented, Success, InvalidHostName, InvalidMulticastIP, ClientAlreadyConnected,
  ClientConnectionFailed, ServerAlreadyTransmittingMulticast, ServerNotTransmittingMulticast, NotConnected, NoFrame,
  InvalidIndex, InvalidCameraName, InvalidSubjectName, InvalidSegmentName, InvalidMarkerName, InvalidDeviceName,
  InvalidDeviceOutputName, InvalidLatencySampleName, CoLinearAxes, LeftHandedAxes, HapticAlreadySet, EarlyDataRequested,
  LateDataRequested, InvalidOperation, NotSupported, ConfigurationFailed, NotPresent, ArgumentOutOfRange
} CResult;

typedef enum {
  Up, Down, Left, Right, Forward, Backward
} CDirection;

typedef enum {
  UnknownServerOrientation, YUp, ZUp
} CServerOrientation;

typedef enum {
  ClientPull, ClientPullPreFetch, ServerPush
} CStreamMode;

typedef enum {
  None, PAL, NTSC, NTSCDrop, Film, NTSCFilm, ATSC
} CTimecodeStandard;

typedef enum {
  UnknownDeviceType, ForcePlate, EyeTracker
} CDeviceType;

typedef enum {
  UnknownUnit, Volt, Newton, NewtonMeter, Meter, Kilogram, Second, Ampere, Kelvin, Mole, Candela, Radian, Steradian,
  MeterSquared, MeterCubed, MeterPerSecond, MeterPerSecondSquared, RadianPerSecond, RadianPerSecondSquared, Hertz,
  Joule, Watt, Pascal, Lumen, Lux, Coulomb, Ohm, Farad, Weber, Tesla, Henry, Siemens, Becquerel, Gray, Sievert, Katal
} CUnit;

typedef struct { CEnum Result; } COutput_Connect;
typedef struct { CEnum Result; } COutput_ConnectToMulticast;
typedef struct { CEnum Result; } COutput_Disconnect;
typedef struct { CBool Connected; } COutput_IsConnected;
typedef struct { CEnum Result; } COutput_SetConnectionTimeout;
typedef struct { CEnum Result; } COutput_SetAutoReconnect;
typedef struct { CEnum Result; } COutput_StartTransmittingMulticast;
typedef struct { CEnum Result; } COutput_StopTransmittingMulticast;
typedef struct { CEnum Result; } COutput_SetTimingLogFile;
typedef struct { CEnum Result; } COutput_EnableSegmentData;
typedef struct { CEnum Result; } COutput_DisableSegmentData;
typedef struct { CBool Enabled; } COutput_IsSegmentDataEnabled;
typedef struct { CEnum Result; } COutput_EnableLightweightSegmentData;
typedef struct { CEnum Result; } COutput_DisableLightweightSegmentData;
typedef struct { CBool Enabled; } COutput_IsLightweightSegmentDataEnabled;
typedef struct { CEnum Result; } COutput_EnableMarkerData;
typedef struct { CEnum Result; } COutput_DisableMarkerData;
typedef struct { CBool Enabled; } COutput_IsMarkerDataEnabled;
typedef struct { CEnum Result; } COutput_EnableUnlabeledMarkerData;
typedef struct { CEnum Result; } COutput_DisableUnlabeledMarkerData;
typedef struct { CBool Enabled; } COutput_IsUnlabeledMarkerDataEnabled;
typedef struct { CEnum Result; } COutput_EnableMarkerRayData;
typedef struct { CEnum Result; } COutput_DisableMarkerRayData;
typedef struct { CBool Enabled; } COutput_IsMarkerRayDataEnabled;
typedef struct { CEnum Result; } COutput_EnableDeviceData;
typedef struct { CEnum Result; } COutput_DisableDeviceData;
typedef struct { CBool Enabled; } COutput_IsDeviceDataEnabled;
typedef struct { CEnum Result; } COutput_EnableCentroidData;
typedef struct { CEnum Result; } COutput_DisableCentroidData;
typedef struct { CBool Enabled; } COutput_IsCentroidDataEnabled;
typedef struct { CEnum Result; } COutput_EnableGreyscaleData;
typedef struct { CEnum Result; } COutput_DisableGreyscaleData;
typedef struct { CBool Enabled; } COutput_IsGreyscaleDataEnabled;
typedef struct { CEnum Result; } COutput_EnableVideoData;
typedef struct { CEnum Result; } COutput_DisableVideoData;
typedef struct { CBool Enabled; } COutput_IsVideoDataEnabled;
typedef struct { CEnum Result; } COutput_EnableCameraCalibrationData;
typedef struct { CEnum Result; } COutput_DisableCameraCalibrationData;
typedef struct { CBool Enabled; } COutput_IsCameraCalibrationDataEnabled;
typedef struct { CEnum Result; } COutput_EnableDebugData;
typedef struct { CEnum Result; } COutput_DisableDebugData;
typedef struct { CBool Enabled; } COutput_IsDebugDataEnabled;
typedef struct { CEnum Result; } COutput_AddToSubjectFilter;
typedef struct { CEnum Result; } COutput_ClearSubjectFilter;
typedef struct { CEnum Result; } COutput_SetCameraFilter;
typedef struct { CEnum Result; } COutput_SetAxisMapping;
typedef struct { CEnum Result; } COutput_SetApexDeviceFeedback;
typedef struct { CEnum Result; } COutput_SetStreamMode;
typedef struct { CEnum Result; } COutput_SetFrameTimeout;
typedef struct { CEnum Result; } COutput_SetBusyWait;
typedef struct { CEnum Result; } COutput_GetFrame;
typedef struct { CEnum Result; } COutput_SetVelocityWindow;
typedef struct { CEnum Result; } COutput_UpdateFrame;
typedef struct { CEnum Result; } COutput_WaitForFrame;
