#define _GNU_SOURCE
#include "system.h"

#include "quota.h"

#include <errno.h>
#include <limits.h>
#include <stdatomic.h>
#include <stdlib.h>

enum { STACK_BYTES = 1 << 20 };

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

/* The mask is empty if the process spans several groups of 64 processors. */
static long usable_processors(void) {
    DWORD_PTR allowed, all;
    if (GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all) && allowed)
        return __builtin_popcountll(allowed);
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    return (long)system.dwNumberOfProcessors;
}

/* Windows runs a handler of Ctrl-C on a thread of its own. */
static int create_without_signals(pthread_t *thread, const pthread_attr_t *attributes,
                                  void *(*run)(void *), void *context) {
    return pthread_create(thread, attributes, run, context);
}
#else
#include <sched.h>
#include <signal.h>
#include <unistd.h>

static long usable_processors(void) {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
    return sysconf(_SC_NPROCESSORS_ONLN);
}

/* A thread inherits the mask of the one that creates it. */
static int create_without_signals(pthread_t *thread, const pthread_attr_t *attributes,
                                  void *(*run)(void *), void *context) {
    sigset_t every, host;
    sigfillset(&every);
    pthread_sigmask(SIG_SETMASK, &every, &host);
    int error = pthread_create(thread, attributes, run, context);
    pthread_sigmask(SIG_SETMASK, &host, NULL);
    return error;
}
#endif

/* Reading the files costs more than starting a thread, so it is done once. Threads that race here
 * all find the same. */
static long quota(void) {
#ifdef __linux__
    static atomic_long known;
    if (!known) known = bk_processor_quota("");
    return known;
#else
    return LONG_MAX;
#endif
}

/* 0 if it is unset, or no positive number. Of OpenMP's list "4,2" the first is the outer level. */
static long setting(const char *name) {
    const char *text = getenv(name);
    long value = text ? strtol(text, NULL, 10) : 0;
    return value > 0 ? value : 0;
}

int bk_automatic_threads(void) {
    int host_errno = errno;
    long count = usable_processors(), cap = setting("BESSELK_NUM_THREADS");
    if (!cap) cap = setting("OMP_NUM_THREADS");
    if (cap && cap < count) count = cap;
    if (count > 1 && quota() < count) count = quota();
    errno = host_errno;
    return count > 1 ? (int)count : 1;
}

bool bk_start_helper(pthread_t *thread, void *(*run)(void *), void *context) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0) return false;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    int error = create_without_signals(thread, &attributes, run, context);
    pthread_attr_destroy(&attributes);
    return error == 0;
}

/* Android has no cancellation. */
bool bk_allow_cancellation(bool allowed) {
#ifdef PTHREAD_CANCEL_ENABLE
    int before;
    pthread_setcancelstate(allowed ? PTHREAD_CANCEL_ENABLE : PTHREAD_CANCEL_DISABLE, &before);
    allowed = before == PTHREAD_CANCEL_ENABLE;
#endif
    return allowed;
}
