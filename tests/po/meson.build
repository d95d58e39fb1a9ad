po_support = files('po.c')

test_programs += {
  'po/catalogs': {
    'sources': po_support + files('faults.c', 'test-catalogs.c'),
    'env': {'XGETTEXT_ARGUMENTS': ' '.join(xgettext_arguments)},
  },
  'po/languages': {
    'sources': po_support + files('test-languages.c'),
    'depends': [squarefree_cli, translations],
    'env': {
      'SQUAREFREE_CLI': squarefree_cli.full_path(),
      'SQUAREFREE_LOCALEDIR': meson.project_build_root() / 'po',
    },
  },
}
