/* Operations on whole arrays, beside the same on one element. The Lua specs judge the values. */
#include "arithmetic.h"
#include "random.h"
#include "suite.h"

enum { LENGTH = 40 };

typedef struct {
    quad re[LENGTH], im[LENGTH];
} storage;

static quad_array random_array(storage *room, bool is_complex, size_t step) {
    for (size_t n = 0; n < LENGTH; n++) {
        room->re[n] = quad_of(random_below(2));
        room->im[n] = is_complex ? quad_of(random_below(2)) : (quad){0};
    }
    return (quad_array){room->re, is_complex ? room->im : NULL, step};
}

/* Each bit of the layout makes one array complex, or b repeat. */
static bool agrees_with_elements(operation what, unsigned layout) {
    storage a;
    storage b;
    storage out;
    const size_t b_step = layout & 8 ? 0 : 1;
    const quad_array into = random_array(&out, layout & 4, 1);
    const size_t done = operate_on_arrays(what, LENGTH, random_array(&a, layout & 1, 1),
                                          random_array(&b, layout & 2, b_step), into);
    for (size_t n = 0; n < LENGTH; n++) {
        const complex_quad z = operate_in_quad(what, (complex_quad){a.re[n], a.im[n]},
                                               (complex_quad){b.re[n * b_step], b.im[n * b_step]});
        if (n == done) return !into.im && !complex_quad_is_real(z);
        if (!is_identical(z.re, out.re[n]) || !is_identical(z.im, out.im[n])) return false;
    }
    return done == LENGTH;
}

void test_arithmetic(void) {
    for (operation what = ADD; what <= HYPERBOLIC_TANGENT; what++)
        for (unsigned layout = 0; layout < 16; layout++)
            expect(agrees_with_elements(what, layout), "operation %d on arrays of layout %u", what,
                   layout);
}
