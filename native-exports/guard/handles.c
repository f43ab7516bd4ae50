#include "handles.h"

#ifdef _WIN64
typedef unsigned long long Number;
#else
typedef unsigned long Number;
#endif

/* Handles.cs finds a client by the same slot. */
enum { Slots = 1 << 16, Kinds = 2 };

/* Not allocated, so that a host with no memory left still gets a client that can say so. */
static Number issued[Slots];
static Number serial;
static unsigned first_free, ever_used;

static Kind kind_of(Number number) { return (Kind)(number / Slots % Kinds); }

VdsClient* handle_issue(Kind kind) {
  while (first_free < Slots && issued[first_free]) ++first_free;
  if (first_free == Slots) return 0;
  if (first_free == ever_used) ++ever_used;
  /* Each copy of the library in a process starts elsewhere, and so refuses the handles of the others. */
  if (!serial) serial = (Number)&serial / Slots * 40503u;
  serial = serial % ((Number)-1 / Slots / Kinds) + 1;
  issued[first_free] = (serial * Kinds + kind) * Slots + first_free;
  return (VdsClient*)issued[first_free];
}

int handle_is_live(VdsClient* client, Kind kind) {
  const Number number = (Number)client;
  return number && issued[number % Slots] == number && kind_of(number) == kind;
}

void handle_retire(VdsClient* client, Kind kind) {
  const unsigned slot = (unsigned)((Number)client % Slots);
  if (!handle_is_live(client, kind)) return;
  issued[slot] = 0;
  if (slot < first_free) first_free = slot;
}

int handle_visit_all(VdsBool (*visit)(VdsClient* client, Kind kind)) {
  for (unsigned slot = 0; slot < ever_used; ++slot) {
    if (issued[slot] && !visit((VdsClient*)issued[slot], kind_of(issued[slot]))) return 0;
  }
  return 1;
}
