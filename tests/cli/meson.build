foreach name : ['cases', 'checking', 'command-line', 'factoring', 'fractions', 'handouts', 'marking', 'output']
  test_programs += {
    'cli/' + name: {
      'sources': files('test-@0@.c'.format(name)),
      'depends': squarefree_cli,
      'env': {'SQUAREFREE_CLI': squarefree_cli.full_path()},
    },
  }
endforeach
