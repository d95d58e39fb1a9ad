#include "notation/read/error-private.h"
#include "notation/read/mend/mend.h"
#include "notation/read/regex.h"

#include <glib/gi18n-lib.h>
#include <string.h>

bool sqf_is_row_of_exponents(const char *line)
{
    const gsize length = strspn(line, " 0123456789");
    return line[0] == ' ' && strspn(line, " ") < length && strchr("\r\n", line[length]) != NULL;
}

/* Such a text may even read: 2 above -x + 1 would be 2 - x + 1. */
static bool starts_with_exponents(const char *text)
{
    const char *line = text + strspn(text, "\r\n");
    const char *end = strchr(line, '\n');
    return sqf_is_row_of_exponents(line) && end != NULL && end[strspn(end, " \r\n")] != '\0';
}

bool sqf_check_layout(const char *text, GError **error)
{
    /* Numbers alone above a line with a letter, or a fraction's bar. */
    static SqfRegex stacked = {.source = "(?m) ^ \\h*+ \\d [\\d\\h]*+ \\R .* \\pL | (?: ^ | \\h "
                                         ") (?: -{2,}+ | ─++ ) (?: \\h | $ )"};
    if (strchr(text, '\n') == NULL || strstr(text, "\\displaystyle") != NULL ||
        !(starts_with_exponents(text) || (*error != NULL && sqf_regex_matches(&stacked, text))))
        return true;
    g_clear_error(error);
    return sqf_input_fail(
        error, SQF_INPUT_ERROR_AMBIGUOUS,
        _("This looks like two-dimensional output, with exponents or fractions on lines of their "
          "own. Copy it as one line, with ^ and /."));
}
