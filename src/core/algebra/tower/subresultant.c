/* Euclid's algorithm without fractions. Collins's subresultants divide out the factor that each
 * pseudo-remainder is known to have, so coefficients grow no faster than determinants do. */
#include "core/algebra/tower/ring.h"
#include "core/guard.h"

/* A synthetic division: the remainder so far, and above it the quotient. */
typedef struct {
    GPtrArray *entries; /* of SqfMpoly */
    gsize bytes;
} Row;

static void set_entry(Row *row, guint index, SqfMpoly *entry)
{
    row->bytes -= sqf_mpoly_footprint(row->entries->pdata[index]);
    sqf_mpoly_spend(&row->bytes, sqf_mpoly_footprint(entry));
    sqf_mpoly_replace((SqfMpoly **) &row->entries->pdata[index], entry);
}

/* One round, after which the entry at `top` belongs to the quotient. */
static void eliminate(const SqfRing *ring, Row *row, guint top, const GPtrArray *divisor)
{
    const guint degree = divisor->len - 1;
    const SqfMpoly *leading = divisor->pdata[degree];
    const SqfMpoly *pivot = row->entries->pdata[top];
    const bool monic = sqf_mpoly_is_one(leading);
    if (monic && sqf_mpoly_is_zero(pivot))
        return;

    const guint end = monic ? top : row->entries->len;
    for (guint i = monic ? top - degree : 0; i < end && !sqf_halted(); i++) {
        const SqfMpoly *entry = row->entries->pdata[i];
        const bool meets_divisor = i + degree >= top && i < top;
        const SqfMpoly *above = meets_divisor ? divisor->pdata[i + degree - top] : NULL;
        if (above != NULL && !sqf_mpoly_is_zero(above))
            set_entry(row, i, sqf_ring_cross(ring, leading, entry, pivot, above));
        else if (i != top && !monic && !sqf_mpoly_is_zero(entry))
            set_entry(row, i, sqf_ring_multiply(ring, leading, entry));
    }
}

SqfMpoly *sqf_ring_pseudo_divide(const SqfRing *self, const SqfMpoly *a, const SqfMpoly *b,
                                 SqfVariable variable, SqfMpoly **quotient)
{
    const guint degree = sqf_mpoly_degree(b, variable);
    if (sqf_mpoly_is_zero(a) || sqf_mpoly_is_zero(b) || sqf_mpoly_degree(a, variable) < degree) {
        if (quotient != NULL)
            *quotient = sqf_mpoly_new();
        return sqf_mpoly_ref(a);
    }

    g_autoptr(GPtrArray) entries = sqf_mpoly_split(a, variable);
    g_autoptr(GPtrArray) divisor = sqf_mpoly_split(b, variable);
    Row row = {entries, sqf_mpoly_footprint(a)};
    for (guint top = entries->len; top-- > degree;) {
        eliminate(self, &row, top, divisor);
        if (quotient == NULL)
            set_entry(&row, top, sqf_mpoly_new());
    }
    if (quotient != NULL)
        *quotient = sqf_mpoly_join(entries, degree, entries->len - degree, variable);
    return sqf_mpoly_join(entries, 0, degree, variable);
}

/* The last two rows of the table, the older first. */
typedef struct {
    const SqfRing *ring;
    SqfVariable variable;
    SqfMpoly *remainders[2];
    SqfMpoly *cofactors[2]; /* NULL if they are not wanted */
    SqfMpoly *leading;      /* of the older remainder, and 1 at first */
    SqfMpoly *principal;    /* the leading coefficient of the subresultant of its degree */
} Sequence;

static void clear_sequence(Sequence *self)
{
    for (guint i = 0; i < 2; i++) {
        g_clear_pointer(&self->remainders[i], sqf_mpoly_unref);
        g_clear_pointer(&self->cofactors[i], sqf_mpoly_unref);
    }
    sqf_mpoly_unref(self->leading);
    sqf_mpoly_unref(self->principal);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sequence, clear_sequence)

static guint degree_of(const Sequence *self, guint row)
{
    return sqf_mpoly_degree(self->remainders[row], self->variable);
}

/* An exact division by the element that has this norm and cofactor. */
static SqfMpoly *divide(const SqfRing *ring, const SqfMpoly *dividend, const SqfMpoly *norm,
                        const SqfMpoly *cofactor)
{
    g_autoptr(SqfMpoly) multiple = sqf_ring_multiply(ring, dividend, cofactor);
    return sqf_mpoly_divide(multiple, norm);
}

/* leading^gap / principal^(gap - 1). By Lazard's observation each partial result is exact. */
static SqfMpoly *next_principal(const Sequence *self, const SqfMpoly *leading, guint gap)
{
    if (gap <= 1)
        return sqf_mpoly_ref(gap == 0 ? self->principal : leading);

    g_autoptr(SqfMpoly) cofactor = NULL;
    g_autoptr(SqfMpoly) norm = sqf_ring_rationalize(self->ring, self->principal, &cofactor);
    SqfMpoly *principal = sqf_mpoly_ref(leading);
    for (guint i = 1; i < gap && !sqf_halted(); i++) {
        g_autoptr(SqfMpoly) product = sqf_ring_multiply(self->ring, principal, leading);
        sqf_mpoly_replace(&principal, divide(self->ring, product, norm, cofactor));
    }
    return principal;
}

static void push(SqfMpoly **column, SqfMpoly *entry)
{
    sqf_mpoly_replace(&column[0], column[1]);
    column[1] = entry;
}

/* Returns false at the end, where the newer remainder divides the older. */
static bool advance(Sequence *self)
{
    const SqfRing *ring = self->ring;
    g_autoptr(SqfMpoly) leading = sqf_mpoly_leading(self->remainders[1], self->variable);
    sqf_ring_require_regular(ring, leading);
    if (degree_of(self, 1) == 0 || sqf_halted())
        return false;

    const bool extended = self->cofactors[0] != NULL;
    g_autoptr(SqfMpoly) quotient = NULL;
    g_autoptr(SqfMpoly) remainder =
        sqf_ring_pseudo_divide(ring, self->remainders[0], self->remainders[1], self->variable,
                               extended ? &quotient : NULL);
    if (sqf_mpoly_is_zero(remainder))
        return false;

    const guint gap = degree_of(self, 0) - degree_of(self, 1);
    g_autoptr(SqfMpoly) power = sqf_ring_power(ring, self->principal, gap);
    g_autoptr(SqfMpoly) excess = sqf_ring_multiply(ring, self->leading, power);
    g_autoptr(SqfMpoly) cofactor = NULL;
    g_autoptr(SqfMpoly) norm = sqf_ring_rationalize(ring, excess, &cofactor);
    push(self->remainders, divide(ring, remainder, norm, cofactor));
    if (extended) {
        g_autoptr(SqfMpoly) scale = sqf_ring_power(ring, leading, gap + 1);
        g_autoptr(SqfMpoly) next =
            sqf_ring_cross(ring, scale, self->cofactors[0], quotient, self->cofactors[1]);
        push(self->cofactors, divide(ring, next, norm, cofactor));
    }
    sqf_mpoly_replace(&self->principal, next_principal(self, leading, gap));
    sqf_mpoly_replace(&self->leading, g_steal_pointer(&leading));
    return true;
}

static Sequence run(const SqfRing *ring, const SqfMpoly *a, const SqfMpoly *b, SqfVariable variable,
                    bool extended)
{
    Sequence self = {ring, variable, .leading = sqf_mpoly_one(), .principal = sqf_mpoly_one()};
    const guint row_of_a = sqf_mpoly_degree(a, variable) <= sqf_mpoly_degree(b, variable);
    self.remainders[row_of_a] = sqf_mpoly_ref(a);
    self.remainders[1 - row_of_a] = sqf_mpoly_ref(b);
    if (extended) {
        self.cofactors[row_of_a] = sqf_mpoly_one();
        self.cofactors[1 - row_of_a] = sqf_mpoly_new();
    }
    while (advance(&self))
        continue;
    return self;
}

SqfMpoly *sqf_ring_last_subresultant(const SqfRing *self, const SqfMpoly *a, const SqfMpoly *b,
                                     SqfVariable variable, SqfMpoly **cofactor)
{
    g_auto(Sequence) sequence = run(self, a, b, variable, cofactor != NULL);
    if (cofactor != NULL)
        *cofactor = g_steal_pointer(&sequence.cofactors[1]);
    return g_steal_pointer(&sequence.remainders[1]);
}

SqfMpoly *sqf_ring_resultant(const SqfRing *self, const SqfMpoly *a, const SqfMpoly *b,
                             SqfVariable variable)
{
    g_auto(Sequence) sequence = run(self, a, b, variable, false);
    return next_principal(&sequence, sequence.remainders[1], degree_of(&sequence, 0));
}
