#include "render/page/pages.h"

#include "document/fit.h"
#include "notation/formula/markup.h"
#include "render/page/grid.h"
#include "render/plot/plot.h"

#include <math.h>

#define MARGIN 56.0
#define INDENT 16.0
#define PICTURE_HEIGHT 205.0
#define RULE_DROP 4.0

/* A horizontal slice of a layout, a row of a grid, a picture or else a rule, placed on a page. */
typedef struct {
    guint page;
    double x, y;
    double scale;
    double top, bottom; /* of the slice, in the source's own coordinates */
    const SqfLayout *layout;
    const SqfGrid *grid;
    guint row;
    const SqfPicture *picture;
    bool leads; /* it stays with the piece after it */
} Piece;

struct SqfPages {
    SqfTheme theme;
    double width, height; /* within the margins */
    GArray *pieces;
    GPtrArray *layouts, *grids, *pictures; /* what the pieces borrow */
    guint page;                            /* being filled, down to `y` */
    double y;
};

static Piece *piece_at(const SqfPages *self, guint index)
{
    return &g_array_index(self->pieces, Piece, index);
}

/* Headings at the foot of the page go over to the next, unless they are all that is on it. */
static void turn_page(SqfPages *self)
{
    guint first = self->pieces->len;
    while (first > 0 && piece_at(self, first - 1)->leads && piece_at(self, first - 1)->y > 0)
        first--;
    const bool carried = first < self->pieces->len && !piece_at(self, first - 1)->leads;
    const double cut = carried ? piece_at(self, first)->y : self->y;
    self->page += self->y > 0;
    self->y -= cut;
    for (guint i = first; carried && i < self->pieces->len; i++) {
        piece_at(self, i)->page = self->page;
        piece_at(self, i)->y -= cut;
    }
}

/* Keeps the pieces from `first` on with what follows them. */
static void lead_from(const SqfPages *self, guint first)
{
    for (guint i = first; i < self->pieces->len; i++)
        piece_at(self, i)->leads = true;
}

static void need(SqfPages *self, double height)
{
    if (self->y + height > self->height)
        turn_page(self);
}

static void skip(SqfPages *self, double space)
{
    self->y += self->y > 0 ? space : 0;
}

static void place(SqfPages *self, Piece piece)
{
    const double height = (piece.bottom - piece.top) * piece.scale;
    need(self, height);
    piece.page = self->page;
    piece.y = self->y;
    g_array_append_val(self->pieces, piece);
    self->y += height;
}

static void add_formula(SqfPages *self, const SqfFormula *formula, const SqfTheme *theme,
                        double indent)
{
    SqfLayout *layout = sqf_layout_new(formula, theme);
    g_ptr_array_add(self->layouts, layout);
    if (indent > 0)
        sqf_layout_hang(layout);
    const double room = self->width - indent;
    const double scale = fmin(room / sqf_layout_minimum_width(layout), 1);
    sqf_layout_break(layout, room / scale);

    for (double top = 0; top < sqf_layout_height(layout);) {
        double bottom = sqf_layout_last_cut(layout, top + (self->height - self->y) / scale);
        if (bottom <= top && self->y > 0) {
            turn_page(self);
            continue;
        }
        bottom = bottom > top ? bottom : sqf_layout_height(layout);
        const double fitted = fmin(scale, self->height / (bottom - top));
        place(
            self,
            (Piece){.x = indent, .scale = fitted, .top = top, .bottom = bottom, .layout = layout});
        top = bottom;
    }
}

static void add_heading(SqfPages *self, const SqfFormula *heading, double scale)
{
    SqfTheme theme = sqf_theme_scaled(&self->theme, scale);
    theme.bold = true;
    skip(self, 0.7 * theme.text_size);
    const guint first = self->pieces->len;
    add_formula(self, heading, &theme, 0);
    lead_from(self, first);
}

static Piece row_piece(const SqfGrid *grid, guint row, double x, double scale)
{
    return (Piece){.x = x,
                   .scale = scale,
                   .top = sqf_grid_row_top(grid, row),
                   .bottom = sqf_grid_row_top(grid, row + 1),
                   .grid = grid,
                   .row = row,
                   .leads = row == 0};
}

static void add_grid(SqfPages *self, const SqfSection *section, guint first)
{
    const bool scheme = sqf_section_line(section, first)->kind == SQF_LINE_SCHEME;
    SqfGrid *grid = sqf_grid_new(section, first, &self->theme);
    g_ptr_array_add(self->grids, grid);
    const double x = scheme ? INDENT : 0;
    const double scale = fmin((self->width - x) / sqf_grid_minimum_width(grid), 1);
    sqf_grid_fit(grid, (self->width - x) / scale);

    const guint n_rows = sqf_grid_n_rows(grid);
    const double whole = sqf_grid_row_top(grid, n_rows) * scale;
    if (whole < self->height / 3)
        need(self, whole);
    for (guint i = 0; i < n_rows; i++) {
        const Piece piece = row_piece(grid, i, x, scale);
        need(self, (piece.bottom - piece.top) * scale);
        if (self->y == 0 && !scheme && i > 0)
            place(self, row_piece(grid, 0, x, scale));
        place(self, piece);
    }
    skip(self, 0.4 * self->theme.text_size);
}

static void add_prose(SqfPages *self, const SqfSection *section, guint index)
{
    const guint first = self->pieces->len;
    add_formula(self, sqf_section_line(section, index)->cells->pdata[0], &self->theme, 0);
    if (sqf_section_is_introduced(section, index + 1))
        lead_from(self, first);
}

static void add_display(SqfPages *self, const SqfLine *line)
{
    add_formula(self, line->cells->pdata[0], &self->theme, INDENT);
    if (line->rule_to > 0 && self->y + RULE_DROP <= self->height)
        place(self, (Piece){.scale = 1, .bottom = RULE_DROP});
}

static void add_block(SqfPages *self, const SqfSection *section, guint first)
{
    const SqfLine *line = sqf_section_line(section, first);
    skip(self, 0.4 * self->theme.text_size);
    if (line->kind == SQF_LINE_HEADER || line->kind == SQF_LINE_SCHEME)
        add_grid(self, section, first);
    else if (line->kind == SQF_LINE_HEADING)
        add_heading(self, line->cells->pdata[0], 1);
    else if (line->kind == SQF_LINE_FORMULA)
        add_display(self, line);
    else
        add_prose(self, section, first);
}

static void add_title(SqfPages *self, guint number, const char *title, double scale)
{
    g_autofree char *text =
        number > 0 ? g_strdup_printf("%u\u2003%s", number, title) : g_strdup(title);
    g_autoptr(SqfFormula) heading = sqf_plain_prose(text);
    add_heading(self, heading, scale);
}

static void add_picture(SqfPages *self, const SqfPicture *picture)
{
    g_ptr_array_add(self->pictures, sqf_picture_ref(picture));
    add_title(self, 0, picture->title, 1);
    skip(self, 0.3 * self->theme.text_size);
    place(self, (Piece){.scale = 1, .bottom = PICTURE_HEIGHT, .picture = picture});
}

static void add_section(SqfPages *self, const SqfSection *section)
{
    if (section->starts_page)
        turn_page(self);
    if (section->title != NULL && section->lines->len > 0)
        add_title(self, section->number, section->title, 1.3);
    for (guint i = 0; i < section->lines->len; i = sqf_section_block_end(section, i))
        add_block(self, section, i);
    for (guint i = 0; i < section->pictures->len; i++)
        add_picture(self, section->pictures->pdata[i]);
}

/* The em of a font that is as wide as the one at hand, which may be a stand-in for TeX's. */
static double find_em(const SqfTheme *theme)
{
    g_autoptr(SqfFormula) digits = sqf_formula_number("00");
    g_autoptr(SqfLayout) layout = sqf_layout_new(digits, theme);
    return fmax(sqf_layout_natural_width(layout), theme->math_size);
}

SqfPages *sqf_pages_new(const GPtrArray *document, double width, double height)
{
    SqfPages *self = g_new(SqfPages, 1);
    *self = (SqfPages){
        .theme = sqf_theme_paper(),
        .width = fmax(width - 2 * MARGIN, 2 * MARGIN),
        .height = fmax(height - 2 * MARGIN, 2 * MARGIN),
        .pieces = g_array_new(FALSE, FALSE, sizeof(Piece)),
        .layouts = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_layout_free),
        .grids = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_grid_free),
        .pictures = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_picture_unref),
    };
    g_autoptr(GPtrArray) fitted = sqf_document_fit(document, self->width / find_em(&self->theme));
    for (guint i = 0; i < fitted->len; i++)
        add_section(self, fitted->pdata[i]);
    return self;
}

void sqf_pages_free(SqfPages *self)
{
    g_array_unref(self->pieces);
    g_ptr_array_unref(self->layouts);
    g_ptr_array_unref(self->grids);
    g_ptr_array_unref(self->pictures);
    g_free(self);
}

guint sqf_pages_count(const SqfPages *self)
{
    return self->page + 1;
}

static void draw_piece(const SqfPages *self, cairo_t *cr, const Piece *piece)
{
    const double width = self->width / piece->scale;
    cairo_save(cr);
    cairo_translate(cr, MARGIN + piece->x, MARGIN + piece->y);
    cairo_scale(cr, piece->scale, piece->scale);
    cairo_translate(cr, 0, -piece->top);

    if (piece->layout != NULL) {
        cairo_rectangle(cr, -MARGIN, piece->top, width + 2 * MARGIN, piece->bottom - piece->top);
        cairo_clip(cr);
        sqf_layout_draw(piece->layout, cr, &self->theme, 0, 0);
    } else if (piece->grid != NULL) {
        sqf_grid_draw_cells(piece->grid, cr, &self->theme, piece->row);
        sqf_grid_draw_rule(piece->grid, cr, &self->theme, piece->row, width);
    } else if (piece->picture == NULL) {
        sqf_set_colour(cr, self->theme.rule);
        cairo_rectangle(cr, 0, RULE_DROP, width, -0.4);
        cairo_fill(cr);
    } else {
        sqf_plot_draw(&(SqfPlot){piece->picture, &self->theme, width, PICTURE_HEIGHT,
                                 .viewport = sqf_picture_home(piece->picture)},
                      cr);
    }
    cairo_restore(cr);
}

void sqf_pages_draw(const SqfPages *self, cairo_t *cr, guint page)
{
    for (guint i = 0; i < self->pieces->len; i++)
        if (piece_at(self, i)->page == page)
            draw_piece(self, cr, piece_at(self, i));

    g_autoptr(SqfFormula) number = sqf_formula_count(page + 1);
    g_autoptr(SqfLayout) layout = sqf_layout_new(number, &self->theme);
    sqf_layout_draw(layout, cr, &self->theme, MARGIN + (self->width - sqf_layout_width(layout)) / 2,
                    self->height + 1.3 * MARGIN);
}
