flint_solve = executable(
  'flint-solve',
  files('flint-solve.c') + peer_sources,
  dependencies: [flint, gmp],
  include_directories: support_include,
)

inputs = []
foreach name : [
  'dense-20',
  'dense-60',
  'dense-198',
  'dense-600',
  'fractions-120',
  'ladder-820',
  'power-1007',
  'squarefree-200',
  'wide-48',
]
  inputs += files('inputs' / name + '.txt')
endforeach

benchmark(
  'speed',
  executable(
    'benchmark-speed',
    files('factoring.c', 'library.c', 'main.c', 'processes.c', 'race.c', 'waiting.c'),
    dependencies: factoring_oracle,
  ),
  args: [squarefree_cli, flint_solve, inputs],
  env: {'LC_ALL': 'C.UTF-8', 'LANGUAGE': ''},
  timeout: 1200,
  verbose: true,
)

benchmark(
  'parameters',
  executable('benchmark-parameters', files('parameters.c', 'race.c'), dependencies: factoring_oracle),
  args: [squarefree_cli, files('inputs/parameters.txt')],
  env: {'LC_ALL': 'C.UTF-8', 'LANGUAGE': ''},
  timeout: 1200,
  verbose: true,
)
