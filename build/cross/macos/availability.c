/* What `@available` in the runtime's libraries calls. Apple's compiler brings its own, in a static library. */
#include <stdbool.h>
#include <stdint.h>

typedef struct { uint32_t platform, version; } BuildVersion;

__attribute__((weak_import)) bool _availability_version_check(uint32_t count, BuildVersion* versions);

int32_t __isPlatformVersionAtLeast(uint32_t platform, uint32_t major, uint32_t minor, uint32_t point) {
  BuildVersion wanted = {platform, major << 16 | minor << 8 | point};
  return _availability_version_check && _availability_version_check(1, &wanted);
}
