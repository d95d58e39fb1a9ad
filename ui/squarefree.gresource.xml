<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/squarefree/Squarefree">
    <file>check/answer-list.ui</file>
    <file>check/answer-row.ui</file>
    <file>check/check-view.ui</file>
    <file>check/check.css</file>
    <file>check/cover.ui</file>
    <file>check/earlier-work.ui</file>
    <file>check/matrix-grid.ui</file>
    <file>check/step.ui</file>
    <file>compare-view.ui</file>
    <file>export-dialog.ui</file>
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
    <file>input-bar.ui</file>
    <file>list-picker.ui</file>
    <file>overview-view.ui</file>
    <file>plot-canvas.ui</file>
    <file>plot-view.ui</file>
    <file>steps-view.ui</file>
    <file>style-hc.css</file>
    <file>style.css</file>
    <file>window.ui</file>
  </gresource>
  <gresource prefix="/org/squarefree/Squarefree/icons/scalable/apps">
    <file alias="org.squarefree.Squarefree.svg">icons/org.squarefree.Squarefree.svg</file>
  </gresource>
</gresources>
