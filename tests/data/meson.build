data_dir = meson.project_source_root() / 'data'

test_programs += {
  'data/examples': {
    'sources': files('test-examples.c'),
    'depends': squarefree_cli,
    'env': {'SQUAREFREE_CLI': squarefree_cli.full_path(), 'EXAMPLES': data_dir / 'examples.txt'},
  },
}

foreach program : get_option('window') ? [squarefree_cli, squarefree] : [squarefree_cli]
  test_programs += {
    'data/man-' + program.name(): {
      'sources': files('test-man-page.c'),
      'depends': program,
      'env': {'PROGRAM': program.full_path(), 'MAN_PAGE': data_dir / 'man' / program.name() + '.1'},
    },
  }
endforeach

if get_option('window')
  test_programs += {
    'data/desktop': {
      'sources': files('test-desktop.c'),
      'depends': [compiled_schema, desktop_entry, metainfo, mime_type],
      'env': {
        'DATA_SOURCE_DIR': data_dir,
        'DATA_BUILD_DIR': meson.project_build_root() / 'data',
      },
    },
  }
endif
