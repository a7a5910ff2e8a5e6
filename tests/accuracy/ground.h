/* The grounds of the hunt: each is a row of its tables, and says which points to try. */
#ifndef ACCURACY_GROUND_H
#define ACCURACY_GROUND_H

#include "../core/support/random.h"
#include "way.h"

/* The error that a row shows. Every trial is held to every promise, whichever that is. */
typedef enum { OF_SCALE, OF_MEMBER, OF_OWN_SIZE } measure;

typedef struct {
    const char *title;
    measure shown;
    double shares[2];                /* of the points in double and in quad, for each function */
    unsigned functions;              /* a bit for each */
    bool (*has_options)(point kind); /* null: any */
    point (*draw)(random_source *source, point kind); /* null: a member of a long sequence */
} ground;

/* The first is that of plain values. */
enum { GROUND_COUNT = 20 };
extern const ground GROUNDS[GROUND_COUNT];

/* `kind` gives the function and the precision. */
trial draw_trial(random_source *source, const ground *from, point kind);

/* A trial of the same ground, with each number moved by up to this share of itself. */
trial trial_near(random_source *source, trial centre, double largest_spread);

#endif
