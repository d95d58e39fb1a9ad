/* A regular expression that is compiled when it is first needed, on any thread. */
#pragma once

#include "core/shared.h"

/* Declared static. Spaces in the source are passed over, and groups may share a name. */
typedef struct {
    const char *source;
    GRegex *compiled;
} SqfRegex;

static inline const GRegex *sqf_regex(SqfRegex *self)
{
    if (g_once_init_enter(&self->compiled))
        g_once_init_leave(&self->compiled,
                          g_regex_new(self->source, G_REGEX_EXTENDED | G_REGEX_DUPNAMES, 0, NULL));
    return self->compiled;
}

/* `text` is UTF-8. */
static inline bool sqf_regex_matches(SqfRegex *self, const char *text)
{
    return g_regex_match(sqf_regex(self), text, 0, NULL);
}
