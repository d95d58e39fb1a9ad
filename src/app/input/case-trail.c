#include "app/input/case-trail.h"

#include "notation/read/read.h"

const char *sqf_case_trail_enter(SqfCaseTrail *self, const char *text, const char *clause)
{
    guint place = 0;
    g_ptr_array_find_with_equal_func(self, text, g_str_equal, &place);
    char *general = g_strdup(text);
    char *special = sqf_text_add_item(text, clause);
    g_ptr_array_set_size(self, (gint) place);
    g_ptr_array_add(self, general);
    g_ptr_array_add(self, special);
    return special;
}

const char *sqf_case_trail_before(SqfCaseTrail *self, const char *text)
{
    guint place = 0;
    g_ptr_array_find_with_equal_func(self, text, g_str_equal, &place);
    return place > 0 ? self->pdata[place - 1] : NULL;
}
