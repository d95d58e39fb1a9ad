/* What the plane's files share. */
#pragma once

#include "app/explore/plane.h"
#include "app/widgets/formula-view.h"
#include "app/widgets/plot-view.h"
#include "app/widgets/steady-bin.h"
#include "render/plot/frame.h"

struct _SqfPlane {
    GtkBox parent_instance;
    SqfExploration *exploration;

    /* plane.c */
    SqfScene *scene;
    guint serial;                      /* of the exploration, when the scene was shown */
    bool is_unframed;                  /* the viewport is not yet that of this problem */
    bool is_edited;                    /* a root has been moved in this viewport */
    bool awaits_trail;                 /* which it is to take in */
    const SqfRoot *selected, *pointed; /* borrowed from the scene */
    guint lit;                         /* a multiplicity that is pointed at */
    bool has_pointer;
    bool heeds_keys; /* a key has picked a root since the pointer last moved */
    SqfPoint pointer;
    bool updating;

    /* plane-edits.c */
    SqfScene *base; /* in which the root that is held was taken up; NULL if none is */
    SqfEdit edit;
    bool is_pressed;  /* the pointer went down on the selected root */
    bool is_dragging; /* and has moved */
    SqfPoint start;   /* where that root then was, on the page */

    /* From the template. */
    SqfPlotView *plot;
    GtkWidget *tools, *work_case;
    GtkSpinButton *multiplicity;
    SqfFormulaView *notice, *readout, *hint, *caption;
    SqfSteadyBin *remarks;
};

/* `root` may be NULL. */
void sqf_plane_select(SqfPlane *self, const SqfRoot *root);
/* Shows what is selected, pointed at and held. */
void sqf_plane_update_marks(SqfPlane *self);
bool sqf_plane_is_editable(const SqfPlane *self);

void sqf_plane_edits_class_init(GtkWidgetClass *class);
void sqf_plane_edits_init(SqfPlane *self);
/* Forgets the root that is held, and commits nothing. */
void sqf_plane_let_go(SqfPlane *self);
