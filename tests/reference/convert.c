#include "convert.h"

enum { QUAD_BITS = 113, DOUBLES_IN_QUAD = 3, FAR_EXPONENT = 20000 };

void set_ball(arb_t ball, quad x) {
    int exponent;
    quad rest = QUAD_MATH(frexp)(x, &exponent);
    arb_t word;
    arb_init(word);
    arb_zero(ball);
    for (int j = 0; j < DOUBLES_IN_QUAD; j++) {
        arb_set_d(word, (double)rest);
        arb_add(ball, ball, word, ARF_PREC_EXACT);
        rest -= (double)rest;
    }
    arb_mul_2exp_si(ball, ball, exponent);
    arb_clear(word);
}

quad round_ball(const arb_t ball, bool in_quad) {
    arf_srcptr middle = arb_midref(ball);
    if (arf_cmpabs_2exp_si(middle, -FAR_EXPONENT) < 0) return 0;
    if (arf_cmpabs_2exp_si(middle, FAR_EXPONENT) > 0) return arf_sgn(middle) * (quad)INFINITY;
    if (!in_quad) return arf_get_d(middle, ARF_RND_NEAR);

    slong exponent = arf_abs_bound_lt_2exp_si(middle);
    arf_t rest, word;
    arf_init(rest), arf_init(word);
    arf_set_round(rest, middle, QUAD_BITS, ARF_RND_NEAR);
    arf_mul_2exp_si(rest, rest, -exponent);
    quad fraction = 0;
    for (int j = 0; j < DOUBLES_IN_QUAD; j++) {
        double leading = arf_get_d(rest, ARF_RND_DOWN);
        fraction += leading;
        arf_set_d(word, leading);
        arf_sub(rest, rest, word, ARF_PREC_EXACT, ARF_RND_NEAR);
    }
    arf_clear(rest), arf_clear(word);
    return QUAD_MATH(ldexp)(fraction, (int)exponent);
}

double log2_of_ball(const acb_t ball) {
    mag_t size;
    mag_init(size);
    acb_get_mag(size, ball);
    double log2_size = log2((double)MAG_MAN(size)) - MAG_BITS;
    if (fmpz_bits(MAG_EXPREF(size)) < DBL_MAX_EXP)
        log2_size += fmpz_get_d(MAG_EXPREF(size));
    else
        log2_size = fmpz_sgn(MAG_EXPREF(size)) * DBL_MAX;
    mag_clear(size);
    return log2_size;
}
