#include "tutor/document/stops.h"

static bool is_stop(const SqfSection *self, guint position)
{
    const SqfLineKind kind = sqf_section_line(self, position - 1)->kind;
    return position == 1 || position == self->lines->len ||
           (kind != SQF_LINE_HEADING && kind != SQF_LINE_HEADER);
}

guint sqf_section_next_stop(const SqfSection *self, guint position)
{
    return is_stop(self, position + 1) ? position + 1 : sqf_section_next_stop(self, position + 1);
}

guint sqf_section_previous_stop(const SqfSection *self, guint position)
{
    return is_stop(self, position - 1) ? position - 1
                                       : sqf_section_previous_stop(self, position - 1);
}

guint sqf_section_count_stops(const SqfSection *self, guint position)
{
    guint count = 0;
    for (guint i = 1; i <= position; i++)
        count += is_stop(self, i);
    return count;
}
