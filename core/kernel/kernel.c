/* One kernel: the map, the methods and the forms, for the variant that core.mk names. */
#include "../arith/variant.h"

#if BK_SOFT_BITS
#include "entries/soft.h"
#elif BK_VECTOR
#include "entries/vector.h"
#else
#define BK_SCALAR_NAME BK_NAME
#endif

/* A vector kernel with this name too stands in for a scalar one. */
#ifdef BK_SCALAR_NAME
#include "../arith/register_moves.h"
#include "entries/scalar.h"
#endif
