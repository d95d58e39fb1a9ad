/* Subsets are tried by size, so one whose product is a factor holds no smaller such: it is
 * irreducible. Three tests, each dearer than the last, keep nearly all from being multiplied out.
 */
#include "core/algebra/factoring/recombine.h"

#include "core/algebra/factoring/traces.h"
#include "core/algebra/integer/residues.h"
#include "core/algebra/modular/crt.h"

/* The search reports after this much work, counted in subsets that fail the first test. */
#define REPORT_WORK (1 << 20)
#define TERM_WORK 64 /* of arithmetic on one coefficient */

/* A modular factor that belongs to no factor yet. */
typedef struct {
    const SqfIntPoly *poly;
    guint index;
    guint64 trace;
} Piece;

typedef struct {
    mpz_srcptr modulus;
    mpz_srcptr degrees;
    guint64 tolerance;
    SqfStage stage;
    SqfRecombination result;

    SqfIntPoly *rest; /* the last of the result's factors */
    Piece *pieces;
    guint n_pieces;
    guint *chosen; /* ascending */
    guint size;

    guint64 n_tried_before; /* this round of subsets */
    guint64 work;
    double fraction_done;
} Search;

/* By Mignotte's bound, a factor of degree d, scaled to the leading coefficient of `poly`, has
 * coefficients of at most 2^d times its norm. Only those up to half its degree are multiplied out.
 */
gsize sqf_recombination_bits(const SqfIntPoly *poly, guint n_factors)
{
    const gsize for_factors = sqf_norm_bits(poly) + (poly->length - 1) / 2 + 1;
    return MAX(for_factors, sqf_trace_test_bits(poly, n_factors));
}

/* Of the 2^(n - 1) ways to part the pieces in two. */
static bool report(Search *self)
{
    double share = ldexp(1, 1 - (int) self->n_pieces);
    double done = share * (double) (self->result.n_tried - self->n_tried_before);
    for (guint size = 0; size < self->size; size++) {
        done += share;
        share *= (double) (self->n_pieces - size) / (size + 1);
    }
    self->fraction_done = MAX(self->fraction_done, done);
    self->work = 0;
    return sqf_stage_goes_on(self->stage, self->fraction_done);
}

/* A factor, scaled to the leading coefficient of the rest, divides that coefficient times the rest,
 * and so it is with their constants. */
static bool constant_divides(const Search *self, const SqfIntPoly *const *polys, guint count)
{
    SQF_LOCAL_INTEGER(constant);
    SQF_LOCAL_INTEGER(multiple);
    mpz_set(constant, sqf_int_poly_leading(self->rest));
    for (guint i = 0; i < count; i++) {
        mpz_mul(constant, constant, polys[i]->at[0]);
        sqf_integer_center(constant, self->modulus);
    }
    mpz_mul(multiple, sqf_int_poly_leading(self->rest), self->rest->at[0]);
    return mpz_divisible_p(multiple, constant);
}

/* The one factor of the rest that can be the product of `polys`; NULL if the guard is halted. */
static SqfIntPoly *multiply_out(const Search *self, const SqfIntPoly *const *polys, guint count)
{
    g_autoptr(SqfIntPoly) product = sqf_int_poly_product_modulo(polys, count, self->modulus);
    if (sqf_halted())
        return NULL;
    sqf_int_poly_scale(product, sqf_int_poly_leading(self->rest));
    for (guint i = 0; i < product->length; i++)
        sqf_integer_center(product->at[i], self->modulus);
    SQF_LOCAL_INTEGER(content);
    sqf_int_poly_make_primitive(product, content);
    return g_steal_pointer(&product);
}

/* Consumes both. The chosen pieces stay with `factor`, and the others pass to `cofactor`. */
static void accept(Search *self, SqfIntPoly *factor, SqfIntPoly *cofactor)
{
    GPtrArray *factors = self->result.factors;
    g_ptr_array_remove_index(factors, factors->len - 1);
    g_ptr_array_add(factors, factor);
    g_ptr_array_add(factors, cofactor);
    self->rest = cofactor;

    guint n_kept = 0;
    for (guint i = 0; i < self->n_pieces; i++) {
        if (i - n_kept == self->size || self->chosen[i - n_kept] != i) {
            g_array_index(self->result.owners, guint, self->pieces[i].index) = factors->len - 1;
            self->pieces[n_kept++] = self->pieces[i];
        }
    }
    self->n_pieces = n_kept;
}

/* Adds the polynomials of the chosen pieces, or of all the others. */
static void gather(const Search *self, bool others, GPtrArray *polys)
{
    for (guint i = 0, n_passed = 0; i < self->n_pieces; i++) {
        const bool is_chosen = n_passed < self->size && self->chosen[n_passed] == i;
        n_passed += is_chosen;
        if (is_chosen != others)
            g_ptr_array_add(polys, sqf_unconst(self->pieces[i].poly));
    }
}

static bool try_chosen(Search *self)
{
    guint degree = 0;
    for (guint i = 0; i < self->size; i++)
        degree += self->pieces[self->chosen[i]].poly->length - 1;
    if (!mpz_tstbit(self->degrees, degree))
        return false;

    const bool by_others = 2 * degree >= self->rest->length;
    g_autoptr(GPtrArray) gathered = g_ptr_array_sized_new(self->n_pieces);
    gather(self, by_others, gathered);
    const SqfIntPoly *const *polys = (const SqfIntPoly *const *) gathered->pdata;
    self->work += (guint64) TERM_WORK * gathered->len;
    if (!constant_divides(self, polys, gathered->len))
        return false;

    g_autoptr(SqfIntPoly) divisor = multiply_out(self, polys, gathered->len);
    SqfIntPoly *quotient = divisor ? sqf_int_poly_divide_exactly(self->rest, divisor) : NULL;
    if (quotient == NULL)
        self->work += (guint64) TERM_WORK * self->size * self->rest->length;
    else if (by_others)
        accept(self, quotient, g_steal_pointer(&divisor));
    else
        accept(self, g_steal_pointer(&divisor), quotient);
    return quotient != NULL;
}

typedef enum {
    NOT_FOUND,
    FOUND,
    STOPPED
} Outcome;

static Outcome choose_last(Search *self, guint first, guint end, guint64 trace)
{
    for (guint i = first; i < end; i++) {
        if (sqf_trace_is_small(trace + self->pieces[i].trace, self->tolerance)) {
            self->chosen[self->size - 1] = i;
            if (try_chosen(self)) {
                self->result.n_tried += i + 1 - first;
                return FOUND;
            }
        }
    }
    self->result.n_tried += end - first;
    self->work += end - first;
    return self->work < REPORT_WORK || report(self) ? NOT_FOUND : STOPPED;
}

/* Completes the `n_chosen` pieces, whose traces have this sum, with those from `first` on. */
static Outcome choose(Search *self, guint n_chosen, guint first, guint64 trace)
{
    /* Of two halves, one has the first piece. */
    const bool must_take_first = n_chosen == 0 && 2 * self->size == self->n_pieces;
    const guint end = must_take_first ? 1 : self->n_pieces - (self->size - n_chosen) + 1;
    if (n_chosen + 1 == self->size)
        return choose_last(self, first, end, trace);

    Outcome outcome = NOT_FOUND;
    for (guint i = first; i < end && outcome == NOT_FOUND; i++) {
        self->chosen[n_chosen] = i;
        outcome = choose(self, n_chosen + 1, i + 1, trace + self->pieces[i].trace);
    }
    return outcome;
}

SqfRecombination sqf_recombination_whole(const SqfIntPoly *poly, guint n_factors, bool complete)
{
    GArray *owners = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(guint)), n_factors);
    const SqfRecombination self = {sqf_int_poly_array_new(), owners, 0, complete};
    g_ptr_array_add(self.factors, sqf_int_poly_copy(poly));
    return self;
}

void sqf_recombination_clear(SqfRecombination *self)
{
    g_ptr_array_unref(self->factors);
    g_array_unref(self->owners);
}

SqfRecombination sqf_recombine(const SqfIntPoly *poly, const GPtrArray *lifted, mpz_srcptr modulus,
                               mpz_srcptr degrees, SqfStage stage)
{
    g_autofree Piece *pieces = g_new(Piece, lifted->len);
    g_autofree guint *chosen = g_new(guint, lifted->len);
    for (guint i = 0; i < lifted->len; i++)
        pieces[i] = (Piece){lifted->pdata[i], i, sqf_trace(poly, lifted->pdata[i], modulus)};
    Search self = {
        .modulus = modulus,
        .degrees = degrees,
        .tolerance = sqf_trace_tolerance(poly, modulus),
        .stage = stage,
        .result = sqf_recombination_whole(poly, lifted->len, false),
        .pieces = pieces,
        .n_pieces = lifted->len,
        .chosen = chosen,
        .size = 1,
    };
    self.rest = self.result.factors->pdata[0];

    Outcome outcome = NOT_FOUND;
    while (2 * self.size <= self.n_pieces && outcome != STOPPED && !sqf_halted()) {
        self.n_tried_before = self.result.n_tried;
        outcome = choose(&self, 0, 0, 0);
        self.size += outcome == NOT_FOUND;
    }
    self.result.complete = outcome != STOPPED;
    return self.result;
}
