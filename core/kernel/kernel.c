/* One kernel: the map, the methods and the last step, for the variant that core.mk names. */
#include "../arith/variant.h"

#if BK_SOFT_BITS
#include "entries/soft.h"
#elif BK_VECTOR
#include "entries/vector.h"
#else
#include "entries/scalar.h"
#endif
