#include "threads.h"

#include "system.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <time.h>

enum { MOST_THREADS = 256 };

/* The fewest values that repay the start of a thread, if they are slow ones. */
enum { SLOW_SHARE = 32 };

/* In nanoseconds. Shared pieces are sized to take PIECE_TIME. After a stop each is still finished,
 * so that no later one is wasted, unless it has overrun PATIENCE. */
enum { PIECE_TIME = 2000000, PATIENCE = 5 * PIECE_TIME, SECOND = 1000000000 };

typedef struct team team;

struct bk_worker {
    team *team;
    size_t first, count;  /* its piece */
    size_t not_ok_before; /* among the finished values that come before its piece */
    double since, time_per_value;
    pthread_t thread;
};

typedef struct {
    pthread_mutex_t lock; /* guards the team, and the pieces of its workers */
    pthread_cond_t one_left;
    size_t count, busy;
    bk_worker workers[];
} helpers;

struct team {
    const bk_task *task;
    const besselk_watch *watch;
    int threads;        /* 1 once no more will start */
    size_t piece;       /* the most values in one */
    size_t next;        /* the first value that no worker has taken */
    size_t not_ok;      /* in all finished pieces */
    bk_worker *quitter; /* of the first piece left unfinished; its `first` is where it stopped */
    atomic_bool stopping;
    helpers *helpers; /* NULL while the caller works alone */
    bk_worker caller;
};

static size_t lesser(size_t a, size_t b) { return a < b ? a : b; }

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * SECOND + (double)time.tv_nsec;
}

static void lock(team *t) {
    if (t->helpers) pthread_mutex_lock(&t->helpers->lock);
}

static void unlock(team *t) {
    if (t->helpers) pthread_mutex_unlock(&t->helpers->lock);
}

/* Only the caller's thread polls, and only until the answer is to stop. */
static bool is_stopping(bk_worker *w) {
    team *t = w->team;
    if (t->watch && w == &t->caller && !t->stopping && t->watch->poll(t->watch->context))
        t->stopping = true;
    return t->stopping;
}

/* Equal pieces, and as many for each thread. */
static size_t even_piece(const bk_task *task, size_t threads) {
    if (task->count <= task->piece && threads == 1) return task->count;
    size_t pieces = threads * ((task->count - 1) / (threads * task->piece) + 1);
    return (task->count - 1) / pieces + 1;
}

/* Pieces shrink at once where values are slow, and grow back by steps. */
static size_t timely_piece(bk_worker *w) {
    double time = now(), last = (time - w->since) / (double)w->count, old = w->time_per_value / 4;
    w->since = time;
    w->time_per_value = last > old ? last : old;
    size_t most = w->team->piece;
    if (w->time_per_value * (double)most <= PIECE_TIME) return most;
    return 1 + (size_t)(PIECE_TIME / w->time_per_value);
}

/* Pieces go to whichever thread is free, so one that never started is not missed. */
static bool take_piece(bk_worker *w, size_t wanted) {
    team *t = w->team;
    lock(t);
    w->first = t->next;
    w->count = lesser(wanted, t->task->count - t->next);
    w->not_ok_before = t->not_ok;
    t->next += w->count;
    unlock(t);
    return w->count > 0;
}

static void credit(bk_worker *later, const bk_worker *w, size_t not_ok) {
    if (later->first > w->first) later->not_ok_before += not_ok;
}

static void hand_in(bk_worker *w, bk_progress done) {
    team *t = w->team;
    lock(t);
    if (done.finished == w->count) {
        t->not_ok += done.not_ok;
        credit(&t->caller, w, done.not_ok);
        for (size_t h = 0; t->helpers && h < t->helpers->count; h++)
            credit(&t->helpers->workers[h], w, done.not_ok);
    } else {
        w->first += done.finished;
        w->not_ok_before += done.not_ok;
        if (!t->quitter || w->first < t->quitter->first) t->quitter = w;
    }
    unlock(t);
}

/* Starts with the piece that the worker holds. */
static void work_on(bk_worker *w) {
    team *t = w->team;
    const bk_task *task = t->task;
    do hand_in(w, task->work(task->context, w->first, w->count, w));
    while (w->first + w->count < task->count && !is_stopping(w) &&
           take_piece(w, t->helpers ? timely_piece(w) : t->piece));
}

static void *help(void *worker) {
    bk_worker *w = worker;
    team *t = w->team;
    w->since = now();
    if (!t->stopping && take_piece(w, 1)) work_on(w);
    lock(t);
    t->helpers->busy--;
    pthread_cond_signal(&t->helpers->one_left);
    unlock(t);
    return NULL;
}

static helpers *new_helpers(size_t count) {
    helpers *h = calloc(1, sizeof *h + count * sizeof *h->workers);
    if (h && pthread_mutex_init(&h->lock, NULL) == 0) {
        if (pthread_cond_init(&h->one_left, NULL) == 0) return h;
        pthread_mutex_destroy(&h->lock);
    }
    free(h);
    return NULL;
}

static bool start_helper(team *t) {
    helpers *h = t->helpers;
    bk_worker *w = &h->workers[h->count];
    w->team = t;
    lock(t);
    bool started = bk_start_helper(&w->thread, help, w);
    h->count += started;
    h->busy += started;
    unlock(t);
    return started;
}

/* A thread for each `share` values, as far as allowed. */
static void recruit(team *t, size_t share) {
    if (t->threads == 1 || t->task->count < 2 * share) return;
    int allowed = t->threads > 0 ? t->threads : bk_automatic_threads();
    t->threads = 1;
    if (allowed <= 1) return;
    size_t threads = lesser(lesser((size_t)allowed, MOST_THREADS), t->task->count / share);
    t->helpers = new_helpers(threads - 1);
    if (!t->helpers) return;
    t->piece = even_piece(t->task, threads);
    t->caller.since = now();
    while (t->helpers->count < threads - 1 && start_helper(t)) continue;
}

/* Waits no longer than a piece should take, and tells whether any helper is still at work. */
static bool await(helpers *h) {
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_sec += (until.tv_nsec + PIECE_TIME) / SECOND;
    until.tv_nsec = (until.tv_nsec + PIECE_TIME) % SECOND;
    pthread_mutex_lock(&h->lock);
    if (h->busy) pthread_cond_timedwait(&h->one_left, &h->lock, &until);
    bool busy = h->busy > 0;
    pthread_mutex_unlock(&h->lock);
    return busy;
}

static void join_helpers(team *t) {
    helpers *h = t->helpers;
    while (t->watch && await(h) && !is_stopping(&t->caller)) continue;
    for (size_t j = 0; j < h->count; j++) pthread_join(h->workers[j].thread, NULL);
    pthread_cond_destroy(&h->one_left);
    pthread_mutex_destroy(&h->lock);
}

/* The first value is always finished. If it is slow, the others are likely to be: a batch that is
 * resumed after a stop starts at a slow value. */
bool bk_must_stop(bk_worker *w, size_t finished) {
    if (w->first + finished > 0)
        return is_stopping(w) && (!w->team->helpers || now() - w->since > PATIENCE);
    recruit(w->team, SLOW_SHARE);
    return false;
}

bk_progress bk_share(const bk_task *task, int threads, const besselk_watch *watch) {
    team t = {.task = task,
              .watch = watch && watch->poll ? watch : NULL,
              .threads = task->count < 2 * (size_t)SLOW_SHARE ? 1 : threads,
              .piece = even_piece(task, 1),
              .caller = {.team = &t}};
    /* The team lies on this stack, so the caller must not be cancelled in a wait or in a poll. */
    bool was_cancellable = (t.threads != 1 || t.watch) && bk_allow_cancellation(false);
    take_piece(&t.caller, t.threads == 1 ? t.piece : 1);
    recruit(&t, task->share);
    work_on(&t.caller);
    if (t.helpers) join_helpers(&t);
    bk_progress done = t.quitter ? (bk_progress){t.quitter->first, t.quitter->not_ok_before}
                                 : (bk_progress){t.next, t.not_ok};
    free(t.helpers);
    if (was_cancellable) bk_allow_cancellation(true);
    return done;
}
