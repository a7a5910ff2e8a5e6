/* The small public functions that compute nothing. */
#include "../request.h"

int besselk_accepts(besselk_function function, unsigned options) {
    return bk_is_valid(bk_decode(function, options, false));
}

int besselk_options_valid(unsigned options) { return besselk_accepts(BESSELK_K, options); }

const char *besselk_status_name(besselk_status status) {
    static const char *const NAMES[] = {"ok",        "singular",     "overflow",
                                        "underflow", "out of reach", "invalid"};
    return NAMES[(unsigned)status < BESSELK_INVALID ? status : BESSELK_INVALID];
}

const char *besselk_version(void) { return BESSELK_VERSION; }
