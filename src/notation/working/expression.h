/* An expression in a line of working: what the reader reads, and with it names, functions and
 * matrices. What the names mean is left to the caller. */
#pragma once

#include "notation/formula/formula.h"
#include "notation/read/read.h"

/* What tells names from prose. Any other letter that is not the problem's is a name too. */
typedef struct {
    const SqfReading *problem; /* or NULL */
    const char *letters;       /* names that may stand side by side, or be the problem's as well */
    const char *words[8];      /* names of several letters, and then NULL */
} SqfVocabulary;

typedef enum {
    SQF_EXPRESSION_NUMBER, /* `spelling` is its numeral */
    SQF_EXPRESSION_LETTER, /* one of the problem's, or a name, or either */
    SQF_EXPRESSION_SUM,
    SQF_EXPRESSION_PRODUCT,
    SQF_EXPRESSION_POWER,
    SQF_EXPRESSION_DERIVATIVE,
    SQF_EXPRESSION_ROOT,
    SQF_EXPRESSION_GROUP,  /* one or more children in `bracket`, which is 0 if it does not show */
    SQF_EXPRESSION_CALL,   /* `function` of its children */
    SQF_EXPRESSION_MODULO, /* of two children */
    SQF_EXPRESSION_MATRIX, /* entries row by row, `n_columns` wide */
    SQF_EXPRESSION_OPAQUE, /* for the reader alone */
} SqfExpressionKind;

typedef enum {
    SQF_FUNCTION_GCD,
    SQF_FUNCTION_DET,
    SQF_FUNCTION_DEG,
    SQF_FUNCTION_TRACE,
    SQF_N_FUNCTIONS,
} SqfFunction;

extern const char *const sqf_function_names[SQF_N_FUNCTIONS];

typedef struct SqfExpression SqfExpression;
struct SqfExpression {
    SqfExpressionKind kind;
    GPtrArray *children;
    union {
        char bracket;
        SqfFunction function;
        guint n_columns;
    };
    /* A short one has one spelling for all its notations, with no spaces, braces or underscores,
     * and with primes last: f0', gcd(f,f'), P(Cf0). A longer one has "". */
    char *spelling;
    char *source; /* a GRefString, of which it is the bytes from `start` to `end` */
    guint start, end;

    bool has_names;     /* a name, a function or a matrix; otherwise the reader can read it */
    bool is_problems;   /* of a letter */
    bool negated;       /* as a term */
    bool divides;       /* as a factor; and so are the next two */
    bool signed_factor; /* with a multiplication sign before it */
    bool touches;       /* with nothing at all before it */
};

void sqf_expression_free(SqfExpression *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfExpression, sqf_expression_free)

/* Fails as the reader does. */
SqfExpression *sqf_expression_parse(const char *text, const SqfVocabulary *vocabulary,
                                    GError **error);

static inline const SqfExpression *sqf_expression_child(const SqfExpression *self, guint index)
{
    return index < self->children->len ? self->children->pdata[index] : NULL;
}

/* What is left inside round brackets and braces. */
const SqfExpression *sqf_expression_content(const SqfExpression *self);
/* Whether a power has the exponent that transposes a matrix. */
bool sqf_expression_is_transpose(const SqfExpression *power);
/* As it was typed. */
char *sqf_expression_text(const SqfExpression *self);

/* echo.c: as it was written, not multiplied out. `symbol` sets a name by its spelling, or returns
 * NULL to have it set as a letter with a subscript. */
SqfFormula *sqf_expression_typeset(const SqfExpression *self, const char *variable,
                                   SqfFormula *(*symbol)(const char *spelling));
