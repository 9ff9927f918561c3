/* For sched_getaffinity. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#include "play/threads.h"

#include "base/array.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdalign.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

/* The rounds of a tick follow each other faster than a sleeping thread can be woken. */
enum {
    SPINS = 4000,
    YIELDS = 200
};

typedef enum duty {
    IDLE,
    OFFERED,
    TAKEN
} duty;

typedef struct helper {
    alignas(64) _Atomic duty state;
    atomic_bool asleep;
    struct pool *pool;
    pthread_t thread;
} helper;

typedef struct pool {
    helper helpers[SQ_MAX_WORKERS]; /* the first stands for the caller, and is unused */
    sq_task *task;
    void *data;
    atomic_bool stopping;
    pthread_mutex_t lock;
    pthread_cond_t bell;
} pool;

static void relax(uint32_t tries) {
    if (tries >= SPINS) {
        (void)sched_yield();
    }
#if defined(__x86_64__)
    __builtin_ia32_pause();
#endif
}

static void do_if_offered(helper *slot) {
    duty expected = OFFERED;
    if (atomic_compare_exchange_strong(&slot->state, &expected, TAKEN)) {
        slot->pool->task(slot->pool->data, (uint32_t)(slot - slot->pool->helpers));
        slot->state = IDLE;
    }
}

static void await_offer(helper *self) {
    pool *all = self->pool;
    for (uint32_t tries = 0; tries < SPINS + YIELDS; tries++) {
        if (self->state == OFFERED) {
            return;
        }
        relax(tries);
    }
    (void)pthread_mutex_lock(&all->lock);
    self->asleep = true;
    while (self->state != OFFERED && !all->stopping) {
        (void)pthread_cond_wait(&all->bell, &all->lock);
    }
    self->asleep = false;
    (void)pthread_mutex_unlock(&all->lock);
}

static void *serve(void *context) {
    helper *self = context;
    while (!self->pool->stopping) {
        await_offer(self);
        do_if_offered(self);
    }
    return NULL;
}

static void ring(pool *all) {
    (void)pthread_mutex_lock(&all->lock);
    (void)pthread_cond_broadcast(&all->bell);
    (void)pthread_mutex_unlock(&all->lock);
}

/* The caller takes back whatever a helper has not started, so it never waits for one that the
 * system is not running. */
static void run(void *context, sq_task *task, void *data, uint32_t count) {
    pool *all = context;
    all->task = task;
    all->data = data;
    bool any_asleep = false;
    for (uint32_t i = 1; i < count; i++) {
        all->helpers[i].state = OFFERED;
        any_asleep |= all->helpers[i].asleep;
    }
    if (any_asleep) {
        ring(all);
    }
    task(data, 0);
    for (uint32_t i = 1; i < count; i++) {
        do_if_offered(&all->helpers[i]);
        for (uint32_t tries = 0; all->helpers[i].state != IDLE; tries++) {
            relax(tries);
        }
    }
}

sq_workers sq_start_threads(uint32_t count) {
    pool *all = count > 1 ? aligned_alloc(alignof(pool), sizeof(pool)) : NULL;
    if (!all) {
        return (sq_workers){0};
    }
    memset(all, 0, sizeof *all);
    (void)pthread_mutex_init(&all->lock, NULL);
    (void)pthread_cond_init(&all->bell, NULL);
    /* Signals are for the main thread. */
    sigset_t every;
    sigset_t usual;
    (void)sigfillset(&every);
    (void)pthread_sigmask(SIG_BLOCK, &every, &usual);
    uint32_t started = 1;
    for (; started < count && started < SQ_MAX_WORKERS; started++) {
        all->helpers[started].pool = all;
        if (pthread_create(&all->helpers[started].thread, NULL, serve, &all->helpers[started]) !=
            0) {
            break;
        }
    }
    (void)pthread_sigmask(SIG_SETMASK, &usual, NULL);
    return (sq_workers){.count = started, .run = run, .context = all};
}

void sq_stop_threads(sq_workers *workers) {
    pool *all = workers->context;
    if (all) {
        all->stopping = true;
        ring(all);
        for (uint32_t i = 1; i < workers->count; i++) {
            (void)pthread_join(all->helpers[i].thread, NULL);
        }
        (void)pthread_cond_destroy(&all->bell);
        (void)pthread_mutex_destroy(&all->lock);
        free(all);
    }
    *workers = (sq_workers){0};
}

uint32_t sq_core_count(void) {
#if defined(__linux__)
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return (uint32_t)CPU_COUNT(&allowed);
    }
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 1 ? (uint32_t)online : 1;
}
