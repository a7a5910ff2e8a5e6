/* besselk: the Bessel functions K, I, J, Y, H1 and H2 of real order and complex argument, Airy's
 * functions, and zeros. Every function is reentrant, prints nothing and never aborts.
 * docs/c.md is the reference. */
#ifndef BESSELK_H
#define BESSELK_H

#include <float.h>
#include <stddef.h>
#include <stdint.h>

#define BESSELK_VERSION "1.2.0"

#define BESSELK_API __attribute__((visibility("default")))

__extension__ typedef double _Complex besselk_complex;

/* The quad functions exist where the compiler has a type with a 113-bit significand. */
#if defined(BESSELK_NO_QUAD)
#define BESSELK_HAS_QUAD 0
#elif LDBL_MANT_DIG == 113
#define BESSELK_HAS_QUAD 1
typedef long double besselk_quad;
__extension__ typedef long double _Complex besselk_complexq;
#elif defined(__SIZEOF_FLOAT128__) && defined(__x86_64__)
#define BESSELK_HAS_QUAD 1
#if __has_include(<quadmath.h>)
#include <quadmath.h>
#endif
__extension__ typedef __float128 besselk_quad;
__extension__ typedef _Complex float __attribute__((mode(TC))) besselk_complexq; /* __complex128 */
#else
#define BESSELK_HAS_QUAD 0
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Options combine by OR; besselk_accepts tells which combinations have a meaning. */
enum {
    BESSELK_PLAIN = 0,
    BESSELK_SCALED = 1, /* e^z K; e^-|Re z| I; e^-|Im z| J or Y; e^-iz H1; e^iz H2 */
    BESSELK_LOG = 2,    /* the principal logarithm; with a derivative, f'/f */
    BESSELK_DZ = 4,     /* the derivative in z */
    BESSELK_DNU = 8,    /* the derivative in nu */
    BESSELK_RATIO = 16, /* f_(nu+1) / f_nu */
    /* Each of these picks a related function, to which the other options then apply. */
    BESSELK_SPHERICAL = 32, /* sqrt(pi/2) z^(-1/2) f_(nu+1/2) */
    BESSELK_NORMALIZED = 64 /* K, I or J over its leading term, so 1 at z = 0 */
};

typedef enum {
    BESSELK_OK = 0,
    BESSELK_SINGULAR = 1,     /* the infinite limit at z = 0 */
    BESSELK_OVERFLOW = 2,     /* each part that is too large is Inf, with its true sign */
    BESSELK_UNDERFLOW = 3,    /* both parts are subnormal or 0 */
    BESSELK_OUT_OF_REACH = 4, /* NaN; only for |nu| > 1e12, or for Ai and Bi |z| > 1e20 */
    BESSELK_INVALID = 5       /* NaN: a NaN input, no limit exists, or misuse */
} besselk_status;

/* One value. */
BESSELK_API besselk_status besselk_k(double nu, besselk_complex z, unsigned options,
                                     besselk_complex *out);
BESSELK_API besselk_status besselk_i(double nu, besselk_complex z, unsigned options,
                                     besselk_complex *out);
BESSELK_API besselk_status besselk_j(double nu, besselk_complex z, unsigned options,
                                     besselk_complex *out);
BESSELK_API besselk_status besselk_y(double nu, besselk_complex z, unsigned options,
                                     besselk_complex *out);
BESSELK_API besselk_status besselk_h1(double nu, besselk_complex z, unsigned options,
                                      besselk_complex *out);
BESSELK_API besselk_status besselk_h2(double nu, besselk_complex z, unsigned options,
                                      besselk_complex *out);

/* Airy's functions take BESSELK_SCALED, BESSELK_LOG and BESSELK_DZ. With zeta = (2/3) z sqrt(z),
 * the scale factors are e^zeta for Ai and e^-|Re zeta| for Bi. */
BESSELK_API besselk_status besselk_ai(besselk_complex z, unsigned options, besselk_complex *out);
BESSELK_API besselk_status besselk_bi(besselk_complex z, unsigned options, besselk_complex *out);

/* Many values. Steps count numbers, may be negative, and repeat one input when 0.
 * An output array may be an input array. */
typedef struct {
    size_t count;
    const double *nu;
    ptrdiff_t nu_step;
    const double *re, *im; /* im NULL: real arguments */
    ptrdiff_t z_step;
    double *out_re, *out_im; /* out_im NULL: real parts only */
    ptrdiff_t out_step;
    uint8_t *status; /* count entries, or NULL */
    int threads;     /* 0: automatic; 1: the caller's thread alone; n: at most n */
} besselk_batch;

/* Batches and sequences return how many statuses are not BESSELK_OK. */
BESSELK_API size_t besselk_k_batch(const besselk_batch *job, unsigned options);
BESSELK_API size_t besselk_i_batch(const besselk_batch *job, unsigned options);
BESSELK_API size_t besselk_j_batch(const besselk_batch *job, unsigned options);
BESSELK_API size_t besselk_y_batch(const besselk_batch *job, unsigned options);
BESSELK_API size_t besselk_h1_batch(const besselk_batch *job, unsigned options);
BESSELK_API size_t besselk_h2_batch(const besselk_batch *job, unsigned options);
BESSELK_API size_t besselk_ai_batch(const besselk_batch *job,
                                    unsigned options); /* nu may be NULL */
BESSELK_API size_t besselk_bi_batch(const besselk_batch *job, unsigned options);

/* Orders nu, nu + 1, ..., nu + count - 1 (the exact sums) at one z; status may be NULL.
 * They take every option but BESSELK_DNU and BESSELK_NORMALIZED. */
BESSELK_API size_t besselk_k_sequence(double nu, size_t count, besselk_complex z, unsigned options,
                                      besselk_complex *out, uint8_t *status);
BESSELK_API size_t besselk_i_sequence(double nu, size_t count, besselk_complex z, unsigned options,
                                      besselk_complex *out, uint8_t *status);
BESSELK_API size_t besselk_j_sequence(double nu, size_t count, besselk_complex z, unsigned options,
                                      besselk_complex *out, uint8_t *status);
BESSELK_API size_t besselk_y_sequence(double nu, size_t count, besselk_complex z, unsigned options,
                                      besselk_complex *out, uint8_t *status);
BESSELK_API size_t besselk_h1_sequence(double nu, size_t count, besselk_complex z, unsigned options,
                                       besselk_complex *out, uint8_t *status);
BESSELK_API size_t besselk_h2_sequence(double nu, size_t count, besselk_complex z, unsigned options,
                                       besselk_complex *out, uint8_t *status);

#if BESSELK_HAS_QUAD
BESSELK_API besselk_status besselk_kq(besselk_quad nu, besselk_complexq z, unsigned options,
                                      besselk_complexq *out);
BESSELK_API besselk_status besselk_iq(besselk_quad nu, besselk_complexq z, unsigned options,
                                      besselk_complexq *out);
BESSELK_API besselk_status besselk_jq(besselk_quad nu, besselk_complexq z, unsigned options,
                                      besselk_complexq *out);
BESSELK_API besselk_status besselk_yq(besselk_quad nu, besselk_complexq z, unsigned options,
                                      besselk_complexq *out);
BESSELK_API besselk_status besselk_h1q(besselk_quad nu, besselk_complexq z, unsigned options,
                                       besselk_complexq *out);
BESSELK_API besselk_status besselk_h2q(besselk_quad nu, besselk_complexq z, unsigned options,
                                       besselk_complexq *out);
BESSELK_API besselk_status besselk_aiq(besselk_complexq z, unsigned options, besselk_complexq *out);
BESSELK_API besselk_status besselk_biq(besselk_complexq z, unsigned options, besselk_complexq *out);

typedef struct {
    size_t count;
    const besselk_quad *nu;
    ptrdiff_t nu_step;
    const besselk_quad *re, *im;
    ptrdiff_t z_step;
    besselk_quad *out_re, *out_im;
    ptrdiff_t out_step;
    uint8_t *status;
    int threads;
} besselk_batchq;

BESSELK_API size_t besselk_kq_batch(const besselk_batchq *job, unsigned options);
BESSELK_API size_t besselk_iq_batch(const besselk_batchq *job, unsigned options);
BESSELK_API size_t besselk_jq_batch(const besselk_batchq *job, unsigned options);
BESSELK_API size_t besselk_yq_batch(const besselk_batchq *job, unsigned options);
BESSELK_API size_t besselk_h1q_batch(const besselk_batchq *job, unsigned options);
BESSELK_API size_t besselk_h2q_batch(const besselk_batchq *job, unsigned options);
BESSELK_API size_t besselk_aiq_batch(const besselk_batchq *job, unsigned options);
BESSELK_API size_t besselk_biq_batch(const besselk_batchq *job, unsigned options);

BESSELK_API size_t besselk_kq_sequence(besselk_quad nu, size_t count, besselk_complexq z,
                                       unsigned options, besselk_complexq *out, uint8_t *status);
BESSELK_API size_t besselk_iq_sequence(besselk_quad nu, size_t count, besselk_complexq z,
                                       unsigned options, besselk_complexq *out, uint8_t *status);
BESSELK_API size_t besselk_jq_sequence(besselk_quad nu, size_t count, besselk_complexq z,
                                       unsigned options, besselk_complexq *out, uint8_t *status);
BESSELK_API size_t besselk_yq_sequence(besselk_quad nu, size_t count, besselk_complexq z,
                                       unsigned options, besselk_complexq *out, uint8_t *status);
BESSELK_API size_t besselk_h1q_sequence(besselk_quad nu, size_t count, besselk_complexq z,
                                        unsigned options, besselk_complexq *out, uint8_t *status);
BESSELK_API size_t besselk_h2q_sequence(besselk_quad nu, size_t count, besselk_complexq z,
                                        unsigned options, besselk_complexq *out, uint8_t *status);
#endif

/* For hosts: the same calls, with the function as an argument. */
typedef enum {
    BESSELK_K,
    BESSELK_I,
    BESSELK_J,
    BESSELK_Y,
    BESSELK_H1,
    BESSELK_H2,
    BESSELK_AI, /* these two have no order: it is not read, and may be NULL */
    BESSELK_BI
} besselk_function;

/* A way to stop a long batch. The calling thread calls `poll` between pieces of work, and the batch
 * ends early once that returns nonzero. Other threads may be at work, so `poll` must return. */
typedef struct {
    int (*poll)(void *context);
    void *context;
    size_t done; /* set by the batch: this many leading values are finished; one at least, if any */
} besselk_watch;

BESSELK_API besselk_status besselk_any(besselk_function function, double nu, besselk_complex z,
                                       unsigned options, besselk_complex *out);
/* watch may be NULL. */
BESSELK_API size_t besselk_any_batch(besselk_function function, const besselk_batch *job,
                                     unsigned options, besselk_watch *watch);
BESSELK_API size_t besselk_any_sequence(besselk_function function, double nu, size_t count,
                                        besselk_complex z, unsigned options, besselk_complex *out,
                                        uint8_t *status);

/* Quad on every system: an IEEE binary128 in the machine's byte order, as besselk_quad is where it
 * exists. A complex number is two of these, the real part first. */
typedef struct {
    unsigned char bytes[16];
} besselk_binary128;

typedef struct {
    size_t count;
    const besselk_binary128 *nu;
    ptrdiff_t nu_step;
    const besselk_binary128 *re, *im;
    ptrdiff_t z_step;
    besselk_binary128 *out_re, *out_im;
    ptrdiff_t out_step;
    uint8_t *status;
    int threads;
} besselk_batch128;

BESSELK_API besselk_status besselk_any128(besselk_function function, const besselk_binary128 *nu,
                                          const besselk_binary128 z[2], unsigned options,
                                          besselk_binary128 out[2]);
BESSELK_API size_t besselk_any128_batch(besselk_function function, const besselk_batch128 *job,
                                        unsigned options, besselk_watch *watch);
BESSELK_API size_t besselk_any128_sequence(besselk_function function, const besselk_binary128 *nu,
                                           size_t count, const besselk_binary128 z[2],
                                           unsigned options, besselk_binary128 *out,
                                           uint8_t *status);

/* A table is a sequence at each point of a batch. The order nu_j + n at point j goes to
 * out_re[j * out_step + n * order_step], and its status to status[j + n * count]. The watch may be
 * NULL; its `done` counts points. */
BESSELK_API size_t besselk_table(besselk_function function, const besselk_batch *job, size_t orders,
                                 ptrdiff_t order_step, unsigned options, besselk_watch *watch);
#if BESSELK_HAS_QUAD
BESSELK_API size_t besselk_tableq(besselk_function function, const besselk_batchq *job,
                                  size_t orders, ptrdiff_t order_step, unsigned options,
                                  besselk_watch *watch);
#endif
BESSELK_API size_t besselk_table128(besselk_function function, const besselk_batch128 *job,
                                    size_t orders, ptrdiff_t order_step, unsigned options,
                                    besselk_watch *watch);

/* Zeros number first, first + 1, ... (from 1, up to 2^53): the positive ones of J or Y, or the
 * negative ones of Ai or Bi. The options are BESSELK_DZ and, for J and Y, BESSELK_SPHERICAL.
 * With any status but BESSELK_OK, all are NaN. docs/zeros.md is the reference. */
BESSELK_API besselk_status besselk_zeros(besselk_function function, double nu, uint64_t first,
                                         size_t count, unsigned options, double *out);
#if BESSELK_HAS_QUAD
BESSELK_API besselk_status besselk_zerosq(besselk_function function, besselk_quad nu,
                                          uint64_t first, size_t count, unsigned options,
                                          besselk_quad *out);
#endif
BESSELK_API besselk_status besselk_zeros128(besselk_function function, const besselk_binary128 *nu,
                                            uint64_t first, size_t count, unsigned options,
                                            besselk_binary128 *out);

/* Nonzero if single calls and batches of this function accept this combination of options. */
BESSELK_API int besselk_accepts(besselk_function function, unsigned options);

/* The same, for K. */
BESSELK_API int besselk_options_valid(unsigned options);

/* "ok", "singular", "overflow", "underflow", "out of reach" or "invalid". */
BESSELK_API const char *besselk_status_name(besselk_status status);

/* The instruction set in use: "generic", "avx2" or "avx512". */
BESSELK_API const char *besselk_isa(void);

/* BESSELK_VERSION of the library that is running. */
BESSELK_API const char *besselk_version(void);

#ifdef __cplusplus
}
#endif

#endif
