sources = files(
  'check.c',
  'exercises.c',
  'json.c',
  'main.c',
  'options.c',
  'output.c',
  'solve.c',
  'values.c',
  'watch.c',
)

squarefree_cli = executable(
  'squarefree-cli',
  sources,
  c_args: strict_warnings,
  dependencies: [tutor, render],
  install: true,
)
