/* One call of each shape that the generator knows. */
#define VDS_API extern
#define VDS_BOTH(type, name, parameters) type Client_##name parameters; type RetimingClient_##name parameters

typedef void VdsClient;
typedef const char* VdsText;
typedef int VdsBool;

/** How a call ended. */
typedef int VdsResult;
enum VdsResultValues {
  VdsResult_Unknown, /**< It failed. */
  VdsResult_Success /**< It worked. */
};

#pragma pack(push, 1)

/* == Samples == */

/** Whether it is on. @field Enabled */
VDS_BOTH(VdsBool, IsOn, (VdsClient* client));

typedef struct { VdsResult Result; double Position[3]; VdsBool Occluded; } COutput_GetPoint;
/** A point,
 *  by name. @frame @tracks Motion @name GetPoint */
VDS_API void Client_GetPointByName(VdsClient* client, VdsText Name, COutput_GetPoint* output);

/** Text, and a number beside it. @frame @added */
VDS_API VdsResult Client_GetParent(VdsClient* client, VdsText Name, int sizeOfBuffer, char* outName, int* Index);

/** An array in, and nothing out. */
VDS_API void Client_SetIds(VdsClient* client, unsigned int sizeOfIds, const unsigned int* Ids, VdsBool On);

/** Kept until the runtime can start. @setting */
VDS_API VdsResult Client_SetLimits(VdsClient* client, unsigned int Count, double Seconds);

#pragma pack(pop)
