#include "core/algebra/letter.h"

SqfLetter sqf_letter_from_name(const char *name)
{
    const gunichar base = g_utf8_get_char(name);
    const char *rest = g_utf8_next_char(name);
    return *rest == '_' ? sqf_letter_subscripted(base, (guint) g_ascii_strtoull(rest + 1, NULL, 10))
                        : base;
}

SqfLetterName sqf_letter_name(SqfLetter self)
{
    SqfLetterName name = {0};
    const gsize length = (gsize) g_unichar_to_utf8(sqf_letter_base(self), name.text);
    if (sqf_letter_subscript(self) >= 0)
        g_snprintf(name.text + length, sizeof name.text - length, "_%d",
                   sqf_letter_subscript(self));
    return name;
}
