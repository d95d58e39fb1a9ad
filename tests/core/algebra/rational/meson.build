peer_sources = files('peer.c')
oracle = declare_dependency(
  link_with: static_library(
    'squarefree-test-oracle',
    files('oracle.c') + peer_sources,
    dependencies: [core, flint],
    include_directories: support_include,
  ),
  dependencies: [core, flint],
  include_directories: support_include,
)

foreach name : ['arithmetic', 'gcd', 'large', 'modular', 'oracle', 'parallel']
  test_programs += {
    'core/rational-' + name: {'sources': files('test-' + name + '.c'), 'dependencies': [oracle]},
  }
endforeach
