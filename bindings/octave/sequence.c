#include "sequence.h"

#include <float.h>
#include <math.h>

#include "broadcast.h"
#include "elements.h"
#include "errors.h"
#include "turns.h"

static double epsilon_of(storage stored) {
    if (stored == STORAGE_QUAD || stored == STORAGE_WORDS) return 0x1p-112;
    return stored == STORAGE_SINGLE ? FLT_EPSILON : DBL_EPSILON;
}

/* A range such as 0.1:60.1, or linspace, rounds each order at the size of the largest. */
static void require_steps_of_one(gateway *octave, elements nu, size_t count) {
    quad first = element_at(nu, 0).re;
    double largest = fabs(quad_to_double(first)) + (double)count;
    double tolerance = 2 * epsilon_of(nu.stored) * largest;
    turns timing = start_turns(octave);
    for (size_t n = 1; n < count; n++) {
        quad rise = quad_subtract(element_at(nu, n).re, first);
        double miss = quad_to_double(quad_subtract(rise, quad_from_uint64(n)));
        if (!isfinite(miss) || fabs(miss) > tolerance)
            raise_error(
                octave, ERROR_ORDER,
                "with \"sequence\" the orders must rise by 1, but NU(%zu) - NU(1) is off by "
                "%g",
                n + 1, miss);
        count_short_step(&timing);
    }
}

size_t sequence_dimension(gateway *octave, array nu, shape z) {
    size_t count = (size_t)element_count(nu.size);
    if (count <= 1) return NO_DIMENSION;
    size_t dimension = first_long_dimension(nu.size);
    if (extent(nu.size, dimension) != count)
        raise_error(octave, ERROR_SIZE,
                    "with \"sequence\" NU must be a vector that rises by 1, not %s",
                    name_of_shape(nu.size).text);
    if (extent(z, dimension) != 1)
        raise_error(octave, ERROR_SIZE,
                    "with \"sequence\" Z (%s) must have size 1 along the orders NU (%s)",
                    name_of_shape(z).text, name_of_shape(nu.size).text);
    require_steps_of_one(octave, nu.data, count);
    return dimension;
}
