/* Reading a problem, and saying what was probably meant where that differs from what it says. */
#include "notation/read/mend/mend.h"
#include "notation/read/problem.h"

SqfReading *sqf_read(const char *text, GCancellable *cancellable, GError **error)
{
    return sqf_read_as(SQF_READ_POLYNOMIAL, text, cancellable, error);
}

SqfReading *sqf_read_as(SqfReadMode mode, const char *text, GCancellable *cancellable,
                        GError **error)
{
    SqfSpan whole;
    if (!sqf_text_check(text, &whole, error))
        return NULL;

    SqfGuard *guard = sqf_guard_enter(cancellable);
    GError *failure = NULL;
    g_autoptr(SqfReading) reading = sqf_read_literally(mode, text, SQF_EFFORT_FULL, &failure);
    if (!sqf_check_layout(text, &failure))
        g_clear_pointer(&reading, sqf_reading_unref);
    else if (reading != NULL)
        reading->warning = sqf_find_warning(mode, reading);
    else
        sqf_mend(mode, text, &failure);
    return sqf_input_conclude(guard, failure, error) ? g_steal_pointer(&reading) : NULL;
}
