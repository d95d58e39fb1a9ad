/* The pictures of a solution: the roots of f, the graph of f as it was typed, and that of M_f.
 * For a fraction the graph is the fraction's, with its poles. */
#pragma once

#include "core/method/solution.h"
#include "document/picture.h"

#define SQF_MAX_PICTURE_ROOTS 500

#define SQF_PICTURE_ERROR (sqf_picture_error_quark())
GQuark sqf_picture_error_quark(void);

/* Why there is no picture. The message is a translated sentence, to show in its place. */
typedef enum {
    SQF_PICTURE_ERROR_PARAMETERS,
    SQF_PICTURE_ERROR_NO_ROOTS,
    SQF_PICTURE_ERROR_NOT_REAL,
    SQF_PICTURE_ERROR_TOO_MANY,
    SQF_PICTURE_ERROR_OUT_OF_RANGE,
    SQF_PICTURE_ERROR_UNSOLVED,
} SqfPictureError;

/* `solution` is complete. `earlier` is another picture of it, whose roots need not be found again,
 * or NULL. It runs under the caller's guard, and fails with G_IO_ERROR_CANCELLED or an
 * SQF_PICTURE_ERROR. */
SqfPicture *sqf_picture_of(const SqfSolution *solution, SqfPictureKind kind, const char *variable,
                           const SqfPicture *earlier, GError **error);

/* What pictures are made from, where more of it is known already. All is borrowed. */
typedef struct {
    const SqfSolution *solution; /* over a numeric field */
    const char *variable;
    SqfEmbedding *embedding;
    const SqfRoots *roots; /* those of f, or NULL */
    const SqfCurve *mf;    /* with which the plane is shaded, or NULL */
    SqfSpot stray;
} SqfPictureSource;

/* It runs and fails as sqf_picture_of() does. */
SqfPicture *sqf_picture_from(const SqfPictureSource *source, SqfPictureKind kind, GError **error);

/* The roots and the curve of any polynomial but zero. They halt as sqf_roots_find() does. */
SqfRoots *sqf_roots_of(const SqfPoly *poly, SqfEmbedding *embedding);
SqfCurve *sqf_curve_of(const SqfPoly *poly, SqfEmbedding *embedding);

/* Such as "a ≈ 1.70998": the root that a numeric field's named number is taken for. Or NULL. */
char *sqf_name_numeric_choice(const SqfField *field);

/* The text alternative of a picture that is otherwise finished. */
char *sqf_describe_picture(const SqfPicture *picture);
