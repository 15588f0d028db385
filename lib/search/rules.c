#include "search/rules.h"

#include "support/text.h"

#include <string.h>

static const char *const names[RULES] = {
    [RULE_SIZE] = "size",
    [RULE_CORNERS] = "corners",
    [RULE_PROPAGATION] = "propagation",
    [RULE_BUDGET] = "budget",
    [RULE_PEAKS] = "peaks",
    [RULE_SPOILERS] = "spoilers",
    [RULE_SYMMETRY] = "symmetry",
    [RULE_TRANSLATION] = "translation",
};

bool rules_switch_off(struct rules *rules, const char *name, struct error *error)
{
    for (uint32_t rule = 0; rule < RULES; rule++) {
        if (strcmp(name, names[rule]) == 0) {
            rules->off[rule] = true;
            return true;
        }
    }
    struct text list = {0};
    for (uint32_t rule = 0; rule < RULES; rule++)
        text_printf(&list, " %s", names[rule]);
    error_set(error, "'%.40s' is none of the rules:%.*s", name, (int)list.length, list.start);
    text_free(&list);
    return false;
}
