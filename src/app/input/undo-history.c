#include "app/input/undo-history.h"

#include <string.h>

#define MAX_STEPS 200

struct SqfUndoHistory {
    GPtrArray *texts;
    guint current;
    bool open; /* whether further typing joins the current step */
};

SqfUndoHistory *sqf_undo_history_new(void)
{
    SqfUndoHistory *self = g_new0(SqfUndoHistory, 1);
    self->texts = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(self->texts, g_strdup(""));
    return self;
}

void sqf_undo_history_free(SqfUndoHistory *self)
{
    g_ptr_array_unref(self->texts);
    g_free(self);
}

void sqf_undo_history_record(SqfUndoHistory *self, const char *text, bool typed)
{
    const char *before = self->texts->pdata[self->current];
    if (g_str_equal(text, before))
        return;

    const bool extends =
        typed && g_str_has_prefix(text, before) && g_utf8_strlen(text + strlen(before), -1) == 1;
    const bool joins = self->open && (extends || *before == '\0');
    g_ptr_array_set_size(self->texts, (int) self->current + (joins ? 0 : 1));
    g_ptr_array_add(self->texts, g_strdup(text));
    if (self->texts->len > MAX_STEPS)
        g_ptr_array_remove_index(self->texts, 0);
    self->current = self->texts->len - 1;
    /* Typing over the whole text empties the field first, which is no step of its own. */
    self->open = *text == '\0' || (extends && !g_str_has_suffix(text, " "));
}

const char *sqf_undo_history_move(SqfUndoHistory *self, int direction)
{
    const int target = (int) self->current + direction;
    if (target < 0 || target >= (int) self->texts->len)
        return NULL;
    self->current = (guint) target;
    self->open = false;
    return self->texts->pdata[target];
}
