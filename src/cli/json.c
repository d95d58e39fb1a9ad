#include "cli/json.h"

#include "notation/formula/write.h"

#include <string.h>

static void write_string(const SqfJson *self, const char *text)
{
    static const char special[] =
        "\"\\\001\002\003\004\005\006\007\010\011\012\013\014\015\016\017"
        "\020\021\022\023\024\025\026\027\030\031\032\033\034\035\036\037";
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(GString) quoted = g_string_new("\"");
    for (const char *p = valid; *p != '\0';) {
        const gsize plain = strcspn(p, special);
        g_string_append_len(quoted, p, (gssize) plain);
        p += plain;
        if (*p == '"' || *p == '\\')
            g_string_append_printf(quoted, "\\%c", *p++);
        else if (*p != '\0')
            g_string_append_printf(quoted, "\\u%04x", (guint) *p++);
    }
    sqf_output_write(self->output, g_string_append_c(quoted, '"')->str);
}

static void begin_value(SqfJson *self, const char *key)
{
    sqf_output_write(self->output, self->needs_comma ? ", " : "");
    self->needs_comma = true;
    if (key != NULL) {
        write_string(self, key);
        sqf_output_write(self->output, ": ");
    }
}

void sqf_json_begin(SqfJson *self, const char *key, const char *bracket)
{
    begin_value(self, key);
    sqf_output_write(self->output, bracket);
    self->depth++;
    self->needs_comma = false;
}

void sqf_json_end(SqfJson *self, const char *bracket)
{
    sqf_output_write(self->output, bracket);
    self->needs_comma = --self->depth > 0;
    if (self->depth == 0)
        sqf_output_write(self->output, "\n");
}

void sqf_json_string(SqfJson *self, const char *key, const char *text)
{
    begin_value(self, key);
    write_string(self, text);
}

void sqf_json_number(SqfJson *self, const char *key, guint64 number)
{
    g_autofree char *digits = g_strdup_printf("%" G_GUINT64_FORMAT, number);
    sqf_json_literal(self, key, digits);
}

void sqf_json_literal(SqfJson *self, const char *key, const char *literal)
{
    begin_value(self, key);
    sqf_output_write(self->output, literal);
}

void sqf_json_formula(SqfJson *self, const char *key, SqfFormula *formula)
{
    g_autofree char *plain = sqf_formula_to_plain(formula);
    sqf_json_string(self, key, plain);
    sqf_formula_unref(formula);
}
