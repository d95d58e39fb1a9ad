/* Field elements, written from their expansions. */
#include "core/algebra/expansion.h"
#include "core/guard.h"
#include "notation/typeset/style.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define KEPT_DIGITS 4
#define MIN_SHARED_LIMBS 4
#define MIN_SHARING_TERMS 8
#define KEYS_PER_LETTER 0x10000U /* more than any exponent */

static SqfFormula *expand_digits(gconstpointer digits)
{
    return sqf_formula_number(digits);
}

static SqfFormula *typeset_magnitude(mpz_srcptr integer, const SqfStyle *style)
{
    g_autofree char *buffer = g_malloc(mpz_sizeinbase(integer, 10) + 2);
    const char *digits = mpz_get_str(buffer, 10, integer) + (mpz_sgn(integer) < 0);
    const gsize length = strlen(digits);
    if (style->max_digits == 0 || length <= style->max_digits)
        return sqf_formula_number(digits);

    const gsize hidden = length - (gsize) 2 * KEPT_DIGITS;
    g_autofree char *head = g_strndup(digits, KEPT_DIGITS);
    SqfFormula *shown = sqf_formula_row(
        sqf_formula_number(head),
        sqf_omission(g_dngettext(GETTEXT_PACKAGE, "#1 digit", "#1 digits", hidden), hidden),
        sqf_formula_number(digits + KEPT_DIGITS + hidden));
    return sqf_formula_abridged(shown, expand_digits, g_strdup(digits), g_free);
}

/* A sum being written. */
typedef struct {
    SqfFormula *row;
    guint start; /* the first child of the last term */
    const SqfField *field;
    const SqfStyle *style;
    guint n_generators;
    guint pi;           /* its index among them, or their number */
    GHashTable *powers; /* of the letters, which the terms share; NULL if there are few */
} Sum;

static Sum sum_new(guint n_terms, const SqfField *field, const SqfStyle *style)
{
    Sum self = {sqf_formula_row(), 0, field, style, sqf_field_n_generators(field), 0, NULL};
    while (self.pi < self.n_generators && !sqf_generator_is_pi(sqf_field_generator(field, self.pi)))
        self.pi++;
    if (n_terms >= MIN_SHARING_TERMS)
        self.powers = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify) sqf_formula_unref);
    return self;
}

static void append_factor(const Sum *self, SqfFormula *factor)
{
    if (self->row->n_children > self->start)
        sqf_formula_append(self->row, sqf_formula_operator(SQF_OP_TIMES));
    sqf_formula_append(self->row, factor);
}

static void append_letter(const Sum *self, const SqfTerm *term, guint index)
{
    const guint exponent = index < self->n_generators ? term->exponents[index] : 0;
    if (exponent == 0)
        return;
    gpointer key = GUINT_TO_POINTER(index * KEYS_PER_LETTER + exponent);
    const SqfFormula *known = self->powers != NULL ? g_hash_table_lookup(self->powers, key) : NULL;
    if (known != NULL) {
        append_factor(self, sqf_formula_ref(known));
        return;
    }

    const char *name = sqf_field_generator(self->field, index)->name;
    SqfFormula *power = sqf_formula_power(sqf_formula_symbol(name), exponent);
    if (self->powers != NULL)
        g_hash_table_insert(self->powers, key, sqf_formula_ref(power));
    append_factor(self, power);
}

/* Without its sign. Numbers come before letters: 2 i sqrt(3) pi a b^2. */
static void append_monomial(Sum *self, const SqfTerm *term)
{
    self->start = self->row->n_children;
    if (mpz_cmpabs_ui(term->coefficient, 1) != 0)
        append_factor(self, typeset_magnitude(term->coefficient, self->style));
    if (mpz_sgn(term->radicand) < 0)
        append_factor(self, sqf_formula_symbol("i"));
    if (mpz_cmpabs_ui(term->radicand, 1) != 0)
        append_factor(self, sqf_formula_radical(typeset_magnitude(term->radicand, self->style)));
    append_letter(self, term, self->pi);
    for (guint i = 0; i < self->n_generators; i++)
        if (i != self->pi)
            append_letter(self, term, i);
    if (self->row->n_children == self->start)
        append_factor(self, sqf_formula_count(1));
}

static bool is_negative(const SqfTerm *term)
{
    return mpz_sgn(term->coefficient) < 0;
}

/* The first term has no sign. The others keep theirs, or turn it if `negated`. */
static SqfFormula *typeset_sum(const GPtrArray *terms, bool negated, const SqfField *field,
                               const SqfStyle *style)
{
    Sum sum = sum_new(terms->len, field, style);
    guint hidden = 0;
    for (guint i = 0; i < terms->len && (i == 0 || !sqf_halted()); i++) {
        if (!sqf_is_left_out(i, terms->len, style->max_terms)) {
            const bool minus = is_negative(terms->pdata[i]) != negated;
            if (i > 0)
                sqf_formula_append(sum.row,
                                   sqf_formula_operator(minus ? SQF_OP_MINUS : SQF_OP_PLUS));
            append_monomial(&sum, terms->pdata[i]);
            continue;
        }
        hidden++;
        if (!sqf_is_left_out(i + 1, terms->len, style->max_terms)) {
            const char *words = g_dngettext(GETTEXT_PACKAGE, "#1 term", "#1 terms", hidden);
            sqf_sum_append(sum.row, false, sqf_omission(words, hidden));
        }
    }
    g_clear_pointer(&sum.powers, g_hash_table_unref);
    return sum.row;
}

static bool is_one(const SqfFormula *formula)
{
    const SqfFormula *content = sqf_formula_content(formula);
    return content->kind == SQF_FORMULA_NUMBER && g_str_equal(content->text, "1");
}

/* The same for two denominators of one field just if they are equal. */
static GBytes *denominator_key(const SqfExpansion *expansion)
{
    GString *key = g_string_new(NULL);
    for (guint i = 0; i < expansion->denominator->len; i++) {
        const SqfTerm *term = expansion->denominator->pdata[i];
        const gssize size = (gssize) (mpz_size(term->coefficient) * sizeof(mp_limb_t));
        const gssize signed_size = mpz_sgn(term->coefficient) * size;
        g_string_append_len(key, (const char *) &signed_size, sizeof signed_size);
        g_string_append_len(key, (const char *) mpz_limbs_read(term->coefficient), size);
        g_string_append_len(key, (const char *) term->exponents,
                            (gssize) (expansion->n_generators * sizeof(guint)));
    }
    return g_string_free_to_bytes(key);
}

static SqfFormula *typeset_denominator(const SqfExpansion *expansion, const SqfField *field,
                                       const SqfStyle *style)
{
    const SqfTerm *first = expansion->denominator->pdata[0];
    const bool is_long = mpz_size(first->coefficient) >= MIN_SHARED_LIMBS ||
                         expansion->denominator->len >= MIN_SHARING_TERMS;
    if (style->denominators == NULL || style->max_digits > 0 || !is_long)
        return typeset_sum(expansion->denominator, false, field, style);

    g_autoptr(GBytes) key = denominator_key(expansion);
    SqfFormula *shared = g_hash_table_lookup(style->denominators, key);
    if (shared == NULL) {
        shared = typeset_sum(expansion->denominator, false, field, style);
        g_hash_table_insert(style->denominators, g_steal_pointer(&key), shared);
    }
    return sqf_formula_ref(shared);
}

/* A value's expansion, over the factors of its denominator if those were taken out. */
typedef struct {
    SqfExpansion *expansion;
    SqfFormula *poles; /* or NULL */
    SqfField *field;
    bool bracket;
} Quotient;

static void clear_quotient(Quotient *self)
{
    sqf_expansion_free(self->expansion);
    g_clear_pointer(&self->poles, sqf_formula_unref);
    sqf_field_unref(self->field);
}

static Quotient quotient_of(const SqfValue *value, bool bracket, const SqfStyle *style)
{
    Quotient self = {sqf_value_expand(value), NULL, sqf_field_ref(sqf_value_field(value)), bracket};
    g_autoptr(SqfValue) rest = NULL;
    if (style->factored && self.expansion->denominator->len > 1)
        self.poles = sqf_typeset_poles(value, style, &rest);
    if (self.poles != NULL)
        sqf_replace(&self.expansion, sqf_value_expand(rest), sqf_expansion_free);
    sqf_expansion_merge_radicals(self.expansion, self.field);
    return self;
}

/* Consumes the first factor. One that is alone under a bar needs no brackets. */
static SqfFormula *join_poles(SqfFormula *first, const SqfFormula *poles)
{
    if (!is_one(first))
        return sqf_markup_math(NULL, "#1 #2", sqf_formula_as_factor(first), sqf_formula_ref(poles));
    sqf_formula_unref(first);
    const SqfFormula *only = sqf_formula_content(poles);
    return sqf_formula_ref(only->kind == SQF_FORMULA_FENCE ? only->children[0] : poles);
}

/* Unless it is bracketed or under a bar, a sum goes on the line with its own signs. */
static SqfFormula *typeset_quotient(const Quotient *self, const SqfStyle *style)
{
    const GPtrArray *terms = self->expansion->numerator;
    g_autoptr(SqfFormula) denominator = typeset_denominator(self->expansion, self->field, style);
    if (self->poles != NULL)
        denominator = join_poles(denominator, self->poles);
    if (is_one(denominator) && !self->bracket)
        return typeset_sum(terms, false, self->field, style);

    SqfFormula *numerator = typeset_sum(terms, is_negative(terms->pdata[0]), self->field, style);
    return is_one(denominator) ? sqf_formula_as_factor(numerator)
                               : sqf_formula_fraction(numerator, g_steal_pointer(&denominator));
}

static SqfFormula *expand_quotient(gconstpointer quotient)
{
    g_autoptr(SqfFormula) formula = typeset_quotient(quotient, &(SqfStyle){0});
    return sqf_formula_unabridged(formula);
}

static void free_quotient(gpointer quotient)
{
    clear_quotient(quotient);
    g_free(quotient);
}

static SqfFormula *typeset_unsigned(const SqfValue *value, bool bracket, const SqfStyle *style,
                                    bool *negative)
{
    *negative = false;
    if (sqf_value_is_zero(value))
        return sqf_formula_count(0);

    Quotient quotient = quotient_of(value, bracket, style);
    const SqfExpansion *expansion = quotient.expansion;
    *negative = is_negative(expansion->numerator->pdata[0]);
    SqfFormula *shown = typeset_quotient(&quotient, style);
    const guint longest = MAX(expansion->numerator->len, expansion->denominator->len);
    if (style->max_terms > 0 && longest > style->max_terms)
        return sqf_formula_abridged(shown, expand_quotient, g_memdup2(&quotient, sizeof quotient),
                                    free_quotient);
    clear_quotient(&quotient);
    return shown;
}

SqfFormula *sqf_typeset_term(const SqfValue *coefficient, guint power, bool bracket_constant,
                             const SqfStyle *style, bool *negative)
{
    g_autoptr(SqfFormula) factor =
        typeset_unsigned(coefficient, power > 0 || bracket_constant, style, negative);
    if (power == 0)
        return g_steal_pointer(&factor);

    SqfFormula *product =
        is_one(factor) ? sqf_formula_row() : sqf_formula_row(sqf_formula_ref(factor));
    sqf_product_append(product, sqf_formula_power(sqf_formula_symbol(style->variable), power));
    return product;
}

SqfFormula *sqf_typeset_value(const SqfValue *value, const SqfStyle *style)
{
    bool negative;
    SqfFormula *term = sqf_typeset_term(value, 0, false, style, &negative);
    SqfFormula *sum = sqf_formula_row();
    sqf_sum_append(sum, negative, term);
    return sum;
}
