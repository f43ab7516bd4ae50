/* glibc reserves a 64 MiB arena for each thread that calls malloc or free, and mlockall counts all of it. The runtime
 * needs only a few small blocks, so they come from here. What does not fit still goes to the host's malloc. */
#include "guard.h"

#ifdef __linux__
#include <stdint.h>
#include <string.h>

void* __real_malloc(size_t size);
void* __real_calloc(size_t count, size_t size);
void* __real_realloc(void* block, size_t size);
void __real_free(void* block);

/* Each shelf is cut into blocks of one size, eight times that of the shelf before. */
enum { Shelves = 4, ShelfSize = 128 << 10, SmallestBlock = 128 };

static _Alignas(SmallestBlock) char pool[Shelves * ShelfSize];

/* Flags and no lock, so that neither a fork nor a thread of low priority can hold up another. */
static char taken[Shelves][ShelfSize / SmallestBlock];

static size_t block_size(size_t shelf) { return (size_t)SmallestBlock << 3 * shelf; }

/* At least Shelves for a block that is not from the pool. */
static size_t shelf_of(void* block) { return ((uintptr_t)block - (uintptr_t)pool) / ShelfSize; }

static void* take(size_t size) {
  for (size_t shelf = 0; shelf < Shelves; ++shelf) {
    for (size_t i = 0; size <= block_size(shelf) && i < ShelfSize / block_size(shelf); ++i) {
      if (!LOAD(taken[shelf][i]) && !__atomic_exchange_n(&taken[shelf][i], 1, __ATOMIC_ACQUIRE))
        return pool + shelf * ShelfSize + i * block_size(shelf);
    }
  }
  return NULL;
}

void* __wrap_malloc(size_t size) {
  void* block = take(size);
  return block ? block : __real_malloc(size);
}

void* __wrap_calloc(size_t count, size_t size) {
  size_t bytes;
  void* block = __builtin_mul_overflow(count, size, &bytes) ? NULL : take(bytes);
  return block ? memset(block, 0, bytes) : __real_calloc(count, size);
}

void __wrap_free(void* block) {
  const size_t shelf = shelf_of(block);
  if (shelf < Shelves) {
    STORE(taken[shelf][(size_t)((char*)block - pool) % ShelfSize / block_size(shelf)], 0);
  } else if (block) {
    __real_free(block);
  }
}

void* __wrap_realloc(void* block, size_t size) {
  const size_t shelf = shelf_of(block);
  if (shelf >= Shelves) return block ? __real_realloc(block, size) : __wrap_malloc(size);
  if (size <= block_size(shelf)) return block;
  void* larger = __wrap_malloc(size);
  if (!larger) return NULL;
  memcpy(larger, block, block_size(shelf));
  __wrap_free(block);
  return larger;
}
#endif
