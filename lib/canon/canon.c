#include "canon/canon.h"

#include "canon/label.h"
#include "canon/normal_form.h"
#include "canon/ownership.h"
#include "polytope/core.h"

/* The canonical order of the rows picks a core, and the core fixes everything else. */
static bool find_form(struct canon *canon, const struct matrix *matrix, struct error *error)
{
    const struct labelling *labelling = &canon->labelling;
    struct core core;
    matrix_order_rows(&canon->scratch, matrix, labelling->order);
    const bool has_core = core_search(&canon->scratch, &core);
    for (uint32_t i = 0; has_core && i < matrix->dimension; i++)
        core.facet[i] = labelling->order[core.facet[i]];
    return (has_core && normal_form(&canon->form, matrix, &labelling->transpose, core.facet,
                                    &canon->scratch)) ||
           FAIL(error,
                "not the slack matrix of a 2-level %u-polytope; tl-verify filters such records out",
                matrix->dimension);
}

bool canon_find(struct canon *canon, const struct matrix *matrix, struct error *error)
{
    label_matrix(&canon->labelling, matrix);
    return find_form(canon, matrix, error);
}

/* Most rivals are images of the first row, and those need no weighing. */
bool canon_find_owned(struct canon *canon, const struct matrix *matrix, bool *owned,
                      struct error *error)
{
    const uint32_t words = bitset_words(matrix->rows);
    uint64_t rivals[MAX_WORDS], own[MAX_WORDS];
    *owned = ownership_largest(matrix, rivals);
    if (!*owned)
        return true;
    label_matrix(&canon->labelling, matrix);
    if (bitset_next(rivals, words, 1) == BITSET_END)
        return find_form(canon, matrix, error);
    bitset_fill(own, words, 0);
    labelling_add_orbit(&canon->labelling, 0, own);
    for (uint32_t w = 0; w < words; w++)
        rivals[w] &= ~own[w];
    *owned = ownership_heaviest(matrix, rivals);
    if (!*owned)
        return true;
    if (bitset_next(rivals, words, 0) != BITSET_END) {
        const uint16_t *owner = canon->labelling.order;
        while (!bitset_has(rivals, *owner) && !bitset_has(own, *owner))
            owner++;
        *owned = bitset_has(own, *owner);
    }
    return find_form(canon, matrix, error);
}

void canon_free(struct canon *canon)
{
    matrix_free(&canon->form);
    labelling_free(&canon->labelling);
    matrix_free(&canon->scratch);
}
