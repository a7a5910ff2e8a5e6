/* The kernels assume rounding to nearest, gradual underflow and no traps. A host may have set
 * anything else, and gets it back. */
#ifndef BK_ENVIRONMENT_H
#define BK_ENVIRONMENT_H

#include <stdbool.h>
#include <stdint.h>

#if defined(__SSE2__)

typedef uint32_t bk_environment;
enum { BK_DEFAULT_CONTROL = 0x1f80, BK_EXCEPTION_FLAGS = 0x3f };
static inline bk_environment bk_read_control(void) { return __builtin_ia32_stmxcsr(); }
static inline void bk_write_control(bk_environment control) { __builtin_ia32_ldmxcsr(control); }

#elif defined(__aarch64__)

typedef uint64_t bk_environment;
enum { BK_DEFAULT_CONTROL = 0, BK_EXCEPTION_FLAGS = 0 };
static inline bk_environment bk_read_control(void) {
    bk_environment control;
    __asm__ volatile("mrs %0, fpcr" : "=r"(control));
    return control;
}
static inline void bk_write_control(bk_environment control) {
    __asm__ volatile("msr fpcr, %0" : : "r"(control) : "memory");
}

#elif defined(__arm__) && defined(__ARM_FP)

/* Besides the exceptions, the register records the last comparison. */
typedef uint32_t bk_environment;
#define BK_DEFAULT_CONTROL 0
#define BK_EXCEPTION_FLAGS 0xf800009f
static inline bk_environment bk_read_control(void) {
    bk_environment control;
    __asm__ volatile("vmrs %0, fpscr" : "=r"(control));
    return control;
}
static inline void bk_write_control(bk_environment control) {
    __asm__ volatile("vmsr fpscr, %0" : : "r"(control) : "memory", "vfpcc");
}

#else

#include <fenv.h>
typedef int bk_environment;
enum { BK_DEFAULT_CONTROL = FE_TONEAREST, BK_EXCEPTION_FLAGS = 0 };
static inline bk_environment bk_read_control(void) { return fegetround(); }
static inline void bk_write_control(bk_environment control) { fesetround(control); }

#endif

/* Results that would be subnormal become 0. Only x86 has kernels that ask for this. */
#if defined(__SSE2__)
enum { BK_FLUSH_TO_ZERO = 0x8000 };
#else
enum { BK_FLUSH_TO_ZERO = 0 };
#endif

static inline bool bk_is_default(bk_environment control) {
    return (control & ~(bk_environment)BK_EXCEPTION_FLAGS) == BK_DEFAULT_CONTROL;
}

/* Returns the host's settings, for bk_leave_environment. */
static inline bk_environment bk_enter_environment(void) {
    bk_environment host = bk_read_control();
    if (!bk_is_default(host)) bk_write_control(BK_DEFAULT_CONTROL);
    return host;
}

static inline void bk_leave_environment(bk_environment host) {
    if (!bk_is_default(host)) bk_write_control(host);
}

#endif
