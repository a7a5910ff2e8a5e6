#include "test_triple_probe.h"

#define BK_TRIPLE 1
#define BK_VECTOR 1
#include "arith/logarithm.h"

static real apply(operation which, real a, real b, real c) {
    switch (which) { EACH_OPERATION(CASE_OF_OPERATION) }
    return a;
}

bk_triple on_triples(operation which, const bk_triple operands[3]) {
    word result =
        apply(which, tabulated(&operands[0]), tabulated(&operands[1]), tabulated(&operands[2]))
            .value;
    return (bk_triple){result.high[0], result.middle[0], result.low[0]};
}
