/* run [GROUP...]: the C tests, from the project's root. run --isa: the instruction set in use. */
#include "suite.h"

#include <stdio.h>
#include <string.h>

static const struct {
    const char *group;
    void (*run)(void);
} PARTS[] = {
    {"tables", test_tables},
    {"special", test_special_values},
    {"special", test_limits},
    {"special", test_limit_statuses},
    {"special", test_symmetries},
    {"special", test_missing_arrays},
    {"properties", test_identities},
    {"properties", test_against_quad},
    {"properties", test_any_input},
    {"properties", test_scaled_parts},
    {"batches", test_batches},
    {"batches", test_batch_threads},
    {"sequences", test_sequences},
    {"sequences", test_order_tables},
    {"batches", test_batch_overlap},
    {"batches", test_watch},
    {"triple", test_triple_word},
    {"triple", test_triple_batches},
    {"airy", test_airy},
    {"hosts", test_hosts},
    {"threads", test_concurrent_callers},
    {"threads", test_cancellation},
    {"flags", test_exception_flags},
    {"short", test_short_paths},
    {"zeros", test_zeros},
};

static bool run_group(const char *group) {
    bool known = false;
    for (size_t j = 0; j < sizeof PARTS / sizeof *PARTS; j++) {
        if (group && strcmp(group, PARTS[j].group) != 0) continue;
        PARTS[j].run();
        known = true;
    }
    return known;
}

int main(int argc, char **argv) {
    if (argc == 2 && strcmp(argv[1], "--isa") == 0) return puts(besselk_isa()) < 0;
    if (argc == 1) run_group(NULL);
    for (int a = 1; a < argc; a++) {
        if (run_group(argv[a])) continue;
        fprintf(stderr, "There is no group of tests called %s.\n", argv[a]);
        return 2;
    }
    return !report_tests();
}
