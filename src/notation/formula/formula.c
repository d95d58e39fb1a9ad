#include "notation/formula/formula.h"

#include <glib/gi18n-lib.h>
#include <string.h>

struct SqfAbridgement {
    SqfExpandFunc expand;
    gpointer data;
    GDestroyNotify free_data;
};

static void clear_formula(SqfFormula *self)
{
    for (guint i = 0; i < self->n_children; i++)
        g_clear_pointer(&self->children[i], sqf_formula_unref);
    g_free(self->children);
    g_free(self->text);
    if (self->kind == SQF_FORMULA_ABRIDGED) {
        self->abridgement->free_data(self->abridgement->data);
        g_free(self->abridgement);
    }
}

SQF_DEFINE_SHARED(SqfFormula, sqf_formula, clear_formula)

static void add_child(SqfFormula *self, SqfFormula *child)
{
    /* The capacity is the next power of two. */
    const guint n = self->n_children;
    if ((n & (n - 1)) == 0)
        self->children = g_realloc_n(self->children, MAX(2 * n, 1), sizeof(SqfFormula *));
    self->children[self->n_children++] = child;
}

SqfFormula *sqf_formula_leaf(SqfFormulaKind kind, const char *text)
{
    SqfFormula *self = g_atomic_rc_box_new0(SqfFormula);
    self->kind = kind;
    self->text = g_strdup(text);
    return self;
}

static SqfFormula *parent_of(SqfFormulaKind kind, SqfFormula *child)
{
    SqfFormula *self = sqf_formula_leaf(kind, NULL);
    add_child(self, child);
    return self;
}

void sqf_formula_append(SqfFormula *self, SqfFormula *child)
{
    if (self->kind != child->kind || self->kind == SQF_FORMULA_TABLE) {
        add_child(self, child);
        return;
    }
    for (guint i = 0; i < child->n_children; i++)
        add_child(self, sqf_formula_ref(child->children[i]));
    sqf_formula_unref(child);
}

SqfFormula *sqf_formula_row_of(SqfFormula *const *children, guint n_children)
{
    SqfFormula *self = sqf_formula_leaf(SQF_FORMULA_ROW, NULL);
    for (guint i = 0; i < n_children; i++)
        sqf_formula_append(self, children[i]);
    return self;
}

SqfFormula *sqf_formula_count(guint64 count)
{
    SqfFormula *self = sqf_formula_leaf(SQF_FORMULA_NUMBER, NULL);
    self->text = g_strdup_printf("%" G_GUINT64_FORMAT, count);
    return self;
}

SqfFormula *sqf_formula_symbol(const char *name)
{
    const char *mark = strchr(name, '_');
    if (mark == NULL)
        return sqf_formula_leaf(SQF_FORMULA_SYMBOL, name);

    /* Plain notation writes f0 for the method's names, but a0 would not read back. */
    g_autofree char *letter = g_strndup(name, (gsize) (mark - name));
    g_autofree char *plain = g_strconcat(letter, "_", NULL);
    return sqf_formula_script(sqf_formula_alias(plain, sqf_formula_symbol(letter)),
                              sqf_formula_number(mark + 1), NULL);
}

/* Half the nodes of a long sum are operators, so there is one of each. */
SqfFormula *sqf_formula_function(const char *name)
{
    /* Translators: as in gcd(f, g). It must be a word that src/notation/working/lexemes.c reads. */
    return sqf_formula_word(g_str_equal(name, "gcd") ? C_("function", "gcd") : name);
}

SqfFormula *sqf_formula_operator(SqfOperator op)
{
    static SqfFormula *operators[SQF_N_OPERATORS];
    if (g_once_init_enter(&operators[op])) {
        SqfFormula *self = sqf_formula_leaf(SQF_FORMULA_OPERATOR, NULL);
        self->op = op;
        g_once_init_leave(&operators[op], self);
    }
    return sqf_formula_ref(operators[op]);
}

SqfFormula *sqf_formula_fraction(SqfFormula *numerator, SqfFormula *denominator)
{
    SqfFormula *self = parent_of(SQF_FORMULA_FRACTION, numerator);
    add_child(self, denominator);
    return self;
}

SqfFormula *sqf_formula_script(SqfFormula *base, SqfFormula *subscript, SqfFormula *superscript)
{
    SqfFormula *self = parent_of(SQF_FORMULA_SCRIPT, base);
    add_child(self, subscript);
    add_child(self, superscript);
    return self;
}

SqfFormula *sqf_formula_power(SqfFormula *base, guint exponent)
{
    if (exponent == 1)
        return base;
    if (base->kind != SQF_FORMULA_SCRIPT || base->children[2] != NULL)
        return sqf_formula_script(base, NULL, sqf_formula_count(exponent));

    /* The exponent stands above the subscript. */
    g_autoptr(SqfFormula) script = base;
    return sqf_formula_script(sqf_formula_ref(script->children[0]),
                              sqf_formula_ref(script->children[1]), sqf_formula_count(exponent));
}

SqfFormula *sqf_formula_radical(SqfFormula *radicand)
{
    return parent_of(SQF_FORMULA_RADICAL, radicand);
}

SqfFormula *sqf_formula_fence(SqfFence fence, SqfFormula *body)
{
    SqfFormula *self = parent_of(SQF_FORMULA_FENCE, body);
    self->fence = fence;
    return self;
}

SqfFormula *sqf_formula_tag(guint multiplicity, SqfFormula *child)
{
    SqfFormula *self = parent_of(SQF_FORMULA_TAG, child);
    self->multiplicity = multiplicity;
    return self;
}

SqfFormula *sqf_formula_mark(guint mark, SqfFormula *child)
{
    SqfFormula *self = parent_of(SQF_FORMULA_MARK, child);
    self->mark = mark;
    return self;
}

SqfFormula *sqf_formula_alias(const char *plain, SqfFormula *child)
{
    SqfFormula *self = sqf_formula_leaf(SQF_FORMULA_ALIAS, plain);
    add_child(self, child);
    return self;
}

SqfFormula *sqf_formula_table(guint n_columns)
{
    SqfFormula *self = sqf_formula_leaf(SQF_FORMULA_TABLE, NULL);
    self->n_columns = n_columns;
    return self;
}

SqfFormula *sqf_formula_abridged(SqfFormula *shown, SqfExpandFunc expand, gpointer data,
                                 GDestroyNotify free_data)
{
    SqfFormula *self = parent_of(SQF_FORMULA_ABRIDGED, shown);
    self->abridgement = g_new(SqfAbridgement, 1);
    *self->abridgement = (SqfAbridgement){expand, data, free_data};
    return self;
}

SqfFormula *sqf_formula_unabridged(const SqfFormula *self)
{
    if (self->kind == SQF_FORMULA_ABRIDGED)
        return self->abridgement->expand(self->abridgement->data);
    if (!sqf_formula_contains(self, SQF_FORMULA_ABRIDGED))
        return sqf_formula_ref(self);

    SqfFormula *copy = g_atomic_rc_box_new(SqfFormula);
    *copy = *self;
    copy->text = g_strdup(self->text);
    copy->children = NULL;
    copy->n_children = 0;
    for (guint i = 0; i < self->n_children; i++)
        add_child(copy, self->children[i] ? sqf_formula_unabridged(self->children[i]) : NULL);
    return copy;
}

bool sqf_formula_contains(const SqfFormula *self, SqfFormulaKind kind)
{
    for (guint i = 0; self->kind != kind && i < self->n_children; i++)
        if (self->children[i] != NULL && sqf_formula_contains(self->children[i], kind))
            return true;
    return self->kind == kind;
}

gunichar sqf_letter_under_tilde(const char *symbol)
{
    return g_str_has_suffix(symbol, SQF_TILDE) ? g_utf8_get_char(symbol) : 0;
}

bool sqf_formula_is_operator(const SqfFormula *self, SqfOperator op)
{
    return self != NULL && self->kind == SQF_FORMULA_OPERATOR && self->op == op;
}

const SqfFormula *sqf_formula_content(const SqfFormula *self)
{
    while (self->kind == SQF_FORMULA_TAG || self->kind == SQF_FORMULA_MARK ||
           self->kind == SQF_FORMULA_ABRIDGED ||
           (self->kind == SQF_FORMULA_ROW && self->n_children == 1))
        self = self->children[0];
    return self;
}

static SqfSpacing spacing_of(const SqfFormula *self)
{
    self = self->kind == SQF_FORMULA_MARK ? self->children[0] : self;
    return self->kind == SQF_FORMULA_OPERATOR ? sqf_operator_info(self->op)->spacing
                                              : SQF_SPACING_ORDINARY;
}

bool sqf_formula_is_sum(const SqfFormula *self)
{
    self = sqf_formula_content(self);
    for (guint i = 0; self->kind == SQF_FORMULA_ROW && i < self->n_children; i++)
        if (sqf_formula_is_sum(self->children[i]))
            return true;
    return spacing_of(self) == SQF_SPACING_BINARY;
}

bool sqf_formula_is_atom(const SqfFormula *self)
{
    const SqfFormulaKind kind = sqf_formula_content(self)->kind;
    return kind == SQF_FORMULA_NUMBER || kind == SQF_FORMULA_SYMBOL || kind == SQF_FORMULA_ALIAS ||
           kind == SQF_FORMULA_RADICAL || kind == SQF_FORMULA_FENCE;
}

SqfSpacing sqf_formula_spacing_at(const SqfFormula *row, guint index)
{
    const SqfSpacing spacing = spacing_of(row->children[index]);
    const bool follows_operand =
        index > 0 && spacing_of(row->children[index - 1]) == SQF_SPACING_ORDINARY;
    return spacing == SQF_SPACING_BINARY && !follows_operand ? SQF_SPACING_ORDINARY : spacing;
}

SqfFormula *sqf_formula_as_factor(SqfFormula *self)
{
    return sqf_formula_is_sum(self) ? sqf_formula_fence(SQF_FENCE_ROUND, self) : self;
}

SqfFormula *sqf_formula_as_base(SqfFormula *self)
{
    return sqf_formula_is_atom(self) ? self : sqf_formula_fence(SQF_FENCE_ROUND, self);
}
