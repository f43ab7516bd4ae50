/* Starts the runtime at the first call that needs it, and keeps calls out of it when it is not there. */
#include "guard.h"

#include "handles.h"
#include "host.h"
#include "settings.h"

INTERNAL VdsBool managed_Client_Create(VdsClient* client);
INTERNAL VdsBool managed_RetimingClient_Create(VdsClient* client);
INTERNAL void managed_Client_Destroy(VdsClient* client);
INTERNAL void managed_RetimingClient_Destroy(VdsClient* client);

int guard_open;

static enum { NotStarted, Started, Broken, Forked } runtime;

/* What GetLastError gives while the guard is not open. */
static const char* failure = "";

static VdsBool make_managed(VdsClient* client, Kind kind) {
  return kind == Kind_Client ? managed_Client_Create(client) : managed_RetimingClient_Create(client);
}

/* Gives why it failed, or null. An obstacle leaves no trace, so a later call tries again. */
static const char* open_guard(void) {
  if (runtime == NotStarted) {
    const char* obstacle = host_obstacle();
    if (obstacle) return obstacle;
    runtime = host_start_runtime() ? Started : Broken;
  }
  if (runtime == Broken) {
    return "the library cannot start: its .NET runtime failed to; check the process's limits on memory and threads, "
           "and any DOTNET_ variables in its environment";
  }
  if (!handle_visit_all(make_managed)) return "out of memory: the library's heap has no room for these clients";
  setting_apply_all();
  STORE(guard_open, 1);
  return 0;
}

static VdsResult standing(VdsClient* client, Kind kind) {
  if (!handle_is_live(client, kind)) return VdsResult_InvalidOperation;
  return runtime == Forked || host_is_exiting() ? VdsResult_Unknown : VdsResult_Success;
}

static VdsResult locked_standing(VdsClient* client, Kind kind) {
  host_lock();
  const VdsResult result = standing(client, kind);
  host_unlock();
  return result;
}

VdsResult guard_start(VdsClient* client, Kind kind) {
  host_lock();
  VdsResult result = standing(client, kind);
  if (result == VdsResult_Success && !guard_open) {
    const char* reason = open_guard();
    failure = reason ? reason : "";
    if (reason) result = VdsResult_Unknown;
  }
  host_unlock();
  return result;
}

int guard_defer(VdsClient* client, Kind kind, Setting setting, Arguments arguments) {
  if (!host_is_loading()) return 0;
  host_lock();
  const int kept = runtime == NotStarted && standing(client, kind) == VdsResult_Success &&
                   setting_keep(setting, client, arguments);
  host_unlock();
  return kept;
}

VdsResult guard_unconnected(VdsClient* client, Kind kind) {
  const VdsResult result = locked_standing(client, kind);
  return result == VdsResult_Success ? VdsResult_NotConnected : result;
}

int guard_note_fork(void) {
  if (runtime == NotStarted) return 0;
  runtime = Forked;
  failure = "the library was used before this process was forked, and its threads do not survive a fork: make the "
            "first call after the fork, or exec";
  STORE(guard_open, 0);
  return 1;
}

VdsClient* guard_Create(Kind kind) {
  host_lock();
  VdsClient* client = handle_issue(kind);
  if (client && IS_OPEN() && !make_managed(client, kind)) {
    handle_retire(client, kind);
    client = 0;
  }
  host_unlock();
  return client;
}

void guard_Destroy(VdsClient* client, Kind kind) {
  host_lock();
  if (runtime == Started && standing(client, kind) == VdsResult_Success) {
    /* This waits for the client's callback, which may itself need the lock. */
    host_unlock();
    kind == Kind_Client ? managed_Client_Destroy(client) : managed_RetimingClient_Destroy(client);
    host_lock();
  }
  if (handle_is_live(client, kind)) setting_forget_all_of(client);
  handle_retire(client, kind);
  host_unlock();
}

void guard_GetVersion(VdsClient* client, Kind kind, COutput_GetVersion* output) {
  const COutput_GetVersion none = {0, 0, 0, 0}, level = {1, 12, 0, 0};
  if (output) *output = locked_standing(client, kind) == VdsResult_Success ? level : none;
}

void guard_GetProductVersion(VdsClient* client, Kind kind, COutput_GetProductVersion* output) {
  const COutput_GetProductVersion none = {0, 0, 0}, product = {VERSION_MAJOR, VERSION_MINOR, VERSION_POINT};
  if (output) *output = locked_standing(client, kind) == VdsResult_Success ? product : none;
}

VdsResult guard_GetLastError(VdsClient* client, Kind kind, int size, char* error) {
  host_lock();
  const int live = handle_is_live(client, kind);
  if (error && size > 0) {
    int length = 0;
    for (; live && length < size - 1 && failure[length]; ++length) error[length] = failure[length];
    error[length] = 0;
  }
  host_unlock();
  return live ? VdsResult_Success : VdsResult_InvalidOperation;
}
