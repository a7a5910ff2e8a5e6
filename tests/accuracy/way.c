#include "way.h"

const char *way_name(int way) {
    return way == IN_TABLE ? "table" : way == IN_SEQUENCE ? "sequence" : PATH_NAMES[way];
}

void try_way(outcome *found, trial asked, int way) {
    if (found->tried[way] || (is_member(way) && !suits_sequences(asked.at))) return;
    found->tried[way] = true;
    if (is_member(way))
        found->got[way] = (way == IN_TABLE ? evaluate_in_table : evaluate_as_member)(
            asked.at, asked.before, asked.after);
    else
        evaluate_by((path)way, &asked.at, 1, &found->got[way]);
}
