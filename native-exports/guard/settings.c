#include "settings.h"

enum { MostKept = 256 };

static struct {
  Setting setting;
  VdsClient* client;
  Arguments arguments;
} kept[MostKept];
static int count;

int setting_keep(Setting setting, VdsClient* client, Arguments arguments) {
  if (count == MostKept) return 0;
  kept[count].setting = setting;
  kept[count].client = client;
  kept[count++].arguments = arguments;
  return 1;
}

void setting_forget_all_of(VdsClient* client) {
  int left = 0;
  for (int i = 0; i < count; ++i) {
    if (kept[i].client != client) kept[left++] = kept[i];
  }
  count = left;
}

void setting_apply_all(void) {
  for (int i = 0; i < count; ++i) kept[i].setting(kept[i].client, kept[i].arguments);
  count = 0;
}
