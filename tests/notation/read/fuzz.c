/* A libFuzzer target for everything that reads: see docs/notation.md. Beyond not crashing, an error
 * must lie within its text, and a value must read back from what is printed for it. */
#include "notation/formula/write.h"
#include "notation/lists/list.h"
#include "notation/read/read.h"
#include "notation/typeset/typeset.h"

#include <stdint.h>

/* Some inputs are within the limits and yet take long. They are cancelled, as a user would. */
#define PATIENCE (100 * G_TIME_SPAN_MILLISECOND)
#define MAX_REPRINTED_BITS 10000

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Takes a GCancellable when an input starts, and the same again when it is done. */
static gpointer watch(gpointer queue)
{
    for (;;) {
        g_autoptr(GCancellable) cancellable = g_async_queue_pop(queue);
        if (g_async_queue_timeout_pop(queue, PATIENCE) == NULL) {
            g_cancellable_cancel(cancellable);
            g_async_queue_pop(queue);
        }
    }
    return NULL;
}

/* Consumes `error`, which is there exactly if the result is not. */
static void check_outcome(const char *text, gconstpointer result, GError **error)
{
    g_assert((result == NULL) != (*error == NULL));
    if (*error == NULL)
        return;
    g_assert((*error)->domain == SQF_INPUT_ERROR ||
             g_error_matches(*error, G_IO_ERROR, G_IO_ERROR_CANCELLED));
    g_assert(g_utf8_validate((*error)->message, -1, NULL));

    const char *suggestion = sqf_input_error_suggestion(*error);
    g_assert(suggestion == NULL || g_utf8_validate(suggestion, -1, NULL));
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_assert((glong) sqf_input_error_column(*error) + sqf_input_error_length(*error) <=
             g_utf8_strlen(valid, -1) + 1);
    g_clear_error(error);
}

static void check_round_trip(const SqfReading *reading, GCancellable *cancellable)
{
    const SqfPoly *poly = reading->poly;
    if (sqf_poly_size(poly).total_bits > MAX_REPRINTED_BITS)
        return;
    const SqfStyle style = sqf_style_whole(reading->variable);
    g_autoptr(SqfFormula) formula = sqf_typeset_poly(poly, &style);
    g_auto(GStrv) texts = g_new0(char *, 3);
    texts[0] = sqf_formula_to_plain(formula);
    texts[1] = sqf_formula_to_latex(formula);
    for (char **text = texts; *text != NULL; text++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(SqfPoly) again = sqf_read_answer(reading, *text, cancellable, &error);
        if (again != NULL ? !sqf_poly_equal(again, poly) : error->domain == SQF_INPUT_ERROR)
            g_error("%s does not read back: %s", *text, again != NULL ? "" : error->message);
    }
}

/* A large suggestion is only estimated, so its value may still be at fault, but not its form. */
static void check_suggestion(const GError *fault, GCancellable *cancellable)
{
    const char *suggestion = fault != NULL ? sqf_input_error_suggestion(fault) : NULL;
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading =
        suggestion != NULL ? sqf_read(suggestion, cancellable, &error) : NULL;
    if (error != NULL && g_error_matches(error, SQF_INPUT_ERROR, SQF_INPUT_ERROR_AMBIGUOUS))
        g_error("The suggestion %s does not read: %s", suggestion, error->message);
}

static void read_every_way(const char *text, GCancellable *cancellable)
{
    static SqfReading *problem;
    if (problem == NULL)
        problem = sqf_read("t^2 + b sqrt(6) + a + nc_0 where a^3 = a, n = 2", NULL, NULL);

    GError *error = NULL;
    g_autoptr(SqfReading) reading = sqf_read(text, cancellable, &error);
    check_suggestion(reading != NULL ? reading->warning : error, cancellable);
    check_outcome(text, reading, &error);
    if (reading != NULL)
        check_round_trip(reading, cancellable);

    g_autoptr(SqfPoly) answer = sqf_read_answer(problem, text, cancellable, &error);
    check_outcome(text, answer, &error);
    g_autoptr(SqfMatrix) matrix = sqf_read_matrix(problem, text, cancellable, &error);
    check_outcome(text, matrix, &error);

    g_assert(sqf_decimal_places(text) == 0 || *text != '\0');
}

static void check_lines(const GPtrArray *lines)
{
    for (guint i = 0; i < lines->len; i++) {
        const SqfListLine *line = lines->pdata[i];
        g_assert(g_utf8_validate(line->text, -1, NULL));
        g_assert(line->label == NULL || g_utf8_validate(line->label, -1, NULL));
    }
}

static void read_as_file(GBytes *bytes, const char *name, GCancellable *cancellable)
{
    g_autoptr(SqfList) list = sqf_list_decode(SQF_READ_EITHER, bytes, name, cancellable, NULL);
    if (list != NULL) {
        check_lines(list->lines);
        check_lines(list->passed_over);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static GAsyncQueue *queue;
    if (queue == NULL) {
        queue = g_async_queue_new();
        g_thread_unref(g_thread_new("watch", watch, queue));
    }

    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autofree char *text = g_strndup((const char *) data, size);
    g_async_queue_push(queue, g_object_ref(cancellable));
    read_every_way(text, cancellable);
    read_as_file(bytes, size % 4 == 0 ? "sheet.md" : size % 4 == 1 ? "sheet.tex" : "", cancellable);
    g_async_queue_push(queue, cancellable);
    return 0;
}
