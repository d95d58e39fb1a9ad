/* Printing, with the same pages as the PDF. */
#pragma once

#include <gtk/gtk.h>

/* Opens the print dialog for an array of SqfSection. */
void sqf_print(GtkWindow *parent, const GPtrArray *document);
