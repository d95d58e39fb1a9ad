#include "notation/typeset/style.h"

#include "notation/formula/write.h"

SqfStyle sqf_style_whole(const char *variable)
{
    SqfStyle style = {0};
    g_strlcpy(style.variable, variable, sizeof style.variable);
    return style;
}

SqfStyle sqf_style_abridged(const char *variable)
{
    SqfStyle style = sqf_style_whole(variable);
    style.max_digits = 30;
    style.max_terms = 24;
    style.max_order = 10;
    style.factored = true;
    return style;
}

/* A sum can wrap over many lines, but a number must fit on one. */
SqfStyle sqf_style_printed(const char *variable)
{
    SqfStyle style = sqf_style_abridged(variable);
    style.max_digits = 80;
    style.max_terms = 250;
    return style;
}

SqfSharingStyle sqf_style_sharing(const SqfStyle *style, const SqfField *field)
{
    SqfSharingStyle sharing = *style;
    const bool has_poles =
        style->factored && sqf_field_has_generator(field, SQF_GENERATOR_PARAMETER);
    sharing.poles = has_poles ? sqf_locus_new(field) : NULL;
    sharing.denominators =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref,
                              (GDestroyNotify) sqf_formula_unref);
    return sharing;
}

void sqf_sharing_style_clear(SqfSharingStyle *self)
{
    g_hash_table_unref(self->denominators);
    g_clear_pointer(&self->poles, sqf_locus_free);
}

typedef struct {
    SqfTypesetFunc typeset;
    gpointer value;
    GDestroyNotify release;
    SqfStyle style;
} Whole;

static SqfFormula *expand_whole(gconstpointer data)
{
    const Whole *whole = data;
    return whole->typeset(whole->value, &whole->style);
}

static void free_whole(gpointer data)
{
    Whole *whole = data;
    whole->release(whole->value);
    g_free(whole);
}

SqfFormula *sqf_style_abridge(const SqfStyle *style, SqfFormula *shown, SqfTypesetFunc typeset,
                              gpointer value, GDestroyNotify release)
{
    Whole *data = g_new(Whole, 1);
    *data = (Whole){typeset, value, release, sqf_style_whole(style->variable)};
    return sqf_formula_abridged(shown, expand_whole, data, free_whole);
}

bool sqf_is_left_out(guint index, guint count, guint limit)
{
    const guint kept_first = MAX(limit / 6, 2);
    return limit > 0 && count > limit && index >= kept_first && index + 2 < count;
}

SqfFormula *sqf_omission(const char *markup, gsize count)
{
    g_autoptr(SqfFormula) words = sqf_markup_prose(NULL, markup, sqf_formula_count(count));
    g_autofree char *plain = sqf_formula_to_plain(words);
    g_autofree char *text = g_strdup_printf("…(%s)…", plain);
    return sqf_formula_text(text);
}

void sqf_sum_append(SqfFormula *sum, bool negative, SqfFormula *term)
{
    if (negative || sum->n_children > 0)
        sqf_formula_append(sum, sqf_formula_operator(negative ? SQF_OP_MINUS : SQF_OP_PLUS));
    sqf_formula_append(sum, term);
}

void sqf_product_append(SqfFormula *product, SqfFormula *factor)
{
    if (product->n_children > 0)
        sqf_formula_append(product, sqf_formula_operator(SQF_OP_TIMES));
    sqf_formula_append(product, factor);
}
