#include "app/widgets/wrap-box.h"

#include "app/widgets/drawing.h"

#define GAP 12
#define BASIS "sqf-basis"

struct _SqfWrapBox {
    SqfContainer parent_instance;
};

G_DEFINE_FINAL_TYPE(SqfWrapBox, sqf_wrap_box, SQF_TYPE_CONTAINER)

void sqf_wrap_box_set_basis(GtkWidget *child, guint ems)
{
    g_object_set_data(G_OBJECT(child), BASIS, GUINT_TO_POINTER(ems));
    gtk_widget_queue_resize(child);
}

static int basis_of(GtkWidget *child)
{
    const guint ems = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(child), BASIS));
    if (ems == 0)
        return sqf_widget_natural_width(child);
    const int minimum = sqf_widget_minimum_width(child);
    const int wanted = (int) (ems * sqf_widget_theme(child).text_size);
    return MAX(wanted, minimum);
}

static GtkWidget *skip_hidden(GtkWidget *child)
{
    while (child != NULL && !gtk_widget_should_layout(child))
        child = gtk_widget_get_next_sibling(child);
    return child;
}

static GtkWidget *next_of(GtkWidget *child)
{
    return skip_hidden(gtk_widget_get_next_sibling(child));
}

typedef struct {
    GtkWidget *first, *end;
    int spare;     /* width; negative only for a child that is alone */
    int expanding; /* the sum of the bases of those that expand */
} Row;

static Row take_row(GtkWidget *first, int width)
{
    Row row = {first, first, width + GAP, 0};
    for (; row.end != NULL; row.end = next_of(row.end)) {
        const int basis = basis_of(row.end);
        if (row.end != first && basis + GAP > row.spare)
            break;
        row.spare -= basis + GAP;
        row.expanding += gtk_widget_get_hexpand(row.end) ? basis : 0;
    }
    return row;
}

static int width_in(const Row *row, GtkWidget *child)
{
    const int basis = basis_of(child);
    if (row->spare < 0)
        return basis + row->spare;
    const bool expands = gtk_widget_get_hexpand(child) && row->expanding > 0;
    return basis + (expands ? row->spare * basis / row->expanding : 0);
}

/* Returns the height that the rows need. If `spare` is not negative, it also allocates them, with
 * that much more height for each. */
static int arrange(GtkWidget *box, int width, int spare, int *n_rows)
{
    int y = 0;
    *n_rows = 0;
    for (GtkWidget *next = skip_hidden(gtk_widget_get_first_child(box)); next != NULL;
         (*n_rows)++) {
        const Row row = take_row(next, width);
        int height = 0;
        for (; next != row.end; next = next_of(next)) {
            const int own = sqf_widget_height_for_width(next, width_in(&row, next));
            height = MAX(height, own);
        }
        height += MAX(spare, 0);
        int x = 0;
        for (GtkWidget *child = row.first; spare >= 0 && child != row.end; child = next_of(child)) {
            sqf_widget_allocate(child, x, y, width_in(&row, child), height);
            x += width_in(&row, child) + GAP;
        }
        y += height + GAP;
    }
    return MAX(y - GAP, 0);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    int n_rows;
    if (orientation == GTK_ORIENTATION_VERTICAL) {
        *minimum = *natural = arrange(widget, for_size < 0 ? G_MAXINT16 : for_size, -1, &n_rows);
        return;
    }
    for (GtkWidget *child = skip_hidden(gtk_widget_get_first_child(widget)); child != NULL;
         child = next_of(child)) {
        const int least = sqf_widget_minimum_width(child);
        *minimum = MAX(*minimum, least);
        *natural += (*natural > 0 ? GAP : 0) + basis_of(child);
    }
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    int n_rows;
    const int spare = height - arrange(widget, width, -1, &n_rows);
    arrange(widget, width, MAX(spare, 0) / MAX(n_rows, 1), &n_rows);
}

static void sqf_wrap_box_class_init(SqfWrapBoxClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void sqf_wrap_box_init(SqfWrapBox *self)
{
}
