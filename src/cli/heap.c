#include "cli/heap.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
#include <malloc.h>

#define HUGE_PAGE ((size_t) 2 << 20)
#define RESERVE (32 << 20)

void sqf_heap_prepare(void)
{
    /* One heap for all threads and sizes, which grows in large steps. */
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_THRESHOLD, RESERVE);
    mallopt(M_TOP_PAD, RESERVE);

    /* A block that is never touched takes up the heap as far as the first whole huge page. */
    static void *volatile filler;
    char *end = sbrk(0);
    const size_t gap = 2 * HUGE_PAGE - (uintptr_t) end % HUGE_PAGE;
    filler = malloc(gap + mallinfo2().keepcost);
    if (filler != NULL && (char *) sbrk(0) >= end + gap + RESERVE - HUGE_PAGE)
        madvise(end + gap, RESERVE - HUGE_PAGE, MADV_HUGEPAGE);
}
#else
void sqf_heap_prepare(void)
{
}
#endif
