#include "app/dialogs/dialog.h"
#include "tutor/proofs/idea.h"
#include "tutor/results/manual.h"

#include <glib/gi18n-lib.h>

void sqf_dialog_show_help(GtkWidget *window)
{
    g_autoptr(SqfSection) manual = sqf_manual();
    sqf_dialog_show_section(window, manual);
}

void sqf_dialog_show_about(GtkWidget *window)
{
    static const char *authors[] = {"N. H. Guersenzvaig", "Fernando Szechtman", NULL};
    g_autofree char *comments =
        g_strdup_printf(_("Square-free factorization, step by step, by the method of N. H. "
                          "Guersenzvaig and Fernando Szechtman in their paper “%s”."),
                        SQF_PAPER_TITLE);
    AdwAboutWindow *about = g_object_new(
        ADW_TYPE_ABOUT_WINDOW, "transient-for", window, "destroy-with-parent", TRUE,
        "application-name", "Squarefree", "application-icon", SQF_APPLICATION_ID, "version",
        SQF_VERSION, "developer-name", _("After the paper by Guersenzvaig and Szechtman"),
        "comments", comments, "license-type", GTK_LICENSE_MIT_X11,
        /* Translators: say here who or what made the translation. */
        "translator-credits", _("translator-credits"), NULL);
    adw_about_window_add_credit_section(about, _("The method"), authors);
    gtk_window_present(GTK_WINDOW(about));
}
