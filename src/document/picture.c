#include "document/picture.h"

#include "document/decimal.h"

static void picture_clear(SqfPicture *self)
{
    g_free(self->variable);
    sqf_roots_unref(self->roots);
    g_clear_pointer(&self->function, sqf_formula_unref);
    g_array_unref(self->spots);
    g_array_unref(self->multiplicities);
    g_clear_pointer(&self->curve, sqf_curve_unref);
    g_clear_pointer(&self->shading, sqf_curve_unref);
    g_free(self->choice);
    g_free(self->title);
    g_free(self->description);
}

SQF_DEFINE_SHARED(SqfPicture, sqf_picture, picture_clear)

static void place_spots(SqfPicture *self)
{
    const bool is_plane = self->kind == SQF_PICTURE_PLANE;
    const guint count = is_plane ? self->roots->count : self->roots->n_real;
    for (guint i = 0; i < count; i++) {
        const SqfRoot *root = &self->roots->at[i];
        const SqfSpot spot = {
            .x = sqf_root_x(root),
            .y = self->kind == SQF_PICTURE_LEVELS ? root->multiplicity : sqf_root_y(root),
            .multiplicity = root->multiplicity,
            .root = root,
        };
        g_array_append_vals(self->spots, &spot, 1);
    }
}

SqfPicture *sqf_picture_new(SqfPictureKind kind, const char *variable,
                            const SqfComponents *components, const SqfRoots *roots)
{
    SqfPicture *self = g_atomic_rc_box_new0(SqfPicture);
    self->kind = kind;
    self->variable = g_strdup(variable);
    self->roots = sqf_roots_ref(roots);
    self->spots = g_array_new(FALSE, FALSE, sizeof(SqfSpot));
    self->multiplicities = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < components->count; i++)
        g_array_append_vals(self->multiplicities, &components->at[i].multiplicity, 1);
    place_spots(self);
    return self;
}

guint sqf_root_n_digits(const SqfRoot *root, guint least)
{
    const double bits = sqf_wide_log2(sqf_complex_round(&root->value)) - sqf_wide_log2(root->gap);
    const double needed = sqf_wide_is_zero(root->gap) ? 0 : ceil(bits * log10(2)) + 2;
    return (guint) fmax(needed, least);
}

char *sqf_root_to_text(const SqfRoot *root)
{
    return sqf_complex_to_text(&root->value, sqf_root_n_digits(root, SQF_SHOWN_DIGITS));
}
