/* Proposals are followed, fault after fault, until one reads. */
#include "notation/read/mend/mend.h"

#include "notation/read/mend/proposals.h"
#include "notation/read/problem.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Each attempt takes the length of its text from the budget, and at least the second figure. */
#define BUDGET_BYTES (1 << 23)
#define MIN_ATTEMPT_BYTES (BUDGET_BYTES / 128)

typedef struct {
    SqfReadMode mode;
    gsize budget;
} Mender;

static char *mend_refused(Mender *self, const char *text, const GError *error);

/* Consumes `proposal`, which may be NULL. Returns it with its other faults mended, or NULL. */
static char *follow(Mender *self, char *proposal)
{
    g_autofree char *text = proposal;
    const gsize cost = text != NULL ? MAX(strlen(text), MIN_ATTEMPT_BYTES) : G_MAXSIZE;
    if (cost > self->budget || sqf_halted())
        return NULL;
    self->budget -= cost;

    g_autoptr(GError) fault = NULL;
    g_autoptr(SqfReading) reading = sqf_read_literally(self->mode, text, SQF_EFFORT_TRIAL, &fault);
    if (reading == NULL)
        return mend_refused(self, text, fault);
    fault = reading->poly != NULL ? sqf_suspect(reading) : NULL;
    char *better = fault != NULL ? follow(self, g_strdup(sqf_input_error_suggestion(fault))) : NULL;
    return better != NULL ? better : g_steal_pointer(&text);
}

static char *mend_refused(Mender *self, const char *text, const GError *error)
{
    if (error->domain != SQF_INPUT_ERROR || error->code == SQF_INPUT_ERROR_TOO_LARGE)
        return NULL;
    char *mended = follow(self, sqf_propose_respelling(text));
    if (mended == NULL)
        mended = follow(self, g_strdup(sqf_input_error_suggestion(error)));
    if (mended == NULL && error->code == SQF_INPUT_ERROR_FIELD)
        mended = follow(self, sqf_propose_named_root(text));
    if (mended == NULL && error->code != SQF_INPUT_ERROR_CONSTANT &&
        self->budget >= MIN_ATTEMPT_BYTES)
        mended = follow(self, sqf_propose_inside(text));
    return mended;
}

void sqf_mend(SqfReadMode mode, const char *text, GError **error)
{
    if ((*error)->domain != SQF_INPUT_ERROR)
        return;
    Mender mender = {mode, BUDGET_BYTES};
    char *mended = follow(&mender, sqf_propose_from_coefficients(text));
    if (mended == NULL) {
        sqf_input_suggest(error, mend_refused(&mender, text, *error));
        return;
    }
    g_clear_error(error);
    sqf_input_fail(error, SQF_INPUT_ERROR_AMBIGUOUS,
                   _("This looks like a list of coefficients. Write the polynomial itself, since a "
                     "list can start at either end."));
    sqf_input_suggest(error, mended);
}

GError *sqf_find_warning(SqfReadMode mode, const SqfReading *reading)
{
    g_autoptr(GError) warning = sqf_suspect(reading);
    if (warning == NULL)
        return NULL;
    Mender mender = {mode, BUDGET_BYTES};
    sqf_input_suggest(&warning, follow(&mender, g_strdup(sqf_input_error_suggestion(warning))));
    return sqf_input_error_suggestion(warning) != NULL ? g_steal_pointer(&warning) : NULL;
}
