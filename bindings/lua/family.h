/* The core's entry points for K or for I, so that each Lua call is written once for both. */
#ifndef BESSELK_LUA_FAMILY_H
#define BESSELK_LUA_FAMILY_H

#include "besselk.h"

typedef struct {
    const char *map_name;
    __typeof__(besselk_k) *single;
    __typeof__(besselk_k_batch) *batch;
    __typeof__(besselk_k_sequence) *sequence;
#if BESSELK_HAS_QUAD
    __typeof__(besselk_kq) *quad_single;
    __typeof__(besselk_kq_batch) *quad_batch;
    __typeof__(besselk_kq_sequence) *quad_sequence;
#endif
} family;

#endif
