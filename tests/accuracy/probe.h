/* One input in every way, beside Arb. */
#ifndef ACCURACY_PROBE_H
#define ACCURACY_PROBE_H

/* The text is "PRECISION FUNCTION FORM NU RE IM [BEFORE AFTER]", as in "double k log 0.5 1 -2"; the
 * last two count the members around it in a sequence. Returns an exit status: 1 if a promise is
 * broken, and 2 if the text is malformed or Arb has no value. */
int probe(const char *text);

#endif
