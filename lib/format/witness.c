#include "format/witness.h"

static void scale_to_integers(mpq_ptr scaled, mpq_srcptr row, uint32_t width)
{
    mpq_t unit;
    mpq_init(unit);
    for (uint32_t j = 0; j < width; j++) {
        mpz_gcd(mpq_numref(unit), mpq_numref(unit), mpq_numref(row + j));
        mpz_lcm(mpq_denref(unit), mpq_denref(unit), mpq_denref(row + j));
    }
    for (uint32_t j = 0; j < width; j++)
        mpq_div(scaled + j, row + j, unit);
    mpq_clear(unit);
}

static void add_inequality(struct text *text, mpq_srcptr row, uint32_t width)
{
    mpq_t size;
    mpq_init(size);
    const char *plus = "", *minus = "-";
    for (uint32_t j = 0; j < width; j++) {
        if (mpq_sgn(row + j) == 0)
            continue;
        text_add(text, span_of(mpq_sgn(row + j) > 0 ? plus : minus));
        plus = " + ";
        minus = " - ";
        mpq_abs(size, row + j);
        const bool shows_size = j == 0 || mpq_cmp_ui(size, 1, 1) != 0;
        if (shows_size)
            rational_add(text, size);
        if (j > 0)
            text_printf(text, "%sx%u", shows_size ? "*" : "", j);
    }
    text_printf(text, " >= 0");
    mpq_clear(size);
}

static void add_point(struct text *text, mpq_srcptr row, uint32_t width)
{
    mpq_t coordinate;
    mpq_init(coordinate);
    for (uint32_t j = 1; j < width; j++) {
        text_add(text, span_of(j == 1 ? "(" : ", "));
        mpq_div(coordinate, row + j, row);
        rational_add(text, coordinate);
    }
    text_add_char(text, ')');
    mpq_clear(coordinate);
}

void witness_add(struct text *text, mpq_srcptr facet, mpq_srcptr const vertices[3], uint32_t width)
{
    struct polyhedron work = {.width = width};
    mpq_ptr scaled = polyhedron_add_row(&work);
    scale_to_integers(scaled, facet, width);
    mpq_t levels[3];
    for (int k = 0; k < 3; k++) {
        mpq_init(levels[k]);
        polyhedron_slack(levels[k], scaled, vertices[k], width);
    }
    const int lower = mpq_cmp(levels[1], levels[2]) < 0 ? 1 : 2;
    const int order[] = {0, lower, 3 - lower};

    text_printf(text, "not 2-level: the facet ");
    add_inequality(text, scaled, width);
    for (int k = 0; k < 3; k++) {
        text_add(text, span_of(k == 0 ? " has the levels " : k == 1 ? ", " : " and "));
        rational_add(text, levels[order[k]]);
        text_printf(text, " at ");
        add_point(text, vertices[order[k]], width);
    }
    mpq_clears(levels[0], levels[1], levels[2], NULL);
    polyhedron_free(&work);
}
