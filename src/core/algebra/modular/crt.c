/* With M the product of the primes, the integer is the sum of y_p M/p, where y_p is its residue
 * over that of M/p. A tree of products gathers the sum in a few large multiplications. */
#include "core/algebra/modular/crt.h"

#include "core/guard.h"

/* Below this many primes, large multiplications have nothing to gain. */
#define LEAF_PRIMES 48

typedef struct Node Node;
struct Node {
    guint start;
    guint end;
    mpz_t product;
    Node *halves[2]; /* NULL in a leaf */
};

struct SqfCrt {
    const SqfPrime *primes;
    guint n_primes;
    mpz_t *cofactors; /* for each prime, the product of the others in its leaf */
    guint32 *weights; /* as plain numbers, so that a product with a residue is one too */
    Node *root;
};

static Node *grow(SqfCrt *self, guint start, guint end)
{
    Node *node = g_new0(Node, 1);
    node->start = start;
    node->end = end;
    mpz_init_set_ui(node->product, 1);
    if (end - start > LEAF_PRIMES) {
        node->halves[0] = grow(self, start, (start + end) / 2);
        node->halves[1] = grow(self, (start + end) / 2, end);
        if (!sqf_halted())
            mpz_mul(node->product, node->halves[0]->product, node->halves[1]->product);
        return node;
    }

    for (guint i = start; i < end; i++)
        mpz_mul_ui(node->product, node->product, self->primes[i].p);
    for (guint i = start; i < end; i++) {
        mpz_init(self->cofactors[i]);
        mpz_divexact_ui(self->cofactors[i], node->product, self->primes[i].p);
    }
    return node;
}

static void free_node(Node *node)
{
    g_clear_pointer(&node->halves[0], free_node);
    g_clear_pointer(&node->halves[1], free_node);
    mpz_clear(node->product);
    g_free(node);
}

/* `outside` is the product of the primes that are not under `node`, modulo those that are. */
static void weigh(SqfCrt *self, const Node *node, mpz_srcptr outside, const SqfResidue *scales)
{
    SQF_LOCAL_INTEGER(others);
    for (guint half = 0; half < 2 && node->halves[0] != NULL && !sqf_halted(); half++) {
        mpz_mul(others, outside, node->halves[1 - half]->product);
        mpz_tdiv_r(others, others, node->halves[half]->product);
        weigh(self, node->halves[half], others, scales);
    }
    for (guint i = node->start; i < node->end && node->halves[0] == NULL; i++) {
        const SqfPrime *prime = &self->primes[i];
        SqfResidue weight = sqf_mod_multiply(prime, sqf_mod_from_integer(prime, outside),
                                             sqf_mod_from_integer(prime, self->cofactors[i]));
        weight = sqf_mod_invert(prime, weight);
        if (scales != NULL)
            weight = sqf_mod_multiply(prime, weight, scales[i]);
        self->weights[i] = sqf_mod_to_word(prime, weight);
    }
}

SqfCrt *sqf_crt_new(const SqfPrime *primes, guint n_primes, const SqfResidue *scales)
{
    SqfCrt *self = g_new(SqfCrt, 1);
    *self = (SqfCrt){primes, n_primes, g_new(mpz_t, n_primes), g_new0(guint32, n_primes), NULL};
    self->root = grow(self, 0, n_primes);

    SQF_LOCAL_INTEGER(one);
    mpz_set_ui(one, 1);
    weigh(self, self->root, one, scales);
    return self;
}

void sqf_crt_free(SqfCrt *self)
{
    free_node(self->root);
    for (guint i = 0; i < self->n_primes; i++)
        mpz_clear(self->cofactors[i]);
    g_free(self->cofactors);
    g_free(self->weights);
    g_free(self);
}

static void gather(const SqfCrt *self, const Node *node, mpz_ptr sum, const SqfResidue *residues,
                   gsize stride)
{
    mpz_set_ui(sum, 0);
    mpz_realloc2(sum, (mpz_size(node->product) + 2) * GMP_NUMB_BITS);
    if (node->halves[0] == NULL) {
        for (guint i = node->start; i < node->end; i++)
            mpz_addmul_ui(
                sum, self->cofactors[i],
                sqf_mod_multiply(&self->primes[i], residues[i * stride], self->weights[i]));
        return;
    }

    SQF_LOCAL_INTEGER(part);
    for (guint half = 0; half < 2 && !sqf_halted(); half++) {
        gather(self, node->halves[half], part, residues, stride);
        mpz_addmul(sum, part, node->halves[1 - half]->product);
    }
}

void sqf_crt_combine(const SqfCrt *self, mpz_ptr integer, const SqfResidue *residues, gsize stride)
{
    if (self->n_primes == 1) {
        const long p = (long) self->primes->p;
        const long word = (long) sqf_mod_multiply(self->primes, *residues, *self->weights);
        mpz_set_si(integer, word > p / 2 ? word - p : word);
        return;
    }
    gather(self, self->root, integer, residues, stride);
    sqf_integer_center(integer, self->root->product);
}

void sqf_integer_center(mpz_ptr integer, mpz_srcptr modulus)
{
    mpz_mod(integer, integer, modulus);
    mpz_mul_2exp(integer, integer, 1);
    if (mpz_cmp(integer, modulus) > 0)
        mpz_submul_ui(integer, modulus, 2);
    mpz_tdiv_q_2exp(integer, integer, 1);
}
