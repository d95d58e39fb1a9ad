#include "core/algebra/rational/peer.h"

#include <flint/fmpq_mat.h>

static void for_each_poly(Peer *self, void (*function)(fmpq_poly_struct *poly))
{
    fmpq_poly_struct *polys[] = {self->f, self->gcd, self->f0, self->p, self->g, self->h, self->mf};
    for (size_t i = 0; i < sizeof polys / sizeof polys[0]; i++)
        function(polys[i]);
}

void peer_init(Peer *self, const fmpq_poly_t input)
{
    for_each_poly(self, fmpq_poly_init);
    fmpz_poly_factor_init(self->factors);
    fmpq_poly_make_monic(self->f, input);
}

void peer_clear(Peer *self)
{
    for_each_poly(self, fmpq_poly_clear);
    fmpz_poly_factor_clear(self->factors);
}

/* Yun's rounds from f0 and P on, which is FLINT's quickest way to the P_k once it has those. */
static void split_f0(Peer *self, const fmpq_poly_t df0)
{
    fmpq_poly_t rest, difference, component, derivative;
    fmpz_poly_t primitive;
    fmpq_poly_init(rest);
    fmpq_poly_init(difference);
    fmpq_poly_init(component);
    fmpq_poly_init(derivative);
    fmpz_poly_init(primitive);

    fmpq_poly_set(rest, self->f0);
    fmpq_poly_sub(difference, self->p, df0);
    for (slong k = 1; fmpq_poly_degree(rest) > 0; k++) {
        fmpq_poly_gcd(component, rest, difference);
        if (fmpq_poly_degree(component) > 0) {
            fmpq_poly_get_numerator(primitive, component);
            fmpz_poly_factor_insert(self->factors, primitive, k);
            fmpq_poly_div(rest, rest, component);
            fmpq_poly_div(difference, difference, component);
        }
        fmpq_poly_derivative(derivative, rest);
        fmpq_poly_sub(difference, difference, derivative);
    }

    fmpz_poly_clear(primitive);
    fmpq_poly_clear(derivative);
    fmpq_poly_clear(component);
    fmpq_poly_clear(difference);
    fmpq_poly_clear(rest);
}

void peer_run_chain(Peer *self)
{
    fmpq_poly_t derivative, scratch;
    fmpq_poly_init(derivative);
    fmpq_poly_init(scratch);

    fmpq_poly_derivative(derivative, self->f);
    fmpq_poly_gcd(self->gcd, self->f, derivative);
    fmpq_poly_div(self->f0, self->f, self->gcd);
    fmpq_poly_div(self->p, derivative, self->gcd);
    fmpq_poly_derivative(derivative, self->f0);
    fmpq_poly_xgcd(scratch, self->g, self->h, derivative, self->f0);
    if (fmpq_poly_is_one(self->gcd)) {
        /* Squarefree knows that M_f is 1 here, so FLINT is told too. */
        fmpq_poly_one(self->mf);
    } else {
        fmpq_poly_mul(scratch, self->p, self->g);
        fmpq_poly_rem(self->mf, scratch, self->f0);
    }
    split_f0(self, derivative);

    fmpq_poly_clear(scratch);
    fmpq_poly_clear(derivative);
}

void peer_run_squarefree(Peer *self)
{
    fmpz_poly_t numerator;
    fmpz_poly_init(numerator);
    fmpq_poly_get_numerator(numerator, self->f);
    fmpz_poly_factor_squarefree(self->factors, numerator);
    fmpz_poly_clear(numerator);
}

void peer_charpoly(fmpq_poly_t charpoly, const Peer *self)
{
    const slong s = fmpq_poly_degree(self->f0);
    fmpq_mat_t matrix;
    fmpq_poly_t column;
    fmpq_mat_init(matrix, s, s);
    fmpq_poly_init(column);

    fmpq_poly_set(column, self->mf);
    for (slong j = 0; j < s; j++) {
        for (slong i = 0; i < s; i++)
            fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(matrix, i, j), column, i);
        fmpq_poly_shift_left(column, column, 1);
        fmpq_poly_rem(column, column, self->f0);
    }
    fmpq_mat_charpoly(charpoly, matrix);

    fmpq_poly_clear(column);
    fmpq_mat_clear(matrix);
}

void peer_monic_factor(fmpq_poly_t factor, const Peer *self, slong index)
{
    fmpq_poly_set_fmpz_poly(factor, &self->factors->p[index]);
    fmpq_poly_make_monic(factor, factor);
}
