<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/squarefree/Squarefree">
    <file>check/answer-list.ui</file>
    <file>check/answer-row.ui</file>
    <file>check/check-view.ui</file>
    <file>check/check.css</file>
    <file>check/matrix-grid.ui</file>
    <file>check/progress-line.ui</file>
    <file>check/step.ui</file>
    <file>check/working-row.ui</file>
    <file>dialogs/advice.ui</file>
    <file>dialogs/dialog.ui</file>
    <file>dialogs/earlier-work-row.ui</file>
    <file>dialogs/earlier-work.ui</file>
    <file>dialogs/export.ui</file>
    <file alias="gtk/help-overlay.ui">dialogs/help-overlay.ui</file>
    <file>dialogs/marks.ui</file>
    <file>dialogs/message.ui</file>
    <file>explore/explore-view.ui</file>
    <file>explore/explore.css</file>
    <file>explore/plane.ui</file>
    <file>explore/slider.ui</file>
    <file>input/input-bar.ui</file>
    <file>input/list-picker.ui</file>
    <file>style-hc.css</file>
    <file>style.css</file>
    <file>views/compare-view.ui</file>
    <file>views/cover.ui</file>
    <file>views/overview-view.ui</file>
    <file>views/panel.ui</file>
    <file>views/root-question.ui</file>
    <file>views/steps-view.ui</file>
    <file>widgets/plot-view.ui</file>
    <file>window.ui</file>
  </gresource>
  <gresource prefix="/org/squarefree/Squarefree/icons/scalable/apps">
    <file alias="org.squarefree.Squarefree.svg">icons/org.squarefree.Squarefree.svg</file>
  </gresource>
</gresources>
