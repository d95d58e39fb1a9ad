#include "app/widgets/section-view.h"

#include "app/widgets/appearance.h"
#include "app/widgets/container.h"
#include "app/widgets/drawing.h"
#include "app/widgets/formula-view.h"
#include "app/widgets/line-button.h"
#include "app/widgets/plot-view.h"
#include "app/widgets/side-scroll.h"
#include "app/widgets/table-view.h"

#define COMFORTABLE_LINE_EMS 30

struct _SqfSectionView {
    GtkBox parent_instance;
    SqfSection *section;
    GPtrArray *blocks; /* borrowed: the SqfSideScroll of each block, in order */
};

G_DEFINE_FINAL_TYPE(SqfSectionView, sqf_section_view, GTK_TYPE_BOX)

static const char *const style_classes[] = {
    [SQF_LINE_HEADING] = "heading", [SQF_LINE_PROSE] = "prose",   [SQF_LINE_FORMULA] = "display",
    [SQF_LINE_HEADER] = "table",    [SQF_LINE_SCHEME] = "scheme",
};

static GtkWidget *content_of(gpointer block)
{
    return sqf_side_scroll_get_child(block);
}

static GtkWidget *make_line(const SqfLine *line, bool centred)
{
    GtkWidget *view = sqf_formula_view_new(line->cells->pdata[0]);
    gtk_widget_set_halign(view, centred ? GTK_ALIGN_CENTER : GTK_ALIGN_START);
    sqf_widget_set_css_class(view, "prose", line->kind == SQF_LINE_PROSE);
    GtkWidget *button = sqf_line_button_new(line);
    if (button == NULL)
        return view;

    const bool below = line->matrix != NULL;
    GtkWidget *box =
        gtk_box_new(below ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL, below ? 2 : 12);
    gtk_widget_set_hexpand(view, line->clause == NULL);
    gtk_widget_set_halign(button, GTK_ALIGN_START);
    gtk_widget_set_valign(button, GTK_ALIGN_CENTER);
    gtk_box_append(GTK_BOX(box), view);
    gtk_box_append(GTK_BOX(box), button);
    return box;
}

static void add_block(SqfSectionView *self, guint first)
{
    const SqfLine *line = sqf_section_line(self->section, first);
    const bool table = line->kind == SQF_LINE_HEADER || line->kind == SQF_LINE_SCHEME;
    GtkWidget *block = sqf_side_scroll_new(
        table ? sqf_table_view_new(self->section, first)
              : make_line(line, gtk_widget_has_css_class(GTK_WIDGET(self), "centred")));
    gtk_widget_add_css_class(block, style_classes[line->kind]);
    sqf_widget_set_css_class(block, "minor", line->minor);
    gtk_box_append(GTK_BOX(self), block);
    g_ptr_array_add(self->blocks, block);
}

/* While the student types, most lines keep their shape, and so can keep their widgets. */
static bool reuse_block(const SqfSectionView *self, guint index, const SqfLine *line)
{
    GtkWidget *block = self->blocks->pdata[index];
    if (!SQF_IS_FORMULA_VIEW(content_of(block)) || sqf_line_has_button(line) ||
        !gtk_widget_has_css_class(block, style_classes[line->kind]))
        return false;

    sqf_formula_view_set_formula(SQF_FORMULA_VIEW(content_of(block)), line->cells->pdata[0]);
    sqf_widget_set_css_class(block, "minor", line->minor);
    sqf_emphasis_apply(block, SQF_EMPHASIS_NONE);
    return true;
}

/* They follow the blocks. */
static void remove_pictures(SqfSectionView *self)
{
    for (GtkWidget *last; SQF_IS_PLOT_VIEW(last = gtk_widget_get_last_child(GTK_WIDGET(self)));)
        gtk_box_remove(GTK_BOX(self), last);
}

static void add_picture(gpointer picture, gpointer self)
{
    SqfPlotView *plot = g_object_new(SQF_TYPE_PLOT_VIEW, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(plot), "picture");
    sqf_plot_view_set_picture(plot, picture);
    gtk_box_append(self, GTK_WIDGET(plot));
}

void sqf_section_view_set_section(SqfSectionView *self, const SqfSection *section)
{
    if (section == self->section)
        return;
    sqf_replace(&self->section, section != NULL ? sqf_section_ref(section) : NULL,
                sqf_section_unref);

    remove_pictures(self);
    const guint n_lines = section != NULL ? section->lines->len : 0;
    guint kept = 0;
    while (kept < MIN(n_lines, self->blocks->len) &&
           reuse_block(self, kept, sqf_section_line(section, kept)))
        kept++;
    while (self->blocks->len > kept)
        gtk_box_remove(GTK_BOX(self), g_ptr_array_steal_index(self->blocks, self->blocks->len - 1));
    for (guint first = kept; first < n_lines; first = sqf_section_block_end(section, first))
        add_block(self, first);
    if (section != NULL)
        g_ptr_array_foreach(section->pictures, add_picture, self);
}

static SqfEmphasis emphasis_of(const SqfSection *section, guint index, guint count, bool emphasize)
{
    if (index >= count)
        return SQF_EMPHASIS_HIDDEN;
    if (!emphasize)
        return SQF_EMPHASIS_NONE;
    if (index == count - 1)
        return SQF_EMPHASIS_NEW;
    return g_ptr_array_find(sqf_section_line(section, count - 1)->sources,
                            sqf_section_line(section, index), NULL)
               ? SQF_EMPHASIS_SOURCE
               : SQF_EMPHASIS_NONE;
}

void sqf_section_view_reveal(SqfSectionView *self, guint count, bool emphasize)
{
    for (guint i = 0, first = 0; i < self->blocks->len; i++) {
        GtkWidget *block = self->blocks->pdata[i];
        const guint end = sqf_section_block_end(self->section, first);
        if (SQF_IS_TABLE_VIEW(content_of(block))) {
            gtk_widget_set_visible(block, first < count);
            for (guint line = first; line < end; line++)
                sqf_table_view_set_emphasis(SQF_TABLE_VIEW(content_of(block)), line - first,
                                            emphasis_of(self->section, line, count, emphasize));
        } else {
            sqf_emphasis_apply(block, emphasis_of(self->section, first, count, emphasize));
        }
        first = end;
    }
}

int sqf_section_view_comfortable_width(SqfSectionView *self)
{
    const int line_length =
        (int) (COMFORTABLE_LINE_EMS * sqf_widget_theme(GTK_WIDGET(self)).math_size);
    int width = 0;
    for (guint i = 0; i < self->blocks->len; i++) {
        const int unbroken = sqf_widget_minimum_width(content_of(self->blocks->pdata[i]));
        const int on_two_lines = sqf_widget_natural_width(self->blocks->pdata[i]) * 3 / 5;
        width = MAX(width, MAX(unbroken, MIN(on_two_lines, line_length)));
    }
    return width;
}

static void finalize(GObject *object)
{
    SqfSectionView *self = SQF_SECTION_VIEW(object);
    g_clear_pointer(&self->section, sqf_section_unref);
    g_ptr_array_unref(self->blocks);
    G_OBJECT_CLASS(sqf_section_view_parent_class)->finalize(object);
}

static void sqf_section_view_class_init(SqfSectionViewClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "section");
}

static void sqf_section_view_init(SqfSectionView *self)
{
    self->blocks = g_ptr_array_new();
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
}
