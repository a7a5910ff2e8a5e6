/* The libFuzzer harness. An input is tried as text, and as the bits of a number to print. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "print_number.h"
#include "properties.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require_none(const char *fault) {
    if (!fault) return;
    fprintf(stderr, "this does not hold: %s\n", fault);
    abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    require_none(text_fault((const char *)data, size));

    float singles[2];
    double doubles[2];
    quad quads[2];
    if (size == sizeof singles) {
        memcpy(singles, data, size);
        require_none(printing_fault(quad_of(singles[0]), quad_of(singles[1]), PRECISION_SINGLE));
    }
    if (size == sizeof doubles) {
        memcpy(doubles, data, size);
        require_none(printing_fault(quad_of(doubles[0]), quad_of(doubles[1]), PRECISION_DOUBLE));
        require_none(
            rounded_printing_fault(quad_of(doubles[0]), 1 + data[size - 1] % MAX_PRINTED_DIGITS));
    }
    if (size == sizeof quads) {
        memcpy(quads, data, size);
        require_none(printing_fault(quads[0], quads[1], PRECISION_QUAD));
    }
    return 0;
}
