/* Anonymous pages, as the tests use them. */
#ifndef TESTS_WINDOWS_MMAN_H
#define TESTS_WINDOWS_MMAN_H

#include <stddef.h>

enum { PROT_NONE = 0, PROT_READ = 1, PROT_WRITE = 2, MAP_PRIVATE = 0, MAP_ANONYMOUS = 0 };
#define MAP_FAILED NULL

void *mmap(void *address, size_t bytes, int access, int flags, int file, long offset);
int mprotect(void *address, size_t bytes, int access);
int munmap(void *address, size_t bytes);

enum { _SC_PAGESIZE };
long sysconf(int name);

#endif
