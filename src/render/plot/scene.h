/* The inside of a picture, for the files of this folder. */
#pragma once

#include "render/plot/curve.h"
#include "render/plot/picture.h"

/* A root, where it is drawn. */
typedef struct {
    double x, y;
    guint multiplicity;
    const SqfRoot *root; /* borrowed from the picture */
} SqfSpot;

struct SqfPicture {
    SqfPictureKind kind;
    char *variable;
    bool is_real; /* whether the monic f is, so that its real roots are known for certain */
    SqfRoots *roots;
    GArray *spots;          /* of SqfSpot: a graph has the real roots only, ascending */
    GArray *multiplicities; /* of guint, ascending: those of all the roots */
    SqfCurve *curve;        /* NULL in the complex plane */
    char *choice;           /* the value taken for a named number, as "a ≈ 1.70998", or NULL */
    char *description;
};

static inline const SqfSpot *sqf_picture_spot(const SqfPicture *self, guint index)
{
    return &g_array_index(self->spots, SqfSpot, index);
}

char *sqf_describe_picture(const SqfPicture *picture);
char *sqf_describe_root(const SqfPicture *picture, const SqfRoot *root);
