#include "allocate.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static _Noreturn void give_up(const char *call) {
    perror(call);
    exit(2);
}

void *allocate(size_t count, size_t size) {
    void *memory = calloc(count ? count : 1, size);
    if (!memory) give_up("calloc");
    return memory;
}

static size_t page_size(void) { return (size_t)sysconf(_SC_PAGESIZE); }

static void protect(guarded memory, int access) {
    if (mprotect(memory.pages, memory.page_bytes, access) != 0) give_up("mprotect");
}

guarded allocate_guarded(size_t bytes, int offset) {
    size_t page = page_size(), inner = (bytes + 1024) / page * page + page;
    unsigned char *all =
        mmap(NULL, inner + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (all == MAP_FAILED) give_up("mmap");
    size_t skipped = offset == AT_THE_END ? inner - bytes : (size_t)offset;
    guarded memory = {all + page + skipped, all + page, inner};
    protect(memory, PROT_READ | PROT_WRITE);
    memset(memory.pages, FILLER_BYTE, inner);
    return memory;
}

void make_read_only(guarded memory) { protect(memory, PROT_READ); }

void free_guarded(guarded memory) {
    munmap(memory.pages - page_size(), memory.page_bytes + 2 * page_size());
}
