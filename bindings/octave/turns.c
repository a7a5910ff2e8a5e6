#include "turns.h"

#include <math.h>
#include <sys/time.h>

static const double SECONDS_BETWEEN_TURNS = 0.05;
enum { STEPS_BETWEEN_READINGS = 1024 };

/* The one clock that every system has without a further library. It can be set back. */
static double seconds(void) {
    struct timeval now = {0};
    gettimeofday(&now, NULL);
    return (double)now.tv_sec + 1e-6 * (double)now.tv_usec;
}

turns start_turns(gateway *octave) { return (turns){octave, seconds(), 0}; }

int is_turn_due(void *context) {
    const turns *timing = context;
    return fabs(seconds() - timing->last) >= SECONDS_BETWEEN_TURNS;
}

void give_turn_if_due(turns *timing) {
    if (!is_turn_due(timing)) return;
    timing->octave->methods->allow_interrupt();
    timing->last = seconds();
}

void count_short_step(turns *timing) {
    if (++timing->short_steps % STEPS_BETWEEN_READINGS == 0) give_turn_if_due(timing);
}
