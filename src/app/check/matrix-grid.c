#include "app/check/matrix-grid.h"

#include "app/check/form.h"
#include "app/widgets/appearance.h"
#include "app/widgets/container.h"
#include "app/widgets/side-scroll.h"
#include "notation/read/read.h"

#include <glib/gi18n-lib.h>

#define MAX_ORDER 12
#define CELL_CHARS 4
#define MAX_CELL_CHARS 14

struct _SqfMatrixGrid {
    GtkWidget parent_instance;
    GtkGrid *grid;
    GtkSpinButton *size;
    char *name;
    guint order;
    bool sized; /* by the student */
    GtkWidget *example;
    /* Made when first shown. Shrinking only hides them, so growing again brings their text back. */
    GtkEditable *cells[MAX_ORDER][MAX_ORDER];
    bool loading;
    char *pasted;
    guint paste_row, paste_column;
    guint paste_source;
};

G_DEFINE_FINAL_TYPE(SqfMatrixGrid, sqf_matrix_grid, GTK_TYPE_WIDGET)

static guint changed_signal, activate_signal, pasted_signal;

static void tell_change(SqfMatrixGrid *self)
{
    if (!self->loading)
        g_signal_emit(self, changed_signal, 0);
}

static void locate(SqfMatrixGrid *self, GtkWidget *cell, int *row, int *column)
{
    gtk_grid_query_child(self->grid, cell, column, row, NULL, NULL);
}

static void on_cell_changed(SqfMatrixGrid *self, GtkEditable *cell)
{
    const int length = (int) g_utf8_strlen(gtk_editable_get_text(cell), -1);
    gtk_editable_set_width_chars(cell, CLAMP(length, CELL_CHARS, MAX_CELL_CHARS));
    gtk_editable_set_max_width_chars(cell, gtk_editable_get_width_chars(cell));
    tell_change(self);
}

/* Left and right leave a cell only from that end of its text, or when all of it is selected. */
static gboolean on_key(SqfMatrixGrid *self, guint key, guint code, GdkModifierType modifiers,
                       GtkEventController *controller)
{
    GtkWidget *cell = gtk_event_controller_get_widget(controller);
    int start, end, row, column;
    gtk_editable_get_selection_bounds(GTK_EDITABLE(cell), &start, &end);
    locate(self, cell, &row, &column);
    if (modifiers & gtk_accelerator_get_default_mod_mask())
        return FALSE;
    if (key == GDK_KEY_Up || key == GDK_KEY_Down)
        row += key == GDK_KEY_Up ? -1 : 1;
    else if (key == GDK_KEY_Left && MIN(start, end) == 0)
        column--;
    else if (key == GDK_KEY_Right && MAX(start, end) == gtk_entry_get_text_length(GTK_ENTRY(cell)))
        column++;
    else
        return FALSE;
    return MIN(row, column) >= 0 && MAX(row, column) < (int) self->order &&
           gtk_widget_grab_focus(GTK_WIDGET(self->cells[row][column]));
}

static void resize(SqfMatrixGrid *self, guint order);

static void fill(SqfMatrixGrid *self, char **entries, guint n_columns, guint row, guint column)
{
    for (guint i = 0; entries[i] != NULL; i++)
        sqf_editable_load(self->cells[row + i / n_columns][column + i % n_columns], entries[i]);
}

static void show_as_text(SqfMatrixGrid *self, const char *text)
{
    resize(self, 1);
    sqf_editable_load(self->cells[0][0], text);
}

/* A square takes the whole grid. A row or a column goes in from the cell that it was pasted in. */
static void spread(SqfMatrixGrid *self, const char *text, guint row, guint column)
{
    guint n_columns = 1;
    g_auto(GStrv) entries = sqf_split_matrix(text, &n_columns, NULL);
    const guint n_rows = entries != NULL ? g_strv_length(entries) / n_columns : 0;
    if (n_rows == n_columns)
        row = column = 0;
    const guint order = MAX(row + n_rows, column + n_columns);
    if (entries == NULL || order > MAX_ORDER) {
        show_as_text(self, text);
        return;
    }
    resize(self, n_rows == n_columns ? order : MAX(order, self->order));
    fill(self, entries, n_columns, row, column);
}

static gboolean finish_paste(gpointer data)
{
    SqfMatrixGrid *self = data;
    g_autofree char *text = g_steal_pointer(&self->pasted);
    self->paste_source = 0;
    self->loading = true;
    gtk_widget_grab_focus(GTK_WIDGET(self->cells[0][0]));
    spread(self, text, self->paste_row, self->paste_column);
    self->loading = false;
    tell_change(self);
    g_signal_emit(self, pasted_signal, 0);
    return G_SOURCE_REMOVE;
}

/* Spaces and commas alone do not make several entries: one entry may have them. */
static bool is_several_entries(const char *text)
{
    guint n_columns = 0;
    g_auto(GStrv) entries = sqf_split_matrix(text, &n_columns, NULL);
    const guint count = entries != NULL ? g_strv_length(entries) : 0;
    return count > n_columns || (count > 1 && strchr(text, '\t') != NULL);
}

static GtkEditable *cell_at(SqfMatrixGrid *self, guint index)
{
    return self->cells[index / self->order][index % self->order];
}

/* The first from `index` on, counted by rows, that is empty or is not; or NULL. */
static GtkEditable *find_cell(SqfMatrixGrid *self, guint index, bool empty)
{
    for (; index < self->order * self->order; index++)
        if (sqf_text_is_blank(gtk_editable_get_text(cell_at(self, index))) == empty)
            return cell_at(self, index);
    return NULL;
}

static void on_cell_activated(SqfMatrixGrid *self, GtkEditable *cell)
{
    int row, column;
    locate(self, GTK_WIDGET(cell), &row, &column);
    g_autofree char *text = g_strdup(gtk_editable_get_text(cell));
    const bool whole = is_several_entries(text);
    if (whole) {
        self->loading = true;
        gtk_widget_grab_focus(GTK_WIDGET(self->cells[0][0]));
        spread(self, text, (guint) row, (guint) column);
        self->loading = false;
        tell_change(self);
    }
    GtkEditable *next = whole || sqf_text_is_blank(text)
                            ? NULL
                            : find_cell(self, (guint) row * self->order + (guint) column, true);
    if (next != NULL)
        gtk_widget_grab_focus(GTK_WIDGET(next));
    else
        g_signal_emit(self, activate_signal, 0);
}

/* The cell is in the middle of an edit, so the entries are put in afterwards. */
static void on_insert(SqfMatrixGrid *self, const char *text, int length, const int *position,
                      GtkWidget *delegate)
{
    g_autofree char *inserted = length < 0 ? g_strdup(text) : g_strndup(text, (gsize) length);
    if (self->loading || self->paste_source != 0 || !is_several_entries(inserted))
        return;
    int row, column;
    locate(self, gtk_widget_get_parent(delegate), &row, &column);
    g_signal_stop_emission_by_name(delegate, "insert-text");
    self->pasted = g_steal_pointer(&inserted);
    self->paste_row = (guint) row;
    self->paste_column = (guint) column;
    self->paste_source = g_idle_add(finish_paste, self);
}

static void label_cell(const SqfMatrixGrid *self, GtkWidget *cell, guint row, guint column)
{
    g_autofree char *label =
        g_strdup_printf(_("%s, row %u, column %u"), self->name, row + 1, column + 1);
    sqf_widget_set_accessible_label(cell, label);
}

static void add_cell(SqfMatrixGrid *self, guint row, guint column)
{
    GtkWidget *cell = g_object_new(GTK_TYPE_ENTRY, "width-chars", CELL_CHARS, "max-width-chars",
                                   CELL_CHARS, "input-hints", GTK_INPUT_HINT_NO_SPELLCHECK, NULL);
    label_cell(self, cell, row, column);
    g_signal_connect_object(cell, "changed", G_CALLBACK(on_cell_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_swapped(cell, "activate", G_CALLBACK(on_cell_activated), self);
    g_signal_connect_swapped(gtk_editable_get_delegate(GTK_EDITABLE(cell)), "insert-text",
                             G_CALLBACK(on_insert), self);

    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(cell, keys);
    gtk_grid_attach(self->grid, cell, (int) column, (int) row, 1, 1);
    self->cells[row][column] = GTK_EDITABLE(cell);
}

static void resize(SqfMatrixGrid *self, guint order)
{
    self->order = order;
    gtk_spin_button_set_value(self->size, order);
    for (guint row = 0; row < MAX_ORDER; row++) {
        for (guint column = 0; column < MAX_ORDER; column++) {
            const bool shown = row < order && column < order;
            if (shown && self->cells[row][column] == NULL)
                add_cell(self, row, column);
            if (self->cells[row][column] == NULL)
                continue;
            g_object_set(self->cells[row][column], "visible", shown, "hexpand", order == 1,
                         "xalign", order == 1 ? 0.0 : 0.5, NULL);
        }
    }
    gtk_entry_set_placeholder_text(GTK_ENTRY(self->cells[0][0]),
                                   order == 1 ? _("Type rows, as in 0 3; 1 -1") : "");
    gtk_widget_set_visible(self->example, order > 1);
    gtk_widget_set_halign(GTK_WIDGET(self->grid), order == 1 ? GTK_ALIGN_FILL : GTK_ALIGN_START);
    sqf_widget_set_css_class(GTK_WIDGET(self->grid), "bracketed", order > 1);
}

static void on_size_changed(SqfMatrixGrid *self)
{
    const guint order = (guint) gtk_spin_button_get_value_as_int(self->size);
    if (order == self->order)
        return;
    g_autofree char *first = g_strdup(gtk_editable_get_text(self->cells[0][0]));
    self->sized = self->loading = true;
    if (self->order == 1 && is_several_entries(first))
        spread(self, first, 0, 0);
    else
        resize(self, order);
    self->loading = false;
    tell_change(self);
}

/* As a spreadsheet copies them, which leaves commas and spaces in their entries. */
static char *join_cells(const SqfAnswer *answer)
{
    GString *text = g_string_new(answer->cells[0]);
    for (guint i = 1; answer->cells[i] != NULL; i++)
        g_string_append_printf(text, "%c%s", i % answer->n_columns ? '\t' : '\n', answer->cells[i]);
    return g_string_free(text, FALSE);
}

void sqf_matrix_grid_load(SqfMatrixGrid *self, const SqfAnswer *answer)
{
    self->loading = true;
    for (guint i = 0; i < MAX_ORDER * MAX_ORDER; i++)
        if (self->cells[i / MAX_ORDER][i % MAX_ORDER] != NULL)
            sqf_editable_load(self->cells[i / MAX_ORDER][i % MAX_ORDER], "");

    const guint order = answer != NULL ? answer->n_columns : 0;
    self->sized = order > 0;
    if (order == 0) {
        show_as_text(self, answer != NULL && answer->text != NULL ? answer->text : "");
    } else if (order <= MAX_ORDER && g_strv_length(answer->cells) == order * order) {
        resize(self, order);
        fill(self, answer->cells, order, 0, 0);
    } else {
        g_autofree char *text = join_cells(answer);
        show_as_text(self, text);
    }
    self->loading = false;
}

void sqf_matrix_grid_store(SqfMatrixGrid *self, SqfAnswer *answer)
{
    const char *texts[MAX_ORDER * MAX_ORDER + 1] = {NULL};
    for (guint row = 0, i = 0; row < self->order; row++)
        for (guint column = 0; column < self->order; column++)
            texts[i++] = gtk_editable_get_text(self->cells[row][column]);
    if (self->order == 1 || is_several_entries(gtk_editable_get_text(self->cells[0][0])))
        sqf_answer_set_text(answer, texts[0]);
    else
        sqf_answer_set_cells(answer, texts, self->order);
}

void sqf_matrix_grid_offer(SqfMatrixGrid *self, guint order, const char *placeholder)
{
    if (self->sized || find_cell(self, 0, false) != NULL)
        return;
    resize(self, order >= 1 && order <= MAX_ORDER ? order : 1);
    if (placeholder != NULL)
        gtk_entry_set_placeholder_text(GTK_ENTRY(self->cells[0][0]), placeholder);
}

static void mark_cell(GtkWidget *cell, bool wrong, const char *verdict)
{
    sqf_widget_set_css_class(cell, "faulty", wrong);
    /* Translators: %s is the verdict on the whole matrix. */
    g_autofree char *words = wrong ? g_strdup_printf(_("Check this entry. %s"), verdict) : NULL;
    gtk_accessible_update_property(GTK_ACCESSIBLE(cell), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   wrong ? words : verdict, -1);
    gtk_accessible_update_state(GTK_ACCESSIBLE(cell), GTK_ACCESSIBLE_STATE_INVALID,
                                wrong ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE,
                                -1);
}

void sqf_matrix_grid_mark(SqfMatrixGrid *self, const GArray *wrong, const char *verdict)
{
    const guint n_wrong = self->order > 1 && wrong != NULL ? wrong->len : 0;
    for (guint row = 0, next = 0; row < self->order; row++) {
        for (guint column = 0; column < self->order; column++) {
            const bool marked =
                next < n_wrong && g_array_index(wrong, guint, next) == row * self->order + column;
            next += marked;
            mark_cell(GTK_WIDGET(self->cells[row][column]), marked, verdict);
        }
    }
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_entry_grab_focus_without_selecting(GTK_ENTRY(SQF_MATRIX_GRID(widget)->cells[0][0]));
}

/* Going back from the size, GTK would give the focus to the grid, and so to its first entry. */
static gboolean focus(GtkWidget *widget, GtkDirectionType direction)
{
    const bool at_size =
        gtk_widget_get_focus_child(GTK_WIDGET(SQF_MATRIX_GRID(widget)->size)) != NULL;
    return !(at_size && direction == GTK_DIR_TAB_BACKWARD) &&
           GTK_WIDGET_CLASS(sqf_matrix_grid_parent_class)->focus(widget, direction);
}

static void dispose(GObject *object)
{
    SqfMatrixGrid *self = SQF_MATRIX_GRID(object);
    self->loading = true;
    g_clear_handle_id(&self->paste_source, g_source_remove);
    g_clear_pointer(&self->pasted, g_free);
    g_clear_pointer(&self->name, g_free);
    sqf_widget_remove_children(GTK_WIDGET(self));
    G_OBJECT_CLASS(sqf_matrix_grid_parent_class)->dispose(object);
}

static void sqf_matrix_grid_class_init(SqfMatrixGridClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->grab_focus = grab_focus;
    widget_class->focus = focus;
    changed_signal = g_signal_new("changed", SQF_TYPE_MATRIX_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    activate_signal = g_signal_new("activate", SQF_TYPE_MATRIX_GRID, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);
    pasted_signal = g_signal_new("pasted", SQF_TYPE_MATRIX_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
    g_type_ensure(SQF_TYPE_SIDE_SCROLL);
    gtk_widget_class_set_css_name(widget_class, "matrixgrid");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("check/matrix-grid.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfMatrixGrid, grid);
    gtk_widget_class_bind_template_child(widget_class, SqfMatrixGrid, size);
    gtk_widget_class_bind_template_child(widget_class, SqfMatrixGrid, example);
    gtk_widget_class_bind_template_callback(widget_class, on_size_changed);
}

static void sqf_matrix_grid_init(SqfMatrixGrid *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_direction(GTK_WIDGET(self->grid), GTK_TEXT_DIR_LTR);
    sqf_form_ignore_wheel(self->size);
}

void sqf_matrix_grid_set_name(SqfMatrixGrid *self, const char *name)
{
    sqf_replace(&self->name, g_strdup(name), g_free);
    g_autofree char *label = g_strdup_printf(_("Size of %s"), name);
    sqf_widget_set_accessible_label(GTK_WIDGET(self->size), label);
    for (guint row = 0; row < MAX_ORDER; row++)
        for (guint column = 0; column < MAX_ORDER && self->cells[row][column] != NULL; column++)
            label_cell(self, GTK_WIDGET(self->cells[row][column]), row, column);
}

SqfMatrixGrid *sqf_matrix_grid_new(void)
{
    SqfMatrixGrid *self = g_object_new(SQF_TYPE_MATRIX_GRID, NULL);
    self->name = g_strdup("");
    resize(self, 1);
    gtk_spin_button_set_range(self->size, 1, MAX_ORDER);
    return self;
}
