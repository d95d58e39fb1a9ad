#include "app/widgets/toast-area.h"

struct _SqfToastArea {
    AdwBin parent_instance;
    AdwToast *latest; /* borrowed, until it is dismissed */
};

G_DEFINE_FINAL_TYPE(SqfToastArea, sqf_toast_area, ADW_TYPE_BIN)

static void on_dismissed(SqfToastArea *self, const AdwToast *toast)
{
    if (self->latest == toast)
        self->latest = NULL;
}

void sqf_widget_toast(GtkWidget *widget, const char *message)
{
    if (ADW_IS_APPLICATION_WINDOW(widget))
        widget = adw_application_window_get_content(ADW_APPLICATION_WINDOW(widget));
    SqfToastArea *self = SQF_TOAST_AREA(gtk_widget_get_ancestor(widget, SQF_TYPE_TOAST_AREA));
    g_autofree char *markup = g_markup_escape_text(message, -1);
    /* Toasts wait their turn, so a repeated one is dropped. libadwaita 1.2 can crash when one is
     * pushed aside or dismissed while it slides in. */
    if (self == NULL ||
        (self->latest != NULL && g_str_equal(adw_toast_get_title(self->latest), markup)))
        return;

    self->latest = adw_toast_new(markup);
    adw_toast_set_timeout(self->latest, 2);
    g_signal_connect_object(self->latest, "dismissed", G_CALLBACK(on_dismissed), self,
                            G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(ADW_TOAST_OVERLAY(adw_bin_get_child(ADW_BIN(self))), self->latest);
}

static void sqf_toast_area_class_init(SqfToastAreaClass *class)
{
}

static void sqf_toast_area_init(SqfToastArea *self)
{
}
