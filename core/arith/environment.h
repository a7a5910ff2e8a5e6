/* The kernels assume rounding to nearest, gradual underflow and no traps. A host may have set
 * anything else, and gets it back. It also gets back its flags of invalid operation, division by
 * zero and overflow, which the kernels raise on the way to good results. */
#ifndef BK_ENVIRONMENT_H
#define BK_ENVIRONMENT_H

#include <stdbool.h>
#include <stdint.h>

/* An environment holds the controls and the flags. Each system gives
 *     BK_DEFAULT_CONTROLS, BK_ALL_FLAGS, and BK_ALARMS for the three flags that are restored. */
#if defined(__SSE2__)

typedef uint32_t bk_environment;
enum { BK_DEFAULT_CONTROLS = 0x1f80, BK_ALL_FLAGS = 0x3f, BK_ALARMS = 0x0d };
static inline bk_environment bk_read_environment(void) { return __builtin_ia32_stmxcsr(); }
static inline void bk_write_environment(bk_environment e) { __builtin_ia32_ldmxcsr(e); }

#elif defined(__aarch64__)

/* The controls are in the upper half. */
typedef uint64_t bk_environment;
#define BK_DEFAULT_CONTROLS 0
#define BK_ALL_FLAGS 0xffffffff
#define BK_ALARMS 0x07
static inline bk_environment bk_read_environment(void) {
    uint64_t controls, flags;
    __asm__ volatile("mrs %0, fpcr\n\tmrs %1, fpsr" : "=r"(controls), "=r"(flags) : : "memory");
    return controls << 32 | (uint32_t)flags;
}
static inline void bk_write_environment(bk_environment e) {
    __asm__ volatile("msr fpcr, %0\n\tmsr fpsr, %1"
                     :
                     : "r"(e >> 32), "r"(e & BK_ALL_FLAGS)
                     : "memory");
}

#elif defined(__arm__) && defined(__ARM_FP)

/* Besides the exceptions, the register records the last comparison. */
typedef uint32_t bk_environment;
#define BK_DEFAULT_CONTROLS 0
#define BK_ALL_FLAGS 0xf800009f
#define BK_ALARMS 0x07
static inline bk_environment bk_read_environment(void) {
    bk_environment e;
    __asm__ volatile("vmrs %0, fpscr" : "=r"(e) : : "memory");
    return e;
}
static inline void bk_write_environment(bk_environment e) {
    __asm__ volatile("vmsr fpscr, %0" : : "r"(e) : "memory", "vfpcc");
}

#else

/* The rounding mode is in the upper half. */
#include <fenv.h>
typedef uint64_t bk_environment;
#define BK_DEFAULT_CONTROLS ((uint64_t)FE_TONEAREST << 32)
#define BK_ALL_FLAGS 0xffffffff
#define BK_ALARMS (FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW)
static inline bk_environment bk_read_environment(void) {
    return (uint64_t)fegetround() << 32 | (uint32_t)fetestexcept(BK_ALARMS);
}
static inline void bk_write_environment(bk_environment e) {
    fesetround((int)(e >> 32));
    feclearexcept((int)(BK_ALARMS & ~e));
    feraiseexcept((int)(BK_ALARMS & e));
}

#endif

/* Results that would be subnormal become 0. Only x86 is slow enough with them to need this. */
#if defined(__SSE2__)
enum { BK_FLUSH_TO_ZERO = 0x8000 };
#else
enum { BK_FLUSH_TO_ZERO = 0 };
#endif

static inline bool bk_is_default(bk_environment e) {
    return (e & ~(bk_environment)BK_ALL_FLAGS) == BK_DEFAULT_CONTROLS;
}

/* For a host whose controls are the default ones. Writing is slow, and seldom needed. */
static inline void bk_restore_flags(bk_environment host) {
    __asm__ volatile("" : : : "memory");
    if (__builtin_expect(((bk_read_environment() ^ host) & BK_ALARMS) != 0, 0))
        bk_write_environment(host);
}

/* Returns the host's settings, for bk_leave_environment. */
static inline bk_environment bk_enter_environment(void) {
    bk_environment host = bk_read_environment();
    if (!bk_is_default(host)) bk_write_environment(BK_DEFAULT_CONTROLS);
    return host;
}

static inline void bk_leave_environment(bk_environment host) {
    if (bk_is_default(host))
        bk_restore_flags(host);
    else
        bk_write_environment(host);
}

#endif
