#include "core/numeric/decimals.h"

#include "core/guard.h"
#include "core/numeric/roots.h"

#define FIRST_ACCURACY 96
#define LAST_ACCURACY 1024
/* 2^-56 is well below half a unit in the 15th digit, and rounding takes the other half. */
#define SURE_BITS 56
#define MAX_LEADING_ZEROS 5

/* The axes about which the roots lie symmetrically. A disc that meets one has its root on it. */
typedef struct {
    bool real;
    bool imaginary;
} Mirrors;

void sqf_decimal_clear(SqfDecimal *self)
{
    g_free(self->re);
    g_free(self->im);
}

static Mirrors find_mirrors(const SqfPoly *poly)
{
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(sqf_poly_field(poly));
    const bool real = sqf_embedding_is_real(embedding, poly);
    bool one_parity = true;
    for (guint i = (sqf_poly_degree(poly) + 1) % 2; i < sqf_poly_degree(poly); i += 2)
        one_parity = one_parity && !sqf_poly_has_term(poly, i);
    return (Mirrors){real, real && one_parity};
}

static bool is_sure(mpf_srcptr part, SqfWide radius)
{
    return mpf_sgn(part) != 0 &&
           sqf_wide_at_most(sqf_wide_scale(radius, 1, SURE_BITS), sqf_float_round(part));
}

static bool are_all_sure(const SqfRoots *roots, Mirrors mirrors)
{
    for (guint i = 0; i < roots->count; i++) {
        const SqfRoot *root = &roots->at[i];
        if (!(is_sure(root->value.re, root->radius) ||
              (mirrors.imaginary && mpf_sgn(root->value.re) == 0)) ||
            !(is_sure(root->value.im, root->radius) || (mirrors.real && root->is_real)))
            return false;
    }
    return true;
}

static char *write_part(mpf_srcptr part, SqfWide radius)
{
    if (!is_sure(part, radius))
        return g_strdup("0");
    char buffer[SQF_DECIMAL_DIGITS + 2];
    mp_exp_t point;
    mpf_get_str(buffer, &point, 10, SQF_DECIMAL_DIGITS, part);
    GString *text = g_string_new(buffer + (mpf_sgn(part) < 0));
    if (point > SQF_DECIMAL_DIGITS || point < -MAX_LEADING_ZEROS) {
        if (text->len > 1)
            g_string_insert_c(text, 1, '.');
        g_string_append_printf(text, "e%ld", point - 1);
    } else {
        for (; point < 1; point++)
            g_string_prepend_c(text, '0');
        while (text->len < (gsize) point)
            g_string_append_c(text, '0');
        if (text->len > (gsize) point)
            g_string_insert_c(text, point, '.');
    }
    return g_string_free(g_string_prepend(text, mpf_sgn(part) < 0 ? "-" : ""), FALSE);
}

GArray *sqf_decimal_roots(const SqfPoly *squarefree)
{
    const Mirrors mirrors = find_mirrors(squarefree);
    g_autoptr(SqfRoots) roots = sqf_roots_of_squarefree(squarefree, FIRST_ACCURACY);
    if (!sqf_halted() && !are_all_sure(roots, mirrors))
        sqf_replace(&roots, sqf_roots_of_squarefree(squarefree, LAST_ACCURACY), sqf_roots_unref);

    GArray *decimals = g_array_new(FALSE, FALSE, sizeof(SqfDecimal));
    g_array_set_clear_func(decimals, (GDestroyNotify) sqf_decimal_clear);
    for (guint i = 0; i < roots->count; i++) {
        const SqfRoot *root = &roots->at[i];
        const SqfDecimal decimal = {write_part(root->value.re, root->radius),
                                    write_part(root->value.im, root->radius)};
        g_array_append_val(decimals, decimal);
    }
    return decimals;
}
