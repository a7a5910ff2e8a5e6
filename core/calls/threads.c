#define _GNU_SOURCE
#include "threads.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_THREADS = 256, STACK_BYTES = 1 << 20 };

typedef struct {
    const bk_task *task;
    size_t piece;
    atomic_size_t next, not_ok;
} progress;

/* Pieces go to whichever thread is free, so one that never started is not missed. */
static void *take_pieces(void *shared) {
    progress *p = shared;
    const bk_task *task = p->task;
    for (size_t first; (first = atomic_fetch_add(&p->next, p->piece)) < task->count;) {
        size_t count = task->count - first < p->piece ? task->count - first : p->piece;
        atomic_fetch_add(&p->not_ok, task->work(task->context, first, count));
    }
    return NULL;
}

static long usable_processors(void) {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
    return sysconf(_SC_NPROCESSORS_ONLN);
}

static long automatic_count(void) {
    long count = usable_processors();
    const char *setting = getenv("BESSELK_NUM_THREADS");
    long cap = setting ? strtol(setting, NULL, 10) : 0;
    return 0 < cap && cap < count ? cap : count;
}

static size_t thread_count(const bk_task *task, int threads) {
    size_t worth = task->count / task->piece;
    if (threads == 1 || worth <= 1) return 1;
    long allowed = threads > 0 ? threads : automatic_count();
    if (allowed < 1) return 1;
    if (allowed > MOST_THREADS) allowed = MOST_THREADS;
    return (size_t)allowed < worth ? (size_t)allowed : worth;
}

/* The helpers block every signal, so that the host's handlers run on the host's threads. */
static size_t start_helpers(pthread_t *helpers, size_t wanted, progress *p) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0) return 0;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    sigset_t every, host;
    sigfillset(&every);
    pthread_sigmask(SIG_SETMASK, &every, &host);
    size_t started = 0;
    while (started < wanted && pthread_create(&helpers[started], &attributes, take_pieces, p) == 0)
        started++;
    pthread_sigmask(SIG_SETMASK, &host, NULL);
    pthread_attr_destroy(&attributes);
    return started;
}

size_t bk_share(const bk_task *task, int threads) {
    if (task->count == 0) return 0;
    size_t count = thread_count(task, threads);
    /* Equal pieces, and as many for each thread. */
    size_t pieces = count * ((task->count - 1) / (count * task->piece) + 1);
    progress p = {.task = task, .piece = (task->count - 1) / pieces + 1};
    pthread_t helpers[MOST_THREADS];
    size_t started = count > 1 ? start_helpers(helpers, count - 1, &p) : 0;
    take_pieces(&p);
    while (started > 0) pthread_join(helpers[--started], NULL);
    return p.not_ok;
}
