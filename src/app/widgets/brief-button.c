#include "app/widgets/brief-button.h"

#include "app/widgets/appearance.h"
#include "app/widgets/narrow-bin.h"

#define FACES_KEY "sqf-faces"

typedef struct {
    const char *icon_name;
    char *label;
    char *words; /* without the mnemonic's underscore */
} Faces;

static void free_faces(gpointer data)
{
    Faces *faces = data;
    g_free(faces->label);
    g_free(faces->words);
    g_free(faces);
}

static void adapt(GtkWidget *button)
{
    Faces *faces = g_object_get_data(G_OBJECT(button), FACES_KEY);
    if (sqf_widget_is_narrow(button))
        g_object_set(button, "icon-name", faces->icon_name, "tooltip-text", faces->words, NULL);
    else
        g_object_set(button, "label", faces->label, "tooltip-text", NULL, NULL);
    /* Zoomed far in, even a wide window may have no room for the words. */
    GtkWidget *child = gtk_widget_get_first_child(button);
    if (GTK_IS_LABEL(child))
        gtk_label_set_ellipsize(GTK_LABEL(child), PANGO_ELLIPSIZE_END);
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    sqf_widget_set_accessible_label(button, faces->words);
}

void sqf_button_make_brief(GtkWidget *button, const char *icon_name)
{
    Faces *faces = g_new0(Faces, 1);
    faces->icon_name = icon_name;
    g_object_get(button, "label", &faces->label, NULL);
    GString *words = g_string_new(faces->label);
    g_string_replace(words, "_", "", 1);
    faces->words = g_string_free(words, FALSE);
    g_object_set_data_full(G_OBJECT(button), FACES_KEY, faces, free_faces);
    sqf_widget_follow_narrow(button, adapt);
}
