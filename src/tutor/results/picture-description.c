/* Pictures in words. */
#include "tutor/results/letters.h"
#include "tutor/results/pictures.h"

#include <glib/gi18n-lib.h>

#define MAX_LISTED 24 /* roots of one multiplicity */

/* NULL if the picture shows no root of this multiplicity. */
static char *list_roots(const SqfPicture *picture, guint multiplicity)
{
    g_autoptr(GString) list = g_string_new(NULL);
    guint count = 0;
    for (guint i = 0; i < picture->spots->len; i++) {
        const SqfSpot *spot = sqf_picture_spot(picture, i);
        if (spot->multiplicity != multiplicity || ++count > MAX_LISTED)
            continue;
        g_autofree char *value = sqf_root_to_text(spot->root);
        g_string_append_printf(list, "%s%s", count > 1 ? ", " : "", value);
    }
    if (count <= MAX_LISTED)
        return count > 0 ? g_strdup(list->str) : NULL;
    const guint rest = count - MAX_LISTED;
    /* Translators: %s is a list of numbers. */
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%s and %u more", "%s and %u more", rest),
                           list->str, rest);
}

static char *describe_multiplicity(const SqfPicture *picture, guint k, const char *roots)
{
    const SqfPictureKind kind = picture->kind;
    if (picture->has_poles)
        return g_strdup_printf(
            k % 2 == 0 ? _("A pole of order %u, with one sign on both sides, at about %s.")
                       : _("A pole of order %u, where the sign changes, at about %s."),
            k, roots);
    if (kind == SQF_PICTURE_PLANE)
        return g_strdup_printf(_("Multiplicity %u: about %s."), k, roots);
    if (kind == SQF_PICTURE_LEVELS)
        return g_strdup_printf(_("The graph has height %u at about %s."), k, roots);
    if (k % 2 == 0)
        return g_strdup_printf(
            _("The graph touches the axis and turns back, with multiplicity %u, at about %s."), k,
            roots);
    return g_strdup_printf(_("The graph crosses the axis, with multiplicity %u, at about %s."), k,
                           roots);
}

static char *summarize_plane(const SqfPicture *picture)
{
    const SqfRoots *roots = picture->roots;
    const guint count = roots->count;
    if (!picture->is_real)
        return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "f has %u distinct root.",
                                           "f has %u distinct roots.", count),
                               count);
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "f has %u distinct root (%u real).",
                                       "f has %u distinct roots (%u real).", count),
                           count, roots->n_real);
}

static const char *summarize_graph(const SqfPicture *picture)
{
    if (picture->kind == SQF_PICTURE_LEVELS)
        return picture->spots->len > 0
                   ? _("At each real root of f, the height of the graph is its multiplicity.")
                   : _("f has no real root, so no point of the graph is marked.");
    if (picture->has_poles)
        return picture->spots->len > 0
                   ? _("The fraction has a pole at each real root of f.")
                   : _("f has no real root, so the graph of the fraction is unbroken.");
    if (picture->spots->len > 0)
        return _("The graph meets the axis at each real root of f.");
    return sqf_curve_at(picture->curve, 0, 0).re > 0
               ? _("f has no real root: its graph stays above the axis.")
               : _("f has no real root: its graph stays below the axis.");
}

char *sqf_describe_picture(const SqfPicture *picture)
{
    g_autoptr(GPtrArray) sentences = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    g_autofree char *summary = picture->kind == SQF_PICTURE_PLANE
                                   ? summarize_plane(picture)
                                   : g_strdup(summarize_graph(picture));
    g_ptr_array_add(sentences, sqf_letters_replace_f(summary));
    for (guint i = 0; i < picture->multiplicities->len; i++) {
        const guint k = g_array_index(picture->multiplicities, guint, i);
        g_autofree char *roots = list_roots(picture, k);
        if (roots != NULL)
            g_ptr_array_add(sentences, describe_multiplicity(picture, k, roots));
    }
    if (picture->choice != NULL)
        /* Translators: %s is a value such as "a ≈ 1.70998". */
        g_ptr_array_add(sentences, g_strdup_printf(_("The picture takes %s."), picture->choice));
    return g_strjoinv(" ", (GStrv) sentences->pdata);
}
