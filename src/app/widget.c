#include "app/widget.h"

#include <math.h>

#define DRAWING_MARGIN 4
#define TOAST_KEY "sqf-toast"

static SqfColour widget_colour(GtkWidget *widget)
{
    GdkRGBA colour;
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &colour);
    /* Adwaita's text is not fully opaque, and hairlines need a little more ink. */
    return (SqfColour){(double) colour.red, (double) colour.green, (double) colour.blue,
                       fmin((double) colour.alpha * 1.12, 1)};
}

SqfTheme sqf_widget_theme(GtkWidget *widget)
{
    PangoContext *context = gtk_widget_get_pango_context(widget);
    const PangoFontDescription *font = pango_context_get_font_description(context);
    double size = pango_units_to_double(pango_font_description_get_size(font));
    if (!pango_font_description_get_size_is_absolute(font))
        size *= pango_cairo_context_get_resolution(context) / 72;

    AdwStyleManager *style = adw_style_manager_get_default();
    SqfTheme theme = sqf_theme_screen(g_intern_string(pango_font_description_get_family(font)),
                                      size, adw_style_manager_get_dark(style),
                                      adw_style_manager_get_high_contrast(style));
    theme.bold = pango_font_description_get_weight(font) >= PANGO_WEIGHT_SEMIBOLD;
    theme.foreground = widget_colour(widget);
    return theme;
}

bool sqf_theme_same_metrics(const SqfTheme *a, const SqfTheme *b)
{
    return a->text_family == b->text_family && a->text_size == b->text_size && a->bold == b->bold;
}

cairo_t *sqf_widget_begin_drawing(GtkWidget *widget, GtkSnapshot *snapshot)
{
    graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float) gtk_widget_get_width(widget),
                                                (float) gtk_widget_get_height(widget));
    return gtk_snapshot_append_cairo(
        snapshot, graphene_rect_inset(&bounds, -DRAWING_MARGIN, -DRAWING_MARGIN));
}

void sqf_widget_remove_children(GtkWidget *widget)
{
    while (gtk_widget_get_first_child(widget) != NULL)
        gtk_widget_unparent(gtk_widget_get_first_child(widget));
}

void sqf_widget_set_css_class(GtkWidget *widget, const char *css_class, bool set)
{
    if (set)
        gtk_widget_add_css_class(widget, css_class);
    else
        gtk_widget_remove_css_class(widget, css_class);
}

void sqf_widget_set_accessible_label(GtkWidget *widget, const char *label)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                   -1);
}

void sqf_widget_allocate(GtkWidget *child, double x, double y, int width, int height)
{
    gtk_widget_size_allocate(child,
                             &(GtkAllocation){(int) lround(x), (int) lround(y), width, height}, -1);
}

int sqf_widget_minimum_width(GtkWidget *widget)
{
    int width;
    gtk_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    return width;
}

int sqf_widget_natural_width(GtkWidget *widget)
{
    int width;
    gtk_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
    return width;
}

int sqf_widget_height_for_width(GtkWidget *widget, int width)
{
    const int minimum = sqf_widget_minimum_width(widget);
    int height;
    gtk_widget_measure(widget, GTK_ORIENTATION_VERTICAL, width < 0 ? -1 : MAX(width, minimum), NULL,
                       &height, NULL, NULL);
    return height;
}

GtkSizeRequestMode sqf_widget_wraps(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void forget_toast(GObject *overlay, const AdwToast *toast)
{
    if (g_object_get_data(overlay, TOAST_KEY) == toast)
        g_object_set_data(overlay, TOAST_KEY, NULL);
}

void sqf_widget_toast(GtkWidget *widget, const char *message)
{
    GtkWidget *overlay = gtk_widget_get_ancestor(widget, ADW_TYPE_TOAST_OVERLAY);
    if (overlay == NULL && ADW_IS_APPLICATION_WINDOW(widget))
        overlay = adw_application_window_get_content(ADW_APPLICATION_WINDOW(widget));
    if (!ADW_IS_TOAST_OVERLAY(overlay))
        return;

    g_autofree char *markup = g_markup_escape_text(message, -1);
    /* Toasts wait their turn, so a repeated one is dropped. libadwaita 1.2 can crash when one is
     * pushed aside or dismissed while it slides in. */
    AdwToast *latest = g_object_get_data(G_OBJECT(overlay), TOAST_KEY);
    if (latest != NULL && g_str_equal(adw_toast_get_title(latest), markup))
        return;

    AdwToast *toast = adw_toast_new(markup);
    adw_toast_set_timeout(toast, 2);
    g_object_set_data(G_OBJECT(overlay), TOAST_KEY, toast);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(forget_toast), overlay,
                            G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(ADW_TOAST_OVERLAY(overlay), toast);
}

GtkWidget *sqf_step_badge_new(guint step)
{
    g_autofree char *number = g_strdup_printf("%u", step);
    return g_object_new(GTK_TYPE_LABEL, "label", number, "valign", GTK_ALIGN_CENTER, "css-classes",
                        (const char *[]){"step-badge", NULL}, NULL);
}

GtkWidget *sqf_decorative_icon_new(const char *name)
{
    return g_object_new(GTK_TYPE_IMAGE, "icon-name", name, "accessible-role",
                        GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
}
