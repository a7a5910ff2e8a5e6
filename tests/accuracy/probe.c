#include "probe.h"

#include "../core/support/border.h"
#include "../core/support/promise.h"
#include "../core/support/text.h"
#include "../reference/truth.h"
#include "breach.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool parse_trial(const char *text, trial *asked) {
    enum { MOST_NEIGHBOURS = 10000000 };
    size_t length = strcspn(text, " ");
    bool in_quad = strncmp(text, "quad ", length + 1) == 0;
    if (!in_quad && strncmp(text, "double ", length + 1) != 0) return false;
    const char *rest = parse_point(text + length, in_quad, &asked->at);
    if (!rest) return false;
    char *end;
    asked->before = strtoul(rest, &end, 10);
    asked->after = strtoul(end, &end, 10);
    point p = asked->at;
    return *end == '\0' && asked->before <= MOST_NEIGHBOURS && asked->after <= MOST_NEIGHBOURS &&
           admits_order(p) && is_finite(p.nu) && is_finite(p.re) && is_finite(p.im);
}

static void print_value(const char *source, quad re, quad im, bool in_quad) {
    printf("%-18s %s %s", source, write_number(re, in_quad).text, write_number(im, in_quad).text);
}

int probe(const char *text) {
    trial asked;
    expectation truth;
    if (!parse_trial(text, &asked)) {
        fprintf(stderr, "'%s' is not a valid, finite input like 'double k log 0.5 1 -2'.\n", text);
        return 2;
    }
    point p = asked.at;
    if (!find_truth(&truth, p, 0, false)) {
        fputs("Arb gives no value there.\n", stderr);
        return 2;
    }
    print_value("Arb", truth.part[0], truth.part[1], p.in_quad);
    printf(", scale 2^%.1f%s\n", truth.log2_scale,
           parts_are_promised(p) ? ", each part by itself" : "");
    bool failed = false;
    outcome found = {0};
    for (int way = 0; way < WAY_COUNT; way++) {
        try_way(&found, asked, way);
        if (!found.tried[way]) continue;
        result got = found.got[way];
        verdict said = judge(p, way, got, &truth);
        bool broken = said.broken != NONE_BROKEN && !is_beside_exact_zero(p);
        print_value(way_name(way), got.re, got.im, p.in_quad);
        printf(", %s: %.3g eps of the scale, %.3g of its own size%s\n",
               besselk_status_name(got.status), said.of_scale, said.of_own_size,
               broken ? ": FAILED" : "");
        failed |= broken;
    }
    if (has_method(p)) printf("The method is %s, in %s code.\n", method_at(p).text, besselk_isa());
    return failed;
}
