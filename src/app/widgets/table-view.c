#include "app/widgets/table-view.h"

#include "app/widgets/appearance.h"
#include "app/widgets/drawing.h"
#include "app/widgets/formula-view.h"
#include "app/widgets/line-button.h"
#include "document/write.h"
#include "render/page/grid.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>
#include <math.h>

/* All are children of the view. */
typedef struct {
    GtkWidget *band;   /* behind the row, to carry its emphasis */
    GtkWidget **cells; /* NULL where a cell is empty */
    GtkWidget *button; /* or NULL */
} Row;

struct _SqfTableView {
    SqfContainer parent_instance;
    SqfSection *section;
    guint first;
    guint n_rows, n_columns;
    Row *rows;
    SqfGrid *grid; /* made on demand, under `theme` */
    SqfTheme theme;
};

G_DEFINE_FINAL_TYPE(SqfTableView, sqf_table_view, SQF_TYPE_CONTAINER)

void sqf_emphasis_apply(GtkWidget *widget, SqfEmphasis emphasis)
{
    gtk_widget_set_visible(widget, emphasis != SQF_EMPHASIS_HIDDEN);
    sqf_widget_set_css_class(widget, "new", emphasis == SQF_EMPHASIS_NEW);
    sqf_widget_set_css_class(widget, "source", emphasis == SQF_EMPHASIS_SOURCE);
}

static bool is_scheme(const SqfTableView *self)
{
    return sqf_section_line(self->section, self->first)->kind == SQF_LINE_SCHEME;
}

static guint count_shown_rows(const SqfTableView *self)
{
    guint count = 0;
    while (count < self->n_rows && gtk_widget_get_visible(self->rows[count].band))
        count++;
    return count;
}

/* Hidden buttons count too, so that the columns stay put as rows appear. */
static int button_width(const SqfTableView *self)
{
    int width = 0;
    for (guint i = 0; i < self->n_rows; i++) {
        const int needed =
            self->rows[i].button != NULL ? sqf_widget_natural_width(self->rows[i].button) : 0;
        width = MAX(width, needed);
    }
    return width;
}

static SqfGrid *grid_for_width(SqfTableView *self, int width)
{
    const SqfTheme theme = sqf_widget_theme(GTK_WIDGET(self));
    if (self->grid == NULL || !sqf_theme_same_metrics(&theme, &self->theme))
        sqf_replace(&self->grid, sqf_grid_new(self->section, self->first, &theme), sqf_grid_free);
    self->theme = theme;
    sqf_grid_fit(self->grid,
                 width < 0 ? sqf_grid_natural_width(self->grid) : width - button_width(self));
    return self->grid;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    SqfTableView *self = SQF_TABLE_VIEW(widget);
    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        const SqfGrid *grid = grid_for_width(self, -1);
        *minimum = (int) ceil(sqf_grid_minimum_width(grid)) + button_width(self);
        *natural = (int) ceil(sqf_grid_natural_width(grid)) + button_width(self);
    } else {
        *minimum = *natural =
            (int) ceil(sqf_grid_row_top(grid_for_width(self, for_size), count_shown_rows(self)));
    }
}

static void allocate_wrapping(GtkWidget *child, double x, double y, int width)
{
    const int least = sqf_widget_minimum_width(child);
    sqf_widget_allocate(child, x, y, MAX(width, least), sqf_widget_height_for_width(child, width));
}

static void allocate_row(const SqfTableView *self, guint i, int width)
{
    const Row *row = &self->rows[i];
    const double top = sqf_grid_row_top(self->grid, i);
    const double height = sqf_grid_row_top(self->grid, i + 1) - top;
    gtk_widget_measure(row->band, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
    sqf_widget_allocate(row->band, 0, top, width, (int) height);

    for (guint j = 0; j < self->n_columns; j++) {
        const cairo_rectangle_t cell = sqf_grid_cell(self->grid, i, j);
        if (row->cells[j] != NULL)
            allocate_wrapping(row->cells[j], cell.x, cell.y, (int) cell.width);
    }
    if (row->button != NULL) {
        const int button = sqf_widget_natural_width(row->button);
        const double middle = sqf_grid_row_baseline(self->grid, i) - 0.35 * self->theme.text_size;
        allocate_wrapping(row->button, width - button,
                          middle - sqf_widget_height_for_width(row->button, button) / 2.0, button);
    }
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    SqfTableView *self = SQF_TABLE_VIEW(widget);
    grid_for_width(self, width);
    const bool stacked = sqf_grid_is_stacked(self->grid);
    gtk_widget_set_child_visible(self->rows[0].band, !stacked);
    for (guint j = 0; j < self->n_columns; j++)
        if (self->rows[0].cells[j] != NULL)
            gtk_widget_set_child_visible(self->rows[0].cells[j], !stacked);
    for (guint i = stacked; i < count_shown_rows(self); i++)
        allocate_row(self, i, width);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    SqfTableView *self = SQF_TABLE_VIEW(widget);
    GTK_WIDGET_CLASS(sqf_table_view_parent_class)->snapshot(widget, snapshot);

    const SqfGrid *grid = grid_for_width(self, gtk_widget_get_width(widget));
    const float width = (float) gtk_widget_get_width(widget);
    const bool stacked = sqf_grid_is_stacked(grid);
    for (guint i = stacked; i < count_shown_rows(self); i++) {
        /* The renderer makes an image as large as the bounds, so a mere rule gets thin ones. */
        const float bottom = (float) sqf_grid_row_top(grid, i + 1);
        const float top =
            is_scheme(self) || stacked ? (float) sqf_grid_row_top(grid, i) : bottom - 1;
        cairo_t *cr =
            gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, top, width, bottom - top));
        sqf_grid_draw_rule(grid, cr, &self->theme, i, (double) width);
        if (is_scheme(self))
            sqf_grid_draw_cells(grid, cr, &self->theme, i);
        if (stacked)
            sqf_grid_draw_labels(grid, cr, &self->theme, i);
        cairo_destroy(cr);
    }
}

static GtkWidget *adopt(SqfTableView *self, GtkWidget *child)
{
    if (child != NULL)
        gtk_widget_set_parent(child, GTK_WIDGET(self));
    return child;
}

/* The cells of a long division mean nothing alone, so it is drawn and read out as one figure. */
static void add_row(SqfTableView *self, Row *row, const SqfLine *line)
{
    row->band = adopt(self, g_object_new(ADW_TYPE_BIN, "css-name", "band", NULL));
    row->cells = g_new0(GtkWidget *, self->n_columns);
    for (guint j = 0; j < self->n_columns && !is_scheme(self); j++) {
        const SqfFormula *cell = line->cells->pdata[j];
        if (cell->kind != SQF_FORMULA_ROW || cell->n_children > 0)
            row->cells[j] = adopt(self, sqf_formula_view_new(cell));
    }
    row->button = adopt(self, sqf_line_button_new(line));
}

GtkWidget *sqf_table_view_new(const SqfSection *section, guint first)
{
    const bool scheme = sqf_section_line(section, first)->kind == SQF_LINE_SCHEME;
    SqfTableView *self = g_object_new(SQF_TYPE_TABLE_VIEW, "accessible-role",
                                      scheme ? GTK_ACCESSIBLE_ROLE_MATH : GTK_ACCESSIBLE_ROLE_GROUP,
                                      "focusable", scheme, NULL);
    self->section = sqf_section_ref(section);
    self->first = first;
    self->n_rows = sqf_section_block_end(section, first) - first;
    self->n_columns = sqf_section_line(section, first)->cells->len;
    self->rows = g_new0(Row, self->n_rows);
    for (guint i = 0; i < self->n_rows; i++)
        add_row(self, &self->rows[i], sqf_section_line(section, first + i));

    if (scheme) {
        g_autofree char *text = sqf_block_to_text(section, first);
        gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       _("Long division"), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                       text, -1);
    }
    return GTK_WIDGET(self);
}

void sqf_table_view_set_emphasis(SqfTableView *self, guint row, SqfEmphasis emphasis)
{
    const bool shown = emphasis != SQF_EMPHASIS_HIDDEN;
    sqf_emphasis_apply(self->rows[row].band, emphasis);
    for (guint j = 0; j < self->n_columns; j++)
        if (self->rows[row].cells[j] != NULL)
            gtk_widget_set_visible(self->rows[row].cells[j], shown);
    if (self->rows[row].button != NULL)
        gtk_widget_set_child_visible(self->rows[row].button, shown);
}

static void dispose(GObject *object)
{
    SqfTableView *self = SQF_TABLE_VIEW(object);
    for (; self->n_rows > 0; self->n_rows--)
        g_free(self->rows[self->n_rows - 1].cells);
    g_clear_pointer(&self->rows, g_free);
    g_clear_pointer(&self->grid, sqf_grid_free);
    g_clear_pointer(&self->section, sqf_section_unref);
    G_OBJECT_CLASS(sqf_table_view_parent_class)->dispose(object);
}

static void sqf_table_view_class_init(SqfTableViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    widget_class->snapshot = snapshot;
    gtk_widget_class_set_css_name(widget_class, "working");
}

static void sqf_table_view_init(SqfTableView *self)
{
}
