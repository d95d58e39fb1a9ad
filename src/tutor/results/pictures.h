/* The pictures of a solution: the roots of f, the graph of f as it was typed, and that of M_f. */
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

/* Such as "a ≈ 1.70998": the root that a numeric field's named number is taken for. Or NULL. */
char *sqf_name_numeric_choice(const SqfField *field);

/* A paragraph on what to look for in a picture of this kind. */
SqfFormula *sqf_picture_caption(SqfPictureKind kind);

/* The text alternative of a picture that is otherwise finished. */
char *sqf_describe_picture(const SqfPicture *picture);
