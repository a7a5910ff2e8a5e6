/* The short paths, for the word that short.mk names. */
#include "../../arith/variant.h"

#if BK_VECTOR
#include "stream.h"
#else
#include "../../arith/register_moves.h"
#include "single.h"
#endif
