/* Finding the chains of equations, a = b = c, in a page of working with prose and LaTeX. */
#pragma once

#include "notation/working/expression.h"

enum {
    SQF_MAX_CHAINS = 2000, /* on a page */
    SQF_MAX_MEMBERS = 100, /* of a chain */
};

typedef struct {
    guint line;         /* where it starts, from 1 */
    bool continues;     /* it starts the page with an equals sign */
    bool is_general;    /* it has dots, or a sum or a product over an index */
    bool has_calculus;  /* which its members leave out */
    GPtrArray *members; /* of strings, each on one line and perhaps empty */
} SqfChain;

/* An array of SqfChain. Fails as the reader does, on a text that is damaged or too long. */
GPtrArray *sqf_chains_find(const char *page, const SqfVocabulary *vocabulary, GError **error);

/* On one line, which has just this chain. */
char *sqf_chain_text(const SqfChain *self);
