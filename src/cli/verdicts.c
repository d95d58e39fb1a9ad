#include "cli/verdicts.h"

#include "notation/formula/write.h"

const char *sqf_cli_verdict_code(SqfVerdict verdict)
{
    return sqf_verdict_code(verdict == SQF_VERDICT_BLANK ? SQF_VERDICT_UNREADABLE : verdict);
}

char *sqf_cli_verdict_message(SqfVerdict verdict, const SqfFormula *message)
{
    if (message != NULL)
        return sqf_formula_to_plain(message);
    return g_strconcat(sqf_verdict_label(verdict), ".", NULL);
}

void sqf_json_checks(SqfJson *json, const SqfReview *review, const GArray *asked)
{
    sqf_json_begin(json, "checks", "[");
    for (guint i = 0; i < asked->len; i++) {
        const SqfMark *mark = sqf_marks_find(review->marks, g_array_index(asked, SqfQuestion, i));
        g_autofree char *key = sqf_question_key(mark->question);
        g_autofree char *message = sqf_cli_verdict_message(mark->verdict, mark->message);
        sqf_json_begin(json, NULL, "{");
        sqf_json_string(json, "name", key);
        sqf_json_string(json, "verdict", sqf_cli_verdict_code(mark->verdict));
        if (mark->diagnosis != SQF_DIAGNOSIS_NONE)
            sqf_json_string(json, "diagnosis", sqf_diagnosis_code(mark->diagnosis));
        sqf_json_string(json, "message", message);
        sqf_json_end(json, "}");
    }
    sqf_json_end(json, "]");
}

void sqf_json_working(SqfJson *json, const SqfReview *review)
{
    sqf_json_begin(json, "working", "[");
    for (guint i = 0; i < review->lines->len; i++) {
        const SqfLineMark *line = review->lines->pdata[i];
        if (line->origin == 0 && line->verdict == SQF_VERDICT_BLANK)
            continue;
        g_autofree char *message = sqf_cli_verdict_message(line->verdict, line->message);
        sqf_json_begin(json, NULL, "{");
        if (line->origin == 0)
            sqf_json_number(json, "step", line->step);
        sqf_json_number(json, "line", line->origin > 0 ? line->origin : line->place + 1);
        sqf_json_string(json, "verdict", sqf_cli_verdict_code(line->verdict));
        if (line->sign > 0)
            sqf_json_number(json, "sign", line->sign);
        sqf_json_string(json, "message", message);
        sqf_json_end(json, "}");
    }
    sqf_json_end(json, "]");
}
