/* The products of two polynomials' terms make a table that descends along each row and column. Its
 * rows are merged through a heap, after Johnson. As Monagan and Pearce found, the heap stays small
 * if a row enters only once the row above has passed it, and rows with one monomial share a node.
 */
#include "core/algebra/tower/stream.h"

#include "core/guard.h"

#define NO_ROW G_MAXUINT
/* Products of integers this long are slow enough to ask before each whether to go on. */
#define LONG_LIMBS 16

struct SqfStreamRow {
    guint column; /* the next to be taken */
    guint next;   /* row of the same node */
    bool queued;
};

struct SqfStreamNode {
    SqfMonomial monomial;
    guint row;
};

static void push(SqfStream *self, guint row, SqfMonomial monomial)
{
    SqfStreamNode *heap = self->heap;
    guint place = self->length;
    for (; place > 0; place = (place - 1) / 2) {
        SqfStreamNode *parent = &heap[(place - 1) / 2];
        const int order = sqf_monomial_compare(monomial, parent->monomial);
        if (order < 0)
            break;
        if (order == 0) {
            self->rows[row].next = parent->row;
            parent->row = row;
            return;
        }
    }
    for (guint hole = self->length++; hole > place; hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    self->rows[row].next = NO_ROW;
    heap[place] = (SqfStreamNode){monomial, row};
}

static bool is_above(const SqfStreamNode *a, const SqfStreamNode *b)
{
    return sqf_monomial_compare(a->monomial, b->monomial) > 0;
}

static void pop(SqfStream *self)
{
    SqfStreamNode *heap = self->heap;
    const SqfStreamNode last = heap[--self->length];
    guint hole = 0;
    for (guint child = 1; child < self->length; hole = child, child = 2 * hole + 1) {
        child += child + 1 < self->length && is_above(&heap[child + 1], &heap[child]);
        if (!is_above(&heap[child], &last))
            break;
        heap[hole] = heap[child];
    }
    heap[hole] = last;
}

static inline void offer(SqfStream *self, guint index)
{
    SqfStreamRow *row = &self->rows[index];
    if (row->queued || row->column >= (index == 0 ? self->right->length : row[-1].column))
        return;
    row->queued = true;
    push(self, index,
         sqf_monomial_multiply(self->left->terms[index].monomial,
                               self->right->terms[row->column].monomial));
}

void sqf_stream_grow(SqfStream *self)
{
    if (self->left->length > self->capacity) {
        self->capacity = MAX(2 * self->capacity, self->left->length);
        self->rows = g_renew(SqfStreamRow, self->rows, self->capacity);
        self->heap = g_renew(SqfStreamNode, self->heap, self->capacity);
    }
    for (; self->n_rows < self->left->length; self->n_rows++) {
        self->rows[self->n_rows] = (SqfStreamRow){.column = self->first};
        offer(self, self->n_rows);
    }
}

SqfStream sqf_stream_new(const SqfMpoly *left, const SqfMpoly *right, guint first)
{
    SqfStream self = {.left = left, .right = right, .first = first};
    sqf_stream_grow(&self);
    return self;
}

void sqf_stream_clear(SqfStream *self)
{
    g_free(self->rows);
    g_free(self->heap);
}

const SqfMonomial *sqf_stream_peek(const SqfStream *self)
{
    return self->length > 0 ? &self->heap[0].monomial : NULL;
}

/* Adds a b to a machine word, which is several times quicker than a call to GMP, if it fits. */
static inline bool add_small_product(long *sum, mpz_srcptr a, mpz_srcptr b)
{
    long product;
    if (mpz_size(a) != 1 || mpz_size(b) != 1 ||
        __builtin_mul_overflow(mpz_getlimbn(a, 0), mpz_getlimbn(b, 0), &product) ||
        __builtin_add_overflow(*sum, mpz_sgn(a) == mpz_sgn(b) ? product : -product, &product))
        return false;
    *sum = product;
    return true;
}

void sqf_stream_take(SqfStream *self, mpz_ptr sum)
{
    const SqfMonomial monomial = self->heap[0].monomial;
    guint taken = NO_ROW;
    long small = 0;
    do {
        for (guint index = self->heap[0].row, next; index != NO_ROW; index = next) {
            SqfStreamRow *row = &self->rows[index];
            mpz_srcptr a = self->left->terms[index].coefficient;
            mpz_srcptr b = self->right->terms[row->column].coefficient;
            if (!add_small_product(&small, a, b) && (mpz_size(a) < LONG_LIMBS || !sqf_halted()))
                mpz_addmul(sum, a, b);
            next = row->next;
            *row = (SqfStreamRow){row->column + 1, taken, true};
            taken = index;
        }
        pop(self);
    } while (self->length > 0 && sqf_monomial_compare(self->heap[0].monomial, monomial) == 0);
    (small < 0 ? mpz_sub_ui : mpz_add_ui)(sum, sum, small < 0 ? -(gulong) small : (gulong) small);

    for (guint index = taken; index != NO_ROW; index = taken) {
        taken = self->rows[index].next;
        self->rows[index].queued = false;
        offer(self, index);
        if (index + 1 < self->n_rows)
            offer(self, index + 1);
    }
}
