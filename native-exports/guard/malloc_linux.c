/* glibc reserves a 64 MiB arena for each thread that calls malloc or free, and mlockall counts all of it. The runtime
 * needs only a few blocks, so they come from here. Any more still come from the host's malloc. */
#include "guard.h"

#ifdef __linux__
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>

void* __real_malloc(size_t size);
void* __real_calloc(size_t count, size_t size);
void* __real_realloc(void* block, size_t size);
void __real_free(void* block);

/* A small block is a slot of a pool, and a large one is mapped. Both are claimed without a lock, so that neither a
 * fork nor a thread of low priority can hold up another. */
enum { SmallSize = 256, SmallSlots = 1024, SpareSize = 16 << 10, SpareSlots = 16, Mappings = 256 };

typedef struct {
  char *slots, *taken;
  size_t size, count;
} Pool;

static _Alignas(16) char small_slots[SmallSlots * SmallSize], spare_slots[SpareSlots * SpareSize];
static char small_taken[SmallSlots], spare_taken[SpareSlots];
static const Pool small = {small_slots, small_taken, SmallSize, SmallSlots};

/* For when nothing more can be mapped. A collection crashes if it cannot have its table of regions, which fits one. */
static const Pool spare = {spare_slots, spare_taken, SpareSize, SpareSlots};

static void* mapped[Mappings];
static size_t mapped_size[Mappings];

static const Pool* pool_of(void* block) {
  if ((uintptr_t)block - (uintptr_t)small_slots < sizeof small_slots) return &small;
  return (uintptr_t)block - (uintptr_t)spare_slots < sizeof spare_slots ? &spare : NULL;
}

/* Past the end for any other block. */
static size_t mapping_of(void* block) {
  size_t i = 0;
  while (i < Mappings && LOAD(mapped[i]) != block) ++i;
  return i;
}

static void* take_slot(const Pool* pool, size_t size) {
  for (size_t i = 0; size <= pool->size && i < pool->count; ++i) {
    if (!LOAD(pool->taken[i]) && !__atomic_exchange_n(&pool->taken[i], 1, __ATOMIC_ACQUIRE))
      return memset(pool->slots + i * pool->size, 0, size);
  }
  return NULL;
}

static void* take_mapping(size_t size) {
  void* block = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (block == MAP_FAILED) return NULL;
  for (size_t i; (i = mapping_of(NULL)) < Mappings;) {
    if (!__sync_bool_compare_and_swap(&mapped[i], NULL, block)) continue;
    mapped_size[i] = size;
    return block;
  }
  munmap(block, size);
  return NULL;
}

static void* take_zeroed(size_t size) {
  void* block = take_slot(&small, size);
  if (!block) block = take_mapping(size);
  return block ? block : take_slot(&spare, size);
}

void* __wrap_malloc(size_t size) {
  void* block = take_zeroed(size);
  return block ? block : __real_malloc(size);
}

void* __wrap_calloc(size_t count, size_t size) {
  size_t bytes;
  void* block = __builtin_mul_overflow(count, size, &bytes) ? NULL : take_zeroed(bytes);
  return block ? block : __real_calloc(count, size);
}

void __wrap_free(void* block) {
  if (!block) return;
  const Pool* pool = pool_of(block);
  size_t i;
  if (pool) {
    STORE(pool->taken[(size_t)((char*)block - pool->slots) / pool->size], 0);
  } else if ((i = mapping_of(block)) < Mappings) {
    const size_t size = mapped_size[i];
    STORE(mapped[i], NULL);
    munmap(block, size);
  } else {
    __real_free(block);
  }
}

void* __wrap_realloc(void* block, size_t size) {
  if (!block) return __wrap_malloc(size);
  const size_t mapping = mapping_of(block);
  const Pool* pool = pool_of(block);
  if (!pool && mapping == Mappings) return __real_realloc(block, size);
  const size_t held = pool ? pool->size : mapped_size[mapping];
  void* moved = __wrap_malloc(size);
  if (!moved) return NULL;
  memcpy(moved, block, held < size ? held : size);
  __wrap_free(block);
  return moved;
}
#endif
