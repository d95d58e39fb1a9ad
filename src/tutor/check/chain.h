/* The equals signs of a chain, judged one by one. */
#pragma once

#include "tutor/check/names.h"

/* Members of a chain, borrowed. */
typedef struct {
    SqfExpression *const *at;
    guint count;
} SqfMembers;

typedef struct {
    GError *error; /* a member has no value, and then nothing else is set */

    bool holds;
    guint false_at; /* the member after the first false sign; 0 if the question's sign is false */
    SqfFormula *message; /* what differs there, or what to say of a chain that follows */
    SqfFormula *source;  /* the earlier slip that it rests on, or NULL */
    bool carried;        /* it holds only because a false line is taken at its word */
    bool only_true;      /* or only with the right values in place of the student's */
    GPtrArray *values;   /* of SqfAmount: one for each member */
    SqfMark *mark;       /* on the last value, if it is given for a question and is of that kind */
} SqfChainFinding;

/* With a `question`, the first member is said to equal that, by a sign of its own. All that the
 * attempt learns is which f is in use. */
SqfChainFinding sqf_chain_check(SqfAttempt *attempt, SqfMembers members,
                                const SqfQuestion *question);
void sqf_chain_finding_clear(SqfChainFinding *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfChainFinding, sqf_chain_finding_clear)

/* An array that owns its SqfExpressions, to which it appends those of `texts`. */
#define sqf_expression_array_new()                                                                 \
    g_ptr_array_new_with_free_func((GDestroyNotify) sqf_expression_free)
bool sqf_parse_members(GPtrArray *members, const GPtrArray *texts, const SqfReading *problem,
                       GError **error);

static inline SqfMembers sqf_members_from(const GPtrArray *members, guint first)
{
    return (SqfMembers){(SqfExpression *const *) members->pdata + first, members->len - first};
}
