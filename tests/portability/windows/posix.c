/* What the tests of the core use of POSIX and MinGW lacks. The library itself needs none of it. */
#include <fnmatch.h>
#include <sched.h>
#include <shlwapi.h>
#include <sys/mman.h>
#include <windows.h>

int fnmatch(const char *pattern, const char *text, int flags) {
    return !PathMatchSpecA(text, pattern);
}

static DWORD protection(int access) {
    return access & PROT_WRITE ? PAGE_READWRITE : access ? PAGE_READONLY : PAGE_NOACCESS;
}

void *mmap(void *address, size_t bytes, int access, int flags, int file, long offset) {
    return VirtualAlloc(address, bytes, MEM_RESERVE | MEM_COMMIT, protection(access));
}

int mprotect(void *address, size_t bytes, int access) {
    DWORD before;
    return VirtualProtect(address, bytes, protection(access), &before) ? 0 : -1;
}

int munmap(void *address, size_t bytes) { return VirtualFree(address, 0, MEM_RELEASE) ? 0 : -1; }

long sysconf(int name) {
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    return name == _SC_PAGESIZE ? (long)system.dwPageSize : -1;
}

int sched_getaffinity(int process, size_t size, cpu_set_t *set) {
    DWORD_PTR all;
    return GetProcessAffinityMask(GetCurrentProcess(), set, &all) ? 0 : -1;
}

int sched_setaffinity(int process, size_t size, const cpu_set_t *set) {
    return SetProcessAffinityMask(GetCurrentProcess(), *set) ? 0 : -1;
}

int sched_getcpu(void) { return (int)GetCurrentProcessorNumber(); }
