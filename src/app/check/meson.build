app_sources += files(
  'actions.c',
  'answer-list.c',
  'answer-row.c',
  'check-view.c',
  'cover.c',
  'desk.c',
  'earlier-work.c',
  'examiner.c',
  'matrix-grid.c',
  'verdict-line.c',
)
