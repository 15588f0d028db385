/*
 * The shortcuts of the search. Each is proved in twolevel-method(7), and each can be switched off
 * alone, which changes the time and the repeats in the output but not the polytopes.
 */
#ifndef TWOLEVEL_SEARCH_RULES_H
#define TWOLEVEL_SEARCH_RULES_H

#include "support/error.h"

#include <stdint.h>

enum rule {
    RULE_SIZE,
    RULE_CORNERS,
    RULE_PROPAGATION,
    RULE_BUDGET,
    RULE_PEAKS,
    RULE_SPOILERS,
    RULE_SYMMETRY,
    RULE_TRANSLATION,
    RULES
};

/* The rules that are switched off. A zeroed struct has all on. */
struct rules {
    bool off[RULES];
};

/* Switches off the rule with a name. The error lists the names. */
bool rules_switch_off(struct rules *rules, const char *name, struct error *error);

#endif
