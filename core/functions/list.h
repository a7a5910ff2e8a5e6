/* The functions. Every public entry point is made from these tables. */
#ifndef BK_LIST_H
#define BK_LIST_H

/* X(name, NAME) stands for besselk_name, its five relatives, and BESSELK_NAME. */
#define BK_FUNCTIONS(X) X(k, K) X(i, I) X(j, J) X(y, Y) X(h1, H1) X(h2, H2)

/* These have no order, and so no sequences. */
#define BK_AIRY_FUNCTIONS(X) X(ai, AI) X(bi, BI)

#endif
