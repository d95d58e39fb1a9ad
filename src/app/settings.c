#include "app/settings.h"

#define NORMAL_ZOOM 100

static const int zoom_levels[] = {80, 90, NORMAL_ZOOM, 110, 125, 150, 175, 200, 250, 300};

typedef struct {
    GtkApplicationWindow *window; /* borrowed: it owns this */
    GSettings *settings;          /* NULL if the schema is not to be found */
    GtkCssProvider *style;
    int zoom; /* in percent */
} Settings;

/* g_settings_new() would abort a program that runs uninstalled and without its schema. */
static GSettings *open_settings(void)
{
    GSettingsSchemaSource *source = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchema) schema =
        source != NULL ? g_settings_schema_source_lookup(source, SQF_APPLICATION_ID, TRUE) : NULL;
    return schema != NULL ? g_settings_new_full(schema, NULL, NULL) : NULL;
}

static void set_enabled(const Settings *self, const char *name, bool enabled)
{
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->window), name)), enabled);
}

static void apply_zoom(Settings *self, int zoom)
{
    g_autofree char *css = g_strdup_printf(".zoomed { font-size: %d%%; }", zoom);
    self->zoom = zoom;
    gtk_css_provider_load_from_data(self->style, css, -1);
    set_enabled(self, "zoom-out", zoom > zoom_levels[0]);
    set_enabled(self, "zoom-in", zoom < zoom_levels[G_N_ELEMENTS(zoom_levels) - 1]);
    set_enabled(self, "zoom-reset", zoom != NORMAL_ZOOM);
}

static void change_zoom(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    Settings *self = data;
    const char *name = g_action_get_name(G_ACTION(action));
    int zoom = NORMAL_ZOOM;
    for (gsize i = 0; i < G_N_ELEMENTS(zoom_levels); i++) {
        const int falling = zoom_levels[G_N_ELEMENTS(zoom_levels) - 1 - i];
        if (g_str_equal(name, "zoom-out") && zoom_levels[i] < self->zoom)
            zoom = zoom_levels[i];
        else if (g_str_equal(name, "zoom-in") && falling > self->zoom)
            zoom = falling;
    }
    apply_zoom(self, zoom);
    if (self->settings != NULL)
        g_settings_set_int(self->settings, "zoom", zoom);
}

static void free_settings(gpointer data)
{
    Settings *self = data;
    gtk_style_context_remove_provider_for_display(gdk_display_get_default(),
                                                  GTK_STYLE_PROVIDER(self->style));
    g_object_unref(self->style);
    g_clear_object(&self->settings);
    g_free(self);
}

void sqf_settings_install(GtkApplicationWindow *window)
{
    static const GActionEntry actions[] = {
        {.name = "zoom-in", .activate = change_zoom},
        {.name = "zoom-out", .activate = change_zoom},
        {.name = "zoom-reset", .activate = change_zoom},
    };
    Settings *self = g_new(Settings, 1);
    *self = (Settings){window, open_settings(), gtk_css_provider_new(), NORMAL_ZOOM};
    g_object_set_data_full(G_OBJECT(window), "sqf-settings", self, free_settings);
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), self);
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(self->style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    apply_zoom(self,
               self->settings != NULL ? g_settings_get_int(self->settings, "zoom") : NORMAL_ZOOM);
    if (self->settings == NULL)
        return;

    const GSettingsBindFlags flags =
        G_SETTINGS_BIND_GET | G_SETTINGS_BIND_SET | G_SETTINGS_BIND_GET_NO_CHANGES;
    g_settings_bind(self->settings, "window-width", window, "default-width", flags);
    g_settings_bind(self->settings, "window-height", window, "default-height", flags);
    g_settings_bind(self->settings, "window-maximized", window, "maximized", flags);
}
