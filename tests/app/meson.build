with_display = find_program('with-display')

harness = declare_dependency(
  link_with: static_library(
    'squarefree-test-harness',
    files('harness.c', 'xdotool.c'),
    dependencies: [app, support],
  ),
  dependencies: [app, support],
)

# Each runs the real window, with GTK's warnings fatal.
window_tests = {
  'accessibility': {'sources': files('test-accessibility.c'), 'dependencies': [atspi]},
  'cases': {'sources': files('test-cases.c')},
  'check': {'sources': files('test-check.c')},
  'explore': {'sources': files('test-explore.c')},
  'export': {'sources': files('test-export.c')},
  'factors': {'sources': files('test-factors.c')},
  'practice': {'sources': files('test-practice.c')},
  'saving': {'sources': files('test-saving.c')},
  'steps': {'sources': files('test-steps.c')},
  'stress': {'sources': files('test-stress.c')},
  'window': {'sources': files('test-window.c')},
  'working': {'sources': files('test-working.c')},
}

foreach name, program : window_tests
  test(
    'app/' + name,
    with_display,
    args: [
      executable('test-app-' + name, program['sources'], dependencies: [harness] + program.get('dependencies', [])),
      '--tap',
    ],
    depends: squarefree,
    env: test_environment + {'SQUAREFREE': squarefree.full_path()},
    protocol: 'tap',
    suite: 'app',
    timeout: 600,
  )
endforeach

test_narrow = executable('test-app-narrow', 'test-narrow.c', dependencies: harness)
foreach language : ['en', 'es', 'fr']
  test(
    'app/narrow-' + language,
    with_display,
    args: [test_narrow, '--tap'],
    depends: translations,
    env: test_environment + {
      'LANGUAGE': language,
      'SQUAREFREE_LOCALEDIR': meson.project_build_root() / 'po',
    },
    protocol: 'tap',
    suite: 'app',
    timeout: 600,
  )
endforeach

benchmark(
  'window',
  with_display,
  args: [
    executable('bench-window', 'bench-window.c', 'timing.c', dependencies: harness),
    meson.project_source_root() / 'tests/benchmark/inputs',
  ],
  env: test_environment,
  timeout: 600,
  verbose: true,
)

benchmark(
  'explore',
  with_display,
  args: [executable('bench-explore', 'bench-explore.c', 'timing.c', dependencies: harness)],
  env: test_environment,
  timeout: 600,
  verbose: true,
)
