#include "app/check/verdict-line.h"

#include "app/widgets/container.h"

#define GAP 12
/* That of the field beside it. */
#define LINE_HEIGHT 34

enum {
    VERDICT,
    ECHO,
    BUTTON,
    N_PARTS
};

struct _SqfVerdictLine {
    GtkLayoutManager parent_instance;
};

G_DEFINE_FINAL_TYPE(SqfVerdictLine, sqf_verdict_line, GTK_TYPE_LAYOUT_MANAGER)

typedef struct {
    GtkWidget *parts[N_PARTS];
    GtkAllocation places[N_PARTS];
    int minimum_width, natural_width, height;
} Plan;

/* A width of -1 is as much as it takes. */
static Plan make_plan(GtkWidget *widget, int width)
{
    Plan plan = {.natural_width = 2 * GAP};
    GtkWidget *part = gtk_widget_get_first_child(widget);
    for (guint i = 0; i < N_PARTS; i++, part = gtk_widget_get_next_sibling(part)) {
        plan.parts[i] = part;
        plan.places[i].width = sqf_widget_natural_width(part);
        plan.natural_width += plan.places[i].width;
    }
    GtkAllocation *echo = &plan.places[ECHO];
    const int least_echo = sqf_widget_minimum_width(plan.parts[ECHO]);
    plan.minimum_width = MAX(plan.natural_width - echo->width, least_echo);
    width = width < 0 ? plan.natural_width : width;
    const bool under = width < plan.natural_width;
    echo->x = under ? 0 : plan.places[VERDICT].width + GAP;
    echo->width = MIN(echo->width, width);
    plan.places[BUTTON].x = width - plan.places[BUTTON].width;

    plan.height = LINE_HEIGHT;
    for (guint i = 0; i < N_PARTS; i++) {
        plan.places[i].height = sqf_widget_height_for_width(plan.parts[i], plan.places[i].width);
        if (i != ECHO || !under)
            plan.height = MAX(plan.height, plan.places[i].height);
    }
    for (guint i = 0; i < N_PARTS; i++)
        plan.places[i].y =
            i == ECHO && under ? plan.height : (plan.height - plan.places[i].height) / 2;
    plan.height += under ? echo->height : 0;
    return plan;
}

static void measure(GtkLayoutManager *layout, GtkWidget *widget, GtkOrientation orientation,
                    int for_size, int *minimum, int *natural, int *minimum_baseline,
                    int *natural_baseline)
{
    const bool across = orientation == GTK_ORIENTATION_HORIZONTAL;
    const Plan plan = make_plan(widget, across ? -1 : for_size);
    *minimum = across ? plan.minimum_width : plan.height;
    *natural = across ? plan.natural_width : plan.height;
}

static void allocate(GtkLayoutManager *layout, GtkWidget *widget, int width, int height,
                     int baseline)
{
    const Plan plan = make_plan(widget, width);
    for (guint i = 0; i < N_PARTS; i++)
        if (gtk_widget_should_layout(plan.parts[i]))
            gtk_widget_size_allocate(plan.parts[i], &plan.places[i], -1);
}

static GtkSizeRequestMode get_request_mode(GtkLayoutManager *layout, GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void sqf_verdict_line_class_init(SqfVerdictLineClass *class)
{
    GTK_LAYOUT_MANAGER_CLASS(class)->get_request_mode = get_request_mode;
    GTK_LAYOUT_MANAGER_CLASS(class)->measure = measure;
    GTK_LAYOUT_MANAGER_CLASS(class)->allocate = allocate;
}

static void sqf_verdict_line_init(SqfVerdictLine *self)
{
}
