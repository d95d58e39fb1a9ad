/* What is said of a scene. All of it is quick enough for the main thread.
 */
#pragma once

#include "tutor/explore/scene.h"

/* A paragraph on what the colours of the plane mean, or on why it has none. */
SqfFormula *sqf_remark_on_shading(const SqfPicture *plane);

/* A paragraph on why a scene has no picture, or on the values that its picture assumes; or NULL.
 * `scene` is NULL while it is being worked out. */
SqfFormula *sqf_remark_on_scene(const SqfScene *scene);

/* A translated sentence on why the roots cannot be moved, or NULL if they can. */
const char *sqf_remark_why_fixed(const SqfScene *scene);

/* The next four are for a scene that has a picture. */

/* A paragraph on one of its roots and on what moving it would do; or, for NULL, on what to try. */
SqfFormula *sqf_remark_on_root(const SqfScene *scene, const SqfRoot *root);

/* What stands under a saved picture of a whole scene. */
SqfFormula *sqf_remark_for_image(const SqfScene *scene);

/* z, f(z) and M_f(z): at a root, or at the point of a finer grid than `snap` nearest to (x, y). */
SqfFormula *sqf_remark_at_root(const SqfScene *scene, const SqfRoot *root);
SqfFormula *sqf_remark_at_point(const SqfScene *scene, double x, double y, SqfSnap snap);

/* For a screen reader, after a change: the root, which may be NULL, and the values. */
char *sqf_remark_aloud(const SqfScene *scene, const SqfRoot *root);
