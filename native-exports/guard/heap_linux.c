/* The collector reserves the heap's whole address range at once, and mlockall and ulimit -v count all of it. So it is
 * given addresses far from any in use, and pages are mapped there only while it has them committed. */
#include "heap_linux.h"

#ifdef __linux__
#include <errno.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#ifndef MAP_FIXED_NOREPLACE
#define MAP_FIXED_NOREPLACE 0x100000
#endif

#define GIB ((uintptr_t)1 << 30)

/* The collector asks for a little more than the range, so as to align it. */
enum { Step = 4 << 20, Span = HEAP_RANGE + Step, SmallestPage = 4096 };
_Static_assert(Span % Step == 0 && Span < GIB, "a place is searched in whole steps, and ends before the next one");

void* __real_mmap64(void* address, size_t size, int protection, int flags, int file, int64_t offset);
int __real_mprotect(void* address, size_t size, int protection);
int __real_munmap(void* address, size_t size);

static uintptr_t place, page;
static int is_given;

/* Any other page there may be the host's. The collector never works on one page from two threads, so no lock. */
static char is_ours[Span / SmallestPage];

static int map_if_free(uintptr_t address, size_t size, int protection) {
  void* mapped = mmap((void*)address, size, protection, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE, -1, 0);
  if (mapped == (void*)address) return 1;
  /* Before Linux 4.17 the address is only a hint. */
  if (mapped != MAP_FAILED) __real_munmap(mapped, size);
  return 0;
}

/* The page below a place stays mapped, so that another copy of this library goes elsewhere. */
static int claim(uintptr_t start) {
  if (!map_if_free(start - page, page, PROT_NONE)) return 0;
  for (uintptr_t at = start; at < start + Span; at += Step) {
    if (!map_if_free(at, Step, PROT_NONE)) {
      __real_munmap((void*)(start - page), page);
      return 0;
    }
    __real_munmap((void*)at, Step);
  }
  return 1;
}

/* The kernel puts each mapping beside the earlier ones, such as this library. A quarter of the way down from there is
 * 32 TiB away with 47-bit addresses and 128 GiB with 39, and still far above the program's break. */
int heap_find_place(void) {
  const uintptr_t crowd = (uintptr_t)&place / GIB;
  page = (uintptr_t)sysconf(_SC_PAGESIZE);
  for (uintptr_t distance = crowd / 4; !place && distance >= 16; distance -= distance / 4) {
    if (claim((crowd - distance) * GIB)) place = (crowd - distance) * GIB;
  }
  return place != 0;
}

static int in_heap(void* address) { return is_given && (uintptr_t)address - place < Span; }

/* Maps or unmaps each run of pages that is not so already. */
static int set_mapped(void* address, size_t size, char mapped) {
  const size_t offset = (uintptr_t)address - place, end = (offset + size + page - 1) / page;
  for (size_t first = offset / page, next; first < end; first = next) {
    for (next = first + 1; next < end && is_ours[next] == is_ours[first];) ++next;
    if (is_ours[first] == mapped) continue;
    const uintptr_t start = place + first * page, bytes = (next - first) * page;
    if (mapped ? !map_if_free(start, bytes, PROT_READ | PROT_WRITE) : __real_munmap((void*)start, bytes) != 0) {
      errno = ENOMEM;
      return -1;
    }
    memset(is_ours + first, mapped, next - first);
  }
  return 0;
}

/* The collector reserves with this, and decommits by mapping over what it had. */
void* __wrap_mmap64(void* address, size_t size, int protection, int flags, int file, int64_t offset) {
  if (in_heap(address)) return set_mapped(address, size, 0) == 0 ? address : MAP_FAILED;
  if (place && !is_given && !address && protection == PROT_NONE && size >= HEAP_RANGE && size <= Span) {
    is_given = 1;
    return (void*)place;
  }
  return __real_mmap64(address, size, protection, flags, file, offset);
}

/* It commits with this, and takes a failure as being out of memory. */
int __wrap_mprotect(void* address, size_t size, int protection) {
  return in_heap(address) ? set_mapped(address, size, 1) : __real_mprotect(address, size, protection);
}

int __wrap_munmap(void* address, size_t size) {
  return in_heap(address) ? set_mapped(address, size, 0) : __real_munmap(address, size);
}

/* GCToOSInterface::GetMemoryStatus. In every pause it would read /proc/meminfo, with fopen and so with malloc (see
 * malloc_linux.c). The heap has a limit of its own, so how full the machine is need not steer it. */
void __wrap__ZN15GCToOSInterface15GetMemoryStatusEmPjPmS1_(uint64_t limit, uint32_t* percent_used, uint64_t* available,
                                                           uint64_t* free_swap) {
  (void)limit;
  if (percent_used) *percent_used = 0;
  if (available) *available = HEAP_RANGE;
  if (free_swap) *free_swap = 0;
}
#endif
