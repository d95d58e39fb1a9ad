/* The window's size and zoom, kept in GSettings. Zoom scales what has the style class "zoomed". */
#include "app/window-private.h"

#define NORMAL_ZOOM 100

static const int zoom_levels[] = {80, 90, NORMAL_ZOOM, 110, 125, 150, 175, 200, 250, 300};

/* g_settings_new() would abort a program that runs uninstalled and without its schema. */
static GSettings *open_settings(void)
{
    GSettingsSchemaSource *source = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchema) schema =
        source != NULL ? g_settings_schema_source_lookup(source, SQF_APPLICATION_ID, TRUE) : NULL;
    return schema != NULL ? g_settings_new_full(schema, NULL, NULL) : NULL;
}

static void apply_zoom(SqfWindow *self, int zoom)
{
    g_autofree char *css = g_strdup_printf(".zoomed { font-size: %d%%; }", zoom);
    self->zoom = zoom;
    gtk_css_provider_load_from_data(self->zoom_style, css, -1);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "win.zoom-out", zoom > zoom_levels[0]);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "win.zoom-in",
                                  zoom < zoom_levels[G_N_ELEMENTS(zoom_levels) - 1]);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "win.zoom-reset", zoom != NORMAL_ZOOM);
}

static void change_zoom(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SqfWindow *self = SQF_WINDOW(widget);
    int zoom = NORMAL_ZOOM;
    for (gsize i = 0; i < G_N_ELEMENTS(zoom_levels); i++) {
        const int falling = zoom_levels[G_N_ELEMENTS(zoom_levels) - 1 - i];
        if (g_str_equal(action, "win.zoom-out") && zoom_levels[i] < self->zoom)
            zoom = zoom_levels[i];
        else if (g_str_equal(action, "win.zoom-in") && falling > self->zoom)
            zoom = falling;
    }
    apply_zoom(self, zoom);
    if (self->settings != NULL)
        g_settings_set_int(self->settings, "zoom", zoom);
}

void sqf_window_settings_class_init(GtkWidgetClass *class)
{
    gtk_widget_class_install_action(class, "win.zoom-in", NULL, change_zoom);
    gtk_widget_class_install_action(class, "win.zoom-out", NULL, change_zoom);
    gtk_widget_class_install_action(class, "win.zoom-reset", NULL, change_zoom);
}

void sqf_window_settings_dispose(SqfWindow *self)
{
    if (self->zoom_style != NULL)
        gtk_style_context_remove_provider_for_display(gdk_display_get_default(),
                                                      GTK_STYLE_PROVIDER(self->zoom_style));
    g_clear_object(&self->zoom_style);
    g_clear_object(&self->settings);
}

void sqf_window_settings_init(SqfWindow *self)
{
    self->settings = open_settings();
    self->zoom_style = gtk_css_provider_new();
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(self->zoom_style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    apply_zoom(self,
               self->settings != NULL ? g_settings_get_int(self->settings, "zoom") : NORMAL_ZOOM);
    if (self->settings == NULL)
        return;

    const GSettingsBindFlags flags =
        G_SETTINGS_BIND_GET | G_SETTINGS_BIND_SET | G_SETTINGS_BIND_GET_NO_CHANGES;
    g_settings_bind(self->settings, "window-width", self, "default-width", flags);
    g_settings_bind(self->settings, "window-height", self, "default-height", flags);
    g_settings_bind(self->settings, "window-maximized", self, "maximized", flags);
}
