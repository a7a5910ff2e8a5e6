/* The affinity mask of the process, under Linux's names. */
#ifndef TESTS_WINDOWS_SCHED_H
#define TESTS_WINDOWS_SCHED_H

#include_next <sched.h>
#include <stdint.h>

typedef uintptr_t cpu_set_t;
#define CPU_ZERO(set) (*(set) = 0)
#define CPU_SET(processor, set) (*(set) |= (cpu_set_t)1 << (processor))
#define CPU_COUNT(set) __builtin_popcountll(*(set))

int sched_getaffinity(int process, size_t size, cpu_set_t *set);
int sched_setaffinity(int process, size_t size, const cpu_set_t *set);
int sched_getcpu(void);

#endif
