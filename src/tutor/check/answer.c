#include "tutor/check/answer.h"

#include <glib/gi18n-lib.h>

static SqfFormula *explain_error(const GError *error)
{
    const char *suggestion =
        error->domain == SQF_INPUT_ERROR ? sqf_input_error_suggestion(error) : NULL;
    if (suggestion == NULL)
        return sqf_plain_prose(error->message);
    /* Translators: #1 is a sentence that says what cannot be read. */
    return sqf_prose(_("#1 Did you mean “#2”?"), sqf_formula_text(error->message),
                     sqf_formula_text(suggestion));
}

/* Step 4 ends in the column [M_f], so a polynomial may be given by its coordinates. */
static bool read_column(SqfMark *mark, const char *text, const SqfReading *problem,
                        GCancellable *cancellable)
{
    g_autoptr(SqfMatrix) matrix = sqf_read_matrix(problem, text, cancellable, NULL);
    if (matrix == NULL || sqf_matrix_n_columns(matrix) != 1 || sqf_matrix_n_rows(matrix) == 1)
        return false;
    mark->given = sqf_datum_poly(sqf_matrix_column(matrix, 0));
    return true;
}

static void read_text(SqfMark *mark, const char *text, const SqfReading *problem,
                      GCancellable *cancellable)
{
    g_autoptr(GError) error = NULL;
    const SqfDatum value =
        sqf_question_is_matrix(mark->question)
            ? sqf_datum_matrix(sqf_read_matrix(problem, text, cancellable, &error))
            : sqf_datum_poly(sqf_read_answer(problem, text, cancellable, &error));
    if (error == NULL)
        mark->given = value;
    else if (sqf_question_is_matrix(mark->question) ||
             !read_column(mark, text, problem, cancellable))
        mark->message = explain_error(error);
}

/* Returns the entry, or else NULL and a paragraph in `reason`. */
static SqfValue *read_cell(const char *text, const SqfReading *problem, GCancellable *cancellable,
                           SqfFormula **reason)
{
    if (sqf_text_is_blank(text)) {
        *reason = sqf_prose(_("Fill in every entry, zeros too."));
        return NULL;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfPoly) poly = sqf_read_answer(problem, text, cancellable, &error);
    if (poly != NULL && sqf_poly_degree(poly) == 0)
        return sqf_value_ref(sqf_poly_coefficient(poly, 0));
    *reason = poly == NULL ? explain_error(error)
                           : sqf_prose(_("An entry is a constant, with no #1 in it."),
                                       sqf_formula_symbol(problem->variable));
    return NULL;
}

static void read_cells(SqfMark *mark, const SqfAnswer *answer, const SqfReading *problem,
                       GCancellable *cancellable)
{
    const guint width = answer->n_columns;
    g_autoptr(GPtrArray) entries = sqf_value_array_new();
    for (guint i = 0; answer->cells[i] != NULL; i++) {
        SqfFormula *reason = NULL;
        SqfValue *entry = read_cell(answer->cells[i], problem, cancellable, &reason);
        if (entry != NULL) {
            g_ptr_array_add(entries, entry);
            continue;
        }
        g_array_append_val(mark->wrong_cells, i);
        if (mark->message == NULL)
            /* Translators: #3 is a sentence that says what is wrong with the entry. */
            mark->message = sqf_prose(_("Row #1, column #2: #3"), sqf_formula_count(i / width + 1),
                                      sqf_formula_count(i % width + 1), reason);
        else
            sqf_formula_unref(reason);
    }
    if (mark->message == NULL)
        mark->given =
            sqf_datum_matrix(sqf_matrix_from_entries(entries->len / width, width, entries));
}

void sqf_mark_read(SqfMark *mark, const SqfAnswer *answer, const SqfReading *problem,
                   GCancellable *cancellable)
{
    if (answer->cells != NULL)
        read_cells(mark, answer, problem, cancellable);
    else
        read_text(mark, answer->text, problem, cancellable);
    if (mark->given.kind == SQF_KIND_NONE)
        mark->verdict = SQF_VERDICT_UNREADABLE;
}

guint sqf_answer_places(const SqfAnswer *answer)
{
    g_autofree char *text =
        answer->cells != NULL ? g_strjoinv("; ", answer->cells) : g_strdup(answer->text);
    return sqf_decimal_places(text);
}
