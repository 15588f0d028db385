/* Conditions on the properties of a polytope, as tl-pick takes them. */
#ifndef TWOLEVEL_PROPERTY_CONDITION_H
#define TWOLEVEL_PROPERTY_CONDITION_H

#include "property/property.h"

struct range {
    uint64_t least, most;
};

struct condition {
    const struct property *property;
    struct range ranges[MAX_DIMENSION]; /* one for each number of the value */
    bool is_negated;
};

/*
 * Sets the ranges for the condition's property. A number takes N, A:B, A:, :B or a lone colon.
 * A list takes one of those for each entry, with commas between. For a class the text is not read.
 */
bool condition_parse(struct condition *condition, const char *text, struct error *error);

bool condition_holds(const struct condition *condition, struct property_context *context);

#endif
