#include "tutor/working/compare.h"

#include "core/guard.h"
#include "tutor/results/conditions.h"
#include "tutor/results/fractions.h"

#include <glib/gi18n-lib.h>

#define MAX_ROWS 24
/* After this many rounds in a row that find nothing, the rest of the run is folded. */
#define MAX_TRIVIAL_RUN 2

static const struct {
    const char *name;
    const char *account;
    const char *carried[2];
} methods[SQF_N_METHODS] = {
    {N_("Companion matrix"),
     N_("After $f_0$, one extended gcd and one product give $M_f$. Then each $P_k = \\gcd(M_f - k, "
        "f_0)$ stands by itself, and needs no earlier one."),
     {"M_f - k", "f_0"}},
    {N_("Tobey–Horowitz"),
     N_("From $D_0 = \\f$, each $D_k = \\gcd(D_{k-1}, D_{k-1}')$ lowers every multiplicity by one. "
        "With $E_k = D_{k-1} / D_k$, the component is $P_k = E_k / E_{k+1}$."),
     {"D_k", "E_k"}},
    {N_("Musser"),
     N_("From $A_1 = \\gcd(\\f, \\f')$ and $B_1 = \\f / A_1$, take $B_{k+1} = \\gcd(A_k, B_k)$ and "
        "$A_{k+1} = A_k / B_{k+1}$. The component is $P_k = B_k / B_{k+1}$."),
     {"A_k", "B_k"}},
    {N_("Yun"),
     N_("From $B_1 = f_0$ and $D_1 = P - B_1'$, the component is $P_k = \\gcd(B_k, D_k)$. Then "
        "$B_{k+1} = B_k / P_k$ and $D_{k+1} = D_k / P_k - B_{k+1}'$."),
     {"B_k", "D_k"}},
};

typedef struct {
    SqfSection *section;
    const SqfStyle *style;
    SqfMethod method;
    guint n_rows, n_folded, trivial_run;
    SqfLine *row;        /* of the round before, unless that was folded */
    SqfPoly *carried[2]; /* by the round before */
} Table;

static void offer_division(SqfLine *row, const SqfPoly *dividend, const SqfPoly *divisor)
{
    if (row != NULL && dividend != NULL && !sqf_poly_is_zero(dividend) && !sqf_poly_is_one(divisor))
        sqf_line_divides(row, dividend, divisor);
}

/* Some of a round's divisions are by what the next round carries. */
static void offer_divisions(const Table *self, SqfLine *row, const SqfRound *round)
{
    if (self->method == SQF_METHOD_TOBEY_HOROWITZ) {
        offer_division(self->row, self->carried[1], round->carried[1]);
        offer_division(row, self->carried[0], round->carried[0]);
    } else if (self->method == SQF_METHOD_MUSSER) {
        offer_division(self->row, self->carried[1], round->carried[1]);
        offer_division(round->k == 1 ? row : self->row, self->carried[0],
                       round->carried[round->k > 1]);
    } else if (self->method == SQF_METHOD_YUN) {
        offer_division(row, round->carried[0], round->component);
        offer_division(row, round->carried[1], round->component);
    }
}

static void end_fold(Table *self)
{
    if (self->n_folded == 0)
        return;
    const char *markup =
        g_dngettext(GETTEXT_PACKAGE, "#1 round left out", "#1 rounds left out", self->n_folded);
    sqf_section_add_cells(self->section, SQF_LINE_ROW, sqf_math("\\vdots"),
                          sqf_prose(markup, sqf_formula_count(self->n_folded)), sqf_formula_row(),
                          sqf_formula_row());
    self->n_folded = 0;
}

static void on_round(const SqfRound *round, gpointer data)
{
    Table *self = data;
    SqfLine *row = NULL;
    self->trivial_run = sqf_poly_degree(round->component) == 0 ? self->trivial_run + 1 : 0;
    if (self->trivial_run > MAX_TRIVIAL_RUN || self->n_rows == MAX_ROWS) {
        self->n_folded++;
    } else {
        end_fold(self);
        self->n_rows++;
        row = sqf_section_add_cells(
            self->section, SQF_LINE_ROW, sqf_formula_count(round->k),
            sqf_typeset_poly(round->carried[0], self->style),
            sqf_typeset_poly(round->carried[1], self->style),
            sqf_formula_tag(round->k, sqf_typeset_poly(round->component, self->style)));
    }

    offer_divisions(self, row, round);
    self->row = row;
    for (guint i = 0; i < G_N_ELEMENTS(self->carried); i++)
        sqf_poly_replace(&self->carried[i], sqf_poly_ref(round->carried[i]));
}

/* As the paper states it: gcd(f, f'), f0, P, the extended gcd, P g mod f0, and a gcd for each k. */
static SqfComponents *replay_companion(const SqfSolution *solution, SqfLedger *ledger)
{
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    const guint last = factors->at[factors->count - 1].multiplicity;
    ledger->n_gcds = 2 + last;
    ledger->n_divisions = 3;

    g_autoptr(SqfPoly) product =
        sqf_poly_multiply(sqf_solution_poly(solution, SQF_P), sqf_solution_poly(solution, SQF_G));
    SqfSize size = sqf_poly_size(product);
    SQF_FOR_EACH (quantity, sqf_quantities_with_inputs(SQF_SET(SQF_H) | SQF_SET(SQF_MF)))
        if (sqf_quantity_info(quantity)->kind == SQF_KIND_POLY)
            size = sqf_size_join(size, sqf_poly_size(sqf_solution_poly(solution, quantity)));

    g_autoptr(SqfPoly) one = sqf_poly_from_int(sqf_solution_field(solution), 1);
    g_autoptr(SqfPoly) difference = sqf_poly_ref(sqf_solution_poly(solution, SQF_MF));
    for (guint k = 1; k <= last && !sqf_halted(); k++) {
        const SqfComponent *component = sqf_components_find(factors, k);
        sqf_poly_replace(&difference, sqf_poly_subtract(difference, one));
        size = sqf_size_join(size, sqf_value_size(sqf_poly_coefficient(difference, 0)));
        if (component != NULL)
            size = sqf_size_join(size, sqf_poly_size(component->poly));
        ledger->on_round(&(SqfRound){k,
                                     {difference, sqf_solution_poly(solution, SQF_F0)},
                                     component ? component->poly : one},
                         ledger->data);
    }
    ledger->largest_bits = size.largest_bits;
    return sqf_components_ref(factors);
}

static SqfSection *write_method(const SqfSolution *solution, SqfMethod method,
                                const SqfStyle *style, SqfLedger *ledger, SqfComponents **found)
{
    SQF_USE_LETTERS(style->letters);
    const SqfPoly *f = sqf_solution_poly(solution, SQF_F);
    Table table = {.section = sqf_section_new(0, _(methods[method].name)),
                   .style = style,
                   .method = method,
                   .carried = {sqf_poly_ref(f)}};
    *ledger = (SqfLedger){.on_round = on_round, .data = &table};
    sqf_section_add(table.section, sqf_prose(_(methods[method].account)));
    if (method == SQF_METHOD_TOBEY_HOROWITZ || method == SQF_METHOD_MUSSER)
        sqf_section_add_note(table.section, sqf_explain_monic());
    sqf_section_add_cells(table.section, SQF_LINE_HEADER, sqf_math("k"),
                          sqf_math(methods[method].carried[0]),
                          sqf_math(methods[method].carried[1]), sqf_math("P_k"));

    *found = method == SQF_METHOD_COMPANION ? replay_companion(solution, ledger)
                                            : sqf_classical(method, f, ledger);
    end_fold(&table);
    for (guint i = 0; i < G_N_ELEMENTS(table.carried); i++)
        g_clear_pointer(&table.carried[i], sqf_poly_unref);
    ledger->data = NULL;
    return table.section;
}

static void begin_costs(SqfSection *section)
{
    sqf_section_add_cells(section, SQF_LINE_HEADER, sqf_prose(_("Method")), sqf_prose(_("Gcds")),
                          sqf_prose(_("Divisions")), sqf_prose(_("Largest number, in bits")));
}

static void add_costs(SqfSection *section, SqfMethod method, const SqfLedger *ledger)
{
    sqf_section_add_cells(section, SQF_LINE_ROW, sqf_prose(_(methods[method].name)),
                          sqf_formula_count(ledger->n_gcds), sqf_formula_count(ledger->n_divisions),
                          sqf_formula_count(ledger->largest_bits));
}

SqfSection *sqf_lesson_method(const SqfSolution *solution, SqfMethod method, const SqfStyle *style)
{
    SqfLedger ledger;
    g_autoptr(SqfComponents) found = NULL;
    SqfSection *section = write_method(solution, method, style, &ledger, &found);
    begin_costs(section);
    add_costs(section, method, &ledger);
    return section;
}

/* With a `where` clause that factors, one method may meet a zero divisor that the others miss. */
static SqfSection *explain_failure(SqfMethod method, GError **error)
{
    SqfSection *section = sqf_section_new(0, _(methods[method].name));
    sqf_input_error_explain(error);
    sqf_section_add(section, sqf_plain_prose((*error)->message));
    return section;
}

GPtrArray *sqf_lesson_compare(const SqfSolution *solution, const SqfStyle *style)
{
    SQF_USE_LETTERS(style->letters);
    const bool fell_back = solution->fallback != SQF_FALLBACK_NONE;
    GPtrArray *document = sqf_document_new();
    SqfSection *instead = sqf_section_if_nothing_to_factor(solution, _("What each method costs"));
    if (instead != NULL) {
        g_ptr_array_add(document, instead);
        return document;
    }
    SqfSection *costs = sqf_section_new(0, _("What each method costs"));
    begin_costs(costs);
    g_ptr_array_add(document, costs);

    bool agree = true;
    for (SqfMethod method = 0; method < SQF_N_METHODS; method++) {
        if (fell_back && method == SQF_METHOD_COMPANION)
            continue;
        g_autoptr(GError) error = NULL;
        SqfLedger ledger;
        g_autoptr(SqfComponents) found = NULL;
        SqfGuard *guard = sqf_guard_enter(NULL);
        g_autoptr(SqfSection) section = write_method(solution, method, style, &ledger, &found);
        const bool finished = sqf_guard_check(guard, &error);
        sqf_guard_leave(guard);

        g_ptr_array_add(document,
                        finished ? g_steal_pointer(&section) : explain_failure(method, &error));
        if (finished) {
            add_costs(costs, method, &ledger);
            agree = agree &&
                    sqf_components_equal(found, sqf_solution_components(solution, SQF_FACTORS));
        }
    }

    sqf_section_add(
        costs,
        sqf_prose(
            agree ? _("All find the same components. Yun’s method is usually the cheapest, since "
                      "its rounds work on nothing larger than $f_0$. The companion method meets "
                      "larger numbers, and in return gives $M_f$ and the forecast.")
                  : _("The methods disagree, which is a fault in this program.")));
    sqf_section_add(costs, sqf_prose(_("Work inside a gcd is not counted. One gcd of the companion "
                                       "method is an extended one, which costs more.")))
        ->minor = true;
    sqf_section_add_note(costs, sqf_explain_conditions(solution, SQF_ALL_QUANTITIES, style));
    sqf_section_add_note(costs, sqf_summary_fallback(solution));
    return document;
}
