/* What a picture of a solution shows. It is worked out once, on a worker, and then drawn quickly
 * at any size by plot.h. */
#pragma once

#include "core/method/solution.h"
#include "notation/formula/formula.h"

#define SQF_MAX_PICTURE_ROOTS 500

typedef enum {
    SQF_PICTURE_ROOTS, /* in the complex plane */
    SQF_PICTURE_F,     /* the graph of f as it was typed, its unit included */
    SQF_PICTURE_MF,    /* the graph of M_f, through each point (real root, multiplicity) */
    SQF_N_PICTURES,
} SqfPictureKind;

#define SQF_PICTURE_ERROR (sqf_picture_error_quark())
GQuark sqf_picture_error_quark(void);

/* Why there is no picture. The message is a translated sentence, to show in its place. */
typedef enum {
    SQF_PICTURE_ERROR_PARAMETERS,
    SQF_PICTURE_ERROR_NOT_REAL,
    SQF_PICTURE_ERROR_TOO_MANY,
    SQF_PICTURE_ERROR_OUT_OF_RANGE,
    SQF_PICTURE_ERROR_UNSOLVED,
} SqfPictureError;

typedef struct SqfPicture SqfPicture;
SQF_DECLARE_SHARED(SqfPicture, sqf_picture)

/* Computes whatever `solution` still lacks for it. `variable` is one letter in UTF-8. Fails with
 * G_IO_ERROR_CANCELLED or an SQF_PICTURE_ERROR. */
SqfPicture *sqf_picture_new(const SqfSolution *solution, SqfPictureKind kind, const char *variable,
                            GCancellable *cancellable, GError **error);

/* A paragraph on what to look for in a picture of this kind. */
SqfFormula *sqf_picture_caption(SqfPictureKind kind);

/* Translated plain text: a name, and a text alternative that lists the roots. */
const char *sqf_picture_title(const SqfPicture *self);
const char *sqf_picture_description(const SqfPicture *self);
