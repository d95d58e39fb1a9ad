#include "tutor/check/feedback.h"

#include "core/algebra/division.h"
#include "notation/read/error.h"
#include "tutor/check/scales.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>

SqfFormula *sqf_list_symbols(SqfQuantitySet quantities)
{
    SqfFormula *list = sqf_formula_row();
    SQF_FOR_EACH (quantity, quantities) {
        if (list->n_children > 0)
            sqf_formula_append(list, sqf_formula_operator(SQF_OP_COMMA));
        sqf_formula_append(list, sqf_typeset_symbol(quantity));
    }
    return list;
}

SqfFormula *sqf_source_of(SqfFormula *symbols)
{
    /* Translators: #1 is one or more symbols. This is put into sentences, after "from" or "in". */
    return sqf_prose(_("your #1"), symbols);
}

SqfFormula *sqf_explain_following(const SqfFormula *source)
{
    /* Translators: in this and the next two, #1 is such as "your g" or "line 2". */
    return sqf_prose(_("This step is done right, but it starts from #1."), sqf_formula_ref(source));
}

SqfFormula *sqf_explain_comparison(const SqfFormula *source, SqfFormula *message)
{
    return sqf_join_sentences(
        sqf_prose(_("This is compared with what follows from #1."), sqf_formula_ref(source)),
        message);
}

SqfFormula *sqf_explain_filling(const SqfFormula *line)
{
    return sqf_prose(_("From #1."), sqf_formula_ref(line));
}

SqfFormula *sqf_invite_work(const SqfReading *problem)
{
    SQF_USE_LETTERS(sqf_letters_for(problem));
    SqfFormula *text =
        sqf_prose(_("Write your working, your results or both. Enter checks each one."));
    if (problem != NULL && problem->numerator != NULL && sqf_poly_degree(problem->poly) > 0)
        text = sqf_join_sentences(text, sqf_prose(_("The method runs on the denominator, $f$.")));
    return sqf_join_sentences(text, sqf_join_sentences(sqf_explain_names(), sqf_explain_monic()));
}

SqfFormula *sqf_explain_error(const GError *error)
{
    const char *suggestion = sqf_input_error_suggestion(error);
    if (suggestion == NULL)
        return sqf_plain_prose(error->message);
    /* Translators: #1 is a sentence that says what cannot be read. */
    return sqf_prose(_("#1 Did you mean “#2”?"), sqf_formula_text(error->message),
                     sqf_formula_text(suggestion));
}

const char *sqf_why_left_out(const SqfReading *problem)
{
    return sqf_poly_degree(problem->poly) == 0
               ? _("The denominator is 1, so the method has no part in this problem.")
               : _("This polynomial is too large for Bézout’s identity and the matrices, so this "
                   "value is not computed.");
}

SqfFormula *sqf_explain_coefficient(guint power, const SqfStyle *style)
{
    if (power == 0)
        return sqf_prose(_("Only the constant term is wrong."));
    return sqf_prose(_("Only the coefficient of #1 is wrong."),
                     sqf_formula_power(sqf_formula_symbol(style->variable), power));
}

static SqfFormula *explain_entry(const SqfSlip *slip, guint entry, const SqfStyle *style)
{
    if (slip->given->kind == SQF_KIND_POLY)
        return sqf_explain_coefficient(entry, style);
    const guint order = sqf_matrix_n_columns(slip->given->matrix);
    return sqf_prose(_("Only the entry in row #1, column #2 is wrong."),
                     sqf_formula_count(entry / order + 1), sqf_formula_count(entry % order + 1));
}

static SqfFormula *explain_sign(SqfQuantity quantity, const SqfStyle *style)
{
    const char *advice = sqf_quantity_guide(quantity)->on_wrong_sign;
    if (advice != NULL)
        return sqf_prose(_(advice), sqf_formula_symbol(style->variable));
    return sqf_prose(_("This is the negative of the answer. Look for a lost minus sign."));
}

static SqfFormula *explain_scale(const SqfSlip *slip)
{
    const SqfProperties properties = sqf_quantity_info(slip->question.quantity)->properties;
    const char *advice = sqf_quantity_guide(slip->question.quantity)->on_wrong_scale;
    if (advice != NULL)
        return sqf_prose(_(advice));
    if (properties & SQF_MONIC && sqf_value_is_one(sqf_poly_leading(slip->expected->poly)))
        return sqf_prose(_("This is a constant multiple of the answer, which is monic. Divide by "
                           "the leading coefficient."));
    if (properties & SQF_UNIT_SENSITIVE &&
        !sqf_poly_equal(slip->known->input, sqf_solution_poly(slip->known, SQF_F)))
        return sqf_prose(_("This is a constant multiple of the answer. Did you begin by making $f$ "
                           "monic?"));
    return sqf_prose(_("This is a constant multiple of the answer. A common factor or a "
                       "denominator must be kept."));
}

static bool divides(const SqfPoly *divisor, const SqfPoly *dividend)
{
    if (sqf_poly_is_zero(divisor))
        return false;
    g_autoptr(SqfPoly) remainder = sqf_poly_remainder(dividend, divisor);
    return sqf_poly_is_zero(remainder);
}

/* The answer should be the gcd of the quantity `first` and of what the consumed `second` names. */
static SqfFormula *explain_gcd(const SqfSlip *slip, SqfQuantity first, SqfFormula *second)
{
    const SqfPoly *given = slip->given->poly;
    const char *sentence =
        _("A common divisor of #1 and #2 is wanted, and this does not divide #2.");
    if (!divides(given, sqf_solution_poly(slip->known, first)))
        sentence = _("A common divisor of #1 and #2 is wanted, and this does not divide #1.");
    else if (divides(given, slip->expected->poly))
        sentence = _("It divides both #1 and #2, but it is not their greatest common divisor.");
    return sqf_prose(sentence, sqf_typeset_symbol(first), second);
}

/* The answer should be R(C), whose columns are built one from another. */
static SqfFormula *explain_columns(const SqfSlip *slip, const GArray *differences, SqfQuantity r)
{
    const guint order = sqf_matrix_n_columns(slip->given->matrix);
    guint first = order;
    for (guint i = 0; i < differences->len; i++)
        first = MIN(first, g_array_index(differences, guint, i) % order);
    if (first == 0)
        return sqf_prose(
            _("The first column is not $[#1]$: the coefficients of #1, constant first."),
            sqf_typeset_symbol(r));
    return sqf_prose(_("Column #1 is not $\\C$ times column #2, as it should be."),
                     sqf_formula_count(first + 1), sqf_formula_count(first));
}

static SqfFormula *explain_failed_test(const SqfSlip *slip, const SqfFinding *finding,
                                       const SqfStyle *style)
{
    const SqfQuantityGuide *guide = sqf_quantity_guide(slip->question.quantity);
    if (guide->test.kind == SQF_TEST_COLUMNS)
        return explain_columns(slip, finding->differences, guide->test.operand);
    if (guide->test.kind == SQF_TEST_LAYOUT)
        return sqf_prose(_(guide->test.text), sqf_formula_symbol(style->variable),
                         sqf_formula_count(slip->question.index));

    SqfFormula *formula = sqf_math(guide->test.text, sqf_formula_symbol(style->variable),
                                   sqf_formula_count(slip->question.index));
    if (guide->test.kind == SQF_TEST_GCD)
        return explain_gcd(slip, guide->test.operand, formula);
    return sqf_prose(sqf_poly_degree(slip->given->poly) == sqf_poly_degree(slip->expected->poly)
                         ? _("The degree is right, but the identity #1 fails.")
                         : _("The degree is wrong, and the identity #1 fails."),
                     formula);
}

/* Consumes the message, and adds the subtraction at fault if the answer is a quotient. */
static SqfFormula *with_trace(const SqfSlip *slip, SqfFormula *message, const SqfStyle *style)
{
    const SqfQuantityGuide *guide = sqf_quantity_guide(slip->question.quantity);
    if (guide->test.kind != SQF_TEST_QUOTIENT ||
        sqf_poly_degree(sqf_solution_poly(slip->known, SQF_GCD)) == 0)
        return message;
    return sqf_join_sentences(
        message, sqf_explain_division(sqf_solution_poly(slip->known, guide->test.operand),
                                      sqf_solution_poly(slip->known, SQF_GCD),
                                      sqf_typeset_symbol(SQF_GCD), slip->given->poly, style));
}

SqfFormula *sqf_explain_slip(const SqfSlip *slip, const SqfFinding *finding, const SqfStyle *style)
{
    /* A student who has kept the unit is working with f itself. */
    const bool as_given = sqf_solution_has(slip->known, SQF_SET(SQF_F)) &&
                          sqf_poly_equal(slip->known->input, sqf_solution_poly(slip->known, SQF_F));
    SQF_USE_LETTERS(as_given ? sqf_letters_unmarked() : style->letters);
    const SqfQuantity quantity = slip->question.quantity;
    switch (finding->diagnosis) {
    case SQF_DIAGNOSIS_SHAPE:
        return sqf_prose(_("The size is wrong. The matrix is square, with as many rows as the "
                           "degree of $f_0$."));
    case SQF_DIAGNOSIS_SWAPPED:
        return sqf_prose(_("This is #1, not #2."), sqf_question_symbol(finding->mistaken_for),
                         sqf_question_symbol(slip->question));
    case SQF_DIAGNOSIS_SIGN:
        return explain_sign(quantity, style);
    case SQF_DIAGNOSIS_SCALED:
        return explain_scale(slip);
    case SQF_DIAGNOSIS_POWER:
        return sqf_prose(_("This is $P_#1^#1$. In $P_#1$ itself each root comes only once."),
                         sqf_formula_count(slip->question.index));
    case SQF_DIAGNOSIS_TRANSPOSED:
        return sqf_prose(_("This is the transpose. Here coefficients go down the columns, not "
                           "along the rows."));
    case SQF_DIAGNOSIS_REVERSED:
        return sqf_prose(_("The coefficients are in the opposite order. In a column, the constant "
                           "term is at the top."));
    case SQF_DIAGNOSIS_UNREDUCED:
        return sqf_prose(_("This is right modulo $f_0$, but its degree is too high. Divide it by "
                           "$f_0$ and keep the remainder."));
    case SQF_DIAGNOSIS_ROUNDED:
        return sqf_prose(_("This is close, but the decimals are rounded. Give the exact values."));
    case SQF_DIAGNOSIS_ONE_ENTRY:
        return with_trace(
            slip, explain_entry(slip, g_array_index(finding->differences, guint, 0), style), style);
    default:
        return with_trace(slip, explain_failed_test(slip, finding, style), style);
    }
}

SqfFormula *sqf_cell_above(SqfQuestion cell, guint rows)
{
    const SqfQuantityGuide *guide = sqf_quantity_guide(cell.quantity);
    if (cell.index > rows)
        return sqf_question_symbol(
            sqf_question_cell(cell.quantity, cell.index - rows, cell.column));
    const bool is_divisor = cell.index == rows;
    if (cell.column == SQF_COLUMN_REMAINDER)
        return sqf_typeset_symbol(is_divisor ? guide->euclid.divisor : guide->euclid.dividend);
    return sqf_formula_count(is_divisor == (cell.column == SQF_COLUMN_U));
}

static SqfFormula *hint_at_cell(SqfQuestion cell)
{
    const SqfQuestion quotient = sqf_question_cell(cell.quantity, cell.index, SQF_COLUMN_QUOTIENT);
    const SqfQuestion remainder =
        sqf_question_cell(cell.quantity, cell.index, SQF_COLUMN_REMAINDER);
    if (cell.column == SQF_COLUMN_QUOTIENT || cell.column == SQF_COLUMN_REMAINDER)
        return sqf_prose(
            _("Divide #1 by #2, until what is left has a lower degree than #2. Either may be "
              "scaled first, to clear its fractions or take out a common factor."),
            sqf_cell_above(remainder, 2), sqf_cell_above(remainder, 1));
    return sqf_prose(_("Do to this column what the division does to the remainders: $#1 = #2 - #3 "
                       "\\cdot #4$. Where you scale a remainder, scale its whole row."),
                     sqf_question_symbol(cell), sqf_cell_above(cell, 2),
                     sqf_question_symbol(quotient), sqf_cell_above(cell, 1));
}

SqfFormula *sqf_hint(SqfQuestion question, const char *variable)
{
    if (sqf_question_is_cell(question))
        return hint_at_cell(question);
    if (sqf_question_is_factorization(question))
        return sqf_prose(
            _("Multiply the leading coefficient of $f$ by each $P_k$ to the power $k$, "
              "and leave the product as it stands."));
    return sqf_prose(_(sqf_quantity_guide(question.quantity)->hint), sqf_formula_symbol(variable),
                     sqf_formula_count(question.index));
}
