/* The precisions that a user can ask for. */
#ifndef BESSELK_COMMON_PRECISION_H
#define BESSELK_COMMON_PRECISION_H

typedef enum {
    PRECISION_DEFAULT, /* none was named: the binding follows its inputs */
    PRECISION_SINGLE,  /* read and computed in double, then rounded once */
    PRECISION_DOUBLE,
    PRECISION_QUAD
} precision;

#endif
