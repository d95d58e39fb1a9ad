/* What `squarefree-cli --only f0,P,g,h,Mf,factors --file FILE` does, done with FLINT. */
#include "core/algebra/rational/peer.h"

#include <flint/fmpq_mpoly.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool parse(fmpq_poly_t poly, const char *text)
{
    fmpq_mpoly_ctx_t context;
    fmpq_mpoly_t parsed;
    fmpq_mpoly_ctx_init(context, 1, ORD_LEX);
    fmpq_mpoly_init(parsed, context);
    const bool done =
        fmpq_mpoly_set_str_pretty(parsed, text, (const char *[]){"x"}, context) == 0 &&
        fmpq_mpoly_get_fmpq_poly(poly, parsed, 0, context);
    fmpq_mpoly_clear(parsed, context);
    fmpq_mpoly_ctx_clear(context);
    return done;
}

static bool load(fmpq_poly_t poly, const char *path)
{
    FILE *file = fopen(path, "r");
    if (file == NULL)
        return false;

    char *line = NULL;
    size_t capacity = 0;
    bool done = getline(&line, &capacity, file) > 0;
    if (done) {
        line[strcspn(line, "\n")] = '\0';
        done = parse(poly, line);
    }
    free(line);
    fclose(file);
    return done;
}

static void print(const char *name, const fmpq_poly_t poly)
{
    char *text = fmpq_poly_get_str_pretty(poly, "x");
    printf("%s = %s\n", name, text);
    flint_free(text);
}

static void print_factors(const Peer *peer)
{
    fmpq_poly_t factor;
    fmpq_poly_init(factor);
    for (slong i = 0; i < peer->factors->num; i++) {
        char name[32];
        snprintf(name, sizeof name, "P%ld", peer->factors->exp[i]);
        peer_monic_factor(factor, peer, i);
        print(name, factor);
    }
    fmpq_poly_clear(factor);
}

int main(int argc, char **argv)
{
    fmpq_poly_t input;
    fmpq_poly_init(input);
    if (argc != 2 || !load(input, argv[1]) || fmpq_poly_degree(input) < 1) {
        fputs("usage: flint-solve FILE, whose first line is a polynomial in x\n", stderr);
        return 2;
    }

    Peer peer;
    peer_init(&peer, input);
    peer_run_chain(&peer);
    print("f0", peer.f0);
    print("P", peer.p);
    print("g", peer.g);
    print("h", peer.h);
    print("Mf", peer.mf);
    print_factors(&peer);

    peer_clear(&peer);
    fmpq_poly_clear(input);
    return 0;
}
