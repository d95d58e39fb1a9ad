sources = files(
  'check.c',
  'exercises.c',
  'json.c',
  'main.c',
  'mark.c',
  'options.c',
  'output.c',
  'solve.c',
  'values.c',
  'verdicts.c',
  'watch.c',
)

squarefree_cli = executable(
  'squarefree-cli',
  sources,
  c_args: strict_warnings,
  dependencies: [tutor, render],
  install: true,
)
